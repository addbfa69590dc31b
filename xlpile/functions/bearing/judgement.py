"""Judging the net capacities of one pile at one CPT: the advice, and what to say of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlpile._rows import is_blank
from xlpile.bearing import advice_holds, tip_advice
from xlpile.bearing.advice import allowed_rows, shallowest_level
from xlpile.errors import InputError
from xlpile.functions.bearing.subjects import SEPARATOR, Scope, Subject, in_order, remarks_in
from xlpile.functions.cells import read_text

NOT_COMPUTED = "niet berekend"
HOLDS, FAILS, UNREADABLE = "voldoet", "voldoet niet", "niet te toetsen"
_LONGEST_OWN_ADVICE = 200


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
    """A value for each tip level. A net capacity of None was not computed."""

    tips: Sequence[float]
    net: Sequence[float | None]

    def advice(self, load: float) -> str:
        """Return the levels that carry a load."""
        if all(force is None for force in self.net):
            return NOT_COMPUTED
        return tip_advice(self.tips, self.net, load)

    def judged(self, load: float) -> Judgement:
        """Return the advice with its shallowest level."""
        advice = self.advice(load)
        level = None if advice == NOT_COMPUTED else shallowest_level(advice, self.tips)
        return Judgement(advice, advice, level=level)


@dataclass(frozen=True)
class CptCapacities(Capacities):
    """The capacities at one CPT, with the cells of remarks that go with each level."""

    friction_tops: Sequence[float | None]
    remarks: Sequence[Sequence[object]]

    def judged_with(self, load: float, own: object) -> Judgement:
        """Return the advice, which the adviser's own goes before, and all that bears on it."""
        computed = shown = counting = self.advice(load)
        check = None
        if not is_blank(own):
            text = read_text(own)
            check = self._check(text, load)
            shown = f"{text[:_LONGEST_OWN_ADVICE]} *" + ("" if check == HOLDS else f" {check}")
            counting = computed if check == UNREADABLE else text
        level, rows = None, []
        if counting != NOT_COMPUTED:
            level, rows = shallowest_level(counting, self.tips), allowed_rows(counting, self.tips)
        row = next((row for row in rows if self.tips[row] == level), None)
        net = None if row is None else self.net[row]
        return Judgement(
            shown,
            computed,
            check,
            level,
            friction_top=None if row is None else self.friction_tops[row],
            margin=None if net is None else net - load,
            on_ground=self._remarks(rows or range(len(self.tips))),
            on_pile=_joined(self._anywhere(Scope.PILE)),
        )

    def _check(self, advice: str, load: float) -> str:
        try:
            return HOLDS if advice_holds(advice, self.tips, self.net, load) else FAILS
        except InputError:
            return UNREADABLE

    def _anywhere(self, scope: Scope) -> dict[Subject, str]:
        cells = dict.fromkeys(cell for cells in self.remarks for cell in cells)
        return {subject: text for subject, text in remarks_in(cells) if subject.scope is scope}

    def _remarks(self, rows: Sequence[int]) -> str | None:
        """Return what holds for the CPT, and on each subject the first remark of these rows."""
        found = self._anywhere(Scope.CPT)
        for subject, text in remarks_in(cell for row in rows for cell in self.remarks[row]):
            if subject.scope is Scope.LEVEL:
                found.setdefault(subject, text)
        if None in self.net:
            found[Subject.INCOMPLETE] = Subject.INCOMPLETE.remark()
        return _joined(found)


def _joined(remarks: dict[Subject, str]) -> str | None:
    return SEPARATOR.join(in_order(remarks.items())) or None
