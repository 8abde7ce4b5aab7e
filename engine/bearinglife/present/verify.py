"""The outcome of `verify` as lines of plain text."""

from collections.abc import Iterator

from bearinglife.analysis.verify import Verification
from bearinglife.analysis.verify.differences import Change
from bearinglife.present.terminal import section, wrapped
from bearinglife.text import figures, listing

CHANGES_SHOWN = 30
_TITLES = {
    "rule": "Rules",
    "value": "Values",
    "warning": "Warnings",
    "step": "Derivation",
    "fingerprint": "Fingerprint",
}


def verification_lines(verification: Verification) -> Iterator[str]:
    tops = [rules.layers[-1] for rules in verification.rule_sets]
    used = listing(f"{top.id} {top.version} ({'built-in' if top.built_in else top.path})" for top in tops)
    if verification.passed:
        yield from wrapped(
            f"Verified: all {verification.numbers:,} numbers and the rules behind them are unchanged.", ""
        )
    else:
        yield f"NOT VERIFIED: the saved result {'cannot be repeated' if verification.error else 'differs'}."
        yield from wrapped(verification.error)
    yield from wrapped(f"Recomputed under {used}.", "")
    for kind, title in _TITLES.items():
        changes = [change for change in verification.changes if change.kind == kind]
        more = [f"and {len(changes) - CHANGES_SHOWN:,} more; see --json"] * (len(changes) > CHANGES_SHOWN)
        yield from section(title, [*map(_text, changes[:CHANGES_SHOWN]), *more])
    yield from section("Notes", verification.notes)


def _text(change: Change) -> str:
    kind, name, saved, now = change
    if kind == "rule":
        return f"{name}: {'now used' if saved is None else 'no longer used' if now is None else 'changed'}"
    for digits in range(6, 16):
        before, after = ("none" if value is None else figures(value, digits) for value in (saved, now))
        if before != after:
            break
    return f"{name}: saved {before}, now {after}"
