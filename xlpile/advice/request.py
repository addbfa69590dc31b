"""From what is asked, and an earlier job if there is one, to a job."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeAlias

from xlpile._text import dutch, quoted
from xlpile.advice.job import CptInput, Job, PileInput
from xlpile.advice.proposal import options_of, propose_tips
from xlpile.advice.workbook.fields import FIELDS
from xlpile.bearing.tip_range import TipRange
from xlpile.errors import InputError, OutOfRangeError, require_between
from xlpile.functions.bearing.options import DEFAULTS, BearingOptions
from xlpile.functions.cells import optional, read_as, read_force, read_number, read_pile
from xlpile.ground import Cpt, LeftOut, Site, read_site
from xlpile.ground.cpt import LARGEST_STEP, require_level
from xlpile.piles import Pile
from xlpile.sheets.kit.sheet import Constant

PileText: TypeAlias = Pile | float | str | tuple[Pile | float | str, float | None]

_USUAL_PILES = tuple((Pile.square(size), None) for size in (250, 290, 350))


@dataclass(frozen=True, kw_only=True)
class Request:
    """What is asked. What is left out comes from the earlier job, or is proposed."""

    paths: Sequence[Path] = ()
    piles: Sequence[tuple[Pile, float | None]] = ()
    tips: TipRange | None = None
    friction_top: float | None = None
    options: BearingOptions = DEFAULTS
    project: str | None = None
    reference: str | None = None


def read_asked_pile(asked: PileText) -> tuple[Pile, float | None]:
    """Read a size and maybe its design load: as a pair, or as text such as ``350:900``."""
    parts = asked.split(":") if isinstance(asked, str) else asked
    size, *loads = parts if isinstance(parts, list | tuple) else [parts]
    if len(loads) > 1:
        raise InputError(f"{quoted(asked)} is not a size with its design load; write 350:900.")
    pile = size if isinstance(size, Pile) else read_as("--pile", read_pile, size)
    load = read_as("--pile", partial(optional, read_force), next(iter(loads), None))
    if load is not None:
        require_between("The design load", load, 1, 1e6, "kN")
    return pile, load


def read_tips(asked: Sequence[float]) -> TipRange:
    """Read one level, or the ends of a range in either order and maybe its step."""
    if isinstance(asked, str) or not 1 <= len(asked) <= 3:
        raise InputError("Give the tip levels as top, bottom and step, such as (-26, -31, 0.5).")
    numbers = [read_as("--tips", read_number, number) for number in asked]
    return TipRange(max(numbers[:2]), min(numbers[:2]), *map(abs, numbers[2:]))


def make_job(request: Request, earlier: Job | None = None) -> tuple[Job, Site, list[PileInput]]:
    """Return the job, the account of the files read, and the earlier piles that it drops."""
    for key in request.options.given - {*FIELDS, "maaiveld"}:
        raise InputError(f"The option {key} does not apply to a report; leave it out.")
    known = list(earlier.cpts) if earlier else []
    site = read_site(
        request.paths,
        known=[item.cpt for item in known if item.cpt],
        ground_level=request.options.maaiveld,
    )
    if not site.cpts:
        causes = "".join(f"\n  {f.source}: {f.reason}" for f in (*site.unreadable, *site.left_out))
        raise InputError(f"No CPT was found; give GEF, BRO XML, CSV or xlsx files.{causes}")
    cpts = [*known, *(CptInput(cpt, _remarks(cpt)) for cpt in site.cpts[len(known) :])]
    if request.friction_top is not None:
        require_level("--friction-top", request.friction_top)
    piles, dropped = _piles(request.piles, earlier.piles if earlier else ())
    sizes = [read_as(f"paal_{k}", read_pile, pile.size) for k, pile in enumerate(piles, start=1)]
    defaults = {key: field.default for key, field in FIELDS.items()}
    base = earlier or Job(cpts=(), piles=(), tips=TipRange(0, 0), options={}, tips_proposed=True)
    job = replace(
        base,
        cpts=cpts,
        piles=piles,
        tips=request.tips or base.tips,
        tips_proposed=base.tips_proposed and not request.tips,
        options={**defaults, **base.options, **_cell_values(request.options)},
        friction_top=base.friction_top if request.friction_top is None else request.friction_top,
        project=base.project if request.project is None else request.project,
        reference=base.reference if request.reference is None else request.reference,
        downdrag_pile=min(base.downdrag_pile, len(piles)),
        left_out=_still_left_out(base.left_out, site.left_out, site),
        unreadable=_still_left_out(base.unreadable, site.unreadable, site),
    )
    _require_sense(job, request, site.cpts, sizes)
    if job.tips_proposed:
        tips = propose_tips(job)
        # It only grows, so that the levels of the adviser's own advice stay in it.
        job = replace(job, tips=tips.joined(earlier.tips) if earlier else tips)
    _require_tips_below(job.tips, site.cpts)
    return job, site, dropped


def _remarks(cpt: Cpt) -> str | None:
    """Return what the adviser should know of a CPT, for the sheet."""
    remarks = []
    if cpt.ground_level is not None and cpt.ground_level - cpt.top > LARGEST_STEP:
        remarks.append(f"bovenste {dutch(cpt.ground_level - cpt.top, 1)} m: zand aangenomen")
    if not cpt.has_friction:
        remarks.append("geen fs: lagen uit qc")
    if cpt.gaps:
        remarks.append(f"hiaat vanaf {dutch(cpt.gaps[0][0], 1)}")
    return "; ".join(remarks) or None


def _piles(
    asked: Sequence[tuple[Pile, float | None]], earlier: Sequence[PileInput]
) -> tuple[list[PileInput], list[PileInput]]:
    """Return the piles asked for, with the overrides of earlier ones, and the earlier ones left."""
    if earlier and not asked:
        return list(earlier), []
    asked = asked or _USUAL_PILES
    unclaimed = list(earlier)

    def claim(size: Pile, load: float | None = None) -> PileInput | None:
        for index, pile in enumerate(unclaimed):
            if read_pile(pile.size) == size and (load is None or pile.load == load):
                return unclaimed.pop(index)
        return None

    # Of two piles of one size, each keeps its own overrides if its load is unchanged.
    same_load = [None if load is None else claim(size, load) for size, load in asked]
    piles = []
    for (size, load), pile in zip(asked, same_load, strict=True):
        pile = pile or claim(size) or PileInput(size=None, load=None)
        piles.append(replace(pile, size=str(size), load=pile.load if load is None else load))
    return piles, unclaimed


def _cell_values(options: BearingOptions) -> Mapping[str, Constant]:
    return {key: FIELDS[key].cell_value(options) for key in options.given & FIELDS.keys()}


def _still_left_out(
    earlier: Sequence[LeftOut], now: Sequence[LeftOut], site: Site
) -> list[LeftOut]:
    """Return the files left out now, after those of before that were not met again."""
    met = {cpt.source for cpt in site.cpts} | {f.source for f in (*site.left_out, *site.unreadable)}
    return [*(file for file in earlier if file.source not in met), *now]


def _require_sense(job: Job, request: Request, cpts: Sequence[Cpt], sizes: Sequence[Pile]) -> None:
    """Refuse, in the user's terms, what would otherwise come out as a workbook of empty rows."""
    options = BearingOptions.read(list(job.options.items()))
    for pile, size in zip(job.piles, sizes, strict=True):
        options_of(job, pile).design(size)
    if options.grondwater is None and options.fnk_per_m is None:
        raise InputError("The groundwater level is not known; give it as --water -2.0.")
    ground = request.options.maaiveld
    if ground is not None and all(cpt.ground_level != ground for cpt in cpts):
        raise InputError(
            "The option maaiveld is only for CPT tables that lack a ground level; leave it out. "
            "For lowered ground give ontgraving."
        )
    floor = options.ontgraving
    grounds = (cpt.top if cpt.ground_level is None else cpt.ground_level for cpt in cpts)
    if floor is not None and all(floor > level for level in grounds):
        raise OutOfRangeError(
            f"The excavation at NAP {floor:+.2f} m lies above the ground at every CPT; "
            "give ontgraving as a level, with its minus sign."
        )


def _require_tips_below(tips: TipRange, cpts: Sequence[Cpt]) -> None:
    highest = max(cpt.top for cpt in cpts)
    if tips.top >= highest:
        raise OutOfRangeError(
            f"The tip level NAP {tips.top:+.2f} m lies above the CPTs, which start at "
            f"{highest:+.2f} m; give levels with their minus sign, as --tips -18:-28:0.5."
        )
