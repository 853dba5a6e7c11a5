"""A table of things that take time, in which two rows that overlap are joined.

`reader.py` takes these steps in order, and notes in `doubts.py` what each assumes:

    planning.py    which columns say when a row is, by time_columns.py and day_columns.py
    entries.py     what each row says, by row_times.py and row_days.py
    numbers.py     bare numbers as clock times, dates or durations
    date_order.py  whether the day or the month comes first, and the year
    hours.py       AM or PM, and ends past midnight
    meetings.py    each row as stretches of one axis: a day, a week or the calendar
    clashes.py     which of those overlap
    unused.py      the columns that were passed over
    ends.py        signs that an end is meant otherwise
    sentence.py    the reading, said back
"""
