"""Homework for the Tree page: making graphs, reading the class's tables, and marking proofs."""
