"""The one place that reaches past Streamlit's public interface.

A Streamlit that is built otherwise is left as it is. Tests pin each patch.
"""

import contextlib
import time
from functools import cache
from typing import Any

DOWNLOAD_GRACE_SECONDS = 15


@cache
def apply() -> None:
    _keep_unsent_elements()
    _look_up_no_address()
    _keep_downloads_a_while()
    _let_browsers_keep_our_scripts()


def _look_up_no_address() -> None:
    """Where a request's Origin and Host differ, Streamlit asks a web service for this machine's
    public address, and finds its local one by a socket that is aimed at a public host."""
    with contextlib.suppress(ImportError):
        from streamlit import net_util

        for name in ("get_external_ip", "get_internal_ip"):
            setattr(net_util, name, lambda: None)


def _keep_unsent_elements() -> None:
    """When a fragment run starts, Streamlit drops that fragment's unsent elements, yet still tells
    the browser that the full run before it finished. The browser then unmounts what it never
    received: the chart blinks, and the canvas is rebuilt under the pointer."""
    with contextlib.suppress(ImportError, AttributeError):
        from streamlit.runtime.forward_msg_queue import ForwardMsgQueue

        clear = ForwardMsgQueue.clear

        def clear_for_no_fragment(*arguments: Any, **named: Any) -> None:
            if named.get("fragment_ids_this_run"):
                named["fragment_ids_this_run"] = []
            clear(*arguments, **named)

        ForwardMsgQueue.clear = clear_for_no_fragment  # type: ignore[method-assign]


def _keep_downloads_a_while() -> None:
    """Each run gives a download button a new id, and Streamlit forgets the old one at once. A file
    that was just made goes too, as soon as two runs of any visitor have ended. So a click fails if
    it crosses a run. Here both are held as a visitor's would be, for some seconds more."""
    with contextlib.suppress(ImportError, AttributeError):
        from streamlit.runtime.media_file_manager import MediaFileManager

        remove = MediaFileManager.remove_orphaned_files

        def remove_later(manager: Any) -> None:
            with contextlib.suppress(AttributeError), manager._lock:
                _hold_recent_orphans(manager)
            remove(manager)

        MediaFileManager.remove_orphaned_files = remove_later  # type: ignore[method-assign,assignment]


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


def _let_browsers_keep_our_scripts() -> None:
    """Streamlit gives a component's files no lifetime, so each visit would fetch and compile 5 MB.
    The routes of components.py change with their content. This must precede the server's start."""
    with contextlib.suppress(ImportError, AttributeError):
        from starlette.routing import Route
        from streamlit.web.server.starlette import starlette_app

        create: Any = starlette_app.create_component_routes

        def lasting(route: Any) -> Route:
            async def answer(request: Any) -> Any:
                response = await route.endpoint(request)
                if request.path_params.get("path", "").startswith("fraccolor."):
                    response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
                return response

            return Route(route.path, answer, methods=route.methods)

        starlette_app.create_component_routes = lambda *arguments, **named: [
            lasting(route) for route in create(*arguments, **named)
        ]
