"""The one adapter to CBC, and the only place that reaches past python-mip's public interface.

python-mip's progress log and incumbent callback do not work with this CBC, so progress comes from
``Cbc_setProgressCallback``. That callback gives an incumbent's value but not its solution. So the
search stops at each one, and the caller checks it and starts again with a tighter cutoff.
"""

import gc
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from mip import LESS_OR_EQUAL, LinExpr, LP_Method, OptimizationStatus
from numpy.typing import NDArray

from fraccolor.errors import SolverError
from fraccolor.formulations.cuts.columns import Cut
from fraccolor.formulations.program import Program, cbc_library

cbclib, ffi = cbc_library().cbclib, cbc_library().ffi

_DECLARATIONS = """
typedef struct {
    int struct_size; int kind; double seconds; double primal; double dual; double gap;
    int nodes; int has_incumbent; int has_bound; const char *source;
} Cbc_ProgressInfo;
void Cbc_setProgressCallback(void *, int (*)(void *, const Cbc_ProgressInfo *, void *), void *);
"""
# cffi holds a lock while it declares or looks up a name, and a model's finalizer takes that lock
# unless its function has been looked up before. If the garbage collector ran the finalizer just
# then, the process would wait for ever. So both happen here, in this order: a declaration with
# `override` forgets earlier lookups.
_collecting = gc.isenabled()
gc.disable()
ffi.cdef(_DECLARATIONS, override=True)
_ = cbclib.Cbc_deleteModel
if _collecting:
    gc.enable()

_FINAL = 3
# The cutoff lies this far above a whole number, so that noise cannot cut that number off.
_CUTOFF_SLACK = 1e-3
_FIRST_SLICE_SECONDS = 4.0
_SLACK = 0.05


@dataclass(frozen=True)
class Relaxation:
    value: float
    program: Program

    @property
    def prices(self) -> NDArray[np.float64]:
        model = self.program.model
        return _copy(cbclib.Cbc_getRowPrice(model.solver._model), model.num_rows)

    @property
    def reduced_costs(self) -> NDArray[np.float64]:
        model = self.program.model
        return _copy(cbclib.Cbc_getReducedCost(model.solver._model), model.num_cols)

    @property
    def solution(self) -> NDArray[np.float64]:
        model = self.program.model
        return _copy(cbclib.Cbc_getColSolution(model.solver._model), model.num_cols)


def _copy(doubles: Any, count: int) -> NDArray[np.float64]:
    """python-mip reads one value a call, which takes as long as a small LP."""
    return np.frombuffer(ffi.buffer(doubles, 8 * count)).copy()


class ChangingLp:
    """An LP relaxation that is solved again and again, as rows and fixings come and go."""

    def __init__(self, program: Program) -> None:
        self._program, self._model = program, program.model
        self._variables = list(self._model.vars)
        self._added: dict[Cut, Any] = {}
        self._fixed: Mapping[int, int] = {}
        self._model.lp_reopt_method = LP_Method.DUAL
        self._model.lp_reopt_presolve = False

    def solve(self) -> Relaxation | None:
        """None if the fixings leave no solution."""
        status = self._model.optimize(relax=True)
        if status == OptimizationStatus.INFEASIBLE:
            return None
        return _relaxation(self._program, status)

    def fix(self, values: Mapping[int, int]) -> None:
        """Fix these binary columns, and free all others."""
        for j, _ in self._fixed.items() ^ values.items():
            self._variables[j].lb, self._variables[j].ub = values.get(j, 0), values.get(j, 1)
        self._fixed = values

    def add_rows(self, cuts: Iterable[Cut]) -> None:
        for cut in cuts:
            terms = {self._variables[j]: coefficient for j, coefficient in cut.terms.items()}
            expression = LinExpr(expr=terms, const=-cut.at_most, sense=LESS_OR_EQUAL)
            self._added[cut] = self._model.add_constr(expression)

    def drop_idle_rows(self) -> list[Cut]:
        """Remove the added rows that have no price in the last solution. Gives the others."""
        self._drop([cut for cut, row in self._added.items() if abs(row.pi) < 1e-9])
        return list(self._added)

    def drop_slack_rows(self) -> None:
        self._drop([cut for cut, row in self._added.items() if row.slack > _SLACK])

    def prices(self) -> tuple[list[float], dict[Cut, float]]:
        """In the last solution: of the program's own rows, and of the added ones. All say <=."""
        prices = (-Relaxation(0, self._program).prices).tolist()
        own = len(prices) - len(self._added)
        return prices[:own], dict(zip(self._added, prices[own:], strict=True))

    def hold_rows(self, cuts: Sequence[Cut]) -> None:
        """Make these the added rows."""
        wanted = set(cuts)
        self._drop([cut for cut in self._added if cut not in wanted])
        self.add_rows(cut for cut in cuts if cut not in self._added)

    def _drop(self, cuts: Sequence[Cut]) -> None:
        if cuts:
            self._model.remove([self._added.pop(cut) for cut in cuts])


