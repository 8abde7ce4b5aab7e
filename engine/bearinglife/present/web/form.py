"""The fields of the form, from the rule files."""

from collections.abc import Sequence
from typing import Any

from bearinglife.analysis.rule_sets.relevance import relevant_inputs
from bearinglife.evaluate.events import INAPPLICABLE, MISSING
from bearinglife.evaluate.wording import Notice
from bearinglife.present.mathml import symbol
from bearinglife.present.report.rendering import amount
from bearinglife.present.web.job import Job
from bearinglife.rules.model import Place, Quantity, RuleSet
from bearinglife.text import printable

Field = dict[str, Any]


def fields_of(job: Job, notices: Sequence[Notice]) -> list[Field]:
    """In the order of the form: each input that matters to some set, and whatever else the case gives."""
    relevant = {name for rules, read in job.pairs for name in relevant_inputs(rules, read)}
    errors, asked = job.field_errors(), _asked_for(job)
    fields: dict[str, Field] = {}
    for rules in job.sets:
        for name, quantity in (rules.quantities | rules.removed).items():
            if name in job.typed or (name in relevant and name in rules.quantities):
                field = fields[name] = fields.get(name) or _field(rules, quantity, job, asked)
                field["choices"] |= {
                    key: it.title for key, it in quantity.choices.items() if key not in field["choices"]
                }
    for key in (key for key in job.typed if key not in fields):
        fields[key] = _field(job.sets[0], Quantity(key, Place("", 1, 1), True, "text", printable(key)), job, asked)
    groups = list(dict.fromkeys([it.group or "Other" for rules in job.sets for it in rules.quantities.values()]))
    ordered = sorted(fields.values(), key=lambda field: [*groups, field["group"]].index(field["group"]))
    warnings = {name: it.message for it in reversed(notices) if it.severity == "warning" for name in it.names}
    return [
        field | {"error": errors.get(field["name"], ""), "warning": warnings.get(field["name"], "")}
        for field in ordered
    ]


def _field(rules: RuleSet, quantity: Quantity, job: Job, asked: set[str]) -> Field:
    name = quantity.name
    values = [value for outcome in job.outcomes if (value := outcome.value_of(name))]
    severities = {event.message.severity for value in values for event, _ in value.faults}
    found = [value.data for value in values if not value.faults]
    is_missing = MISSING in severities and INAPPLICABLE not in severities
    is_default = quantity.default is not None and any(name in outcome.assumptions() for outcome in job.outcomes)
    is_usual = is_default or quantity.is_primary
    is_agreed = bool(found) and name not in job.typed and not is_missing and len(set(found)) == 1
    return {
        "name": name,
        "title": quantity.title,
        "symbol": str(symbol(rules, name)) if quantity.is_numeric else "",
        "unit": quantity.unit,
        "help": quantity.help,
        "group": quantity.group or "Other",
        "kind": "open_choice" if quantity.shapes else quantity.kind,
        "choices": {},
        "fallback": amount(rules, name, found[0])[0] if is_agreed else "",
        "main": name in job.typed or is_usual or (quantity.kind != "list" and name in asked),
        "note": "The duty table gives it; this only fills empty cells." * (name in job.from_table),
        "of_one_bearing": bool({name, quantity.group} & job.workspace.of_one_bearing),
    }


def _asked_for(job: Job) -> set[str]:
    """The missing values that a primary result needs, and the inputs that would supply them."""
    names: set[str] = set()
    for outcome in job.outcomes:
        primary = (value for value in outcome.results.values() if value.quantity.is_primary)
        for name in {name for value in primary for event, _ in value.faults for name in event.names}:
            if not (value := outcome.value_of(name)) or value.faults:
                names.add(name)
    return names
