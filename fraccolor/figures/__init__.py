"""Pictures and exports, as pure functions."""
