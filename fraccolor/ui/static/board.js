// The pictures of a page, with one selection across them, and what a click on them means.
import { element, loadScript } from "./dom.js";
import { freeName, hasEdge, previewed, withPairs } from "./edits.js";
import { Finder } from "./finder.js";
import { Key } from "./key.js";
import { Outbox } from "./outbox.js";
import { Pane } from "./pane.js";
import { onSelection, select, selection } from "./selection.js";
import { Toolbar } from "./toolbar.js";

const FEW_VERTICES = 15;
const outbox = new Outbox();
let epoch; // of the graph that the selection belongs to

class Board {
  outbox = outbox;
  panes = [];
  parsed = [];

  constructor(parent, key) {
    this.node = element("div", { className: "fc-board", tabIndex: -1 });
    this.toolbar = new Toolbar(this.node, this);
    this.paneRow = element("div", { className: "fc-panes" });
    this.hint = element("div", { className: "fc-hint" });
    const foot = element("div", { className: "fc-foot" }, this.hint);
    this.key = new Key(foot);
    const names = () => this.rows().map(([name]) => name);
    this.finder = new Finder(foot, `${key}-names`, names, (name) => this.find(name));
    this.node.append(this.paneRow, foot);
    this.node.onkeydown = (event) => this.onKey(event);
    parent.append(this.node);
    onSelection(this.node, () => this.describe());
  }

  get selected() {
    return selection.name;
  }

  set selected(name) {
    const inClasses = name != null && !["edit", "paint"].includes(this.data.mode);
    select(name, inClasses ? (this.rows().find((row) => row[0] === name)?.[1] ?? null) : null);
  }

  rows() {
    return this.panes.map((pane) => pane.rows).find((rows) => rows.length) ?? [];
  }

  receive(component) {
    const { data } = component;
    const isNew = data.mode !== "still" && (data.epoch !== (epoch ?? data.epoch) || data.mode !== (this.data?.mode ?? "view"));
    this.data = data;
    if (data.mode !== "still") {
      epoch = data.epoch;
      outbox.connect(component);
    }
    if (isNew) {
      this.finder.clear();
      this.selected = null;
    }
    this.parsed = data.panes.map((text, i) => {
      if (text === this.parsed[i]?.text) return this.parsed[i];
      const pane = JSON.parse(text);
      return { text, pane, picture: pane.picture && withPairs(pane.picture) };
    });
    this.node.dataset.mode = data.mode;
    this.node.classList.toggle("fc-wide", data.panes.length === 1 && data.mode !== "still");
    this.refresh();
  }

  refresh() {
    const { mode, epoch, urls, key } = this.data;
    const edits = mode === "still" ? [] : outbox.pending.filter((edit) => edit.epoch === epoch);
    this.panes.forEach(({ frame }, i) => {
      frame.hidden = i >= this.parsed.length;
    });
    this.parsed.forEach(({ pane, picture }, i) => {
      this.panes[i] ??= new Pane(this.paneRow, `${key}-${i}`, this.handlers());
      this.panes[i].show(pane, picture && previewed(picture, edits, pane.complement), mode === "edit", urls);
    });
    // A new coloring can put the selected vertex in another class.
    if (this.selected != null) this.selected = selection.name;
    this.describe();
  }

  describe() {
    const { mode, fills, detail } = this.data;
    const { name, color } = selection;
    const rows = this.rows();
    const size = rows.filter((row) => color != null && row[1] === color).length;
    let words = size ? `${name == null ? "Color" : `${name}: color`} ${color + 1}` : "";
    if (size && name == null) words += `: ${size} ${size === 1 ? "vertex" : "vertices"}`;
    // A proof's pictures have a key, and no coloring for the detail to speak of.
    const marks = this.parsed[0]?.pane.key;
    this.key.show(marks);
    if (name != null && mode === "view" && !marks && detail?.[0] === name) words = detail[1];
    if (this.finder.failed) words = "No vertex has that name.";
    this.toolbar.show(mode, fills);
    this.hint.textContent = words || (mode === "still" ? "" : this.toolbar.hint);
    this.hint.hidden = Boolean(marks) && !words;
    this.hint.classList.toggle("fc-detail", Boolean(words));
    this.finder.input.hidden = mode !== "view" && rows.length <= FEW_VERTICES;
  }

  handlers() {
    return {
      move: (name, { x, y }) => this.send({ kind: "move", name, x: Math.round(x), y: Math.round(y) }),
      switch: (name, choice) => this.send({ kind: "switch", name, choice }),
      click: (name, point, pane) => this.onClick(name ?? null, point, pane),
    };
  }

  send(edit) {
    if (["undo", "redo", "clear"].includes(edit.kind)) this.selected = null;
    outbox.send({ ...edit, epoch: this.data.epoch });
    this.refresh();
  }

  select(name) {
    this.selected = name;
    if (this.data.mode === "view" && name != null) this.send({ kind: "select", name });
    else this.describe();
  }

  find(name) {
    this.select(name);
    for (const { picture, drawing } of this.panes) if (picture && name != null) drawing.reveal(name);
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
    this.finder.clear();
    if (mode === "edit") this.draw(name, point, pane);
    if (mode === "view" || mode === "still") this.select(name === this.selected ? null : name);
    if (mode === "paint" && name != null) {
      this.send({ kind: "paint", name, color, fill: fills[color] ?? "#dfe4ec" });
    }
  }

  // In the complement, a new vertex starts alone there, and a new line removes an edge.
  draw(name, point, { picture, pane }) {
    const [first, { tool }] = [this.selected, this.toolbar];
    if (name != null && first == null) return this.select(name);
    this.selected = null;
    if (name == null && tool === "draw" && !picture.art) {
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
  component.parentElement.board ??= new Board(component.parentElement, component.data.key);
  component.parentElement.board.receive(component);
}
