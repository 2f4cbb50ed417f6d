"""α_b is NP-hard on planar cubic graphs: our reduction from perfect codes.

The paper only conjectures hardness on cubic graphs. The proof is ours and is not peer-reviewed;
docs/mathematics/cubic.md gives it, and its claims are `cubic.*`. Nothing here uses a solver.

    in docs/mathematics/cubic.md                      module      function or class
    --------------------------------------------------------------------------------------
    half-balls; the table of Lemma C      wide        half_ball_sizes, least_ball_sizes
    perfect codes                         codes       is_perfect_code, perfect_codes
    K₄ and the chamfered cube             gadgets     Gadget, K4, CHAMFERED_CUBE
    splicing, Lemma B                     splicing    splice, extend
    H → H' → G, there and back            reduction   reduce_cubic, CubicReduction
    from 1-in-3-SAT, Lemma D              formulas    code_graph, DIODE
"""
