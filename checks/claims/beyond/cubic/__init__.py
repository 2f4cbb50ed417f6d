"""Our proof that α_b is NP-hard on planar cubic graphs, in the order of docs/mathematics/cubic.md.

lemma_a        a wide graph has α_b ≤ n/2, and when equality holds
lemma_b        splicing keeps perfect codes
construction   the graph G, and what our code says of its vertices
lemma_c        G is wide
theorem        α_b(G), the way there and back, and NP-completeness
tools          what these claims share
"""
