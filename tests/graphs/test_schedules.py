"""Random weeks in every spelling, against a plain check of all pairs, and the doubtful cases."""

import csv
import datetime
import io
import random
from itertools import product

import openpyxl
import pytest

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.reading import parse_graph
from tests.graphs.examples import offered, read
from tests.graphs.test_backdrops import all_pairs, pairs

DAY = 24 * 60
MONDAY = datetime.date(2026, 8, 24)
ENGLISH = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"


def joined(names, mark=""):
    return lambda days: mark.join(names.split()[day] for day in days)


DAYS = {
    "letters": joined("M T W R F S U"),
    "letters with Th": joined("M T W Th F Sa Su"),
    "capitals": joined("M T W TH F SA SU"),
    "two letters": joined("Mo Tu We Th Fr Sa Su"),
    "slashes": joined("Mo Tu We Th Fr Sa Su", "/"),
    "spaces": joined("M T W R F S U", " "),
    "short": joined("Mon Tues Wed Thurs Fri Sat Sun", ", "),
    "whole": joined(ENGLISH, " and "),
    "semicolons": joined(ENGLISH, "; "),
    "mask": lambda days: "".join("MTWTFSS"[day] if day in days else "-" for day in range(7)),
    "German": joined("Mo Di Mi Do Fr Sa So", ", "),
    "French": joined("lundi mardi mercredi jeudi vendredi samedi dimanche", " et "),
    "Korean": joined("월 화 수 목 금 토 일"),
}


def on_24(minutes, mark=":"):
    return f"{minutes % DAY // 60:02}{mark}{minutes % 60:02}"


def on_12(minutes, halves=(" AM", " PM")):
    return f"{(minutes // 60 - 1) % 12 + 1}:{minutes % 60:02}{halves[minutes % DAY // 720]}"


TIMES = {
    "24 hours": lambda a, b: (on_24(a), on_24(b)),
    "24:00": lambda a, b: (on_24(a), "24:00" if b == DAY else on_24(b)),
    "seconds": lambda a, b: (on_24(a) + ":00", on_24(b) + ":00"),
    "bare": lambda a, b: (on_24(a, ""), on_24(b, "")),
    "French": lambda a, b: (on_24(a, "h"), on_24(b, "h")),
    "halves": lambda a, b: (on_12(a), on_12(b)),
    "dots": lambda a, b: (on_12(a, (" a.m.", " p.m.")), on_12(b, (" a.m.", " p.m."))),
    "one half": lambda a, b: (on_12(a, ("", "")), on_12(b)),
}


def random_week(rng):
    """Give courses as days, a start, an end and a term. Some run to midnight, or past it."""
    courses = []
    for _ in range(14):
        days = sorted(rng.sample(range(7), rng.randint(1, 3)))
        start = 30 * rng.randrange(48)
        first = rng.choice([0, 0, 52, 54])
        term = range(first, first + rng.choice([55, 110]))
        courses.append((days, start, start + rng.choice([50, 60, 90, 480]), term))
    return [*courses, ([3], 22 * 60, DAY, range(110)), ([1], 19 * 60, 21 * 60, range(110))]


def table_of(rows):
    csv.writer(text := io.StringIO()).writerows(rows)
    return text.getvalue()


def clash(one, other):
    def spans(days, start, end, term):
        return [(DAY * day + start, DAY * day + end) for day in term if day % 7 in days]

    return any(a < d and c < b for a, b in spans(*one) for c, d in spans(*other))


def written(course, days, times, layout):
    weekdays, start, end, term = course
    day = DAYS[days](weekdays)
    ends = TIMES[times](start, end)
    dates = [f"{MONDAY + datetime.timedelta(n):%m/%d/%Y}" for n in (term[0], term[-1])]
    return {
        "columns": {"Days": day, "Start": ends[0], "End": ends[1]},
        "range": {"Time": "-".join(ends), "Days": day},
        "ticks": {"Time": "-".join(ends),
                  **{DAYS[days]([i]): "Y" if i in weekdays else "" for i in range(7)}},
        "one cell": {"Meets": f"{day} {ends[0]} to {ends[1]}"},
        "term": {"Start Date": dates[0], "End Date": dates[1], "Days": day, "Start Time": ends[0],
                 "End Time": ends[1]},
        "term in the cell": {"Pattern": f"{dates[0]} - {dates[1]} | {day} | {' - '.join(ends)}"},
    }[layout]  # fmt: skip


