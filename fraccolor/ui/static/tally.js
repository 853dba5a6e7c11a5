// A count: the vertices' shares of a color, laid end to end until they pass one color too few.
import { svgElement } from "./dom.js";
import { textWidth } from "./labels.js";
import { INK, RINGED } from "./paint.js";

const FONT = 13;
const TOP = 8;
const AXIS = 40;
const ROWS = { least: 16, most: 48 };
const MAX_TICKS = 12;

// Gives the parts of the picture, its size, and its words for a screen reader.
export function tally({ rows, need }, room) {
  const total = rows.reduce((sum, { share }) => sum + share, 0);
  const end = Math.max(need, Math.ceil(total - 1e-9));
  const left = 18 + FONT * Math.max(...rows.map(({ name }) => textWidth(name)));
  const xOf = (colors) => left + ((room.width - left - 18) * colors) / end;
  const pitch = Math.min(Math.max((room.height - TOP - AXIS) / rows.length, ROWS.least), ROWS.most);
  const bottom = TOP + pitch * rows.length;
  const parts = [];
  const stride = Math.ceil(end / MAX_TICKS);
  for (let colors = (need - 1) % stride; colors <= end; colors += stride) {
    const isLimit = colors === need - 1;
    const look = isLimit ? { stroke: RINGED, "stroke-width": 2 } : { stroke: "#8793a555" };
    parts.push(svgElement("path", { d: `M${xOf(colors)} ${TOP}V${bottom + 3}`, ...look }));
    parts.push(text(colors, xOf(colors), bottom + 11, "middle", isLimit ? { fill: RINGED, "font-weight": 700 } : {}));
  }
  let used = 0;
  rows.forEach(({ name, words, share }, i) => {
    const y = TOP + pitch * (i + 0.5);
    const bar = { x: xOf(used), y: y - 0.43 * pitch, width: xOf(share) - left, height: 0.86 * pitch, rx: 3 };
    parts.push(text(name, left - 8, y, "end"));
    parts.push(svgElement("rect", { ...bar, fill: "#dfe4ec", stroke: "#5b6778" }));
    if (FONT * textWidth(words) + 2 < bar.width) parts.push(text(words, bar.x + bar.width / 2, y, "middle", { fill: INK }));
    else if (used < end / 2) parts.push(text(words, bar.x + bar.width + 4, y, "start"));
    else parts.push(text(words, bar.x - 4, y, "end"));
    used += share;
  });
  const words = `Together they use more than ${need - 1} ${need === 2 ? "color" : "colors"}.`;
  parts.push(text(words, xOf(end / 2), bottom + 29, "middle", { "font-weight": 600 }));
  return { parts, width: room.width, height: Math.max(bottom + AXIS, room.height), words };
}

function text(words, x, y, anchor, look = {}) {
  return svgElement("text", { x, y: y + 0.33 * FONT, "font-size": FONT, "text-anchor": anchor, ...look }, words);
}
