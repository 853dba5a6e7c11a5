"""A step of a proof, drawn on the uncolored graph: what is supposed, and why pairs must differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from fraccolor.figures import palette
from fraccolor.figures.proof_ground import Ground
from fraccolor.figures.scene import HIGHLIGHT, Scene, Stroke, thinned
from fraccolor.proofs.check import Pair
from fraccolor.proofs.steps import Step
from fraccolor.proofs.witnesses import Reason, Witness, pair_count, witnesses

_MAX_WITNESSES = 5000
_MAX_RINGED = 120
_MAX_TIES = 60
_MAX_WEIGHTS = 20
_MAX_SIGNS = 12
_MAX_IN_FULL_VIEW = 150  # in a larger graph, a step's few vertices would be specks
_FAINT = 0.3  # the opacity of plain edges that need no further fading
_NARROWING = ("part", "weights")  # steps that set the other vertices aside, and need no rings
_SUPPOSED_COLOR = "#b45cff"


@dataclass(frozen=True)
class Arc(Stroke):
    """A line that is no edge. It is bowed, so that it cannot be taken for one."""

    is_bowed: bool = True
    is_dotted: bool = False
    sign: str = ""
    casing: str = ""  # a border, by which it shows on a region of its own color


EDGE = replace(HIGHLIGHT, width=3)
TIE = Arc(palette.fill(0), width=6, opacity=1, sign="=", casing="#5b6778")
SUPPOSED_APART = Arc(_SUPPOSED_COLOR, width=3, opacity=1, dashed=True, sign="≠")
RULED_APART = Arc(palette.ALERT, width=3, opacity=1, dashed=True, sign="≠")
TOO_HEAVY = Arc(palette.INCUMBENT, width=3.5, opacity=1, is_dotted=True)
UNDECIDED = Arc(palette.BOUND, width=3, opacity=1, is_dotted=True, sign="?")
_STROKES = {
    Reason.EDGE: (EDGE, "an edge that this step uses"),
    Reason.SUPPOSED: (SUPPOSED_APART, "supposed to differ"),
    Reason.RULE: (RULED_APART, "differ by a rule"),
    Reason.TOO_HEAVY: (TOO_HEAVY, "too heavy to share"),
}
_RINGS = {
    "clique": "must all differ",
    "lrat": "their colors are fixed",
    "join": "the first side",
    "mycielski": "the smaller graph",
    "contradiction": "cannot share a color",
}


@dataclass(frozen=True)
class KeyEntry:
    """One mark of a picture, and what it means."""

    words: str
    mark: str = "none"  # or "line", "ring", "fill" or "faint"
    stroke: Stroke | None = None
    fill: str = palette.BLANK


@dataclass(frozen=True)
class ProofScene:
    """A scene whose colors are groups, with what only a proof's picture has."""

    scene: Scene
    key: Sequence[KeyEntry] = ()
    aside: frozenset[str] = frozenset()  # the vertices that the proof has left behind
    labels: Mapping[str, str] = field(default_factory=dict)  # in place of the scene's


def proof_scene(ground: Ground, step: Step | None) -> ProofScene | None:
    """Draw a step, or with None the claim. Gives None if there is too much to draw."""
    if step is None:
        scene = ground.scene([])
        return ProofScene(scene, labels=ground.color_labels) if scene else None
    is_traced = pair_count(step) <= _MAX_WITNESSES
    found = witnesses(ground.question, step) if is_traced else []
    ringed = _ringed(step, found)
    involved = [*ringed, *(v for witness in found for v in witness.ends)]
    involved += [v for s in step.case.suppositions for v in (s.u, s.v)]
    scene = ground.scene([w for v in involved for w in step.case.group_of(v)])
    if scene is None:
        return None
    sketch = _Sketch(ground, step, scene)
    sketch.fill_groups()
    sketch.draw_ties(ringed)
    sketch.draw_reasons(found)
    sketch.ring(ringed)
    aside = sketch.set_aside()
    if 0 < len(step.weights) <= _MAX_WEIGHTS:
        sketch.key.append(KeyEntry("Each weight follows its vertex's name."))
    if not is_traced:
        sketch.key.append(KeyEntry(f"Its {pair_count(step):,} pairs are too many to draw."))
    scene = sketch.scene
    if len(scene.positions) > _MAX_IN_FULL_VIEW and ringed:
        scene = replace(scene, focus=sketch.names(involved))
    return ProofScene(scene, sketch.key, aside, _labels(ground, step, scene))


def _ringed(step: Step, found: Sequence[Witness]) -> Sequence[int]:
    if step.kind == "contradiction":
        return found[0].ends
    if step.kind in _NARROWING or len(step.vertices) > _MAX_RINGED:
        return ()
    return step.vertices


def _labels(ground: Ground, step: Step, scene: Scene) -> dict[str, str]:
    """Write a vertex's weight, or that it is the apex, after its name."""
    notes: dict[int, str] = {}
    if step.kind == "mycielski":
        notes = {step.others[0]: "apex"}
    elif len(step.weights) <= _MAX_WEIGHTS:
        notes = {v: f"{weight:,}" for v, weight in step.weights.items()}
    labels = {**scene.labels, **ground.color_labels}
    for name in scene.ringed:  # a Sudoku's empty cell has no text of its own
        labels[name] = labels[name] or name
    for v, note in notes.items():
        name = ground.names[v]
        if name in labels:
            labels[name] = f"{labels[name] or name}: {note}"
    return labels


