"""Read docs/lesson-plan.md: its links, and the passages that use them."""

import re
from urllib.parse import parse_qs, urlsplit

from fraccolor.ui.state import storage
from tests.outside import ROOT

_TEXT = (ROOT / "docs" / "lesson-plan.md").read_text(encoding="utf-8")
_LINK = re.compile(r"^\[(.+)\]: (\S+)\n", re.M)
_USE = re.compile(r"\[[^]]+\]\[([^]]+)\]")

LINKS = dict(_LINK.findall(_TEXT))
ROWS = [line for line in _TEXT.splitlines() if re.match(r"\| \d", line)]


def passages():
    """Give each row of the table, and each paragraph with an example, by the name of its link.

    A row gives what to do and its point, without its minutes and its title.
    """
    found = []
    for row in ROWS:
        _, opens, do, point = (cell.strip() for cell in row.strip("|").split("|"))
        found.append((_USE.fullmatch(opens)[1], f"{do} | {point}"))
    for paragraph in _LINK.sub("", _TEXT).split("\n\n"):
        if not paragraph.startswith("|"):
            found += [(name, " ".join(paragraph.split())) for name in _USE.findall(paragraph)]
    return found


def opened_by(name):
    """Give the work and the settings that a link holds."""
    return storage.from_link(parse_qs(urlsplit(LINKS[name]).query)["g"][0])
