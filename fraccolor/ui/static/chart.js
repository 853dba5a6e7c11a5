// A plotly chart that updates in place. st.plotly_chart would remount, and flicker.
import { element, enlargement, fullScreenButton, loadScript, onThemeChange, textColor } from "./dom.js";
import { Playback } from "./playback.js";
import { onSelection, selection } from "./selection.js";

const MARK = { type: "rect", line: { color: "#3b82f6", width: 1.5 }, fillcolor: "rgba(59,130,246,0.2)" };
const LEADING = 4; // a note's box is so many pixels higher than its letters

export class Chart {
  // A matrix has `rows`, each a name and its class. `onRow` hears of a click on one.
  constructor(parent, onRow) {
    this.node = element("div", { className: "fc-chart" });
    this.onRow = onRow;
    this.playback = new Playback(this.node);
    parent.append(this.node);
    onThemeChange(this.node, () => this.draw());
    onSelection(this.node, () => this.figure?.rows && this.draw());
    new ResizeObserver(() => this.draw()).observe(this.node);
  }

  async show(figureText, urls) {
    if (figureText === this.figureText) return;
    Object.assign(this, { figureText, figure: JSON.parse(figureText) });
    // Parsing plotly.js blocks the page for a moment, so the pictures are drawn first.
    if (!window.Plotly) await new Promise((later) => setTimeout(later, 400));
    await loadScript(urls.plotly);
    this.draw();
  }

  draw() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.drawNow());
  }

  async drawNow() {
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!window.Plotly || !this.figureText || !width || !height) return;
    const { data, layout, rows, playback } = JSON.parse(this.figureText);
    const larger = document.fullscreenElement?.contains(this.node) ? 1.7 : enlargement(this.node);
    const font = { color: textColor(this.node), size: 13.5 * larger, family: "Source Sans, sans-serif" };
    for (const trace of data) {
      if (trace.line?.width) trace.line.width *= larger;
      if (trace.textfont?.size) trace.textfont.size *= larger;
    }
    if (rows) layout.shapes.push(...marks(rows));
    layout.margin.t *= larger;
    // A legend that once had to scroll stays out of place at any later size.
    const size = `${width} ${height} ${larger}`;
    if (size !== this.size) Plotly.purge(this.node);
    this.size = size;
    const first = !this.node.on;
    this.playback.prepare(playback);
    await Plotly.react(this.node, data, { ...layout, font, width, height }, { displayModeBar: false });
    if (first) this.listen();
    this.thinOutNotes();
    this.playback.play();
  }

  listen() {
    const nameAt = (place) => this.figure.rows?.[Math.round(place)]?.[0];
    this.node.on("plotly_click", ({ points: [{ y }] }) => this.onRow?.(nameAt(y)));
    this.node.on("plotly_hover", ({ points: [{ x, y }] }) => {
      this.node.title = this.figure.rows ? `${nameAt(y)} and ${nameAt(x)}` : "";
    });
  }

  // A note is moved in from the right edge, and hidden where it would cover one that comes before it.
  thinOutNotes() {
    const shown = [];
    const notes = [...this.node.querySelectorAll(".annotation")].sort((a, b) => a.dataset.index - b.dataset.index);
    for (const note of notes) {
      note.style.translate = "";
      const overhang = note.getBoundingClientRect().right - this.node.getBoundingClientRect().right;
      if (overhang > 0) note.style.translate = `${-overhang}px`;
      const a = note.getBoundingClientRect();
      const covers = shown.some((b) => a.left < b.right && b.left < a.right && a.top + LEADING < b.bottom && b.top + LEADING < a.bottom);
      note.style.visibility = covers ? "hidden" : "";
      if (!covers) shown.push(a);
    }
  }
}

// The selected vertex's row and column, or else those of the selected class.
function marks(rows) {
  const { name, color } = selection;
  const isChosen = (row) => (name != null ? row[0] === name : color != null && row[1] === color);
  const [from, to, end] = [rows.findIndex(isChosen) - 0.5, rows.findLastIndex(isChosen) + 0.5, rows.length - 0.5];
  if (to < 0) return [];
  return [{ ...MARK, x0: -0.5, x1: end, y0: from, y1: to }, { ...MARK, x0: from, x1: to, y0: -0.5, y1: end }];
}

export function update({ parentElement, data }) {
  if (!parentElement.chart) {
    const frame = parentElement.appendChild(element("div", { className: "fc-chart-frame" }));
    parentElement.chart = new Chart(frame);
    frame.append(element("span", { className: "fc-zoom" }, fullScreenButton(frame)));
  }
  parentElement.chart.node.parentElement.style.setProperty("--height", `${data.height}px`);
  parentElement.chart.show(data.figure, data.urls);
}
