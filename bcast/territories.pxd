cimport cython

from bcast cimport native
from bcast.graph cimport NumberedGraph

@cython.locals(v=int)
cpdef tuple offenders(NumberedGraph graph, dict f)
