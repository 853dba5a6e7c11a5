"""Graphs written as data in a programming or modeling language. Nothing is ever evaluated.

A parser gives named values: text, lists, tuples and dicts. `shapes.py` finds the graph among them,
and hands it on as a grid, to be read like any table.
"""
