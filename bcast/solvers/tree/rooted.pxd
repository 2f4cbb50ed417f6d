from bcast.internal cimport native
from bcast.graph cimport NumberedGraph

cpdef tuple root_tree(NumberedGraph tree, int root=*)
cdef int _above(NumberedGraph tree, int* depth, int v) noexcept
