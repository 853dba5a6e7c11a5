"""The Tree page while a student makes the moves."""

from typing import Any

import streamlit as st

from fraccolor.combinatorics.bitsets import members
from fraccolor.combinatorics.colorings import class_masks, renumbered
from fraccolor.exercises.making import FAMILIES
from fraccolor.figures import node_picture
from fraccolor.formulations.cuts.own import Inequality
from fraccolor.names import in_a_list
from fraccolor.solving.certifying.checking import Claim
from fraccolor.solving.certifying.tasks import certify_position
from fraccolor.solving.pair_search.position import AddCuts, Branch, Offer, Position
from fraccolor.solving.pair_search.tree import Outcome
from fraccolor.solving.tasks.playing import let_the_solver_play
from fraccolor.solving.workers.job import Job
from fraccolor.ui import components
from fraccolor.ui.controls import bound
from fraccolor.ui.text import rules, say
from fraccolor.ui.tree import own_cut, pictures, words
from fraccolor.ui.tree.state import TreeState
from fraccolor.wording import counted

_SHOWN_NODES = 21
_MOST_OFFERS = 5
_RIVAL_SECONDS = 20


def by_hand(state: TreeState, position: Position) -> None:
    names, node = state.session.work.problem.ruled.labels, state.node
    is_open = node in position.tree.open_nodes and not state.running
    offers = _offers(state, position) if is_open else []
    offer = offers[state.offer] if state.offer is not None and state.offer < len(offers) else None
    with st.container():
        say(_sentence(state, position, len(names)), "status")
        _buttons(state, position, is_open)
        rules(state.session.work.problem.without_loads, state.session.notice)
        if state.session.work.problem.limits.capacity:
            say("This tree leaves your capacity out, so Solve may need more colors.", "notice")
        if not position.moves and not position.tree.open_nodes:
            with st.container(horizontal=True, vertical_alignment="center"):
                say(
                    "The root's bound already meets the best coloring, so nothing is left to do.",
                    "insight",
                )
                st.button("Try an exercise", type="primary", on_click=state.new_exercise, args=(1,))
        if trouble := state.session.message or state.trouble:
            say(trouble, "error")

    def take(kind: str, numbers: list[int]) -> None:
        if kind == "node" and numbers[0] < len(position.facts):
            state.choose(numbers[0])
        elif kind == "pair":
            state.move(Branch(node, *numbers))
        elif kind == "term":
            state.pick_for_the_cut(*numbers)

    facts, is_coloring = (
        position.facts[node],
        position.tree.rows[node]["outcome"] == Outcome.COLORING,
    )
    classes = _classes(facts.x, len(names)) if is_coloring else None
    thing = "line" if node_picture.is_crowded(facts.x) else "fraction"
    title = "This node's x on the complement" + f". Click a {thing}" * is_open
    title = "In red, the vertices that must all differ here" if facts.clique else title
    panes = pictures.tree_pane(position.tree, names, node, _SHOWN_NODES)
    if own := state.own if is_open else None:
        panes |= own_cut.pane(state, own, position)
    else:
        panes[title] = node_picture.svg(names, facts.x, is_open, offer, facts.clique, classes)
    components.picker(panes, f"{id(position)}-{node}", take)
    with st.container(key="tree-panel"):
        if own:
            own_cut.panel(state, own, position)
        elif state.offer is not None and is_open:
            _cut_list(state, position, offers, offer)
        else:
            _story(state, position, thing)


def _sentence(state: TreeState, position: Position, vertices: int) -> str:
    apart_from = " without the capacity" if state.session.work.problem.limits.capacity else ""
    if open_nodes := len(position.tree.open_nodes):
        waiting = f"{counted(open_nodes, 'node is', 'nodes are')} open."
        if position.colors is None:
            waiting = f"No coloring is known yet. {waiting}"
        span = f"Between {position.lower_bound} and {position.colors or vertices} colors"
        return f"{span}{apart_from}. {waiting}"
    proved = f"Optimal{apart_from}: {counted(position.colors or 0, 'color')}."
    if not position.moves:
        return f"{proved} The root's LP proves it alone."
    solvers, made = position.solvers, len(position.moves)
    if solvers and len(solvers) == made:
        return f"{proved} The solver made every move, in {_effort(position)}."
    yours = f"You took {_effort(position)}"
    if solvers is None:
        yours = f"This proof takes {_effort(position)}"
    elif solvers:
        yours = f"You made {made - len(solvers)} of {made} moves, in {_effort(position)}"
    # What is on now, and whatever the proof had, so that no switch can weaken the rival.
    families = tuple(f for f in FAMILIES if f in {*state.families, *position.families_used})
    rival = state.session.task(
        let_the_solver_play, position.warm_start, families, None,
        seconds=_RIVAL_SECONDS, with_rules=True,
    ).now  # fmt: skip
    theirs = "is still at work" if rival.running else "did not finish"
    if rival.ending == "done":
        theirs = f"takes {_effort(rival.answer)}"
    return f"{proved} {yours}. The solver {theirs}."


