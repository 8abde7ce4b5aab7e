"""The package inside other programs: in a running event loop, and in forked workers."""

import os
import re
import signal
import subprocess
import sys
import urllib.request

import pytest

IN_A_LOOP = """
import asyncio, contextlib, signal, bearinglife

async def cell():
    bearinglife.serve(port=0, browser=False)
    print("stopped")

signal.signal(signal.SIGINT, signal.default_int_handler)
with contextlib.suppress(KeyboardInterrupt):
    {}(cell())
"""
FORKED = """
import os, signal, polars, bearinglife

case = {{"type": "deep_groove_ball", "C": 30000, "Fr": 3000, "n": 1000}}
frame = polars.DataFrame([case])

def in_worker(rate):
    if not os.fork():
        signal.alarm(60)  # ends a worker that hangs
        try:
            print(f"{{rate()['L10'].item():.0f}}", flush=True)
        except bearinglife.Error as error:
            print(error, flush=True)
        os._exit(0)
    os.wait()

{}
in_worker(lambda: bearinglife.calculate(frame))
in_worker(lambda: {})
"""

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs fork and signals")


@pytest.mark.parametrize("run", ["asyncio.run", "asyncio.new_event_loop().run_until_complete"])
def test_the_page_is_served_from_a_running_event_loop(run):
    program = [sys.executable, "-c", IN_A_LOOP.format(run)]
    with subprocess.Popen(program, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stderr.readline())[0]
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{address}api/start") as answer:
                assert answer.status == 200
        finally:
            server.send_signal(signal.SIGINT)
        assert server.communicate() == ("stopped\n", "")


@pytest.mark.parametrize("use", ["bearinglife.calculate(frame.lazy())", "bearinglife.duty({'duration': [1]}, case)"])
def test_a_forked_worker_answers_or_says_at_once_why_it_cannot(use):
    run = subprocess.run([sys.executable, "-c", FORKED.format(use, use)], capture_output=True, text=True, check=True)
    rated, refused = run.stdout.splitlines()
    assert rated == "1000"  # (30000 / 3000)³
    assert 'get_context("spawn")' in refused
