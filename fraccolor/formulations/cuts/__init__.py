"""Rows that are added to the pair model only where an LP solution breaks them."""
