"""A search tree as SVG, for the page and for download, and as TikZ."""

from fraccolor.figures import palette, tikz
from fraccolor.figures.names import text_width
from fraccolor.figures.svg import escaped
from fraccolor.figures.tree_layout import Placed, TreeView
from fraccolor.names import isolated
from fraccolor.solving.pair_search.tree import Outcome

_LEVEL, _HALF_HEIGHT = 78, 14
_FILLS = {
    Outcome.OPEN: palette.fill(0),
    Outcome.BRANCHED: palette.BLANK,
    Outcome.COLORING: palette.fill(2),
}
_CLOSED = "#f3b9bb"


def svg(view: TreeView, chosen: int | None = None) -> str:
    """Each node has a `data-pick`. Text takes the page's color, and is black in a file."""
    slot = max(88, *(round(13 * text_width(_branching(view, n))) + 10 for n in view.nodes))
    top = 22 + 30 * (view.above is not None)
    width = slot * (max(node.x for node in view.nodes) + 1)
    height = top + _LEVEL * max(node.y for node in view.nodes) + 40
    at = {node.node: (slot * (node.x + 0.5), top + _LEVEL * node.y) for node in view.nodes}
    parts = []
    if view.above is not None:
        words = f"↑ {view.levels_above:,} more above"
        x = at[view.nodes[0].node][0]
        parts.append(_pickable(view.above, words, f'<text x="{x}" y="18">{words}</text>'))
    for node in view.nodes:
        x, y = at[node.node]
        if node.parent is not None:
            px, py = at[node.parent]
            parts.append(
                f'<path d="M{px} {py + _HALF_HEIGHT}L{x} {y - 42}V{y - 37}M{x} {y - 21}V{y}" '
                f'fill="none" stroke="{palette.EDGE}" stroke-width="1.6"/>'
                f'<text x="{x}" y="{y - 24}">{escaped(_branching(view, node))}</text>'
            )
    parts += [_node(node, *at[node.node], node.node == chosen) for node in view.nodes]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:g} {height}" '
        f'width="{width:g}" height="{height}" font-family="Source Sans, sans-serif" '
        f'font-size="14" text-anchor="middle" fill="currentColor">{"".join(parts)}</svg>'
    )


def _node(node: Placed, x: float, y: float, is_chosen: bool) -> str:
    edge = f'stroke="{palette.BOUND}" stroke-width="4"' if is_chosen else 'stroke="#5b6778"'
    box = f'x="{x - 31}" width="62" height="{2 * _HALF_HEIGHT}" rx="{_HALF_HEIGHT}"'
    fill = _FILLS.get(node.outcome, _CLOSED)
    stack = f'<rect {box} y="{y - _HALF_HEIGHT + 4}" fill="{fill}" stroke="#5b6778"/>'
    shape = (
        f'{stack * bool(node.folded)}<rect {box} y="{y - _HALF_HEIGHT}" fill="{fill}" {edge}/>'
        f'<text x="{x}" y="{y + 5.5}" font-size="16" font-weight="600" fill="{palette.INK}">'
        f'{node.bound}</text><text x="{x}" y="{y + 33}">{node.caption}</text>'
    )
    name = " ".join(map(isolated, node.branching or ["The root"]))
    return _pickable(node.node, f"{name}: bound {node.bound} {node.caption}", shape, is_chosen)


def _pickable(node: int, words: str, shape: str, is_chosen: bool = False) -> str:
    return (
        f'<g data-pick="node {node}" role="button" tabindex="0" '
        f'aria-pressed="{str(is_chosen).lower()}"><title>{escaped(words)}</title>{shape}</g>'
    )


def _branching(view: TreeView, node: Placed) -> str:
    if node.branching is None:
        return ""
    u, sign, v = node.branching
    return f"{isolated(view.short[u])} {sign} {isolated(view.short[v])}"


def as_tikz(view: TreeView) -> str:
    """In parts as wide as a page. A node that has no room for its children names their part."""
    slot = max(56, *(5 * len(_branching(view, node)) + 8 for node in view.nodes))
    below: dict[int | None, list[Placed]] = {}
    for node in sorted(view.nodes, key=lambda node: node.x):
        below.setdefault(node.parent, []).append(node)
    tops, lines = [view.nodes[0]], []
    for number, top in enumerate(tops, 1):
        part = [top]
        for node in part:
            if (len(part) + 3) / 2 <= max(tikz.MOST_POINTS / slot, 2):  # its leaves, with two more
                part += below.get(node.node, [])
        lines.append(r"\par\noindent\begin{tikzpicture}[x=1pt, y=-56pt, font=\small]")
        for place, node in enumerate(sorted(part, key=lambda node: node.x)):
            caption = node.caption.replace("✕", r"$\times$").replace("★", r"$\star$")
            if node.node in below and below[node.node][0] not in part:
                tops.append(node)
                caption = f"see part {len(tops)}"
            labels = f"label={{below:{{{caption}}}}}"
            if node is top and number > 1:
                labels += f", label={{above:Part {number}}}"
            lines.append(
                rf"  \node[draw, rounded corners=6pt, {labels}] (n{node.node}) at "
                rf"({slot * place / 2}, {node.y - top.y}) {{{node.bound.replace('–', '--')}}};"
            )
        for node in part[1:]:
            label = tikz.escaped(_branching(view, node)).replace("≠", r"$\neq$")
            lines.append(
                rf"  \draw (n{node.parent}) -- node[at end, above, fill=white, inner sep=1pt] "
                rf"{{{label}}} (n{node.node});"
            )
        lines.append(r"\end{tikzpicture}")
    return tikz.document(lines)
