// One picture: a vis network updated in place, a matrix, or a sentence in place of either.
import { Chart } from "./chart.js";
import { button, element } from "./dom.js";
import { paintFrames, paintMarks } from "./overlay.js";

export const idOf = (name) => `v:${name}`;
export const edgeId = ({ from, to, mark }) => JSON.stringify([...[from, to].sort(), mark]);

// Views outlive their panes, so that the zoom holds through a page switch.
const views = new Map();
const CLICK_SLOP = 6;

export class Pane {
  constructor(parent, key, handlers) {
    Object.assign(this, { key, handlers });
    this.title = element("span");
    this.zoomButtons = element(
      "span",
      { className: "fc-zoom" },
      button("−", "Zoom out", () => this.zoom(1 / 1.4)),
      button("+", "Zoom in (or Ctrl and the wheel)", () => this.zoom(1.4)),
      button("Fit", "Fit to view", () => this.fit()),
    );
    this.canvas = element("div", { className: "fc-canvas", role: "img" });
    this.matrix = element("div", { className: "fc-matrix" });
    this.message = element("p", { className: "fc-message" });
    const head = element("div", { className: "fc-pane-head" }, this.title, this.zoomButtons);
    const body = element("div", { className: "fc-pane-body" }, this.canvas, this.matrix, this.message);
    parent.append(element("div", { className: "fc-pane" }, head, body));
  }

  show(pane, picture, editable, urls) {
    this.pane = pane;
    this.title.textContent = pane.title;
    this.message.textContent = pane.message ?? "";
    this.canvas.hidden = this.zoomButtons.hidden = !picture;
    this.matrix.hidden = !pane.figure;
    if (pane.figure) {
      const click = ({ y }) => this.handlers.click(this.pane.rows[Math.round(y)], null, this);
      this.chart ??= new Chart(this.matrix, click);
      this.chart.show(pane.figure, urls);
    }
    if (picture && !this.dragging) this.showNetwork(picture, editable);
  }

  showNetwork(picture, editable) {
    if (!this.network) this.createNetwork();
    // vis-network redraws while its items change, and the overlay must wait for all of them.
    const before = this.picture;
    this.picture = null;
    const options = JSON.stringify([picture.options, editable]);
    if (options !== this.options) {
      this.options = options;
      this.network.setOptions({ ...picture.options, interaction: { dragNodes: editable } });
      // Items copy the options when they are made, so all of them are made again.
      this.shown = { nodes: new Map(), edges: new Map() };
      this.edges.clear();
      this.nodes.clear();
    }
    if (picture !== before || !this.shown.nodes.size) {
      this.shown.nodes = synchronize(this.nodes, this.shown.nodes, picture.nodes, (n) => n.id);
      this.shown.edges = synchronize(this.edges, this.shown.edges, picture.edges, edgeId);
      const edges = picture.edges.filter((edge) => edge.mark === undefined).length;
      this.canvas.ariaLabel = `${this.pane.title}: ${picture.nodes.length} vertices, ${edges} edges`;
      requestAnimationFrame(() => this.network.redraw());
    }
    this.picture = picture;
    if (this.viewName !== this.pane.view) this.restoreView();
  }

  createNetwork() {
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    const options = { physics: false, interaction: { selectConnectedEdges: false } };
    const network = (this.network = new vis.Network(this.canvas, this, options));
    network.on("beforeDrawing", (context) => {
      if (this.picture) paintFrames(context, this.picture.boxes, this.selectedClass);
    });
    network.on("afterDrawing", (context) => {
      if (this.picture) paintMarks(context, network, this.picture, this.selected, this.selectedClass);
    });
    network.on("zoom", () => this.keepView());
    network.on("resize", () => requestAnimationFrame(() => this.restoreView()));
    network.on("dragStart", ({ nodes }) => (this.dragging = nodes.length > 0));
    network.on("dragEnd", ({ nodes: [id] }) => {
      this.dragging = false;
      network.unselectAll();
      if (id && this.handlers.editable()) this.handlers.move(id.slice(2), network.getPosition(id));
      else if (!id) this.keepView();
    });
    this.listenForClicks();
    // A plain wheel scrolls the page.
    const wheel = (event) => event.ctrlKey || event.metaKey || event.stopPropagation();
    this.canvas.addEventListener("wheel", wheel, { capture: true, passive: true });
  }

