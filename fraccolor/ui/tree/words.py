"""What the Tree page says of nodes, cuts and moves."""

from collections.abc import Iterable, Sequence
from typing import Any

from fraccolor.formulations.cuts.own import OWN
from fraccolor.names import isolated
from fraccolor.solving.bounds import round_up, shown_bound
from fraccolor.solving.pair_search.position import INDEPENDENT_SET, Branch, Offer, Position
from fraccolor.solving.pair_search.tree import Outcome, Tree
from fraccolor.solving.sentences import capitalized
from fraccolor.wording import counted, listed

_MOST_NAMED = 14
_MOST_TERMS = 7


def branchings(tree: Tree, node: int, names: Sequence[str]) -> str:
    rules = [
        f"{isolated(names[u])} {'=' if same else '≠'} {isolated(names[v])}"
        for u, v, same in tree.rules(node)
    ]
    if len(rules) > _MOST_NAMED:
        rules = [f"{len(rules) - _MOST_NAMED:,} earlier branchings", *rules[-_MOST_NAMED:]]
    return f"Here {listed(rules)}." if rules else "This is the root."


def outcome(
    tree: Tree, node: int, colors: int | None, names: Sequence[str], clique: Sequence[int]
) -> str:
    bound, left_out, *_, kind = tree.rows[node].item()
    value, needed = shown_bound(bound), round_up(bound)
    rounds = f"Its bound of {value}" + f" rounds up to {needed}, which" * (value != str(needed))
    is_named = 0 < len(clique) <= _MOST_NAMED
    members = listed([isolated(names[v]) for v in clique]) if is_named else f"{needed} vertices"
    sentences = {
        Outcome.OPEN: f"It is open, with a bound of {value}.",
        Outcome.BRANCHED: f"It was branched on, from a bound of {value}.",
        Outcome.BOUND: f"{rounds} cannot beat the best coloring's {colors}, so it is closed.",
        Outcome.CLIQUE: f"It is closed: {members} must all differ, and a clique of {needed} "
        f"cannot beat {colors} colors.",
        Outcome.INFEASIBLE: "It is closed: its rules contradict each other or an edge.",
        Outcome.COLORING: f"Its x is whole, so it is a coloring with {needed} colors.",
    }
    counted_only = f" The {left_out:,} nodes below it were only counted." * bool(left_out)
    return sentences[Outcome(kind)] + counted_only


def last_move(position: Position, names: Sequence[str]) -> str:
    move, rows = position.moves[-1], position.tree.rows
    before = shown_bound(position.bound_before)
    if isinstance(move, Branch):
        joined, parted = (_child(row) for row in rows[-2:])
        did = f"branched on {isolated(names[move.u])} and {isolated(names[move.v])}"
        result = f"From {before}, sharing a color gives {joined}, and differing gives {parted}."
    else:
        did, after = f"added {counted(len(move.keys), f'{move.family} cut')}", rows[move.node]
        did = "added your own cut" if move.family == OWN else did
        moved = f"moved from {before} to {_child(after)}"
        stayed = f"stayed at {before}: another x is as good"
        result = f"The bound {stayed if _child(after) == before else moved}."
    also = f" That coloring closed {counted(position.also_closed, 'other node')}."
    who = f"The solver {did}. {position.why}" if position.why else f"{capitalized(did)}."
    return f"{who} {result}{also * bool(position.also_closed)}"


def _child(row: Any) -> str:
    bound = shown_bound(row["bound"])
    return {
        Outcome.INFEASIBLE: "no solution",
        Outcome.COLORING: f"a coloring with {bound} colors",
        Outcome.BOUND: f"{bound} (closed)",
        Outcome.CLIQUE: f"{bound} (closed)",
    }.get(row["outcome"], bound)


def offer_words(offer: Offer, names: Sequence[str]) -> str:
    center, *others = (isolated(names[v]) for v in offer.vertices)
    everyone, most = listed([center, *others]), counted(int(offer.at_most), "classmate")
    return {
        INDEPENDENT_SET: f"v is {center}, which can have at most {most}.",
        "star": f"v is {center}, and S is {listed(others)}.",
        "clique": f"S is {everyone}.",
        "pair-size": f"v is {center}. So large a class has room for {listed(others) or 'none'}.",
    }.get(offer.family, f"It is about {everyone}.")


def offer_latex(offer: Offer, objective: float) -> str:
    """The row, and then this node's numbers in it. No name enters the formula."""
    added, taken = _sum(offer.added.values()), _sum(offer.taken.values())
    taken = f"({taken})" if "+" in taken else taken
    left, size = offer.at_most + offer.excess, len(offer.vertices)
    row, numbers = {
        INDEPENDENT_SET: (
            r"\sum_u x_{uv} \le |I_v| - 1",
            f"{added} = {left:.3g} > {offer.at_most:g}",
        ),
        "star": (
            r"\sum_{u \in S} x_{uv} - \sum_{u < w \in S} x_{uw} \le 1",
            f"{added} - {taken} = {left:.3g} > 1",
        ),
        "clique": (
            r"\sum_v f_v + \sum_{u < w \in S} x_{uw} \ge |S|",
            f"{objective:.3g} + {taken} = {size - offer.excess:.3g} < {size}",
        ),
        "pair-size": (
            rf"d_v \text{{, if past {offer.key[-1]},}} \le "
            rf"\sum_{{|I_{{uv}}| \ge {offer.key[-1] + 2}}} x_{{uv}}",
            f"{offer.excess + sum(offer.taken.values()):.3g} > {taken}",
        ),
    }.get(offer.family, (rf"\text{{left side}} \le {offer.at_most:g}", f"{left:.3g}"))
    return rf"\textstyle {row}, \qquad \text{{but here}} \quad {numbers}"


def _sum(values: Iterable[float]) -> str:
    terms = [value for value in values if value > 0.005]
    if len(terms) > _MOST_TERMS:
        return f"{sum(terms):.3g}"
    return " + ".join(f"{value:.2g}" for value in terms) or "0"
