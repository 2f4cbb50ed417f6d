"""The method "tree": the recurrence W(a, c). Read `plain` first.

plain    the three rules as they stand, in O(n·D²); the oracle for the others
fast     the solver in O(n·D): plans the steps, and runs them
rooted   roots the tree at a centre, as a list of parents
parts    lists the distinct steps, and undoes them for the witness
table    the array of one long path
kernel   the steps of `table` as compiled loops, which most trees get
"""
