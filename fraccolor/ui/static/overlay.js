// What is painted below and above a vis network: class frames, class numbers and rings.

const INK = "#16202e";
const SELECTED = "#3b82f6";
const RINGED = "#e5484d";

export function paintFrames(context, boxes, selectedClass) {
  for (const { x, y, width, height, fill, color } of boxes) {
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, 12);
    context.fillStyle = fill + (color === selectedClass ? "88" : "38");
    context.fill();
  }
}

export function paintMarks(context, network, picture, selected, selectedClass) {
  const scale = network.getScale();
  const numbered = !picture.boxes.length && picture.nodes.length <= 60;
  const ringed = new Set(picture.ringed);
  for (const node of picture.nodes) {
    const name = node.id.slice(2);
    const classmate = selectedClass != null && node.group_number === selectedClass;
    const wantsNumber = node.group_number != null && (numbered || (classmate && !picture.boxes.length));
    if (!wantsNumber && !classmate && name !== selected && !ringed.has(name)) continue;
    const { x, y } = network.getPosition(node.id);
    const { width, height } = network.body.nodes[node.id].shape;
    if (name === selected || classmate || ringed.has(name)) {
      context.beginPath();
      context.roundRect(x - width / 2 - 3, y - height / 2 - 3, width + 6, height + 6, height);
      context.strokeStyle = name === selected || classmate ? SELECTED : RINGED;
      context.lineWidth = (name === selected ? 4 : 2.5) / Math.min(scale, 1);
      context.stroke();
    }
    const radius = picture.nodes.length <= 20 ? 8 : 6.5;
    if (wantsNumber) badge(context, x + width / 2 - 1, y - height / 2 + 1, node.group_number, radius);
  }
  // Frame numbers keep a readable size however far the view zooms out.
  const radius = Math.max(picture.boxes.length <= 12 ? 9 : 0, 7 / scale);
  for (const { x, y, width, height, color } of picture.boxes) {
    if (width * scale > 12) badge(context, x - width / 2 + 4, y - height / 2 + 4, color, radius);
  }
}

function badge(context, x, y, color, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = INK;
  context.strokeStyle = "#ffffffaa";
  context.lineWidth = radius / 9;
  context.fill();
  context.stroke();
  context.fillStyle = "#fff";
  context.font = `600 ${radius * (color < 99 ? 1.4 : 1.1)}px "Source Sans", sans-serif`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillText(color + 1, x, y + radius / 12);
}
