"""The method `pairs`: the paper's LP, then branch and cut on the paper's variables."""
