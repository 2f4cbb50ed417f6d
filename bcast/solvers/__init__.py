"""Our own ways to α_b. None is in the paper; docs/mathematics/ has their proofs.

    method        module       takes                 idea
    --------------------------------------------------------------------------------------------
    "tree"        tree/        trees                 a recurrence with two parameters, in O(n·D)
    "branch"      branch/      small graphs          branch and bound on sets of bits
    "treewidth"   treewidth/   graphs near a tree    the same two parameters along a separator
    "exact"       exact/       any connected graph   a linear program, then CP-SAT
    "brute"       brute        very small graphs     try every independent set

`choose` picks a method, runs it and validates its broadcast. It also offers the paper's algorithm
as the method "paper". Every method hands back a `solution.Solution`, and `certifying` adds a proof
that anyone can check. `searching` lets the open-ended methods take turns, and `independence` is
`choose` for α. `best`, `deadline` and `numbered` are what the methods have in common.
"""
