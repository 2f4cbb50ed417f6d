"""The claims that users write themselves.

declare       the public `claim`, which fills in what the engine's own would ask for
run           `bcast verify FILE.py`: loads the file, and checks its claims
pytest_item   a claim as a test of pytest
"""
