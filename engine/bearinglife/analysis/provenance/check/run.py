"""`check`: runs the examples and checks that a rule set carries."""

import time
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from bearinglife.analysis.provenance.check.examples import Example
from bearinglife.analysis.provenance.check.reading import Stated, stated_in
from bearinglife.analysis.provenance.check.relations import Relation
from bearinglife.analysis.provenance.check.verdicts import Finding, Verdict
from bearinglife.errors import InputError, RuleError
from bearinglife.evaluate.result import FORMAT
from bearinglife.rules.loading import Standard, load, load_each
from bearinglife.rules.model import RuleSet
from bearinglife.text import suggestion

MAX_POINTS_IN_SET = 100_000
MAX_SECONDS = 60  # of processor time for one set; a built-in set takes a few


@dataclass(frozen=True)
class CheckReport:
    """A verdict on each example and check of one or more rule sets."""

    by_set: Mapping[RuleSet, tuple[Verdict, ...]]

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        return tuple(verdict for verdicts in self.by_set.values() for verdict in verdicts)

    @property
    def passed(self) -> bool:
        return all(verdict.passed for verdict in self.verdicts)

    def to_dict(self) -> dict[str, Any]:
        """The report as schemas/check.schema.json describes it."""
        return {
            "format": FORMAT,
            "command": "check",
            "passed": self.passed,
            "rule_sets": [{"id": rules.id, "version": rules.version} for rules in self.by_set],
            "verdicts": [verdict.to_dict() for verdict in self.verdicts],
        }


def check(standard: Standard | Iterable[Standard] = None, *, only: Iterable[str] | str = ()) -> CheckReport:
    """Validates one rule set or several, and runs their examples and checks, or those that `only` names.

    A fault in a file raises RuleError. An expectation that is not met is a verdict that has not passed.
    """
    named = [load()] if standard is None else load_each(standard)
    stated = {rules: stated_in(rules) for rules in named}
    patterns = [only] if isinstance(only, str) else list(only)
    names = [item.name for items in stated.values() for item in items]
    for pattern in patterns:
        if not any(fnmatchcase(name, pattern) for name in names):
            raise InputError(f"there is no example or check {pattern}.{suggestion(pattern, names)}")
    by_set = {}
    for rules, items in stated.items():
        chosen = [item for item in items if any(fnmatchcase(item.name, pattern) for pattern in patterns or "*")]
        by_set[rules] = tuple(_run(rules, chosen))
    return CheckReport(by_set)


def prepare(rules: RuleSet, item: Stated) -> Example | Relation:
    if item.section == "examples":
        return Example(rules, item.content)
    return Relation(rules, item.content, is_kept=item.is_kept)


def _run(rules: RuleSet, items: list[Stated]) -> Iterator[Verdict]:
    deadline = time.thread_time() + MAX_SECONDS

    def keep_time(item: Stated) -> None:
        if time.thread_time() > deadline:
            raise item.place.fault(f"the checks of a set may take {MAX_SECONDS} s at most; use fewer points.")

    prepared, points = [], 0
    for item in items:
        prepared.append(prepare(rules, item))
        keep_time(item)
        if (points := points + prepared[-1].size) > MAX_POINTS_IN_SET:
            raise item.place.fault(f"the checks of a set may have {MAX_POINTS_IN_SET:,} points at most in all.")
    for item, trial in zip(items, prepared, strict=True):
        findings: list[Finding] = []
        for finding in _placed(trial.findings(), item):
            findings += [finding] if finding else []
            keep_time(item)
        yield Verdict.of(rules.id, item, trial.kind, findings)


def _placed(findings: Iterator[Finding | None], item: Stated) -> Iterator[Finding | None]:
    """Says which example or check drove the evaluator beyond its limits."""
    try:
        yield from findings
    except RuleError as error:
        raise item.place.fault(f"{item.name} cannot be run: {error}") from None
