"""Whole maps that were flown and gridded: swarms, and the geology that is mistaken for them."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft, ndimage

from magdike.core.survey import Grid, Readings
from magdike.core.synthetic import Body
from magdike.core.synthetic_flight import CountryRock, fly
from support import flown

_OLD_SURVEY = (2000.0, 305.0, 330.0)
"""Line spacing, height and cell of a national survey of the 1960s."""


@dataclass(frozen=True)
class Map:
    grid: Grid
    dikes: tuple
    readings: Readings = None
    """In the grid's frame."""


def map_of(survey, gridder="curvature", *, with_readings=False):
    readings = survey.readings
    east, north = (axis[0, 0] for axis in survey.layout.nodes())
    placed = replace(readings, easting=readings.easting - east, northing=readings.northing - north)
    return Map(survey.grid(gridder), survey.dikes, placed if with_readings else None)


class Volcanics:
    """Mottled lava flows with long edges, a ring-shaped intrusion and plugs, on country rock.

    In a `rift`, parallel faults throw another flow up and down, so its edges run as a swarm does.
    """

    def __init__(self, rng, height, side, field, *, rift=False):
        self._step, self._margin = height / 2, 0.1 * side
        count = fft.next_fast_len(math.ceil(1.2 * side / self._step), real=True)
        axis = np.arange(count) * self._step - self._margin
        place = axis + 1j * axis[:, None]
        wave = 2 * np.pi * (fft.rfftfreq(count) + 1j * fft.fftfreq(count)[:, None]) / self._step
        k, (dip, azimuth) = np.maximum(np.abs(wave), 1e-9), np.radians(field)

        def blobs(size):
            white = fft.rfft2(rng.normal(size=place.shape))
            values = fft.irfft2(white * np.exp(-((k * size) ** 2) / 2), place.shape)
            return values / values.std()

        def somewhere():
            return side * complex(*rng.uniform(0.2, 0.8, 2))

        ragged = height * (0.5 * blobs(3 * height) + 2 * blobs(12 * height))
        beyond_fault = ((place - somewhere()) * np.exp(2j * np.pi * rng.random())).real > ragged
        flows = (beyond_fault ^ (blobs(side / 8) > 0.9)) * (
            1 + rng.uniform(0.2, 0.8) * blobs(height)
        )
        ring = np.abs(place - somewhere()) + ragged / 2 - height * rng.uniform(8, 16)
        deep = 0.5 * (np.abs(ring) < 1.2 * height) + (blobs(2 * height) > 2.8)
        slab = 2 * (1 - np.exp(-k * height * rng.uniform(0.2, 1.5)))
        spectrum = slab * fft.rfft2(flows) + (1 - np.exp(-20 * k * height)) * fft.rfft2(deep)
        if rift:
            across = (place * np.exp(2j * np.pi * rng.random())).real + 1.5 * ragged
            faults = np.cumsum(height * rng.uniform(5, 25, 200)) - 2 * side
            storey = rng.integers(4, size=len(faults) + 1)[np.searchsorted(faults, across)]
            lava = (1 + rng.uniform(0.1, 0.5) * blobs(2 * height)) * (blobs(side / 6) > -0.5)
            sheet, throw = 2 * (1 - np.exp(-k * height * rng.uniform(0.5, 5))), rng.uniform(0.3, 2)
            for own in range(4):
                spectrum += (
                    sheet * fft.rfft2(lava * (storey == own)) * np.exp(-k * height * own * throw)
                )
        tilt = np.sin(dip) + 1j * np.cos(dip) * (wave * np.exp(1j * azimuth)).imag / k
        spectrum *= 300 * tilt**2 * np.exp(-k * height * rng.uniform(1, 1.6))
        self._field = ndimage.spline_filter(fft.irfft2(spectrum, place.shape), mode="mirror")
        self._rock = CountryRock(15.0, height, side, int(rng.integers(1000)))

    def __call__(self, easting, northing, above=0.0):
        at = (np.array(np.broadcast_arrays(northing, easting)) + self._margin) / self._step
        own = ndimage.map_coordinates(self._field, at, mode="mirror", prefilter=False)
        return own + self._rock(easting, northing, above)


