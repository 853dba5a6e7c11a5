"""Check that a certificate colors a graph, and that it proves a lower bound on the colors.

    python check.py GRAPH.col CERTIFICATE [--same U V]... [--apart U V]...
        [--fix V COLOR]... [--bar V COLOR]... [--name COLOR]... [--capacity C [--weighted]]

This file needs only Python, and computes only in integers and fractions. It trusts nothing in the
certificate: it builds every row and clause from the graph, which the caller gives with its rules.

A certificate is text, perhaps gzipped. Each line is a word and whole numbers, all counted from 1:

    fraccolor-certificate 1     the version; a line that starts with # may follow
    coloring 1 2 1 2 3          each vertex's color
    bound 3                     the first goal: this graph needs at least 3 colors
    ...                         steps
    end

Each step takes the newest open goal, and closes it or replaces it by simpler ones. Every `step_`
method below gives one kind of step, and the reason why it is valid.

Each color's name is one more vertex, in alphabetical order, and these are all adjacent. A vertex is
fixed to a color, or barred from it, by a rule on the pair.

A set of vertices is an integer, whose bit v stands for vertex v + 1.

A check always ends. Every loop of the `Checker` pays the `Meter` for each of its passes, and the
meter rejects the certificate once it has been paid too much.
"""

from __future__ import annotations

import argparse
import codecs
import decimal
import gzip
import io
import math
import re
import sys
import time
import zlib
from collections import Counter
from collections.abc import Callable, Iterator, Sequence, Sized
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, filterfalse, pairwise
from operator import itemgetter
from pathlib import Path
from typing import IO, Any, NamedTuple, TypeVar

VERSION = 1
MOST_VERTICES = 20_000
MOST_BYTES = 500_000_000  # unpacked
MOST_LINE_BYTES = 2_000_000
MOST_DEPTH = 500  # and less on a graph so large that this many copies would fill 1 GB
MOST_LIVE_LITERALS = 10_000_000
MOST_WORK = 1_200_000_000  # in passes of a plain loop: a minute or two
MOST_SECONDS = 600  # of the processor's time, should some pass cost far more than it pays
MOST_PRICED_VERTICES = 1000
GZIP = b"\x1f\x8b"
LINE = re.compile(rb"([a-z-]{1,30})((?: -?[0-9]{1,18})*)\r?\n?")
WEIGHT = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
BINARY_DIMACS = re.compile(rb"([0-9]{1,7})\n(?=[cp][ \n])")
Listener = Callable[..., None]
Items = TypeVar("Items", bound=Sized)
Pair = tuple[int, int]


class Rejected(Exception):
    pass


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Rejected(complaint)


class Question(NamedTuple):
    """What the caller asks. Its vertices count from 0."""

    neighbors: Sequence[int]
    same: Sequence[tuple[int, int]] = ()
    apart: Sequence[tuple[int, int]] = ()
    named: int = 0  # so many of the vertices stand for colors' names
    loads: Sequence[Fraction] = ()  # each vertex's weight, if there is a capacity
    capacity: Fraction = Fraction(0)


@dataclass(frozen=True)
class Verdict:
    """True if the certificate was accepted. Then `reason` states the whole claim."""

    accepted: bool
    reason: str
    colors: int | None = None
    lower_bound: int | None = None

    def __bool__(self) -> bool:
        return self.accepted


@dataclass(frozen=True)
class Goal:
    """To show: no coloring has fewer than `need` colors."""

    need: int
    neighbors: list[int]  # for each vertex, those that must differ from it
    tied: list[int]  # and those that must share its color, itself included
    names: list[int]  # the vertex of the question that it stands for
    loads: Sequence[int] = ()  # under a capacity; the first of a tied group carries its whole load
    capacity: int = 0
    depth: int = 0
    in_chain: bool = False  # below a generalized Mycielski step
    is_contradictory: bool = False

    @property
    def set_cost(self) -> int:
        """The work of a pass that makes a set of this goal's vertices."""
        return set_cost(len(self.neighbors))


def set_cost(n: int) -> int:
    """Give the work of a loop's pass that makes a set or two of up to n vertices."""
    return 2 + n // 1500


