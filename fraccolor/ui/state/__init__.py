"""One tab's work and what it has started. Nothing here draws."""
