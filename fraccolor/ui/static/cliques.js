// The classes as cliques: each is a ring in a tile of its own, in the pixels of the pane.
import { clamp, labelShapes, largestFont, SMALLEST_FONT, textWidth } from "./labels.js";
import { bestRows, tiles } from "./tiles.js";

// In font sizes.
export const CAPTION_HEIGHT = 1.35;
export const NUMBER_WIDTH = 1.5;
const PADDING = 0.6; // from a name to the edge of its tile
const LINE_SHOWN = 1.15; // of the line between two names
const LINE_SHOWN_IN_A_LARGE_RING = 0.45; // where the longer lines show the clique

const MARGIN = 4; // in pixels
const LARGE_RING = 6;
const MAX_NAMED_RING = 16;
const FLATNESSES = [0.8, 1, 1.3, 1.7, 2.2, 3]; // a ring's width over its height
const WORTH_OF_UNEVEN_TILES = 0.9; // tiles of one size are worth a slightly smaller font

// Give the picture with every vertex and frame placed. Its `cliques` hold each class's members and
// lines, `between` has the other lines, and `nameFont` is 0 where the names do not all fit.
// Classes of `unjoined` members or more get no lines.
export function asCliques(picture, pane, unjoined) {
  const room = {
    left: MARGIN,
    top: MARGIN,
    width: Math.max(pane.width - 2 * MARGIN, 1),
    height: Math.max(pane.height - 2 * MARGIN, 1),
  };
  const classes = classesOf(picture);
  const placed = withNames(classes, room, pane) ?? withDots(classes, room, pane);
  const nodes = [...picture.nodes];
  const clashes = new Set(picture.clashes.map(([u, v]) => pairKey(u, v, nodes.length)));
  const cliques = classes.map(({ box, members, shapes }, i) => {
    const { tile, points } = placed.rings[i];
    for (const [j, v] of members.entries()) nodes[v] = { ...nodes[v], ...points[j] };
    return {
      box: { ...box, ...tile },
      members,
      shapes,
      radius: radiusOf(points),
      pairs: members.length < unjoined ? joinedPairs(members, clashes, nodes.length) : [],
    };
  });
  return {
    ...picture,
    nodes,
    lines: [{ ...picture.lines[0], pairs: [] }],
    between: edgesBetweenClasses(picture),
    cliques,
    boxes: cliques.map(({ box }) => box),
    nameFont: placed.nameFont,
    captionFont: placed.captionFont,
  };
}

// A class's members are places in the list of nodes. A named color may have none.
function classesOf({ nodes, boxes }) {
  const shapes = labelShapes(nodes);
  const classes = new Map(boxes.map((box) => [box.color, { box, members: [], shapes: [] }]));
  nodes.forEach(({ group_number: color }, v) => {
    classes.get(color).members.push(v);
    classes.get(color).shapes.push(shapes[v]);
  });
  return [...classes.values()];
}

function edgesBetweenClasses({ nodes, lines: [plain] }) {
  const places = new Map(nodes.map(({ id }, v) => [id, v]));
  const pairs = plain.pairs.map((pair) => pair.map((id) => places.get(id)));
  return pairs.filter(([u, v]) => nodes[u].group_number !== nodes[v].group_number);
}

const pairKey = (u, v, count) => Math.min(u, v) * count + Math.max(u, v);

// Two classmates are joined in the complement unless the graph joins them.
function joinedPairs(members, clashes, count) {
  const pairs = [];
  members.forEach((v, i) => {
    for (const u of members.slice(0, i)) {
      if (!clashes.has(pairKey(u, v, count))) pairs.push([u, v]);
    }
  });
  return pairs;
}

function radiusOf(points) {
  const [first] = points;
  return Math.max(0, ...points.map(({ x, y }) => Math.hypot(x - first.x, y - first.y))) / 2;
}

// The corners of a regular polygon, around the middle of its bounding box.
function polygon(count, turn = 0) {
  if (count < 2) return Array(count).fill({ x: 0, y: 0 });
  const angles = Array.from({ length: count }, (_, i) => turn + (2 * Math.PI * i) / count);
  const heights = angles.map((angle) => -Math.cos(angle));
  const middle = (Math.min(...heights) + Math.max(...heights)) / 2;
  return angles.map((angle, i) => ({ x: Math.sin(angle), y: heights[i] - middle }));
}

// Rings with every name written, in the largest font that leaves the lines in sight, or null.
function withNames(classes, room, pane) {
  if (classes.some(({ members }) => members.length > MAX_NAMED_RING)) return null;
  const areDiscs = classes.every(({ shapes }) => shapes.every(({ w, h }) => w === h));
  const trials = (areDiscs ? [1] : FLATNESSES).flatMap((flatness) => {
    const rings = classes.map((each) => tightRing(each, flatness, areDiscs));
    const largest = {
      width: Math.max(...rings.map(({ width }) => width)),
      height: Math.max(...rings.map(({ height }) => height)),
    };
    return [true, false].map((areAlike) => {
      const sizes = areAlike ? rings.map(() => largest) : rings;
      return { rings, sizes, areAlike, ...bestRows(sizes, room, areAlike) };
    });
  });
  const least = SMALLEST_FONT * pane.enlargement;
  const worth = ({ scale, areAlike }) => (areAlike ? scale : WORTH_OF_UNEVEN_TILES * scale);
  const [best] = trials.filter(({ scale }) => scale >= least).sort((a, b) => worth(b) - worth(a));
  if (!best) return null;
  // Past a readable size, half of any further room is left for the lines.
  const readable = 12 * pane.enlargement;
  const font = Math.min(best.scale, (best.scale + readable) / 2, largestFont(pane));
  const rings = tiles(best.sizes, best.rows, room, best.areAlike).map((tile, i) => ({
    tile,
    points: filling(best.rings[i], classes[i], tile, font, areDiscs),
  }));
  return { rings, nameFont: font, captionFont: font };
}

