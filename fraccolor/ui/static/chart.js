// A plotly chart that updates in place. st.plotly_chart would remount, and flicker.
import { element, loadScript, onThemeChange, textColor } from "./dom.js";

export class Chart {
  constructor(parent, onClick) {
    this.node = element("div", { className: "fc-chart" });
    this.onClick = onClick;
    parent.append(this.node);
    onThemeChange(this.node, () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.node);
  }

  async show(figureText, urls) {
    if (figureText === this.figureText) return;
    this.figureText = figureText;
    // Parsing plotly.js blocks the page for a moment, so the pictures are drawn first.
    if (!window.Plotly) await new Promise((later) => setTimeout(later, 400));
    await loadScript(urls.plotly);
    this.draw();
  }

  draw() {
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!window.Plotly || !this.figureText || !width || !height) return;
    const { data, layout } = JSON.parse(this.figureText);
    const font = { color: textColor(this.node), size: 13, family: "Source Sans, sans-serif" };
    const first = !this.node.on;
    Plotly.react(this.node, data, { ...layout, font, width, height }, { displayModeBar: false });
    if (first && this.onClick) this.node.on("plotly_click", ({ points }) => this.onClick(points[0]));
  }
}

export function update({ parentElement, data }) {
  parentElement.chart ??= new Chart(parentElement);
  parentElement.chart.node.style.height = `${data.height}px`;
  parentElement.chart.show(data.figure, data.urls);
}
