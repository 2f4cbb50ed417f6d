cimport cython

from bcast.internal cimport native

@cython.final
cdef class NumberedGraph:
    cdef readonly object labels
    cdef readonly list ends
    cdef readonly int order, size
    cdef dict _numbers
    cdef list _memory
    cdef int* first
    cdef int* around

    @cython.locals(i=int, u=int, v=int)
    cdef _link(self)
    cdef int search(self, int source, int* dist, int* queue) noexcept
