"""One file a format. `graphs/reading.py` holds the table of them."""
