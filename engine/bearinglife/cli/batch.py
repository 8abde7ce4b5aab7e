import sys
from typing import Annotated, Any

import typer

from bearinglife.cli import common
from bearinglife.cli.table_options import print_reading, reads_table
from bearinglife.errors import InputError
from bearinglife.text import printable

TableArgument = Annotated[
    str,
    typer.Argument(metavar="TABLE", help="CSV, TSV, xlsx, Parquet or OpenFAST text; - is standard input."),
]
OutputOption = Annotated[
    str | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write every row here: .csv, .tsv, .xlsx, .parquet, .jsonl."),
]
FormatOption = Annotated[
    str | None,
    typer.Option(
        "--format",
        metavar="FORMAT",
        help="csv, tsv, xlsx, parquet, jsonl, json or text. Without -o: text on a terminal, else csv.",
    ),
]


@reads_table
def command(
    table: TableArgument,
    arguments: common.CaseArguments = None,
    standard: common.StandardsOption = None,
    want: common.WantOption = None,
    output: OutputOption = None,
    format: FormatOption = None,
    units: common.UnitsOption = common.Units.si,
    as_json: common.JsonOption = False,
    strict: common.StrictOption = False,
    *,
    table_options: Any,
) -> None:
    """Calculate each row of a table. The case fills what the table leaves out; a bad row gets its reason."""
    from bearinglife.analysis.batch.run import Batch, sets_for_batch
    from bearinglife.files.output import refuse_overwriting, refuse_unwritable
    from bearinglife.files.tables import open_table
    from bearinglife.present.terminal.batch import row_lines, summary_lines
    from bearinglife.present.terminal.progress import progress

    chosen = _chosen_format(output, format, as_json)
    system = common.Units.si if chosen == "json" else units
    sets = sets_for_batch(standard)
    refuse_overwriting(output, table, *(arguments or ()), *sets)
    refuse_unwritable(output)
    case = common.case_from(arguments, sets[0])
    with open_table(table, sets, table_options, keep=True) as opened, progress("Calculating") as advance:
        print_reading(opened)
        printed = opened.notes
        run = Batch(opened, sets, case, want, system)
        if chosen == "text":
            common.print_lines(["", *row_lines(run, run.rated(advance)), *summary_lines(run, system)])
        else:
            run.write(output, chosen, advance)
        closing = [note for note in opened.notes if note not in printed]
    closing += summary_lines(run, system) if chosen != "text" else []
    closing += ["", f"Wrote {output}."] if output not in (None, "-") else []
    if closing:
        print(printable("\n".join(closing)), file=sys.stderr)
    common.finish((entry for rating in run.ratings for entry in rating.tally.entries()), strict, not run.bad_rows)


def _chosen_format(output: str | None, format: str | None, as_json: bool) -> str:
    from bearinglife.files.tables.writing import output_format

    if format == "text" and output not in (None, "-"):
        raise InputError("--format text shows only the first rows, so it is not written to a file. Leave it out.")
    if not as_json and (format == "text" or (format is None and output is None and sys.stdout.isatty())):
        return "text"
    if as_json and (format or output not in (None, "-")) and output_format(output, format) != "json":
        raise InputError("--json goes with no other format. Leave it out, or write to a .json file.")
    return "json" if as_json else output_format(output, format)
