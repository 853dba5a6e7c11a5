// The classes as lists: each frame holds its names as lines of text.
import { textWidth } from "./labels.js";

export const LINE = 1.2; // in font sizes, as are the next three
const SPACE = 0.6;
const PADDING = 0.3;
const BADGE = 1.3;
const MARGIN = 3;
const MOST_COLUMNS = 24;

// The same picture in the pixels of this pane, with the largest font from `most` down to `least`.
export function listed(picture, { width, height }, least, most) {
  const classes = new Map(picture.boxes.map(({ color }) => [color, []]));
  for (const node of picture.nodes) classes.get(node.group_number).push({ node, wide: textWidth(node.label) });
  for (let font = most; font >= least; font -= Math.min(0.5, font / 16)) {
    for (let columns = 1; columns <= MOST_COLUMNS; columns++) {
      const made = inColumns(picture, classes, columns, (width - 2 * MARGIN) / font, (height - 2 * MARGIN) / font, font);
      if (made) return { ...picture, ...made, middle: middleOf(made.boxes), listFont: font, lines: picture.lines.map((line) => ({ ...line, pairs: [] })) };
    }
  }
  return null;
}

function middleOf(boxes) {
  const right = Math.max(...boxes.map(({ x, width }) => x + width / 2));
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height / 2));
  return { x: right / 2, y: bottom / 2 };
}

// Each frame goes below the shortest column.
function inColumns(picture, classes, columns, width, height, font) {
  const [ends, across, nodes, boxes] = [Array(columns).fill(0), width / columns, [], []];
  for (const box of picture.boxes) {
    const column = ends.indexOf(Math.min(...ends));
    const [left, top, room] = [column * across + PADDING, ends[column] + PADDING / 2, across - 2 * PADDING];
    let [x, line] = [BADGE + SPACE / 2 + (box.caption ? 1.06 * textWidth(box.caption) + SPACE : 0), 0];
    if (x > room + SPACE) return null;
    for (const { node, wide } of classes.get(box.color)) {
      if (x + wide > room - PADDING) [x, line] = [PADDING, line + 1];
      if (x + wide > room - PADDING) return null;
      nodes.push({ ...node, x: (left + x + wide / 2) * font, y: (top + PADDING / 2 + (line + 0.5) * LINE) * font });
      x += wide + SPACE;
    }
    const tall = (line + 1) * LINE + PADDING;
    ends[column] += tall + PADDING;
    if (ends[column] > height) return null;
    boxes.push({ ...box, x: (left + room / 2) * font, y: (top + tall / 2) * font, width: room * font, height: tall * font });
  }
  return { nodes, boxes };
}

// As `arrange` in labels.js. Every name has its place already.
export function arrangeList({ nodes, boxes, listFont, focus, ringed }, view, wanted) {
  const size = listFont * view.scale;
  const spots = nodes.map((node) => {
    const box = { ...view.at(node), w: (textWidth(node.label) / 2 + SPACE / 3) * size, h: (LINE * size) / 2 };
    const rank = focus.includes(node.id) || ringed.includes(node.id) || node.id === wanted.selected ? 1 : 4;
    return { ...box, node, rank, label: { ...box, text: node.label, size, isBare: true } };
  });
  const frames = boxes.map((box) => {
    const [{ x, y }, w, h] = [view.at(box), (box.width * view.scale) / 2, (box.height * view.scale) / 2];
    const badge = { x: x - w + 0.72 * size, y: y - h + ((PADDING + LINE) / 2) * size, w: 0.55 * size, h: 0.55 * size };
    const caption = { x: x - w + (BADGE + SPACE / 2 + 0.53 * textWidth(box.caption)) * size, y: badge.y, text: box.caption, size };
    return { x, y, w, h, box, badge, caption };
  });
  return { spots: new Map(spots.map((spot) => [spot.node.id, spot])), frames, notes: [], thickness: 1 };
}
