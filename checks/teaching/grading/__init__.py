"""The exercises, and the grading of a student's solution.

tasks      the six tasks, and `grade`
starters/  the files that `bcast exercises` writes
program    grades a program that answers one line for each graph
questions  what the four tasks of that kind ask, and the right answers
testing    grades a test, by the right solver and the wrong ones of `solvers`
proof      grades a Coq file
"""