class Meter:
    """Counts the checker's work, and rejects the certificate when there has been too much."""

    WORK_BETWEEN_POLLS = 100_000

    def __init__(self, poll: Listener) -> None:
        self.poll = poll
        self.work = 0
        self.next_poll = 0
        self.deadline = time.thread_time_ns() + MOST_SECONDS * 10**9

    def spend(self, work: int) -> None:
        """Pay for so much work. Now and then, look at the limits and let the caller stop us."""
        self.work += work
        if self.work >= self.next_poll:
            require(self.work <= MOST_WORK, "it takes more work than the checker's limit")
            require(
                time.thread_time_ns() < self.deadline, "it takes longer than the checker's limit"
            )
            self.next_poll = min(self.work + self.WORK_BETWEEN_POLLS, MOST_WORK + 1)
            self.poll()

    def each(self, items: Items, cost: int = 1) -> Items:
        """Pay in advance for a loop over these items, and give them back."""
        self.spend(4 + cost * len(items))
        return items


class PackedFile:
    """A gzipped file, whose reading is paid for even where it unpacks to nothing."""

    def __init__(self, file: IO[bytes], meter: Meter) -> None:
        self.file = file
        self.meter = meter

    def read(self, size: int) -> bytes:
        data = self.file.read(size)
        self.meter.spend(100 + len(data))
        return data


