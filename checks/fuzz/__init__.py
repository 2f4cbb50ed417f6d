"""The fuzzer of the paper's algorithm and reduction, the solvers and the validator.

`draw` makes cases with Hypothesis, `properties` says what must hold on them, and `run` feeds one
to the other in `worker` processes. `findings` shrinks a failure and saves it in the `corpus`.

The checks themselves are in `differential`, `entries` and `metamorphic` for trees, in `graphs` for
other graphs, and in `reductions`.
"""
