"""Graphs written as data in a programming or modeling language. Nothing is ever evaluated.

A parser gives named values. `parts.py` finds those that could be the graph, `shapes.py` turns one
into rows by its structure, and the rows are then read like any table.
"""
