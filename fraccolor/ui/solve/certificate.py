"""The mark "Certified", the proof behind it in words, and certificates that are uploaded."""

from functools import partial
from pathlib import Path

import streamlit as st

from fraccolor.graphs.limits import MOST_BYTES
from fraccolor.proofs import check
from fraccolor.solving.certifying.bundle import COMMAND_FILE, bundle, checker_command
from fraccolor.solving.certifying.checking import Checked, Claim, verify
from fraccolor.solving.workers.pool import shared_pool
from fraccolor.ui.controls import certificate_name, download
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import PageState, Session
from fraccolor.ui.state.task import Task
from fraccolor.ui.text import say, table
from fraccolor.wording import counted

_SECONDS = 120
_LONGEST_COMMAND = 100


class Uploaded(PageState):
    task: Task | None = None

    @property
    def running(self) -> bool:
        return self.task is not None and self.task.running

    def refresh(self) -> None:
        if self.task:
            self.task.refresh()

    def stop(self) -> None:
        if self.task:
            self.task.stop()

    def problem_changed(self) -> None:
        self.stop()
        self.task = None


def is_due(attempt: Attempt | None) -> bool:
    """An optimum is certified unasked, unless someone is waiting for a solver."""
    is_new = attempt is not None and bool(attempt.optimum) and attempt.certification is None
    return is_new and not shared_pool().is_busy


def mark(session: Session) -> None:
    attempt, state = session.attempt, session.of(SolveState)
    if not attempt or attempt.running or not attempt.result or attempt.result.status == "failed":
        return

    def toggle_the_proof() -> None:
        state.question = None if state.question == "proof" else "proof"
        state.proof_step = 0
        state.replay.go(state.replay.length)

    if attempt.certification and attempt.is_certifying:
        now = attempt.certification.now
        say(f"{now.progress.activity}… {now.seconds:.0f} s" if now.seconds > 2 else "Certifying…")
    elif attempt.result.certificate:
        label = "✓ Certified" if attempt.result.certified else "✓ Partly certified"
        help: str | None = None
        if state.question == "proof":
            label += " · close"
        else:
            help = "A small checker has accepted a proof, in exact arithmetic. Click to read it."
        st.button(label, type="tertiary", help=help, key="certified", on_click=toggle_the_proof)
    else:
        help = "Write a proof that anyone can check without trusting the solver."
        st.button("Certify", type="tertiary", help=help, on_click=attempt.certify)


def tab(session: Session) -> None:
    uploaded = session.of(Uploaded)

    def take() -> None:
        uploaded.problem_changed()
        if file := st.session_state.get(key):
            claim = Claim.of(session.work.problem)
            uploaded.task = session.start(
                verify, claim, file.getvalue(), seconds=_SECONDS, wait=0.5
            )

    key = f"certificate-{session.work.problem.fingerprint}"
    label = "Check a certificate against this graph and its rules"
    st.file_uploader(label, max_upload_size=MOST_BYTES >> 20, key=key, on_change=take)
    checked = uploaded.task.now.answer if uploaded.task else own(session)
    if uploaded.task and not checked:
        say(
            f"It has not been checked. {uploaded.task.trouble or 'The checker is at work…'}",
            "notice",
        )
    elif checked and not checked.verdict:
        say(f"Rejected. {checked.verdict.reason}", "error")
    elif checked:
        say(f"Accepted. {checked.verdict.reason} The proof has {size(checked)}.", "insight")
        table([{"Step": i, "Why": step.words} for i, step in enumerate(checked.outline.steps, 1)])
    with st.container(horizontal=True, gap="xsmall"):
        downloads(session, "tab", checked if checked and checked.verdict else own(session))


def own(session: Session) -> Checked | None:
    """Give the checked certificate of the solve on show, if it has one."""
    attempt = session.attempt
    if attempt and attempt.certification and attempt.result and attempt.result.certificate:
        return attempt.certification.now.answer
    return None


def size(checked: Checked) -> str:
    """Count a proof's steps in words, and say if only some of them are shown."""
    total, shown = checked.outline.counts.total(), len(checked.outline.steps)
    return counted(total, "step") + (f", of which {shown} are shown" if shown < total else "")


def downloads(session: Session, place: str, checked: Checked | None) -> None:
    """Offer the certificate and the checker, and say how to run it. A long command is a file."""
    problem = session.work.problem
    data = checked.certificate if checked else b""
    name = certificate_name(data)
    download("Certificate", name, (lambda: data) if data else None, place)
    download("Checker, in Python", "check.py", Path(check.__file__).read_bytes, place)
    everything = partial(bundle, problem, data, name) if data else None
    download("Both in a zip, with the graph and the command", "proof.zip", everything, place)
    if not data:
        return
    command = checker_command(problem, name)
    if len(command) > _LONGEST_COMMAND:
        command = f"sh {COMMAND_FILE}"
    say(f"To check it, unpack the zip and run: {command}")
