// Edits as they show at once, on top of the server's last picture, while they are on their way.
// ui/solve/edits.py applies the same edits for real.

export const idOf = (name) => `v:${name}`;

// The server sends a line's ends as places in the list of nodes, which an edit would shift.
export function withPairs(picture) {
  const pairsOf = (ends) => Array.from({ length: ends.length / 2 }, (_, i) => [0, 1].map((end) => picture.nodes[ends[2 * i + end]].id));
  return { ...picture, lines: picture.lines.map(({ ends, ...stroke }) => ({ ...stroke, pairs: pairsOf(ends) })) };
}

const joins = (pair, u, v) => pair.includes(idOf(u)) && pair.includes(idOf(v));
const without = (lines, isGone) => lines.map((line) => ({ ...line, pairs: line.pairs.filter((pair) => !isGone(pair)) }));
const withEdges = ([plain, ...marked], pairs) => [{ ...plain, pairs: [...plain.pairs, ...pairs] }, ...marked];
const changeNode = ({ nodes }, name, change) => ({
  nodes: nodes.map((node) => (node.id === idOf(name) ? { ...node, ...change } : node)),
});

export const hasEdge = ({ lines: [plain] }, u, v) => plain.pairs.some((pair) => joins(pair, u, v));

const PREVIEWS = {
  add: ({ nodes, lines }, { name, x, y, joined }, inComplement) => ({
    nodes: [...nodes.filter(({ id }) => id !== idOf(name)), { id: idOf(name), label: name, x, y, fill: "#dfe4ec" }],
    lines: withEdges(lines, joined === inComplement ? [] : nodes.map(({ id }) => [id, idOf(name)])),
  }),
  edge: ({ nodes, lines }, { u, v, present }, inComplement) => {
    const known = nodes.filter(({ id }) => id === idOf(u) || id === idOf(v)).length === 2;
    const added = known && present !== inComplement ? [[idOf(u), idOf(v)]] : [];
    return { lines: withEdges(without(lines, (pair) => joins(pair, u, v)), added) };
  },
  move: (picture, { name, x, y }) => changeNode(picture, name, { x, y }),
  paint: (picture, { name, color, fill }) => changeNode(picture, name, { fill, group_number: color }),
  delete: ({ nodes, lines }, { name }) => ({
    nodes: nodes.filter((node) => node.id !== idOf(name)),
    lines: without(lines, (pair) => pair.includes(idOf(name))),
  }),
  clear: ({ lines }) => ({ nodes: [], lines: without(lines, () => true) }),
};

export function previewed(picture, edits, inComplement) {
  for (const edit of edits) {
    const change = PREVIEWS[edit.kind]?.(picture, edit, inComplement);
    if (change) picture = { ...picture, ...change };
  }
  return picture;
}

// Letters, unless the graph is numbered or the letters run out.
export function freeName({ nodes }) {
  const names = new Set(nodes.map((node) => node.id.slice(2)));
  const numbered = names.size > 0 && [...names].every((name) => /^\d+$/.test(name));
  const letter = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((name) => !names.has(name));
  if (letter && !numbered) return letter;
  let number = names.size + !names.has("0");
  while (names.has(String(number))) number += 1;
  return String(number);
}
