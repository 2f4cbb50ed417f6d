cimport cython

ctypedef long long Long

@cython.locals(i=Py_ssize_t, start=int, end=int)
cpdef tuple parse(str line)

@cython.locals(number=Long, i=Long)
cdef Long _bits(str text, Long start, Long end) except -1

cdef list _graph6_ends(Long n, str text, Long at)

@cython.locals(k=int, v=Long)
cdef list _sparse6_ends(Long n, str text, Long at)
