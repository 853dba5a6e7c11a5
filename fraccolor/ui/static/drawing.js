// A picture on a canvas. A vis network pans, zooms and drags it, and paint.js paints it.
import { arrangeRegions, hasRegions, paintArt, regionAt } from "./art.js";
import { arrangeCliques } from "./clique_labels.js";
import { paintCliques } from "./clique_paint.js";
import { idOf } from "./edits.js";
import { element, enlargement, onThemeChange } from "./dom.js";
import { bounds, framing, stretchFor } from "./framing.js";
import { arrange, largestFont, measure } from "./labels.js";
import { arrangeList } from "./listing.js";
import { paint } from "./paint.js";
import { placeClasses } from "./partition.js";
import { onSelection, selection } from "./selection.js";

// Views outlive their drawings, one for each size, so that the zoom holds through a page switch.
const views = new Map();
const CLICK_SLOP = 6;
const GLIDE_MILLISECONDS = 700;
const OPTIONS = {
  physics: false,
  layout: { improvedLayout: false },
  nodes: { shape: "dot", size: 1, color: "transparent", borderWidth: 0, chosen: false },
};

export class Drawing {
  constructor(canvas, key, handlers) {
    Object.assign(this, { canvas, key, handlers, nodes: new vis.DataSet() });
    const network = (this.network = new vis.Network(canvas, { nodes: this.nodes }, OPTIONS));
    this.note = canvas.appendChild(element("div", { className: "fc-pane-note" }));
    network.on("afterDrawing", (context) => this.picture && this.paint(context));
    network.on("zoom", () => this.keepView());
    network.on("resize", () => {
      this.viewName = null;
      requestAnimationFrame(() => this.picture && this.layOut());
    });
    network.on("dragStart", ({ nodes }) => (this.dragged = this.editable ? nodes[0] : undefined));
    network.on("dragEnd", () => this.drop());
    onSelection(canvas, () => this.repaint());
    onThemeChange(canvas, () => this.repaint());
    this.listenToThePointer();
  }

  // The view is fitted anew when its name changes. `choice` is that of the pane's switch.
  show(picture, name, editable, choice) {
    editable &&= !picture.art; // a backdrop's vertices stay where their shapes are
    if (this.dragged || (picture === this.given && name === this.name && editable === this.editable && choice === this.choice)) return;
    const before = this.picture && !editable && this.arranged().spots;
    if (editable !== this.editable) this.network.setOptions({ interaction: { dragNodes: editable } });
    Object.assign(this, { given: picture, picture, name, editable, choice });
    this.layOut();
    if (before) this.glideFrom(before);
  }

  layOut() {
    const { given, network, nodes } = this;
    const size = (this.size = { width: this.canvas.clientWidth, height: this.canvas.clientHeight });
    if (!size.width || !size.height) return;
    const picture = (this.picture = given.boxes.length ? this.placeClasses() : this.measure());
    this.note.textContent = picture.note ?? "";
    this.handlers.onLayOut?.();
    const placed = new Map(picture.nodes.map(({ id, ...node }) => [id, { id, ...this.stretched(node) }]));
    const hasMoved = ({ id, x, y }) => network.body.nodes[id]?.x !== x || network.body.nodes[id].y !== y;
    const [gone, changed] = [nodes.getIds().filter((id) => !placed.has(id)), [...placed.values()].filter(hasMoved)];
    if (gone.length) nodes.remove(gone);
    if (changed.length) nodes.update(changed);
    const viewName = JSON.stringify([this.name, picture.listFont, picture.boxes.length && this.choice, this.editable || picture.focus, size]);
    if (viewName !== this.viewName) {
      this.viewName = viewName;
      const kept = views.get(this.slot);
      if (kept?.name === viewName) network.moveTo(kept.view);
      else this.fit(!this.editable && picture.focus);
    }
    this.repaint();
  }

