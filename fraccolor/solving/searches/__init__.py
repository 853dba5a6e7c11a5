"""What every method's search shares, and the searches that need only one file."""
