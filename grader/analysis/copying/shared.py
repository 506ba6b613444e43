"""Sheets that have the same unexplained wrong values."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, combinations
from math import log2

from grader.analysis.copying import causes
from grader.analysis.copying.sheets import Part, Reader, Sheet
from grader.analysis.copying.signs import Role, Row, Sign, in_order
from grader.analysis.copying.slips import LITTLE, Slip, Value, slips_of

FEWEST_COINCIDENCES = 2
LEAST_BITS = 3  # of a coincidence that counts
MARGIN = 8  # bits beyond what the number of classmates alone would give by chance
LONE_MARGIN = 6.5  # for one coincidence: only a long value, on a variant of about ten or fewer
SAME_TASK = 0.6  # what a task's further coincidences count for: one misreading can hide in two
CROWD = 15  # more students than a sheet is usually passed among
UNSEEN = 20  # classmates added to each count, since a handful cannot show what is common
MOST_PAIRED = 24


@dataclass(frozen=True)
class Match:
    sheets: Sequence[Sheet]
    roles: dict[Value, Role]
    weight: float


def shared_slips(reader: Reader, shown: Collection[tuple[int, str]]) -> list[Sign]:
    """`shown` holds the tasks to leave out, as the `id` of a paper and that of a section."""
    census = _Census(reader, shown)
    matches = filter(None, map(census.match, census.candidates()))
    return [census.sign(ring) for ring in _rings(matches)]


class _Census:
    """Who has each wrong value. A student counts once, however many attempts have it."""

    def __init__(self, reader: Reader, shown: Collection[tuple[int, str]]) -> None:
        self.slips: dict[Sheet, dict[Value, Slip]] = {}
        self.holders: dict[Hashable, set[str]] = defaultdict(set)
        self.classmates: dict[int | None, set[str]] = defaultdict(set)
        for sheet in reader.sheets:
            parts = (p for task, p in sheet.parts.items() if (id(sheet.paper), task) not in shown)
            self.slips[sheet] = slips_of(reader, parts)
            self.classmates[None].add(sheet.who)
            self.classmates[sheet.paper.variant].add(sheet.who)
            for value, slip in self.slips[sheet].items():
                variant = slip.part.layout.variant
                self.classmates[variant].add(sheet.who)
                for tally in (value, (value, variant), value[0], slip.habit):
                    self.holders[tally].add(sheet.who)

    def candidates(self) -> Iterable[tuple[Sheet, ...]]:
        """Those who have a value or two in common, found without comparing any two sheets."""
        by_pair: dict[frozenset[Value], dict[str, Sheet]] = defaultdict(dict)
        for sheet in sorted(self.slips, key=lambda sheet: sheet.paper.counts):
            slips = self.slips[sheet]
            common = [v for v in slips if slips[v].most > LITTLE and len(self.holders[v]) > 1]
            common.sort(key=lambda value: len(self.holders[value]))
            lone = ((value,) for value in common if slips[value].most > LONE_MARGIN)
            for pair in chain(lone, combinations(common[:MOST_PAIRED], 2)):
                by_pair[frozenset(pair)][sheet.who] = sheet
        return dict.fromkeys(tuple(each.values()) for each in by_pair.values() if len(each) > 1)

    def match(self, sheets: Sequence[Sheet]) -> Match | None:
        first, inside = self.slips[sheets[0]], {sheet.who for sheet in sheets}
        by_task: dict[Part, dict[str, Value]] = defaultdict(dict)
        bits, variants = {}, set()
        for value, slip in first.items():
            if all(value in self.slips[sheet] for sheet in sheets):
                slips = [self.slips[sheet][value] for sheet in sheets]
                by_task[slip.part][slip.name] = value
                bits[value] = self._bits(value, slips, inside)
                variants |= {each.part.layout.variant for each in slips}
        roles, weight = dict.fromkeys(bits, Role.LINKED), 0.0
        for values in by_task.values():
            parts = [self.slips[sheet][next(iter(values.values()))].part for sheet in sheets[:2]]
            weights = []
            for names in causes.causes(values, partial(_are_linked, parts)):
                best = _telling([values[name] for name in names], bits)
                roles[best] = Role.COUNTED if bits[best] >= LEAST_BITS else Role.WEAK
                weights.append(bits[best] if bits[best] >= LEAST_BITS else bits[best] / 2)
            weight += max(weights) + SAME_TASK * (sum(weights) - max(weights))
        rivals = self.classmates[variants.pop() if len(variants) == 1 else None]
        counted, chance = [v for v in roles if roles[v] is Role.COUNTED], log2(len(rivals))
        several = len(counted) >= FEWEST_COINCIDENCES and weight >= chance + MARGIN
        one_rare = any(bits[value] >= chance + LONE_MARGIN for value in counted)
        one_rare &= not sheets[0].paper.is_personal  # there, a copy shows by fitting the numbers
        return Match(sheets, roles, weight) if several or one_rare else None

    def _bits(self, value: Value, slips: Sequence[Slip], inside: set[str]) -> float:
        """Rarity is judged among the students outside, so that a ring does not hide itself."""
        everyone, variants = self.classmates[None], {slip.part.layout.variant for slip in slips}
        tallies: list[tuple[Hashable, set[str]]] = [
            ((value, variant), self.classmates[variant]) for variant in variants
        ]
        # A faulty key or a widespread misconception: most fail the field, or many fail it alike.
        crowds = [(value[0], len(everyone) / 2), *((t, len(among) / 4) for t, among in tallies)]
        if any(len(self.holders[tally]) > max(CROWD, many) for tally, many in crowds):
            return 0
        tallies += [(tally, everyone) for tally in {value, *(s.habit for s in slips if s.habit)}]
        # A large ring has hangers-on who took a part of the sheet.
        spared = (len(inside) - 2) / 2
        share = max(
            max(0, _outside(self.holders[tally], inside) - spared)
            / (_outside(among, inside) + UNSEEN)
            for tally, among in tallies
        )
        return max(0, -log2(2.0 ** -min(slip.most for slip in slips) + share))

    def sign(self, ring: Sequence[Match]) -> Sign:
        ring = sorted(ring, key=lambda match: -match.weight)
        members = {sheet.who: sheet for match in reversed(ring) for sheet in match.sheets}
        sheets = [members[who] for who in sorted(members)]
        roles = {value: role for match in reversed(ring) for value, role in match.roles.items()}
        rows = []
        for value, role in roles.items():
            holders = [sheet for sheet in sheets if value in self.slips[sheet]]
            if len(holders) < 2:
                continue  # it is in another attempt than the one shown
            slip = self.slips[holders[0]][value]
            section, step = slip.part.layout.section, slip.part.layout.steps[slip.name]
            cells = [sheet.parts[section.id].cell(slip.name, sheet in holders) for sheet in sheets]
            rows.append(
                Row(section, step, role, cells, _outside(self.holders[value], set(members)))
            )
        papers = [sheet.paper for sheet in sheets]
        return Sign(papers, in_order(rows, papers[0]), ring[0].weight)


def _outside(students: set[str], inside: set[str]) -> int:
    return len(students) - len(students & inside)


def _telling(values: Sequence[Value], bits: dict[Value, float]) -> Value:
    """One cause is only as rare as most of its values; a few look rare by their rounding alone."""
    return sorted(values, key=lambda value: -bits[value])[(len(values) - 1) // 2]


def _are_linked(parts: Sequence[Part], one: str, other: str) -> bool:
    first, second = parts[0].layout.steps[one], parts[0].layout.steps[other]
    if first.twin == other or second.twin == one:
        return True
    if first.group == second.group and (first.requirements or causes.runs_through(parts[0], one)):
        return True
    tests = (causes.descends, causes.share_a_blank, causes.scaled_alike, causes.shifted_alike)
    whole = (part for part in parts if one in part.layout.steps and other in part.layout.steps)
    return any(test(part, one, other) for part in whole for test in tests)


def _rings(matches: Iterable[Match]) -> list[list[Match]]:
    """Matches that have a student in common are one story."""
    rings: dict[int, list[Match]] = {}
    ring_of: dict[str, int] = {}
    for number, match in enumerate(matches):
        joined = sorted({ring_of[sheet.who] for sheet in match.sheets if sheet.who in ring_of})
        home = joined[0] if joined else number
        added = [match, *(each for other in joined[1:] for each in rings.pop(other))]
        rings.setdefault(home, []).extend(added)
        ring_of.update({sheet.who: home for each in added for sheet in each.sheets})
    return list(rings.values())
