"""Pictures side by side in one HTML file, to pan, zoom and drag with no network."""

import re
from collections.abc import Mapping

from fraccolor.figures import palette
from fraccolor.figures.printing import printed
from fraccolor.figures.scene import Scene


def page(scenes: Mapping[str, Scene]) -> str:
    """Nodes and edges are assigned whole: pyvis's own methods are slow, and change some names."""
    from pyvis.network import Network  # it takes a second to import

    net, left = Network(height="95vh", cdn_resources="in_line"), 0.0
    net.toggle_physics(False)
    for title, scene in scenes.items():
        vertices, zoom = printed(scene), 1.6 if scene.boxes else 1  # frames are packed tightly
        xs, ys = zip(
            (0, 0), *((zoom * v.at[0], zoom * v.at[1]) for v in vertices.values()), strict=True
        )
        shift, left = left - min(xs), left + max(xs) - min(xs) + 160
        heading = {"label": title, "shape": "text", "font": {"size": 22}}
        net.nodes.append({"id": title, "x": shift, "y": min(ys) - 50, **heading})
        for name, v in vertices.items():
            label, words = v.label, name if v.color is None else f"{name}: color {v.color + 1}"
            if "href" in name:  # pyvis would then insert every tooltip as HTML
                label, words = words, ""
            look = {"shape": "box", "color": palette.fill(v.color), "font": {"size": 12}}
            place = {"id": f"{title}:{name}", "x": shift + zoom * v.at[0], "y": zoom * v.at[1]}
            net.nodes.append({"label": label or " ", "title": words, **look, **place})
        for stroke, pairs in scene.lines:
            ink = {"color": stroke.color, "opacity": stroke.opacity, "highlight": palette.BOUND}
            line = {"color": ink, "width": stroke.width, "dashes": stroke.dashed, "smooth": False}
            net.edges += ({"from": f"{title}:{u}", "to": f"{title}:{v}", **line} for u, v in pairs)
    # Even so, pyvis would fetch Bootstrap, which the page does not need.
    return re.sub(r'<(link|script)\s[^>]*(src|href)="[^>]*>(</script>)?', "", net.generate_html())