// The smallest ring of this flatness, and the size of its tile, in font sizes.
function tightRing({ box, shapes }, flatness, areDiscs) {
  const corners = polygon(shapes.length, turnOfNames(shapes.length, areDiscs));
  const unit = corners.map(({ x, y }) => ({ x: x * flatness, y }));
  const shown = shapes.length < LARGE_RING ? LINE_SHOWN : LINE_SHOWN_IN_A_LARGE_RING;
  let radius = 0;
  unit.forEach((a, i) => {
    unit.slice(0, i).forEach((b, j) => {
      const step = { x: Math.abs(a.x - b.x), y: Math.abs(a.y - b.y) };
      radius = Math.max(radius, stepsApart(shapes[i], shapes[j], step, shown));
    });
  });
  const points = unit.map(({ x, y }) => ({ x: x * radius, y: y * radius }));
  const across = Math.max(1, ...points.map(({ x }, i) => Math.abs(x) + shapes[i].w));
  const down = Math.max(0.78, ...points.map(({ y }, i) => Math.abs(y) + shapes[i].h));
  const captionWidth = box.caption ? 1.06 * textWidth(box.caption) + NUMBER_WIDTH : 0;
  return {
    points,
    width: Math.max(2 * across, captionWidth) + 2 * PADDING,
    height: 2 * down + 2 * PADDING + (box.caption ? CAPTION_HEIGHT : 0),
  };
}

// Four names make a square. Two discs lie on a slant, and two longer names one above the other.
function turnOfNames(count, areDiscs) {
  if (count === 4) return -Math.PI / 4;
  return count === 2 && areDiscs ? Math.PI / 4 : 0;
}

// Count the steps from one label to another at which they are apart, with this much line between.
function stepsApart(a, b, step, shown) {
  const length = Math.hypot(step.x, step.y);
  if (a.w === a.h && b.w === b.h) return (a.h + b.h + shown) / length;
  const covered = ({ w, h }) => Math.min(w / step.x, h / step.y);
  const clear = Math.min((a.w + b.w + 0.3) / step.x, (a.h + b.h + 0.3) / step.y);
  return Math.max(covered(a) + covered(b) + shown / length, clear);
}

// Widen a tight ring into its tile, keeping near its shape.
function filling({ points }, { box, shapes }, tile, font, areDiscs) {
  const caption = box.caption ? CAPTION_HEIGHT * font : 0;
  const growth = (axis, half, length) => {
    const limits = points.map((point, i) => {
      const offset = Math.abs(point[axis]);
      const free = length / 2 - (PADDING + shapes[i][half]) * font;
      return offset > 1e-6 ? free / offset : Infinity;
    });
    const full = Math.min(3.5 * font, ...limits);
    return full - 0.15 * Math.max(full - font, 0);
  };
  const across = growth("x", "w", tile.width);
  const down = growth("y", "h", tile.height - caption);
  const distortion = areDiscs ? 1 : 1.8;
  return points.map(({ x, y }) => ({
    x: tile.x + x * Math.min(across, distortion * down),
    y: tile.y + caption / 2 + y * Math.min(down, distortion * across),
  }));
}

// Rings of dots, in tiles of one size. A larger class has a larger ring.
function withDots(classes, room, pane) {
  const longest = Math.max(...classes.map(({ box }) => textWidth(box.caption)));
  const sizes = classes.map(() => ({ width: longest > 6 ? 1.3 : 1, height: 1 }));
  const placed = tiles(sizes, bestRows(sizes, room, true).rows, room, true);
  const { width, height } = placed[0];
  const fitting = (width - 8) / (1.06 * longest + NUMBER_WIDTH);
  const captionFont = Math.min(Math.max(fitting, SMALLEST_FONT), 13 * pane.enlargement, height / 4);
  const caption = longest ? CAPTION_HEIGHT * captionFont : 0;
  const side = Math.min(width, height - caption);
  const fullRadius = side / 2 - Math.min(clamp(0.16 * side, 6, 9 * pane.enlargement), side / 4);
  const largest = Math.max(...classes.map(({ members }) => members.length));
  const rings = classes.map(({ members: { length } }, i) => {
    const tile = placed[i];
    const radius = fullRadius * Math.max((length / largest) ** 0.2, 0.5);
    // The tile's top left corner stays free for its number.
    const points = polygon(length, length === 2 ? Math.PI / 4 : 0).map(({ x, y }) => ({
      x: tile.x + radius * x,
      y: tile.y + caption / 2 + radius * y,
    }));
    return { tile, points };
  });
  return { rings, nameFont: 0, captionFont };
}
