"""The formal proofs, and the code that has Coq check them.

docs/mathematics/proofs.md is the manual.

coq/Definitions.v   graphs, distance, (B1), (B2), α and α_b: what every theorem speaks of
coq/Planarity/      what planar means
coq/Introduction/   Section 1
coq/Hardness/       Section 2
coq/Trees/          Section 3
coq/Recurrence/     our recurrence W(a, c), which is not in the paper
coq/Cubic/          our reduction to cubic graphs, which is not in the paper either

program             runs Coq's programs in a scratch folder
audit               decides which theorems count as proved
links               finds where the names in a theorem are defined
evaluate            has Coq compute with its own definitions, for comparison with the Python
"""
