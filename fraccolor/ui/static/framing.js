// How a picture is fitted to its pane.
import { largestFont } from "./labels.js";

const MOST_STRETCH = 1.6;

// While drawing, the whole room stays in view, so that there is space for new vertices.
export function bounds({ nodes, room, art }, withRoom = nodes.length < 3) {
  if (art && art.kind !== "masts") {
    const [x, y] = [0, 1].map((i) => ({ middle: (art.extent[i] + art.extent[i + 2]) / 2, length: Math.max(art.extent[i + 2] - art.extent[i], 1) }));
    return { x, y, framed: true, few: false };
  }
  const span = (axis, least) => {
    const values = [...nodes.map((node) => node[axis]), ...(withRoom && least ? [-least / 2, least / 2] : [])];
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, length: Math.max(high - low, 1) };
  };
  return { x: span("x", room?.[0]), y: span("y", room?.[1]), framed: false, few: nodes.length <= 50 };
}

// A picture takes on the shape of its pane, unless it is small and about square: that may be a symmetry.
export function stretchFor({ x, y, framed, few }, { width, height }) {
  const shape = x.length / y.length;
  const wider = framed || !few || shape > 1.35 ? width / height / shape : 1;
  return { x: Math.min(Math.max(wider, 1), MOST_STRETCH), y: Math.min(Math.max(1 / wider, 1), MOST_STRETCH) };
}

// The view that shows these bounds, with a margin for the names at their edge.
export function framing({ x, y, framed, few }, stretch, pane, { nodes, art }) {
  const [{ width, height }, font] = [pane, largestFont(pane)];
  const longest = Math.max(0, ...nodes.map(({ label }) => label.length));
  const margin = framed ? { x: font, y: art && art.kind !== "timeline" ? 5 : font } : { x: font * Math.max(1.8, 0.9 + 0.26 * Math.min(longest, few ? 15 : 8)), y: 1.6 * font };
  const across = Math.max(width - 2 * margin.x, width / 2) / (x.length * stretch.x);
  const down = Math.max(height - 2 * margin.y, height / 2) / (y.length * stretch.y);
  return { position: { x: x.middle * stretch.x, y: y.middle * stretch.y }, scale: Math.min(across, down) };
}
