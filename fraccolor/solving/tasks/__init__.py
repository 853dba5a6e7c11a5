"""What a worker can be asked for besides a solve.

The parent imports these files to name a task, so each imports its solver only when it runs.
"""
