// SVG pictures side by side. Whatever has a data-pick can be chosen by click or by keyboard.
// The server escapes every name in them.
import { element, enlargement, fullScreenButton } from "./dom.js";
import { Outbox } from "./outbox.js";

const SMALLEST_SCALE = 0.72;

class Picker {
  outbox = new Outbox();

  constructor(parent) {
    this.node = element("div", { className: "fc-panes fc-picker" });
    this.node.onclick = (event) => this.pick(event);
    this.node.onkeydown = (event) => this.onKey(event);
    parent.append(this.node);
    this.resizes = new ResizeObserver(() => this.fit());
  }

  receive(component) {
    const data = (this.data = component.data);
    this.outbox.connect(component);
    const focused = this.node.contains(document.activeElement) && document.activeElement.dataset.pick;
    while (this.node.children.length > data.panes.length) this.node.lastChild.remove();
    data.panes.forEach(({ title, svg }, i) => {
      const pane = this.node.children[i] ?? this.node.appendChild(newPane());
      this.resizes.observe(pane);
      pane.firstChild.firstChild.textContent = title;
      if (pane.svg !== svg) pane.lastChild.innerHTML = pane.svg = svg;
    });
    this.fit();
    const chosen = this.node.querySelector('[aria-pressed="true"]');
    if (chosen && chosen.dataset.pick !== this.chosen) center(chosen);
    this.chosen = chosen?.dataset.pick;
    if (focused && !this.node.contains(document.activeElement)) {
      (this.node.querySelector(`[tabindex][data-pick="${focused}"]`) ?? chosen)?.focus({ preventScroll: true });
    }
  }

  // A tree shrinks to fit while its text can still be read. Past that, it scrolls.
  fit() {
    for (const svg of this.node.querySelectorAll(".fc-pane-body > svg[width]")) {
      const [{ width, height }, body] = [svg.viewBox.baseVal, svg.parentElement];
      const fitting = Math.min((body.offsetWidth - 8) / width, (body.offsetHeight - 8) / height, Math.max(body.offsetHeight / 400, 1.4));
      const scale = Math.max(fitting, SMALLEST_SCALE * enlargement(body));
      Object.assign(svg.style, { width: `${scale * width}px`, height: `${scale * height}px` });
    }
  }

  onKey(event) {
    if (event.target.closest(".fc-zoom")) return;
    if (event.key === "Enter" || event.key === " ") return this.pick(event);
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const all = [...this.node.querySelectorAll("[data-pick][tabindex]")];
    all.at((all.indexOf(event.target) + step) % all.length)?.focus();
  }

  pick(event) {
    const target = event.target.closest("[data-pick]");
    if (!target) return;
    event.preventDefault();
    if (!target.dataset.pick.startsWith("term")) this.outbox.pending = []; // only the last move counts
    this.outbox.send({ what: target.dataset.pick, view: this.data.view });
  }
}

function newPane() {
  const [head, body] = ["fc-pane-head", "fc-pane-body"].map((className) => element("div", { className }));
  const frame = element("div", { className: "fc-pane" }, head, body);
  head.append(element("span"), element("span", { className: "fc-zoom" }, fullScreenButton(frame)));
  return frame;
}

function center(target) {
  const body = target.closest(".fc-pane-body");
  const [inner, outer] = [target.getBoundingClientRect(), body.getBoundingClientRect()];
  body.scrollLeft += inner.left + inner.width / 2 - outer.left - outer.width / 2;
  body.scrollTop += inner.top + inner.height / 2 - outer.top - outer.height / 2;
}

export function update(component) {
  component.parentElement.picker ??= new Picker(component.parentElement);
  component.parentElement.picker.receive(component);
}
