// The key to the marks in a proof's picture. figures/proof_scene.py lists them.
import { dashPattern } from "./arcs.js";
import { element, svgElement } from "./dom.js";
import { INK, RINGED } from "./paint.js";

export class Key {
  constructor(parent) {
    this.node = element("div", { className: "fc-key", hidden: true });
    parent.prepend(this.node);
  }

  show(entries) {
    if (entries === this.entries) return;
    this.entries = entries;
    this.node.hidden = !entries;
    this.node.replaceChildren(...(entries ?? []).map((entry) => element("span", {}, sample(entry), entry.words)));
  }
}

function sample({ mark, stroke, fill }) {
  if (mark === "none") return "";
  if (mark === "line") return picture(40, line(stroke), ...sign(stroke));
  const border = mark === "ring" ? { stroke: RINGED, "stroke-width": 2.5 } : { stroke: "#5b6778" };
  const opacity = mark === "faint" ? 0.3 : 1;
  return picture(16, svgElement("circle", { cx: 8, cy: 8, r: 6.5, fill, opacity, ...border }));
}

function picture(width, ...parts) {
  return svgElement("svg", { viewBox: `0 0 ${width} 16`, "aria-hidden": true }, ...parts);
}

function line(stroke) {
  return svgElement("path", {
    d: stroke.dashed ? "M0 8H17M40 8H23" : "M4 8H36",
    stroke: stroke.color,
    opacity: stroke.opacity,
    "stroke-width": stroke.width,
    "stroke-linecap": stroke.dashed ? "butt" : "round",
    "stroke-dasharray": dashPattern(stroke).join(" ") || "none",
  });
}

function sign(stroke) {
  if (!stroke.sign) return [];
  return [
    svgElement("circle", { cx: 20, cy: 8, r: 7, fill: "#ffffff", stroke: stroke.color }),
    svgElement("text", { x: 20, y: 12.3, fill: INK, "font-size": 13, "font-weight": 700, "text-anchor": "middle" }, stroke.sign),
  ];
}