LAYOUTS = [
    *product(DAYS, ["columns", "range", "term"]),
    *product(sorted(DAYS.keys() - {"mask"}), ["one cell", "term in the cell"]),
    ("short", "ticks"),
]


@pytest.mark.parametrize(("days", "layout"), LAYOUTS)
def test_a_random_week(days, layout):
    for times in random.Random(f"{days} {layout}").sample(list(TIMES), 3):
        courses = random_week(random.Random(f"{days} {layout} {times}"))
        if "term" not in layout:
            courses = [(*course[:3], range(15)) for course in courses]
        rows = [written(course, days, times, layout) for course in courses]
        text = table_of(
            [["Course", *rows[0]], *([f"c{i}", *r.values()] for i, r in enumerate(rows))]
        )
        graph = read(text)
        assert pairs(graph) == all_pairs(courses, clash), text
        assert graph.graph["certain"], graph.graph["notices"]


def serial(moment):
    return (moment - datetime.datetime(1899, 12, 30)) / datetime.timedelta(days=1)


def in_zone(moment, hours):
    zone = datetime.timezone(datetime.timedelta(hours=hours))
    return moment.replace(tzinfo=datetime.UTC).astimezone(zone).isoformat()


def minutes(a, b):
    return (b - a).seconds // 60


DATED = {
    "ISO": lambda a, b: {"Start": a.isoformat(), "End": b.isoformat()},
    "basic": lambda a, b: {"Start": f"{a:%Y%m%dT%H%M%SZ}", "End": f"{b:%Y%m%dT%H%M%SZ}"},
    "weeks": lambda a, b: {"Start": f"{a:%G-W%V-%uT%H:%M}", "End": f"{b:%G-W%V-%uT%H:%M}"},
    "named": lambda a, b: {"Start": f"{a:%Y-%b-%d %H:%M}", "End": f"{b:%Y-%b-%d %H:%M}"},
    "ordinal": lambda a, b: {"Start": f"{a:%Y-%jT%H:%M}", "End": f"{b:%Y-%jT%H:%M}"},
    "zones": lambda a, b: {"Start": in_zone(a, a.hour - 11), "End": in_zone(b, 5.5)},
    "short zones": lambda a, b: {"Start": in_zone(a, -5)[:-3], "End": in_zone(b, 1)[:-3]},
    "period": lambda a, b: {"Period": f"{in_zone(a, -5)}/{in_zone(b, -4)}"},
    "period's length": lambda a, b: {"Period": f"{a.isoformat()}/PT{minutes(a, b)}M"},
    "period's short end": lambda a, b: {"Period": f"{a:%Y-%m-%dT%H:%M}/{b:%H:%M}"},
    "Excel": lambda a, b: {"Start": f"{serial(a):.6f}", "End": f"{serial(b):.6f}"},
    "Excel's parts": lambda a, b: {"Date": int(serial(a)), "Start": f"{serial(a) % 1:.6f}",
                                   "End": f"{serial(b) - int(serial(a)):.6f}"},
    "night": lambda a, b: {"Date": f"{a:%a %d %b %Y}", "From": f"{a:%H:%M}", "To": f"{b:%H:%M}"},
    "no year": lambda a, b: {"Date": f"{a:%B %d}", "Time": f"{a:%I:%M%p}-{b:%I:%M%p}"},
    "duration": lambda a, b: {"Date": f"{a:%d.%m.%Y}", "Start": f"{a:%H:%M}", "Duration": b - a},
    "minutes": lambda a, b: {"Start": f"{a:%m/%d/%y %H:%M}", "Duration (min)": minutes(a, b)},
    "Excel's start": lambda a, b: {"Start": f"{serial(a):.6f}", "Duration": minutes(a, b)},
    "bare start": lambda a, b: {"Date": a.date(), "Start": f"{a:%H%M}", "Minutes": minutes(a, b)},
    "hours": lambda a, b: {"Start": a, "Length": f"{minutes(a, b) / 60:g} hours"},
}  # fmt: skip