class _Sketch:
    """A step's scene in the making. Whatever adds a mark adds its entry to the key."""

    def __init__(self, ground: Ground, step: Step, scene: Scene) -> None:
        self._ground = ground
        self._step = step
        self.scene = replace(scene, numbered=False)
        self.key: list[KeyEntry] = []
        self._fills: dict[int, int] = {}
        # A vertex that is fixed to a named color has that fill, and needs no line to it.
        self._ruled_ties = [p for p in ground.question.same if max(p) not in ground.color_numbers]
        self._supposed_ties = [(s.u, s.v) for s in step.case.suppositions if s.same]

    def names(self, vertices: Sequence[int]) -> list[str]:
        """Name those of these vertices that are in the picture, each once."""
        names = dict.fromkeys(self._ground.names[v] for v in vertices)
        return [name for name in names if name in self.scene.positions]

    def fill_groups(self) -> None:
        """Give each group one fill: its named color's, or else that of its oldest tie."""
        ground = self._ground
        seeds = dict(ground.color_numbers)
        first_free = max(seeds.values(), default=-1) + 1
        for number, (u, _) in enumerate([*self._ruled_ties, *self._supposed_ties], first_free):
            seeds.setdefault(u, number)
        for v, number in seeds.items():
            if v not in self._fills:
                self._fills.update(dict.fromkeys(self._step.case.group_of(v), number))
        colors = {ground.names[v]: number for v, number in self._fills.items()}
        shown = {name: color for name, color in colors.items() if name in self.scene.positions}
        self.scene = replace(self.scene, colors=shown)
        if ground.color_numbers:
            fill = palette.fill(min(ground.color_numbers.values()))
            self.key.append(KeyEntry("has that named color", "fill", fill=fill))

    def draw_ties(self, ringed: Sequence[int]) -> None:
        """Draw what ties each group: boldly, unless the step closes its case without that group."""
        ruled = self._ruled_ties
        supposed = self._supposed_ties
        ties = supposed if len(ruled) > _MAX_TIES else [*ruled, *supposed]
        used = {self._fills.get(v) for v in ringed}
        for u, v in ties:
            stroke: Stroke = replace(TIE, color=palette.fill(self._fills[u]))
            is_idle = ringed and not self._step.case_count and self._fills[u] not in used
            if is_idle or len(ties) > _MAX_SIGNS:
                stroke = _idle(stroke)
            self._draw([(u, v)], stroke)
        if ruled or supposed:
            words = "supposed to share a color"
            if ruled:
                words = "share a color by a rule" + (", or supposed to" if supposed else "")
            first, _ = [*ruled, *supposed][0]
            stroke = replace(TIE, color=palette.fill(self._fills[first]))
            self.key.append(KeyEntry(words, "line", stroke))

    def draw_reasons(self, found: Sequence[Witness]) -> None:
        """Draw the witnesses boldly, and more thinly whatever else must differ in this case."""
        step = self._step
        in_force = {
            Reason.SUPPOSED: [(s.u, s.v) for s in step.case.suppositions if not s.same],
            Reason.RULE: self._ground.question.apart[:_MAX_TIES],
        }
        for reason, (stroke, words) in _STROKES.items():
            used = sorted({_in_order(w.ends) for w in found if w.reason is reason})
            unused = sorted(set(map(_in_order, in_force.get(reason, ()))) - set(used))
            self._draw(unused, _idle(stroke) if found else replace(stroke, width=2))
            self._draw(used, thinned(stroke, len(used)))
            if used or unused:
                self.key.append(KeyEntry(words, "line", stroke))
        if any(witness.reason is Reason.NAMED_COLORS for witness in found):
            self.key.append(KeyEntry("Named colors always differ."))
        if step.kind == "branch":
            self._draw(list(pairwise(step.vertices)), UNDECIDED)
            self.key.append(KeyEntry("the pair to decide", "line", UNDECIDED))

    def ring(self, vertices: Sequence[int]) -> None:
        """Ring the vertices that the step is about."""
        self.scene = replace(self.scene, ringed=self.names(vertices))
        if vertices and self._step.kind in _RINGS:
            self.key.insert(0, KeyEntry(_RINGS[self._step.kind], "ring"))

    def set_aside(self) -> frozenset[str]:
        """Fade the edges that play no part, and give the vertices that play none any longer."""
        step = self._step
        scope = step.vertices if step.kind in _NARROWING else step.case.scope
        groups = {step.case.group_of(v)[0] for v in scope}
        kept = self.names([w for v in groups for w in step.case.group_of(v)])
        aside = frozenset(self.scene.positions.keys() - kept)
        if aside:
            edges = [(u, v) for u, v in self.scene.edges if u not in aside and v not in aside]
            self.scene = replace(self.scene, edges=edges)
            self.key.append(KeyEntry("set aside", "faint"))
        has_bold_edges = any(not isinstance(stroke, Arc) for *_, stroke in self.scene.marked)
        if has_bold_edges and self.scene.stroke.opacity > _FAINT:
            self.scene = self.scene.faded()
        return aside

    def _draw(self, pairs: Sequence[Pair], stroke: Stroke) -> None:
        if isinstance(stroke, Arc) and len(pairs) > _MAX_SIGNS:
            stroke = replace(stroke, sign="")
        ends = [self.names(pair) for pair in pairs]
        self.scene = self.scene.marking([pair for pair in ends if len(pair) == 2], stroke)


def _idle(stroke: Stroke) -> Stroke:
    """Give the fainter look of a line that holds in a case, but that its step does not use."""
    if isinstance(stroke, Arc):
        stroke = replace(stroke, sign="", casing="")
    return replace(stroke, width=0.6 * stroke.width, opacity=0.5)


def _in_order(pair: Pair) -> Pair:
    return min(pair), max(pair)
