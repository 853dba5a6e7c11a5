// The tools above the pictures: for drawing, or for coloring by hand.
import { button, element } from "./dom.js";

const TOOLS = {
  draw: ["Draw", "Click empty space to add a vertex. Click two vertices to add or remove their edge. Drag to move."],
  same: ["Same color", "Click two vertices that must share a color."],
  apart: ["Different colors", "Click two vertices that must not share a color."],
};
const ACTIONS = {
  undo: ["Undo", "Undo (Ctrl+Z)"],
  redo: ["Redo", "Redo (Ctrl+Y)"],
  tidy: ["Tidy", "Lay the graph out afresh"],
  clear: ["Clear", "Start from an empty canvas"],
};

export class Toolbar {
  tool = "draw";
  color = 0;

  constructor(parent, board) {
    this.board = board;
    this.node = element("div", { className: "fc-toolbar" });
    parent.append(this.node);
  }

  get hint() {
    if (this.mode === "paint") return "Pick a color above, then click vertices to give it to them.";
    if (this.mode === "edit") return TOOLS[this.tool][1];
    return "Click a vertex to see its class and its terms.";
  }

  show(mode, fills) {
    const content = JSON.stringify([mode, fills, this.board.data.names]);
    if (content !== this.content) {
      Object.assign(this, { content, mode, fills, buttons: {} });
      if (this.color >= fills.length) this.color = 0;
      const tools = { edit: () => this.drawingTools(), paint: () => this.swatches() };
      this.node.replaceChildren(...(tools[mode]?.() ?? []));
    }
    const { selected, data } = this.board;
    const enabled = { rename: selected != null, delete: selected != null, ...data.enabled };
    if (this.board.outbox.pending.length) enabled.undo = enabled.redo = true;
    for (const [name, node] of Object.entries(this.buttons)) {
      node.disabled = enabled[name] === false;
      node.ariaPressed = name === (mode === "paint" ? String(this.color) : this.tool) || null;
    }
  }

  drawingTools() {
    const { board, buttons } = this;
    for (const [tool, [label, hint]] of Object.entries(TOOLS)) {
      buttons[tool] = button(label, hint, () => {
        this.tool = tool;
        board.select(null);
      });
    }
    buttons.rename = button("Rename", "Rename the selected vertex (F2)", () => this.rename());
    buttons.delete = button("Delete", "Delete the selected vertex (Del)", () => board.deleteSelected());
    for (const [kind, [label, title]] of Object.entries(ACTIONS)) {
      buttons[kind] = button(label, title, () => board.send({ kind }));
    }
    buttons.rename.className = buttons.undo.className = "fc-new-group";
    return Object.values(buttons);
  }

  swatches() {
    const pick = (color) => () => {
      this.color = color;
      this.board.refresh();
    };
    this.fills.forEach((fill, color) => {
      const swatch = (this.buttons[color] = button(this.board.data.names[color] ?? color + 1, `Color ${color + 1}`, pick(color)));
      swatch.className = "fc-swatch";
      swatch.style.background = fill;
    });
    this.buttons.null = button("Erase", "Take a vertex's color away", pick(null));
    return [...Object.values(this.buttons), button("Start over", "Erase every color", () => this.board.send({ kind: "wash" }))];
  }

  rename() {
    const name = this.board.selected;
    if (name == null) return;
    const input = element("input", { value: name, ariaLabel: "New name", maxLength: 200 });
    input.onkeydown = (event) => {
      event.stopPropagation();
      if (event.key === "Escape") input.value = name;
      if (event.key === "Enter" || event.key === "Escape") this.board.node.focus();
    };
    input.onblur = () => {
      input.replaceWith(this.buttons.rename);
      if (input.value !== name) this.board.send({ kind: "rename", name, to: input.value });
      this.board.select(null);
    };
    this.buttons.rename.replaceWith(input);
    input.focus();
    input.select();
  }
}
