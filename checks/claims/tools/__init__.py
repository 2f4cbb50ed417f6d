"""The tools on which the other verdicts depend. Each is compared with independent code.

lists       the complete lists of graphs
oracles     distances, the list of all broadcasts, and brute force
validator   the validator, where its search runs deep
solvers     CP-SAT, and each route by which users get an answer
branch      branch and bound, step by step
arrays      the numbered graph, on which the command works
coq         Coq's own computations, against the Python

A claim here names, in `vouches_for`, the code that it checks. Every claim whose cases or predicate
reach that code then uses it, without having to say so.
"""