@pytest.mark.parametrize("spelling", DATED)
def test_a_random_calendar(spelling):
    for seed in range(4):
        rng = random.Random(seed)
        first = datetime.datetime(2026, 3, 30)
        starts = [first + datetime.timedelta(minutes=30 * rng.randrange(150)) for _ in range(20)]
        spans = [(a, a + datetime.timedelta(minutes=30 * rng.randint(1, 16))) for a in starts]
        rows = [DATED[spelling](*span) for span in spans]
        text = table_of([["Name", *rows[0]], *([f"e{i}", *r.values()] for i, r in enumerate(rows))])
        graph = read(text)
        assert pairs(graph) == all_pairs(spans, lambda p, q: p[0] < q[1] and q[0] < p[1]), text
        assert graph.graph["certain"], graph.graph["notices"]


def edges(graph):
    return " ".join(sorted("".join(sorted(edge)) for edge in graph.edges))


def lines(text):
    return text.replace(" / ", "\n")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("N,Doors open,Start,End / A,8:30,9:00,10:00 / B,9:30,10:00,11:00", ""),
        ("N,Start,End,Duration / A,9:00,10:00,1:00 / B,9:30,11:00,1:30", "AB"),
        ("N,Start,End,Time zone / A,9:00,10:00,CET / B,9:30,11:00,CET", "AB"),
        ("N,Time / A,9:00-10:00 EST / B,9:30-11:00 EST", "AB"),
        ("N,Start,End,Sex / A,9:00,10:00,M / B,9:30,11:00,F", "AB"),
        ("N,Start,End,Tags / A,9:00,10:00,web3 / B,9:30,11:00,art", "AB"),
        ("N,Day,Start,End / A,Day 1,9:00,10:00 / B,Day 2,9:00,10:00 / C,Day 2,9:30,9:45", "BC"),
        ("N,Days,Time / A,Mon-Fri,9-10am / B,W,9-10am / C,Sat,9-10am / D,Daily,9-10am",
         "AB AD BD CD"),
        ("N,Time / A,MW 9:00-10:00; F 14:00-15:00 / B,F 9:00-10:00 / C,F 14:30-15:00", "AC"),
        ("N,Mon,Tue,Wed / A,9:00-10:00,, / B,,9:00-10:00, / C,9:30-11:00,,9:00-10:00", "AC"),
        ("N,M,T,W,T,F,Time / A,,x,,,,9-10am / B,,,,x,,9-10am / C,x,x,x,,x,9-10am", "AC"),
        ("N,Day,Date,Time / A,Mon,5/4/2026,9-10am / B,Tue,5/5/2026,9-10am", ""),
        ("N,Start,End / A,2026-03-01,2026-03-01 / B,2026-03-01,2026-03-03", "AB"),
        ("N,Start,End / A,46023,46023 / B,46023,46025 / C,46025,46026", "AB"),
        ("N,Check in,Nights / A,2026-03-01,2 / B,2026-03-03,1 / C,2026-03-02,3", "AC BC"),
        ("N,Start Time,End Time,9:00,10:00 / A,9:00,10:00,x, / B,9:30,11:00,x,x", "AB"),
        ("N,Start,End,Days / A,9:00,10:00,M / B,9:30,11:00,MW / C,TBA,0,0 / D,TBA,0,0", "AB"),
        ("About,,Time / N,Start,Duration / A,9:00,90 / B,10:00,30", "AB"),
        ("N,Dia,Início,Fim / A,2ª feira,9:00,10:00 / B,3ª,9:00,10:00 / C,2ª e 4ª,9h,10h", "AC"),
        ("N,Когда,Время / A,Пн,9:00-10:00 / B,Вт,9:00-10:00", ""),
        ("N,開始,終了 / A,午前11:00,午後1:00 / B,12時30分,14時", "AB"),
        ("N,day_of_week,Start,End / A,1,9:00,10:00 / B,2,9:00,10:00", ""),
        ("N,Start,End / A,2026-05-03 16:00,2026-05-04 / B,2026-05-03 23:00,2026-05-04", "AB"),
        ("N,Start,End / A,2026-05-03,2026-05-04 / B,2026-05-03 20:00,2026-05-03 23:00", "AB"),
        ("N,Start Day,Start,End Day,End / A,Mon,7:00,Wed,7:00 / B,Tue,9:00,Tue,10:00", "AB"),
        ("N,X_MON_DAY,X_TUE_DAY,X_WED_DAY,X_THU_DAY,Time / A,M,,W,,9-10am / B,,T,,R,9-10am", ""),
        ("N,Date,Start,End,All Day / A,4 May,9:00,10:00,False / B,4 May,9:00,10:00,no", "AB"),
        ("N,Start,End / A,Monday,Wednesday / B,Tuesday,Thursday / C,Thursday,Friday", "AB"),
        ("N,Dates,Time / A,2026-03-02 - 2026-03-06,9-10am / B,2026-03-02 - 2026-03-06,2-3pm", ""),
        ("N,Lundi,Mardi,Mercredi,Time / A,oui,non,oui,9-10am / B,non,oui,non,9-10am", ""),
        ("N,Days,Time / A,Su,9-10am / B,S,9-10am / C,TR,9-10am", ""),
        ("N,Start,End / A,3 May 12:00 AM,3 May 1:00 AM / B,3 May 12:30 AM,3 May 2:00 AM", "AB"),
        ("N,2.a,3.a,Sáb / A,9:00-10:00,, / B,,9:00-10:00, / C,9:30-11:00,,9:00-10:00", "AC"),
        ("N,Departure,Arrival / A,8:00,20:00 / B,21:00,22:00 / C,9:00,9:30", "AC"),
        ("N,Days,Start,End / A,M,1900-01-01 09:00,1900-01-01 10:00 / B,T,1900-01-01 09:00,"
         "1900-01-01 10:00", ""),
        ("N,Teacher,Course,Start Time,End Time / A,Ash,a,9:00,10:00 / B,Ash,b,9:30,11:00", "AB"),
    ],
)  # fmt: skip
def test_what_leaves_nothing_open_is_certain(text, expected):
    graph = read(lines(text))
    assert (edges(graph), graph.graph["certain"]) == (expected, True), graph.graph["notices"]


