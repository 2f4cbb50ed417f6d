"""A graph and a broadcast as a picture.

layout/   places the vertices
canvas    writes the layers of an SVG picture, for the report's pages
picture   `bcast.draw`: a picture that stands alone, as SVG and as TikZ
"""
