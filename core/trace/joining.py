"""From pieces to whole dikes: drop doubles, cut at faults, and bridge gaps."""

from __future__ import annotations

import cmath
import math
from functools import reduce

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from .chains import chains
from .curve import as_rows, distances, evenly, runs
from .stations import evidence_of, height_of, length_of, turned_round

_BETWEEN_WORTH = 0.15
"""Of evidence from between the flight lines, where two sets have the same dike."""
_SAME_PLACE = (0.75, 1.2)
"""In sizes: for sheets of one set, and of two."""
_RINGING = 2.0
"""The same between flight lines, where a gridder puts a ripple beside each dike."""
_UNLIKE_SIZES = 2.5
"""A sheet over another that is so many times as broad is another body."""
_PARALLEL = math.cos(math.radians(25))
_LONGEST_GAP = (16.0, 4.5)
"""In sizes or in steps, whichever is more."""
_END = (10.0, 4)
"""The sizes, and the fewest stations, that stand for an end."""
_MOST_UNLIKENESS = 9.0
"""Of two ends that are joined: a sum of five squared standard deviations."""
_LEAST_THROW = 1.3
"""The offset at a fault that is drawn as one, in sizes."""


def _worth(piece: Array) -> float:
    """As `Sheet.worth`."""
    worth = evidence_of(piece) * math.sqrt(height_of(piece))
    return worth * (_BETWEEN_WORTH if piece["is_between"][0] else 1)


def without_doubles(sets: list[list[Array]]) -> list[Array]:
    """A dike that two sets of profiles or two tiles both have is kept from the better.

    So is one that a set has twice, as an uneven body may be: two sheets, one within the other.
    """
    pieces = [(number, piece) for number, own in enumerate(sets) for piece in own]
    if not pieces:
        return []
    pieces.sort(key=lambda pair: -_worth(pair[1]))
    lines = [evenly(piece["place"], piece["size"][0] / 2) for _, piece in pieces]
    owner = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    places, sets_of = np.concatenate(lines), np.array([number for number, _ in pieces])
    headings = np.concatenate([np.exp(1j * np.angle(np.gradient(line))) for line in lines])
    sizes = np.array([piece["size"][0] for _, piece in pieces])
    tree, is_drawn, kept = cKDTree(as_rows(places)), np.zeros(len(places), bool), []
    for index, (number, piece) in enumerate(pieces):
        near = tree.query_ball_point(as_rows(piece["place"]), _UNLIKE_SIZES * sizes[index])
        station = np.repeat(np.arange(len(piece)), [len(own) for own in near])
        other = np.concatenate(list(near)).astype(np.intp)
        gap, theirs = np.abs(places[other] - piece["place"][station]), sizes[owner[other]]
        within = (
            (_RINGING if piece["is_between"][0] else _SAME_PLACE[0])
            * theirs
            * (theirs < _UNLIKE_SIZES * sizes[index])
        )
        reach = np.where(sets_of[owner[other]] == number, within, _SAME_PLACE[1] * sizes[index])
        same = is_drawn[other] & (gap < reach)
        same &= np.abs((headings[other] / piece["heading"][station]).real) > _PARALLEL
        is_new = np.bincount(station[same], minlength=len(piece)) == 0
        own = np.arange(*np.searchsorted(owner, [index, index + 1]))
        along = distances(piece["place"])
        for run in runs(is_new):
            if is_new.all() or (run.stop - run.start > 2 and evidence_of(piece[run]) > 0):
                kept.append(piece[run])
                first, last = along[[run.start, run.stop - 1]] / along[-1] * (len(own) - 1)
                is_drawn[own[round(first) : round(last) + 1]] = True
    return kept


