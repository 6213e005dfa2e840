"""Where the network sees the centre lines of dikes: as log odds at any place, and as lines.

Its odds peak along *ridges*. It looks at the image, and again at each halving of it, since it knows
only dikes whose anomalies are a few pixels broad.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ..arrays import Array, clamp
from ..monitor import Monitor
from .chains import chains
from .curve import as_rows
from .image import Frame, Image
from .network import centre_lines

_SMALLEST = 12
"""The side of an image, in pixels."""
_BROADEST = 2.5
"""The size in pixels beyond which a dike is better seen after a halving."""
_UNSEEN = -4.0
"""The least log odds that are believed."""
EVEN_ODDS = -1.0
"""The log odds that neither help nor hinder a search. A ridge has more."""
_RIM = 3
"""In pixels. So near a border or a gap the network lacks a flank, and is given no say."""
_FINEST, _OUT_OF_SCALE = 0.33, -1.5
"""The size in pixels under which a sheet is not what the network saw, and its most log odds."""
_LONGEST_LINK = 4.5
"""From one point of a ridge to the next, in pixels. A crossing dike hides about so much."""
_MOST_ASIDE, _MOST_TURN = 0.7, 0.5
"""Of a link: in pixels, and radians."""
_FEWEST_POINTS = 6
_AROUND, _USUAL_ODDS, _LEVELLED = 5, -1.3, 0.7
"""All of a swarm's ground has high odds, and all barren ground low ones, but a sheet must stand out
from its own. So this share of the odds within so many pixels is brought to the usual."""
_STRICTNESS = 1.5
"""The log odds that a dike loses by running at 45 degrees to a clear grain."""


def _corner(image: Array, pixels: Array) -> tuple[Array, Array, Array]:
    """The flat index of the pixel before each place, and how far beyond its row and column."""
    high, wide = image.shape
    row = clamp(pixels.imag, 0, high - 1.01)
    column = clamp(pixels.real, 0, wide - 1.01)
    top, left = row.astype(np.intp), column.astype(np.intp)
    return top * wide + left, row - top, column - left


def _between(image: Array, pixels: Array) -> Array:
    """Bilinear, and held at the border."""
    index, down, right = _corner(image, pixels)
    upper, lower = (
        (1 - right) * image.take(own) + right * image.take(own + 1)
        for own in (index, index + image.shape[1])
    )
    return upper + down * (lower - upper)


def _crests(odds: Array, grain: Array) -> tuple[Array, Array]:
    """The points where the odds peak across the strike, and the unit vector along it at each."""
    rows, columns = np.nonzero(odds > EVEN_ODDS)
    pixels, heading = columns + 1j * rows, np.exp(0.5j * np.angle(grain[rows, columns]))
    aside = np.where(np.abs(heading.real) > np.abs(heading.imag), 1j, 1)
    before, own, after = (_between(odds, pixels + way * aside) for way in (-1, 0, 1))
    is_crest = (own > before) & (own >= after)
    shift = (after - before) / np.maximum(2 * (2 * own - before - after), 1e-6)
    return (pixels + shift * aside)[is_crest], heading[is_crest]


def _linked(points: Array, heading: Array) -> Iterator[Array]:
    """Each point has an end behind and one ahead. The ends that line up best are linked first."""
    one, other = cKDTree(as_rows(points)).query_pairs(_LONGEST_LINK, output_type="ndarray").T
    turn = heading[other] / heading[one]
    is_same_way = turn.real > 0
    turn = np.angle(np.where(is_same_way, turn, -turn))
    gap = (points[other] - points[one]) / (heading[one] * np.exp(0.5j * turn))
    astray = (gap.imag / (_MOST_ASIDE + 0.1 * np.abs(gap.real))) ** 2 + (turn / _MOST_TURN) ** 2
    is_ahead = gap.real > 0
    links = np.column_stack([2 * one + is_ahead, 2 * other + (is_ahead != is_same_way)])
    order = np.argsort(np.abs(gap) + astray, kind="stable")
    for ends in chains(len(points), links[order[astray[order] < 1]].tolist()):
        if len(ends) >= _FEWEST_POINTS:
            yield points[np.array(ends) // 2]


def turned_odds(odds: Array, grain: Array, heading: Array) -> Array:
    """Those of a dike that runs along a unit vector, given what `Ridges.at` gives."""
    return odds + _STRICTNESS * ((grain * heading.conj() ** 2).real - np.abs(grain))


class _Level(NamedTuple):
    """What the network says of the image, or of one halving."""

    frame: Frame
    odds: Array
    grain: Array
    haze: Array
    """`Ridges.at` and `Ridges.haze` say what these three are."""


_FLAT = np.ones((2, 2))
_NOTHING = _Level(Frame(0j, 1 + 0j), EVEN_ODDS * _FLAT, 0j * _FLAT, _USUAL_ODDS * _FLAT)
"""For a survey that is too small to look at."""


class Ridges:
    """Of one image of a survey."""

    def __init__(self, image: Image, threads: int, monitor: Monitor) -> None:
        self.pixel = abs(image.frame.step)
        self.lines: list[tuple[Array, float]] = []
        """Each ridge on the map, and the size of its dike."""
        self._levels: list[_Level] = []
        while min(image.values.shape) >= _SMALLEST:
            seen = centre_lines(image.values, image.off_line, threads, monitor)
            odds, cosine, sine, log_size = np.moveaxis(seen, 2, 0).astype(np.float32)
            known = ndimage.minimum_filter(np.isfinite(image.values), 2 * _RIM + 1, mode="constant")
            odds = np.where(known, np.maximum(odds, _UNSEEN), np.float32(_UNSEEN))
            grain, frame = known * (cosine + 1j * sine), image.frame
            if not self._levels:
                for line in _linked(*_crests(odds, grain)):
                    size = self.pixel * math.exp(_between(log_size, line).mean())
                    self.lines.append((frame.places(line), size))
            total, weight = ndimage.gaussian_filter([odds * known, known], (0, _AROUND, _AROUND))
            haze = np.where(known, total / (weight + 1e-9), np.float32(_USUAL_ODDS))
            odds = np.where(known, odds - _LEVELLED * (haze - _USUAL_ODDS), np.float32(EVEN_ODDS))
            grain *= (frame.step / abs(frame.step)) ** 2
            self._levels.append(_Level(frame, odds, grain, haze.astype(np.float16)))
            image = image.coarser()

    def _level(self, size: float) -> _Level:
        halvings = max(math.ceil(math.log2(size / (_BROADEST * self.pixel))), 0)
        return self._levels[min(halvings, len(self._levels) - 1)] if self._levels else _NOTHING

    def haze(self, places: Array, size: float) -> Array:
        """The mean log odds round each place: high in a swarm, and low where dikes are few."""
        level = self._level(size)
        return _between(level.haze, level.frame.pixels(places))

    def at(self, places: Array, size: float) -> tuple[Array, Array]:
        """The log odds of the centre line of a dike of about this size, and the *grain*.

        That is the mean square of the unit vectors along the strikes that the dike may have.
        """
        frame, odds, grain, _ = self._level(size)
        pixels = frame.pixels(places)
        return _between(odds, pixels), grain.take(_corner(odds, pixels + (0.5 + 0.5j))[0])

    def odds(self, places: Array, heading: Array, size: float) -> Array:
        """The log odds of a dike that runs along these unit vectors."""
        odds = turned_odds(*self.at(places, size), heading)
        return odds if size > _FINEST * self.pixel else np.minimum(odds, _OUT_OF_SCALE)
