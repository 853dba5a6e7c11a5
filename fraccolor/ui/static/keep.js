// Work that is too large for a link, in this tab's sessionStorage. ui/address.py is the other half.
import { element } from "./dom.js";

const KEY = "fraccolor-work";
const RETRY_MILLISECONDS = 1500;

function keep(parent, text) {
  parent.warning?.remove();
  try {
    // Were the new work not to fit, a reload must not bring the old one back in its place.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, text);
  } catch {
    const textContent = 'This browser cannot keep the graph, so a reload would lose it. "Save work" is on the Download tab.';
    parent.append((parent.warning = element("div", { className: "fc-text fc-notice", textContent })));
  }
}

// Streamlit can drop a value that crosses a rerun, so it is sent until the page has moved on.
function reply(parent, setStateValue) {
  let text = "";
  try {
    text = sessionStorage.getItem(KEY) ?? "";
  } catch {
    // Storage is turned off, so nothing was kept.
  }
  if (!parent.isConnected) return;
  setStateValue("kept", { text, sent: Date.now() });
  setTimeout(() => reply(parent, setStateValue), RETRY_MILLISECONDS);
}

export function update({ parentElement, data, setStateValue }) {
  if (data.text !== undefined) {
    if (parentElement.text !== data.text) keep(parentElement, (parentElement.text = data.text));
  } else if (!parentElement.asked) {
    parentElement.asked = true;
    reply(parentElement, setStateValue);
  }
}
