"""Writing certificates: a bound is proved again, in steps that proofs/check.py can follow.

Nothing here is trusted. `tasks.py` hands whatever is written to the checker.
"""
