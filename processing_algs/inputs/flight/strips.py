"""From drawn lines to strips: what is cut, and what the user is told of it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence

import numpy as np

from ....core.arrays import Places, path_length
from ....core.geometry.strips import repeated_strips, split_into_strips
from ....core.plan import Strip
from ....core.problems import InputError
from ....core.text import counted, length_text, listing, place_text, tr
from ...run import Run
from .. import parameters as declare
from .drawn import Drawn

OWN_KINDS = ("strip", "cross")
MUCH_DROPPED = 0.25  # of a line's length: more than the turns of any usual pattern
SAME_LINE = 0.005  # of the strip width


def strips_parameter() -> declare.Definition:
    return declare.choice(
        "STRIPS",
        tr("Strips"),
        tr(
            "With “find the turns”, each line is cut into strips at its turns, and "
            "turns and transit legs are left out. With “as drawn”, each line is one "
            "strip. A line whose field kind says strip or cross is never cut."
        ),
        [tr("find the turns"), tr("as drawn")],
    )


def as_drawn(run: Run) -> bool:
    return run.choice("STRIPS") == 1


def read_strips(run: Run, drawn: Drawn, widths: Sequence[float]) -> tuple[list[Strip], list[int]]:
    """The strips, and which of the drawn lines each is from. `widths` has one for each line."""
    lines, ground, uncut = drawn.lines, drawn.ground, as_drawn(run)
    kind = lines.fields.lookupField("kind")
    strips, sources = [], []
    dropped = 0.0
    for index, (shape, paths, width) in enumerate(zip(lines.shapes, drawn.paths, widths)):
        run.progress.check()
        is_own = kind >= 0 and str(shape.feature[kind]).strip().lower() in OWN_KINDS
        split = split_into_strips(paths, width, uncut or is_own)
        if split.dropped:
            dropped += split.dropped_length
            label, kept = (
                tr("Line {names}").format(names=shape.name),
                sum(map(path_length, split.strips)),
            )
            warn_of_dropped(
                run, label, split.dropped, kept, ground.to_map, ground.crs.isGeographic()
            )
        for number, vertices in enumerate(split.strips, 1):
            part = tr("{line} (strip {number})").format(line=shape.name, number=number)
            strips.append(
                Strip(vertices, shape.feature.id(), part if len(split.strips) > 1 else shape.name)
            )
            sources.append(index)
    if not strips:
        raise InputError(
            tr("{label} has no line longer than a millimetre. Check its CRS.").format(
                label=lines.label
            )
        )
    text = tr("{strips}, {length} in all").format(
        strips=counted(len(strips), tr("1 strip"), tr("{count} strips")),
        length=length_text(sum(strip.length for strip in strips)),
    )
    if dropped:
        text += tr("; {length} of turns and transit left out").format(length=length_text(dropped))
    run.assume(tr("Flight lines"), text)
    return strips, sources


def warn_of_dropped(
    run: Run,
    label: str,
    dropped: list[Places],
    kept: float,
    to_map: Callable[[Places], Places],
    in_degrees: bool,
) -> None:
    """Say so, with the place, if much was taken for turns and transit beside `kept` metres."""
    lost = sum(map(path_length, dropped))
    if lost <= MUCH_DROPPED * (lost + kept):
        return
    longest = max(dropped, key=path_length)
    leg = int(np.abs(np.diff(longest)).argmax())
    run.warn(
        tr(
            "{label}: {lost} ({share:.0%}) are taken for turns and transit, and left out; the "
            "longest piece, {length}, lies near {place}. If photos are taken there, set STRIPS to "
            "“as drawn”."
        ).format(
            label=label,
            lost=length_text(lost),
            share=lost / (lost + kept),
            length=length_text(path_length(longest)),
            place=place_text(to_map(longest[leg : leg + 2].mean(keepdims=True))[0], in_degrees),
        )
    )


def warn_of_repeats(run: Run, strips: list[Strip], width: float, ways: Sequence[Hashable]) -> None:
    """Name strips that lie on another and are flown in the same of these `ways`."""
    pairs = repeated_strips(strips, SAME_LINE * width)
    if names := [f"{strips[a].name} = {strips[b].name}" for a, b in pairs if ways[a] == ways[b]]:
        run.warn(
            tr(
                "Lines that are drawn twice count as flown twice, which makes the errors smaller: "
                "{names}. Remove the repeats unless they are flown."
            ).format(names=listing(names))
        )
