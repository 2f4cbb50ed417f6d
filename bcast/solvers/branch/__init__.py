"""The method "branch": α_b or α of a small graph, by branch and bound. Read `conflicts` first.

docs/mathematics/branch.md has the proofs.

conflicts   the pairs of a vertex and a value, and which of them exclude each other
search      branch and bound on the pairs
narrow      one pass along a long thin graph, where the bounds of the search are weak
solver      runs those two in slices, between which it looks at the clock
"""
