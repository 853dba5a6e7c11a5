// Paints what labels.js has arranged: frames, lines, dots, names and class numbers.
import { paintArcs } from "./arcs.js";
import { FACE } from "./labels.js";

export const INK = "#16202e";
const BORDER = "#5b6778";
export const SELECTED = "#3b82f6";
export const RINGED = "#e5484d";
const MANY_LINES = 1500; // past this they stay one pixel wide, which is far quicker to paint

// `shift` gives how far a gliding vertex still is from its place.
export function paint(context, picture, { spots, frames, notes, thickness }, wanted, shift) {
  for (const frame of frames) {
    rounded(context, frame, Math.min(7, frame.w, frame.h));
    const isChosen = frame.box.color === wanted.color;
    context.fillStyle = frame.box.fill;
    context.fill();
    Object.assign(context, { strokeStyle: SELECTED, lineWidth: 3 });
    if (isChosen) context.stroke();
    write(context, frame.caption, INK, 600);
  }
  const at = new Map([...spots].map(([id, spot]) => [id, moved(spot, shift(spot))]));
  const signs = paintArcs(context, picture.lines, at, thickness);
  for (const stroke of picture.lines.filter(({ opacity, is_bowed }) => opacity && !is_bowed)) lines(context, stroke, at, stroke.pairs.length > MANY_LINES ? 1 : thickness);
  for (const sign of signs) tag(context, sign, "#ffffff", INK, sign.color, 700);
  const own = [...wanted.neighbors].map((id) => [wanted.selected, id]);
  lines(context, { color: SELECTED, width: own.length > 30 ? 1 : 1.8, opacity: 0.7, pairs: own }, at, thickness);
  for (const note of notes) tag(context, note, "#ffffff");

  const ringed = new Set(picture.ringed);
  const inOrder = [...spots.values()].sort((a, b) => Boolean(a.label) - Boolean(b.label) || b.rank - a.rank);
  for (const spot of inOrder) {
    if (!spot.w && !spot.label) continue; // a region, which art.js has painted
    const { id, fill } = spot.node;
    const [dot, shape] = [at.get(id), moved(spot.label ?? spot, shift(spot))];
    context.globalAlpha = spot.node.is_aside ? 0.25 : picture.focus.length && spot.rank > 2 ? 0.45 : 1;
    if (spot.w && (Math.abs(dot.x - shape.x) > shape.w || Math.abs(dot.y - shape.y) > shape.h)) {
      context.strokeStyle = BORDER;
      line(context, dot, shape);
      tag(context, dot, fill);
    }
    tag(context, shape, fill);
    const chosen = id === wanted.selected || spot.classmate;
    if ((spot.w && (chosen || ringed.has(id))) || (ringed.has(id) && hasRingedName(picture, spot))) {
      rounded(context, { ...shape, w: shape.w + 1.5, h: shape.h + 1.5 });
      context.strokeStyle = chosen ? SELECTED : RINGED;
      context.lineWidth = (id === wanted.selected ? 3.5 : 2) * thickness;
      context.stroke();
    }
    if (spot.badge) badge(context, moved(spot.badge, shift(spot)), spot.node.group_number);
  }
  context.globalAlpha = 1;
  for (const frame of frames) if (frame.badge) badge(context, frame.badge, frame.box.color);
}

// In a proof, a region's red outline would pass for an edge, so its name takes the ring.
export const hasRingedName = (picture, { label }) => Boolean(picture.rings_names && label && !label.isBare);

const moved = (box, by) => ({ ...box, x: box.x + by.x, y: box.y + by.y });

function lines(context, { color, width, opacity, dashed, pairs }, at, thickness) {
  Object.assign(context, { strokeStyle: color, lineWidth: width * thickness, globalAlpha: opacity });
  context.setLineDash(dashed ? [6, 5] : []);
  for (const [u, v] of pairs) line(context, at.get(u), at.get(v));
  context.setLineDash([]);
  context.globalAlpha = context.lineWidth = 1;
}

function line(context, from, to) {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
  context.stroke();
}

function rounded(context, { x, y, w, h }, radius = h) {
  context.beginPath();
  context.roundRect(x - w, y - h, 2 * w, 2 * h, radius);
}

function tag(context, box, fill, ink = INK, border = BORDER, weight = 400) {
  if (!box.isBare) {
    rounded(context, box);
    Object.assign(context, { fillStyle: fill, strokeStyle: border, lineWidth: 1 });
    context.fill();
    context.stroke();
  }
  write(context, box, ink, box.weight ?? weight);
}

export function write(context, box, ink, weight) {
  if (!box.text) return;
  // A rounded size spares the browser a new set of glyphs at each step of a zoom.
  const font = `${weight} ${Math.floor(2 * box.size) / 2}px ${FACE}`;
  Object.assign(context, { fillStyle: ink, font, textAlign: "center", textBaseline: "middle" });
  if (box.halo) {
    Object.assign(context, { strokeStyle: box.halo, lineWidth: box.size / 4, lineJoin: "round" });
    context.strokeText(box.text, box.x, box.y + box.size / 16);
  }
  context.fillText(box.text, box.x, box.y + box.size / 16);
  if (box.below) write(context, { x: box.x, y: box.y + box.size, text: box.below, size: 0.75 * box.size }, `${INK}aa`, 600);
}

function badge(context, box, color) {
  const size = box.h * (color < 9 ? 1.5 : color < 99 ? 1.35 : 1.05);
  tag(context, { ...box, text: String(color + 1), size }, INK, "#ffffff", "#ffffffaa", 600);
}
