"""The Experiments page's own state.

A tab's results file has a random name, which the address carries. So a reload resumes it, and no
visitor can reach another's, or name any other path.
"""

import os
import re
import secrets
from pathlib import Path

import networkx as nx
import platformdirs
import streamlit as st

from fraccolor.errors import InputError
from fraccolor.experiments.batch import Batch
from fraccolor.experiments.plans import Plan
from fraccolor.experiments.results_file import ResultsFile
from fraccolor.ui.server import OPERATOR
from fraccolor.ui.state.session import PageState, Session


class ExperimentState(PageState):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.plan: Plan | None = None  # as the sidebar has it
        self.uploaded: dict[str, nx.Graph] = {}
        self.batch: Batch | None = None
        self.error: Exception | None = None
        self._running = False
        linked = st.query_params.get("results", "")
        self.name = linked if re.fullmatch(r"[0-9a-f]{32}", linked) else secrets.token_hex(16)
        folder = (
            os.environ.get("FRACCOLOR_RESULTS")
            or platformdirs.user_data_path("fraccolor") / "experiments"
        )
        self.results = ResultsFile(Path(folder) / f"{self.name}.jsonl")

    @property
    def running(self) -> bool:
        return self._running

    @property
    def graphs(self) -> dict[str, nx.Graph]:
        return {**OPERATOR.dimacs, **self.uploaded}

    def refresh(self) -> None:
        """The file is read after this, so a batch that is seen ended has all its runs there."""
        if self.batch:
            self._running = self.batch.running
            self.error = self.batch.error

    def start(self) -> None:
        self.refresh()
        if self.plan and not self.running:
            self.session.message = ""
            try:
                self.batch = Batch(
                    self.plan, self.graphs, self.results, OPERATOR.scheduler, self.session.owner
                ).start()
            except InputError as error:
                self.session.message = str(error)

    def stop(self) -> None:
        if self.batch:
            self.batch.stop()
