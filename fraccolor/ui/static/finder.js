// The box that finds a vertex by its name, or by a part of it.
import { element } from "./dom.js";

const MOST_SUGGESTIONS = 30;
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export class Finder {
  constructor(parent, id, names, onFound) {
    Object.assign(this, { names, onFound });
    this.suggestions = element("datalist", { id });
    this.input = element("input", { type: "search", placeholder: "Find a vertex", ariaLabel: "Find a vertex" });
    this.input.setAttribute("list", id);
    this.input.oninput = () => this.search();
    this.input.onkeydown = (event) => event.stopPropagation();
    parent.append(this.input, this.suggestions);
  }

  // The very name comes first, then those that begin with the text, then those that hold it.
  search() {
    const typed = this.input.value.trim();
    const wanted = folded(typed);
    const rank = (name) => (name === typed ? 0 : folded(name) === wanted ? 1 : folded(name).startsWith(wanted) ? 2 : 3);
    const matches = typed ? this.names().filter((name) => folded(name).includes(wanted)) : [];
    matches.sort((a, b) => rank(a) - rank(b));
    this.suggestions.replaceChildren(...matches.slice(0, MOST_SUGGESTIONS).map((value) => element("option", { value })));
    this.failed = Boolean(typed) && !matches.length;
    this.onFound(matches[0] ?? null);
  }

  clear() {
    this.input.value = "";
    this.failed = false;
  }
}
