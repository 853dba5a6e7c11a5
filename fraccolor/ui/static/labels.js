// Which names are written, how large, and where. No label covers another: a vertex whose name has
// no room is a dot. All sizes here are in screen pixels.

export const FACE = '"Source Sans", sans-serif';
export const SMALLEST_FONT = 9.5; // worth it only if every name then fits
const LONGEST_IN_A_DISC = 3;
const MOST_NUMBERED = 60;
const GAP = 1;
// Where a name that must be seen may step aside to, in its own widths and heights.
export const ASIDE = [[0, 0], [0, -1], [0, 1], [0.7, 0], [-0.7, 0], [0.6, -1], [-0.6, 1], [-0.6, -1], [0.6, 1], [0, -2], [0, 2]];
const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];

const ruler = document.createElement("canvas").getContext("2d");
export const clamp = (value, least, most) => Math.max(least, Math.min(value, most));
export const overlap = (a, b) => Math.abs(a.x - b.x) < a.w + b.w + GAP && Math.abs(a.y - b.y) < a.h + b.h + GAP;

// In font sizes.
export function textWidth(text) {
  ruler.font = `100px ${FACE}`;
  return ruler.measureText(text).width / 100;
}

// Half the width and height of a label.
export const pill = (text) => ({ w: Math.max(textWidth(text) / 2 + 0.42, 0.78), h: 0.78 });

// The shape of each vertex's label: discs of one size, or else pills.
export function labelShapes(nodes) {
  const shapes = nodes.map(({ label }) => pill(label));
  if (nodes.some(({ label }) => label.length > LONGEST_IN_A_DISC)) return shapes;
  const radius = Math.max(nodes.length > MOST_NUMBERED ? 0.85 : 1, ...shapes.map(({ w }) => w - 0.27));
  return shapes.map(() => ({ w: radius, h: radius }));
}

// What holds at every zoom: each label's shape, the font at which all fit at scale 1, and who has
// the first claim to room.
export function measure({ nodes, lines, focus }, stretch) {
  const shapes = labelShapes(nodes);
  const numbered = nodes.length <= MOST_NUMBERED;
  const padding = numbered && nodes.some((node) => node.group_number != null) ? 0.55 : 0.12;
  const nearest = nodes.map(() => Infinity);
  const inFocus = nodes.map(({ id }) => focus.includes(id));
  let [fitting, fittingInFocus] = [Infinity, Infinity];
  nodes.forEach((a, i) => {
    for (let j = 0; j < i; j++) {
      const [dx, dy] = [Math.abs(a.x - nodes[j].x) * stretch.x, Math.abs(a.y - nodes[j].y) * stretch.y];
      const [across, down] = [shapes[i].w + shapes[j].w + padding, shapes[i].h + shapes[j].h + padding];
      const font = Math.max(dx / across, dy / down);
      fitting = Math.min(fitting, font);
      if (inFocus[i] && inFocus[j]) fittingInFocus = Math.min(fittingInFocus, font);
      for (const k of [i, j]) nearest[k] = Math.min(nearest[k], Math.max(dx, dy));
    }
  });
  const degree = new Map(nodes.map(({ id }) => [id, 0]));
  for (const id of lines[0].pairs.flat()) degree.set(id, degree.get(id) + 1);
  const order = nodes.map((node, i) => ({ node, shape: shapes[i] }));
  order.sort((a, b) => degree.get(b.node.id) - degree.get(a.node.id));
  return { order, numbered, fitting, fittingInFocus, spacing: nearest.sort((a, b) => a - b)[nodes.length >> 1] };
}

export const largestFont = ({ width, height, enlargement }) => clamp(Math.min(width, height) / 27, 15, 27) * enlargement;

// `view` has the pane's width, height, scale and enlargement, and `at` takes a node or box to the screen.
// `wanted` has the ids to write in full, the selected class, and the ids of the selected vertex's neighbors.
export function arrange(picture, measures, view, wanted) {
  const side = Math.min(view.width, view.height);
  const most = largestFont(view);
  const least = clamp(side / 46, 12, 16) * view.enlargement;
  const room = measures.fitting * view.scale;
  // Past a readable size, half of any further room is left for the edges.
  const font = room >= SMALLEST_FONT ? Math.min(room, most, (room + least) / 2) : least;
  const inFocus = Math.min(0.7 * measures.fittingInFocus * view.scale, most);
  const dot = clamp(0.36 * measures.spacing * view.scale, 2.5, 0.45 * least);
  const stressed = new Set([...picture.focus, ...picture.ringed]);
  const spots = measures.order.map(({ node, shape }) => {
    const classmate = wanted.color != null && node.group_number === wanted.color;
    const ranks = [wanted.whole.includes(node.id), stressed.has(node.id), classmate, wanted.neighbors.has(node.id), true];
    return { ...view.at(node), w: dot, h: dot, node, shape, classmate, rank: ranks.indexOf(true) };
  });
  const inView = spots.filter(({ x, y }) => x > -dot && y > -dot && x < view.width + dot && y < view.height + dot);
  const taken = [];
  const claim = (boxes, dots = []) => {
    const free = boxes.every((box) => !taken.some((other) => overlap(box, other))) && !dots.some((d) => overlap(boxes[0], d));
    if (free) taken.push(...boxes);
    return free;
  };

  function write(spot) {
    const text = spot.rank === 0 ? wholeName(spot.node) : spot.node.label;
    const size = Math.max(font, spot.rank === 0 ? least : 0, picture.focus.includes(spot.node.id) ? inFocus : 0);
    const shape = text === spot.node.label ? spot.shape : pill(text);
    const [w, h] = [shape.w * size - GAP / 2, shape.h * size - GAP / 2];
    const insists = spot.rank <= 1;
    const dots = inView.filter((other) => other !== spot && !other.label && (!insists || (spot.rank && other.rank <= 1)));
    const hasNumber = spot.node.group_number != null && (measures.numbered || spot.classmate || !spot.rank);
    for (const [dx, dy] of insists ? ASIDE : ASIDE.slice(0, 1)) {
      const [x, y] = [spot.x + dx * (2 * w + dot), spot.y + dy * (2 * h + 3)];
      const label = { x: insists ? clamp(x, w + 2, view.width - w - 2) : x, y, w, h, text, size };
      const radius = 0.5 * size;
      const badge = { x: label.x + w - 0.15 * size, y: y - h + 0.05 * size, w: radius, h: radius };
      if (claim(hasNumber ? [label, badge] : [label], dots)) return Object.assign(spot, { label, badge: hasNumber && badge });
    }
  }

  const sorted = inView.toSorted((a, b) => a.rank - b.rank);
  sorted.forEach(write);

  const byId = new Map(spots.map((spot) => [spot.node.id, spot]));
  const notes = picture.lines.flatMap(({ label: text, pairs }) => {
    const size = Math.max(font, least);
    const shape = text && { w: pill(text).w * size, h: 0.66 * size, text, size };
    return (text ? pairs : []).flatMap((pair) => {
      const [a, b] = pair.map((id) => byId.get(id));
      const places = ALONG.map((t) => ({ ...shape, x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
      return places.find((place) => claim([place], inView)) ?? [];
    });
  });
  return { spots: byId, frames: [], notes, thickness: clamp(side / 420, 1, 1.7) * view.enlargement };
}

// The tooltip has the rest of a name that is longer than a pane is wide.
export function wholeName({ id }) {
  const letters = [...id.slice(2).replace(/\s+/g, " ")];
  return letters.length > 60 ? `${letters.slice(0, 59).join("")}…` : letters.join("");
}
