"""Validation against the JSON Schemas, reported in plain words at the place of the fault."""

import json
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError
from referencing import Registry, Resource

from bearinglife.rules.finding import SCHEMAS
from bearinglife.rules.located import Map, place_of
from bearinglife.text import listing, suggestion

_TYPES = {"object": "a mapping (key: value)", "array": "a list", "string": "text", "number": "a number"}
_TYPES |= {"integer": "a whole number", "boolean": "true or false", "null": "empty"}


@cache
def validator(name: str) -> Draft202012Validator:
    """The validator of schemas/NAME.schema.json, which may refer to the files beside it and to nothing else."""
    schemas = {file.name: json.loads(file.read_bytes()) for file in SCHEMAS.glob("*.schema.json")}
    registry: Registry[Any] = Registry().with_resources(
        (file, Resource.from_contents(schema)) for file, schema in schemas.items()
    )
    return Draft202012Validator(schemas[f"{name}.schema.json"], registry=registry.crawl())


def validate(content: Map, name: str) -> None:
    errors = validator(name).iter_errors(content)
    # A misspelt key also makes a required one go missing; the misspelling says more.
    error = min(errors, key=lambda error: error.validator != "additionalProperties", default=None)
    if error is None:
        return
    trail: list[Any] = [content]
    value: Any = content
    for step in error.absolute_path:
        if isinstance(value, Map):
            trail.append(next(key for key in value if key == step))
        value = value[step]
        if not isinstance(value, Map) or isinstance(step, int):
            trail.append(value)
    culprit, message = _describe(error)
    where = ".".join(str(step) for step in error.absolute_path)
    raise place_of(culprit, *reversed(trail)).fault(f"{where}: {message}" if where else message)


def _describe(error: ValidationError) -> tuple[Any, str]:
    schema: Any = error.schema
    expected: Any = error.validator_value
    found: Any = error.instance
    match str(error.validator):
        case "additionalProperties":
            known = schema["properties"]
            key = next(key for key in found if key not in known)
            cut = " If it is part of a text with a comma, put that text in quotes." if found[key] is None else ""
            return key, f"unknown key {key}.{suggestion(key, known) or cut or f' The keys are {listing(known)}.'}"
        case "required":
            missing = listing(key for key in expected if key not in found)
            return None, f"{missing} is missing. {schema.get('description', '')}".strip()
        case "enum":
            words = [str(word) for word in expected]
            return found, f"{found} is not one of {listing(words, 'or')}.{suggestion(str(found), words)}"
        case "type":
            kinds = [expected] if isinstance(expected, str) else expected
            return None, f"expected {listing((_TYPES[kind] for kind in kinds), 'or')}."
        case "pattern" | "const":
            shown = f'"{found}" in quotes' if isinstance(found, str) and not isinstance(expected, str) else found
            return found, f"{shown} is not allowed. {schema.get('description', '')}".strip()
    return None, f"{error.message[-200:]}."
