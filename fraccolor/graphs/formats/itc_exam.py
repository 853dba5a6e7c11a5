"""The .exam files of the International Timetabling Competition 2007.

Below "[Exams:n]", each line is an exam: its duration, then its students. Exams count from 0.
"""

import re

from fraccolor.errors import InputError
from fraccolor.graphs import nouns
from fraccolor.graphs.draft import Draft, whole_number
from fraccolor.graphs.formats.tables.joining import join_items
from fraccolor.graphs.formats.tables.kinds import Join
from fraccolor.graphs.source import Source

_START = re.compile(r"\[Exams\s*:\s*(\d{1,12})\s*\]", re.I)


def recognizes(source: Source) -> bool:
    return bool(_START.match(source.head))


def read(source: Source) -> Draft:
    lines = source.lines(comments=("//", "#"))
    number, line = next(lines, (1, ""))
    if not (start := _START.match(line)):
        raise InputError(f'Line {number}: an ITC file starts with a line such as "[Exams:607]".')
    draft, exams = Draft(), list[tuple[str, list[str]]]()
    draft.numbered_vertices(int(start[1]), first=0)
    for number, line in lines:
        if line.startswith("["):
            break
        cells = [cell for cell in re.split(r"[,\s]+", line) if cell]
        numbers = [whole_number(cell, f"Line {number}", "a duration or student") for cell in cells]
        if numbers:
            exams.append((str(len(exams)), list(map(str, numbers[1:]))))
    if len(exams) != len(draft.index):
        raise InputError(f"The file declares {len(draft.index):,} exams but lists {len(exams):,}.")
    join_items(iter(exams), Join.KEYS_OF_A_NAME, draft)
    draft.facts["nouns"] = nouns.from_headings("exam", "student")
    draft.notices.append("Periods, rooms and further constraints were dropped.")
    return draft
