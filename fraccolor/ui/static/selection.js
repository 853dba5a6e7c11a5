// The one vertex or class that is selected. Every picture, matrix and class table shows it.
import { element } from "./dom.js";

export const selection = { name: null, color: null };
const views = new Map();
const rowStyle = document.head.appendChild(element("style"));

export function onSelection(node, redraw) {
  views.set(node, redraw);
}

export function select(name, color) {
  if (name === selection.name && color === selection.color) return;
  Object.assign(selection, { name, color });
  rowStyle.textContent = color == null ? "" : `tr[data-class="${color}"] { background: #3b82f633; }`;
  for (const [node, redraw] of views) {
    if (node.isConnected) redraw();
    else views.delete(node);
  }
}

function onRow(event) {
  const row = event.target.closest?.("tr[data-class]");
  if (!row || (event.key && event.key !== "Enter")) return;
  const color = Number(row.dataset.class);
  select(null, color === selection.color && selection.name == null ? null : color);
  const pictures = document.querySelector(".fc-panes");
  if (pictures?.getBoundingClientRect().top < 0) pictures.scrollIntoView({ behavior: "smooth" });
}

document.addEventListener("click", onRow);
document.addEventListener("keydown", onRow);
