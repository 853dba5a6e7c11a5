// A proof's steps as a tree, with the way down to the current one spelled out.
import { svgElement } from "./dom.js";
import { textWidth } from "./labels.js";
import { INK, SELECTED } from "./paint.js";

const FONT = 13;
const MARGIN = 16;
const TOP = 36; // the claim stands above the first step
const LEGEND = 22;
const LEVELS = { least: 31, most: 90 };
const NARROWEST_LEAF = 22;
const ROOMY_LEAF = 115; // from this width on, every step has its caption, if its case fits too
const GRAY = "#8793a5";
const SETTLED = "#4cc9a0";

// Gives the parts of the picture, its size, its words for a screen reader, and the point to keep in view.
export function caseTree({ nodes: given, current, need }, room) {
  const nodes = linked(given);
  const { width, height, leaf } = place(nodes, room);
  const here = nodes[current - 1];
  const path = [];
  for (let node = here; node; node = node.above) path.unshift(node);
  const isRoomy = leaf >= ROOMY_LEAF && nodes.every((node) => 2 * halfWidth(node.case ?? "") <= leaf);
  const radius = isRoomy ? 12 : 9.5;
  const cased = isRoomy ? nodes : [...path, ...(here?.below ?? [])];
  const claim = `To show: it takes ${need} ${need === 1 ? "color" : "colors"}`;
  const parts = [
    ...nodes.filter((node) => node.above).map((node) => branch(node, path.includes(node))),
    label(claim, nodes[0].x, nodes[0].y - 25, width, { isBold: !here }),
    ...nodes.map((node) => disc(node, radius, current)),
    ...(isRoomy ? nodes.map((node) => caption(node, radius)) : []),
    ...cased.filter((node) => node.case).map((node) => caseLabel(node, cased, path.includes(node), width)),
    ...(nodes.some((node) => node.below.length > 1) ? legend(height) : []),
  ];
  const supposed = path.map((node) => node.case).filter(Boolean);
  const words = here ? [`Step ${current}: ${here.caption}`, ...supposed].join(", ") : claim;
  return { parts, width, height, words, center: here ?? nodes[0] };
}

// Gives each node its parent, its children, its depth, and the number of the last step below it.
function linked(given) {
  const nodes = given.map((node) => ({ ...node, below: [], last: node.number ?? Infinity }));
  for (const node of nodes) {
    node.above = nodes[node.parent];
    node.above?.below.push(node);
    node.depth = node.above ? node.above.depth + 1 : 0;
  }
  for (const node of nodes.toReversed()) {
    if (node.above) node.above.last = Math.max(node.above.last, node.last);
  }
  return nodes;
}

// Spreads the leaves evenly, with each parent above the middle of its children.
function place(nodes, room) {
  const leaves = nodes.filter((node) => !node.below.length).length;
  const depth = Math.max(...nodes.map((node) => node.depth));
  const leaf = Math.max((room.width - 2 * MARGIN) / leaves, NARROWEST_LEAF);
  const around = TOP + LEGEND + (leaf >= ROOMY_LEAF ? 36 : 12);
  const level = Math.min(Math.max((room.height - around) / (depth || 1), LEVELS.least), LEVELS.most);
  const spare = Math.max(room.height - around - level * depth, 0);
  let placed = 0;
  const visit = (node) => {
    node.below.forEach(visit);
    node.y = TOP + spare / 2 + level * node.depth;
    if (node.below.length) {
      node.x = (node.below[0].x + node.below.at(-1).x) / 2;
    } else {
      node.x = MARGIN + leaf * (placed + 0.5);
      placed += 1;
    }
  };
  visit(nodes[0]);
  return { width: 2 * MARGIN + leaf * leaves, height: Math.max(around + level * depth, room.height), leaf };
}

function branch({ x, y, above }, isOnPath) {
  const look = isOnPath ? { stroke: SELECTED, "stroke-width": 3 } : { stroke: GRAY, "stroke-width": 1.2 };
  return svgElement("path", { d: `M${above.x} ${above.y}L${x} ${y}`, ...look });
}

