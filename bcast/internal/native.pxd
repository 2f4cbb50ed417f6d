# `native.py` in C. A compiled module gets these functions in place of those.

ctypedef unsigned long long Word

cdef extern from *:
    """
    #ifdef _MSC_VER
    #include <intrin.h>
    static int bcast_lowest(unsigned __int64 word) {
        unsigned long place;
        _BitScanForward64(&place, word);
        return place;
    }
    #else
    #define bcast_lowest __builtin_ctzll
    #endif
    """
    int lowest "bcast_lowest" (Word word) noexcept

cdef extern from "Python.h":
    bytes PyBytes_FromStringAndSize(char* text, Py_ssize_t size)

cdef extern from "string.h":
    void* memset(void* start, int value, size_t size)

cdef inline void* _zeros(list owner, Py_ssize_t size) except NULL:
    # The system gives a large `bytes(size)` its memory only as that is used, but the call is slow.
    cdef bytes block
    if size > 4096:
        block = bytes(size)
    else:
        block = PyBytes_FromStringAndSize(NULL, size + 1)
        memset(<char*>block, 0, size)
    owner.append(block)
    return <char*>block

cdef inline void** _rows(list owner, Py_ssize_t rows, Py_ssize_t row_size) except NULL:
    # One block: first a pointer to each row, and then the rows.
    cdef void** starts = <void**>_zeros(owner, rows * (8 + row_size))
    cdef Py_ssize_t row
    for row in range(rows):
        starts[row] = <char*>starts + 8 * rows + row * row_size
    return starts

cdef inline char* octets(list owner, Py_ssize_t count) except NULL:
    return <char*>_zeros(owner, count)

cdef inline int* integers(list owner, Py_ssize_t count) except NULL:
    return <int*>_zeros(owner, count * sizeof(int))

cdef inline long long* longs(list owner, Py_ssize_t count) except NULL:
    return <long long*>_zeros(owner, count * sizeof(long long))

cdef inline int** table(list owner, Py_ssize_t rows, Py_ssize_t columns) except NULL:
    return <int**>_rows(owner, rows, columns * sizeof(int))

cdef inline Word* bits(list owner, Py_ssize_t words) except NULL:
    return <Word*>_zeros(owner, words * sizeof(Word))

cdef inline Word** bit_table(list owner, Py_ssize_t rows, Py_ssize_t words) except NULL:
    return <Word**>_rows(owner, rows, words * sizeof(Word))

cdef inline void add(Word* numbers, unsigned i) noexcept:
    numbers[i // 64] |= (<Word>1) << i % 64

cdef inline void remove(Word* numbers, unsigned i) noexcept:
    numbers[i // 64] &= ~((<Word>1) << i % 64)