def _effort(position: Position) -> str:
    return f"{counted(position.tree.node_count, 'node')} and {counted(position.cut_count, 'cut')}"


def _buttons(state: TreeState, position: Position, is_open: bool) -> None:
    def toggle_the_list() -> None:
        state.offer, state.own = 0 if state.offer is None else None, None

    def certificate() -> bytes:
        job = Job(
            certify_position, Claim.of(problem.without_loads), position, owner=state.session.owner
        )
        return job.start().outcome().certificate

    problem = state.session.work.problem
    names, idle = problem.ruled.labels, not state.running
    going = idle and position.next_node is not None and not state.session.work.is_an_exercise
    with st.container(horizontal=True, gap="xsmall"):
        kind: Any = "secondary" if state.offer is None else "primary"
        st.button(
            "Add a cut", type=kind, shortcut="A", disabled=not is_open, on_click=toggle_the_list
        )
        st.button("Solver's move", shortcut="M", disabled=not going, on_click=state.solvers_move)
        if idle:
            st.button("Finish", shortcut="F", disabled=not going, on_click=state.finish)
        else:
            st.button("Stop", on_click=state.stop)
        st.button("Undo", shortcut="U", disabled=not (idle and state.can_undo), on_click=state.undo)
        st.button("Start over", disabled=not (idle and position.moves), on_click=state.start_over)
        pictures.downloads(position.tree, names, None if position.tree.open_nodes else certificate)


def _offers(state: TreeState, position: Position) -> list[Offer]:
    """The most broken row of each family that is on, and then the second of each."""
    offers = position.facts[state.node].offers
    own = [[offer for offer in offers if offer.family == family] for family in state.families]
    return [some[i] for i in range(3) for some in own if i < len(some)][:_MOST_OFFERS]


def _cut_list(
    state: TreeState, position: Position, offers: list[Offer], offer: Offer | None
) -> None:
    build: Any = {"on_click": setattr, "args": (state, "own", Inequality({}, 1))}
    with st.container(horizontal=True, vertical_alignment="center"):
        if not offers:
            say("This x breaks no row of the cuts that are on. Branch, or build a cut.", "insight")
            st.button("Your own cut", shortcut="O", **build)
            return
        bound(
            st.segmented_control,
            "Broken rows",
            offers.index(offer) if offer else None,
            lambda i: setattr(state, "offer", i),
            options=range(len(offers)),
            format_func=lambda i: f"{i + 1} · {offers[i].family.capitalize()}",
            required=offer is not None,
            label_visibility="collapsed",
        )
        if offer:
            move = AddCuts(state.node, offer.family, (offer.key,))
            st.button("Add this cut", type="primary", on_click=state.move, args=(move,))
        st.button("Your own cut", shortcut="O", **build)
    if offer:
        say(words.offer_words(offer, state.session.work.problem.ruled.labels), "insight")
        st.latex(words.offer_latex(offer, position.tree.rows[state.node]["bound"]))


def _story(state: TreeState, position: Position, thing: str) -> None:
    names, node, tree = state.session.work.problem.ruled.labels, state.node, position.tree
    if state.shows_move:
        say(words.last_move(position, names), "insight")
    elif not position.moves and position.next_node is not None:
        say(f"Click a {thing} on the right, to ask whether that pair shares a color.", "insight")
    outcome = words.outcome(tree, node, position.colors, names, position.facts[node].clique)
    say(f"{words.branchings(tree, node, names)} {outcome}", "lead")
    if position.coloring:
        classes = map(members, filter(None, class_masks(position.coloring)))
        listed = (in_a_list(names[v] for v in each) for each in classes)
        say(f"Best coloring: {' | '.join(listed)}")


def _classes(x: dict[tuple[int, int], float], n: int) -> list[int]:
    return renumbered(
        [min([v, *(u for u in range(v) if x.get((u, v), 0) > 0.5)]) for v in range(n)]
    )
