"""Real Chromium for the tests of the sheet and the page.

A test module takes the fixtures with `from browser import chromium, tab  # noqa: F401`.
"""

import os
import shutil
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlsplit

import pytest

PROGRAMS = ("chromium", "chromium-browser", "google-chrome", "chrome")
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@dataclass
class Tab:
    """A Playwright page, with every address that it asked for and every error or dialog that it raised."""

    page: Any
    requests: list = field(default_factory=list)
    faults: list = field(default_factory=list)


def _lacking(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


# By module: a running Playwright keeps an event loop in this thread, which other tests must not meet.
@pytest.fixture(scope="module")
def chromium():
    program = next(filter(None, map(shutil.which, PROGRAMS)), None)
    if program is None:
        _lacking("there is no chromium on PATH")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        _lacking("playwright is not installed")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=[*OFFLINE, "--disable-gpu"])
        yield browser
        browser.close()


@pytest.fixture
def tab(chromium):
    """A fresh tab that can reach files and this machine's loopback, and nothing else."""
    context = chromium.new_context()
    context.route(lambda url: urlsplit(url).hostname not in (None, "127.0.0.1", "localhost"), lambda to: to.abort())
    opened = Tab(context.new_page())
    opened.page.on("request", lambda request: opened.requests.append(request.url))
    opened.page.on("pageerror", lambda error: opened.faults.append(str(error)))
    opened.page.on("console", lambda line: opened.faults.append(line.text) if line.type == "error" else None)
    opened.page.on("dialog", lambda dialog: (opened.faults.append(f"dialog: {dialog.message}"), dialog.dismiss()))
    yield opened
    context.close()
