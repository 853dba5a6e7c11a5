"""A class on one server. Students speak Streamlit's own protocol over loopback, without a browser
each, because thirty browsers would need more cores than the server has."""

import re
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from fraccolor.graphs.generators import generate
from fraccolor.solving.options import Options
from tests.benchmarks.browser import link_to
from tests.benchmarks.measuring import megabytes, memory_samples
from tests.browser import driving
from tests.oracle import chromatic_number


class Student:
    def __init__(self, socket, link):
        self._socket, self._query = socket, f"g={link}"
        self._button = self._fragment = self._page = ""
        self._rerun()

    def solve(self, until="Optimal"):
        """Press Solve, and tick as the browser would until the sentence starts with this word."""
        sentence = self._rerun(click=True)
        while not sentence.startswith(until):
            assert sentence.startswith(("Solving", "Waiting")), sentence
            time.sleep(0.25)
            sentence = self._rerun()
        return sentence

    def _rerun(self, click=False):
        request = BackMsg()
        state = request.rerun_script
        state.query_string, state.page_script_hash = self._query, self._page
        state.fragment_id = self._fragment
        if click:
            state.widget_states.widgets.add(id=self._button, trigger_value=True)
        self._socket.send(request.SerializeToString())
        sentence = ""
        while True:
            message = ForwardMsg.FromString(self._socket.recv(timeout=120))
            element = message.delta.new_element
            self._page = message.new_session.page_script_hash or self._page
            if element.button.label == "Solve":
                self._button, self._fragment = element.button.id, message.delta.fragment_id
            if found := re.search(r'role="status">([^<]*)', element.html.body):
                sentence = found[1]
            ended = message.WhichOneof("type") == "script_finished"
            if ended and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                return sentence


def classroom(limit):
    """Thirty students press Solve at once while two hard graphs run; then 200 more solves."""
    optima = [chromatic_number(generate("gnp", {"n": 14, "p": 0.6, "seed": s})) for s in range(30)]

    def timed_solve(student, optimum):
        started = time.perf_counter()
        sentence = student.solve()
        assert sentence.startswith(f"Optimal: {optimum} colors"), sentence
        return time.perf_counter() - started

    with driving.server() as server, ThreadPoolExecutor(32) as threads, ExitStack() as sockets:

        def student(*graph, **settings):
            address = server.url.replace("http", "ws") + "/_stcore/stream"
            socket = connect(address, proxy=None, max_size=None, subprotocols=["streamlit"])
            return Student(sockets.enter_context(socket), link_to(*graph, **settings))

        students = [student(14, 0.6, seed) for seed in range(30)]
        hard = [
            student(70, 0.5, seed, options=Options(time_limit=limit, extra_cuts=()))
            for seed in (1, 2)
        ]
        with memory_samples(server.pid) as samples:
            hard_runs = [threads.submit(one.solve, "Out of time") for one in hard]
            time.sleep(5)
            waits = list(threads.map(timed_solve, students, optima))
            assert not any(run.done() for run in hard_runs)
            print(f"All 30 answers were right. The slowest took {max(waits):.1f} s.")
            totals = []
            for _ in range(7):
                list(threads.map(timed_solve, students, optima))
            for run in hard_runs:
                run.result()
            for _ in range(4):
                time.sleep(3)
                totals.append(f"{megabytes(server.pid):,.0f}")
                for _ in range(3):
                    list(threads.map(timed_solve, students, optima))
    print(
        f"Peak memory: {max(samples):,.0f} MB. "
        f"After 240, 330, 420 and 510 solves: {', '.join(totals)} MB."
    )
