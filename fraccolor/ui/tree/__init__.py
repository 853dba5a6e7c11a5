"""The Tree page: a branch and cut to work by hand, or a solve's own to watch."""
