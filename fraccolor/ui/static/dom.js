// Elements, scripts and theme colors.

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label, title, onclick) {
  return element("button", { type: "button", textContent: label, title, onclick });
}

const scripts = new Map();

export function loadScript(src) {
  if (!scripts.has(src)) {
    const loading = (onload, onerror) =>
      document.head.append(element("script", { src, onload, onerror }));
    scripts.set(src, new Promise(loading));
    scripts.get(src).catch(() => scripts.delete(src));
  }
  return scripts.get(src);
}

export const textColor = (node) => getComputedStyle(node).color;

// A change of theme reruns nothing, so canvases have to notice it themselves.
export function onThemeChange(node, redraw) {
  let color = textColor(node);
  const timer = setInterval(() => {
    if (!node.isConnected) return clearInterval(timer);
    if (color === textColor(node)) return;
    color = textColor(node);
    redraw();
  }, 500);
}
