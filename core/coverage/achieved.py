"""What a flight achieves over an area, and the verdict on it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Mask, Places
from ..bundle.terrain import Terrain
from ..errors.verdict import percent
from ..geometry.region import select
from ..text import length_text, listing, range_text, tr
from .views import Lack, Viewer, Views

WATCHED = 24  # of the worst places by each measure, round which the true extreme is looked for
EXAMPLES = 2000  # places in gaps that are tried again on level ground


def lack_names(photos: int = 2) -> dict[Lack, str]:
    few = tr("no stereo") if photos == 2 else tr("under {count} photos").format(count=photos)
    return {
        Lack.TERRAIN: tr("no height in the DEM"),
        Lack.HIDDEN: tr("hidden by the terrain"),
        Lack.PHOTOS: few,
        Lack.FORWARD: tr("forward overlap too small"),
        Lack.SIDE: tr("side overlap too small"),
        Lack.GSD: tr("GSD too coarse"),
    }


@dataclass(frozen=True)
class Achieved:
    """Plain values, so that a record can store them.

    `needs` has the fields of `Needs`. `gsd`, `lean`, `photos` and `ground` are the least and the
    largest in the area. An overlap runs from the least anywhere to the largest between
    neighbours. `lacks` has the share of the area for each `Lack` that occurs, by its name.
    `is_relief` says that the gaps would close on level ground. `all_round` is the share that a
    rig's oblique heads see from all their directions.
    """

    needs: dict[str, float | None]
    gsd: list[float]
    forward: list[float]
    side: list[float]
    lean: list[float]
    photos: list[int]
    ground: list[float]
    lacks: dict[str, float]
    is_relief: bool
    all_round: float | None = None

    @property
    def share(self) -> float:
        """Of the area, which meets all that is needed. Never 1 if there is a gap."""
        return max(0.0, min(1 - sum(self.lacks.values()), 0.999)) if self.lacks else 1.0

    @property
    def fewest(self) -> int:
        return int(self.needs["photos"] or 2)

    def asked(self) -> str:
        gsd, forward, side = (self.needs[name] for name in ("gsd", "forward", "side"))
        parts = [
            tr("stereo") if self.fewest == 2 else tr("{count} photos").format(count=self.fewest),
            gsd and tr("a GSD of {gsd}").format(gsd=length_text(gsd)),
            forward and tr("{share:.0%} forward overlap").format(share=forward),
            side and tr("{share:.0%} side overlap").format(share=side),
        ]
        return listing(filter(None, parts))

    def sentence(self) -> str:
        if not self.lacks:
            return tr("The coverage is complete: {asked} everywhere.").format(asked=self.asked())
        names = lack_names(self.fewest)
        return tr("The coverage has gaps on {share} of the ground: {causes}.").format(
            share=percent(1 - self.share), causes=listing(names[Lack[name]] for name in self.lacks)
        )

    def cure(self) -> str:
        """Empty unless the relief causes the gaps."""
        if not self.is_relief:
            return ""
        return tr(
            "The relief causes this: the ground lies at {heights}, and the flight is not fitted "
            "to it. “Plan flight lines” with GSD and DEM fits it."
        ).format(heights=range_text(self.ground))

    def ranges(self) -> str:
        form = tr("GSD {gsd}, forward overlap {forward}, side overlap {side}")
        text = form.format(
            gsd=range_text(self.gsd), forward=share_range(self.forward), side=share_range(self.side)
        )
        return "; ".join(filter(None, [text, self.obliques()]))

    def obliques(self) -> str:
        """Empty without a rig."""
        form = tr("the oblique heads see {share} of the area from all their directions")
        return "" if self.all_round is None else form.format(share=percent(self.all_round))


def share_range(shares: list[float]) -> str:
    return " – ".join(dict.fromkeys(f"{100 * share:.0f}" for share in shares)) + "%"


class Tally:
    """Sums up the views of an area, part by part. `pixel` is the distance between its places."""

    def __init__(self, viewer: Viewer, pixel: float) -> None:
        self._viewer, self._pixel = viewer, pixel
        self._areas = np.zeros(len(Lack))
        self._lacks: set[int] = set()
        self._extremes: dict[str, list[float]] = {}
        self._worst: list[tuple[Places, Floats]] = []
        self._in_gaps: list[Places] = []
        self._height_sum = self._all_round = 0.0

    def add(self, places: Places, areas: Floats) -> Views:
        """Places of no area count for the extremes and the verdict, but not for the shares."""
        views, heights = self._viewer.at(places), self._viewer.terrain.at(places)
        self._areas += np.bincount(views.lack, areas, len(Lack))
        self._lacks |= set(np.unique(views.lack).tolist())
        self._height_sum += float(heights @ areas)
        self._all_round += float(areas @ (views.sides >= self._viewer.most_sides))
        known = views.lack != Lack.TERRAIN
        measures = {name: getattr(views, name) for name in vars(views) if name != "lack"}
        for name, values in (measures | {"ground": heights}).items():
            if len(values := values[known & np.isfinite(values)]):
                self._extremes.setdefault(name, []).extend([values.min(), values.max()])
        badness = np.array([-views.forward, -views.side, np.nan_to_num(views.gsd)]) - 9 * ~known
        rows = np.argsort(-badness, axis=1, kind="stable")[:, :WATCHED]
        self._worst.append((places[rows], np.take_along_axis(badness, rows, 1)))
        gaps = places[known & (views.lack > 0) & ((areas > 0) | (not self._in_gaps))]
        self._in_gaps += [gaps[:: len(gaps) // EXAMPLES + 1]] * bool(len(gaps))
        return views

    def around_worst(self, level: int) -> Places:
        """Finer lattices round the worst places so far, since extremes fall between pixels."""
        places, badness = (np.concatenate(part, axis=1) for part in zip(*self._worst))
        rows = np.argsort(-badness, axis=1, kind="stable")[:, : WATCHED // level]
        steps = np.linspace(-1, 1, 6) * self._pixel / 5 ** (level - 1) * 0.7
        centres = np.unique(np.take_along_axis(places, rows, 1))
        return (centres[:, None, None] + steps + 1j * steps[:, None]).ravel()

    @property
    def is_seen(self) -> bool:
        return "gsd" in self._extremes

    def achieved(self, area: BaseGeometry) -> Achieved:
        span = {name: [float(min(v)), float(max(v))] for name, v in self._extremes.items()}
        for name, (places, overlaps) in zip(("forward", "side"), self._viewer.seams()):
            span[name][1] = float(overlaps[select(area, places)].max(initial=span[name][0]))
        total = self._areas.sum() or 1.0
        return Achieved(
            vars(self._viewer.needs),
            span["gsd"],
            span["forward"],
            span["side"],
            span["lean"],
            [int(count) for count in span["photos"]],
            span["ground"],
            {Lack(k).name: float(self._areas[k] / total) for k in sorted(self._lacks) if k},
            self._is_relief(self._height_sum / total),
            min(round(self._all_round / total, 9), 1) if self._viewer.most_sides else None,
        )

    def _is_relief(self, mean_height: float) -> bool:
        viewer = self._viewer
        if not self._in_gaps or not np.ptp(viewer.terrain.heights) or not self._areas.any():
            return False
        # A flight that climbs with the ground is not the same flight over level ground.
        is_level = np.ptp(viewer.photos.altitude) < 0.1 * np.median(viewer.photos.height)
        if not is_level or mean_height >= viewer.photos.altitude.min():
            return False
        level = Terrain(0j, 1.0, np.full((1, 1), mean_height), np.zeros((1, 1), bool))
        passing: Mask = viewer.over(level).at(np.concatenate(self._in_gaps)).lack == Lack.NOTHING
        return bool(passing.mean() > 0.5)
