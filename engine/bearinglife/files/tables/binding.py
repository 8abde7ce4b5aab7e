"""Decide which column gives which quantity, and in what unit."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from bearinglife.errors import InputError
from bearinglife.files.tables.formulas import ColumnFormula
from bearinglife.files.tables.headers import Header, find_header, listed
from bearinglife.files.tables.model import TableOptions
from bearinglife.files.tables.vocabulary import Vocabulary
from bearinglife.text import listing, loose, suggestion


@dataclass
class Binding:
    name: str
    headers: list[Header]
    """One; or a date and a time of day; or those of the formula."""
    formula: ColumnFormula | None = None
    formula_unit: str = ""
    fill_down: bool = False
    empty: list[str] = field(default_factory=list)


def pairs(option: Mapping[str, str] | Sequence[str]) -> list[tuple[str, str]]:
    """An option's NAME=VALUE items; the name is empty where there is only a value."""
    if isinstance(option, Mapping):
        return [(str(name), str(value)) for name, value in option.items()]
    items = (text.partition("=") for text in ([option] if isinstance(option, str) else option))
    return [(name.strip(), value.strip()) if sign else ("", name.strip()) for name, sign, value in items]


class Binder:
    def __init__(self, headers: list[Header], vocabulary: Vocabulary, only: Collection[str] | None) -> None:
        self.headers, self.vocabulary, self.only = headers, vocabulary, only
        self.bindings: dict[str, Binding] = {}
        self.notes: list[str] = []

    def bind(self, options: TableOptions, date_pairs: Mapping[int, int]) -> list[Binding]:
        """`date_pairs` leads from a column of dates to the column of times beside it."""
        mapped = self._map(options)
        taken = {header for it in self.bindings.values() if not it.formula for header in it.headers}
        candidates = defaultdict(list)
        for header in self.headers:
            name = header.label.quantity
            if header in taken and name and name not in mapped:
                self.notes.append(
                    f"Column '{header.key}' is not read as {name}; --map {name}={header.key} reads it too."
                )
            elif header.doubt and header not in taken and name not in mapped:
                raise InputError(
                    f"Column '{header.key}' is ambiguous: {header.doubt} Correct the header, or take the column with "
                    f"--map QUANTITY={header.key}."
                )
            elif name and name not in mapped and (self.only is None or name in self.only):
                candidates[name].append(header)
        dates = [it for name in candidates if self._is_time(name) for it in candidates[name]]
        dates += [it.headers[0] for it in self.bindings.values() if self._is_time(it.name) and not it.formula]
        times_of_day = {date_pairs.get(header.position) for header in dates}
        for name, found in candidates.items():
            if found := [header for header in found if header.position not in times_of_day]:
                self.bindings[name] = Binding(name, [self._one_of(name, found)])
        for binding in self.bindings.values():
            first = binding.headers[0].position if binding.headers else -1
            joined = [header.position for header in binding.headers] in ([first], [first, date_pairs.get(first)])
            if self._is_time(binding.name) and first in date_pairs and joined:
                binding.headers, binding.formula = [self.headers[first], self.headers[date_pairs[first]]], None
        self._units(options)
        for text in (name for item in pairs(options.fill_down) for name in item[1].split(",")):
            self._bound("--fill-down", text).fill_down = True
        for names, text in pairs(options.empty):
            for binding in [
                self._bound("--empty", name) for name in names.split(",") if name
            ] or self.bindings.values():
                binding.empty.append(text)
        return sorted(self.bindings.values(), key=lambda it: it.headers[0].position if it.headers else -1)

    def _is_time(self, name: str) -> bool:
        return self.vocabulary.fields[name].kind == "time"

    def _map(self, options: TableOptions) -> set[str]:
        mapped = set()
        for target, text in pairs(options.map):
            if not target:
                raise InputError(f"--map {text} needs the form QUANTITY=COLUMN or QUANTITY=FORMULA, as in n=RotSpeed.")
            name = self.vocabulary.find(target)
            if name is None:
                reverse = f" The quantity comes first: --map {text}={target}." if self.vocabulary.recognise(text) in (
                    self.vocabulary.fields
                ) else ""  # fmt: skip
                raise InputError(
                    f"--map {target}={text}: there is no quantity {target}."
                    f"{reverse or suggestion(target, self.vocabulary.fields)}"
                )
            if name in mapped:
                raise InputError(f"--map gives {name} twice. Keep one.")
            mapped.add(name)
            if not text:
                continue
            # In "a - b" the hyphen is a minus, though a loose match would find a column "ab".
            header = find_header(self.headers, text)
            if header and text.count("-") <= header.key.count("-"):
                self._say_if_repeated(name, header, text)
                self.bindings[name] = Binding(name, [header])
            elif self.vocabulary.fields[name].kind == "text" or not re.search(r"[-+*/^(]|^[\d.]+$", text):
                raise self._no_column(f"--map {target}={text}", text)
            else:
                formula = ColumnFormula(name, text)
                operands = [self._operand(f"--map {target}={text}", word) for word in formula.columns]
                for word, header in zip(formula.columns, operands, strict=True):
                    self._say_if_repeated(name, header, word)
                self.bindings[name] = Binding(name, operands, formula)
        return mapped

    def _operand(self, option: str, word: str) -> Header:
        by_quantity = (header for header in self.headers if header.label.quantity == word)
        if header := find_header(self.headers, word) or next(by_quantity, None):
            return header
        raise self._no_column(option, word)

    def _no_column(self, option: str, text: str) -> InputError:
        near = suggestion(text, [header.label.stem for header in self.headers])
        return InputError(f"{option}: the table has no column '{text}'.{near} Its columns are {listed(self.headers)}.")

    def _say_if_repeated(self, name: str, header: Header, text: str) -> None:
        repeats = [other for other in self.headers if other.text == header.text and other.text]
        if len(repeats) > 1 and "#" not in text:
            places = listing([str(other.position + 1) for other in repeats])
            self.notes.append(
                f"Columns {places} are all headed '{header.text}'. {name} is read from column {header.position + 1}; "
                f"--map '{name}={header.text}#{2 if header is repeats[0] else 1}' takes another."
            )

    def _one_of(self, name: str, found: list[Header]) -> Header:
        fitting = [header for header in found if not header.unit or self.vocabulary.conversion(name, header.unit)]
        best = [header for header in fitting if header.label.exact] or fitting or found
        if len({header.text for header in best}) > 1:
            raise InputError(
                f"The columns {listing([f'{it.key!r}' for it in best])} could each be {name}. "
                f"Choose one, as in --map '{name}={best[-1].key}'."
            )
        self._say_if_repeated(name, best[0], "")
        return best[0]

    def _bound(self, option: str, text: str) -> Binding:
        if (name := self.vocabulary.find(text.strip())) in self.bindings:
            return self.bindings[name]
        header = find_header(self.headers, text)
        for binding in self.bindings.values():
            if binding.headers == [header]:
                return binding
        raise InputError(f"{option} {text}: no column gives {text}. Columns give {', '.join(self.bindings)}.")

    def _units(self, options: TableOptions) -> None:
        general = []
        for names, unit in _unit_pairs(options):
            if not unit:
                raise InputError(f"--unit {names}= needs a unit, as in --unit C=kN.")
            if not names:
                general.append(unit)
            for text in filter(None, map(str.strip, names.split(","))):
                self._state_unit(text, unit)
        for unit in general:
            if not self.vocabulary.is_unit(unit):
                raise InputError(f"--unit {unit}: that is not a known unit. The forms are --unit C=kN and --unit kN.")
            for binding in self.bindings.values():
                if self.vocabulary.conversion(binding.name, unit) and not any(it.unit for it in binding.headers):
                    self._state_unit(binding.name, unit) if not binding.formula_unit else None

    def _state_unit(self, text: str, unit: str) -> None:
        name = self.vocabulary.find(text)
        binding = self.bindings.get(name or "")
        if binding and binding.formula:
            binding.formula_unit = unit
            header = next((it for it in binding.headers if it.label.quantity == name and not it.unit), None)
        else:
            header = binding.headers[0] if binding else find_header(self.headers, text)
            header = header or next((it for it in self.headers if name and it.label.quantity == name), None)
            if header is None:
                hint = " A value in the case carries its own unit, as in Fr=2kN." if name else ""
                raise InputError(f"{self._no_column(f'--unit {text}={unit}', text)}{hint}")
        if header is None:
            return
        for user in (it.name for it in self.bindings.values() if header in it.headers and header.unit):
            stated = self.vocabulary.conversion(user, header.unit)
            if stated and stated != self.vocabulary.conversion(user, unit):
                raise InputError(
                    f"--unit {text}={unit} contradicts the {header.unit_from}, which gives {header.unit} for "
                    f"'{header.text}'. Drop or correct one of them."
                )
        header.unit, header.unit_from = unit, "--unit"


def _unit_pairs(options: TableOptions) -> list[tuple[str, str]]:
    """Also `C=kN,C0=kN` and `kN,mm` in one option."""
    if isinstance(options.unit, Mapping):
        return pairs(options.unit)
    texts = [options.unit] if isinstance(options.unit, str) else options.unit
    return pairs([item for text in texts for item in re.findall(r"[^=,][^=]*=[^,]*|[^,]+", text)])


def near_misses(unread: list[Header], vocabulary: Vocabulary, given: Collection[str]) -> list[str]:
    """Unread columns whose header holds the name of a main input that nothing else gives."""
    inputs = {
        loose(word): name
        for name, quantity in vocabulary.quantities.items()
        if quantity.is_input and name not in given
        for word in (name, *quantity.aliases)
        if len(word) > 1
    }
    notes = []
    for header in unread:
        words = re.split(r"[\W_]+", header.label.stem)
        names = [inputs[loose(word)] for word in words if loose(word) in inputs]
        if names and len(words) > 1 and not header.label.quantity:
            notes.append(f"If column '{header.key}' is {names[0]}, add --map '{names[0]}={header.text}'.")
    return notes[:3]
