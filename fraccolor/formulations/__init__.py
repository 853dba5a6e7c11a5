"""The integer programs, one file each."""
