"""Maps: from an upload to their colors, and how reading them grows."""

import json
import time
import tracemalloc

from fraccolor.graphs.reading import parse_graph
from tests.benchmarks.measuring import print_table
from tests.browser import driving
from tests.outside import data_file

MAPS = {
    "ne_110m_admin_0_countries.geojson": False,
    "world-countries-110m.topo.json": False,
    "us-counties-10m.topo.json": True,
}


def maps(limit):
    """From the upload to "Optimal", clicks included, and reading ten times the regions."""
    rows = []
    with driving.chromium() as browser, driving.server() as server:
        for name, needs_auto in MAPS.items():
            app = driving.App(browser, server.url).visit()
            app.source("Upload")
            time.sleep(5)
            started = time.perf_counter()
            app.upload(name, data_file(f"maps/{name}").read_bytes())
            app.page.get_by_text(f"{name}: ").wait_for()
            app.page.get_by_role("button", name="Solve", exact=True).click()
            if needs_auto:
                app.page.get_by_role("button", name="Fastest proof").first.click()
            app.page.wait_for_function(
                "[...document.querySelectorAll('*')].some(e => e.board?.rows()[0]?.[1] != null)"
                " && document.querySelector('.fc-status').innerText.startsWith('Optimal')"
            )
            rows.append([name, f"{time.perf_counter() - started:.1f}"])
            app.page.close()
    print_table(["Map", "Seconds"], rows)
    _, small, large = (_reading(count) for count in (100, 900, 9000))
    rows = [[f"{number:.2f}" for number in row] for row in (small, large)]
    ratios = [f"{b / a:.1f} times" for a, b in zip(small, large, strict=True)]
    print_table(["Regions", "Seconds", "Peak MB"], [*rows, ratios])
    rows = [[f"{number:.2f}" for number in _reading(count, street=0.1)] for count in (90, 900)]
    print_table(["Blocks between streets", "Seconds", "Peak MB"], rows)


def _reading(count, street=0):
    """A brick wall, in which every corner lies on a neighbor's side, or a street away from it."""
    corners = [(2 * (i % 30) + i // 30 % 2, i // 30) for i in range(count)]
    wide = 2 - street
    high = 1 - street
    rings = [
        [[x, y], [x + wide, y], [x + wide, y + high], [x, y + high], [x, y]] for x, y in corners
    ]
    features = [
        {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [r]}} for r in rings
    ]
    data = json.dumps(
        {"type": "FeatureCollection", "crs": "EPSG:3067", "features": features}
    ).encode()
    started = time.perf_counter()
    parse_graph(data)
    seconds = time.perf_counter() - started
    tracemalloc.start()
    parse_graph(data)
    peak = tracemalloc.get_traced_memory()[1] / 2**20
    tracemalloc.stop()
    return count, seconds, peak
