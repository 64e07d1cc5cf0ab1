"""`serve`: the live preview, until Ctrl-C."""

import argparse
import contextlib

from torquebook.faults import WrongCall
from torquebook.model.load import read_catalogue
from torquebook.preview.server import PreviewServer
from torquebook.translation.languages import SETTINGS

_USUAL_PORT = 8000


def configure(parser: argparse.ArgumentParser) -> None:
    explanation = f"default: {_USUAL_PORT}, or any free one if that is taken"
    parser.add_argument("--port", type=int, metavar="N", help=explanation)


def run(arguments: argparse.Namespace) -> int:
    if not (arguments.project / SETTINGS).exists():
        read_catalogue(arguments.project)  # says that this is no project
    with _listening(arguments) as server, contextlib.suppress(KeyboardInterrupt):
        print(f"Preview at {server.address} (Ctrl-C stops it).", flush=True)
        print("The open page or PDF reloads whenever you save a file.", flush=True)
        server.serve_forever()
    return 0


def _listening(arguments: argparse.Namespace) -> PreviewServer:
    port = arguments.port
    if port is not None and not 0 <= port <= 65535:
        raise WrongCall("--port takes a number from 0 to 65535")
    try:
        return PreviewServer(arguments.project, _USUAL_PORT if port is None else port)
    except OSError as error:
        if port is None:
            return PreviewServer(arguments.project, 0)
        raise WrongCall(f"port {port} cannot be used ({error.strerror}); choose another") from None
