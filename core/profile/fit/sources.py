"""The bodies that the fit can use, and their fields along a straight line.

Each field is linear in a few coefficients, which hold the strength and direction of
magnetization, and non-linear in the geometry: centre, depth and squared half-width.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...arrays import Array, Samples
from ..dike import dike_parts
from ..results import Kind

Slopes = Callable[[Array], Array]
"""From coefficients [source, term] to the field's derivatives [source, geometry, sample]."""

THINNEST = 0.01
"""Half-width over depth below which every dike looks the same."""
_CLOSEST = 0.1  # of its depth: the least that a body lies below any reading


@dataclass(frozen=True)
class Source:
    """A body, in metres along the line."""

    kind: Kind
    centre: float
    depth: float
    half_width: float = 0.0
    edit: int | None = None
    """The number of the analyst's edit that it obeys."""
    held: tuple[bool, bool, bool] = (False, False, False)
    """Whether the analyst holds its centre, its depth and its width."""

    @property
    def pinned(self) -> bool:
        """The analyst vouches for it."""
        return self.edit is not None

    @property
    def size(self) -> float:
        """Half the breadth of its anomaly."""
        return math.hypot(self.depth, self.half_width)


def overlap(one: Source, other: Source) -> float:
    """How alike the gradients of two sources' nearest edges are: 1 if they coincide, 0 if far."""
    gap = max(abs(one.centre - other.centre) - one.half_width - other.half_width, 0.0)
    return (4 * one.depth * other.depth / (gap**2 + (one.depth + other.depth) ** 2)) ** 1.5


def _stacked(*parts: Array) -> Array:
    """As `np.stack` along the second axis, which is several times slower on arrays this small."""
    return np.array(parts).swapaxes(0, 1)


def _dike(offset: Array, depth: Array, square: Array) -> tuple[Array, Slopes]:
    """Divided by the width, and with the half-width squared, a thin dike stays well behaved."""
    half_width = np.maximum(np.sqrt(square), THINNEST * depth[:, :1])
    terms = _stacked(*dike_parts(offset, half_width, depth))
    terms *= 0.5 / half_width[:, None]

    def slopes(coefficients: Array) -> Array:
        place, squared = offset + 1j * depth, half_width * half_width
        pole = (coefficients[:, 1:] + 1j * coefficients[:, :1]) / (place * place - squared)
        field = (coefficients[:, None] @ terms)[:, 0]
        return _stacked(pole.real, pole.imag, ((pole * place).real - field) * (0.5 / squared))

    return terms, slopes


def _contact(offset: Array, depth: Array, _: Array) -> tuple[Array, Slopes]:
    """One edge of a dike."""
    unit = depth[:, :1]  # of the logarithm; it only sets a level, which the regional takes
    spread = 0.5 * np.log((offset * offset + depth * depth) / unit**2)
    terms = _stacked(np.arctan2(offset, depth), spread)

    def slopes(coefficients: Array) -> Array:
        pole = (coefficients[:, 1:] + 1j * coefficients[:, :1]) / (offset + 1j * depth)
        deepening = -pole.imag - coefficients[:, 1:] / unit
        return _stacked(-pole.real, deepening, 0 * offset)

    return terms, slopes


def _pipe(offset: Array, depth: Array, _: Array) -> tuple[Array, Slopes]:
    """A thin vertical pipe under the line, magnetized in any direction."""
    radius = np.sqrt(offset * offset + depth * depth)
    cube = 1 / (radius * radius * radius)
    terms = _stacked(depth * cube, offset * cube, 1 / (radius * (radius + depth)))

    def slopes(coefficients: Array) -> Array:
        down, along, side = coefficients.T[:, :, None]
        falloff = 3 * (down * depth + along * offset) / radius**2
        sideways = side * offset * (2 * radius + depth) / (radius + depth) ** 2
        moving = (falloff * offset + sideways - along) * cube
        deepening = (down - side - falloff * depth) * cube
        return _stacked(moving, deepening, 0 * offset)

    return terms, slopes


_SHAPES = {Kind.DIKE: _dike, Kind.CONTACT: _contact, Kind.COMPACT: _pipe}
TERM_COUNT = {Kind.DIKE: 2, Kind.CONTACT: 2, Kind.COMPACT: 3}


def geometry_of(sources: Sequence[Source]) -> Array:
    """Rows of centre, depth and squared half-width."""
    return np.array([(s.centre, s.depth, s.half_width**2) for s in sources]).reshape(-1, 3)


class Shapes:
    """The fields of a list of bodies of fixed kinds, for any geometry.

    With `Observations.heights`, a body's depth is below the sensor over its centre.
    """

    def __init__(
        self, sources: Sequence[Source], distance: Samples, heights: Array | None = None
    ) -> None:
        self._distance = distance
        self._level = None if heights is None else heights[0]
        self._climb = None if heights is None else heights[1]
        self.owner = np.array(
            [i for i, s in enumerate(sources) for _ in range(TERM_COUNT[s.kind])], int
        )
        """The source that each term belongs to."""
        self._groups = []
        for kind, shape in _SHAPES.items():
            if members := [i for i, source in enumerate(sources) if source.kind is kind]:
                rows = self.owner.searchsorted(members)[:, None] + np.arange(TERM_COUNT[kind])
                which = np.array(members) if len(members) < len(sources) else slice(None)
                self._groups.append((shape, which, rows))

    def _below_sensor(self, centre: Array, depth: Array) -> Array:
        """Far away the sensor may sink below a body's top, where the depth hardly matters."""
        if self._level is None:
            return depth
        rise = self._level - np.interp(centre, self._distance, self._level)
        return np.maximum(depth + rise, _CLOSEST * depth)

    def __call__(self, geometry: Array) -> tuple[Array, Callable[[Array], Array]]:
        """The terms, a row each, and a function from their coefficients to the derivatives."""
        count = len(self._distance)
        centre, depth, square = geometry[:, :1], geometry[:, 1:2], geometry[:, 2:]
        offset, depth = self._distance - centre, self._below_sensor(centre, depth)
        terms, parts = np.empty((len(self.owner), count)), []
        for shape, members, rows in self._groups:
            terms[rows], slopes = shape(offset[members], depth[members], square[members])
            parts.append((slopes, members, rows))

        def all_slopes(coefficients: Array) -> Array:
            result = np.empty((len(geometry), 3, count))
            for slopes, members, rows in parts:
                result[members] = slopes(coefficients[rows])
            if self._climb is not None:  # a body that moves keeps its depth below the sensor
                result[:, 0] -= np.interp(centre, self._distance, self._climb) * result[:, 1]
            return result.reshape(-1, count)

        return terms, all_slopes
