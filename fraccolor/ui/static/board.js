// The pictures of a page, with one selection across them, and what a click on them means.
import { element, loadScript } from "./dom.js";
import { Outbox, freeName, hasEdge, previewed } from "./edits.js";
import { Pane, idOf } from "./pane.js";
import { Toolbar } from "./toolbar.js";

const RETRY_MILLISECONDS = 1200;
const outbox = new Outbox();

class Board {
  outbox = outbox;
  selected = null;
  panes = [];
  parsed = [];

  constructor(parent) {
    this.node = element("div", { className: "fc-board", tabIndex: -1 });
    this.toolbar = new Toolbar(this.node, this);
    this.paneRow = element("div", { className: "fc-panes" });
    this.hint = element("div", { className: "fc-hint" });
    this.node.append(this.paneRow, this.hint);
    this.node.onkeydown = (event) => this.onKey(event);
    parent.append(this.node);
  }

  receive({ data, setStateValue }) {
    if (data.epoch !== this.data?.epoch || data.mode !== this.data?.mode) this.selected = null;
    Object.assign(this, { data, setStateValue });
    outbox.acknowledge(data.acknowledged);
    this.parsed = data.panes.map((text, i) =>
      text === this.parsed[i]?.text ? this.parsed[i] : { text, pane: JSON.parse(text) },
    );
    this.node.dataset.mode = data.mode;
    this.refresh();
  }

  refresh() {
    const { mode, epoch, urls, key, fills, detail } = this.data;
    const edits = outbox.pending.filter((edit) => edit.epoch === epoch);
    this.toolbar.show(mode, fills);
    let selectedClass = null;
    this.parsed.forEach(({ pane }, i) => {
      this.panes[i] ??= new Pane(this.paneRow, `${key}-${i}`, this.handlers());
      const picture = pane.picture && previewed(pane.picture, edits, pane.complement);
      this.panes[i].show(pane, picture, mode === "edit", urls);
      selectedClass ??= picture?.nodes.find((node) => node.id === idOf(this.selected))?.group_number;
    });
    if (this.selected == null || mode !== "view") selectedClass = null;
    for (const pane of this.panes) pane.select(this.selected, selectedClass);
    const described = this.selected != null && detail?.[0] === this.selected;
    this.hint.textContent = mode === "still" ? "" : described ? detail[1] : this.toolbar.hint;
    this.hint.classList.toggle("fc-detail", described);
  }

  handlers() {
    return {
      editable: () => this.data.mode === "edit",
      move: (name, { x, y }) => this.send({ kind: "move", name, x: Math.round(x), y: Math.round(y) }),
      click: (name, point, pane) => this.onClick(name ?? null, point, pane),
    };
  }

  send(edit) {
    if (["undo", "redo", "clear"].includes(edit.kind)) this.selected = null;
    outbox.add(edit, this.data.epoch);
    this.transmit();
    this.refresh();
  }

  // Streamlit can drop a value that crosses a rerun, so it is sent until it is acknowledged.
  transmit() {
    clearTimeout(this.retry);
    if (!outbox.pending.length || !this.node.isConnected) return;
    this.setStateValue("outbox", outbox.message());
    this.retry = setTimeout(() => this.transmit(), RETRY_MILLISECONDS);
  }

  select(name) {
    this.selected = name;
    if (this.data.mode === "view" && name != null) this.send({ kind: "select", name });
    else this.refresh();
  }

  deleteSelected() {
    const name = this.selected;
    this.selected = null;
    if (name != null) this.send({ kind: "delete", name });
  }

  onClick(name, point, pane) {
    const { mode, fills } = this.data;
    const { color } = this.toolbar;
    this.node.focus({ preventScroll: true });
    if (mode === "edit") this.draw(name, point, pane);
    if (mode === "view") this.select(name === this.selected ? null : name);
    if (mode === "paint" && name != null) {
      this.send({ kind: "paint", name, color, fill: fills[color] ?? "#dfe4ec" });
    }
  }

  // In the complement, a new vertex starts alone there, and a new line removes an edge.
  draw(name, point, { picture, pane }) {
    const [first, { tool }] = [this.selected, this.toolbar];
    if (name != null && first == null) return this.select(name);
    this.selected = null;
    if (name == null && tool === "draw") {
      const [x, y] = [Math.round(point.x), Math.round(point.y)];
      this.send({ kind: "add", name: freeName(picture), x, y, joined: pane.complement });
    } else if (name == null || name === first) {
      this.refresh();
    } else if (tool === "draw") {
      const present = hasEdge(picture, first, name) === pane.complement;
      this.send({ kind: "edge", u: first, v: name, present });
    } else {
      this.send({ kind: "rule", u: first, v: name, rule: tool });
    }
  }

  onKey(event) {
    if (this.data.mode !== "edit") return;
    const held = event.ctrlKey || event.metaKey ? (event.shiftKey ? "shift+ctrl+" : "ctrl+") : "";
    const action = {
      "ctrl+z": () => this.send({ kind: "undo" }),
      "ctrl+y": () => this.send({ kind: "redo" }),
      "shift+ctrl+z": () => this.send({ kind: "redo" }),
      delete: () => this.deleteSelected(),
      backspace: () => this.deleteSelected(),
      f2: () => this.toolbar.rename(),
      escape: () => this.select(null),
    }[held + event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

export async function update(component) {
  await Promise.all([loadScript(component.data.urls.vis), document.fonts.ready]);
  component.parentElement.board ??= new Board(component.parentElement);
  component.parentElement.board.receive(component);
}
