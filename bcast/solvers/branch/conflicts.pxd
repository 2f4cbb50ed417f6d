cimport cython

from bcast.internal cimport native
from bcast.graph cimport NumberedGraph

@cython.final
cdef class Conflicts:
    cdef readonly int order, count, words
    cdef list _memory
    cdef int** _dist
    cdef int* _ecc
    cdef int* _line
    cdef int* vertex
    cdef int* value
    cdef native.Word** rivals

    cdef _measure(self, NumberedGraph graph)
    cdef _line_up(self, NumberedGraph graph)
    cdef _list_pairs(self, int loudest, int max_pairs)
    cdef _find_rivals(self)
