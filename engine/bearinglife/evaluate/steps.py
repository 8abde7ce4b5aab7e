"""The derivation of a single case as plain data, and as text."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import Any

from bearinglife.evaluate.events import Event
from bearinglife.evaluate.outcome import sources_of
from bearinglife.evaluate.phrases import amount_phrase, join, phrase
from bearinglife.evaluate.planning.values import Reading
from bearinglife.evaluate.run import Value
from bearinglife.evaluate.wording import text_of
from bearinglife.rules.model import Cell, Definition, Node, RuleSet, Source, Table, Term
from bearinglife.rules.printing import written
from bearinglife.text import figures

Step = dict[str, Any]
_DIGITS = 5
_MOST_LISTED = 12


def source_data(source: Source) -> dict[str, str]:
    extra = {key: text for key in ("read_in", "printed", "note") if (text := getattr(source, key))}
    return {"source": str(source), "evidence": source.evidence, **extra}


def steps_of(rules: RuleSet, values: Iterable[Value]) -> list[Step]:
    """A quantity that has a value for each index is shown for the first, with a list of all."""
    found = [value for value in values if not value.node and value.origin != "set"]
    # Roots that are solved together read the case's own quantities, which may be there already.
    found = [*{value if value.context else value.name: value for value in found}.values()]
    whole = {value.run.first_element.value(value.planned): value for value in sorted(found, key=_order)}
    shown = [value for value in whole if not value.faults and value.data is not None]
    used = {item for value in shown for _, item in full_log(value) if isinstance(item, Value)}
    counted = {value for value in shown if value not in used or rules.quantities[value.name].output}
    for value in reversed(shown):
        counted.update(_operands(value) if value in counted else ())
    return [_step(rules, value, value in counted) | _each(whole[value]) for value in shown]


def plain_steps(steps: Iterable[Step]) -> list[Step]:
    """With built-in types only, which any serializer accepts."""
    return [step | {"notes": [*map(str, step["notes"])]} for step in steps]


def _order(value: Value) -> int:
    return value.planned.order


def _each(value: Value) -> Step:
    """Its values as nested lists, with the indices from the outermost in."""
    if not hasattr(value.data, "ndim"):
        return {}
    indices = sorted((node.detail for node in value.planned.data.indices), key=lambda index: index.axis)
    each = value.data.reshape(
        [value.data.shape[index.axis] if -index.axis <= value.data.ndim else 1 for index in indices]
    )
    return {"indices": [index.name for index in indices], "each": each.tolist()}


def _operands(value: Value) -> Iterator[Value]:
    """The numbers that went into a value's formula, as against those that only chose the formula."""
    formulas = [item.formula for item, rows in value.log if isinstance(item, Definition) and item.formula and rows]
    nodes = {node for formula in formulas for node in formula.node.walk()}
    for owner, item in full_log(value):
        is_operand = isinstance(item, Value) and (owner.node or Node("name", item.name)) in nodes
        if is_operand and isinstance(item.data, float):
            yield item


def full_log(value: Value) -> Iterator[tuple[Value, Any]]:
    """A value's log with those of the look-ups and sums in its formula, each item with its owner."""
    for item, rows in value.log:
        if rows is not False:
            yield value, item
            if isinstance(item, Value) and item.node:
                yield from full_log(item)


def _step(rules: RuleSet, value: Value, is_counted: bool) -> Step:
    quantity, log = rules.quantities[value.name], list(full_log(value))
    taken = [item for _, item in reversed(log) if isinstance(item, Definition)]
    used = [item for _, item in log if isinstance(item, Value) and not item.faults]
    own = [item for item in used if item.node or item.context in (value.context, "")]
    known = {item.node or Node("name", item.name): item.data for item in own}
    sources = list(dict.fromkeys(source for owner, item in reversed(log) for source in sources_of(rules, owner, item)))
    assumed = next((definition.assumed for definition in taken if definition.assumed), "")
    step: Step = {
        "quantity": value.name,
        "title": quantity.title,
        "symbol": quantity.symbol,
        "value": [dict(item) for item in value.data] if quantity.kind == "list" else value.data,
        "unit": quantity.unit,
        "origin": "assumed" if assumed else value.origin,
        "role": "main" if is_counted else "selecting",
        "context": value.context,
        "uses": list(dict.fromkeys(item.name for item in used if not item.node and item.origin != "set")),
        "source": str(sources[0]) if sources else "",
        "evidence": sources[0].evidence if sources else "",
        "sources": [source_data(source) for source in sources],
        "notes": [text_of(rules, item) for _, item in log if isinstance(item, Event)],
    }
    if assumed:
        step["assumed"] = assumed
    if quantity.is_index:
        step |= {"role": "selecting"}
    elif taken and taken[-1].formula:
        tree = taken[-1].formula.node
        if is_counted and tree.kind == "name" and not (quantity.output or assumed or step["notes"]):
            step["role"] = "copy"
        step["formula"] = written(tree)
        step["numbers"] = written(tree, lambda node: figures(known[node], _DIGITS) if node in known else None)
        step["operands"] = {written(node): known[node] for node in tree.walk() if isinstance(known.get(node), float)}
        step["conditions"] = [written(definition.when.node) for definition in taken if definition.when]
        step["solved"] = taken[-1].kind == "root"
        step["lookups"] = [_lookup(rules, item) for item in used if item.node and item.node.kind == "lookup"]
    for _, item in log:
        if isinstance(item, Event) and "uncapped" in item.numbers:
            step.setdefault("uncapped", item.numbers["uncapped"])
    return step