  // A picture whose vertices have their places is only stretched to the pane.
  measure() {
    const { given, size } = this;
    this.stretch = this.editable || (given.art && given.art.kind !== "timeline") ? { x: 1, y: 1 } : stretchFor(bounds(given), size);
    this.measures = hasRegions(given) ? { order: given.nodes, fitting: given.nodes.length > 60 && given.art.kind === "map" ? 0 : Infinity } : measure(given, this.stretch);
    return given;
  }

  // The classes are placed in the pane's own pixels.
  placeClasses() {
    const pane = { ...this.size, enlargement: enlargement(this.canvas) };
    this.stretch = { x: 1, y: 1 };
    this.measures = { order: this.given.nodes };
    return placeClasses(this.given, pane, this.choice);
  }

  // Classes have no places while the pane has no size.
  get isUnplaced() {
    return this.picture.boxes.length > 0 && !this.picture.middle;
  }

  get slot() {
    return JSON.stringify([this.key, this.size]);
  }

  stretched({ x, y }) {
    return { x: x * this.stretch.x, y: y * this.stretch.y };
  }

  // The whole picture, or these vertices if the whole is crowded.
  fit(focus) {
    const pane = { ...this.size, enlargement: enlargement(this.canvas) };
    if (this.picture.boxes.length) {
      this.network.moveTo({ position: this.picture.middle, scale: 1 });
      return this.keepView();
    }
    const view = (part) => framing(part, this.stretch, pane, this.picture);
    const whole = view(bounds(this.picture, this.editable));
    const isCrowded = this.measures.fitting * whole.scale < largestFont(pane);
    const nodes = focus && isCrowded && this.picture.nodes.filter(({ id }) => focus.includes(id));
    const close = nodes?.length && view(bounds({ nodes }));
    this.network.moveTo(close?.scale > whole.scale ? { ...close, scale: Math.min(close.scale * (this.picture.art ? 0.6 : 1), (this.picture.art ? 30 : 4) * whole.scale) } : whole);
    this.keepView();
  }

  zoom(factor) {
    this.network.moveTo({ scale: this.network.getScale() * factor });
    this.keepView();
  }

  reveal(name) {
    const spot = this.arranged().spots.get(idOf(name));
    if (spot && !spot.label) this.network.moveTo({ position: this.stretched(spot.node) });
  }

  keepView() {
    const view = { position: this.network.getViewPosition(), scale: this.network.getScale() };
    views.set(this.slot, { name: this.viewName, view });
  }

  wanted() {
    const has = selection.name != null && this.nodes.get(idOf(selection.name));
    const selected = has ? idOf(selection.name) : null;
    const own = selected ? this.picture.lines[0].pairs.filter((pair) => pair.includes(selected)) : [];
    // In the frames, the class is what matters, and not the lines that leave it.
    const neighbors = new Set(this.picture.boxes.length || hasRegions(this.picture) ? [] : own.flat().filter((id) => id !== selected));
    return { selected, whole: [selected, this.hovered], color: selection.color, neighbors };
  }

  arranged(wanted = this.wanted()) {
    const { network, stretch } = this;
    if (!this.measures || this.isUnplaced) return { spots: new Map() };
    const at = (item) => network.canvasToDOM(item.id && item.id === this.dragged ? network.getPosition(item.id) : this.stretched(item));
    const view = { ...this.size, at, stretch, scale: network.getScale(), enlargement: enlargement(this.canvas) };
    if (this.picture.listFont) return arrangeList(this.picture, view, wanted);
    if (this.picture.cliques) return arrangeCliques(this.picture, view, wanted);
    return { view, ...(hasRegions(this.picture) ? arrangeRegions(this.picture, view, wanted) : arrange(this.picture, this.measures, view, wanted)) };
  }

