"""Measure the checks with faults that a tool chose: `python -m benchmarks.mutation`.

docs/development/mutation-testing.md has the method and the figures.

    mutants         a seeded sample of the changes that cosmic-ray offers
    answers         whether a mutant changes an answer, decided without the checks
    paper_answers   the part of that for the paper's functions
    inputs          the graphs for both; `tampering` has the certificates
    judges          the checks: the claims of `verify`, and a short `fuzz`
    reach           which of these tasks execute a mutant's statement
    sandbox         runs tasks on a copy of the source, under limits of CPU time
    measure         puts all that together for one mutant
    summary         the report

The modules that import the project are loaded only in a sandbox.
"""
