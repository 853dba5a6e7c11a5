"""The walk through a proof, as it is seen."""

import io
import re
import zipfile

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.no_charts

IS_ALL_IN_VIEW = """(({ spots, view }) => [...spots.values()].every(({ label }) => (
  label && label.x >= label.w && label.x + label.w <= view.width
        && label.y >= label.h && label.y + label.h <= view.height
)))(board.panes[0].drawing.arranged())"""
FILLED = """board.panes[0].picture.nodes
  .filter(({ fill }) => fill !== "#dfe4ec").map(({ label }) => label)"""


def open_the_proof(app, sample, size):
    app.visit()
    app.page.get_by_role("combobox", name="Sample graph").click()
    app.page.keyboard.type(sample)
    app.page.get_by_role("option", name=sample).click()
    app.sees(size)
    app.press("Solve")
    app.open_the_proof()
    app.sees("The proof has")


def go_to_the_next_step(app, number):
    app.press("Next step")
    expect(app.page.locator('.fc-argument [aria-current="step"] text')).to_have_text(str(number))
    app.sees(f"Step {number} of ")


def test_the_pictures_show_what_is_supposed_and_hold_still(app):
    open_the_proof(app, "Grötzsch graph", "20 edges")
    place = app.page.locator(".fc-panes").bounding_box()
    go_to_the_next_step(app, 1)
    assert app.board(FILLED) == []
    assert app.board(IS_ALL_IN_VIEW)

    go_to_the_next_step(app, 2)
    words = app.page.locator(".st-key-proof-words").inner_text()
    u, v = re.search(r"Suppose that (\w) and (\w) share", words).groups()
    assert app.board(FILLED) == sorted([u, v])
    expect(app.page.locator(".fc-argument:visible")).to_contain_text(f"{u} = {v}")
    expect(app.page.locator(".fc-key")).to_contain_text("supposed to share a color")
    assert app.page.locator(".fc-panes").bounding_box() == place

    app.page.keyboard.press("ArrowRight")
    app.sees("Step 3 of ")
    app.press("✓ Certified · close")
    expect(app.page.locator(".fc-key")).to_be_hidden()
    expect(app.page.locator(".fc-argument:visible")).to_have_count(0)
    assert len(app.board(FILLED)) == 11


def test_a_long_command_goes_with_the_download(app):
    open_the_proof(app, "Sudoku", "81 vertices")
    app.tab("Certificate")
    app.sees("run: sh check.sh")
    expect(app.page.get_by_text("--fix")).to_have_count(0)
    packed = app.download("Both in a zip, with the graph and the command")
    assert b"--fix" in zipfile.ZipFile(io.BytesIO(packed)).read("check.sh")