// A step that closes its case is square, and one that leaves cases open is round.
function disc(node, radius, current) {
  const isHere = node.number === current;
  const fill = isHere ? SELECTED : node.last <= current ? SETTLED : "#dfe4ec";
  const size = isHere ? radius + 2 : radius;
  const box = { x: node.x - size, y: node.y - size, width: 2 * size, height: 2 * size, rx: node.closes ? 3 : size };
  const font = node.number > 99 ? 0.95 * radius : 1.2 * radius;
  const ink = { fill: isHere ? "#ffffff" : INK, "font-size": font, "font-weight": isHere ? 700 : 400 };
  return svgElement(
    "g",
    isHere ? { "aria-current": "step" } : {},
    svgElement("title", {}, [node.case, node.caption].filter(Boolean).join(": ")),
    svgElement("rect", { ...box, fill, stroke: "#5b6778" }),
    svgElement("text", { x: node.x, y: node.y + 0.34 * font, "text-anchor": "middle", ...ink }, node.number ?? "…"),
  );
}

function caption({ x, y, below, caption: words }, radius) {
  if (below.length > 1) return "";
  const at = below.length ? { x: x + radius + 8, y: y + 4 } : { x, y: y + radius + 16, "text-anchor": "middle" };
  return svgElement("text", { ...at, "font-size": FONT }, words);
}

// The labels of two cases lie on either side of their parent, so that they cannot meet.
// Where they are too wide for that, the second only says "or not".
function caseLabel(node, labeled, isOnPath, width) {
  const { x, y, above } = node;
  const look = { isBold: isOnPath, isBoxed: true };
  const height = (y + above.y) / 2;
  const [first, second] = above.below;
  if (!second || !above.below.every((each) => labeled.includes(each))) {
    return label(node.case, (x + above.x) / 2, height, width, look);
  }
  const isTooWide = 2 * halfWidth(first.case ?? "") + 2 * halfWidth(second.case ?? "") + 8 > width;
  const wordsOf = (each) => (isTooWide && each === second ? "or not" : (each.case ?? ""));
  const [left, right] = [first, second].map((each) => 2 * halfWidth(wordsOf(each)) + 4);
  const divide = Math.min(Math.max(above.x, left), width - right);
  const away = Math.max(Math.abs(x - above.x) / 2, halfWidth(wordsOf(node)) + 3);
  return label(wordsOf(node), divide + (node === first ? -away : away), height, width, look);
}

const halfWidth = (words) => (1.05 * FONT * textWidth(words)) / 2 + 4;

function label(words, middle, y, width, { isBold, isBoxed }) {
  const half = halfWidth(words);
  const x = Math.min(Math.max(middle, half + 1), width - half - 1);
  const look = { "font-size": FONT, "font-weight": isBold ? 700 : 400, "text-anchor": "middle" };
  const text = svgElement("text", { x, y: y + 4.3, ...look, fill: isBoxed ? INK : "currentColor" }, words);
  if (!isBoxed) return text;
  const box = { x: x - half, y: y - 7.5, width: 2 * half, height: 15, rx: 4 };
  return svgElement("g", {}, svgElement("rect", { ...box, fill: "#ffffff", stroke: isBold ? SELECTED : GRAY }), text);
}

function legend(height) {
  const entries = [
    ["this step", SELECTED, 6],
    ["settled", SETTLED, 6],
    ["ends a case", "#dfe4ec", 2],
  ];
  let x = 10;
  return entries.flatMap(([words, fill, rx]) => {
    const mark = svgElement("rect", { x, y: height - 17, width: 12, height: 12, rx, fill, stroke: "#5b6778" });
    const text = svgElement("text", { x: x + 16, y: height - 7, "font-size": 12, opacity: 0.8 }, words);
    x += 28 + 12 * textWidth(words);
    return [mark, text];
  });
}