@pytest.mark.parametrize(
    ("text", "expected", "named"),
    [
        ("N,Start,End / A,9:00,10:00 / B,1:00,2:00 / C,12:30,1:30", "BC", "no AM or PM"),
        ("N,Start,End / A,20:00,21:00 / B,13:00,14:00 / C,12:30,1:30", "BC", "no AM or PM"),
        ("N,Start,End,Where / A,9:00,10:00,UTC+1 / B,9:00,10:00,UTC-5", "AB", "holds zones"),
        ("N,Time / A,9:00-10:00 EST / B,9:30-11:00 PST", "AB", "only partly read"),
        ("N,Time / A,M 9:00-10:00 / B,M 9:30-11:00 (weeks 1-7)", "AB", "only partly read"),
        ("N,Days,Time / A,M,9-10am / B,M odd weeks,9-10am", "AB", "only partly read"),
        ("N,Start,End,Start 2,End 2 / A,9:00,9:30,8:00,8:30 / B,10:00,11:00,8:15,8:45", "",
         '"End 2"'),
        ("N,Days,Time,Term / A,M,9-10am,Fall / B,MW,9-10am,Spring", "AB", '"Term"'),
        ("N,Start,End,Created / A,9:00,10:00,2026-01-01 / B,9:00,10:00,2026-01-02", "AB",
         '"Created"'),
        ("N,Start,End,Lat / A,9:00,10:00,50.1 / B,9:00,10:00,50.2", "AB", '"Lat" holds'),
        ("N,Days,Time / A,T-Th,9-10am / B,W,9-10am / C,Th,9-10am", "AC", "two days"),
        ("N,Day,Time / A,Mon,9-10am / B,,9-10am / C,Tue,9-10am / D,,9-10am", "AB CD", "row above"),
        ("N,Time / Monday / A,9-10am / Tuesday / B,9-10am", "", "from a row above"),
        ("Monday 4 May / N,Time / A,9-10am / C,9-11am / Tuesday 5 May / B,9-10am", "AC", "above"),
        ("N,Days,Time,Part / A,M,9-10am,7W1 / B,MW,9-10am,7W2", "AB", '"Part" holds terms'),
        ("N,Time / Fall 2026 / A,M 9-10am / Spring 2027 / B,M 9-10am", "AB", "term of the rows"),
        ("N,Start,End,Half / A,8:00,9:00,AM / B,8:00,9:00,PM", "AB", '"Half" holds times'),
        ("N,Den,Time / A,Po,9-10am / B,St,9-10am", "", "taken for the rows' days"),
        ("Time,Monday,Tuesday / 9-10am,A,B / 10-11am,C,D", "", "may each hold one"),
        ("Start,End,Track 1,Track 2 / 9:00,10:00,A,B / 10:00,11:00,C,D", "", "may each hold one"),
        ("N,Day,Time / A,Mon,9-10am / B,〃,9-10am / C,Tue,9-10am", "AB", "row above"),
        ("N,Days,Time / A,MW,9-10am / ,F,2-4pm / B,F,3-5pm", "2B", "has no name"),
        ("N,Room,Time / A,x,9-10am / B,y, / C,x,10-11am / D,y,", "", "share the one above"),
        ("N,Time / A,9-10am / #MeToo,9-10am / B,9-10am", "AB", "taken for a comment"),
        ("N,Start Date,End Date,Time / A,4 May,8 May,9-10am / B,4 May,8 May,2-3pm", "AB", "daily"),
        ("N,Mon,Tue / A,9am-5pm,Sick / B,9am-5pm,9am-5pm / C,,5-6pm / D,,5-6pm", "AB CD",
         "not understood"),
        ("N,Time,Lab / A,M 9-10am, / B,T 9-10am,2-3pm / C,W 9-10am,", "", '"Lab" holds times'),
        ("N,Days,Time / A,MW except May,9-10am / B,M except May,9-10am", "AB", "only partly read"),
        ("N,Start,End / A,9:00 PST,13:00 EST / B,9:30 PST,14:00 EST", "AB", "only partly read"),
        ("N,Start,Length (months) / A,2026-01-01,3 / B,2026-02-01,2", "", "taken for days"),
        ("N,Year,Date,Time / A,2025,3 May,9-10am / B,2026,3 May,9-10am", "AB", '"Year"'),
        ("N,Gwo,Start,End / A,Aje,9:00,10:00 / B,Isegun,9:00,10:00 / C,Aje,11:00,12:00", "AB",
         "may hold days"),
        ("N,Time,Mon,Tue,Wed / A,9-10am,R1,, / B,9-10am,,R2, / C,9-10am,R3,,", "AC", "for a tick"),
        ("N,Day,Start,End / A,Mon,7:00,7:00 / B,Mon,12:00,16:00", "", "For 24 hours"),
        ("N,First day,Last day / A,11 May,15 May / B,15 May,16 May", "", "last day"),
        ("N,Time / Day 1 / A,9-10am / C,9-10am / Day 2 / B,9-10am", "AC", "day of the rows below"),
        ("N,Days,Time / A,M-Th,9-10am / B,W,9-10am / C,F,9-10am", "AB", "four days"),
        ("N,Date,Time / A,4 May,9-10am / B,4 May 2026,9-10am", "AB", "has no year"),
        ("N,Start,Span / A,9:00,45 / B,9:30,15", "AB", "No heading says"),
        ("A,TR,8,9.5 / B,MW,8,9.5 / C,R,9,11", "AC", "No heading says"),
        ("N,Days,Time / A,135,9-10am / B,24,9-10am / C,5,9-10am", "AC", "from 1 for Monday"),
        ("N,Day,Start,End / A,Mon,1,2 / B,Mon,2,3 / C,Tue,1,3", "", "periods"),
        ("N,Start,End / A,22:00,7:00 / B,6:00,14:00", "AB", "past midnight"),
        ("N,Time / A,MW 9-10am / B,106 Hall M 9-10am / C,OM 9am-10am", "AB", "has no day"),
        ("N,Day,Start,End / A,M,0:00,0:00 / B,U,23:00,1:00", "", "taken for no time"),
        ("N,Start,End / A,1 May,9 May / B,10 May,12 May / C,13 May,15 May / D,16 May,20 May"
         " / E,20 May,22 May", "", "day after another ends"),
        ("N,Start,End / A,9:00, / B,9:00,10:00 / C,9:30,11:00", "BC", "has no end"),
        ("N,Day,Date,Time / A,Mon,2026-05-04,9-10am / B,Mon,2026-05-05,9-10am", "", "weekday"),
    ],
)  # fmt: skip
def test_what_is_assumed_is_named_and_its_flags_confirm_it(text, expected, named, tmp_path):
    graph = read(lines(text))
    assert (edges(graph), graph.graph["certain"]) == (expected, False)
    assert any(named in notice for notice in graph.graph["notices"][:-1]), graph.graph["notices"]
    (path := tmp_path / "t.csv").write_text(lines(text))
    flags = graph.graph["notices"][-1].split("To confirm it: ")[1].split("\n")[0]
    counts = f"{len(graph)} vertices, {graph.number_of_edges()} edges"
    (confirmed,) = offered(path, f"\n  {counts} ({flags}).")
    assert edges(confirmed) == expected
    offered(path, graph.graph["notices"][-1])


