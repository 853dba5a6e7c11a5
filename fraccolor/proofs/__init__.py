"""Certificates: the checker, which stands alone, and its findings in words."""
