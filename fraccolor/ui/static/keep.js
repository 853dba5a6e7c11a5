// What outlives a reload in this tab's sessionStorage. ui/address.py is the other half.
import { element } from "./dom.js";
import { Outbox } from "./outbox.js";

// Streamlit adds an entry to the history at each change of the address. Only another page is one.
const pushState = history.pushState.bind(history);
history.pushState = (state, title, url) => {
  const isHere = new URL(url, location.href).pathname === location.pathname;
  return isHere ? history.replaceState(state, title, url) : pushState(state, title, url);
};

function store(parent, items) {
  parent.warning?.remove();
  try {
    // Were the new work not to fit, a reload must not bring the old one back in its place.
    for (const name of Object.keys(items)) sessionStorage.removeItem(`fraccolor-${name}`);
    for (const [name, text] of Object.entries(items)) sessionStorage.setItem(`fraccolor-${name}`, text);
  } catch {
    const textContent = 'This browser cannot keep your work, so a reload could lose it. "Save work" is on the Download tab.';
    parent.append((parent.warning = element("div", { className: "fc-text fc-notice", textContent })));
  }
}

function stored(name) {
  try {
    return sessionStorage.getItem(`fraccolor-${name}`) ?? "";
  } catch {
    return ""; // Storage is turned off, so nothing was kept.
  }
}

export function update(component) {
  const { parentElement: parent, data } = component;
  (parent.outbox ??= new Outbox()).connect(component);
  if (data.items) store(parent, data.items);
  else if (!parent.outbox.pending.length) parent.outbox.send({ text: stored(data.asked) });
}
