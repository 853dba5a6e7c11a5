"""Batch runs and the tables of the paper."""
