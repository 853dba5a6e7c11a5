"""Weekdays, dates, clock times and durations, as people write them in a table's cells."""
