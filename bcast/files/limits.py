"""How much input one line and one graph may take. The number of graphs has no limit.

A tree of 10⁷ vertices is a sparse6 line of 42 million characters, or an edge list of 10⁷ lines.
"""

LINE_CHARACTERS = 100_000_000
LINE_CELLS = 20_000_000
GRAPH_CHARACTERS = 500_000_000
GRAPH_LINES = 20_000_000