class Checker:
    """``poll`` is called often, and may raise to stop the check. ``watch`` hears of each step that
    held: its kind, its goal, its numbers and how many further lines it had."""

    def __init__(self, poll: Listener = lambda: None, watch: Listener = lambda *_: None) -> None:
        self.watch = watch
        self.meter = Meter(poll)
        self.spend = self.meter.spend
        self.each = self.meter.each
        self.line_number = 0
        self.size = 0
        self.word = "start"
        self.trusted = ""

    def verdict(self, question: Question, certificate: Any) -> Verdict:
        """The certificate is an open binary file."""
        self.file: Any = io.BufferedReader(certificate)
        if self.file.peek(2).startswith(GZIP):
            packed: Any = PackedFile(self.file, self.meter)
            self.file = gzip.GzipFile(fileobj=packed, mode="rb")
        try:
            return self.check(question)
        except Rejected as rejection:
            why = str(rejection)
        except (ValueError, LookupError):
            why = "it lacks a number, has one too many, or names a clause that is not there"
        except (OSError, EOFError, zlib.error):
            why = "the packed file is damaged or cut short"
        return Verdict(False, f"Line {self.line_number:,} ({self.word}) fails: {why}.")

    def check(self, question: Question) -> Verdict:
        n = len(question.neighbors)
        (version,) = self.read("fraccolor-certificate")
        require(version == VERSION, f"it is of version {version}, and this checker of {VERSION}")
        goal = Goal(0, list(question.neighbors), self.singletons(n), list(range(n)))
        colors = self.check_coloring(question, self.read("coloring"))
        if question.loads:
            goal = self.with_capacity(goal, question.loads, question.capacity)
        for rules, same in ((question.same, True), (question.apart, False)):
            for u, v in self.each(rules):
                goal = self.with_rule(goal, u, v, same)
        (bound,) = self.read("bound")
        require(0 <= bound <= colors, f"its own coloring has {colors} colors")
        goals = [replace(goal, need=bound)]
        while goals:
            self.spend(100)
            goals += reversed(self.take_a_step(goals.pop()))
        self.read("end")
        require(not self.file.read(1), "there is more after its end")
        amount = f"exactly {colors}" if bound == colors else f"from {bound} to {colors}"
        claim = f"The fewest colors for this graph of {described(question)}: {amount}."
        return Verdict(True, claim + self.trusted, colors, bound)

    def check_coloring(self, question: Question, color: list[int]) -> int:
        n = len(question.neighbors)
        counts = f"it is for {len(color):,} vertices and named colors, and the question has {n:,}"
        require(len(color) == n, counts)
        classes: Counter[int] = Counter()
        for v, own in enumerate(self.each(color, set_cost(len(color)))):
            require(
                not question.neighbors[v] & classes[own], f"vertex {v + 1} has a neighbor's color"
            )
            classes[own] |= 1 << v
        for u, v in self.each(question.same):
            require(color[u] == color[v], 'it breaks a "same" rule')
        for u, v in self.each(question.apart):
            require(color[u] != color[v], 'it breaks an "apart" rule')
        loads: dict[int, Fraction] = {}
        for v, load in enumerate(self.each(question.loads, 30)):
            loads[color[v]] = loads.get(color[v], 0) + load
            require(loads[color[v]] <= question.capacity, "a class is too heavy")
        return len(classes)

    def with_capacity(self, goal: Goal, weights: Sequence[Fraction], capacity: Fraction) -> Goal:
        """Give the goal its loads, in whole units, and join each pair that is too heavy together.

        The unit divides every weight, and so every class's load. So the capacity is rounded down.
        """
        scale = math.lcm(*(weight.denominator for weight in self.each(weights)))
        scaled = [int(weight * scale) for weight in self.each(weights, 20)]
        unit = math.gcd(*scaled) or 1
        loads = [weight // unit for weight in self.each(scaled)]
        room = capacity * scale // unit
        neighbors = list(goal.neighbors)
        rising = sorted(goal.names, key=loads.__getitem__)
        too_heavy = 0  # beside v, and so beside each later vertex too
        for v in self.each(list(rising), goal.set_cost):
            while rising and loads[v] + loads[rising[-1]] > room:
                self.spend(goal.set_cost)
                too_heavy |= 1 << rising.pop()
            neighbors[v] |= too_heavy & ~(1 << v)
        return replace(goal, neighbors=neighbors, loads=loads, capacity=room)

    def with_rule(self, goal: Goal, u: int, v: int, same: bool) -> Goal:
        """Tie two vertices, or join them. Tied vertices get the same neighbors, so that a step may
        treat them as one. Under a capacity, they also get the vertices too heavy to join them."""
        self.spend(50 + len(goal.neighbors) // 4)
        if (goal.neighbors[u] if same else goal.tied[u]) >> v & 1:
            return replace(goal, is_contradictory=True)
        neighbors = list(goal.neighbors)
        tied = list(goal.tied)
        loads = list(goal.loads)
        group = tied[u] | tied[v] if same else tied[u]
        others = neighbors[u] | neighbors[v] if same else tied[v]
        if same and loads:
            load = 0
            for w in self.members(group):
                load += loads[w]
                loads[w] = 0
            too_heavy = [w for w, own in enumerate(self.each(loads)) if load + own > goal.capacity]
            for w in self.each(too_heavy, goal.set_cost):
                others |= 1 << w
            loads[self.members(group)[0]] = load
            if load > goal.capacity:
                goal = replace(goal, is_contradictory=True)
        others &= ~group  # no vertex is its own neighbor, even where the case has no coloring
        for w in self.members(group, goal.set_cost):
            neighbors[w] |= others
            tied[w] = group
        for w in self.members(others, goal.set_cost):
            neighbors[w] |= group
        return replace(goal, neighbors=neighbors, tied=tied, loads=loads)

    def take_a_step(self, goal: Goal) -> list[Goal]:
        numbers = self.read(*STEPS)
        n, kind, line_number = len(goal.neighbors), self.word, self.line_number
        require(goal.depth < min(MOST_DEPTH, 8 * 10**9 // (n * n + 1)), "it is nested too deeply")
        in_order = not goal.in_chain or kind in ("clique", "part", "mycielski")
        require(in_order, "a chain of generalized Mycielski steps must start from a clique")
        goals = STEPS[kind](self, replace(goal, depth=goal.depth + 1), numbers)
        self.watch(kind, goal, numbers, self.line_number - line_number)
        return goals

    def step_clique(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """clique V...: vertices that must all differ take a color each."""
        clique = self.vertices(goal, numbers)
        require(self.is_clique(goal, clique), "two of its vertices may share a color")
        require(len(clique) >= goal.need, f"it has fewer than {goal.need} vertices")
        return []

    def step_total(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """total: fewer classes than this cannot carry all the weight."""
        is_too_much = sum(self.each(goal.loads)) > (goal.need - 1) * goal.capacity
        require(goal.loads and is_too_much, "the total weight fits")
        return []

    def step_branch(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """branch U V: in any coloring they share a color, or they do not. Each case is a goal."""
        u, v = self.vertices(goal, numbers)
        return [self.with_rule(goal, u, v, same=True), self.with_rule(goal, u, v, same=False)]

    def step_contradiction(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """contradiction: a case ties vertices that must differ, or that are too heavy together."""
        require(goal.is_contradictory, "this case does not contradict itself")
        return []

    def step_part(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """part V...: a coloring of the graph colors each part. The V are the next goal's 1, 2..."""
        part = self.vertices(goal, numbers)
        return [self.part_of(goal, goal.need, part)]

    def step_join(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """join K V... 0 W...: if each V is adjacent to each W, they share no color. So it is enough
        that the V need K colors, and the W the rest."""
        first, second = self.two_lists(goal, numbers[1:])
        everyone = (1 << len(second)) - 1
        is_join = all(row == everyone for row in self.each(self.between(goal, first, second)))
        require(is_join, "an edge between its two sides is missing")
        require(0 <= numbers[0] <= goal.need, "it shares out other colors than there are")
        share = numbers[0]
        return [self.part_of(goal, share, first), self.part_of(goal, goal.need - share, second)]

    def step_mycielski(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """mycielski R APEX V...: the V are R copies of the vertices of a graph H, copy after copy.

        H has the edge ij if the first copy does, and each copy of i is adjacent to the next of j,
        and each of j to the next of i. With the apex adjacent to the last copy, Mycielski's graph
        M_R(H) maps into ours, edges to edges. For R = 2, that needs one color more than H: where a
        vertex has the apex's color, give it its copy's, and H does without that color. For larger
        R, the same holds by Stiebitz's theorem, if H is itself such a graph or a clique.
        """
        count, (apex,), rest = numbers[0], self.vertices(goal, numbers[1:2]), numbers[2:]
        require(count > 0 and rest and len(rest) % count == 0, "its copies differ in size")
        size = len(rest) // count
        starts = range(0, len(rest), size)
        copies = [self.vertices(goal, rest[i : i + size]) for i in self.each(starts)]
        for v in self.each(copies[-1], goal.set_cost):
            require(goal.neighbors[apex] >> v & 1, "its apex lacks an edge")
        rows = self.between(goal, copies[0], copies[0])
        for one, other in pairwise(self.each(copies, 60)):
            there, back = self.between(goal, one, other), self.between(goal, other, one)
            rows = [a & b & c for a, b, c in zip(self.each(rows), there, back, strict=True)]
        if count > 2:
            self.trusted = " Taken on trust: Stiebitz's theorem on generalized Mycielski graphs."
            goal = replace(goal, in_chain=True)
        return [self.smaller(replace(goal, loads=()), goal.need - 1, copies[0], rows)]

    def step_weights(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """weights V W V W...: if no class can weigh more than L, a total T takes T / L colors.
        Under a capacity, only the classes that fit count."""
        vertices, weights = self.vertices(goal, numbers[::2]), numbers[1::2]
        require(len(vertices) == len(weights) and min(weights) > 0, "a weight is not positive")
        limit = (sum(weights) - 1) // max(goal.need - 1, 1)
        part = self.part_of(goal, 0, vertices)
        everyone = (1 << len(vertices)) - 1
        is_too_much = self.outweighs(
            part.neighbors, weights, everyone, limit, part.loads, part.capacity
        )
        require(not is_too_much, "one class can weigh too much")
        return []

    def step_prices(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """prices S, then rows of the pair model with a price each, then `add`.

        In a coloring, x_uv is 1 for classmates, v has d_v of them, and the colors number the sum of
        the f_v = 1 / (1 + d_v). A row says left <= right, so adding price * (left - right) to S
        times that sum cannot raise it. The result has one term for each x and each d, and so it is
        at least the sum of the least values that those terms can take.
        """
        (scale,) = numbers
        require(scale > 0, "its scale is not positive")
        n, neighbors = len(goal.neighbors), goal.neighbors
        require(n <= MOST_PRICED_VERTICES, "its graph is too large for prices")
        others = [(1 << n) - 1 ^ 1 << v ^ neighbors[v] for v in self.each(range(n), 3)]
        most = [self.largest_set(neighbors, among) for among in self.each(others)]  # |I_v| - 1
        on_f, total = scale, Fraction(0)
        on_x: Counter[tuple[int, int]] = Counter()
        on_d = [[0] * (d + 1) for d in self.each(most, 5)]  # for each value of d_v
        for price, *key in self.read_until("add", *ROWS):
            require(price >= 0, "a price is negative")
            if self.word == "own":
                for pair, coefficient in self.each(self.own_row(goal, key), 4):
                    on_x[pair] += coefficient * price
                total -= price * key[0]
                continue
            past = key.pop() if self.word == "pair-size" else 0
            v, *rest = vertices = self.vertices(goal, key)
            self.spend(30)
            plus, minus, right = [], [], 0
            if self.word == "pair-size":
                # If d_v > past, then d_v <= the x_uv of the u that fit in so large a class with v.
                # With past = 0, this only says that d_v counts v's classmates.
                for u in self.members(others[v], 5 + n // 32):
                    if self.outweighs(neighbors, [1] * n, others[u] & others[v], past - 1):
                        minus.append((v, u))
                for d in self.each(range(max(past + 1, 0), most[v] + 1), 2):
                    on_d[v][d] += price * d
            elif self.word == "independent-set":  # no class outgrows I_v
                plus, right = [(v, u) for u in self.members(others[v])], most[v]
            elif self.word == "star":  # with k classmates in the rest, this is k - k(k-1)/2 <= 1
                plus, minus, right = (
                    [(v, u) for u in self.each(rest)],
                    list(combinations(rest, 2)),
                    1,
                )
            else:  # a class with m of these vertices counts 1 + m(m-1)/2 >= m in f and x together
                minus, right, on_f = list(combinations(vertices, 2)), -len(vertices), on_f - price
            for pairs, sign in ((plus, 1), (minus, -1)):
                for pair in self.each(pairs, 10):
                    on_x[min(pair), max(pair)] += sign * price
            total -= price * right
        for (u, v), cost in self.each(on_x.items(), 25):
            if not neighbors[u] >> v & 1:
                total += cost if goal.tied[u] >> v & 1 else min(cost, 0)
        for costs in self.each(on_d, 50):
            total += min(Fraction(on_f, 1 + d) + c for d, c in enumerate(self.each(costs, 40)))
        require(total / scale > goal.need - 1, f"its prices do not rule out {goal.need - 1} colors")
        return []

    def own_row(self, goal: Goal, key: list[int]) -> list[tuple[Pair, int]]:
        """own PRICE RIGHT U V C U V C...: the sum of the C x_uv is at most RIGHT, in each of the
        ways to color these few vertices."""
        terms = []
        vertices: set[int] = set()
        for i in self.each(range(1, len(key), 3), 10):
            u, v = sorted(self.vertices(goal, key[i : i + 2]))
            terms.append(((u, v), key[i + 2]))
            vertices |= {u, v}
        require(len(vertices) <= 8, "its own row has more than 8 vertices")
        ways: list[dict[int, int]] = [{}]  # each gives a vertex the first member of its class
        for v in self.each(vertices):
            longer = []
            for way in self.each(ways, 10):
                taken = {way[u] for u in self.each(way) if goal.neighbors[v] >> u & 1}
                longer += [way | {v: first} for first in self.each({v, *way.values()} - taken, 3)]
            ways = longer
        for way in self.each(ways, 5):
            left_side = sum(c for (u, v), c in self.each(terms) if way[u] == way[v])
            require(left_side <= key[0], "a coloring breaks its own row")
        return terms

    def step_lrat(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """lrat Q... 0 W..., then clauses with an id each, up to an empty one, then `refuted`.

        Suppose k colors would do. The number (v - 1) k + c says "v has color c", and its negative
        the opposite. Colors can be renamed, so let the clique Q have the first ones in order, and
        let the others first appear in rising order along W. Every clause then holds. So the empty
        clause, which cannot hold, shows that there is no such coloring.
        """
        clique, order = self.two_lists(goal, numbers)
        require(self.is_clique(goal, clique), "two of its fixed vertices may share a color")
        k, neighbors, live = goal.need - 1, goal.neighbors, 0
        clauses: dict[int, tuple[int, ...]] = {}
        for name, *key in self.read_until("refuted", *CLAUSES):
            if self.word == "forget":
                live -= sum(len(clauses.pop(old)) for old in self.each([name, *key], 3))
                continue
            if self.word == "some":  # v has a color, and not that of a neighbor in Q
                (v,) = self.vertices(goal, key)
                taken = {
                    c
                    for c, q in enumerate(self.each(clique, goal.set_cost), start=1)
                    if neighbors[v] >> q & 1
                }
                clause = [v * k + c for c in self.each(range(1, k + 1)) if c not in taken]
            elif self.word == "edge":  # u and v do not both have color c
                (u, v), c = self.vertices(goal, key[:2]), key[2]
                require(neighbors[u] >> v & 1 and 1 <= c <= k, "there is no such edge or color")
                clause = [-(u * k + c), -(v * k + c)]
            elif self.word == "order":  # the ith of W has color c only after one that has c - 1
                i, c = key
                require(i > 0 and len(clique) + 1 < c <= k, "there is no such place or color")
                clause = [w * k + c - 1 for w in self.each(order[: i - 1])]
                clause.append(-(order[i - 1] * k + c))
            else:
                clause, hints = halves(key)
                hinted = [clauses[hint] for hint in self.each(hints)]
                require(self.follows(clause, hinted), "it does not follow from its hints")
            self.spend(10 + goal.set_cost + len(clause))
            clauses[name] = tuple(set(clause))
            live += len(clause)
            require(live + len(clauses) <= MOST_LIVE_LITERALS, "it holds too many clauses at once")
        require(() in clauses.values(), "it has not reached the empty clause")
        return []

    def follows(self, clause: list[int], hints: list[tuple[int, ...]]) -> bool:
        """learn ID LITERAL... 0 HINT...: suppose that the clause is false. Each hinted clause then
        has one literal left, which must be true, until one has none."""
        self.spend(sum(map(len, hints)) // 6)
        false = set(clause)
        for hint in self.each(hints, 4):
            left = list(filterfalse(false.__contains__, hint))
            if len(left) != 1:
                return not left
            false.add(-left[0])
        return False

    def outweighs(
        self,
        rows: list[int],
        weights: list[int],
        among: int,
        limit: int,
        loads: Sequence[int] = (),
        room: int = 0,
    ) -> bool:
        """Tell whether some independent set among these vertices weighs more than the limit.

        With loads, only the sets that fit the room count.
        """
        cost = set_cost(len(rows))
        ratios = {v: Fraction(load, weights[v]) for v, load in enumerate(self.each(loads, 150))}
        best_first = sorted(ratios, key=ratios.__getitem__)
        # Each entry is a search in progress. Its sets hold one of the untried vertices, and are
        # sought under the last of those that they hold.
        stack = []
        while limit >= 0:
            self.spend(10 + 3 * cost)
            if loads:
                among, gain = self.knapsack(best_first, weights, loads, among, room)
            untried = self.unpaid(rows, weights, among, limit) if not loads or gain > limit else 0
            if untried:
                stack.append((among ^ untried, untried, limit, room))
            if not stack:
                return False
            rest, untried, limit, room = stack.pop()
            lowest = untried & -untried
            if untried != lowest:
                stack.append((rest | lowest, untried ^ lowest, limit, room))
            v = lowest.bit_length() - 1
            among = rest & ~rows[v]
            limit -= weights[v]
            room -= loads[v] if loads else 0
        return True

    def knapsack(
        self, best_first: list[int], weights: list[int], loads: Sequence[int], among: int, room: int
    ) -> tuple[int, int]:
        """Give those of the vertices that fit the room alone, and a limit on what a set of them
        weighs. No set beats taking the best weights for their loads, and the last in part."""
        gain = 0
        space = room
        for v in self.each(best_first, set_cost(len(loads))):
            if not among >> v & 1:
                continue
            if loads[v] > room:
                among ^= 1 << v
            elif space >= 0:
                gain += weights[v] if loads[v] <= space else weights[v] * space // loads[v]
                space -= loads[v]
        return among, gain

    def unpaid(self, rows: list[int], weights: list[int], among: int, budget: int) -> int:
        """Give vertices of which any independent set that weighs more than the budget holds one.

        Such a set meets a clique once at most. So if prices on cliques add up to no more than the
        budget, and pay for some vertices' weights in full, then it must hold one of the others.
        """
        cost = set_cost(len(rows))
        self.spend(len(weights) // 16)
        owed = list(weights)
        while among:
            self.spend(2)
            clique = []
            free = among
            price = budget + 1
            while free:
                self.spend(2 * cost)
                v = (free & -free).bit_length() - 1
                clique.append(v)
                free &= (free - 1) & rows[v]
                if owed[v] < price:
                    price = owed[v]
            if price > budget:
                break
            budget -= price
            for v in self.each(clique, cost):
                owed[v] -= price
                if not owed[v]:
                    among ^= 1 << v
        return among

    def largest_set(self, rows: list[int], among: int) -> int:
        size = 0
        while self.outweighs(rows, [1] * len(rows), among, size):
            self.spend(5 + len(rows) // 32)
            size += 1
        return size

    def is_clique(self, goal: Goal, vertices: list[int]) -> bool:
        """Tell whether each of these vertices is adjacent to all that come before it."""
        earlier = 0
        for v in self.each(vertices, 2 * goal.set_cost):
            if goal.neighbors[v] & earlier != earlier:
                return False
            earlier |= 1 << v
        return True

    def between(self, goal: Goal, these: list[int], those: list[int]) -> list[int]:
        """For each of these vertices, the set of places in ``those`` where it has a neighbor."""
        n = len(goal.neighbors)
        # The digits are picked highest first, after a 0 that keeps them from being none.
        pick = itemgetter(n, *reversed(self.each(those)))
        rows = []
        for v in self.each(these, 10 + n // 32 + len(those) // 2):
            bits = format(goal.neighbors[v], f"0{n + 1}b")[::-1]
            rows.append(int("".join(pick(bits)), 2))
        return rows

    def part_of(self, goal: Goal, need: int, vertices: list[int]) -> Goal:
        """Give the goal that the subgraph on these vertices needs so many colors."""
        return self.smaller(goal, need, vertices, self.between(goal, vertices, vertices))

    def smaller(self, goal: Goal, need: int, vertices: list[int], rows: list[int]) -> Goal:
        self.spend(50)
        names = [goal.names[v] for v in self.each(vertices)]
        loads = [goal.loads[v] for v in self.each(vertices)] if goal.loads else []
        require(len(set(vertices)) >= len(loads), "it would count a vertex's weight twice")
        alone = self.singletons(len(rows))
        return replace(goal, need=need, neighbors=rows, tied=alone, names=names, loads=loads)

    def singletons(self, n: int) -> list[int]:
        """Give the set of each vertex alone, which is what it is tied to at first."""
        return [1 << v for v in self.each(range(n), set_cost(n))]

    def members(self, vertices: int, cost: int = 1) -> list[int]:
        """List a set's vertices, and pay for a loop over them."""
        self.spend(10 + vertices.bit_length() // 16)
        ones = list(re.finditer("1", bin(vertices)[::-1]))
        return [one.start() for one in self.each(ones, 1 + cost)]

    def vertices(self, goal: Goal, numbers: list[int]) -> list[int]:
        n = len(goal.names)
        require(len(numbers) <= n, "it lists more vertices than there are")
        require(all(1 <= v <= n for v in self.each(numbers)), "it names an unknown vertex")
        return [v - 1 for v in self.each(numbers)]

    def two_lists(self, goal: Goal, numbers: list[int]) -> tuple[list[int], list[int]]:
        """Give the vertices before a 0, and those after it."""
        first, second = halves(numbers)
        return self.vertices(goal, first), self.vertices(goal, second)

    def read(self, *words: str) -> list[int]:
        """The numbers of the next line, which must start with one of these words."""
        line = self.file.readline(MOST_LINE_BYTES)
        self.line_number, self.size = self.line_number + 1, self.size + len(line)
        self.spend(30 + len(line) // 2 + line.count(b" "))
        require(len(line) < MOST_LINE_BYTES and self.size <= MOST_BYTES, "it is too large")
        if self.line_number == 2 and line.startswith(b"#"):
            return self.read(*words)
        require(line, "it is cut short")
        match = LINE.fullmatch(line)
        self.word = match[1].decode() if match else "unreadable"
        require(self.word in words, f"expected {' or '.join(words)}, and whole numbers")
        return list(map(int, line.split()[1:]))

    def read_until(self, last: str, *words: str) -> Iterator[list[int]]:
        while (numbers := self.read(*words, last)) or self.word != last:
            self.spend(4)
            yield numbers


STEPS = {name[5:]: step for name, step in vars(Checker).items() if name.startswith("step_")}
ROWS = ("pair-size", "independent-set", "star", "clique", "own")
CLAUSES = ("learn", "forget", "some", "edge", "order")


def halves(numbers: list[int]) -> tuple[list[int], list[int]]:
    middle = numbers.index(0)
    return numbers[:middle], numbers[middle + 1 :]


def described(question: Question) -> str:
    """Put a question's graph, limits and rules into words."""
    n = len(question.neighbors) - question.named
    edges = sum(map(int.bit_count, question.neighbors)) // 2 - math.comb(question.named, 2)
    parts = [f"{n:,} vertices and {edges:,} edges"]
    if question.named:
        parts.append(f"with {question.named} named {'color' if question.named == 1 else 'colors'}")
    if question.loads:
        capacity = question.capacity
        digits = decimal.Context(prec=300).divide(capacity.numerator, capacity.denominator)
        number = f"{digits:f}" if digits == capacity else str(capacity)
        counted = "vertices" if question.loads.count(1) == n else "weights"
        parts.append(f"with a capacity of {number} (counting {counted})")
    rule_count = len(question.same) + len(question.apart)
    if rule_count:
        parts.append(f"under the rules given ({rule_count:,})")
    return ", ".join(parts)


@dataclass
class DimacsFile:
    """What a DIMACS file holds."""

    neighbors: list[int]
    weights: dict[str, str]  # by the vertex's number, both as the file spells them

    def join(self, u: int, v: int) -> None:
        """Add an edge. Loops are dropped, as fraccolor drops them."""
        if u != v:
            self.neighbors[u] |= 1 << v
            self.neighbors[v] |= 1 << u

    def exact_weights(self) -> list[Fraction]:
        """Give every vertex's weight, or raise ValueError."""
        weights = []
        for number in range(1, len(self.neighbors) + 1):
            text = self.weights.get(str(number), "")
            if not WEIGHT.fullmatch(text) or Fraction(text) < 0:
                raise ValueError(f"vertex {number} has no weight of 0 or more")
            weights.append(Fraction(text))
        return weights


def read_dimacs(data: bytes) -> DimacsFile:
    """Read DIMACS, as text or in its binary form, and perhaps gzipped."""
    if data.startswith(GZIP):
        data = gzip.decompress(data)
    start = BINARY_DIMACS.match(data)
    if not start:
        return read_lines(decoded(data))
    # After its text comes the lower triangle of the matrix, with each row in whole bytes.
    place = start.end() + int(start[1])
    graph = read_lines(data[start.end() : place].decode("latin-1"))
    for v in range(len(graph.neighbors)):
        row = data[place : place + v // 8 + 1]
        if len(row) <= v // 8:
            raise ValueError("the matrix is cut short")
        for u in range(v):
            if row[u // 8] & (128 >> u % 8):
                graph.join(u, v)
        place += len(row)
    return graph


def decoded(data: bytes) -> str:
    """Decode a file in any of Unicode's forms. Of other bytes, only a hard space can matter."""
    start = data[:400]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        text = data.decode("utf-32")
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16")
    elif start[1::2].count(0) > len(start) // 8 > start[::2].count(0):
        text = data.decode("utf-16-le")
    elif start[::2].count(0) > len(start) // 8 > start[1::2].count(0):
        text = data.decode("utf-16-be")
    else:
        text = data.decode("utf-8", errors="surrogateescape").replace("\udca0", " ")
    return text.replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a\x00")


def read_lines(text: str) -> DimacsFile:
    """Read the lines of DIMACS text. Comments and other kinds of attribute are skipped."""
    lines = [line.lower().split() for line in text.split("\n") if line.strip()]
    sizes = [fields[2:3] for fields in lines if fields[0] == "p"]
    if len(sizes) != 1 or not sizes[0] or not 0 <= int(sizes[0][0]) <= MOST_VERTICES:
        raise ValueError(f'it needs one line "p edge N M", with N up to {MOST_VERTICES:,}')
    n = int(sizes[0][0])
    graph = DimacsFile([0] * n, {})
    for kind, *fields in lines:
        if kind in ("e", "a") and len(fields) >= 2:
            graph.join(*numbered(fields[:2], n))
        elif kind == "n" and len(fields) == 2:
            graph.weights[fields[0]] = fields[1]
        elif kind not in ("p", "n", "v", "d", "x") and kind[0] not in "c#%/`":
            raise ValueError(f"DIMACS has no line such as {' '.join([kind, *fields])!r:.40}")
    return graph


def numbered(fields: Sequence[str], n: int) -> list[int]:
    if not all(1 <= int(v) <= n for v in fields):
        raise ValueError(f"there is no such vertex as in {' '.join(fields)}")
    return [int(v) - 1 for v in fields]


def with_named_colors(neighbors: Sequence[int], count: int) -> list[int]:
    """Add a vertex for each named color, adjacent to every other named color."""
    colors = range(len(neighbors), len(neighbors) + count)
    all_colors = sum(1 << v for v in colors)
    return [*neighbors, *(all_colors ^ (1 << v) for v in colors)]


def question_of(graph: DimacsFile, given: argparse.Namespace) -> Question:
    """Put the graph together with the rules and the capacity of the command line."""
    n = len(graph.neighbors)
    names = sorted({*given.name, *(name for _, name in given.fix + given.bar)})

    def rules(pairs: list[list[str]], colors: list[list[str]]) -> list[Pair]:
        on_pairs = [numbered(pair, n) for pair in pairs]
        on_colors = [[*numbered([v], n), n + names.index(name)] for v, name in colors]
        return [(u, v) for u, v in on_pairs + on_colors]

    neighbors = with_named_colors(graph.neighbors, len(names))
    same = rules(given.same, given.fix)
    apart = rules(given.apart, given.bar)
    if given.capacity is None:
        return Question(neighbors, same, apart, len(names))
    loads = graph.exact_weights() if given.weighted else [Fraction(1)] * n
    loads += [Fraction(0)] * len(names)
    return Question(neighbors, same, apart, len(names), loads, given.capacity)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("graph", type=Path)
    parser.add_argument("certificate", type=Path)
    for rule in ("--same", "--apart", "--fix", "--bar"):
        parser.add_argument(rule, nargs=2, action="append", default=[], metavar=("U", "V"))
    parser.add_argument("--name", action="append", default=[], help="of a further color")
    parser.add_argument("--capacity", type=Fraction)
    parser.add_argument("--weighted", action="store_true", help='by the "n" lines')
    given = parser.parse_args()
    try:
        question = question_of(read_dimacs(given.graph.read_bytes()), given)
        verdict = Checker().verdict(question, given.certificate.open("rb"))
    except (OSError, EOFError, ValueError, LookupError, zlib.error) as error:
        print(f"The input cannot be read: {error}.", file=sys.stderr)
        return 2
    print("Accepted." if verdict else "Rejected.", verdict.reason)
    return 0 if verdict else 1


if __name__ == "__main__":
    sys.exit(main())
