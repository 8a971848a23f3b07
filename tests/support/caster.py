"""A ray caster for vertical photos that shares nothing with the plugin, and takes no short cut."""

from dataclasses import dataclass

import numpy as np


@dataclass
class Cast:
    """Arrays are (places, photos). `forward` and `side` are in percent."""

    seen: np.ndarray
    forward: np.ndarray
    side: np.ndarray
    gsd: np.ndarray

    def meets(self, gsd, forward, side):
        good = self.seen & (self.gsd <= gsd) & (self.forward >= forward) & (self.side >= side)
        return good.any(axis=1) & (self.seen.sum(axis=1) >= 2)


def cast(places, ground, centres, altitudes, yaws, focal, along, across, steps=120):
    """`ground` gives the height at places. `yaws` are degrees from north; the rest is in pixels."""
    depth = altitudes - ground(places)[:, None]
    offset = (places[:, None] - centres) * np.exp(1j * np.radians(yaws - 90))
    u, v = (focal * np.abs(part) / depth for part in (offset.real, offset.imag))
    seen = (depth > 0) & (u < along / 2) & (v < across / 2)
    place, photo = np.nonzero(seen)
    start, floor = places[place], ground(places)[place]
    for share in np.linspace(0, 1, steps)[1:] ** 2:
        under = ground(start + share * (centres[photo] - start))
        hidden = under > floor + share * (altitudes[photo] - floor) + 0.02
        seen[place[hidden], photo[hidden]] = False
    return Cast(seen, 100 * (1 - 2 * u / along), 100 * (1 - 2 * v / across), depth / focal)