def _lookup(rules: RuleSet, value: Value) -> dict[str, Any]:
    assert value.node
    table = rules.tables[value.node.value[0]]
    at: dict[str, Any] = {}
    cells: list[Any] = []
    for entry, position in (item for item, rows in value.log if isinstance(item, Reading) and rows):
        if isinstance(entry, Cell):
            cells.append(entry)
            continue
        at[entry.column] = position
        if entry.numbers:
            upper = min(bisect_left(entry.keys, position), len(entry.keys) - 1)
            cells += entry.entries[upper - (upper > 0 and position < entry.keys[upper]) : upper + 1]
    return {
        "table": table.name,
        "title": table.title,
        "column": value.node.value[1],
        "source": str(table.sources[0]),
        "at": at,
        "value": value.data,
        "cells": [_cell(table, cell, at) for cell in cells],
    }


def _cell(table: Table, cell: Cell, axes: Iterable[str]) -> dict[str, Any]:
    place = {other.column: other.value for other in table.rows[cell.row]}
    if table.across and cell.column in table.across[2]:
        place[table.across[0]] = table.across[2][cell.column]
    return {
        "at": {axis: place[axis] for axis in axes if isinstance(place.get(axis), float | str)},
        "value": written(cell.value.node) if isinstance(cell.value, Term) else cell.value,
    }


def explanation(steps: Iterable[Step]) -> str:
    """Each step as symbol = formula = numbers = value, with its sources, after the values that were given."""
    steps = list(steps)
    given = [phrase(f"  {step['quantity']} = ", _amount(step, 6)) for step in steps if step["origin"] == "given"]
    blocks: list[str] = [join("\n", ["Given", *dict.fromkeys(given)])] if given else []
    selecting = []
    for step in (step for step in steps if step["origin"] != "given"):
        if step["role"] == "selecting":
            selecting.append(phrase("  ", _brief(step)))
        else:
            blocks.append(_brief(step) if step["role"] == "copy" else join("\n", _lines(step)))
    if selecting:
        blocks.append(join("\n", ["Used only to choose among the rules", *selecting]))
    return join("\n\n", blocks)


def _brief(step: Step) -> str:
    formula = [step["formula"]] if step["role"] == "copy" else []
    remarks = [step["context"], step["source"], step["evidence"], "assumed" if "assumed" in step else ""]
    return phrase(join(" = ", [step["quantity"], *formula, _amount(step)]), f"  [{'; '.join(filter(None, remarks))}]")


def _amount(step: Step, digits: int = _DIGITS) -> str:
    value = tuple(step["value"]) if isinstance(step["value"], list) else step["value"]
    return amount_phrase(value, step["unit"], digits)


def _lines(step: Step) -> Iterator[str]:
    name = step["quantity"]
    yield f"{name}: {step['title']}" + (f" ({step['context']})" if step["context"] else "")
    if conditions := [text for text in step["conditions"] if not re.fullmatch(r"not given\(\w+\)", text)]:
        yield f"  since {'; '.join(conditions)}"
    if step["solved"]:
        yield f"  solving {step['formula']}"
    reached = figures(step.get("uncapped", step["value"]), _DIGITS)
    forms = [] if step["solved"] else [step["formula"], step["numbers"]]
    forms = [form for form in dict.fromkeys(forms) if form.strip('"') != reached]
    forms.append(f"{reached}, capped at {_amount(step)}" if "uncapped" in step else _amount(step))
    equation = join(" = " if sum(map(len, forms)) < 90 else f"\n  {' ' * len(name)} = ", forms)
    has_arithmetic = not all(form.isidentifier() for form in forms[:-1])  # which holds in the rule's own units only
    yield phrase(f"  {name} = ", str(equation) if has_arithmetic else equation)
    for lookup in step["lookups"]:
        cells = "; ".join(f"{figures(cell['value'], 6)}{_place(cell['at'])}" for cell in lookup["cells"])
        exact = [cell["at"] for cell in lookup["cells"]] == [lookup["at"]]
        yield f"  {lookup['table']}.{lookup['column']}{'' if exact else _place(lookup['at'])}, read from: {cells}"
    if "each" in step:
        yield f"  for {' and '.join(f'{index} = 1' for index in step['indices'])}; all: {_listed(step['each'])}"
    if "assumed" in step:
        yield f"  assumed: {step['assumed']}"
    yield from (phrase("  note: ", note) for note in step["notes"])
    yield from (f"  {source_text(source)}" for source in step["sources"])


def _listed(each: Any) -> str:
    if not isinstance(each, list):
        return figures(each, _DIGITS)
    return f"[{', '.join([*map(_listed, each[:_MOST_LISTED]), *['...'] * (len(each) > _MOST_LISTED)])}]"


def source_text(source: dict[str, str]) -> str:
    remarks = [f"read in {source['read_in']}"] if "read_in" in source else []
    remarks += [f"printed: {source['printed']}"] if "printed" in source else []
    return f"{source['source']} [{'; '.join([source['evidence'], *remarks])}] {source.get('note', '')}".rstrip()


def _place(at: dict[str, Any]) -> str:
    return " at " + ", ".join(f"{axis} {figures(key, _DIGITS)}" for axis, key in at.items()) if at else ""
