"""Tasks in child processes that can be killed, and the pool that they share."""
