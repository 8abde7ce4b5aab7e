"""The threads of Polars do not survive a fork, and a child process that needs them would wait for ever."""

import os

from bearinglife.errors import Error

_process_with_threads: int | None = None


def refuse_forked_process() -> None:
    """Call it before using Polars. It raises in a process that was forked after such a call."""
    global _process_with_threads
    if _process_with_threads not in (None, os.getpid()):
        raise Error(
            "tables cannot be used in a process that was forked after its parent had used one. "
            'Start the workers with multiprocessing.get_context("spawn").'
        )
    _process_with_threads = os.getpid()
