"""A table of things that take time, in which two rows that overlap are joined.

plan.py       which columns say when a row is
entries.py    what each row's cells say, put together
hours.py      AM or PM, and ends past midnight
meetings.py   each entry as stretches of one axis: a day, a week or the calendar
clashes.py    which of those overlap
sentence.py   the reading, said back
reader.py     all of that, from a plan to a draft
"""
