// Uncovers the chart of a short run from left to right, at a pace that a room can follow.
// The page has the whole answer meanwhile, and any click or key shows the whole chart.

const SECONDS_PER_STEP = 0.9;
const MAX_SECONDS = 8;
const ENDS_IT = ["pointerdown", "keydown"];
const played = new Set();

export class Playback {
  // `node` holds a plotly chart. solve.css cuts its lines off at --uncovered.
  constructor(node) {
    this.node = node;
    this.end = this.end.bind(this);
  }

  // Call this before a figure is drawn. `playback` names its run, which is played only once.
  prepare(playback) {
    cancelAnimationFrame(this.frame);
    if (playback?.run !== this.run) this.end();
    if (!playback || played.has(playback.run)) return;
    played.add(playback.run);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    this.run = playback.run;
    this.startedAt = null;
    this.node.style.setProperty("--uncovered", "0px");
    this.node.classList.add("fc-playing");
    for (const type of ENDS_IT) document.addEventListener(type, this.end, true);
  }

  // Call this once the figure is drawn.
  play() {
    cancelAnimationFrame(this.frame);
    if (!this.run) return;
    this.startedAt ??= performance.now();
    const [left, right] = this.node.layout.xaxis.range;
    const lastPlace = this.node.data[0].x.at(-1);
    const seconds = Math.min((lastPlace - left) * SECONDS_PER_STEP, MAX_SECONDS);
    const share = (performance.now() - this.startedAt) / 1000 / seconds;
    if (share >= 1 || !this.node.isConnected) return this.end();

    const place = left + share * (lastPlace - left);
    const width = this.node.querySelector(".nsewdrag").width.baseVal.value;
    this.node.style.setProperty("--uncovered", `${(width * (place - left)) / (right - left)}px`);
    for (const note of this.node.querySelectorAll(".annotation")) {
      note.classList.toggle("fc-reached", this.node.layout.annotations[note.dataset.index].x <= place);
    }
    this.frame = requestAnimationFrame(() => this.play());
  }

  end() {
    this.run = null;
    this.node.classList.remove("fc-playing");
    for (const type of ENDS_IT) document.removeEventListener(type, this.end, true);
  }
}