  repaint() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.network.redraw());
  }

  paint(context) {
    if (this.measures?.order.length !== this.nodes.length || !this.size.width || this.isUnplaced) return;
    const wanted = this.wanted();
    const arranged = this.arranged(wanted);
    const done = this.glide ? Math.min((performance.now() - this.glide.start) / GLIDE_MILLISECONDS, 1) : 1;
    const left = (1 + Math.cos(Math.PI * done)) / 2;
    const shift = (spot) => {
      const from = this.glide?.from.get(spot.node.id) ?? spot;
      return { x: left * (from.x - spot.x), y: left * (from.y - spot.y) };
    };
    const pixels = context.canvas.width / context.canvas.clientWidth;
    context.save();
    context.setTransform(pixels, 0, 0, pixels, 0, 0);
    if (this.picture.art) paintArt(context, this.picture, arranged, wanted, shift);
    if (this.picture.cliques) paintCliques(context, this.picture, arranged, wanted, shift);
    paint(context, this.picture, arranged, wanted, shift);
    context.restore();
    if (done < 1) this.repaint();
    else this.glide = null;
  }

  glideFrom(from) {
    const hasMoved = ([id, { x, y }]) => from.has(id) && Math.hypot(from.get(id).x - x, from.get(id).y - y) > 2;
    const { spots } = this.arranged();
    const same = spots.size === from.size && [...spots.keys()].every((id) => from.has(id));
    const wanted = same && !matchMedia("(prefers-reduced-motion: reduce)").matches && [...spots].some(hasMoved);
    if (wanted) this.glide = { from, start: performance.now() };
    if (!same) this.glide = null;
  }

  drop() {
    const id = this.dragged;
    this.dragged = undefined;
    this.network.unselectAll();
    if (id) this.handlers.move(id.slice(2), this.network.getPosition(id));
    else this.keepView();
  }

  // vis-network merges fast clicks into double clicks, so clicks are read from pointer events.
  listenToThePointer() {
    const listen = (type, listener) => this.canvas.addEventListener(type, listener, { capture: true, passive: true });
    const pointOf = ({ clientX, clientY }) => {
      const { left, top } = this.canvas.getBoundingClientRect();
      return { x: clientX - left, y: clientY - top };
    };
    let down = null;
    listen("pointerdown", (event) => {
      down = event.isPrimary && !event.button ? pointOf(event) : null;
      if (down) this.handOver(this.vertexAt(down), this.network.DOMtoCanvas(down));
    });
    listen("pointerup", (event) => {
      const up = pointOf(event);
      const isClick = down && Math.hypot(up.x - down.x, up.y - down.y) <= CLICK_SLOP;
      down = null;
      if (isClick) this.handlers.click(this.vertexAt(up)?.slice(2), this.network.DOMtoCanvas(up));
    });
    listen("pointermove", (event) => event.buttons || this.hover(this.vertexAt(pointOf(event))));
    listen("pointerleave", () => this.hover(undefined));
    // A plain wheel scrolls the page.
    listen("wheel", (event) => event.ctrlKey || event.metaKey || document.fullscreenElement || event.stopPropagation());
  }

  // The network drags the node whose shape holds the pointer, and knows nothing of the labels.
  handOver(id, { x, y }) {
    if (id) Object.assign(this.network.body.nodes[id].shape, { left: x - 20, top: y - 20, width: 40, height: 40 });
  }

  hover(id) {
    if (id === this.hovered) return;
    this.hovered = id;
    this.canvas.title = id?.slice(2) ?? "";
    this.repaint();
  }

  // By the labels as they are when none is written in full, since those cover their neighbors.
  vertexAt({ x, y }) {
    if (this.measures && hasRegions(this.picture)) return regionAt(this.arranged(), { x, y });
    let [nearest, least] = [undefined, 5];
    for (const [id, spot] of this.arranged({ ...this.wanted(), whole: [] }).spots) {
      for (const box of [spot, spot.label ?? spot]) {
        const distance = Math.hypot(Math.max(Math.abs(box.x - x) - box.w + box.h, 0), box.y - y) - box.h;
        if (distance < least) [nearest, least] = [id, distance];
      }
    }
    return nearest;
  }
}
