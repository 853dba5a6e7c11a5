// Streamlit sends this file with every update, so it only hands over to a module that the
// browser has cached. Updates that wait for an import come back in any order.
export default function mount(component) {
  const { parentElement, data } = component;
  parentElement.dataset.component = data.module;
  window.hushOnPageLink ??= hushOnPageLink;
  document.addEventListener("click", window.hushOnPageLink, true);
  import(`${location.origin}${data.urls.static}${data.module}.js`).then(({ update }) => {
    if (data.changed < parentElement.changed) return;
    parentElement.changed = data.changed;
    update(component);
  });
}

// A message names the page that it is sent from, and would take back a click on another page.
// So outbox.js holds it for a while. This is here because that file may not have loaded yet.
function hushOnPageLink({ target }) {
  if (!target.closest?.('[data-testid="stPageLink"] a')) return;
  for (const node of document.querySelectorAll("[data-component]")) node.quietUntil = Date.now() + 1000;
}