def _uneven(dike, rng):
    """As real dikes are: shorter, and swelling and pinching from one stretch to the next."""
    line = np.array(dike.trace) @ [1, 1j]
    first = rng.uniform(0.1, 0.55)
    at = np.linspace(first, first + rng.uniform(0.1, 0.4), 9) * (len(line) - 1)
    line = np.interp(at, np.arange(len(line)), line)
    line = line + 0.4 * dike.depth * (rng.normal(size=(9, 2)) @ [1, 1j])
    whole = replace(dike, trace=tuple((z.real, z.imag) for z in line))
    strengths = dike.magnetization * np.exp(rng.normal(-0.5, 0.5) + rng.normal(0, 0.4, 8))
    parts = [
        replace(whole, trace=whole.trace[i : i + 2], magnetization=own)
        for i, own in enumerate(strengths)
    ]
    return whole, parts


def _winding(dike, rng, side):
    """One that keeps to no swarm: of any strike, sinuous, and very uneven in strength and depth."""
    count = int(rng.uniform(0.2, 0.8) * side / (5 * dike.depth))

    def walk(smoothness):
        noise = ndimage.gaussian_filter1d(rng.normal(size=count), smoothness)
        return noise * np.sqrt(3.5 * smoothness)

    angle = rng.uniform(0, np.pi) + rng.uniform(0.05, 0.3) * walk(1.2) + 0.15 * walk(6)
    line = np.r_[0, np.cumsum(5 * dike.depth * np.exp(1j * angle))]
    line += side * complex(*rng.uniform(0.15, 0.85, 2)) - line.mean()
    whole = replace(dike, trace=tuple((z.real, z.imag) for z in line))
    strengths = dike.magnetization * np.exp(rng.uniform(0.3, 0.8) * walk(1.5))
    parts = [
        replace(whole, trace=whole.trace[i : i + 2], magnetization=own, depth=depth)
        for i, (own, depth) in enumerate(zip(strengths, dike.depth * np.exp(0.12 * walk(2))))
    ]
    return whole, parts


def _misplaced(readings, plan, rng):
    """Before satellites, each line's readings were plotted a little ahead or behind."""
    names, line = np.unique(readings.line, return_inverse=True)
    slip = rng.normal(0, 0.3 * plan.height, len(names))[line]
    east, north = np.sin(np.radians(plan.direction)), np.cos(np.radians(plan.direction))
    return replace(
        readings, easting=readings.easting + slip * east, northing=readings.northing + slip * north
    )


def _map(seed, *, with_readings=False, volcanics=False, barren=False, uneven=False, **swarm):
    rng = np.random.default_rng([seed, volcanics, barren, uneven])
    spec, turn = swarm.pop("spec", list(flown.SPECS)[seed % 3]), swarm.pop("turn", None)
    winding, rift = swarm.pop("winding", 0), swarm.pop("rift", False)
    gridder = swarm.pop("gridders", ("curvature", "spline", "tension", "akima"))[seed % 4]
    direction = 0.0 if gridder in ("spline", "akima") else rng.choice([90.0, 0.0, 25.0])
    options = {"lines": 32, "direction": direction, "tie_spacing": None, **swarm}
    if turn:
        options["strike"] = direction + rng.uniform(*turn)
    survey = flown.swarm(seed, spec, **options)
    if volcanics or barren or uneven:
        dikes, bodies = (), ()
        if not barren:
            made = [_winding(dike, rng, survey.side) for dike in survey.dikes[:winding]]
            dikes, parts = zip(*made or [_uneven(dike, rng) for dike in survey.dikes])
            bodies = [part for own in parts for part in own]
        side, plan = survey.side, survey.plan
        rock = (
            Volcanics(rng, plan.height, side, survey.field, rift=rift) if volcanics else survey.rock
        )
        readings = fly(bodies, (side, side), plan, survey.field, rock=rock, seed=seed)
        if spec == _OLD_SURVEY:
            readings = _misplaced(readings, plan, rng)
        survey = replace(survey, dikes=dikes, readings=readings, rock=rock)
    return map_of(survey, gridder, with_readings=with_readings)


