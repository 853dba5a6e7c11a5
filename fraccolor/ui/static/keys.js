// The arrow keys, and the page keys that a presenter's remote sends. ui/presenting.py is the other half.
import { Outbox } from "./outbox.js";

const STEPS = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
const HAVE_THEIR_OWN = 'input:not([type="checkbox"]), textarea, [role="slider"], [role="tab"], [role="grid"]';
const outbox = new Outbox();

function onKey(event) {
  const { parentElement, data } = outbox.component;
  const by = STEPS[event.key];
  const listening = parentElement.isConnected && (data.on || document.fullscreenElement);
  if (!by || !listening || event.altKey || event.metaKey || event.target.closest(HAVE_THEIR_OWN)) return;
  event.preventDefault();
  event.stopPropagation();
  outbox.send({ by });
}

export function update(component) {
  if (outbox.component?.parentElement !== component.parentElement) outbox.pending = [];
  outbox.connect(component);
  document.addEventListener("keydown", onKey, true);
}
