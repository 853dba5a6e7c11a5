// Which names of the cliques are written at this zoom. A class has all of its names or none, apart
// from those that are asked for. All sizes here are in screen pixels.
import { CAPTION_HEIGHT, NUMBER_WIDTH } from "./cliques.js";
import {
  ASIDE,
  clamp,
  largestFont,
  overlap,
  pill,
  SMALLEST_FONT,
  textWidth,
  wholeName,
} from "./labels.js";

const ASKED_FONT = 12;
const ZOOMED_FONT = 11;
const NAMING_ZOOM = 1.2; // below it, a picture of dots stays one
const TILE_GAP = 1.5;
const SMALLEST_NUMBER = 7;
// The ranks of labels.js, which paint.js reads.
const POINTED_AT = 0;
const STRESSED = 1;
const CLASSMATE = 2;
const PLAIN = 4;

// As `arrange` in labels.js. The `rings` are for clique_paint.js.
export function arrangeCliques(picture, view, wanted) {
  const stressed = new Set([...picture.focus, ...picture.ringed]);
  const spots = picture.nodes.map((node) => {
    const classmate = node.group_number === wanted.color;
    return { ...view.at(node), node, classmate, rank: rankOf(node, classmate, stressed, wanted) };
  });
  const rings = picture.cliques.map((clique) => {
    const members = clique.members.map((v) => spots[v]);
    const ring = {
      clique,
      ...view.at(clique.box),
      w: Math.max((clique.box.width * view.scale) / 2 - TILE_GAP, 1),
      h: Math.max((clique.box.height * view.scale) / 2 - TILE_GAP, 1),
      radius: clique.radius * view.scale,
    };
    const dot = dotRadius(ring, view);
    for (const [i, spot] of members.entries()) Object.assign(spot, { w: dot, h: dot, shape: clique.shapes[i] });
    Object.assign(ring, heading(picture, ring, view));
    nameAll(members, ring, picture, view);
    return ring;
  });
  nameAskedFor(spots, rings, view);
  const byId = new Map(spots.map((spot) => [spot.node.id, spot]));
  return { spots: byId, rings, frames: [], notes: [], thickness: view.enlargement };
}

function rankOf({ id }, isClassmate, stressed, wanted) {
  if (wanted.whole.includes(id)) return POINTED_AT;
  if (stressed.has(id)) return STRESSED;
  return isClassmate ? CLASSMATE : PLAIN;
}

function dotRadius({ clique, w, h, radius }, view) {
  const count = clique.members.length;
  const spacing = count > 1 ? 2 * radius * Math.sin(Math.PI / count) : Infinity;
  const share = count < 8 ? 0.25 : 0.33; // a small ring is known by its sides
  return clamp(Math.min(share * spacing, 0.16 * Math.min(w, h)), 1.5, 5.5 * view.enlargement);
}

// The class's number and caption. Beside names, the number is a badge, so as not to pass for one.
function heading({ nameFont, captionFont }, { clique, x, y, w, h }, view) {
  const { color, caption: words } = clique.box;
  const text = String(color + 1);
  const left = x - w;
  const top = y - h;
  const size = Math.min(captionFont * view.scale, largestFont(view));
  if (words) {
    const middle = top + 0.1 * size + (CAPTION_HEIGHT * size) / 2;
    const number = badge(text, left + 0.85 * size, middle, 0.56 * size);
    const short = cutToFit(words, (2 * w) / size - NUMBER_WIDTH - 0.2);
    const half = 0.53 * textWidth(short) * size;
    const start = left + (NUMBER_WIDTH + 0.1) * size;
    const caption = { x: start + half, y: middle, w: half, h: size / 2, text: short, size };
    return { number, caption };
  }
  if (nameFont) {
    const radius = Math.max(0.55 * size, 6.5 * Math.min(view.scale, 1));
    return { number: badge(text, left + 0.55 * radius, top + 0.55 * radius, radius) };
  }
  const small = Math.min(0.42 * Math.min(w, h), 12 * view.enlargement);
  if (small < SMALLEST_NUMBER) return {};
  const half = (textWidth(text) * small) / 2;
  const at = { x: left + 0.3 * small + half, y: top + 0.68 * small };
  return { number: { ...at, w: half, h: 0.35 * small, text, size: small } };
}

