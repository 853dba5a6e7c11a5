"""What a graph was made from, as plain data in ``graph.graph["backdrop"]``. No solver sees it.

Each list has one entry for each vertex, in the graph's order.

    map        regions (polygons of rings of points), anchors, properties, is_geographic, crs,
               and perhaps gaps (two vertices and a width, for each pair whose gap is at most
               reach), reach, within, is_in_meters
    timeline   spans (start and end), texts (those two as written), header, rows
    masts      points, within, is_geographic
    sudoku     size
"""
