"""The `bearing-wizard` command: find the subcommand, and turn faults into exit statuses."""

import contextlib
import gc
import os
import sys
from pathlib import Path

import click

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.cli.encoding import prepare_stream
from wizard.cli.idle_options import name_overridden_options
from wizard.cli.output import print_json
from wizard.version import __version__

EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

_COMMANDS = (
    *("wizard", "select", "check", "explain", "sensitivity", "report", "batch"),
    *("example", "catalogue", "decode", "fit", "rules", "learn"),
)


def _command(name: str) -> click.Command | None:
    """The command of that name. Its module is imported only now, so that start-up stays quick."""
    command: click.Command | None = None
    match name:
        case "wizard":
            from wizard.cli.launch import wizard as command
        case "select":
            from wizard.cli.selecting import select as command
        case "check":
            from wizard.cli.selecting import check as command
        case "explain":
            from wizard.cli.explain import explain as command
        case "sensitivity":
            from wizard.cli.explain import sensitivity as command
        case "report":
            from wizard.cli.selecting import report as command
        case "batch":
            from wizard.cli.batch import batch as command
        case "example":
            from wizard.cli.example import example as command
        case "catalogue":
            from wizard.cli.catalogue import catalogue as command
        case "decode":
            from wizard.cli.decode import decode as command
        case "fit":
            from wizard.cli.fit import fit as command
        case "rules":
            from wizard.cli.rules import rules as command
        case "learn":
            from wizard.cli.learn import learn as command
    return command


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _command(cmd_name)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not args or (args[0] not in _COMMANDS and not args[0].startswith("-")):
            if args and not Path(args[0]).suffix and not os.path.exists(args[0]):  # noqa: PTH110
                hint = did_you_mean(args[0], _COMMANDS)
                raise InputError(f"{quoted(args[0])} is neither a command nor a case file.{hint}")
            args = ["wizard", *args]
        elif args[0] in ("--catalogue", "--only"):
            args = ["wizard", *args]
        name_overridden_options(self, ctx, args)
        return super().parse_args(ctx, args)


@click.group(
    cls=_Commands, invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]}
)
@click.option("--version", is_flag=True, help="Show the version and the rules engine in use.")
@click.option("--json", "as_json", is_flag=True, hidden=True)
@click.pass_context
def cli(context: click.Context, version: bool, as_json: bool) -> None:
    """Select and specify rolling bearings.

    With no command, or with a case file alone, it starts the wizard.
    Exit status: 0 done; 1 nothing fits or a check fails; 2 bad input.
    """
    if version:
        from wizard.inference.consultation import engine_name

        if as_json:
            print_json({"version": __version__, "engine": engine_name()})
        else:
            click.echo(f"bearing-wizard {__version__} (rules engine: {engine_name()})")
        context.exit()
    if as_json or context.invoked_subcommand is None:
        raise click.UsageError("Put --json after a command, as in: select CASE --json")


def _discard_unwritten_output() -> None:
    """Drop what could not be printed, or Python would try again at exit and fail aloud."""
    with contextlib.suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(arguments: list[str] | None = None) -> None:
    # Start-up makes many lasting objects, which the collector would walk again and again. The wizard and
    # `batch`, which run for long, lower this once they have started.
    gc.set_threshold(500_000)
    # Our arrays are too small to gain from numpy's threads, which take time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise pydantic searches every installed package for plug-ins, of which we use none.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    for stream in (sys.stdout, sys.stderr):
        prepare_stream(stream)
    try:
        status = cli.main(arguments, prog_name="bearing-wizard", standalone_mode=False)
    except InputError as error:
        click.echo(str(error), err=True)
        status = EXIT_BAD_INPUT
    except click.ClickException as error:
        error.show()
        status = EXIT_BAD_INPUT
    except OSError as error:
        # Users' files have their own messages; this is for output to a full disk, and the like.
        click.echo(f"{error.filename or 'Output'}: {error.strerror}.", err=True)
        status = EXIT_BAD_INPUT
        _discard_unwritten_output()
    except (click.Abort, KeyboardInterrupt):
        status = EXIT_INTERRUPTED
    if arguments is None:
        gc.freeze()  # the process is ending, and need not walk its objects once more
    sys.exit(status or 0)
