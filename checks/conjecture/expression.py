"""A statement such as "alpha_b <= 2*alpha", read with Python's parser and never run as Python.

Each node of the syntax tree becomes a small function of the graph's invariants. A node that is not
listed here is refused.
"""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from difflib import get_close_matches
from fractions import Fraction
from itertools import pairwise
from typing import Any, TypeAlias

from bcast.errors import InputError
from checks.conjecture.invariants import INVARIANTS, Number

Values: TypeAlias = Mapping[str, Number]
Term: TypeAlias = Callable[[Values], Number]
Condition: TypeAlias = Callable[[Values], bool]

MAX_BITS = 10**6  # of a power


def _divide(a: Number, b: Number) -> Number:
    return a / b if isinstance(a, float) or isinstance(b, float) else Fraction(a, b)


def _power(base: Number, exponent: Number) -> Number:
    if exponent % 1 != 0:
        raise ArithmeticError("an exponent is no integer")
    if isinstance(base, float):
        return base ** int(exponent)
    if abs(int(exponent)) * (base.numerator * base.denominator).bit_length() > MAX_BITS:
        raise ArithmeticError("a power is too large")
    return Fraction(base) ** int(exponent)


_ARITHMETIC: dict[type, Callable[[Any, Any], Number]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: _divide,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: _power,
}
_COMPARISONS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.GtE: operator.ge,
    ast.Gt: operator.gt,
}
_OF_ONE: dict[str, Callable[[Any], Number]] = {"floor": math.floor, "ceil": math.ceil, "abs": abs}
_OF_MANY: dict[str, Callable[[list[Number]], Number]] = {"min": min, "max": max}
_SPELLINGS = {"α": "alpha", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "·": "*", "^": "**"}


class Statement:
    """A condition on the invariants of a graph.

    >>> statement = Statement("alpha_b <= 2*n/3")
    >>> statement.names, statement.holds({"alpha_b": 4, "n": 6})
    (['alpha_b', 'n'], True)
    >>> statement.is_tight({"alpha_b": 4, "n": 6})
    True
    """

    def __init__(self, text: str) -> None:
        self.text = text = " ".join(text.split())
        self.names: list[str] = []  # the invariants that it names, in order
        self._bounds: list[tuple[Term, Term]] = []  # the two sides of each ≤ or ≥ that it asserts
        try:
            tree = ast.parse(text.translate(str.maketrans(_SPELLINGS)), mode="eval")
            self.holds = self._condition(tree.body, asserted=True)
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            advice = "write it like 2*alpha >= n - 1 or alpha_b == m, with * and =="
            cause = error if isinstance(error, InputError) else advice
            raise InputError(f"cannot read {text[:80]!r}: {cause}") from None

    def __reduce__(self) -> tuple[Any, ...]:
        return Statement, (self.text,)

    @property
    def can_be_tight(self) -> bool:
        return bool(self._bounds)

    def is_tight(self, values: Values) -> bool:
        """Whether a bound in it holds with equality. The statement must hold."""
        return True in [left(values) == right(values) for left, right in self._bounds]

    def _condition(self, node: ast.expr, *, asserted: bool = False) -> Condition:
        """`asserted` says that the whole statement holds only if this part does."""
        match node:
            case ast.BoolOp(op=op, values=parts):
                fold = all if isinstance(op, ast.And) else any
                tests = [self._condition(part, asserted=asserted and fold is all) for part in parts]
                return lambda values: fold(test(values) for test in tests)
            case ast.UnaryOp(op=ast.Not(), operand=part):
                test = self._condition(part)
                return lambda values: not test(values)
            case ast.Compare(ops=ops) if all(type(op) in _COMPARISONS for op in ops):
                sides = pairwise(map(self._term, (node.left, *node.comparators)))
                links = [(_COMPARISONS[type(op)], *two) for op, two in zip(ops, sides, strict=True)]
                if asserted:
                    bounds = (operator.le, operator.ge)
                    self._bounds += [(a, b) for compare, a, b in links if compare in bounds]
                if len(links) == 1:  # the usual case, and much quicker than the general one
                    [(compare, a, b)] = links
                    return lambda values: bool(compare(a(values), b(values)))
                return lambda values: all(compare(a(values), b(values)) for compare, a, b in links)
        self._term(node)  # which names a typo, if there is one
        raise InputError(f"{ast.unparse(node)} is a number; compare it with <=, <, ==, !=, > or >=")

    def _term(self, node: ast.expr) -> Term:
        match node:
            case ast.Constant(value=value) if type(value) in (int, float):
                number = value if type(value) is int else Fraction(repr(value))  # 0.1 is a tenth
                return lambda values: number
            case ast.Name(id=name) if name in INVARIANTS:
                self.names += [name] * (name not in self.names)
                return lambda values: values[name]
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as op, operand=operand):
                term, sign = self._term(operand), -1 if isinstance(op, ast.USub) else 1
                return lambda values: sign * term(values)
            case ast.BinOp(op=op) if type(op) in _ARITHMETIC:
                combine, a, b = _ARITHMETIC[type(op)], self._term(node.left), self._term(node.right)
                return lambda values: _exact(combine(a(values), b(values)))
            case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name in _OF_ONE:
                term = self._term(argument)
                return lambda values: _OF_ONE[name](term(values))
            case ast.Call(func=ast.Name(id=name), args=[_, _, *_], keywords=[]) if name in _OF_MANY:
                terms = [self._term(argument) for argument in node.args]
                return lambda values: _OF_MANY[name]([term(values) for term in terms])
        near = get_close_matches(ast.unparse(node).lower(), INVARIANTS, n=1)
        raise InputError(
            f"{ast.unparse(node)[:40]} is no known number{f' (is it {near[0]}?)' if near else ''}; "
            f"there are {', '.join(INVARIANTS)}, min(a, b), max(a, b), floor(a), ceil(a), abs(a)"
        )


def _exact(value: Number) -> Number:
    """Arithmetic with infinity gives floats. A finite one, such as 1/∞, is made exact again."""
    if not isinstance(value, float) or math.isinf(value):
        return value
    if math.isnan(value):
        raise ArithmeticError("the girth is infinite")
    return Fraction(value)
