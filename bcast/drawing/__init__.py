"""A graph and a broadcast as a picture. `layout` places the vertices, and `canvas` writes SVG."""
