"""A camera's distortion, linearised at none: Brown's model, and Ebner's additional parameters."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Mask

BROWN_TERMS = 8  # f, x₀, y₀, k₁, k₂, k₃, p₁ and p₂
INTERIOR_TERMS = 3  # the first of them, which distort nothing
EBNER_TERMS = 12
MOUNTING_TERMS = 3
EBNER_GRID = 0.8  # of half the image: where his three by three standard points lie
_RADIAL, _ALONG, _ACROSS = range(3)

Shift = dict[int, Floats]  # factors of the directions (x, y), (1, 0) and (0, 1)


def _brown_shifts(image: Floats, scale: Floats) -> list[Shift]:
    x, y = image
    squared = x * x + y * y
    first = scale * squared
    second, twice = first * squared, 2 * scale
    return [
        {_RADIAL: scale},
        {_ALONG: scale},
        {_ACROSS: scale},
        {_RADIAL: first},
        {_RADIAL: second},
        {_RADIAL: second * squared},
        {_RADIAL: twice * y, _ACROSS: first},
        {_RADIAL: twice * x, _ALONG: first},
    ]


def _ebner_shifts(image: Floats, scale: Floats, half_view: Floats) -> list[Shift]:
    """Ebner (1976). On his grid they are orthogonal to each other and to a photo's orientation."""
    x, y = image
    bow_x, bow_y = image**2 - 2 / 3 * (EBNER_GRID * half_view) ** 2
    shifts = [
        {_ALONG: x, _ACROSS: -y},
        {_ALONG: y, _ACROSS: x},
        {_ALONG: -2 * bow_x, _ACROSS: x * y},
        {_ALONG: x * y, _ACROSS: -2 * bow_y},
        {_ALONG: bow_y},
        {_ACROSS: bow_x},
        {_ALONG: x * bow_y},
        {_ACROSS: y * bow_x},
        {_ALONG: y * bow_x},
        {_ACROSS: x * bow_y},
        {_ALONG: bow_x * bow_y},
        {_ACROSS: bow_x * bow_y},
    ]
    return [{way: scale * factor for way, factor in shift.items()} for shift in shifts]


def _mounting_shifts(image: Floats, scale: Floats) -> list[Shift]:
    """Small turns of a rig's head about its image's x, its y and its direction of view."""
    x, y = scale * image
    return [{_RADIAL: y, _ACROSS: scale}, {_RADIAL: -x, _ALONG: -scale}, {_ALONG: y, _ACROSS: -x}]


def _shifts(
    image: Floats, scale: Floats, half_view: Floats | None, mounted: Mask | None
) -> list[Shift]:
    """How each term moves an image point, times `scale`."""
    additional = [] if half_view is None else _ebner_shifts(image, scale, half_view)
    mounting = [] if mounted is None else _mounting_shifts(image, scale * mounted)
    return _brown_shifts(image, scale) + additional + mounting


def ebner_reach(half_view: tuple[float, float]) -> Floats:
    """How far one unit of each of Ebner's terms moves the image's corner, over the focal length."""
    corner = np.array(half_view)
    shifts = _ebner_shifts(corner, np.ones(()), corner)
    return np.array([np.linalg.norm(list(shift.values())) for shift in shifts])


def lens_jacobian(
    image: Floats, root: Floats, half_view: Floats | None, mounted: Mask | None = None
) -> Floats:
    """(terms, 2, ...): the derivatives of the `image` coordinates over f, times a weight's `root`.

    With the `half_view` of each image, Ebner's terms follow Brown's. The turns of the images
    that are `mounted` in a rig come last.
    """
    shifts = _shifts(image, root, half_view, mounted)
    jacobian = np.zeros((len(shifts), *image.shape))
    for term, shift in zip(jacobian, shifts):
        for direction, factor in shift.items():
            if direction == _RADIAL:
                term += image * factor
            else:
                term[direction - _ALONG] += factor
    return jacobian


def lens_coupling(
    image: Floats,
    root: Floats,
    half_view: Floats | None,
    mounted: Mask | None,
    point: Floats,
    cameras: list[Mask],
) -> Floats:
    """`lens_jacobian` times that by the `point`, summed over the photos of each camera.

    It is (cameras, terms, 3, patches, points). `cameras` mark their (patches, photos).
    """
    directions = point[0] * image[0] + point[1] * image[1], *point
    taken = np.stack(cameras, axis=1).astype(point.dtype)

    def summed(shift: Shift) -> Floats:
        if len(cameras) == 1:  # twice as quick
            parts = [np.einsum("ignp,gnp->igp", directions[k], by)[None] for k, by in shift.items()]
        else:
            parts = [np.moveaxis(taken @ (directions[k] * by), 2, 0) for k, by in shift.items()]
        return sum(parts[1:], parts[0])

    return np.stack([summed(shift) for shift in _shifts(image, root, half_view, mounted)], axis=1)
