"""Other explanations of what a sheet explains, each kept only if the data prefer it.

A dike's rival is a contact. Two sheets may be the sides of one wide dike, and a wide dike may be
two thin ones. A weak sheet beside a strong one may be an *echo*, which only mends the strong one's
misfit.
"""

from __future__ import annotations

import math

import numpy as np

from ..monitor import Monitor
from .fit import fit
from .joint import adjust_together
from .sheet import PHASE, STRENGTH, Sheet
from .window import Window

_CONTACT_LEAD = (0.4, 2.5)
"""The log likelihood by which a contact must win at each independent crossing, and more for each
unit of its misfit. Among close neighbours a true dike often loses by a little."""
_SECOND_SHEET = 4.0
"""The same for a second sheet beside the first. It has four more numbers on each profile."""
_SURELY_ONE = 2.5
"""That by which a wide dike must beat two thin ones. On flown swarms, most true ones do."""
_WIDEST = 16.0
"""In depths. Two edges further apart are those of a block."""
_NEAR_SIDES = 4.0
"""In sizes. Sides that are further apart pass for contacts, not for dikes."""
_ECHO_REACH = 2.2
"""In sizes."""
_MOST_MISFIT = 0.2
"""A sheet with more lies in ground too rough to tell one dike from two."""
_UNRESOLVED = 2.2
"""The depth in cells under which two thin dikes can pass for the edges of a wide one."""


def _better(dike: Sheet, contact: Sheet) -> Sheet:
    """Of two that were fitted to the same window."""
    if not (dike.support and (own := contact.support)):
        return dike
    dike.lead = contact.lead = own.cost - dike.support.cost
    needed = _CONTACT_LEAD[0] + _CONTACT_LEAD[1] * np.median(own.misfit)
    return dike if dike.lead > -needed * own.independence.sum() else contact


def identified(sheet: Sheet, window: Window) -> Sheet:
    """Whichever suits its window better: a dike or a contact."""
    if sheet.is_contact:
        dike = sheet.as_other(sheet.x, 1.6 * sheet.depth, sheet.profiles.blur(0.0)[1])
        fit(dike, 4, fresh=True, window=window)
        return _better(dike, sheet)
    contact = sheet.as_other(sheet.x, 0.6 * sheet.depth, None)
    fit(contact, 3, fresh=True, window=window)
    return _better(sheet, contact)


def _cost(around: Sheet) -> float:
    """Of what the painted sheets leave in its window, for each independent crossing."""
    window = Window(around)
    window.weigh(0 * window.field, refilter=False)
    return window.weigh(0 * window.field) / float(window.independence.sum())


def _swap(old: list[Sheet], new: list[Sheet]) -> None:
    for sheet in old:
        sheet.erase()
    for sheet in new:
        sheet.paint()


def split_wide(sheets: list[Sheet], monitor: Monitor) -> list[Sheet]:
    """Painted sheets, with each wide dike that is better told as two thin ones replaced."""
    kept = []
    for wide in sheets:
        profiles, slope = wide.profiles, wide.slopes()
        blur = profiles.blur(float(slope.mean()))[1]
        is_wide = wide.square - blur > wide.depth**2 and wide.depth < _UNRESOLVED * profiles.cell
        if not (is_wide and wide.support and np.median(wide.support.misfit) < _MOST_MISFIT):
            kept.append(wide)
            continue
        before, aside = _cost(wide), 0.9 * math.sqrt(wide.square) * np.hypot(1, slope)
        pair = [wide.as_other(wide.x + way * aside, 1.3 * wide.depth, blur) for way in (-1, 1)]
        wide.erase()
        for thin in pair:
            fit(thin, 0, fresh=True)
            thin.paint()
        adjust_together(pair, monitor)
        for thin in pair:
            thin.erase()
            fit(thin, 2)
            thin.paint()
        if (lead := before - _cost(wide)) > _SECOND_SHEET / 2:
            kept += pair
        else:
            wide.may_be_pair = lead > -_SURELY_ONE
            _swap(pair, [wide])
            kept.append(wide)
    return kept


def apart(one: Sheet, other: Sheet) -> float:
    """The distance within which two thirds of one sheet runs to another, in sizes."""
    first, last = max(one.rows[0], other.rows[0]), min(one.rows[-1], other.rows[-1]) + 1
    count = 2 * len(one.rows) // 3
    if last - first <= count:
        return math.inf
    own, theirs = (slice(first - sheet.rows[0], last - sheet.rows[0]) for sheet in (one, other))
    gaps = np.abs(one.x[own] - other.x[theirs]) / np.hypot(1, other.slopes()[theirs])
    return float(np.sort(gaps)[count]) / max(one.size, other.size)


