// Streamlit sends this file with every update, so it only hands over to a module that the
// browser has cached.
export default function mount(component) {
  const { urls, module } = component.data;
  import(`${location.origin}${urls.static}${module}.js`).then(({ update }) => update(component));
}
