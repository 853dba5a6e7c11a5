from types import SimpleNamespace

import pytest
from streamlit import net_util
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime.app_session import AppSession
from streamlit.runtime.forward_msg_queue import ForwardMsgQueue
from streamlit.runtime.media_file_manager import MediaFileManager
from streamlit.runtime.media_file_storage import MediaFileStorageError
from streamlit.runtime.memory_media_file_storage import MemoryMediaFileStorage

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


class Downloads:
    """One download button on Streamlit's own file manager, with a clock that the test moves."""

    def __init__(self, monkeypatch):
        patches.apply()
        self.now, self.storage = 0, MemoryMediaFileStorage("/media")
        self.manager = MediaFileManager(self.storage)
        monkeypatch.setattr(patches, "time", SimpleNamespace(monotonic=lambda: self.now))

    def run(self, after=0):
        self.now += after
        self.manager.clear_session_refs()
        button = self.manager.add_deferred(lambda: b"data", "text/plain", "here", "a.txt")
        self.manager.remove_orphaned_files()
        return button

    def fetch(self, url):
        return self.storage.get_file(url.rpartition("/")[2]).content


def test_a_download_survives_the_runs_that_cross_it(monkeypatch):
    page = Downloads(monkeypatch)
    button = page.run()
    for _ in range(2):  # the second time, an equal file has been lying there for long
        page.run(after=3600)
        url = page.manager.execute_deferred(button)
        for _ in range(3):
            button = page.run()
        assert page.fetch(url) == b"data"


def test_old_downloads_are_still_freed(monkeypatch):
    page = Downloads(monkeypatch)
    button = page.run()
    url = page.manager.execute_deferred(button)
    for _ in range(3):
        page.run(after=patches.DOWNLOAD_GRACE_SECONDS)
    with pytest.raises(MediaFileStorageError):
        page.manager.execute_deferred(button)
    with pytest.raises(MediaFileStorageError):
        page.fetch(url)


def test_every_patch_fits_this_streamlit():
    assert patches.apply() == []


@pytest.mark.parametrize(
    ("target", "needs"),
    [("net_util.renamed", ()), ("gone.module", ()), ("net_util.get_external_ip", ("._renamed",))],
)
def test_a_patch_that_misses_is_logged_and_changes_nothing(target, needs, monkeypatch, caplog):
    before = dict(vars(net_util))
    monkeypatch.setattr(patches, "PATCHES", {target: (print, *needs)})
    assert patches.apply.__wrapped__() == [target]
    assert target in caplog.text
    assert vars(net_util) == before
