"""The parts of the page that the server writes as HTML, with the sheet's own formulas, remarks and plots."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from jinja2 import ChoiceLoader, Environment, PackageLoader

from bearinglife.analysis.design.requirements import check_requirements, read_requirements
from bearinglife.analysis.design.select import Selection
from bearinglife.analysis.editions.compare.comparison import Comparison
from bearinglife.errors import Error
from bearinglife.files.case import result_names
from bearinglife.present.report import charts, rendering, verdict
from bearinglife.present.report.parts import Part
from bearinglife.present.report.steps import derivation, step_html
from bearinglife.present.terminal.select import shown_names
from bearinglife.present.web.form import fields_of
from bearinglife.present.web.job import Job


@cache
def _environment() -> Environment:
    shared = rendering.environment()
    assert shared.loader
    return shared.overlay(loader=ChoiceLoader([PackageLoader(__package__), shared.loader]))


def _render(template: str, job: Job, **context: Any) -> str:
    return _environment().get_template(f"{template}.html").render(context, system=job.system)


def page(job: Job) -> dict[str, Any]:
    """The form and the results. A case that cannot be rated still has its form, and shows no number."""
    html, error, notices = "", "", []
    try:
        if job.request.get("catalogue"):
            selection = job.selection()
            html = _selection(job, selection)
            notices = [*selection.warnings, *(notice for it in selection.candidates for notice in it.warnings)]
        else:
            comparison = job.comparison()
            html = _results(job, comparison)
            notices = [notice for result in comparison.results if result for notice in result.warnings]
    except Error as fault:
        error = str(fault)
    return {"fields": fields_of(job, notices), "results": html, "error": error, "readings": job.readings}


def _parts(comparison: Comparison, verdicts: Sequence[tuple[int, Any]] = ()) -> Iterator[Part]:
    for position, column in enumerate(comparison.columns):
        own = [one for whose, one in verdicts if whose == position]
        yield from [Part(column.label * (len(comparison.columns) > 1), column.result, own)] if column.result else []


def _results(job: Job, comparison: Comparison) -> str:
    verdicts = [
        (position, one)
        for position, column in enumerate(comparison.columns)
        if column.result
        for one in check_requirements(read_requirements(column.rules, job.require), column.result)
    ]
    parts = list(_parts(comparison, verdicts))
    remarks = [
        verdict.Remark("error", f"cannot rate this case: {column.error}", whose=column.label)
        for column in comparison.columns
        if column.error
    ]
    remarks += verdict.merged({part.whose: part.remarks(job.system) for part in parts})
    return _render(
        "results",
        job,
        comparison=comparison,
        rated=parts,
        final=[name for name in comparison.names if any(name in part.final for part in parts)],
        verdicts=verdicts,
        sections=verdict.sections(remarks),
    )


def _selection(job: Job, selection: Selection) -> str:
    remarks = verdict.of_notices(selection.rules, selection.warnings, job.system)
    remarks += verdict.of_assumptions(selection.rules, selection.assumed, job.system)
    shown = selection.candidates or selection.nearest
    remarks += verdict.merged(
        {it.designation: verdict.of_notices(selection.rules, it.warnings, job.system) for it in shown}
    )
    return _render(
        "selection",
        job,
        selection=selection,
        shown=shown,
        names=shown_names(selection, shown),
        sections=verdict.sections(remarks),
    )


def plots(job: Job) -> dict[str, str]:
    """Apart from the results, since drawing takes longer than a keystroke."""
    comparison = job.comparison()
    figures = [
        charts.Figure(charts.chain_chart(one, job.system), f"From {one.start.label} to {one.end.label}.")
        for one in comparison.attribution
        if one.steps
    ]
    figures += charts.figures_of(next(_parts(comparison)), job.system)
    return {"html": _render("plots", job, figures=figures)}


def explanation(job: Job) -> dict[str, str]:
    result = job.result()
    names = result_names(result.rules, job.request.get("quantity", ""))[:1]
    wanted = result.wanting(names)
    wanted.require_answer()
    steps = wanted.steps
    own = next(step for step in reversed(steps) if step["quantity"] in names and not step["context"])
    dependencies = derivation(wanted.rules, [step for step in steps if step is not own])
    given = {step["quantity"]: step["value"] for step in steps if step["origin"] == "given" and not step["context"]}
    context = {"own": own, "dependencies": dependencies, "given": given, "step_html": step_html}
    return {"html": _render("derivation", job, rules=wanted.rules, **context)}
