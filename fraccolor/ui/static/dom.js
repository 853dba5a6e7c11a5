// Elements, scripts and theme colors.

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function svgElement(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(label, title, onclick) {
  return element("button", { type: "button", textContent: label, title, onclick });
}

export function fullScreenButton(frame) {
  const made = button("", "Full screen", () => {
    if (document.fullscreenElement) return document.exitFullscreen();
    frame.style.setProperty("--page", getComputedStyle(document.querySelector(".stApp")).backgroundColor);
    frame.requestFullscreen();
  });
  made.innerHTML = '<svg viewBox="0 0 14 14"><path d="M1 5V1h4M9 1h4v4M13 9v4H9M5 13H1V9"/></svg>';
  return Object.assign(made, { ariaLabel: "Full screen", hidden: !document.fullscreenEnabled });
}

// How much larger text and lines are drawn. style.css raises it for "Present".
export const enlargement = (node) => Number(getComputedStyle(node).getPropertyValue("--enlargement")) || 1;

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

// A change of theme or of "Present" sends nothing new, so canvases have to notice it themselves.
export function onThemeChange(node, redraw) {
  const look = () => `${textColor(node)} ${enlargement(node)}`;
  let last = look();
  const timer = setInterval(() => {
    if (!node.isConnected) return clearInterval(timer);
    if (last === look()) return;
    last = look();
    redraw();
  }, 500);
}
