"""Tables, read on evidence.

Text, a sheet or a notation becomes a `Grid` of cells. `readings.py` lists every way to read it:
where the data starts, the kind of table, and its columns. Each kind in `kinds.py` turns rows into
"a key and its names", and `joining.py` makes a graph of those. `signs.py` gives each reading points
on the first rows, and `verdict.py` opens a clear winner, asks about close rivals, or refuses.
Points only choose: `certainty.py` says if the winner is a fact, and `offers.py` its rivals.
"""
