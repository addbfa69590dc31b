"""Judging the net capacities of one pile at one CPT: the advice, and what to say of it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xlpile._rows import is_blank
from xlpile._text import dutch_level
from xlpile.bearing import advice_holds, founding, tip_advice
from xlpile.bearing.advice import NO_LEVEL, allowed_rows, shallowest_level
from xlpile.errors import InputError
from xlpile.functions.bearing.subjects import SEPARATOR, Scope, Subject, in_order, remarks_in
from xlpile.functions.cells import LONGEST_TEXT, read_text

NOT_COMPUTED = "niet berekend"
NO_LOAD = "zie Netto"
HOLDS, FAILS, UNCHECKED = "voldoet", "voldoet niet", "niet te toetsen"
_LONGEST_OWN_ADVICE = 200

_ENDS = {Subject.CPT_ENDS, Subject.CPT_TOO_SHORT}

_Remark = tuple[Subject, str]


class Judgement(NamedTuple):
    """A row of ADVIES_TABEL."""

    advice: str | None = None
    computed: str | None = None
    check: str | None = None
    level: float | None = None
    friction_top: float | None = None
    margin: float | None = None
    governs: str | None = None
    reason: str | None = None
    on_ground: str | None = None
    on_pile: str | None = None


@dataclass(frozen=True)
class Capacities:
    """A value for each tip level, top first. A net capacity of None was not computed."""

    tips: Sequence[float]
    net: Sequence[float | None]
    barred: Sequence[bool]
    """Whether the level lies on soft ground, and may not be advised for that."""

    @cached_property
    def advisable(self) -> list[float | None]:
        """The net capacities that an advice may go by."""
        return founding.advisable(self.net, self.barred)

    def advice(self, load: float | None) -> str:
        """Return the levels that carry a load."""
        if all(force is None for force in self.net):
            return NOT_COMPUTED
        return NO_LOAD if load is None else tip_advice(self.tips, self.advisable, load)

    def judged(self, load: float | None) -> Judgement:
        """Return the advice with its shallowest level."""
        advice = self.advice(load)
        reason = self._why_none(load) if load is not None and advice == NO_LEVEL else None
        return Judgement(advice, advice, level=self._shallowest(advice), reason=reason)

    def _why_none(self, load: float) -> str:
        best = self._strongest()
        causes = [f"hoogste netto {math.floor(self.net[best] or 0)} kN op {self._level(best)}"]
        if carrying := self._carrying_if_allowed(load):
            elsewhere = [] if self.barred[best] else [f"elders {causes[0]}"]
            causes = [f"behalve boven slappe laag op {self._level(carrying[-1])}", *elsewhere]
        return Subject.NO_LEVEL.remark(f"({', '.join(causes)})")

    def _forces(self, *, barred: bool) -> dict[int, float]:
        """Return the net capacities by row: of the levels that may be advised, or of the others."""
        rows = enumerate(zip(self.net, self.barred, strict=True))
        return {row: force for row, (force, bar) in rows if force is not None and bar == barred}

    def _strongest(self) -> int:
        forces = self._forces(barred=False) or self._forces(barred=True)
        return max(forces, key=forces.__getitem__)

    def _carrying_if_allowed(self, load: float) -> list[int]:
        return [row for row, force in self._forces(barred=True).items() if force >= load]

    def _level(self, row: int) -> str:
        return dutch_level(self.tips[row], 2)

    def _shallowest(self, advice: str) -> float | None:
        return None if advice in (NOT_COMPUTED, NO_LOAD) else shallowest_level(advice, self.tips)


@dataclass(frozen=True)
class CptCapacities(Capacities):
    """The capacities at one CPT, with the cells of remarks that go with each level."""

    friction_tops: Sequence[float | None]
    remarks: Sequence[Sequence[object]]

    def judged_with(self, load: float | None, own: object) -> Judgement:
        """Return the advice, which the adviser's own goes before, and all that bears on it."""
        computed = shown = counting = self.advice(load)
        check = None
        if not is_blank(own):
            text = read_text(own)
            check = self._check(text, load)
            shown = f"{text[:_LONGEST_OWN_ADVICE]} *" + ("" if check == HOLDS else f" {check}")
            counting = computed if check == UNCHECKED else text
        level, reason = self._shallowest(counting), None
        rows = [] if level is None else allowed_rows(counting, self.tips)
        row = next((row for row in rows if self.tips[row] == level), None)
        net = None if row is None else self.net[row]
        found = [*self._at(rows, Scope.LEVEL), *self._at(rows[:1], Scope.SHALLOWEST_LEVEL)]
        if load is None:
            found += self._at(self._rows_to_choose_from(), Scope.LEVEL)
        elif computed == NO_LEVEL:
            reason = self._why_none(load)
            found += self._behind_none(load)
        found += self._at(range(len(self.tips)), Scope.CPT)
        if None in self.net:
            found.append((Subject.INCOMPLETE, Subject.INCOMPLETE.remark()))
        return Judgement(
            shown,
            computed,
            check,
            level,
            friction_top=None if row is None else self.friction_tops[row],
            margin=None if net is None or load is None else net - load,
            reason=reason,
            on_ground=_joined(found),
            on_pile=_joined(self._at(range(len(self.tips)), Scope.PILE)),
        )

    def _check(self, advice: str, load: float | None) -> str:
        if load is None:
            return UNCHECKED
        try:
            return HOLDS if advice_holds(advice, self.tips, self.advisable, load) else FAILS
        except InputError:
            return UNCHECKED

    def _rows_to_choose_from(self) -> list[int]:
        """Return the rows that an advice may name once there is a load."""
        rows = [row for row, force in self._forces(barred=False).items() if force > 0]
        in_sand = [
            r for r in rows if (top := self.friction_tops[r]) is not None and top > self.tips[r]
        ]
        return in_sand or rows or [*self._forces(barred=True)][-1:]

    def _behind_none(self, load: float) -> list[_Remark]:
        """Return the remarks that go with an advice without a level."""
        found = self._at([self._strongest()], Scope.LEVEL)
        on_soft_ground = self._at(self._carrying_if_allowed(load)[-1:], Scope.LEVEL)
        found += [remark for remark in on_soft_ground if remark[0] is Subject.SOFT]
        if _ENDS & {subject for subject, _ in remarks_in(self.remarks[-1])}:
            found.append((Subject.CPT_TOO_SHORT, Subject.CPT_TOO_SHORT.remark()))
        return found

    def _at(self, rows: Sequence[int], scope: Scope) -> list[_Remark]:
        """Return the remarks of one scope on these rows."""
        cells = dict.fromkeys(cell for row in rows for cell in self.remarks[row])
        return [remark for remark in remarks_in(cells) if remark[0].scope is scope]


def _joined(remarks: Sequence[_Remark]) -> str | None:
    """Return remarks as one cell. Where that is too long figures go, and never a subject."""
    detailed = {subject for subject, text in remarks if text != subject.keyword}
    ordered = in_order(r for r in remarks if r[0] not in detailed or r[1] != r[0].keyword)
    first_of_each = dict(reversed(ordered))
    for texts in (
        [text for _, text in ordered],
        [*first_of_each.values()][::-1],
        [subject.keyword for subject in first_of_each][::-1],
    ):
        if len(text := SEPARATOR.join(texts)) <= LONGEST_TEXT:
            break
    return text[:LONGEST_TEXT] or None
