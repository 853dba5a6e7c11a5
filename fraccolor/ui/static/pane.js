// One frame of a board: a drawing, a matrix, or a sentence in place of either.
import { Argument } from "./argument.js";
import { Chart } from "./chart.js";
import { button, element, fullScreenButton } from "./dom.js";
import { Drawing } from "./drawing.js";

// What follows a title's colon is a part of its own, which style.css drops where it has no room.
function titleWords(title) {
  const parts = title.split(/(?=: )/).map((part) => element("span", {}, part));
  return element("span", { className: "fc-pane-words", title }, ...parts);
}

export class Pane {
  constructor(parent, key, handlers) {
    Object.assign(this, { key, handlers });
    this.title = element("span", { className: "fc-pane-title" });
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
    this.argument = new Argument(body);
    frame.append(element("div", { className: "fc-pane-head" }, this.title, tools), body);
    parent.append(frame);
    this.frame = frame;
  }

  // Each name with its class.
  get rows() {
    if (this.pane.figure) return this.chart.figure.rows;
    return this.picture?.nodes.map(({ id, group_number }) => [id.slice(2), group_number]) ?? [];
  }

  // The title, or a button for each choice of the pane's switch, or both.
  showHeading() {
    const { title, switch: given } = this.pane;
    const heading = JSON.stringify([title, given?.name, given?.choices]);
    // A button that is replaced loses the focus, and a click that has begun on it.
    if (heading === this.heading) return this.markChoice();
    this.heading = heading;
    this.choices = (given?.choices ?? []).map((choice) => {
      const choose = () => this.handlers.switch(given.name, choice);
      const made = button(choice, `Show the ${choice.toLowerCase()}`, choose);
      return Object.assign(made, { className: "fc-switch" });
    });
    const words = !given || given.with_title ? [titleWords(title)] : [];
    this.title.replaceChildren(...words, ...this.choices);
    this.markChoice();
  }

  // With nothing chosen, the drawing takes lists or cliques by the room that it has.
  markChoice() {
    const chosen = this.pane.switch?.chosen ?? (this.drawing?.picture?.listFont ? "Lists" : "Cliques");
    for (const choice of this.choices) choice.ariaPressed = choice.textContent === chosen;
  }

  show(pane, picture, editable, urls) {
    Object.assign(this, { pane, picture });
    this.showHeading();
    this.message.textContent = pane.message ?? "";
    this.canvas.hidden = this.zoomButtons.hidden = !picture;
    this.matrix.hidden = !pane.figure;
    this.argument.show(pane.argument);
    if (pane.figure) {
      this.chart ??= new Chart(this.matrix, (name) => this.handlers.click(name, null, this));
      this.chart.show(pane.figure, urls);
    }
    if (picture) {
      const click = (name, point) => this.handlers.click(name, point, this);
      const onLayOut = () => this.markChoice();
      this.drawing ??= new Drawing(this.canvas, this.key, { ...this.handlers, click, onLayOut });
      this.drawing.show(picture, pane.view, editable, pane.switch?.chosen);
      const parts = picture.boxes.length ? `${picture.boxes.length} classes` : `${picture.lines[0].pairs.length} edges`;
      this.canvas.ariaLabel = `${pane.title}: ${picture.nodes.length} vertices, ${parts}`;
    }
  }
}
