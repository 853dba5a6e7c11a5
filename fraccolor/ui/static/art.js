// A backdrop: regions, bars, cells or ranges, each around its vertex. figures/backdrops.py makes them.
import { textColor } from "./dom.js";
import { largestFont, overlap, pill, SMALLEST_FONT, textWidth, wholeName } from "./labels.js";
import { hasRingedName, INK, RINGED, SELECTED, write } from "./paint.js";

const outlines = new WeakMap();
const widths = new WeakMap();
const probe = document.createElement("canvas").getContext("2d");
const cached = (store, key, make) => store.get(key) ?? store.set(key, make()).get(key);

// Masts keep their dots and names. In the others, the shape is the vertex.
export const hasRegions = ({ art }) => Boolean(art) && art.kind !== "masts";

const outline = ({ rings = [] }) =>
  cached(outlines, rings, () => {
    const path = new Path2D();
    for (const steps of rings) {
      for (let [i, x, y] = [0, 0, 0]; i < steps.length; i += 2) {
        [x, y] = [x + steps[i] / 10, y + steps[i + 1] / 10];
        path[i ? "lineTo" : "moveTo"](x, y);
      }
      path.closePath();
    }
    return path;
  });

// As `arrange` in labels.js. A region has its name if that fits, and otherwise its class's number.
export function arrangeRegions({ nodes, art, focus, ringed }, view, wanted) {
  const [stressed, taken, most] = [new Set([...focus, ...ringed]), [], largestFont(view)];
  const spots = nodes.map((node) => {
    const rank = [wanted.whole.includes(node.id), stressed.has(node.id), true].indexOf(true);
    return { ...view.at(node), w: 0, h: 0, node, rank: rank === 2 ? 4 : rank };
  });
  const inView = spots.filter(({ x, y }) => x > 0 && y > 0 && x < view.width && y < view.height);
  for (const spot of inView.sort((a, b) => a.rank - b.rank || b.node.space[0] - a.node.space[0])) {
    const { node, x, y } = spot;
    const [w, h] = [node.space[0] * view.scale * view.stretch.x, node.space[1] * view.scale * view.stretch.y];
    const number = art.kind === "map" && node.group_number != null ? String(node.group_number + 1) : "";
    const wide = cached(widths, node, () => textWidth(node.label));
    const size = Math.min(w / (wide + 0.3), 0.72 * h, art.kind === "sudoku" ? 99 : most);
    let label = { x, y, text: node.label, size, w: (wide * size) / 2, h: size / 2, isBare: true, halo: node.fill, weight: node.is_bold ? 800 : 400 };
    if (spot.rank < 2 && art.kind !== "sudoku") {
      const [text, size] = [spot.rank ? node.label : wholeName(node), 0.8 * most];
      label = { x, y: spot.rank ? y : y - 1.4 * size, text, size, w: pill(text).w * size, h: 0.78 * size };
    } else if (size < SMALLEST_FONT) {
      const size = Math.min(0.8 * w, 0.8 * h, 0.7 * most);
      label = number && size >= SMALLEST_FONT - 1 && { ...label, text: number, size, w: size / 3, h: size / 2 };
    } else if (number && h > 2.6 * size) {
      label.below = number;
    }
    if (label && !taken.some((other) => overlap(label, other))) {
      spot.label = label;
      if (spot.rank) taken.push(label);
    }
  }
  return { spots: new Map(spots.map((spot) => [spot.node.id, spot])), frames: [], notes: [], thickness: view.enlargement };
}

export function regionAt({ spots, view }, { x, y }) {
  for (const spot of [...spots.values()].reverse()) {
    const [a, b] = [(x - spot.x) / view.scale / view.stretch.x, (y - spot.y) / view.scale / view.stretch.y];
    if (probe.isPointInPath(outline(spot.node), a, b, "evenodd")) return spot.node.id;
  }
}

export function paintArt(context, picture, { spots, view }, wanted, shift) {
  const [{ art, focus }, base, ink] = [picture, context.getTransform(), textColor(context.canvas)];
  const ringed = new Set(picture.ringed);
  const shape = (spot, fill, stroke, width) => {
    const by = shift(spot);
    context.setTransform(base.translate(spot.x + by.x, spot.y + by.y).scale(view.scale * view.stretch.x, view.scale * view.stretch.y));
    Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: width / view.scale, lineJoin: "round" });
    if (fill) context.fill(outline(spot.node), "evenodd");
    context.stroke(outline(spot.node));
    context.setTransform(base);
  };
  const guides = () => {
    for (const [a, b, c, d, width] of art.guides) {
      const [from, to] = [view.at({ x: a, y: b }), view.at({ x: c, y: d })];
      Object.assign(context, { strokeStyle: width < 1 ? "#8793a5" : INK, lineWidth: width, globalAlpha: 1 });
      context.stroke(new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`));
    }
  };
  if (art.kind === "timeline") guides();
  for (const spot of spots.values()) {
    const isAside = spot.node.is_aside || (focus.length && spot.rank > 2) || (wanted.color != null && spot.node.group_number !== wanted.color);
    context.globalAlpha = (art.kind === "masts" ? 0.3 : 1) * (isAside ? 0.4 : 1);
    shape(spot, spot.node.fill, "#16202e99", spots.size > 500 ? 0.25 : 0.8);
  }
  context.globalAlpha = 1;
  if (art.kind !== "timeline") guides();
  for (const [id, spot] of hasRegions(picture) ? spots : []) {
    if (id === wanted.selected || (ringed.has(id) && !hasRingedName(picture, spot))) shape(spot, null, id === wanted.selected ? SELECTED : RINGED, id === wanted.selected ? 3.5 : 1.8);
  }
  // A course that meets several times has its name on each of its bars.
  for (const spot of spots.values()) {
    for (const [dx, dy] of spot.label?.isBare ? (spot.node.echoes ?? []) : []) {
      const by = shift(spot);
      const x = spot.x + by.x + dx * view.scale * view.stretch.x;
      const y = spot.y + by.y + dy * view.scale * view.stretch.y;
      write(context, { ...spot.label, x, y }, INK, 400);
    }
  }
  for (const [x, y, text] of art.notes) write(context, { ...view.at({ x, y }), text, size: 13 * view.enlargement }, ink, 400);
}
