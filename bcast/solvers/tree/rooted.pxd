from bcast.internal cimport native
from bcast.graph cimport NumberedGraph

cpdef tuple hang(NumberedGraph tree, int root=*)
cdef int _above(NumberedGraph tree, int* depth, int v) noexcept
