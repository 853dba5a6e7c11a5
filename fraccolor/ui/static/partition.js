// Whether the classes are shown as cliques or as lists, and what the picture then leaves out.
import { asCliques } from "./cliques.js";
import { largestFont, SMALLEST_FONT } from "./labels.js";
import { listed } from "./listing.js";

const MAX_LINES = 30000;
const MAX_CLASS_OF_NAMES = 9;
const TINIEST_FONT = 1;
const NOTE_HEIGHT = 13;

// Place the classes in the pixels of a pane. With no choice made, they are cliques, unless those
// would lose names that lists can show, or have too many lines.
export function placeClasses(picture, pane, choice) {
  const sizes = classSizes(picture);
  const unjoined = smallestUnjoined(sizes);
  if (choice === "Lists" || (!choice && unjoined < Infinity)) {
    return readableLists(picture, pane) ?? smallLists(picture, pane);
  }
  const note = cliqueNote(picture, unjoined);
  const room = note ? aboveANote(pane) : pane;
  const cliques = { ...asCliques(picture, room, unjoined), middle: middleOf(pane), note };
  const areNumerals = picture.nodes.every(({ label }) => /^\d+$/.test(label));
  const namesFit = cliques.nameFont && Math.max(...sizes) <= MAX_CLASS_OF_NAMES;
  if (choice || areNumerals || namesFit) return cliques;
  return readableLists(picture, pane) ?? cliques;
}

function classSizes({ nodes }) {
  const sizes = new Map();
  for (const { group_number: color } of nodes) sizes.set(color, (sizes.get(color) ?? 0) + 1);
  return [...sizes.values()];
}

// The size from which classes go without their lines, to keep within the most that are drawn.
function smallestUnjoined(sizes) {
  let lineCount = 0;
  for (const size of sizes.toSorted((a, b) => a - b)) {
    lineCount += (size * (size - 1)) / 2;
    if (lineCount > MAX_LINES) return size;
  }
  return Infinity;
}

function cliqueNote(picture, unjoined) {
  if (unjoined < Infinity) {
    return `Classes of ${unjoined.toLocaleString("en")} or more have too many edges to draw.`;
  }
  return picture.has_every_edge ? "" : "Edges between classes are left out.";
}

function readableLists(picture, pane) {
  return listed(picture, pane, SMALLEST_FONT, largestFont(pane));
}

// Names that are too many for the pane are all there, for the zoom to make readable.
function smallLists(picture, pane) {
  const lists = listed(picture, aboveANote(pane), TINIEST_FONT, SMALLEST_FONT);
  if (!lists) return { ...asCliques(picture, pane, 0), middle: middleOf(pane) };
  const middle = { x: lists.middle.x, y: lists.middle.y + (NOTE_HEIGHT * pane.enlargement) / 2 };
  return { ...lists, middle, note: "Zoom in to read the names." };
}

function aboveANote(pane) {
  return { ...pane, height: pane.height - NOTE_HEIGHT * pane.enlargement };
}

function middleOf({ width, height }) {
  return { x: width / 2, y: height / 2 };
}
