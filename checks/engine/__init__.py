"""How a claim is declared, tried on cases or proved, and given its verdict. Read `judge` first.

The engine guards against honest mistakes. The author of a claim is trusted.

    claim         how a claim is declared
    trial         what a predicate can say while it runs: `assume`, `all_of`, `hit`, `show`
    judge         tries a claim and its wrong variants, and gives the verdict
    slips         the mistakes that make a line check nothing, such as a forgotten `assert`
    rewrite       compiles a claim again, so that the engine sees each `assert` at work
    describe      turns a counterexample into words and a drawing
    explain       finds the author's line that failed, and the sides of its comparison
    calls         tells whether an `assume` speaks for the whole case
    code          finds a function's syntax tree, and the values that it names

On finitely many cases:

    search        tries one case after another
    watch         notices a case that was edited
    shared        a cache that hands out copies
    sealed        read-only tables and graphs
    tables        compares two tables β

On all integers, with z3:

    prove         the proof, or the smallest counterexample
    quantifiers   `every`, and lists of any length
    symbolic      runs Python on symbolic integers, down every branch
    subset        refuses code that could tell those from ordinary ones
    replay        holds each branch against ordinary integers
"""
