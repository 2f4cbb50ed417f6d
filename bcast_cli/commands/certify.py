"""`bcast certify`: check a certificate that `bcast solve --certificate` wrote."""

import sys
from typing import Annotated

import typer

from bcast.certificate import parse_certificate, read_certificate
from bcast.errors import BcastError, InputError
from bcast.validate_certificate import check_certificate
from bcast_cli.shared import answers


def certify(
    file: Annotated[
        str, typer.Argument(metavar="CERTIFICATE", help="A certificate, or - for standard input.")
    ],
) -> None:
    """Check that a certificate proves its bounds on α_b, without any solver."""
    if file != "-":
        certificate = read_certificate(file)
    elif sys.stdin is None or sys.stdin.isatty():
        raise InputError("standard input has no certificate; name a file, or pipe one in")
    else:
        file = "<stdin>"
        certificate = parse_certificate(sys.stdin.buffer, file)
    try:
        check_certificate(certificate)
    except BcastError as error:
        error.args = (f"{file}: rejected: {error}",)
        raise
    proved = answers.bounds(certificate.weight, certificate.upper_bound)
    size = answers.size(len(certificate.vertices), len(set(map(frozenset, certificate.edges))))
    print(f"{file}: proves {proved} ({size})")
