"""Makes a saved result's calculation again, taking from the file only a case and options: never a path."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields
from functools import partial
from typing import Any

import bearinglife
from bearinglife.analysis.design.requirements import check_requirements, read_requirements
from bearinglife.errors import InputError
from bearinglife.evaluate.result import Result
from bearinglife.files.case import read_case, result_names
from bearinglife.rules.model import RuleSet

COMMANDS = ("calc", "explain", "compare", "duty", "shaft", "system", "solve", "sweep", "sensitivity", "select")
_FILES = ("table", "duty", "catalogue")  # the parameters that name a file


def repetition(
    content: Mapping[str, Any], sets: Sequence[RuleSet], table: Any, catalogue: Any
) -> Callable[[], dict[str, Any]]:
    """What is wrong with the file or the options is raised now; what stops the calculation, on the call."""
    command = content.get("command", COMMANDS[0])
    verdicts = [one for one in _part(content, "requirements", list, []) if isinstance(one, dict)]
    if command in COMMANDS[:2]:
        _part(content, "values", dict)
        _files({}, content, table, catalogue)
        calculate = partial(_single, sets[0], _part(content, "inputs", dict), _part(content, "want", list, []))
    else:
        function = getattr(bearinglife, command)
        parameters = inspect.signature(function).parameters
        arguments = _request(content, parameters) | _files(parameters, content, table, catalogue)
        calculate = partial(function, **arguments, standard=sets if len(sets) > 1 else sets[0])

    def repeat() -> dict[str, Any]:
        try:
            outcome = calculate()
            return dict(outcome.to_dict(), requirements=_verdicts(outcome, verdicts) if verdicts else [])
        except (TypeError, AttributeError, ValueError, KeyError) as error:
            raise InputError(f"the saved request is not one that {command} makes ({error}).") from None

    return repeat


def _part(content: Mapping[str, Any], key: str, kind: type, default: Any = None) -> Any:
    if not isinstance(value := content.get(key, default), kind):
        raise InputError(f"the result has no usable `{key}`, so it cannot be recomputed.")
    return value


def _single(rules: RuleSet, inputs: Mapping[str, Any], want: Sequence[str]) -> Any:
    return Result(rules, read_case(rules, inputs), result_names(rules, want) or None)


def _request(content: Mapping[str, Any], parameters: Mapping[str, Any]) -> dict[str, Any]:
    from bearinglife.analysis.duty.record import DutyOptions
    from bearinglife.files.tables import TableOptions

    request: dict[str, Any] = _part(content, "request", dict)
    options = {option.name for kind in (TableOptions, DutyOptions) for option in fields(kind)}
    for key in request.keys() - ({*parameters, *options} - {"standard", *_FILES}):
        raise InputError(f"the result asks for `{key[:60]}`, which verify does not take from a file.")
    _part(request, "case", dict, {})
    return request


def _files(parameters: Mapping[str, Any], content: Mapping[str, Any], table: Any, catalogue: Any) -> dict[str, Any]:
    needed = {"--catalogue": "catalogue"} if "catalogue" in parameters else {}
    if content.get("table_used") and parameters.keys() & {"table", "duty"}:
        needed["--table"] = "table" if "table" in parameters else "duty"
    given = {"--table": table, "--catalogue": catalogue}
    for option, file in given.items():
        if file is None and option in needed:
            raise InputError(f"the result was made from a file, which it does not hold; name that with {option} FILE.")
        if file is not None and option not in needed:
            raise InputError(f"the result needs no such file; leave out {option}.")
    return {name: given[option] for option, name in needed.items()}


def _verdicts(outcome: Any, saved: Sequence[Mapping[str, Any]]) -> Any:
    """Requirements are checked by the command line after the calculation, so the request does not hold them."""
    texts = [f"{one['quantity']}{one['sign']}{one['bound']}" for one in saved]
    if hasattr(outcome, "verdicts"):
        owners = (f"{one['bearing']}." if "bearing" in one else "" for one in saved)
        return outcome.verdicts([owner + text for owner, text in zip(owners, texts, strict=True)])
    result = outcome if isinstance(outcome, Result) else outcome.result
    return check_requirements(read_requirements(result.rules, texts), result)
