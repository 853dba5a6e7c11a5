"""The registrar's task, as docs/timetable.md gives it."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.outside import data_file


def enter(app, placeholder, text):
    box = app.page.get_by_placeholder(placeholder)
    box.fill(text)
    box.press("Enter")


@pytest.mark.no_charts
def test_from_an_enrolment_table_to_a_workbook(app):
    enrolment = data_file("user-files/sta-f-83.stu").read_bytes()
    app.visit().upload("exams.stu", enrolment)
    app.sees("139 vertices")
    app.toggle("Limits")
    app.sees("At most … students in a slot")
    enter(app, "No capacity", "300")
    expect(app.page.get_by_label("At most 300 students in a slot")).to_be_visible()
    enter(app, "No capacity", "100")
    refusal = app.page.get_by_test_id("stSidebar").get_by_role("alert")
    expect(refusal).to_contain_text("237 students, more than the capacity of 100")
    expect(refusal).to_be_in_viewport(ratio=1)

    enter(app, "Mon, Tue, Wed", ", ".join(f"Day {day}" for day in range(1, 26)))
    expect(refusal).to_have_count(0)
    app.page.get_by_role("button", name="Fix or bar").click()
    app.choose("Name of the slot", "Day 2")
    app.press("Fix it there")
    app.sees("0001 on Day 2")
    app.page.keyboard.press("Escape")

    app.upload("corrected.stu", enrolment + b"0001 0140\n")
    app.sees("Kept: at most 300 students in a slot, the names of the slots and 0001 on Day 2.")
    app.press("Solve")
    app.says("Optimal: 20 colors. Each slot holds at most 300 students.")
    app.tab("Download")
    book = openpyxl.load_workbook(io.BytesIO(app.download("Workbook for Excel")))
    _, *slots = book["By slot"].values
    assert [slot[1] for slot in slots] == [f"Day {day}" for day in range(1, 21)]
    assert max(slot[3] for slot in slots) <= 300
    assert list(book["By exam"].values)[1][:3] == ("0001", 2, "Day 2")
