"""A case as the form holds it: a text for each name. From a case file to that, and back."""

import contextlib
import re
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import yaml

from bearinglife.errors import InputError
from bearinglife.files.case import find_name, read_value, sets_for_input
from bearinglife.files.casefile import parse_case
from bearinglife.rules.model import RuleSet
from bearinglife.text import figures


def owner(sets: Sequence[RuleSet], key: str) -> tuple[RuleSet, str]:
    """The first set that knows a name, and its own name for it. InputError if none does."""
    rules = sets_for_input(sets, key)[0]
    return rules, find_name(rules, key) or key


def as_typed(sets: Sequence[RuleSet], case: Mapping[str, Any]) -> dict[str, str]:
    """Names and choices in the sets' own spelling. What cannot be read stays, to be shown with its error."""
    typed: dict[str, str] = {}
    for key, raw in case.items():
        name, value = str(key), raw
        with contextlib.suppress(InputError):
            rules, name = owner(sets, name)
            value = read_value(rules, name, raw) if rules.declared(name).kind in ("choice", "flag") else raw
        if name in typed:
            raise InputError(f"{name} is given twice; keep one.")
        if isinstance(value, Mapping):
            raise InputError(f"the page is for one bearing, and {key} lists several; use `bearinglife report`.")
        if value is not None:
            typed[name] = _yaml(value) if isinstance(value, list) else figures(value, 15)
    return typed


def as_given(sets: Sequence[RuleSet], key: str, raw: Any) -> Any:
    """The value of a field. That of a list is typed as YAML."""
    rules, name = owner(sets, key)
    if isinstance(raw, str) and rules.declared(name).kind == "list":
        return parse_case(f"{name}:\n{textwrap.indent(raw, '  ')}".encode(errors="replace"), f"{name}.yaml")[name]
    return raw


def case_file(sets: Sequence[RuleSet], case: Mapping[str, Any]) -> str:
    """All that was typed, right or wrong, so that saving loses nothing."""
    content = dict(case)
    for key, raw in case.items():
        with contextlib.suppress(InputError):
            content[key] = as_given(sets, key, raw)
    return f"# Rule sets: {', '.join(rules.id for rules in sets)}\n{_yaml(content, flow=False)}\n"


class _Dumper(yaml.SafeDumper):
    """A case file keeps a number as it was typed, so one needs no quotes."""


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    kind = "int" if re.fullmatch(r"[1-9]\d*", text) else "float" if re.fullmatch(r"\d+\.\d+", text) else "str"
    return dumper.represent_scalar(f"tag:yaml.org,2002:{kind}", text)


_Dumper.add_representer(str, _text)


def _yaml(content: Any, flow: bool | None = None) -> str:
    return yaml.dump(content, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=flow).rstrip("\n")
