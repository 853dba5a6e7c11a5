"""Tables: from text or a workbook to cells, then from cells to a graph."""
