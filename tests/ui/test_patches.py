from types import SimpleNamespace

from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime.app_session import AppSession
from streamlit.runtime.forward_msg_queue import ForwardMsgQueue

from fraccolor.ui import patches


def sent_after_a_new_run(fragments):
    patches.apply()
    element, queue = ForwardMsg(), ForwardMsgQueue()
    element.delta.fragment_id = "main"
    queue.enqueue(element)
    queue.enqueue(ForwardMsg(script_finished=ForwardMsg.FINISHED_SUCCESSFULLY))
    AppSession._clear_queue(SimpleNamespace(_browser_queue=queue), fragments)
    return [message.WhichOneof("type") for message in queue.flush()]


def test_a_tick_keeps_the_elements_of_the_run_before_it():
    assert sent_after_a_new_run(["main"]) == ["delta", "script_finished"]


def test_a_full_run_still_replaces_them():
    assert sent_after_a_new_run(None) == ["script_finished"]
