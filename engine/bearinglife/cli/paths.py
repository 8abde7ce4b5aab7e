"""Expands `~` and `*` in the names of files, which Windows leaves to each program.

Only parameters that name files are touched, since `*` also multiplies in a formula and stands for any text in --only.
"""

import glob
import os
from pathlib import Path
from typing import Any

from bearinglife.errors import InputError

_READ = {"arguments", "table", "catalogue", "duty", "saved"}
_READ |= {"standard", "standards", "rules", "extends", "first", "second"}
_WRITTEN = {"output", "plot", "name"}


def expanded(parameter: str, value: Any) -> Any:
    """The value of a command's parameter, as a Unix shell would have passed it."""
    if value is None or parameter not in _READ | _WRITTEN:
        return value
    if parameter in _WRITTEN:
        return _with_home(value)
    if not isinstance(value, str):
        is_case = parameter == "arguments"
        return [path for text in value for path in ([text] if is_case and "=" in text else _matches(text))]
    paths = _matches(value)
    if len(paths) > 1:
        raise InputError(f"{value} matches {len(paths)} files, such as {paths[0]} and {paths[1]}; name one.")
    return paths[0]


def _with_home(text: str) -> str:
    # Path.expanduser would also drop a final slash, and raise on the lock files of Excel, ~$name.
    return os.path.expanduser(text)  # noqa: PTH111


def _matches(text: str) -> list[str]:
    path = text if os.path.lexists(text) else _with_home(text)
    if os.path.lexists(path) or not {"*", "?"} & set(path):
        return [path]
    found = glob.glob(path.replace("[", "[[]"))  # noqa: PTH207
    return sorted(match for match in found if not Path(match).name.startswith("~$")) or [path]
