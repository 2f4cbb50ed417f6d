"""Machinery that has no mathematics in it.

native      the arrays of the compiled modules
compiled    stops the program if a compiled module is out of date
waiting     waits for another thread, in a way that Ctrl-C cannot break
old_paths   keeps the imports of earlier releases working
"""

from bcast.internal.compiled import require_current

require_current()
