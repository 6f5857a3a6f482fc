"""`causerie serve`."""

import os
import socket
import sys
from enum import Enum
from typing import Annotated

import typer

from bot.cli.options import GraphOption
from bot.runtime import CAPACITY, logs, require_rasa, run_until_stopped, running
from bot.runtime.storage import EXPIRY_MINUTES, Storage
from qa_core.errors import CauserieError, InputError
from qa_core.graph.sources import SERVICES, is_starter
from qa_core.secrets import secret

_MOST_WORKERS = 8
"""By default. Rasa's one process cannot keep more of them busy."""


class LogLevel(str, Enum):
    debug = "debug"
    info = "info"
    warning = "warning"
    error = "error"


def command(
    graph: GraphOption = None,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on; 0 for any free one.")] = 5005,
    no_auth: Annotated[bool, typer.Option("--no-auth", help="Serve beyond loopback without CAUSERIE_TOKEN.")] = False,
    rate_limit: Annotated[int, typer.Option(min=0, help="Requests a minute from one address; 0 for no limit.")] = 600,
    proxies: Annotated[int, typer.Option(min=0, help="How many reverse proxies set X-Forwarded-For.")] = 0,
    capacity: Annotated[int, typer.Option(min=1, help="Turns at once, past which the bot says it is busy.")] = CAPACITY,
    workers: Annotated[
        int | None,
        typer.Option(
            min=1,
            max=64,
            help=f"Processes that answer from a graph on disk. Default: one for each core, up to {_MOST_WORKERS}.",
            show_default=False,
        ),
    ] = None,
    expiry: Annotated[
        float, typer.Option(min=0.01, max=1e7, help="Minutes of silence after which a conversation is erased.")
    ] = EXPIRY_MINUTES,
    pictures: Annotated[
        bool | None,
        typer.Option(
            help="Show the graph's pictures, whose hosts see each one loaded. Default: only for a public graph.",
            show_default=False,
        ),
    ] = None,
    feedback: Annotated[
        bool, typer.Option("--feedback", help="Keep users' questions, marks and corrections, to learn from.")
    ] = False,
    log_level: Annotated[
        LogLevel, typer.Option(case_sensitive=False, help="Only 'debug' logs what users write.")
    ] = LogLevel.info,
) -> None:
    """Run the bot: REST, the web page, and Slack, Telegram or Wyoming where configured."""
    require_rasa()
    from bot.server.app import serve
    from bot.server.guard import Guard, RateLimit, is_loopback

    token = secret("CAUSERIE_TOKEN")
    if not (token or no_auth or is_loopback(host)):
        raise InputError(f"listening on {host!r} would let anyone in: set CAUSERIE_TOKEN, or pass --no-auth")
    listener = _listen(host, port)
    logs.configure(log_level.value.upper(), timed=True)
    shown = _is_public(graph) if pictures is None else pictures

    async def run() -> None:
        async with running(graph, Storage.from_env(expiry, feedback=feedback), capacity, workers or _cores()) as bot:
            await serve(bot, Guard(token, no_auth, RateLimit(rate_limit), proxies), listener, shown)

    run_until_stopped(run())


def _cores() -> int:
    # Elsewhere than on Linux, the system's libraries do not all survive a fork.
    return min(len(os.sched_getaffinity(0)), _MOST_WORKERS) if sys.platform == "linux" else 1


def _is_public(graphs: str | None) -> bool:
    """Whether no graph is the operator's own. The starter graph has no pictures."""
    sources = [source for source in (graphs or "").splitlines() if not is_starter(source)]
    return bool(sources) and all(source in SERVICES for source in sources)


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=512
        )
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise CauserieError(
            f"cannot listen on {host}, port {port}: {cause}. Choose another --port or --host"
        ) from error
