"""A progress bar for long runs, shown only on a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

_PATIENCE = 0.5  # seconds; a shorter run shows no bar and does not pay for importing Rich


@contextmanager
def progress(description: str) -> Iterator[Callable[[float], None]]:
    """Yields a function that takes the share done, from 0 to 1."""
    started = time.monotonic()
    update: Callable[[float], None] | None = None

    with ExitStack() as stack:

        def advance(done: float) -> None:
            nonlocal update
            if update is None and done < 1 and time.monotonic() - started > _PATIENCE and sys.stderr.isatty():
                update = _start_bar(description, stack)
            if update:
                update(done)
            if done >= 1:
                # What the command prints next must not land in the bar's line.
                stack.close()

        yield advance


def _start_bar(description: str, stack: ExitStack) -> Callable[[float], None]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeRemainingColumn()
    bar = stack.enter_context(Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False))
    task = bar.add_task(description, total=1)
    return lambda done: bar.update(task, completed=done, refresh=True)
