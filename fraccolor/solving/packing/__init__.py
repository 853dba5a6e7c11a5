"""Solving under a capacity, and the questions about the largest class that rest on it."""
