// Paints the tiles and the lines of the cliques. paint.js then paints the vertices on them.
import { textColor } from "./dom.js";
import { clamp, overlap } from "./labels.js";
import { INK, SELECTED, write } from "./paint.js";

const MAX_GLIDING_LINES = 4000;

// `shift` gives how far a gliding vertex still is from its place.
export function paintCliques(context, picture, { spots, rings, thickness }, wanted, shift) {
  const ink = textColor(context.canvas);
  const { clientWidth, clientHeight } = context.canvas;
  const pane = { x: clientWidth / 2, y: clientHeight / 2, w: clientWidth / 2, h: clientHeight / 2 };
  const inView = rings.filter((ring) => overlap(ring, pane));
  let isGliding = false;
  const at = picture.nodes.map(({ id }) => {
    const spot = spots.get(id);
    const by = shift(spot);
    isGliding ||= Boolean(by.x || by.y);
    return { x: spot.x + by.x, y: spot.y + by.y };
  });
  for (const ring of inView) paintTile(context, ring, ring.clique.box.color === wanted.color);
  const [{ color, width, opacity }] = picture.lines;
  context.strokeStyle = color;
  context.lineWidth = width * thickness;
  context.globalAlpha = opacity;
  strokeEach(context, picture.between, at);
  const lineCount = inView.reduce((sum, { clique }) => sum + clique.pairs.length, 0);
  if (!isGliding || lineCount <= MAX_GLIDING_LINES) {
    for (const ring of inView) paintLines(context, ring, at, ink, thickness);
  }
  for (const ring of inView) paintHeading(context, ring, ink);
}

function paintTile(context, { clique, x, y, w, h }, isChosen) {
  context.beginPath();
  context.roundRect(x - w, y - h, 2 * w, 2 * h, Math.min(10, 0.3 * w, 0.3 * h));
  context.fillStyle = clique.box.fill + (isChosen ? "66" : "2e");
  context.fill();
  Object.assign(context, { strokeStyle: SELECTED, lineWidth: 2 });
  if (isChosen) context.stroke();
}

// The more lines cross a ring, the finer they are, so that they never run together into a disc.
function paintLines(context, { clique, radius }, at, ink, thickness) {
  const linesPerPixel = (0.4 * clique.pairs.length) / radius;
  const width = clamp(0.3 / linesPerPixel, 1, Math.min(3 * thickness, 0.7 + radius / 13));
  context.strokeStyle = blend(clique.box.fill, ink, 0.35);
  context.lineWidth = width;
  context.globalAlpha = clamp(0.5 / linesPerPixel, 0.012, 1);
  strokeEach(context, clique.pairs, at);
}

function strokeEach(context, pairs, at) {
  for (const [u, v] of pairs) {
    context.beginPath();
    context.moveTo(at[u].x, at[u].y);
    context.lineTo(at[v].x, at[v].y);
    context.stroke();
  }
  context.globalAlpha = 1;
}

// A class's color, moved toward that of the text, shows on a light page and on a dark one.
function blend(fill, ink, share) {
  const inkParts = ink.match(/[\d.]+/g).map(Number);
  const fillParts = fill.match(/\w\w/g).map((digits) => parseInt(digits, 16));
  return `rgb(${fillParts.map((part, i) => part + share * (inkParts[i] - part)).join(" ")})`;
}

function paintHeading(context, { number, caption }, ink) {
  if (caption) write(context, caption, ink, 600);
  if (number?.radius) {
    context.beginPath();
    context.arc(number.x, number.y, number.radius, 0, 2 * Math.PI);
    Object.assign(context, { fillStyle: INK, strokeStyle: "#ffffffaa", lineWidth: 1 });
    context.fill();
    context.stroke();
    write(context, number, "#ffffff", 600);
  } else if (number) {
    context.globalAlpha = 0.75;
    write(context, number, ink, 600);
    context.globalAlpha = 1;
  }
}
