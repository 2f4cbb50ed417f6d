"""`bcast refute`: try a statement about invariants on many graphs.

invariants   the numbers of a graph that a statement may name
expression   reads a statement, and evaluates it in exact arithmetic
evidence     tries it on one graph after another, and keeps the smallest counterexample
"""
