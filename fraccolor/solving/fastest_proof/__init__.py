"""The method "Fastest proof": reductions, then SAT or the cover model on each piece."""
