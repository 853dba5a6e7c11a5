"""One HTML file with the whole result. It has no script and loads nothing."""

from collections.abc import Mapping

from fraccolor.figures import sheets, svg
from fraccolor.figures.scene import Colors, Scene
from fraccolor.figures.svg import escaped
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import status_sentence

_FEW_VERTICES = 20  # so few can be read at half the width
_STYLE = """
body { font: 16px/1.5 sans-serif; color: #16202e; max-width: 60rem; margin: auto; padding: 1rem }
.pictures { display: flex; flex-wrap: wrap; gap: 1rem }
figure { flex: 1 1 22rem; margin: 0 }
.large figure { flex-basis: 100% }
figure svg { max-height: 90vh; width: 100% }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; padding: 0.25rem 0.6rem; border-bottom: 1px solid #dfe4ec }
"""


def report(
    title: str,
    facts: str,
    result: Result,
    colors: Colors,
    scenes: Mapping[str, Scene],
    problem: Problem | None = None,
) -> str:
    pictures = "".join(
        f"<figure>{svg.picture(scene)}<figcaption>{escaped(caption)}</figcaption></figure>"
        for caption, scene in scenes.items()
    )
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>{escaped(title)}</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<style>{_STYLE}</style></head><body>
<h1>{escaped(title)}</h1>
<p><strong>{escaped(status_sentence(result))}</strong></p>
{"".join(f"<p>{escaped(line)}</p>" for line in (facts, *result.notices))}
<div class="pictures{" large" * (len(colors) > _FEW_VERTICES)}">{pictures}</div>
<h2>Classes</h2>{_table(sheets.class_rows(colors, problem))}
<h2>Best coloring (orange) and proved bound (blue)</h2>
{svg.progress(result.history, result.seconds)}{_table(sheets.history_rows(result))}
</body></html>
"""


def _table(rows: sheets.Rows) -> str:
    head = "".join(f"<th>{escaped(column)}</th>" for column in (rows[0] if rows else ()))
    cells = (
        "".join(
            f"<td>{escaped('–' if value is None else str(value))}</td>" for value in row.values()
        )
        for row in rows
    )
    return f"<table><tr>{head}</tr>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>"