def test_the_reading_is_said_back():
    text = "Course,Days,Start,End / Algebra,MWF,09:00,09:50 / Chemistry,MW,09:30,10:45"
    assert read(lines(text)).graph["reading"] == (
        "2 meetings from Course, on the Days, from Start to End. "
        "Algebra (Mon 9:00 to 9:50) overlaps Chemistry."
    )


@pytest.mark.parametrize(
    "cells", [",,", "TBA,TBA,TBA", "MW,TBA,", "TBA,9:00,10:00", "-,Online,n/a"]
)
def test_a_row_with_no_time_is_left_out_by_name(cells):
    graph = read(
        lines(f"N,Days,Start,End / Web seminar,{cells} / A,M,9:00,10:00 / B,MW,9:30,11:00")
    )
    assert (list(graph), graph.graph["certain"]) == (["A", "B"], True)
    assert graph.graph["notices"] == ['"Web seminar" in line 2 has no time, and was left out.']


def test_joining_rows_by_name_is_only_offered(tmp_path):
    text = lines("Course,Day,Time / A,Mon,9-10am / A,Wed,9-10am / B,Wed,9-10am / C,Mon,9-10am")
    (path := tmp_path / "t.csv").write_text(text)
    graph = read(text)
    assert (len(graph), graph.graph["certain"]) == (4, True)
    assert list(map(edges, offered(path, graph.graph["notices"][-1]))) == ["AB AC"]


