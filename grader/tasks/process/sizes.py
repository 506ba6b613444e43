"""Operation sizes. The student chooses the tolerances; any that make a good part are right."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import TypeVar

from grader.engineering.process.plans import Closing, OperationSize, limits
from grader.engineering.sizes import Size
from grader.marking.family import Family
from grader.marking.kinds import SUM_OF_SIZES, SUM_TOLERANCE, Equation, TolerancedSize
from grader.marking.steps import Requirement
from grader.tasks.process import figures
from grader.tasks.process.problems import Graph, Problem, Process
from grader.tasks.process.working import symbol
from grader.wording import Text, _, joined

P = TypeVar("P", bound=Problem)
Terms = dict[str, Decimal]
WASTEFUL = 3  # times its maximum: such an allowance is no plan at all


def _with_chains(given: Problem) -> dict[str, Closing]:
    return {c.name: c for c in given.plan.closings if len(given.plan.chains[c.name]) > 1}


def _unknowns(given: Problem) -> dict[str, OperationSize]:
    return {link.name: link for link in given.plan.unknowns}


def _allowances(given: Problem) -> dict[str, Closing]:
    return {closing.name: closing for closing in given.plan.closings if closing.is_allowance}


def _all_sizes(given: Problem, found: Mapping[str, Size]) -> dict[str, Size]:
    return {link.name: link.size for link in given.plan.links if link.size} | dict(found)


def _equation_kind(given: Problem) -> Equation:
    plan = given.plan
    # A symmetry or a runout is as much one way as the other.
    either_way = [c.name for c in plan.closings if c.least is not None and c.most == -c.least]
    either_way += [x.name for x in plan.links if x.size and x.size.largest == -x.size.smallest]
    return Equation((*plan.chains, *plan.by_name), tuple(either_way))


def equation(given: Problem, item: Closing) -> Terms:
    terms = sorted(given.plan.chains[item.name].items(), key=lambda term: term[1] < 0)
    return {item.name: Decimal(1)} | {name: -share for name, share in terms}


def with_a_sign_flipped(given: Problem, item: Closing) -> list[Terms]:
    right, kind = equation(given, item), _equation_kind(given)
    return [right | {name: -right[name]} for name in right if name not in kind.either_way]


def with_a_link_missed(given: Problem, item: Closing) -> list[Terms]:
    right = equation(given, item)
    return [{n: k for n, k in right.items() if n != name} for name in right if name != item.name]


def with_whole_sizes(given: Problem, item: Closing) -> Terms | None:
    right = equation(given, item)
    whole = {name: Decimal(1).copy_sign(share) for name, share in right.items()}
    return None if whole == right else whole


def size(given: Problem, item: OperationSize) -> Size:
    return given.solution.sizes[item.name]


def make_a_good_part(given: Problem, size: Mapping[str, Size]) -> list[Requirement]:
    requirements = [
        Requirement(
            own.tolerance > 0 and own.tolerance >= given.plan.by_name[name].finest - SUM_TOLERANCE,
            _(
                "The tolerance of {name} is {tolerance} mm, which its method cannot hold.",
                name=symbol(name),
                tolerance=own.tolerance,
            ),
            precondition=True,
        )
        for name, own in size.items()
    ]
    for closing in given.plan.closings:
        requirements += _held(given, closing, _all_sizes(given, size))
    return requirements


def _held(given: Problem, closing: Closing, sizes: Mapping[str, Size]) -> Iterator[Requirement]:
    chain, name = given.plan.chains[closing.name], symbol(closing.name)
    # A size copied from the drawing is worth little; the chains are the work.
    weight = Decimal(1 if len(chain) == 1 else 3 * len(chain))
    if blank := [link for link in chain if link not in sizes]:
        links = joined(map(symbol, blank))
        yield Requirement(
            False, _("{name} cannot be checked without {links}.", name=name, links=links), weight
        )
        return
    low, high = limits(chain, sizes)
    complaint = _(
        "With your choice of {links}, {name} runs from {low} to {high}; it must be {allowed}.",
        links=joined(symbol(link) for link in given.plan.by_name if link in chain),
        name=name,
        low=low,
        high=high,
        allowed=allowed(closing),
    )
    yield Requirement(closing.holds(low, high, SUM_TOLERANCE), complaint, weight)
    if closing.is_allowance and closing.most is not None:
        waste = _("An allowance several times too large earns nothing.")
        yield Requirement(high <= WASTEFUL * closing.most, waste, precondition=True)


def allowed(closing: Closing) -> Text:
    if closing.least is None:
        return _("at most {most}", most=closing.most)
    if closing.most is None:
        return _("at least {least}", least=closing.least)
    return _("from {least} to {most}", least=closing.least, most=closing.most)


def least(given: Problem, item: Closing, size: Mapping[str, Size]) -> Decimal:
    return limits(given.plan.chains[item.name], _all_sizes(given, size))[0]


def most(given: Problem, item: Closing, size: Mapping[str, Size]) -> Decimal:
    return limits(given.plan.chains[item.name], _all_sizes(given, size))[1]


def _family(id: str, model: type[P]) -> Family[P]:
    family = Family(id, _("Operation sizes"), model)
    equations = family.step(
        _("Equation of the chain of {key}"),
        name="chain",
        each=_with_chains,
        kind=_equation_kind,
        weight=4,
        advice=_("Go from one end of the closing link to the other by operation sizes alone."),
    )(equation)
    equations.mistake("link-sign", _("One link has the wrong sign: see which way it runs."))(
        with_a_sign_flipped
    )
    equations.mistake("link-missed", _("The chain does not close: a link is missing."))(
        with_a_link_missed
    )
    equations.mistake("half-forgotten", _("An axis lies half a size from each of its faces."))(
        with_whole_sizes
    )
    family.step(_("Operation size {key}"), each=_unknowns, kind=TolerancedSize(), weight=18)(
        size
    ).requirements(make_a_good_part)
    for function, label in (
        (least, _("Least allowance {key} with your sizes")),
        (most, _("Greatest allowance {key} with your sizes")),
    ):
        family.step(label, each=_allowances, kind=SUM_OF_SIZES)(function)
    family.figure(figures.trees)
    return family


process = _family("process", Process)
process.figure(figures.part_drawing)
process.figure(figures.operation_sketches)
process.figure(figures.combined)
graph = _family("graph", Graph)
