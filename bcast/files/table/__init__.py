"""The general reader, for text in rows and columns. `general.read` is the way in.

    rows, cells, comments   cut the lines into cells
    lists, matrix, pairs    the readings other than an edge list
    edge_list               one edge a row
    plain                   the same for a long list of bare numbers, but quickly
    layout                  its rows, and the two columns of its ends
    heading                 which rows above it may be skipped; it asks `first_row`
    columns                 which of its columns are the ends, and which may be dropped
    names                   what the usual names of columns mean
    counts                  the numbers of vertices and edges that a heading states

Nothing is skipped or dropped if it could be a part of the graph. Such a place raises a `Doubt`.
"""
