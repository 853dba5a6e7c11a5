import streamlit as st

from fraccolor.ui import components


def test_a_message_from_a_component_that_has_left_the_page_is_no_error(monkeypatch):
    mounted = {}
    moves = []
    monkeypatch.setattr(st, "session_state", {})
    monkeypatch.setattr(components, "_urls", dict)
    monkeypatch.setattr(st.components.v2, "component", lambda *_, **__: mounted.update)
    components.keys(True, moves.append)

    mounted["on_outbox_change"]()
    assert moves == []

    outbox = {"client": "a tab", "messages": [{"serial": 1, "by": 1}]}
    st.session_state[mounted["key"]] = {"outbox": outbox}
    mounted["on_outbox_change"]()
    assert moves == [1]
