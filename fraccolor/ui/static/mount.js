// Streamlit sends this file with every update, so it only hands over to a module that the
// browser has cached. Updates that wait for an import come back in any order.
export default function mount(component) {
  const { parentElement, data } = component;
  import(`${location.origin}${data.urls.static}${data.module}.js`).then(({ update }) => {
    if (data.changed < parentElement.changed) return;
    parentElement.changed = data.changed;
    update(component);
  });
}
