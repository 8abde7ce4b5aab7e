from typing import Annotated

import typer

from bearinglife.cli import common
from bearinglife.rules.loading import load


def command(
    arguments: common.CaseArguments = None,
    standards: common.StandardsOption = None,
    host: Annotated[str, typer.Option("--host", help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int | None, typer.Option("--port", help="8281 if it is free; 0 takes any free port.")] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in the browser.")] = True,
) -> None:
    """Open a local page to work in. It starts on the case and rule sets that are named, or on a worked example."""
    from bearinglife.present.web.server import serve

    sets = [load(standard) for standard in standards or ()] or [load()]
    serve(common.case_from(arguments, sets[0]), sets, host=host, port=port, browser=browser)
