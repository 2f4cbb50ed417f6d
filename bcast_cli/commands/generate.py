"""`bcast generate`: write trees or connected planar cubic graphs, one to a line."""

from collections.abc import Iterable
from functools import partial
from typing import Annotated

import typer

import generators
from bcast.definitions import Graph
from bcast.errors import InputError
from bcast.files.nauty import encode
from bcast_cli.shared.options import Family, parse_shard
from generators.common import Shard, stream
from generators.cubic_named import NAMES

_SHAPE = f"Trees of a shape: {', '.join(generators.TREE_SHAPES)} or K-ary."
_NAME = f"A named cubic graph: {', '.join(NAMES)} or prism-K."


def generate(
    family: Annotated[Family, typer.Argument(help="Trees, or connected planar cubic graphs.")],
    n: Annotated[
        int | None, typer.Argument(metavar="N", help="The number of vertices; --name needs none.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Every graph, up to isomorphism.")] = False,
    count: Annotated[
        int | None, typer.Option(min=1, metavar="K", help="Draw K random graphs, not one.")
    ] = None,
    seed: Annotated[int | None, typer.Option(metavar="S", help="Repeat the same draws.")] = None,
    shard: Annotated[
        str | None, typer.Option(metavar="RES/MOD", help="Only lines RES, RES + MOD, ... (from 0).")
    ] = None,
    shape: Annotated[str | None, typer.Option("--shape", metavar="SHAPE", help=_SHAPE)] = None,
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help=_NAME)] = None,
) -> None:
    """Write trees or connected planar cubic graphs in graph6 or sparse6, one to a line."""
    part = parse_shard(shard)
    if shape is not None and family is Family.cubic:
        raise InputError("--shape is for trees; cubic graphs have --name")
    if name is not None and family is Family.trees:
        raise InputError("--name is for cubic graphs; trees have --shape")
    if name is not None:
        _exclude("--name", all=every or None, count=count, seed=seed, shard=shard)
        graphs: Iterable[Graph] = [_named(name, n)]
    elif n is None:
        raise InputError(f"give the number of vertices, as in: bcast generate {family} 10")
    elif every:
        _exclude("--all", count=count, seed=seed, shape=shape)
        listed = generators.all_trees if family is Family.trees else generators.all_planar_cubic
        graphs = listed(n, shard=part)
    elif shard is not None and (count is None or seed is None):
        raise InputError("--shard needs a fixed list to cut: add --all, or --count and --seed")
    else:
        graphs = _draws(family, n, shape, 1 if count is None else count, seed, part)
    for G in graphs:
        print(encode(G))


def _exclude(option: str, **others: object) -> None:
    for other, value in others.items():
        if value is not None:
            raise InputError(f"{option} and --{other} cannot be used together")


def _named(name: str, n: int | None) -> Graph:
    if name.lower() == "prism" and n is not None and n % 2 == 0:
        name = f"prism-{n // 2}"
    G = generators.named_planar_cubic(name)
    if n not in (None, len(G)):
        raise InputError(f"{name} has {len(G)} vertices, not {n}; --name needs no order")
    return G


def _draws(
    family: Family, n: int, shape: str | None, count: int, seed: int | None, shard: Shard
) -> Iterable[Graph]:
    draw = generators.random_tree if family is Family.trees else generators.random_planar_cubic
    if shape is not None:
        draw = partial(generators.shaped_tree, shape)
    source, (res, mod) = stream(seed), shard
    for i in range(count):
        G = draw(n, seed=source)  # also outside the shard, so that all shards cut one list
        if i % mod == res:
            yield G