@dataclass(frozen=True)
class Branching:
    """How one search for at most so many colors ended."""

    coloring: list[int] | None
    exhausted: bool  # nothing better than `coloring` exists; if that is None, nothing at all does


# Called with a bound (None if there is none yet) and a node count. True asks CBC to stop.
Watcher = Callable[[float | None, int], bool]


def has_progress_callback() -> bool:
    return hasattr(cbclib, "Cbc_setProgressCallback")


def relax(program: Program) -> Relaxation:
    """Solve the LP relaxation to the end."""
    return _relaxation(program, program.model.optimize(relax=True))


def _relaxation(program: Program, status: OptimizationStatus) -> Relaxation:
    if status != OptimizationStatus.OPTIMAL:
        raise SolverError(f"CBC could not solve the LP relaxation (status {status.name}).")
    return Relaxation(program.model.objective_value, program)


def branch(
    program: Program, at_most: int, heuristics: bool, seed: int, watch: Watcher
) -> Branching:
    """Search for a solution with at most ``at_most`` colors, and stop at the first."""
    model = program.model
    model.cutoff = at_most + _CUTOFF_SLACK
    model.max_mip_gap = 0
    model.seed = seed
    settings = {"heuristicsOnOff": "on" if heuristics else "off", **program.settings}
    for name, value in {"progressInterval": "0.05", **settings}.items():
        cbclib.Cbc_setParameter(model.solver._model, name.encode(), value.encode())
    optimize = _optimize_watched if has_progress_callback() else _optimize_in_slices
    status, interrupted = optimize(model, watch)
    if status in (OptimizationStatus.ERROR, OptimizationStatus.UNBOUNDED):
        raise SolverError(f"CBC gave up on the model (status {status.name}).")
    solved = status in (OptimizationStatus.OPTIMAL, OptimizationStatus.FEASIBLE)
    finished = status in (OptimizationStatus.OPTIMAL, OptimizationStatus.INFEASIBLE)
    # A search that was cut short proves nothing, whatever status it leaves behind.
    return Branching(program.read_coloring() if solved else None, finished and not interrupted)


def _safe(bound: float, cutoff: float) -> float | None:
    """What counts as noise in the cutoff is noise in a bound too, and must not round it up."""
    if not 0 <= bound < cutoff:
        return None
    return bound if bound % 1 > _CUTOFF_SLACK else bound // 1


def _optimize_watched(model: Any, watch: Watcher) -> tuple[OptimizationStatus, bool]:
    interrupted = False
    errors: list[BaseException] = []

    def on_progress(_model: Any, info: Any, _data: Any) -> int:
        nonlocal interrupted
        # The bound is unreliable once the search has ended or is winding down.
        trusted = info.has_bound and not (interrupted or info.has_incumbent or info.kind == _FINAL)
        try:
            stop = watch(_safe(info.dual, model.cutoff) if trusted else None, info.nodes)
        except BaseException as error:  # an exception cannot cross the C library
            errors.append(error)
            stop = True
        if info.kind != _FINAL and (stop or info.has_incumbent):
            interrupted = True
        return int(interrupted)

    callback = ffi.callback("int(void *, const Cbc_ProgressInfo *, void *)", on_progress)
    cbclib.Cbc_setProgressCallback(model.solver._model, callback, ffi.NULL)
    try:
        status = model.optimize()
    finally:
        cbclib.Cbc_setProgressCallback(model.solver._model, ffi.NULL, ffi.NULL)
    if errors:
        raise errors[0]
    return status, interrupted


def _optimize_in_slices(model: Any, watch: Watcher) -> tuple[OptimizationStatus, bool]:
    """Without the callback, restart with ever longer time limits, and report no bounds."""
    seconds = _FIRST_SLICE_SECONDS
    while True:
        started = time.monotonic()
        status = model.optimize(max_seconds=seconds)
        interrupted = time.monotonic() - started > 0.9 * seconds
        if not interrupted or status == OptimizationStatus.FEASIBLE or watch(None, 0):
            return status, interrupted
        seconds *= 4
