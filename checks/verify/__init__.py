"""`bcast verify`: a run over many claims. The engine gives each claim its verdict.

paper           the run over the paper's claims, with Coq
own             the run over the claims in a user's file
running         what both do: each claim in a process of its own
verdicts        what Coq's theorems and the errata mean for the main results
exhibits        the data of the report's figures
sources         the source files to which the report links
single          `checks.check`: one claim, from Python or a notebook
pytest_item     a claim as a test of pytest
"""
