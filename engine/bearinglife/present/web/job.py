"""One request of the API, answered by the functions that the command line calls."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, TypeVar

from bearinglife.analysis.design.catalogue import DESIGNATION, Catalogue, add_notices
from bearinglife.analysis.design.choose_trials import trials_for
from bearinglife.analysis.design.select import Selection, selection_of
from bearinglife.analysis.design.trials import Trials
from bearinglife.analysis.duty.record import DutyOptions
from bearinglife.analysis.editions.compare.comparison import Column, Comparison, compare
from bearinglife.errors import InputError
from bearinglife.evaluate.outcome import Outcome, outcome_of
from bearinglife.evaluate.result import Result
from bearinglife.evaluate.wording import Notice, text_of
from bearinglife.files.case import find_name, read_value, sets_for_input
from bearinglife.files.tables import TableOptions, Upload
from bearinglife.present.report.sheet import Sheet, sheet_of
from bearinglife.present.report.subject import rated
from bearinglife.present.web.cases import as_given
from bearinglife.present.web.workspace import Workspace
from bearinglife.rules.model import RuleSet

MAX_CANDIDATES = 50
Subject = TypeVar("Subject", bound=Result | Comparison)


class Job:
    """`request` has passed schemas/request.schema.json."""

    def __init__(self, workspace: Workspace, request: Mapping[str, Any]) -> None:
        self.workspace, self.request = workspace, request
        self.sets = workspace.sets(request.get("standards", ()))
        self.typed = {key: raw for key, raw in request.get("case", {}).items() if str(raw).strip() and raw is not None}
        self.require: list[str] = request.get("require", [])
        self.system: str = request.get("units", "si")
        self.readings: dict[str, list[str]] = {}
        """How each table was read."""
        self.from_table: set[str] = set()
        """The names of the case that a duty table gives too."""
        self.errors: dict[str, str] = {}
        """For each name of the case that has one, its fault."""
        self.case: dict[str, Any] = {}
        self.read: list[dict[str, Any]] = [{} for _ in self.sets]
        """What each set could read of the case."""
        for key, raw in self.typed.items():
            try:
                self._read(key, raw)
            except InputError as error:
                self.errors[key] = str(error)

    def _read(self, key: str, raw: Any) -> None:
        self.case[key] = value = as_given(self.sets, key, raw)
        faults, known_to = [], sets_for_input(self.sets, key)
        for rules, read in zip(self.sets, self.read, strict=True):
            try:
                if rules in known_to and (name := find_name(rules, key)):
                    read[name] = read_value(rules, name, value)
            except InputError as error:
                faults.append(error)
        if len(faults) == len(known_to):  # else one set of a comparison fails, and the others go on
            raise faults[0]

    @cached_property
    def outcomes(self) -> list[Outcome]:
        return [outcome_of(rules, read) for rules, read in self.pairs]

    @property
    def pairs(self) -> list[tuple[RuleSet, dict[str, Any]]]:
        return list(zip(self.sets, self.read, strict=True))

    def field_errors(self) -> dict[str, str]:
        """Those of reading, and each error of the rules beside the given inputs that its message names."""
        found = dict(self.errors)
        for outcome in self.outcomes:
            for event, _ in (*outcome.rejections, *outcome.notices):
                for name in (*event.quantities, *event.numbers) if event.message.severity == "error" else ():
                    if name in self.typed:
                        found.setdefault(name, text_of(outcome.rules, event))
        return found

    def _table(self, kind: str) -> tuple[Upload | None, dict[str, Any]]:
        options = dict(self.request.get(kind) or {})
        return (self.workspace.upload(options.pop("file")) if options else None), options

    def _require_readable(self) -> None:
        if self.errors:
            raise InputError(next(iter(self.errors.values())))

    def subject(self) -> Result | Comparison:
        """As `report` takes it: a case, a comparison or a duty cycle."""
        self._require_readable()
        return self._rated(self.case, self.sets)

    def _rated(self, case: Mapping[str, Any], sets: list[RuleSet]) -> Result | Comparison:
        table, options = self._table("duty")
        subject, self.readings["duty"] = rated(case, sets, table, DutyOptions.of(**options))
        if table and isinstance(subject, Result):
            self.from_table |= self.typed.keys() & case.keys() - subject.inputs.keys()
        return self._with_row_notices(subject)

    def _with_row_notices(self, subject: Subject) -> Subject:
        if self._row_notices:
            add_notices(subject.results if isinstance(subject, Comparison) else [subject], self._row_notices)
        return subject

    @cached_property
    def _row_notices(self) -> list[Notice]:
        """Of the catalogue's row from which the case took its bearing, until the case names another."""
        table, options = self._table("taken_from")
        if table is None:
            return []
        line = options.pop("line")
        catalogue = Catalogue(table, self.sets[0], TableOptions(**options))
        row = _row_on(catalogue, line)
        is_same = catalogue.row_inputs(row).get(DESIGNATION) == self.read[0].get(DESIGNATION)
        return catalogue.row_notices(row, self.read[0]) if is_same else []

    def comparison(self) -> Comparison:
        """A column for each rule set. Over a duty cycle the differences are shown, but not explained."""
        self._require_readable()
        if len(self.sets) > 1 and not self.request.get("duty"):
            return self._with_row_notices(compare(self.case, self.sets))
        columns = []
        for rules, read in self.pairs:
            try:
                result = self._rated(read if len(self.sets) > 1 else self.case, [rules])
                assert isinstance(result, Result)
                columns.append(Column(rules.id, rules, result))
            except InputError as error:
                columns.append(Column(rules.id, rules, None, str(error)))
        if not any(column.result for column in columns):
            raise InputError(columns[0].error)
        return Comparison(tuple(columns), (), (), {})

    @cached_property
    def catalogue(self) -> Catalogue:
        table, options = self._table("catalogue")
        if table is None:
            raise InputError("there is no catalogue to select from.")
        catalogue = Catalogue(table, self.sets[0], TableOptions(**options))
        self.readings["catalogue"] = catalogue.reading
        return catalogue

    def _trials(self) -> Trials:
        self._require_readable()
        return trials_for(self.sets[0], self.read[0], *self._table("duty"))

    def selection(self) -> Selection:
        return selection_of(self.catalogue, self._trials(), self.require, (), MAX_CANDIDATES, ())

    def catalogue_row(self) -> dict[str, Any]:
        return self.catalogue.row_inputs(_row_on(self.catalogue, self.request.get("line", 0)))

    def result(self) -> Result:
        """Of the rule set, and of the catalogue's line, that the request points at."""
        if self.request.get("catalogue"):
            return self._trials().whole(self.catalogue_row(), [])
        position, columns = int(self.request.get("column", 0)), self.comparison().columns
        if position >= len(columns) or (result := columns[position].result) is None:
            raise InputError("that rule set has no result for this case.")
        return result

    def sheet(self) -> Sheet:
        subject = self.subject()
        return sheet_of(subject, self.require, self.system, self.readings["duty"])


def _row_on(catalogue: Catalogue, line: int) -> int:
    if line not in catalogue.lines:
        raise InputError("the catalogue has no bearing on that line.")
    return catalogue.lines.index(line)
