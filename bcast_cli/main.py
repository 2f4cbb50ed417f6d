"""The entry point: gathers the commands, and turns errors into one line and an exit code."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from bcast.errors import BcastError, InputError
from bcast_cli.shared import installation
from bcast_cli.shared.terminal import say
from checks.results.store import UnreadableError

# Each names a module of commands/, whose function of the same name is the command.
COMMANDS = (
    "learn",
    "verify",
    "claims",
    "report",
    "exercises",
    "grade",
    "refute",
    "solve",
    "certify",
    "reduce",
    "generate",
    "fuzz",
    "sweep",
)

_VERSION = "Show the version, and which optional parts were found."

INTERRUPTED = 130
CLOSED_PIPE = 141


def _show_version(wanted: bool) -> None:
    if wanted:
        print(installation.describe())
        raise typer.Exit


def _options(
    _: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help=_VERSION),
    ] = False,
) -> None:
    """Check Bessy and Rautenbach's paper on broadcast independence, and compute α_b."""


def _app(arguments: Sequence[str]) -> typer.Typer:
    """The application; it imports only the command that is asked for, to start quickly."""
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    for name in [name for name in arguments[:1] if name in COMMANDS] or COMMANDS:
        command = getattr(import_module(f"bcast_cli.commands.{name}"), name)
        app.command(name, short_help=command.__doc__.split("\n\n")[0])(command)
    return app


def run(arguments: Sequence[str]) -> int:
    """Run a command line and return its exit code."""
    try:
        command = typer.main.get_command(_app(arguments))
        try:
            with command.make_context("bcast", list(arguments) or ["--help"]) as context:
                command.invoke(context)
        finally:
            sys.stdout.flush()
        return 0
    except typer.Exit as stop:
        return stop.exit_code
    except (KeyboardInterrupt, typer.Abort):
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return CLOSED_PIPE
    except typer.TyperException as error:
        return _fail(error.format_message(), 2)
    except (InputError, UnreadableError) as error:
        return _fail(str(error), 2)
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error), 2)
    except BcastError as error:
        return _fail(str(error), 1)


def _fail(message: str, code: int) -> int:
    say("bcast: " + " ".join(line.strip() for line in message.splitlines()))
    return code


def main() -> None:
    """The `bcast` script."""
    installation.spell_out_symbols()
    advice = installation.advise_if_slow()
    try:
        sys.exit(run(sys.argv[1:]))
    finally:
        advice.cancel()
