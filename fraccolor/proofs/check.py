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
"""

from __future__ import annotations

import argparse
import gzip
import io
import math
import re
import sys
import zlib
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, pairwise
from pathlib import Path
from typing import Any, NamedTuple

VERSION = 1
MOST_VERTICES = 20_000
MOST_BYTES = 500_000_000  # unpacked
MOST_LINE_BYTES = 2_000_000
MOST_DEPTH = 500  # and less on a graph so large that this many copies would fill 1 GB
MOST_LIVE_LITERALS = 10_000_000
MOST_WORK = 100_000_000  # small steps of the checker's own: a minute or two
MOST_PRICED_VERTICES = 1000
GZIP = b"\x1f\x8b"
LINE = re.compile(rb"([a-z-]{1,30})((?: -?[0-9]{1,18})*)\r?\n?")
Listener = Callable[..., None]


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

    def with_rule(self, u: int, v: int, same: bool) -> Goal:
        """Tied vertices get the same neighbors, so a step may treat them as one vertex."""
        neighbors, tied, loads = list(self.neighbors), list(self.tied), list(self.loads)
        if (neighbors[u] if same else tied[u]) >> v & 1:
            return replace(self, is_contradictory=True)
        one, other = tied[u], tied[v]
        if same:
            one, other = tied[u] | tied[v], neighbors[u] | neighbors[v]
        if same and loads:
            load = sum(loads[w] for w in members(one))
            loads = [0 if one >> w & 1 else own for w, own in enumerate(loads)]
            other |= sum(1 << w for w, own in enumerate(loads) if load + own > self.capacity) & ~one
            loads[members(one)[0]] = load
        for w in members(one):
            neighbors[w], tied[w] = neighbors[w] | other, one
        for w in members(other):
            neighbors[w] |= one
        return replace(self, neighbors=neighbors, tied=tied, loads=loads)

    def with_capacity(self, weights: Sequence[Fraction], capacity: Fraction) -> Goal:
        """Two vertices that are too heavy together must differ. `with_rule` keeps that up."""
        scale = math.lcm(capacity.denominator, *(weight.denominator for weight in weights))
        loads, most = [int(weight * scale) for weight in weights], int(capacity * scale)
        rising, heavy, neighbors = sorted(self.names, key=loads.__getitem__), 0, self.neighbors[:]
        for v in rising[:]:
            while rising and loads[v] + loads[rising[-1]] > most:
                heavy |= 1 << rising.pop()
            neighbors[v] |= heavy & ~(1 << v)
        return replace(self, neighbors=neighbors, loads=loads, capacity=most)

    def is_clique(self, vertices: list[int]) -> bool:
        return all(self.neighbors[u] >> v & 1 for u, v in combinations(vertices, 2))


def members(vertices: int) -> list[int]:
    return [v for v, bit in enumerate(reversed(bin(vertices))) if bit == "1"]


class Checker:
    """``poll`` is called often, and may raise to stop the check. ``watch`` hears of each step that
    held: its kind, its goal, its numbers and how many further lines it had."""

    def __init__(self, poll: Listener = lambda: None, watch: Listener = lambda *_: None) -> None:
        self.poll, self.watch = poll, watch
        self.line_number = self.size = self.work = 0
        self.word, self.trusted = "start", ""

    def verdict(self, question: Question, certificate: Any) -> Verdict:
        """The certificate is an open binary file."""
        self.file: Any = io.BufferedReader(certificate)
        if self.file.peek(2).startswith(GZIP):
            self.file = gzip.GzipFile(fileobj=self.file)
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
        goal = Goal(0, list(question.neighbors), [1 << v for v in range(n)], list(range(n)))
        colors = self.check_coloring(question, self.read("coloring"))
        if question.loads:
            goal = goal.with_capacity(question.loads, question.capacity)
        for rules, same in ((question.same, True), (question.apart, False)):
            for u, v in rules:
                goal = goal.with_rule(u, v, same)
        (bound,) = self.read("bound")
        require(0 <= bound <= colors, f"its own coloring has {colors} colors")
        goals = [replace(goal, need=bound)]
        while goals:
            goals += reversed(self.take_a_step(goals.pop()))
        self.read("end")
        require(not self.file.read(1), "there is more after its end")
        edges = sum(map(int.bit_count, question.neighbors)) // 2 - math.comb(question.named, 2)
        graph = f"{n - question.named:,} vertices and {edges:,} edges"
        graph += f", with {question.named} named colors" * bool(question.named)
        graph += f", with a capacity of {float(question.capacity):.15g}" * bool(question.loads)
        if rule_count := len(question.same) + len(question.apart):
            graph += f", under the rules given ({rule_count:,})"
        amount = f"exactly {colors}" if bound == colors else f"from {bound} to {colors}"
        claim = f"The fewest colors for this graph of {graph}: {amount}.{self.trusted}"
        return Verdict(True, claim, colors, bound)

    def check_coloring(self, question: Question, color: list[int]) -> int:
        require(len(color) == len(question.neighbors), f"it is for {len(color):,} vertices")
        classes: Counter[int] = Counter()
        for v, own in enumerate(color):
            classes[own] |= 1 << v
        for v, neighbors in enumerate(question.neighbors):
            require(not neighbors & classes[color[v]], f"vertex {v + 1} has a neighbor's color")
        require(all(color[u] == color[v] for u, v in question.same), 'it breaks a "same" rule')
        require(all(color[u] != color[v] for u, v in question.apart), 'it breaks an "apart" rule')
        loads: Counter[int] = Counter()
        for v, load in enumerate(question.loads):
            loads[color[v]] += load  # type: ignore[assignment]
        require(all(load <= question.capacity for load in loads.values()), "a class is too heavy")
        return len(classes)

    def take_a_step(self, goal: Goal) -> list[Goal]:
        numbers = self.read(*STEPS)
        n, kind, line_number = len(goal.neighbors), self.word, self.line_number
        require(goal.depth < min(MOST_DEPTH, 8 * 10**9 // (n * n + 1)), "it is nested too deeply")
        in_order = not goal.in_chain or kind in ("clique", "part", "mycielski")
        require(in_order, "a chain of generalized Mycielski steps must start from a clique")
        self.spend(n)
        goals = STEPS[kind](self, replace(goal, depth=goal.depth + 1), numbers)
        self.watch(kind, goal, numbers, self.line_number - line_number)
        return goals

    def step_clique(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """clique V...: vertices that must all differ take a color each."""
        clique = self.vertices(goal, numbers)
        require(goal.is_clique(clique), "two of its vertices may share a color")
        require(len(clique) >= goal.need, f"it has fewer than {goal.need} vertices")
        return []

    def step_total(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """total: fewer classes than this cannot carry all the weight."""
        is_too_much = sum(goal.loads) > (goal.need - 1) * goal.capacity
        require(goal.loads and is_too_much, "the total weight fits")
        return []

    def step_branch(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """branch U V: in any coloring they share a color, or they do not. Each case is a goal."""
        u, v = self.vertices(goal, numbers)
        return [goal.with_rule(u, v, same=True), goal.with_rule(u, v, same=False)]

    def step_contradiction(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """contradiction: a case ties two vertices that must differ, so it has no coloring."""
        require(goal.is_contradictory, "this case does not contradict itself")
        return []

    def step_part(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """part V...: a coloring of the graph colors each part. The V are the next goal's 1, 2..."""
        part = self.vertices(goal, numbers)
        return [self.smaller(goal, goal.need, part, self.between(goal, part, part))]

    def step_join(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """join K V... 0 W...: if each V is adjacent to each W, they share no color. So it is enough
        that the V need K colors, and the W the rest."""
        first, second = (self.vertices(goal, side) for side in halves(numbers[1:]))
        everyone = (1 << len(second)) - 1
        is_join = all(row == everyone for row in self.between(goal, first, second))
        require(is_join, "an edge between its two sides is missing")
        require(0 <= numbers[0] <= goal.need, "it shares out other colors than there are")
        sides = (first, numbers[0]), (second, goal.need - numbers[0])
        return [self.smaller(goal, k, side, self.between(goal, side, side)) for side, k in sides]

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
        copies = [self.vertices(goal, rest[i : i + size]) for i in range(0, len(rest), size)]
        require(all(goal.neighbors[apex] >> v & 1 for v in copies[-1]), "its apex lacks an edge")
        rows = self.between(goal, copies[0], copies[0])
        for one, other in pairwise(copies):
            there, back = self.between(goal, one, other), self.between(goal, other, one)
            rows = [a & b & c for a, b, c in zip(rows, there, back, strict=True)]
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
        rows, everyone = self.between(goal, vertices, vertices), (1 << len(vertices)) - 1
        loads = self.smaller(goal, 0, vertices, rows).loads
        is_too_much = self.outweighs(rows, weights, everyone, limit, loads, goal.capacity)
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
        others = [(1 << n) - 1 ^ 1 << v ^ neighbors[v] for v in range(n)]
        most = [self.largest_set(neighbors, others[v]) for v in range(n)]  # of d_v: |I_v| - 1
        on_f, total = scale, Fraction(0)
        on_x: Counter[tuple[int, int]] = Counter()
        on_d = [[0] * (most[v] + 1) for v in range(n)]  # for each value of d_v
        for price, *key in self.read_until("add", *ROWS):
            require(price >= 0, "a price is negative")
            if self.word == "own":
                for pair, coefficient in self.own_row(goal, key):
                    on_x[pair] += coefficient * price
                total -= price * key[0]
                continue
            past = key.pop() if self.word == "pair-size" else 0
            v, *rest = vertices = self.vertices(goal, key)
            self.spend(n + len(vertices) ** 2)
            plus, minus, right = [], [], 0
            if self.word == "pair-size":
                # If d_v > past, then d_v <= the x_uv of the u that fit in so large a class with v.
                # With past = 0, this only says that d_v counts v's classmates.
                for u in members(others[v]):
                    if self.outweighs(neighbors, [1] * n, others[u] & others[v], past - 1):
                        minus.append((v, u))
                on_d[v] = [cost + price * d * (d > past) for d, cost in enumerate(on_d[v])]
            elif self.word == "independent-set":  # no class outgrows I_v
                plus, right = [(v, u) for u in members(others[v])], most[v]
            elif self.word == "star":  # with k classmates in the rest, this is k - k(k-1)/2 <= 1
                plus, minus, right = [(v, u) for u in rest], list(combinations(rest, 2)), 1
            else:  # a class with m of these vertices counts 1 + m(m-1)/2 >= m in f and x together
                minus, right, on_f = list(combinations(vertices, 2)), -len(vertices), on_f - price
            for pairs, sign in ((plus, 1), (minus, -1)):
                for pair in pairs:
                    on_x[min(pair), max(pair)] += sign * price
            total -= price * right
        for (u, v), cost in on_x.items():
            if not neighbors[u] >> v & 1:
                total += cost if goal.tied[u] >> v & 1 else min(cost, 0)
        for costs in on_d:
            total += min(Fraction(on_f, 1 + d) + cost for d, cost in enumerate(costs))
        require(total / scale > goal.need - 1, f"its prices do not rule out {goal.need - 1} colors")
        return []

    def own_row(self, goal: Goal, key: list[int]) -> list[tuple[tuple[int, int], int]]:
        """own PRICE RIGHT U V C U V C...: the sum of the C x_uv is at most RIGHT, in each of the
        ways to color these few vertices."""
        pairs = [sorted(self.vertices(goal, key[i : i + 2])) for i in range(1, len(key), 3)]
        terms = [((u, v), key[3 * i + 3]) for i, (u, v) in enumerate(pairs)]
        vertices, ways = {v for pair in pairs for v in pair}, list[dict[int, int]]([{}])
        require(len(vertices) <= 8, "its own row has more than 8 vertices")
        for v in vertices:  # each class is known by its first member
            ways = [
                way | {v: first}
                for way in ways
                for first in {v, *way.values()}
                - {way[u] for u in way if goal.neighbors[v] >> u & 1}
            ]
        self.spend(len(ways) * len(terms) // 8)
        most = max(sum(c for (u, v), c in terms if way[u] == way[v]) for way in ways)
        require(most <= key[0], "a coloring breaks its own row")
        return terms

    def step_lrat(self, goal: Goal, numbers: list[int]) -> list[Goal]:
        """lrat Q... 0 W..., then clauses with an id each, up to an empty one, then `refuted`.

        Suppose k colors would do. The number (v - 1) k + c says "v has color c", and its negative
        the opposite. Colors can be renamed, so let the clique Q have the first ones in order, and
        let the others first appear in rising order along W. Every clause then holds. So the empty
        clause, which cannot hold, shows that there is no such coloring.
        """
        clique, order = (self.vertices(goal, half) for half in halves(numbers))
        require(goal.is_clique(clique), "two of its fixed vertices may share a color")
        k, neighbors, live = goal.need - 1, goal.neighbors, 0
        clauses: dict[int, frozenset[int]] = {}
        for name, *key in self.read_until("refuted", *CLAUSES):
            if self.word == "forget":
                live -= sum(len(clauses.pop(old)) for old in (name, *key))
                continue
            if self.word == "some":  # v has a color, and not that of a neighbor in Q
                (v,) = self.vertices(goal, key)
                taken = {c for c, q in enumerate(clique, 1) if neighbors[v] >> q & 1}
                clause = [v * k + c for c in range(1, k + 1) if c not in taken]
            elif self.word == "edge":  # u and v do not both have color c
                (u, v), c = self.vertices(goal, key[:2]), key[2]
                require(neighbors[u] >> v & 1 and 1 <= c <= k, "there is no such edge or color")
                clause = [-(u * k + c), -(v * k + c)]
            elif self.word == "order":  # the ith of W has color c only after one that has c - 1
                i, c = key
                require(i > 0 and len(clique) + 1 < c <= k, "there is no such place or color")
                clause = [-(order[i - 1] * k + c), *(w * k + c - 1 for w in order[: i - 1])]
            else:
                clause, hints = halves(key)
                hinted = [clauses[hint] for hint in hints]
                self.spend(sum(map(len, hinted)) // 64)
                require(follows(clause, hinted), "it does not follow from its hints")
            self.spend(len(clause))
            clauses[name], live = frozenset(clause), live + len(clause)
            require(live + len(clauses) <= MOST_LIVE_LITERALS, "it holds too many clauses at once")
        require(frozenset() in clauses.values(), "it has not reached the empty clause")
        return []

    def outweighs(
        self,
        rows: list[int],
        weights: list[int],
        among: int,
        limit: int,
        loads: Sequence[int] = (),
        room: int = 0,
    ) -> bool:
        """Whether some independent set among these vertices weighs more than the limit.

        Such a set meets a clique once at most. So if prices on cliques add up to no more than the
        limit, and pay for some vertices' weights in full, then it must hold one of the others.
        With loads it must fit the room, where the best weight for its load does best, even in part.
        """
        best_first = sorted(range(len(loads)), key=lambda v: Fraction(loads[v], weights[v]))
        stack = [(among, limit, room)]
        while stack:
            among, limit, room = stack.pop()
            if limit < 0:
                return True
            gain, space = 0, room
            for v in best_first:
                if among >> v & 1 and loads[v] > room:
                    among ^= 1 << v
                elif among >> v & 1 and space >= 0:
                    gain += weights[v] if loads[v] <= space else weights[v] * space // loads[v]
                    space -= loads[v]
            self.spend(len(loads) // 4)
            if loads and gain <= limit:
                continue
            unpaid, owed, budget, work = among, weights[:], limit, 1 + len(rows) // 64
            while unpaid:
                clique, free = [], unpaid
                while free:
                    clique.append(v := (free & -free).bit_length() - 1)
                    free &= rows[v]
                price, work = min([owed[v] for v in clique]), work + len(clique)
                if (budget := budget - price) < 0:
                    break
                for v in clique:
                    owed[v] -= price
                    if not owed[v]:
                        unpaid ^= 1 << v
            self.spend(work + unpaid.bit_count() * (1 + len(rows) // 512))
            while unpaid:  # each such set is tried under its last unpaid vertex
                v = unpaid.bit_length() - 1
                unpaid, among = unpaid ^ 1 << v, among ^ 1 << v
                stack.append(
                    (among & ~rows[v], limit - weights[v], room - (loads[v] if loads else 0))
                )
        return False

    def largest_set(self, rows: list[int], among: int) -> int:
        size = 0
        while self.outweighs(rows, [1] * len(rows), among, size):
            size += 1
        return size

    def between(self, goal: Goal, these: list[int], those: list[int]) -> list[int]:
        """For each of these vertices, the set of places in ``those`` where it has a neighbor."""
        n = len(goal.neighbors)
        self.spend(len(these) * (len(those) + n // 16) // 16)
        bits = (format(goal.neighbors[v], f"0{n}b")[::-1] for v in these)
        return [int("0" + "".join([row[v] for v in reversed(those)]), 2) for row in bits]

    def smaller(self, goal: Goal, need: int, vertices: list[int], rows: list[int]) -> Goal:
        alone, names = [1 << v for v in range(len(rows))], [goal.names[v] for v in vertices]
        loads = [goal.loads[v] for v in vertices] if goal.loads else []
        require(len(set(vertices)) >= len(loads), "it would count a vertex's weight twice")
        return replace(goal, need=need, neighbors=rows, tied=alone, names=names, loads=loads)

    def vertices(self, goal: Goal, numbers: list[int]) -> list[int]:
        require(len(numbers) <= len(goal.names), "it lists more vertices than there are")
        require(all(1 <= v <= len(goal.names) for v in numbers), "it names an unknown vertex")
        return [v - 1 for v in numbers]

    def spend(self, work: int) -> None:
        self.work += work
        require(self.work <= MOST_WORK, "it takes more work than the checker's limit")
        self.poll()

    def read(self, *words: str) -> list[int]:
        """The numbers of the next line, which must start with one of these words."""
        line = self.file.readline(MOST_LINE_BYTES)
        self.line_number, self.size = self.line_number + 1, self.size + len(line)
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


def follows(clause: list[int], hints: list[frozenset[int]]) -> bool:
    """learn ID LITERAL... 0 HINT...: suppose that the clause is false. Each hinted clause then has
    one literal left, which must be true, until one has none."""
    false = set(clause)
    for hint in hints:
        left = hint - false
        if len(left) != 1:
            return not left
        false.add(-min(left))
    return False


def read_dimacs(text: str) -> list[int]:
    """Loops are dropped, as fraccolor drops them."""
    lines = [line.lower().split() for line in text.splitlines() if line.strip()]
    (n,) = (int(fields[2]) for fields in lines if fields[0] == "p")
    neighbors = [0] * min(n, MOST_VERTICES + 1)
    for kind, *fields in lines:
        if kind in ("e", "a"):
            u, v = numbered(fields[:2], n)
            neighbors[u] |= (u != v) << v
            neighbors[v] |= (u != v) << u
        elif kind[0] not in "cpnvdx#%/" or n > MOST_VERTICES:
            raise ValueError(f"this is not DIMACS text of up to {MOST_VERTICES:,} vertices")
    return neighbors


def numbered(fields: Sequence[str], n: int) -> list[int]:
    if not all(1 <= int(v) <= n <= MOST_VERTICES for v in fields):
        raise ValueError(f"there is no such vertex as in {' '.join(fields)}")
    return [int(v) - 1 for v in fields]


def question_of(text: str, given: argparse.Namespace) -> Question:
    neighbors = read_dimacs(text)
    n, names = len(neighbors), sorted({*given.name, *(name for _, name in given.fix + given.bar)})
    neighbors += [(1 << len(names)) - 1 << n ^ 1 << n + i for i in range(len(names))]
    rules: list[Any] = [
        [numbered(pair, n) for pair in pairs]
        + [[*numbered([v], n), n + names.index(name)] for v, name in colors]
        for pairs, colors in ((given.same, given.fix), (given.apart, given.bar))
    ]
    if given.capacity is None:
        return Question(neighbors, rules[0], rules[1], len(names))
    found = dict(re.findall(r"(?im)^[ \t]*n[ \t]+(\d+)[ \t]+([\d.]+(?:e[-+]?\d\d?)?)\s*$", text))
    loads = [Fraction(found[str(v + 1)] if given.weighted else 1) for v in range(n)]
    loads += [Fraction(0)] * len(names)
    return Question(neighbors, rules[0], rules[1], len(names), loads, given.capacity)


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
        data = given.graph.read_bytes()
        data = gzip.decompress(data) if data.startswith(GZIP) else data
        question = question_of(data.decode("utf-8-sig", errors="replace"), given)
        verdict = Checker().verdict(question, given.certificate.open("rb"))
    except (OSError, EOFError, ValueError, LookupError, zlib.error) as error:
        print(f"The input cannot be read: {error}.", file=sys.stderr)
        return 2
    print("Accepted." if verdict else "Rejected.", verdict.reason)
    return 0 if verdict else 1


if __name__ == "__main__":
    sys.exit(main())
