"""The one place that reaches past Streamlit's public interface.

A Streamlit that is built otherwise is left as it is. Tests pin both patches.
"""

import contextlib
from functools import cache
from typing import Any


@cache
def apply() -> None:
    _keep_unsent_elements()
    _look_up_no_address()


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
