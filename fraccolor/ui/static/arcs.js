// Lines that are no edges, such as what a proof supposes. figures/proof_scene.py makes them.

// How far an arc's middle may lie from the straight line, as a share of its length.
const BOWS = [0.14, -0.14, 0.22, -0.22, 0.32, -0.32, 0.45, -0.45];
const SAMPLES = [0.15, 0.25, 0.33, 0.42, 0.5, 0.58, 0.67, 0.75, 0.85];
const SIGN_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7];
const SHORT = 70; // a shorter arc bows as far as one of this length, so that its sign shows
const MAX_STEERED = 10_000; // arcs times the things that they steer clear of
const SIGN_RADIUS = 8;
const GAP = 7;

export function dashPattern({ dashed, is_dotted, width }) {
  if (is_dotted) return [0.1, 2 * width + 1];
  return dashed ? [6, 4] : [];
}

// Paints the bowed strokes among these, and gives the boxes in which their signs belong.
export function paintArcs(context, strokes, at, thickness) {
  const bowed = strokes.filter((stroke) => stroke.is_bowed);
  if (!bowed.length) return [];
  const pane = { width: context.canvas.clientWidth, height: context.canvas.clientHeight };
  const { spots, edges } = obstacles(strokes, at);
  const radius = SIGN_RADIUS * thickness;
  const signs = [];
  context.save();
  for (const stroke of bowed) {
    context.lineCap = stroke.dashed ? "butt" : "round";
    context.globalAlpha = stroke.opacity;
    context.setLineDash(dashPattern(stroke));
    for (const [u, v] of stroke.pairs) {
      const from = at.get(u);
      const to = at.get(v);
      const others = [...spots.filter((spot) => spot !== from && spot !== to), ...signs];
      const arc = cheapest(arcsBetween(from, to), (each) => arcCost(each, others, pane));
      if (stroke.casing) trace(context, arc, stroke.casing, stroke.width * thickness + 1.5);
      trace(context, arc, stroke.color, stroke.width * thickness);
      if (!stroke.sign) continue;
      const places = SIGN_PLACES.map((share) => pointAt(arc, share));
      const place = cheapest(places, (each) => signCost(each, radius, [from, to, ...others], edges));
      signs.push({ ...place, w: radius, h: radius, size: 1.7 * radius, text: stroke.sign, color: stroke.color });
    }
  }
  context.restore();
  return signs;
}

// Gives the vertices and the bold edges, unless they are too many to steer by.
function obstacles(strokes, at) {
  const marked = strokes.slice(1);
  const arcCount = marked.flatMap((stroke) => (stroke.is_bowed ? stroke.pairs : [])).length;
  const bold = marked.flatMap((stroke) => (stroke.is_bowed ? [] : stroke.pairs));
  return {
    spots: arcCount * at.size <= MAX_STEERED ? [...at.values()] : [],
    edges: arcCount * bold.length <= MAX_STEERED ? bold.map((pair) => pair.map((id) => at.get(id))) : [],
  };
}

function arcsBetween(from, to) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const reach = 2 * Math.max(SHORT / length, 1);
  return BOWS.map((bow) => {
    const x = (from.x + to.x) / 2 + reach * bow * (to.y - from.y);
    const y = (from.y + to.y) / 2 - reach * bow * (to.x - from.x);
    return { from, to, control: { x, y } };
  });
}

// Of equally cheap choices, the first wins.
function cheapest(choices, costOf) {
  const costs = choices.map(costOf);
  return choices[costs.indexOf(Math.min(...costs))] ?? choices[0];
}

const shortfall = (distance, wanted) => Math.max(wanted - distance, 0) ** 2;

// An arc should stay in the pane, and pass no other vertex so closely that it seems to end there.
function arcCost(arc, spots, pane) {
  let cost = 0;
  for (const share of SAMPLES) {
    const point = pointAt(arc, share);
    cost += shortfall(Math.min(point.x, point.y, pane.width - point.x, pane.height - point.y), GAP);
    for (const spot of spots) cost += shortfall(distanceToSpot(point, spot), GAP);
  }
  return cost;
}

// A sign should lie under no name, and on no edge, of which it would seem to speak.
function signCost(point, radius, spots, edges) {
  let cost = 0;
  for (const spot of spots) cost += 2 * shortfall(distanceToSpot(point, spot), radius + 2);
  for (const [a, b] of edges) cost += shortfall(distanceToSegment(point, a, b), radius + 2);
  return cost;
}

// A spot is its name's pill if it has one, and otherwise its dot. Inside, the distance is negative.
function distanceToSpot(point, spot) {
  const { x, y, w, h } = spot.label ?? spot;
  return Math.hypot(Math.max(Math.abs(point.x - x) - w + h, 0), point.y - y) - h;
}

function distanceToSegment({ x, y }, a, b) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.min(Math.max(along, 0), 1);
  return Math.hypot(a.x + t * dx - x, a.y + t * dy - y);
}

function pointAt({ from, control, to }, t) {
  const along = (axis) => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
  return { x: along("x"), y: along("y") };
}

function trace(context, { from, control, to }, color, width) {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.quadraticCurveTo(control.x, control.y, to.x, to.y);
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}
