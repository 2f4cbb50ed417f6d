"""Work in other processes. Read `child` first: the next two are built on it.

child      one process that answers calls, each within a time limit
isolated   a new child for each task; `bcast verify` runs its claims so
pool       several children behind the standard library's Executor
stream     hands a long stream of graphs to a pool, in batches
group      kills a process with all that it has started
program    runs an outside program, such as a student's solution
"""
