from bearinglife.analysis.rule_sets.inventory import rule_sets
from bearinglife.cli import common
from bearinglife.present.terminal.inventory import list_lines


def command(as_json: common.JsonOption = False) -> None:
    """List the rule sets: the built-in ones and those on BEARINGLIFE_PATH."""
    found = rule_sets()
    if as_json:
        common.print_json({"format": 1, "rule_sets": found})
    else:
        common.print_lines(list_lines(found))