def test_counting_the_last_day_is_only_offered(tmp_path):
    text = lines("Task,Start,End / A,2026-03-01,2026-03-03 / B,2026-03-03,2026-03-04")
    (path := tmp_path / "t.csv").write_text(text)
    assert edges(graph := read(text)) == ""
    assert list(map(edges, offered(path, graph.graph["notices"][-1]))) == ["AB"]


def test_plain_numbers_stay_numbers_below_a_heading_of_times():
    text = lines("N,start time,end time / A,0,100 / B,5,20 / C,100,130")
    assert edges(read(text, format="intervals")) == "AB"


def test_keeping_terms_apart_is_offered(tmp_path):
    rows = "A,S1,M,9-10am / B,S2,M,9-10am / C,S2,MW,9-10am / D,,M,9-10am"
    (path := tmp_path / "t.csv").write_text(text := lines(f"N,Semestre,Days,Time / {rows}"))
    assert "AD BC BD CD" in map(edges, offered(path, read(text).graph["notices"][-1]))


def test_days_in_a_language_that_is_not_known_are_offered(tmp_path):
    rows = "A,Llun,9:00,10:00 / B,Mawrth,9:00,10:00 / C,Llun,9:30,11:00"
    (path := tmp_path / "t.csv").write_text(text := lines(f"Cwrs,Dydd,Dechrau,Diwedd / {rows}"))
    assert "AC" in map(edges, offered(path, read(text).graph["notices"][-1]))


