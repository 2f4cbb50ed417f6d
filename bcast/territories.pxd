cimport cython

from bcast.internal cimport native
from bcast.graph cimport NumberedGraph

@cython.locals(v=int)
cpdef tuple offenders(NumberedGraph graph, dict f)
