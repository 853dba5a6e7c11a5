// One frame of a board: a drawing, a matrix, or a sentence in place of either.
import { Chart } from "./chart.js";
import { button, element, fullScreenButton } from "./dom.js";
import { Drawing } from "./drawing.js";

export class Pane {
  constructor(parent, key, handlers) {
    Object.assign(this, { key, handlers });
    this.title = element("span");
    this.zoomButtons = element(
      "span",
      {},
      button("−", "Zoom out", () => this.drawing.zoom(1 / 1.4)),
      button("+", "Zoom in (or Ctrl and the wheel)", () => this.drawing.zoom(1.4)),
      button("Fit", "Fit to view", () => this.drawing.fit()),
    );
    this.canvas = element("div", { className: "fc-canvas", role: "img" });
    this.matrix = element("div", { className: "fc-matrix" });
    this.message = element("p", { className: "fc-message" });
    const frame = element("div", { className: "fc-pane" });
    const tools = element("span", { className: "fc-zoom" }, this.zoomButtons, fullScreenButton(frame));
    const body = element("div", { className: "fc-pane-body" }, this.canvas, this.matrix, this.message);
    frame.append(element("div", { className: "fc-pane-head" }, this.title, tools), body);
    parent.append(frame);
    this.frame = frame;
  }

  // Each name with its class.
  get rows() {
    if (this.pane.figure) return this.chart.figure.rows;
    return this.picture?.nodes.map(({ id, group_number }) => [id.slice(2), group_number]) ?? [];
  }

  switchOf({ title, is_on }) {
    return [title, "Graph"].map((label, i) => {
      const made = button(label, `Show the ${label.toLowerCase()}`, () => this.handlers.switch(!i));
      return Object.assign(made, { className: "fc-switch", ariaPressed: is_on === !i });
    });
  }

  show(pane, picture, editable, urls) {
    Object.assign(this, { pane, picture });
    this.title.replaceChildren(...(pane.switch ? this.switchOf(pane.switch) : [pane.title]));
    this.message.textContent = pane.message ?? "";
    this.canvas.hidden = this.zoomButtons.hidden = !picture;
    this.matrix.hidden = !pane.figure;
    if (pane.figure) {
      this.chart ??= new Chart(this.matrix, (name) => this.handlers.click(name, null, this));
      this.chart.show(pane.figure, urls);
    }
    if (picture) {
      const click = (name, point) => this.handlers.click(name, point, this);
      this.drawing ??= new Drawing(this.canvas, this.key, { ...this.handlers, click });
      this.drawing.show(picture, pane.view, editable);
      this.canvas.ariaLabel = `${pane.title}: ${picture.nodes.length} vertices, ${picture.lines[0].pairs.length} edges`;
    }
  }
}
