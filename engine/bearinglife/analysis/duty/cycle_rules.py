"""A rule set as it stands for a whole duty cycle, so that an ordinary `Result` can speak of the cycle."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from bearinglife.analysis.duty.sums import STEPS, SUFFIX, sums_in, terms_of
from bearinglife.evaluate.values import INAPPLICABLE
from bearinglife.rules import graph
from bearinglife.rules.model import Definition, Frozen, Message, Quantity, RuleSet, Term
from bearinglife.rules.printing import written

_WORKING = "Duty cycle"  # the group of rules that serve the results and are none themselves


@lru_cache(maxsize=128)
def cycle_rules(
    rules: RuleSet, given: frozenset[str], varying: frozenset[str], failed: tuple[tuple[str, Message], ...]
) -> RuleSet:
    """The lives are those over the cycle, and what differs from step to step has no value.

    `failed` names each summand that some step lacks, with the reason; one without a code lists missing inputs.
    """
    cycle = graph.affected(rules, frozenset({STEPS})) - {STEPS}
    renamed = {name.removesuffix(SUFFIX): name for name in cycle if name.endswith(SUFFIX)}
    unsteady = _resting_on(rules, {*varying, *renamed}, given | cycle) - renamed.keys()
    reasons = dict(failed)

    def reason_for(terms: Iterable[Term]) -> Message | None:
        found = [reasons[name] for term in sums_in(terms) if (name := written(term.parts[1].node)) in reasons]
        if len(found) < 2 or any(message.code for message in found):
            return max(found, key=lambda message: bool(message.code), default=None)
        return found[0]._replace(text="; ".join(dict.fromkeys(need for it in found for need in it.text.split("; "))))

    quantities = dict(rules.quantities)
    for name in unsteady:
        text = f"{name} is not one number over a duty cycle; it may differ from step to step."
        quantities[name] = replace(_without_value(quantities[name], Message("varies", INAPPLICABLE, text)), output="")
    for name in cycle:
        is_shown = quantities[name].group != _WORKING and not name.endswith(SUFFIX)
        quantities[name] = replace(quantities[name], output="secondary" if is_shown else "")
        if reason := reason_for(terms_of(quantities[name])):
            quantities[name] = _without_value(quantities[name], reason)
    for name, own in renamed.items():
        usual = quantities.get(name, replace(quantities[own], output="primary"))
        shown = {"name": name, "symbol": usual.symbol, "aliases": usual.aliases, "output": usual.output}
        quantities[name] = replace(quantities[own], **shown)  # type: ignore[arg-type]
    limits = {}
    for name, limit in rules.limits.items():
        # The others were tested on each step.
        guards = [guard for guard in limit.guards if guard not in renamed]
        guards += [usual for usual, own in renamed.items() if own in limit.guards]
        named = {other for other, how in graph.term_edges(limit.when) if how != graph.OVERLAID}
        if guards and not named & unsteady and not reason_for([limit.when]):
            limits[name] = replace(limit, guards=tuple(guards))
    return replace(rules, quantities=Frozen(quantities), limits=Frozen(limits))


def _resting_on(rules: RuleSet, changed: set[str], settled: frozenset[str]) -> set[str]:
    """Like `graph.affected`, but it stops at the settled quantities."""
    reached = set(changed)
    while True:
        fresh = {
            user
            for user, needed in graph.edges(rules).items()
            if user not in reached and user not in settled
            if any(name in (changed if how == graph.GIVEN else reached) for name, how in needed)
        }
        if not fresh:
            return reached
        reached |= fresh


def _without_value(quantity: Quantity, reason: Message) -> Quantity:
    if not reason.code:
        return replace(quantity, definition=None, needs=reason.text)
    definition = Definition("unavailable", quantity.place, message=reason)
    return replace(quantity, definition=definition, needs="", is_input=False, applies=None)
