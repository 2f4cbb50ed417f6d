cimport cython

from bcast.internal cimport native
from bcast.solvers.branch.conflicts cimport Conflicts

@cython.final
cdef class BranchAndBound:
    cdef readonly Conflicts pairs
    cdef public int weight
    cdef readonly long long work
    cdef int depth, best_count, ceiling
    cdef list _memory
    cdef native.Word** allowed
    cdef int* so_far
    cdef int* left
    cdef int* chosen
    cdef int* best
    cdef int** branches
    cdef int** gains
    cdef int* remainder
    cdef int* members
    cdef native.Word* uncovered

    cpdef bint advance(self, long long work) noexcept
    cdef void _choose(self, int p) noexcept
    @cython.locals(word=native.Word)
    cdef int _cover(self) noexcept
