cimport cython

from bcast.internal cimport native

cdef int LEFT, BELOW, NEAR, FAR

@cython.final
cdef class Kernel:
    cdef int n
    cdef readonly double updates, bytes
    cdef list _memory
    cdef int* parent
    cdef int* height
    cdef int* tallest
    cdef int* sibling
    cdef int* short
    cdef long long* square_at
    cdef long long* choices_at
    cdef long long* last_at
    cdef int* squares
    cdef char* choices
    cdef int* last
    cdef int** cells

    cdef _link(self, list parents)
    @cython.locals(rows=cython.longlong)
    cdef _lay_out(self)
    cdef void _climb_path(self, int head, int top) noexcept
    cdef void _join(self, int v, int H, int top) noexcept
    cdef (int, int, int, int) _split(self, int v, int H, int a, int c) noexcept
