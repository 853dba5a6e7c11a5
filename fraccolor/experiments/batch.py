"""An experiment in progress: it runs the trials that its results file lacks, in the background."""

import threading
from collections.abc import Hashable, Mapping
from concurrent import futures
from dataclasses import replace
from typing import Self

import networkx as nx

from fraccolor.errors import FraccolorError
from fraccolor.experiments import paper
from fraccolor.experiments.plans import Plan, Trial
from fraccolor.experiments.results_file import ResultsFile
from fraccolor.experiments.trials import dask_executor, local_executor, run_trial
from fraccolor.solving.workers.pool import shared_pool


class Batch:
    def __init__(
        self,
        plan: Plan,
        graphs: Mapping[str, nx.Graph],
        results: ResultsFile,
        scheduler: str | None = None,
        owner: Hashable = None,
    ) -> None:
        self.notices: list[str] = []
        self.error: Exception | None = None
        if lacking := sorted({cell.graph for cell in plan.cells} - {"gnp", *graphs}):
            self.notices.append(
                f"Not given, so not run: {', '.join(lacking)}. {paper.WHERE_PUBLISHED}"
            )
        self.plan = self.capped(plan, scheduler)
        self.records = results.resume()
        self._trials = self.plan.trials(graphs)
        self._graphs, self._results = graphs, results
        self._scheduler, self._owner = scheduler, owner
        self._stopped, self._ended = threading.Event(), threading.Event()

    @staticmethod
    def capped(plan: Plan, scheduler: str | None) -> Plan:
        """The plan under this server's cap on time, so that a record names its real limit."""
        cap = None if scheduler else shared_pool().most_seconds
        return replace(plan, time_limit=min(plan.time_limit, cap or plan.time_limit))

    @property
    def total(self) -> int:
        return len(self._trials)

    @property
    def finished(self) -> int:
        return sum(trial in self.records for trial in self._trials)

    @property
    def running(self) -> bool:
        return not self._ended.is_set()

    def start(self) -> Self:
        threading.Thread(target=self._work, daemon=True).start()
        return self

    def stop(self) -> None:
        self._stopped.set()

    def wait(self, timeout: float) -> bool:
        return self._ended.wait(timeout)

    def _work(self) -> None:
        try:
            self._run([trial for trial in self._trials if trial not in self.records])
        except FraccolorError as error:
            self.error = error
        except Exception as error:
            self.error = FraccolorError(f"The experiment broke off: {error}")
        finally:
            self._ended.set()

    def _run(self, trials: list[Trial]) -> None:
        where = (
            dask_executor(self._scheduler)
            if self._scheduler
            else local_executor(self._stopped.is_set)
        )
        with where as (executor, stopped):
            pending = {
                executor.submit(
                    run_trial, trial, self._graphs.get(trial.graph), self._owner, stopped
                )
                for trial in trials
            }
            try:
                while pending and not self._stopped.is_set():
                    done, pending = futures.wait(pending, 0.1, futures.FIRST_COMPLETED)
                    for future in done:
                        self._collect(future)
            finally:
                self.stop()

    def _collect(self, future: futures.Future) -> None:
        try:
            record = future.result()
        except FraccolorError as error:
            self.error = FraccolorError(
                f"A run failed, and will be tried again on resuming. {error}"
            )
            return
        if record:
            self._results.append(record)
            self.records = {**self.records, record.trial: record}  # readers keep a whole copy
