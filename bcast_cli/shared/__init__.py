"""What several commands need: reading graphs, writing results, and showing progress."""
