// Edits on their way to the server. Each stays here until the server says it has it, and is shown
// at once on top of the server's last picture. ui/state/edits.py applies the same edits for real.
import { idOf } from "./pane.js";

export class Outbox {
  client = Math.random().toString(36).slice(2);
  serial = 0;
  pending = [];

  add(edit, epoch) {
    this.pending.push({ ...edit, epoch, serial: ++this.serial });
  }

  // The whole queue is sent each time, because Streamlit keeps only the latest value.
  message() {
    return { client: this.client, edits: [...this.pending], sent: Date.now() };
  }

  acknowledge([client, serial]) {
    if (client === this.client) this.pending = this.pending.filter((edit) => edit.serial > serial);
  }
}

const joins = (edge, u, v) =>
  (edge.from === idOf(u) && edge.to === idOf(v)) || (edge.from === idOf(v) && edge.to === idOf(u));
const touches = (edge, name) => edge.from === idOf(name) || edge.to === idOf(name);
const changeNode = ({ nodes }, name, change) => ({
  nodes: nodes.map((node) => (node.id === idOf(name) ? { ...node, ...change } : node)),
});

export const hasEdge = ({ edges }, u, v) =>
  edges.some((edge) => edge.mark === undefined && joins(edge, u, v));

const PREVIEWS = {
  add: ({ nodes, edges }, { name, x, y, joined }, inComplement) => ({
    nodes: [...nodes, { id: idOf(name), label: name, x, y }],
    edges:
      joined === inComplement
        ? edges
        : [...edges, ...nodes.map((node) => ({ from: node.id, to: idOf(name) }))],
  }),
  edge: ({ edges }, { u, v, present }, inComplement) => ({
    edges: [
      ...edges.filter((edge) => !joins(edge, u, v)),
      ...(present === inComplement ? [] : [{ from: idOf(u), to: idOf(v) }]),
    ],
  }),
  move: (picture, { name, x, y }) => changeNode(picture, name, { x, y }),
  paint: (picture, { name, color, fill }) =>
    changeNode(picture, name, { color: { background: fill }, group_number: color }),
  delete: ({ nodes, edges }, { name }) => ({
    nodes: nodes.filter((node) => node.id !== idOf(name)),
    edges: edges.filter((edge) => !touches(edge, name)),
  }),
  clear: () => ({ nodes: [], edges: [] }),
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
