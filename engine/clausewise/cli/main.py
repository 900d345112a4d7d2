"""The entry point: picks the command, and turns whatever goes wrong into an exit code."""

import gc
import os
import sys
import traceback
from collections.abc import Iterable, Sequence
from importlib import import_module

from cyclopts import App, CycloptsError, Parameter

from clausewise.cli.console import say
from clausewise.cli.exit_codes import INTERNAL_FAULT, UNUSABLE_INPUT
from clausewise.problems import ClausewiseError
from clausewise.version import __version__

# Named by module, so that a run imports only the command that it needs.
_COMMANDS = {
    "check": "checking.check:check",
    "list": "browse:list_documents",
    "show": "browse:show",
    "lint": "authoring.lint:lint",
    "test": "authoring.examples:test_examples",
    "new": "authoring.new:new",
    "diff": "authoring.diff:diff",
    "explain": "checking.explain:explain",
    "replay": "checking.replay:replay",
    "batch": "checking.batch:batch",
    "solve": "design.solve:solve",
    "select": "design.select:select",
    "table": "design.table:table",
    "serve": "serve:serve",
}
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(arguments: Sequence[str]) -> int:
    try:
        code = _dispatch(list(arguments))
        sys.stdout.flush()
    except ClausewiseError as error:
        say(str(error), sys.stderr)
        return UNUSABLE_INPUT
    except CycloptsError as error:
        say(
            f"error: {error}\n  'clausewise COMMAND --help' lists what a command takes.", sys.stderr
        )
        return UNUSABLE_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except Exception:
        # Python would exit with 1, which reads as a verdict.
        say(
            f"{traceback.format_exc()}This is a fault in Clausewise. There is no verdict.",
            sys.stderr,
        )
        return INTERNAL_FAULT
    return code


def _dispatch(arguments: list[str]) -> int:
    app = _application(
        _COMMANDS if not arguments or arguments[0] not in _COMMANDS else [arguments[0]]
    )
    command, bound, _ = app.parse_args(arguments, print_error=False, exit_on_error=False)
    code = command(*bound.args, **bound.kwargs)
    return code if isinstance(code, int) else 0 if arguments else UNUSABLE_INPUT


def _application(names: Iterable[str]) -> App:
    app = App(
        name="clausewise",
        help="Verify design cases against technical approvals.",
        version=__version__,
        default_parameter=Parameter(negative=()),
    )
    for name in names:
        module, function = _COMMANDS[name].split(":")
        app.command(getattr(import_module(f"clausewise.cli.{module}"), function), name=name)
    return app


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # for the help, which does not pass through `say`
    code = main(sys.argv[1:])
    gc.freeze()  # or Python would search all that is left for cycles, only to exit
    sys.exit(code)
