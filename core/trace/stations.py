"""Sheets on the map, as tables with a row for each crossing of a profile.

Such a row is a *station*, and a table of them in order along a dike is a *piece*. A piece knows
nothing more of the profiles, so those of different sets and tiles can be cut and joined alike.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..survey import Grid
from .curve import distances
from .profiles import BETWEEN_LINES, SMOOTHED
from .reading import has_data
from .sheet import LOG_DEPTH, PHASE, STRENGTH, Sheet

SECTION = np.linspace(-4, 4, 17)
"""Where a station keeps the field across the dike, in sizes to the right."""
_MODEL_SQUARE = 0.03
"""A top that is not flat mimics this much half-width squared, in depths squared."""
_UNFADED = 0.8
"""Of a dike's strength. At a true end it has a half."""
_OBLIQUE = 0.12
"""The relative error in depth for each unit of slope beyond 45 degrees. A profile then runs along
the dike, whose swelling and pinching pass for a shallower top."""
_INFLATION = 1.5
"""Of formal errors, since noise is less independent than its model."""

STATION = np.dtype(
    [
        ("place", complex),
        ("heading", complex),  # a unit vector along the dike
        ("strength", complex),  # moment × (sin Q + i cos Q), for a profile heading to the right
        ("step", "f4"),  # the length of dike that it stands for
        ("tips", "f4", 2),  # how far the line runs on behind and ahead, if it ends here
        ("size", "f4"),
        ("depth", "f4"),
        ("depth_weight", "f4"),  # the precision of the log depth
        ("depth_sd", "f4"),  # relative; the part that is the same all along
        ("square", "f4"),  # half-width squared, less the usual blur
        ("square_weight", "f4"),
        ("square_sd", "f4"),  # the part that is the same all along
        ("less_blur", "f4"),  # by how much the blur may be under the usual
        ("more_blur", "f4"),
        ("height", "f4"),  # of the sensor above the ground; NaN if unknown
        ("independence", "f4"),
        ("gain", "f4"),  # this and the next five are those of `Support`
        ("clarity", "f4"),
        ("share", "f4"),
        ("roughness", "f4"),
        ("misfit", "f4"),
        ("odds", "f4"),
        ("haze", "f4"),  # as in `Ridges`
        ("lead", "f4"),  # its part of the sheet's lead of a dike over a contact
        ("is_contact", bool),
        ("may_be_pair", bool),
        ("is_smoothed", bool),
        ("is_between", bool),  # it lies between flight lines, on the gridder's guess
        ("field", "f4", len(SECTION)),
        ("model", "f4", len(SECTION)),
    ]
)


def piece_of(sheet: Sheet) -> Array:
    """The stations of a fitted sheet that is painted."""
    profiles, support, slope = sheet.profiles, sheet.support, sheet.slopes()
    if support is None:
        return np.zeros(0, STATION)
    piece, secant = np.zeros(len(slope), STATION), np.hypot(1, slope)
    least, usual, most = profiles.blur(float(slope.mean()))
    share, cells = profiles.fidelity.depth_error
    oblique = _OBLIQUE * max(float(np.abs(slope).mean()) - 1, 0)
    errors = [support.depth_sd, share, cells * profiles.cell / sheet.depth, oblique]
    columns = profiles.column(sheet.x[:, None] + sheet.size * secant[:, None] * SECTION)
    crossing = sheet.rows, profiles.column(sheet.x)
    places = profiles.place(sheet.rows, sheet.x)
    # A contact gets that of the dike whose gradient is as steep.
    moment = sheet.values[:, STRENGTH] * (sheet.size if sheet.is_contact else 1)
    values = {
        "place": places,
        "haze": profiles.ridges.haze(places, sheet.size),
        "heading": profiles.strike(slope),
        "strength": moment * np.exp(1j * sheet.values[:, PHASE]),
        "step": profiles.spacing * secant,
        "tips": (profiles.spacing * secant / 2)[:, None],
        "size": sheet.size,
        "depth": np.exp(sheet.values[:, LOG_DEPTH]),
        "depth_weight": support.depth_weight / _INFLATION**2,
        "depth_sd": np.linalg.norm(errors),
        "square": support.square - usual,
        "square_weight": (_INFLATION * support.square_sd) ** -2 / len(slope),
        "square_sd": _MODEL_SQUARE * sheet.depth**2,
        "less_blur": usual - least,
        "more_blur": most - usual,
        "height": np.nan if profiles.height is None else profiles.height[crossing].mean(),
        "lead": sheet.lead / len(slope),
        "is_contact": sheet.is_contact,
        "may_be_pair": sheet.may_be_pair,
        "is_smoothed": profiles.fidelity == SMOOTHED,
        "is_between": profiles.fidelity == BETWEEN_LINES,
        "field": profiles.values[sheet.rows[:, None], columns] + profiles.level,
        "model": profiles.model[sheet.rows[:, None], columns],
    }
    for name in ("independence", "gain", "clarity", "share", "roughness", "misfit", "odds"):
        values[name] = getattr(support, name)
    for name, value in values.items():
        piece[name] = value
    return piece


def on_survey(piece: Array, grid: Grid) -> Array:
    """Less its ends beyond the data, where only a flank of the anomaly was seen."""
    inside = np.flatnonzero(has_data(grid, piece["place"]))
    return piece[inside[0] : inside[-1] + 1] if inside.size else piece[:0]


def with_tips(piece: Array, grid: Grid) -> Array:
    """An end that is too near the survey's border to show whether the dike stops is drawn to it."""
    half = max(grid.row_step, grid.column_step) / 2
    for side, station in enumerate((piece[0], piece[-1])):
        ahead = np.arange(0, 1.6 * station["step"] + station["size"] + 4 * half, half)
        covered = has_data(grid, station["place"] + (2 * side - 1) * station["heading"] * ahead)
        if not covered.all() and station["share"] > _UNFADED:
            piece["tips"][-side, side] = ahead[max(int(np.argmin(covered)) - 1, 0)]
    return piece


def turned_round(piece: Array) -> Array:
    """The same dike from its other end."""
    piece = piece[::-1].copy()
    piece["heading"], piece["strength"] = -piece["heading"], -piece["strength"].conj()
    piece["roughness"], piece["tips"] = -piece["roughness"], piece["tips"][:, ::-1].copy()
    piece["field"], piece["model"] = piece["field"][:, ::-1].copy(), piece["model"][:, ::-1].copy()
    return piece


def length_of(piece: Array) -> float:
    """With half a step at each end."""
    return float(distances(piece["place"])[-1] + piece["step"][[0, -1]].mean())


def evidence_of(piece: Array) -> float:
    """The log likelihood ratio of a dike against none."""
    return float(piece["gain"].sum())


def height_of(piece: Array) -> float:
    """About that of its anomaly, in nT."""
    return float(np.median(np.abs(piece["strength"]) / piece["size"]))