def _crowd(rng, height, side):
    """Dikes of one strike and mostly one polarity, side by side and end to end. Most are faint."""
    strike, dikes, parts = rng.uniform(0.5, 1.1) * rng.choice([-1, 1]), [], []
    for lane in np.cumsum(height * rng.uniform(2.5, 7, 200)) - 0.45 * side:
        along = -side * rng.uniform(0.3, 0.6)
        while along < 0.4 * side and lane < 0.45 * side:
            depth, count = height * (1 + 0.6 * rng.random() ** 2), rng.integers(3, 12)
            steps = 7 * height * np.exp(1j * rng.normal(rng.normal(0, 0.04), 0.09, count))
            line = np.r_[0, np.cumsum(steps)] + along + 1j * lane
            along = line[-1].real + height * rng.uniform(8, 50)
            line = line * np.exp(1j * strike) + side * (0.5 + 0.5j)
            peak = rng.lognormal(4, 0.8) * rng.choice([-1, 1], p=[0.85, 0.15])
            whole = straight((0, 0), (1, 1), depth=depth, width=depth / 4, peak=peak)
            dikes.append(replace(whole, trace=tuple((z.real, z.imag) for z in line)))
            for index, swell in enumerate(rng.lognormal(0, 0.45, count)):
                stretch, strength = dikes[-1].trace[index : index + 2], whole.magnetization * swell
                parts.append(replace(whole, trace=stretch, magnetization=strength))
    return tuple(dikes), parts


def _crowded(seed, spec, lines):
    """As the swarms of Pilanesberg and Lewis are, in ground that is rough in patches."""
    rng, (_, height, _) = np.random.default_rng([seed, lines]), spec
    field = rng.choice([-1, 1]) * rng.uniform(40, 75), rng.uniform(-20, 20)
    plan = {"direction": 90.0 * (seed % 2), "step": height / 2.5, "tie_spacing": None}
    empty = flown.flown((), spec, lines=lines, field=field, **plan)
    side, (dikes, parts) = empty.side, _crowd(rng, height, empty.side)
    lava = Volcanics(rng, height, side, field)

    def rock(*places):
        return 0.4 * lava(*places)

    readings = fly(parts, (side, side), empty.plan, field, rock=rock, seed=seed)
    survey = replace(empty, dikes=dikes, readings=_misplaced(readings, empty.plan, rng))
    return map_of(survey, ("curvature", "tension", "spline")[seed % 3])


def _family(**options):
    return lambda seed: _map(seed, **options)


FAMILIES = {
    "flown": _family(),
    "flown, readings": _family(with_readings=True),
    "resampled": _family(gridders=("warped", "hanning", "kriging", "nearest"), turn=(40, 70)),
    "dense": _family(gaps=(3.0, 6.0)),
    "dense, readings": _family(gaps=(3.0, 6.0), with_readings=True),
    "rough": _family(rock=150.0),
    "uneven": _family(uneven=True, rock=100.0, gaps=(3.0, 10.0)),
    "old survey": _family(uneven=True, rock=100.0, gaps=(2.5, 8.0), spec=_OLD_SURVEY),
    "along the lines": _family(uneven=True, rock=30.0, turn=(8, 40)),
    "winding": _family(uneven=True, rock=60.0, winding=7),
    "coarse cells": _family(uneven=True, rock=60.0, winding=9, spec=(190.0, 90.0, 125.0), lines=70),
    "coarse, dense": _family(
        uneven=True, rock=100.0, gaps=(2.0, 6.0), spec=(190.0, 90.0, 125.0), lines=70
    ),
    "crowded": lambda seed: _crowded(seed, (260.0, 90.0, 125.0), 50),
    "crowded, old survey": lambda seed: _crowded(seed, (2000.0, 400.0, 330.0), 26),
    "winding, volcanic": _family(volcanics=True, winding=6),
    "volcanic": _family(volcanics=True),
    "barren volcanic": _family(volcanics=True, barren=True, level_error=3.0),
    "barren rift": _family(volcanics=True, barren=True, rift=True, lines=64),
    "barren": _family(barren=True, rock=100.0, level_error=3.0),
}
"""Each makes a `Map` from a seed, which also picks the flying and the gridder."""


def straight(start, end, *, depth=80.0, width=30.0, peak=200.0):
    """A dike whose anomaly would peak at about `peak` nT at the pole."""
    return Body((start, end), width, depth, peak / (400 * math.atan(width / 2 / depth)))