def test_the_order_of_day_and_month_is_asked_only_where_it_matters(tmp_path):
    text = lines("N,Start,End / A,01/02/2026,03/02/2026 / B,02/03/2026,02/04/2026")
    (path := tmp_path / "t.csv").write_text(text)
    with pytest.raises(AmbiguousError, match="--date-order dmy") as question:
        read(text)
    assert list(map(edges, offered(path, str(question.value)))) == ["", "AB"]
    assert read(text.replace("02/03/2026,02/04", "01/02/2026,03/02")).graph["certain"]
    with pytest.raises(InputError, match=r'Line 2: "13/02/2026" is no date with the month first'):
        parse_graph(text.replace("03/02", "13/02").encode(), date_order="mdy")
    with pytest.raises(InputError, match='"dmy" or "mdy"'):
        parse_graph(text.encode(), date_order="ymd")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("N,Days,Time / A,MW,9-10am / B,TR,9-10am / C,Mox,9-10am", 'Line 4: "Mox"'),
        ("N,Time / A,9:00-10:00 / B,9:00-10:00 / C,9:00", 'Line 4: "9:00" is no range'),
        ("N,Start,End / A,14:00,13:00 / B,9:00,10:00", "Line 2: the end"),
        ("N,Start,End / A,2026-03-01 22:00,2026-03-01 06:00", "Line 2: the end"),
        ("N,Start,End / A,13/01/2026,14/01/2026 / B,01/13/2026,01/14/2026", "other way round"),
        ("N,Start,End / A,2026-02-01,2026-02-03 / B,2026-02-01,2026-02-30", 'Line 3: "2026-02-30"'),
        ("N,Time / A,MW 9:00-10:00 / B,9:00-10:00 / C,9:00-10:00", "Line 3.*no weekday"),
        ("N,Start,Duration / A,9:00,1:00 / B,9:00,long", 'Line 3: "long" is not a duration'),
    ],
)
def test_a_slip_is_refused_with_its_line(text, cause):
    with pytest.raises(InputError, match=cause):
        read(lines(text))


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("number_format", ["h:mm", "[h]:mm"])
def test_excels_times_past_midnight(number_format):
    rows = [["A", 22 / 24, 26 / 24], ["B", 25 / 24, 27 / 24], ["C", 16 / 24, 1], ["D", 0.5, 0.6]]
    book = workbook(week=[["Name", "Start", "End"], *rows])
    for row in book["week"]["B2:C5"]:
        for cell in row:
            cell.number_format = number_format
    assert edges(parse_graph(saved(book))) == "AB AC"


def test_another_sheet_with_a_schedule_makes_a_guess(tmp_path):
    header = ["Name", "Start", "End"]
    fall = [header, ["A", "9:00", "10:00"], ["B", "9:30", "11:00"]]
    rooms = [["Room", "Seats"], ["Hall", 200], ["Lab", 20]]
    assert parse_graph(saved(workbook(fall=fall, rooms=rooms))).graph["certain"]
    spring = [header, ["C", "9:00", "10:00"], ["D", "9:30", "11:00"]]
    (path := tmp_path / "t.xlsx").write_bytes(saved(workbook(fall=fall, spring=spring)))
    assert "CD" in map(edges, offered(path, parse_graph(path.read_bytes()).graph["notices"][-1]))
