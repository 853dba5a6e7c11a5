"""Graph algorithms on bitsets, with no solver behind them."""
