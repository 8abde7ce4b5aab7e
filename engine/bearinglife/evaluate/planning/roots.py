"""Plans a search: the equations become a program of their own, which one node runs until they hold.

They are then planned once more at the answer. That gives the derivation, and the reason where a trial failed.
"""

from collections.abc import Sequence

from bearinglife.evaluate.planning.nodes import Data, Rows, any_of, choose, compare, on_rows, operation
from bearinglife.evaluate.planning.scope import Scope, Trial
from bearinglife.evaluate.planning.values import (
    NO_FAULTS,
    Answer,
    PlannedEvent,
    PlannedFaults,
    PlannedValue,
    join,
    restrict,
    valid_rows,
)
from bearinglife.evaluate.running.program import Node, Program, needed
from bearinglife.rules.indices import solved_together
from bearinglife.rules.model import Definition, Message
from bearinglife.text import listing


def root(scope: Scope, definition: Definition, value: PlannedValue, rows: Rows) -> Answer:
    if definition.together in scope.trials:
        trial = scope.trials[definition.together]
        trial.equations.setdefault(value.name, (definition, rows))
        return trial.value_of(value.name), NO_FAULTS
    if too_deep := scope.too_deep(f"solving for {value.name}", rows):
        return None, too_deep
    return (_together if definition.together else _alone)(scope, definition, value, rows)


def _alone(scope: Scope, definition: Definition, value: PlannedValue, rows: Rows) -> Answer:
    name, context = value.name, f"solving for {value.name}"
    (low, high), faults = scope.operands(definition.between, value, rows)
    if low is None or high is None or (rows := valid_rows(rows, faults)) is False:
        return None, faults

    def excess(trial: Data, owner: PlannedValue, among: Rows) -> Answer:
        assert definition.formula
        inner = scope.overlay({name: trial}, context, among)
        return inner.compute("({0}-{1})", *inner.operands(definition.formula.parts, owner, among), owner, among)

    unknown = scope.planner.graph.unknown(name)
    imbalance, failing = excess(unknown, PlannedValue(name), True)
    found, unsolved = low, True
    if imbalance is not None:
        equation, others = _program([unknown], [imbalance, failing.any])
        if equation.needs_arrays:
            search = scope.planner.graph.add("solve", equation, rows, low, high, *others)
            # An index that the equation folds is not an index of the answer.
            shaping = (imbalance, failing.any, low, high, rows)
            search.indices = frozenset().union(*(it.indices for it in shaping if type(it) is Node))
        else:
            search = operation("solve", equation, rows, low, high, *others)
        found, unsolved = operation("part", 0, search), compare("==", operation("part", 1, search), True)
    event = PlannedEvent(Message("no_root", "error", f"No {name} in its range satisfies its equation."), owner=name)
    return found, join(faults, restrict(excess(found, value, rows)[1].or_else(event, unsolved), rows))


def _program(unknowns: Sequence[Node], outputs: Sequence[Data]) -> tuple[Program, list[Node]]:
    """What changes with the unknowns, and the other nodes that it reads."""
    inside = needed(outputs, lambda node: node in unknowns or node.unknowns.isdisjoint(unknowns))[1]
    others = [node for node in inside if node not in unknowns]
    return Program([*others, *unknowns], outputs), others


def _together(scope: Scope, definition: Definition, value: PlannedValue, rows: Rows) -> Answer:
    key = ("system", definition.together)
    if key not in scope.memo:
        scope.memo[key] = _system(scope, definition.together)
    answers, faults, equations = scope.memo[key]
    value.log += [(item, among) for item, among in equations.log]
    value.keep(rows, len(value.log) - len(equations.log))
    return answers.get(value.name), faults


def _system(scope: Scope, together: str) -> tuple[dict[str, Data], PlannedFaults, PlannedValue]:
    """The unknowns by name, their faults, and a log of what their equations use."""
    nodes, unknowns = scope.planner.graph, dict[str, Node]()

    def unknown(name: str) -> Node:
        if name not in unknowns:
            unknowns[name] = nodes.unknown(name)
        return unknowns[name]

    trial = Trial(unknown)
    inner, sides, failing = _equations(scope, together, trial, PlannedValue(together))
    names, log = list(trial.equations), PlannedValue(together)
    scales, faults = inner.operands((definition.between[0] for definition, _ in trial.equations.values()), log, True)
    if any(type(it) is Node and (it.indices or not it.unknowns.isdisjoint(unknowns.values())) for it in scales):
        raise scope.rules.quantities[names[0]].place.fault(f"a scale of {together} may not rest on its own unknowns.")
    text = f"The scale of each unknown of {together} must be above 0."
    too_small = any_of(compare("<=", scale, 0.0) for scale in scales if scale is not None)
    faults = faults.or_else(PlannedEvent(Message("no_root", "error", text)), too_small)
    answers: dict[str, Data] = dict.fromkeys(names, 0.0)
    unsolved: Rows = True
    if None not in (*sides, *scales):
        program, others = _program([unknowns[name] for name in names], [*sides, on_rows(failing.any)])
        search = nodes.add("solve together", (program, len(names)), valid_rows(scope.rows, faults), *scales, *others)
        search.indices = frozenset()
        answers = {name: operation("part", position, search) for position, name in enumerate(names)}
        unsolved = compare("==", operation("part", len(names), search), True)
    text = f"No values of {listing(names)} were found that satisfy their equations together."
    at_answer = _equations(scope, together, Trial(answers.__getitem__), log)[2]
    return answers, join(faults, at_answer).or_else(PlannedEvent(Message("no_root", "error", text)), unsolved), log


def _equations(
    scope: Scope, together: str, trial: Trial, owner: PlannedValue
) -> tuple[Scope, list[Data], PlannedFaults]:
    """All left sides and then all right sides. A root whose route is not taken is held at 0, and nothing reads it."""
    members = solved_together(scope.rules)[together]
    inner = scope.overlay({}, scope.context, scope.rows, also=members)
    inner.trials = scope.trials | {together: trial}
    for name in members:
        inner.get(name)
    lefts, rights, faults = [], [], []
    for name, (definition, rows) in list(trial.equations.items()):
        assert definition.formula
        (left, right), more = inner.operands(definition.formula.parts, owner, rows)
        if rows is not scope.rows:
            left = choose(rows, 0.0 if left is None else left, trial.value_of(name))
            right = choose(rows, 0.0 if right is None else right, 0.0)
        lefts.append(left)
        rights.append(right)
        faults.append(restrict(more, rows))
    return inner, [*lefts, *rights], join(*faults)