function badge(text, x, y, radius) {
  const size = radius * [1.5, 1.35, 1.05][Math.min(text.length, 3) - 1];
  return { x, y, w: 0.7 * radius, h: 0.5 * radius, text, size, radius };
}

// Its end stays, for that is the load. The room is in font sizes.
function cutToFit(words, room) {
  const letters = [...words];
  let text = words;
  for (let kept = letters.length - 2; kept >= 2 && 1.06 * textWidth(text) > room; kept--) {
    const head = letters.slice(0, Math.ceil(kept / 2));
    const tail = letters.slice(-Math.floor(kept / 2));
    text = `${head.join("")}…${tail.join("")}`;
  }
  return 1.06 * textWidth(text) > room ? "" : text;
}

function labelOf({ x, y, shape, node }, size) {
  return { x, y, w: shape.w * size, h: shape.h * size, text: node.label, size };
}

// Write all the names of a class, if they fit.
function nameAll(members, ring, { nameFont }, view) {
  let labels = [];
  if (nameFont * view.scale >= SMALLEST_FONT - 0.01) {
    const size = Math.min(nameFont * view.scale, largestFont(view));
    labels = members.map((spot) => labelOf(spot, size));
  } else if (view.scale >= NAMING_ZOOM) {
    labels = labelsInside(members, ring, ZOOMED_FONT * view.enlargement);
  }
  for (const [i, label] of labels.entries()) members[i].label = label;
}

// A long name slides inward to stay in its tile. Gives no labels unless all have room.
function labelsInside(members, ring, size) {
  const taken = [ring.number, ring.caption].filter(Boolean);
  const labels = [];
  for (const spot of members) {
    const label = labelOf(spot, size);
    const play = ring.w - label.w;
    label.x = clamp(label.x, ring.x - play, ring.x + play);
    const sticksOut = play < 0 || Math.abs(label.y - ring.y) + label.h > ring.h + TILE_GAP;
    if (sticksOut || taken.some((other) => overlap(label, other))) return [];
    if (labels.some((other) => gapBetween(label, other) < 0.4 * size)) return [];
    labels.push(label);
  }
  return labels;
}

// The distance between two pills.
function gapBetween(a, b) {
  const across = Math.max(Math.abs(a.x - b.x) - (a.w - a.h) - (b.w - b.h), 0);
  return Math.hypot(across, a.y - b.y) - a.h - b.h;
}

// A vertex that is pointed at is named in full, over its neighbors. A stressed one looks for room.
function nameAskedFor(spots, rings, view) {
  const size = ASKED_FONT * view.enlargement;
  const isInView = ({ x, y }) => x > 0 && y > 0 && x < view.width && y < view.height;
  const asked = spots.filter((spot) => spot.rank <= STRESSED && isInView(spot));
  const taken = [];
  for (const spot of asked.sort((a, b) => a.rank - b.rank)) {
    const text = spot.rank === POINTED_AT ? wholeName(spot.node) : spot.node.label;
    const isCovered = spot.label && taken.some((other) => overlap(spot.label, other));
    if (spot.label?.text === text && !isCovered) continue;
    const font = Math.max(spot.label?.size ?? 0, spot.rank === POINTED_AT ? size : 0.85 * size);
    const shape = text === spot.node.label ? spot.shape : pill(text);
    const wish = labelOf({ ...spot, shape }, font);
    const places = ASIDE.map(([dx, dy]) => ({
      ...wish,
      text,
      x: clamp(wish.x + dx * (2 * wish.w + spot.w), wish.w + 2, view.width - wish.w - 2),
      y: wish.y + dy * (2 * wish.h + 3),
    }));
    spot.label = places.find((place) => !taken.some((other) => overlap(place, other)));
    if (spot.label) taken.push(spot.label);
  }
  const isHidden = (box) => box && taken.some((other) => gapBetween(box, other) < 0);
  for (const spot of spots) {
    if (!taken.includes(spot.label) && isHidden(spot.label)) spot.label = undefined;
  }
  for (const ring of rings) {
    if (isHidden(ring.number)) ring.number = undefined;
    if (isHidden(ring.caption)) ring.caption = undefined;
  }
}
