"""How a tab's work outlives a reload: in its address, or else in its own browser storage.

Work that is too large for a link goes to the tab's sessionStorage, which no other tab can reach.
The address then has ``kept`` in place of ``g``, so that a new session knows to ask for it. Where
only a backdrop is too large, it has both, and another tab gets the graph alone. The
session's keepsakes always go there, and every new session asks for those.
"""

import json

import streamlit as st

from fraccolor.errors import FraccolorError, InputError
from fraccolor.graphs.samples import samples
from fraccolor.ui import components
from fraccolor.ui.state import storage
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work

_KEEPSAKES = "keepsakes-1"  # the number is their version
_NOT_HERE = (
    "This address names a graph that is too large for a link, and only the tab that opened it has "
    'it. To pass it on, use "Save work" on the Download tab there.'
)


def first_session(sample: str) -> Session | None:
    """None while the browser is being asked. The address is read only now: later it may lag."""
    message = ""
    try:
        link, reply = st.query_params.get("g"), ""
        if "kept" in st.query_params and (reply := st.session_state.pop("text", None)) is None:
            components.tab_storage(None, "work", st.session_state.update)
            return None
        linked, kept = (
            storage.from_link(link) if link else None,
            storage.from_kept(reply) if reply else None,
        )
        if kept and not (linked and not linked[0].problem.is_same_as(kept[0].problem)):
            return Session(*kept)
        if linked:
            return Session(*linked)
        if "kept" in st.query_params:
            raise InputError(_NOT_HERE)
    except FraccolorError as error:
        message = f"{error} A sample is shown instead."
    session = Session(Work.of(samples()[sample].graph()), Settings())
    session.message = message
    return session


def is_kept(session: Session) -> bool:
    return _packed(session) is not None


def lacks_the_backdrop(session: Session) -> bool:
    return bool(_link_without_backdrop(session))


def _link_without_backdrop(session: Session) -> str | None:
    work, settings, whole = session.work, session.settings, _packed(session)
    if not (work.backdrop and whole) or storage.fits_a_link(whole):
        return None
    return session.memo(
        "bare", (work, settings), lambda: storage.to_link(work.without_backdrop(), settings)
    )


def write(session: Session) -> None:
    """Nothing is written before the browser has said what it held."""
    if not session.has_recalled:
        components.tab_storage(None, _KEEPSAKES, lambda reply: session.recall(reply["text"]))
        return
    packed, wanted = _packed(session), dict(session.address)
    items = {_KEEPSAKES: json.dumps(session.keepsakes)}
    if packed and storage.fits_a_link(packed):
        wanted["g"] = packed.text
    elif packed:
        wanted["kept"], items["work"] = "in-this-tab", packed.text
        wanted["g"] = _link_without_backdrop(session) or ""
    components.tab_storage(items, _KEEPSAKES, lambda _: None)
    for name in ("g", "kept", *session.address):
        if not wanted.get(name):
            st.query_params.pop(name, None)
        elif st.query_params.get(name) != wanted[name]:
            st.query_params[name] = wanted[name]


def _packed(session: Session) -> storage.Packed | None:
    work, settings = session.work, session.settings
    return session.memo("packed", (work, settings), lambda: storage.packed(work, settings))
