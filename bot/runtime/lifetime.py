"""How a process that runs the bot ends: at once and cleanly, on a signal or on an error."""

import asyncio
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Coroutine
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, NoReturn, TypeVar

from bot.cli.options import fail
from qa_core.errors import CauserieError

T = TypeVar("T")


async def in_thread(work: Callable[[], T]) -> T:
    """Like `asyncio.to_thread`, for a call that may block for long and that stopping must not wait for."""
    future: Future[T] = Future()
    future.set_running_or_notify_cancel()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return await asyncio.wrap_future(future)


def run_until_stopped(work: Coroutine[Any, Any, None]) -> NoReturn:
    """Run a command's coroutine, which Ctrl-C and SIGTERM cancel, then exit with the command's status."""
    loop = asyncio.new_event_loop()
    asyncio.set_event_loop(loop)
    task = loop.create_task(work)
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:  # nohup ignores it on purpose
            loop.add_signal_handler(number, task.cancel)
    status = 0
    try:
        with suppress(asyncio.CancelledError, BrokenPipeError):
            loop.run_until_complete(task)
    except CauserieError as error:
        status = fail(error)
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        status = 1
    with suppress(OSError):
        sys.stdout.flush()
    # An ordinary exit aborts if a thread is still importing TensorFlow, and takes seconds once it has.
    os._exit(status)