def _neighbours(sheets: list[Sheet], sizes: float) -> dict[Sheet, list[Sheet]]:
    """For each, the others that may be within so many sizes of it. A map may have thousands."""
    boxes = []
    for sheet in sheets:
        reach = sizes * sheet.size * math.hypot(1, np.abs(sheet.slopes()).max())
        boxes.append((sheet.rows[0], sheet.rows[-1], sheet.x.min() - reach, sheet.x.max() + reach))
    first, last, left, right = np.reshape(boxes, (-1, 4)).T
    found = {}
    for own, sheet in enumerate(sheets):
        meets = (
            (first < last[own]) & (last > first[own]) & (left < right[own]) & (right > left[own])
        )
        found[sheet] = [sheets[index] for index in np.flatnonzero(meets) if index != own]
    return found


def _prominence(sheet: Sheet) -> float:
    """Its strength in a first derivative, summed along it."""
    return float(sheet.values[:, STRENGTH].sum()) / sheet.size ** (1 if sheet.is_contact else 2)


def _could_be_sides(one: Sheet, other: Sheet) -> bool:
    """The two sides of a dike have anomalies that are equal and opposite."""
    if apart(one, other) > _WIDEST:
        return False
    ratio = _prominence(one) / len(one.rows) / (_prominence(other) / len(other.rows) + 1e-30)
    if apart(other, one) > _WIDEST and not 0.6 < ratio < 1.7:  # a side may be in pieces
        return False
    if one.is_contact != other.is_contact or apart(one, other) < _ECHO_REACH:
        return True
    first, second = (
        np.mean(s.values[:, STRENGTH] * np.exp(1j * s.values[:, PHASE])) for s in (one, other)
    )
    if not one.is_contact and one.depth > _UNRESOLVED * one.profiles.cell:
        second = -first * abs(second / first)  # thin dikes that mimic two sides differ in phase
    is_near = one.is_contact or apart(one, other) < _NEAR_SIDES
    return bool(is_near and abs(first + second) < 0.4 * (abs(first) + abs(second)))


def _between(one: Sheet, other: Sheet) -> Sheet:
    """The wide dike that has these sides, as long as the longer; yet to be fitted."""
    short, long = sorted((one, other), key=lambda sheet: len(sheet.rows))
    rows, own, theirs = np.intersect1d(long.rows, short.rows, return_indices=True)
    gap = np.interp(long.rows, rows, short.x[theirs] - long.x[own])
    width = np.mean(np.abs(gap) / np.hypot(1, long.slopes()))
    depth = min(sheet.depth * (1 if sheet.is_contact else 0.7) for sheet in (one, other))
    return long.as_other(long.x + gap / 2, depth, width**2 / 4)


def merge_sides(sheets: list[Sheet], monitor: Monitor) -> list[Sheet]:
    """Painted sheets, with each pair that is better told as one wide dike replaced.

    What lies between the two goes with them: it mended their misfit, or is more of a side.
    """
    kept, neighbours, merged = dict.fromkeys(sheets), _neighbours(sheets, _WIDEST), list[Sheet]()
    for one in reversed(sheets):
        monitor.check()
        if one not in kept:
            continue
        near = [sheet for sheet in (*neighbours[one], *merged) if sheet in kept]
        alike = (sheet for sheet in near if 0.5 < sheet.size / one.size < 2)
        other = min(alike, key=lambda sheet: apart(one, sheet), default=None)
        if other is None or not _could_be_sides(one, other):
            continue
        wide = _between(one, other)
        reach = math.sqrt(wide.square) + wide.depth / 2
        inside = [s for s in near if apart(s, wide) * max(s.size, wide.size) < reach]
        old = [one, other, *(sheet for sheet in inside if sheet not in (one, other))]
        around = wide.part(slice(None))
        before = _cost(around)
        _swap(old, [])
        fit(wide, 6, fresh=True)
        wide.paint()
        allowance = _SECOND_SHEET / 2 * (wide.depth > _UNRESOLVED * wide.profiles.cell)
        if _cost(around) - before < allowance:
            kept = dict.fromkeys([*(sheet for sheet in kept if sheet not in old), wide])
            merged.append(wide)
        else:
            _swap([wide], old)
    return list(kept)


def without_echoes(sheets: list[Sheet], monitor: Monitor) -> list[Sheet]:
    """Painted sheets, less the echoes."""
    left = {sheet: sheet for sheet in sorted(sheets, key=_prominence)}  # each as it is now
    neighbours, kept = _neighbours(sheets, _ECHO_REACH), []
    for sheet in list(left):
        monitor.check()
        weak = left.pop(sheet)
        near = (other for other in neighbours[sheet] if other in left)
        nearest = min(near, key=lambda other: apart(weak, left[other]), default=None)
        if nearest is None or apart(weak, strong := left[nearest]) > _ECHO_REACH:
            kept.append(weak)
            continue
        shared = np.flatnonzero(np.isin(strong.rows, weak.rows))
        around, alone = strong.part(slice(shared[0], shared[-1] + 1)), strong.part(slice(None))
        before = _cost(around)
        _swap([weak, strong], [])
        fit(alone, 5)
        alone.paint()
        if _cost(around) - before < _SECOND_SHEET:
            left[nearest] = alone
        else:
            _swap([alone], [weak, strong])
            kept.append(weak)
    return kept
