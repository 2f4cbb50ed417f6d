"""All methods on the same graphs in one run: `python -m benchmarks`.

docs/development/benchmarks.md has the method and the figures.
"""