  // vis-network merges fast clicks into double clicks, so clicks are read from pointer events.
  listenForClicks() {
    let down = null;
    this.canvas.addEventListener("pointerdown", (e) => (down = e.isPrimary && !e.button ? e : null));
    this.canvas.addEventListener("pointerup", ({ clientX, clientY }) => {
      if (!down || Math.hypot(clientX - down.clientX, clientY - down.clientY) > CLICK_SLOP) return;
      down = null;
      const { left, top } = this.canvas.getBoundingClientRect();
      const point = this.network.DOMtoCanvas({ x: clientX - left, y: clientY - top });
      this.handlers.click(this.vertexAt(point), point, this);
    });
  }

  vertexAt({ x, y }) {
    const { half_width, radius } = this.picture.size;
    let [nearest, least] = [undefined, 1.3];
    for (const node of this.picture.nodes) {
      const shape = this.network.body.nodes[node.id]?.shape;
      const reach = Math.max((shape?.width ?? 2 * half_width) / 2, radius);
      const distance = Math.hypot((node.x - x) / reach, (node.y - y) / radius);
      if (distance < least) [nearest, least] = [node.id.slice(2), distance];
    }
    return nearest;
  }

  select(name, selectedClass) {
    if (name === this.selected && selectedClass === this.selectedClass) return;
    Object.assign(this, { selected: name, selectedClass });
    this.network?.redraw();
  }

  zoom(factor) {
    this.network.moveTo({ scale: this.network.getScale() * factor });
    this.keepView();
  }

  keepView() {
    const view = { position: this.network.getViewPosition(), scale: this.network.getScale() };
    views.set(this.key, { name: this.pane.view, view });
  }

  restoreView() {
    if (!this.pane.picture || !this.picture) return;
    this.viewName = this.pane.view;
    const kept = views.get(this.key);
    if (kept?.name === this.viewName) this.network.moveTo(kept.view);
    else this.fit();
  }

  fit() {
    const { nodes, room, size } = this.picture;
    const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    if (!width || !height) return;
    const span = (axis, least) => {
      const values = [...nodes.map((node) => node[axis]), -least / 2, least / 2];
      return [Math.min(...values), Math.max(...values)];
    };
    const [[left, right], [top, bottom]] = [span("x", room?.[0] ?? 0), span("y", room?.[1] ?? 0)];
    const margin = room ? 14 : 30;
    const scale = Math.min(
      width / (right - left + 2 * size.half_width + margin),
      height / (bottom - top + 2 * size.radius + margin),
      1.6,
    );
    this.network.moveTo({ position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale });
    views.delete(this.key);
    if (this.handlers.editable()) this.keepView();
  }
}

// Touch only the items that changed: a redraw of thousands is quick, but remaking them is not.
function synchronize(dataSet, before, items, identify) {
  const after = new Map();
  const changed = [];
  for (const item of items) {
    const [id, text] = [identify(item), JSON.stringify(item)];
    if (!after.has(id) && before.get(id) !== text) changed.push({ ...item, id });
    after.set(id, text);
  }
  const isEdge = (item) => item.from !== undefined;
  const gone = [...before.keys()].filter((id) => !after.has(id));
  const remade = changed.filter((item) => isEdge(item) && before.has(item.id));
  if (gone.length || remade.length) dataSet.remove([...gone, ...remade]);
  if (changed.length) dataSet.update(changed);
  return after;
}
