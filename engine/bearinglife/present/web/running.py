"""Runs the server, whether or not the caller has an event loop of its own, as a notebook has."""

import asyncio
import socket
from concurrent.futures import ThreadPoolExecutor, wait

import uvicorn
from starlette.types import ASGIApp

_POLL_SECONDS = 0.2  # on Windows, Ctrl+C does not interrupt a wait that has no end


def run_until_interrupted(app: ASGIApp, listener: socket.socket) -> None:
    server = uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False))
    try:
        caller = asyncio.current_task()
    except RuntimeError:  # no loop is running
        pass
    else:
        return _run_in_thread(server, listener, caller)
    server.run([listener])


def _run_in_thread(server: uvicorn.Server, listener: socket.socket, caller: asyncio.Task[object] | None) -> None:
    with ThreadPoolExecutor(1) as thread:
        serving = thread.submit(server.run, [listener])
        try:
            # Under asyncio.run, Ctrl+C raises nothing here, but cancels the caller's task.
            while not serving.done() and not (caller and caller.cancelling()):
                wait([serving], _POLL_SECONDS)
        finally:
            server.should_exit = True
    serving.result()
