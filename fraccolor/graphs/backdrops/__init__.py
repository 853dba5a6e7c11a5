"""What a graph was made from, as plain data in ``graph.graph["backdrop"]``. No solver sees it.

Each list has one entry for each vertex, in the graph's order.

    map        regions (polygons of rings of points), anchors, properties, is_geographic, crs,
               and perhaps gaps (two vertices and a width, for each pair with no border that
               is at most reach apart), reach, within, is_in_meters
    timeline   spans (the start and end of the first meeting), texts (its start in words), header,
               rows, and perhaps meetings (all the spans), is_a_week (they count seconds from
               Monday), more_rows (a place, a vertex or None, and the cells, for each other row)
    masts      points, within, is_geographic
    sudoku     size
"""
