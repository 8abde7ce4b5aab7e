"""An audit as plain text or as Markdown. Both are drawn from the same tables."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bearinglife.analysis.provenance.audit.citations import ERRATA, LEVELS, Citation
from bearinglife.analysis.provenance.audit.run import AuditReport, Coverage, SetAudit
from bearinglife.present.terminal.check import margin_text
from bearinglife.present.terminal.result import aligned, section, wrapped


class _Part(NamedTuple):
    title: str
    remark: str
    columns: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()


def _summary(report: AuditReport) -> list[list[str]]:
    ran = any(one.verdicts is not None for one in report.rule_sets)
    rows = [["Rule set", "Version", "Items", "Encoded", "Left out", "Gaps", "Errata", *["Checks passed"] * ran]]
    for one in report.rule_sets:
        states = [item.status for coverage in one.documents for item in coverage.items]
        counts = (len(states), states.count("encoded"), states.count("omitted"), len(one.gaps), len(one.errata))
        checks = f"{sum(verdict.passed for verdict in one.verdicts)} of {len(one.verdicts)}" if one.verdicts else "none"
        rows.append([one.rules.id, one.rules.version, *map(str, counts), *[checks] * ran])
    return rows


def _evidence(report: AuditReport) -> list[list[str]]:
    return [["Evidence", *LEVELS], *([one.rules.id, *map(str, one.evidence.values())] for one in report.rule_sets)]


def _faults(report: AuditReport) -> Iterator[str]:
    for one in report.rule_sets:
        yield from (f"{one.rules.id}: {gap}" for gap in one.gaps)
        for verdict in (verdict for verdict in one.verdicts or () if not verdict.passed):
            yield f"{one.rules.id}: the check {verdict.name} fails: {verdict.failures[0].message}"


def _conclusion(report: AuditReport) -> str:
    if not report.passed:
        return "The audit FAILS."
    unproven = [one.rules.id for one in report.rule_sets if not any(each.items for each in one.documents)]
    checks = ", and every check passes" if any(one.verdicts for one in report.rule_sets) else ""
    return f"No gap{checks}." + (f" No inventory to measure against: {', '.join(unproven)}." if unproven else "")


def _details(report: AuditReport) -> Iterator[tuple[SetAudit, list[_Part]]]:
    listed: set[Citation] = set()
    for one in report.rule_sets:
        fresh = [citation for citation in one.citations if citation not in listed]
        listed.update(fresh)
        repeated = len(one.citations) - len(fresh)
        remark = (
            f"Of its {len(one.citations)} citations, {repeated} are those of a set above, and are not listed again."
        )
        yield (
            one,
            [
                *map(_inventory, one.documents),
                *[_Part("Evidence", remark)] * bool(repeated),
                *_levels(fresh),
                *_errata(fresh),
                *_checks(one),
            ],
        )


def _inventory(coverage: Coverage) -> _Part:
    document = coverage.document
    if not coverage.items:
        return _Part(document.citation, f"{document.title or document.citation}. It has no inventory.")
    words = {"encoded": "{rules}", "omitted": "left out: {reason}", "gap": "GAP"}
    rows = [
        (
            f"{item.kind} {item.label}",
            words[item.status].format(rules=", ".join(item.rules), reason=item.reason)
            + (f"; left out in part: {item.reason}" if item.rules and item.reason else ""),
        )
        for item in coverage.items
    ]
    return _Part(document.citation, document.title, ("Item", "Encoded in"), tuple(rows))


def _levels(cited: Iterable[Citation]) -> Iterator[_Part]:
    """The rules at each level but `printed`, gathered by their grounds."""
    for level in (level for level in LEVELS[1:] if level not in ERRATA):
        grouped: dict[str, dict[str, None]] = {}
        for name, source, _ in (citation for citation in cited if citation.source.evidence == level):
            read_in = f", read in {source.read_in}" if source.read_in else ""
            place = str(source) if level == "interpretation" else source.citation
            grouped.setdefault(f"{place}{read_in}. {source.note}".strip(), {})[name] = None
        if grouped:
            rows = tuple((", ".join(names), grounds) for grounds, names in grouped.items())
            yield _Part(f"Evidence: {level}", "", ("Rules", "Grounds"), rows)


def _errata(cited: Iterable[Citation]) -> Iterator[_Part]:
    rows = tuple(
        (name, f"{source} [{source.evidence}]", source.printed or "the same", used, source.note)
        for name, source, used in cited
        if source.evidence in ERRATA
    )
    if rows:
        yield _Part("Errata", "", ("Rule", "Where", "Printed", "Used", "Why"), rows)


def _checks(one: SetAudit) -> Iterator[_Part]:
    if one.verdicts is not None:
        rows = tuple(
            ("ok" if each.passed else "FAILED", each.name, each.kind, str(each.comparisons), margin_text(each))
            for each in one.verdicts
        )
        remark = "" if rows else "No example or check tests its numbers."
        yield _Part("Checks", remark, ("Verdict", "Name", "Kind", "Comparisons", "Margin"), rows)


def _title(one: SetAudit) -> str:
    return f"{one.rules.id} {one.rules.version}: {one.rules.title}"


def audit_lines(report: AuditReport, full: bool) -> Iterator[str]:
    for one, parts in _details(report) if full else ():
        yield f"== {_title(one)} =="
        for part in parts:
            yield from ["", part.title, *wrapped(part.remark), *_part_lines(part)]
        yield ""
    yield from aligned(_summary(report), right=range(2, 8), indent="")
    yield ""
    yield from aligned(_evidence(report), right=range(1, 8), indent="")
    yield from section("Gaps and failed checks", _faults(report))
    yield from ["", *wrapped(_conclusion(report), "")]
    if not full:
        yield "Name a rule set, or add --full, for its inventory, evidence, errata and margins."


def _part_lines(part: _Part) -> list[str]:
    if part.title == "Checks" and len(part.columns) > 2:
        return aligned(part.rows, right=[3])
    lines = []
    for first, second, *rest in part.rows:
        lines += wrapped(f"{first}: {second}")
        for column, cell in zip(part.columns[2:], rest, strict=True):
            lines += wrapped(f"{column.lower()}: {cell}", "    ")
    return lines


def audit_markdown(report: AuditReport) -> Iterator[str]:
    yield from ["# Coverage of the documents", "", f"Written by `bearinglife audit`. {_text(_conclusion(report))}", ""]
    yield from _table(*_summary(report))
    yield from ["The sources that each set cites, with those of its base and parts, by level of evidence:", ""]
    yield from _table(*_evidence(report))
    if faults := list(_faults(report)):
        yield from ["## Gaps and failed checks", "", *(f"- {_text(fault)}" for fault in faults), ""]
    for one, parts in _details(report):
        yield from [f"## {_text(_title(one))}", ""] if parts else ()
        for part in parts:
            yield from [f"### {_text(part.title)}", "", *([_text(part.remark), ""] if part.remark else [])]
            yield from _table(part.columns, *part.rows) if part.rows else ()


def _table(columns: Iterable[str], *rows: Iterable[str]) -> list[str]:
    lines = [f"| {' | '.join(map(_text, row))} |" for row in (columns, *rows)]
    return [lines[0], "|" + "---|" * len(list(columns)), *lines[1:], ""]


def _text(text: str) -> str:
    """Text that Markdown shows as it stands. An underscore inside a word needs no escape."""
    return re.sub(r"[\\`*<>\[\]|&~#$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(text.split()))
