"""Graph files: `read_graphs` is the way in, and `nauty.encode` the way out.

    reader      opens the file, and puts its name on every message
    source      bytes, through gzip, xz or bzip2
    decoding    from bytes to clean lines
    text        those lines, with look-ahead
    formats     the table of formats: how each is recognised, and its reader or its refusal
    choice      finds a file's entry in that table
    readers/    one module for each format that has a grammar of its own
    table/      the general reader, for text in rows and columns
    advice      tries an option on the file before a message names it
    builder     the rules for every graph; `declared` and `numbered` lead up to it
    components  keeps the largest component, if the user asks for that
    limits      how long a line and one graph's input may be

A reader that has to assume something leaves a note. Where two readings give different graphs and
both are plausible, it stops and names both.
"""

from bcast.files.reader import read_graphs

__all__ = ["read_graphs"]
