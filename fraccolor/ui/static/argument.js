// The second pane of a proof's walk: the tree of its cases, or the tally of a count.
// figures/proof_cases.py makes both. They are laid out here, for the room that the pane has.
import { caseTree } from "./case_tree.js";
import { element, enlargement, svgElement } from "./dom.js";
import { tally } from "./tally.js";

export class Argument {
  constructor(parent) {
    this.node = element("div", { className: "fc-argument", hidden: true });
    parent.append(this.node);
    new ResizeObserver(() => this.draw()).observe(this.node, { box: "border-box" });
  }

  show(argument) {
    if (argument === this.argument) return;
    this.argument = argument;
    this.node.hidden = !argument;
    this.draw();
  }

  draw() {
    const { node, argument } = this;
    if (!argument || !node.offsetWidth) return node.replaceChildren();
    const scale = Math.max(enlargement(node), Math.min(node.offsetWidth / 560, node.offsetHeight / 340));
    const room = { width: (node.offsetWidth - 1) / scale, height: (node.offsetHeight - 1) / scale };
    const { parts, width, height, words, center } = (argument.rows ? tally : caseTree)(argument, room);
    const frame = { viewBox: `0 0 ${width} ${height}`, width: width * scale, height: height * scale };
    node.replaceChildren(svgElement("svg", { ...frame, role: "img", "aria-label": words }, ...parts));
    if (center) node.scrollTo(scale * (center.x - room.width / 2), scale * (center.y - room.height / 2));
  }
}
