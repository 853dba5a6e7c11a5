"""The one place that reaches past Streamlit's public interface.

When a fragment run starts, Streamlit drops that fragment's unsent elements, yet still tells the
browser that the full run before it finished. The browser then unmounts what it never received: the
chart blinks, and the canvas is rebuilt under the pointer. Sending those elements costs little.
"""

import contextlib
from functools import cache
from typing import Any


@cache
def keep_unsent_elements() -> None:
    """A Streamlit that is built otherwise is left as it is."""
    with contextlib.suppress(ImportError, AttributeError):
        from streamlit.runtime.forward_msg_queue import ForwardMsgQueue

        clear = ForwardMsgQueue.clear

        def clear_for_no_fragment(*arguments: Any, **named: Any) -> None:
            if named.get("fragment_ids_this_run"):
                named["fragment_ids_this_run"] = []
            clear(*arguments, **named)

        ForwardMsgQueue.clear = clear_for_no_fragment  # type: ignore[method-assign]