def cut_at_faults(piece: Array) -> list[Array]:
    """Where the dike steps aside and runs on as before, it becomes two lines."""
    size, step = float(piece["size"].mean()), float(piece["step"].mean())
    across, beside = max(round(3 * size / step), 1), max(round(6 * size / step), 3)
    place, count = piece["place"], len(piece) - across - 2 * beside
    if count < 1:
        return [piece]
    first, last, start, stop = (
        place[at : at + count] for at in np.cumsum([0, beside, across, beside])
    )
    before, after = (np.exp(1j * np.angle(chord)) for chord in (last - first, stop - start))
    throws = np.array([((start - last) / heading).imag for heading in (before, after)])
    throw = np.abs(throws).min(axis=0) * (throws[0] * throws[1] > 0)
    throw *= (after / before).real > math.cos(math.radians(12))
    at = int(np.argmax(throw))
    if throw[at] < max(_LEAST_THROW * size, 6 * np.median(np.abs(throws)), 0.25 * step):
        return [piece]
    return [*cut_at_faults(piece[: at + beside + 1]), *cut_at_faults(piece[at + beside + across :])]


class _End:
    """The last stretch of a piece, looking out of it."""

    def __init__(self, piece: Array) -> None:
        self.size, self.step = float(piece["size"][-1]), float(piece["step"][-1])
        last = piece[-max(round(_END[0] * self.size / self.step), _END[1]) :]
        inner = last[: len(last) - int(min(1.5 * self.size / self.step, len(last) / 4))]
        self.heading = cmath.exp(1j * cmath.phase(inner["heading"][len(inner) // 2 :].sum()))
        # The very end is pulled aside by the anomaly's fading.
        tip, anchor = complex(last["place"][-1]), complex(inner["place"][-1])
        self.place = anchor + self.heading * ((tip - anchor) / self.heading).real
        self.strength = complex(last["strength"].mean()) + 1e-30
        self.length, self.is_contact = length_of(piece), bool(piece["is_contact"][-1])
        self.reach = max(_LONGEST_GAP[0] * self.size, _LONGEST_GAP[1] * self.step)

    def unlikeness(self, other: _End) -> float:
        """As the two sides of a gap in one dike."""
        size, mean = max(self.size, other.size), self.heading - other.heading
        if self.is_contact != other.is_contact or abs(mean) < 1:
            return math.inf
        gap = (other.place - self.place) * abs(mean) / mean
        longest = min(self.reach, other.reach, (self.length + other.length) / 2)
        if not -min(6 * size, self.length / 2, other.length / 2) < gap.real < longest:
            return math.inf
        ratio = cmath.log(self.strength / -other.strength.conjugate())
        deviations = (
            gap.imag / (0.35 * size + 0.04 * abs(gap.real)),
            cmath.phase(-other.heading / self.heading) / 0.2,
            ratio.imag / 0.5,
            ratio.real / 0.8,
            math.log(self.size / other.size) / 0.4,
        )
        return sum(d * d for d in deviations) + 2 * max(gap.real, 0) / longest


def _run_on(first: Array, second: Array) -> Array:
    """Without the stations of the second that overlap the first."""
    heading = first["heading"][-1] + second["heading"][0]
    ahead = ((second["place"] - first["place"][-1]) / heading * abs(heading)).real
    return np.concatenate([first, second[np.argmax(ahead > 0.3 * second["step"]) :]])


def joined(pieces: list[Array]) -> list[Array]:
    """Ends that agree in place, strike, phase, strength and size are joined, the best first."""
    if not pieces:
        return []
    ends = [_End(own) for piece in pieces for own in (turned_round(piece), piece)]
    places = as_rows(np.array([end.place for end in ends]))
    near = cKDTree(places).query_ball_point(places, [end.reach for end in ends])
    pairs = [(i, j) for i, own in enumerate(near) for j in own if i // 2 < j // 2]
    ranked = sorted((ends[i].unlikeness(ends[j]), i, j) for i, j in pairs)
    links = [(i, j) for cost, i, j in ranked if cost < _MOST_UNLIKENESS]
    return [
        reduce(_run_on, (turned_round(pieces[e // 2]) if e % 2 else pieces[e // 2] for e in chain))
        for chain in chains(len(pieces), links)
    ]


def whole_dikes(pieces: list[Array]) -> list[Array]:
    """The stations of each line that may be drawn."""
    return [part for dike in joined(pieces) for part in cut_at_faults(dike)]
