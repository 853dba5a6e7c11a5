"""The one place that reaches past Streamlit's public interface.

A patch that does not fit this Streamlit is left out and logged. Tests pin each one.
"""

import inspect
import logging
import time
from collections.abc import Callable
from functools import cache
from pkgutil import resolve_name
from typing import Any

from streamlit.runtime.scriptrunner import get_script_run_ctx

DOWNLOAD_GRACE_SECONDS = 15
_LOG = logging.getLogger("fraccolor")


@cache
def apply() -> list[str]:
    """Gives the patches that missed."""
    missed = []
    for target, (patch, *needs) in PATCHES.items():
        try:
            _replace(target, patch, needs)
        except (ImportError, AttributeError, OSError, TypeError) as error:
            _LOG.warning("The patch to streamlit.%s was left out: %s", target, error)
            missed.append(target)
    return missed


def _replace(target: str, patch: Callable[..., Any], needs: list[str]) -> None:
    """The patch gets the original first. That must still speak of whatever the patch ``needs``."""
    home, _, name = target.rpartition(".")
    owner = resolve_name(f"streamlit.{home}")
    original = getattr(owner, name)
    if lacking := [word for word in needs if word not in inspect.getsource(owner)]:
        raise AttributeError(f"it has no {lacking[0]}")
    setattr(owner, name, lambda *given, **named: patch(original, *given, **named))


def _look_up_no_address(_: Any) -> None:
    """Where a request's Origin and Host differ, Streamlit asks a web service for this machine's
    public address, and finds its local one by a socket that is aimed at a public host."""


def _keep_unsent_elements(clear: Any, *arguments: Any, **named: Any) -> None:
    """When a fragment run starts, Streamlit drops that fragment's unsent elements, yet still tells
    the browser that the full run before it finished. The browser then unmounts what it never
    received: the chart blinks, and the canvas is rebuilt under the pointer."""
    if named.get("fragment_ids_this_run"):
        named["fragment_ids_this_run"] = []
    clear(*arguments, **named)


def _redraw_what_was_changed(call_callbacks: Any, state: Any, **named: Any) -> None:
    """The browser sends changes that fall into one moment as one request. If one is a fragment's,
    it asks for that fragment alone, and a click in the sidebar would seem lost. Here the whole page
    is then drawn."""
    run = get_script_run_ctx()
    widgets = state._new_widget_state.widget_metadata
    needs_the_page = (
        run
        and run.fragment_ids_this_run
        and any(
            widgets[name].fragment_id is None and state._widget_changed(name)
            for name in state._new_widget_state.states
            if name in widgets
        )
    )
    call_callbacks(state, **named)
    if run and run.script_requests and needs_the_page:
        run.script_requests.request_rerun(state._build_full_app_rerun(run))


def _keep_downloads_a_while(remove: Any, manager: Any) -> None:
    """Each run gives a download button a new id, and Streamlit forgets the old one at once. A file
    that was just made goes too, as soon as two runs of any visitor have ended. So a click fails if
    it crosses a run. Here both are held as a visitor's would be, for some seconds more."""
    with manager._lock:
        _hold_recent_orphans(manager)
    remove(manager)


def _hold_recent_orphans(manager: Any) -> None:
    holders, now = manager._files_by_session_and_coord, time.monotonic()
    holders.pop(__name__, None)
    in_use = {name for held in holders.values() for name in held.values()}
    earlier, manager.orphans = getattr(manager, "orphans", {}), {}
    for name, entry in (manager._deferred_callables | manager._file_metadata).items():
        if name not in in_use:
            # A file that is made again has the same name, in a new entry.
            known, since = earlier.get(name, (None, now))
            manager.orphans[name] = entry, since if known is entry else now
    holders[__name__] = {
        name: name
        for name, (_, since) in manager.orphans.items()
        if now - since < DOWNLOAD_GRACE_SECONDS
    }


def _let_browsers_keep_our_scripts(create: Any, *arguments: Any, **named: Any) -> list[Any]:
    """Streamlit gives a component's files no lifetime, so each visit would fetch and compile 5 MB.
    The routes of components.py change with their content. This must precede the server's start."""

    def lasting(route: Any) -> Any:
        async def answer(request: Any) -> Any:
            response = await route.endpoint(request)
            if request.path_params.get("path", "").startswith("fraccolor."):
                response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
            return response

        return type(route)(route.path, answer, methods=route.methods)

    return [lasting(route) for route in create(*arguments, **named)]


PATCHES: dict[str, tuple[Any, ...]] = {
    "net_util.get_external_ip": (_look_up_no_address,),
    "net_util.get_internal_ip": (_look_up_no_address,),
    "runtime.forward_msg_queue.ForwardMsgQueue.clear": (
        _keep_unsent_elements, "fragment_ids_this_run",
    ),
    "runtime.state.session_state.SessionState._call_callbacks": (
        _redraw_what_was_changed, ".widget_metadata", "._widget_changed", "._build_full_app_rerun",
    ),
    "runtime.media_file_manager.MediaFileManager.remove_orphaned_files": (
        _keep_downloads_a_while,
        "._lock", "._files_by_session_and_coord", "._deferred_callables", "._file_metadata",
    ),
    "web.server.starlette.starlette_app.create_component_routes": (_let_browsers_keep_our_scripts,),
}  # fmt: skip
