"""Text and tables on the page. Whatever holds a user's words goes through here, as HTML that is
escaped, because Markdown has too many ways to read a name as markup."""

import base64
from collections.abc import Container, Mapping
from html import escape
from itertools import zip_longest
from typing import Literal

import streamlit as st

from fraccolor.figures import palette
from fraccolor.figures.sheets import Rows
from fraccolor.solving.problem import Problem

Look = Literal[
    "status", "heading", "lead", "small", "notice", "notices", "error", "insight", "reading", "tip"
]
_ROLES = {"status": ' role="status"', "error": ' role="alert"'}
_MOST_ROWS, _MOST_RULES = 500, 300


def say(text: str, look: Look = "small") -> None:
    st.html(f'<div class="fc-text fc-{look}"{_ROLES.get(look, "")}>{escape(text)}</div>')


def headline(text: str, is_outdated: bool = False) -> None:
    """Write a status that solve.css fits to its place, by the number of its letters."""
    looks = "fc-text fc-status fc-outdated" if is_outdated else "fc-text fc-status"
    st.html(
        f'<div class="{looks}" role="status" style="--letters:{len(text)}">{escape(text)}</div>'
    )


def say_with_aside(text: str, aside: str, look: Look) -> None:
    """Write a sentence, and a smaller one below it."""
    sentence = f'<div class="fc-main">{escape(text)}</div>'
    below = f'<div class="fc-small">{escape(aside)}</div>'
    st.html(f'<div class="fc-text fc-{look}">{sentence}{below}</div>')


def rules(problem: Problem, notice: str = "") -> None:
    """For a page that obeys them, and has no other way to show them."""
    if notice:
        say(notice, "notice")
    if words := problem.conditions[:_MOST_RULES]:
        say(f"With the rules from the Solve page: {'; '.join(words)}.", "notices")


def figures(values: Mapping[str, object], aside: str = "") -> None:
    """A row of large numbers, each after its name."""
    spans = (f"<span>{escape(name)} <b>{escape(str(v))}</b></span>" for name, v in values.items())
    aside = aside and f'<span class="fc-text fc-small">{escape(aside)}</span>'
    st.html(f'<div class="fc-figures">{"".join(spans)}{aside}</div>')


def picture(svg: str, words: str) -> None:
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    st.html(f'<img class="fc-small-picture" alt="{escape(words)}" src="{source}">')


def table(rows: Rows) -> None:
    """A column named "Color" is drawn in the colors that it numbers."""
    if not rows:
        return
    head = "".join(f"<th>{escape(column)}</th>" for column in rows[0])
    body = "".join(
        f"<tr{_class_of(row)}>{''.join(f'<td>{_cell(*cell)}</td>' for cell in row.items())}</tr>"
        for row in rows[:_MOST_ROWS]
    )
    st.html(f'<div class="fc-scroll"><table class="fc-table"><tr>{head}</tr>{body}</table></div>')
    if len(rows) > _MOST_ROWS:
        say(f"These are the first {_MOST_ROWS} of {len(rows):,} rows.")


def grid(rows: list[list[str]], header_row: int, used: Container[object]) -> None:
    """A file's first rows, numbered from 1, with the header and the used columns marked."""
    columns = range(1, max(map(len, rows), default=0) + 1)
    lines = ["<tr><th></th>" + "".join(f"<th>{i}</th>" for i in columns) + "</tr>"]
    for number, row in enumerate(rows, 1):
        marked = used if number >= header_row else ()
        cells = (
            f'<td class="{"fc-used" * (i in marked)}">{escape(cell[:40])}</td>'
            for i, cell in zip_longest(columns, row, fillvalue="")
        )
        look = "fc-header" * (number == header_row)
        lines.append(f'<tr class="{look}"><th>{number}</th>{"".join(cells)}</tr>')
    if rows:
        st.html(f'<div class="fc-scroll"><table class="fc-grid">{"".join(lines)}</table></div>')


def _class_of(row: Mapping[str, object]) -> str:
    """ui/static/selection.js marks a class when its row is clicked."""
    color = row.get("Color")
    return f' data-class="{color - 1}" tabindex="0"' if isinstance(color, int) else ""


def _cell(column: str, value: object) -> str:
    if column == "Color" and isinstance(value, int):
        return f'<span class="fc-chip" style="background:{palette.fill(value - 1)}">{value}</span>'
    return "–" if value is None else escape(str(value))
