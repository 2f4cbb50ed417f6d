"""`bcast reduce`: the paper's reduction or ours, from a file of graphs to one line for each."""

from typing import Annotated

import typer

from bcast.cubic.reduction import reduce_cubic
from bcast.files.context import Options
from bcast.files.nauty import encode
from bcast.paper import reduction
from bcast_cli.shared.graph_input import Input, located
from bcast_cli.shared.options import File, with_options

Cubic = Annotated[
    bool,
    typer.Option(
        "--cubic",
        help="Build a planar cubic G instead, whose α_b is half its order exactly if H has a "
        "perfect code. This reduction is ours, not the paper's, and is not peer-reviewed.",
    ),
]


@with_options
def reduce(file: File, cubic: Cubic = False, *, options: Options) -> None:
    """Turn each connected planar cubic graph H into G, with α_b(G) = α(H) + 45n/2.

    Writes one line of sparse6 for each. The first n vertices of G are those of H, in file order.
    """
    for record in Input(file, options).graphs():
        with located(record):
            G = reduce_cubic(record.graph).G if cubic else reduction.reduce(record.graph).G
        print(encode(G), flush=True)
