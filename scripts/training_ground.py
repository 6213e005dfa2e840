"""Random geology for `train_network.py`: swarms of dikes, and all that is mistaken for them.

Lengths are in the network's pixels. The map wraps round, so that its field comes from FFTs. It
shares no code with the maps of the tests and benchmarks, which therefore judge the network fairly.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage

SIDE, FINE = 192, 3
"""Pixels to a side, and nodes of the model to a pixel."""
_NODES = SIDE * FINE
_PLACE = (np.arange(_NODES) + 1j * np.arange(_NODES)[:, None]).astype(np.complex64) / FINE


def _waves(count):
    cycles = fft.rfftfreq(count) + 1j * fft.fftfreq(count)[:, None]
    return (2 * np.pi * count / SIDE * cycles).astype(np.complex64)


_K = np.maximum(np.abs(_waves(_NODES)), 1e-6)
_WAY = _waves(_NODES) / _K


class Dice(np.random.Generator):
    """With the kinds of chance that geology needs."""

    def scale(self, least, most):
        """Even in the logarithm."""
        return math.exp(self.uniform(math.log(least), math.log(most)))

    def walk(self, count, smoothness):
        """Smooth noise along a line, of unit variance."""
        noise = ndimage.gaussian_filter1d(self.normal(size=count + 60), smoothness, mode="wrap")
        return noise[:count] * math.sqrt(3.5 * smoothness)

    def blobs(self, size, stretch=1.0):
        """The same on the model's nodes."""
        count = _NODES if size < 2.5 else SIDE
        wave = _waves(count) * np.complex64(np.exp(1j * self.uniform(0, np.pi)))
        taper = np.exp(-((wave.real * stretch) ** 2 + wave.imag**2) * np.float32(size**2 / 2))
        values = fft.irfft2(fft.rfft2(self.standard_normal((count, count), "f4")) * taper)
        if count == SIDE:
            values = ndimage.uniform_filter(values.repeat(FINE, 0).repeat(FINE, 1), FINE)
        return values / values.std()


@dataclass(frozen=True)
class Dike:
    """Points along it, as column + i row, and the unit vector along it at each."""

    places: np.ndarray
    headings: np.ndarray
    size: float


def _tilt(direction):
    dip, azimuth = direction
    level = math.sin(azimuth) * _WAY.real + math.cos(azimuth) * _WAY.imag
    return math.sin(dip) + 1j * math.cos(dip) * level


def _layer(magnetization, top, thickness, direction):
    """The spectrum of its field, but for the main field's tilt."""
    depths = np.exp(-_K * float(top)) - np.exp(-_K * float(top + thickness))
    return fft.rfft2(magnetization.astype("f4")) * depths * _tilt(direction)


def _country_rock(dice, height, field):
    """In patches of rough and quiet ground, at times banded."""
    patches = dice.uniform(0, 1.1) * np.tanh(dice.blobs(dice.scale(3, 25)) * dice.scale(0.5, 5))
    patches = np.exp(patches + dice.uniform(0, 0.7) * dice.blobs(dice.scale(2.5, 8)))
    roughness, spectrum = dice.scale(0.002, 0.16) / max(height, 1), 0
    for size, share in ((dice.scale(0.3, 1), 1), (dice.scale(1.5, 6), dice.scale(0.3, 2))):
        rock = dice.blobs(size * height, dice.scale(1, 2.8) if dice.random() < 0.4 else 1.0)
        if dice.random() < 0.4:
            rock = np.sinh(rock * dice.uniform(0.5, 1.4))
        own = _layer(rock * patches, height * dice.scale(1, 1.8), height * dice.scale(1, 30), field)
        slope = math.sqrt(2) * np.linalg.norm(own * np.minimum(_K, 1)) / _NODES**2
        spectrum = spectrum + own * float(roughness * share / slope)
    return spectrum


def _ragged(dice, height):
    """How far edges stray from a straight line."""
    near = dice.uniform(0, 0.7) * dice.blobs(max(3 * height, 2.5))
    return height * (near + dice.uniform(0, 3) * dice.blobs(12 * height))


def _outline(dice, height, ragged):
    """Of a faulted block, a ring, lava flows or plugs."""
    turn = np.complex64(np.exp(2j * np.pi * dice.random()))
    local, kind = (_PLACE - complex(*dice.uniform(40, SIDE - 40, 2))) * turn, dice.random()
    if kind < 0.4:
        half = dice.uniform(8 + 5 * height, 60), dice.uniform(25, 70)
        return (np.abs(local.real) + ragged < half[0]) & (np.abs(local.imag) + ragged < half[1])
    if kind < 0.65:
        radius = np.hypot(local.real, local.imag * dice.uniform(0.6, 1)) + ragged / 2
        off_ring = radius - max(height, 0.8) * dice.uniform(5, 18)
        return np.abs(off_ring) < height * dice.uniform(0.5, 2)
    if kind < 0.85:
        return dice.blobs(dice.scale(6, 25)) + ragged / 20 > dice.uniform(0, 1.2)
    return dice.blobs(2 * height) > dice.uniform(2.3, 3)


def _bodies(dice, height, field):
    """A few at one depth, even or mottled."""
    ragged = _ragged(dice, height)
    rock = sum(
        _outline(dice, height, ragged) * np.float32(dice.choice([-1, 1]) * dice.scale(0.4, 1))
        for _ in range(dice.integers(1, 5))
    )
    if dice.random() < 0.65:
        rock *= 1 + dice.uniform(0.1, 0.9) * dice.blobs(height * dice.scale(0.6, 2))
    top, thickness = height * dice.scale(1, 3), height * dice.scale(0.3, 40)
    return _layer(rock, top, thickness, field) * dice.scale(0.3, 8)


def _rift(dice, height, field):
    """A flow or a basement that parallel faults have thrown up and down. They mimic a swarm."""
    across = (_PLACE * np.complex64(np.exp(2j * np.pi * dice.random()))).real
    across += 1.5 * _ragged(dice, height) + 1.5 * SIDE
    gaps = max(height, 0.7) * dice.scale(7, 30) * dice.lognormal(0, 0.5, 200)
    storey = dice.integers(3, size=201)[np.searchsorted(np.cumsum(gaps), across)]
    rock = 1 + dice.uniform(0.05, 0.7) * dice.blobs(height * dice.scale(0.7, 3))
    rock *= dice.blobs(dice.scale(12, 35)) > dice.uniform(-1.2, 0.3)
    top, throw = height * dice.scale(1, 3), height * dice.scale(0.3, 3)
    thickness, strength = height * dice.scale(0.4, 20), dice.scale(0.5, 8)
    return strength * sum(
        _layer(rock * (storey == own), top + own * throw, thickness, field) for own in range(3)
    )


def _on_nodes(places, weights):
    """Points, shared among the four nodes round each."""
    total, at = np.zeros(_NODES**2), places * FINE
    for corner in (0, 1, 1j, 1 + 1j):
        node = np.floor(at.real) + 1j * np.floor(at.imag) + corner
        share = (1 - np.abs((at - node).real)) * (1 - np.abs((at - node).imag))
        index = (node.imag % _NODES * _NODES + node.real % _NODES).astype(int)
        total += np.bincount(index, weights * share, _NODES**2)
    return total.reshape(_NODES, _NODES)


def _pixels(places):
    return np.rint(places.imag).astype(int) % SIDE, np.rint(places.real).astype(int) % SIDE


class _Swarm:
    """Dikes that share a strike, a depth and a habit; or a few strays, of any strike."""

    def __init__(self, dice, height, spacing, rarity):
        self._dice, self._is_stray = dice, dice.random() < 0.3
        top = min(height * dice.scale(1, 1.6 if dice.random() < 0.75 else 4), 3.2)
        self.depths = top * np.exp(dice.uniform(0, 0.7) * np.linspace(0, 1, 4))
        self._length = max(top, 0.8, spacing / 3) * dice.scale(16, 130)
        self._breadth = dice.uniform(0.25, 1) * SIDE
        gap = max(top, 0.7) * dice.scale(2.2, 14) * rarity
        count = min(self._breadth / gap * max(SIDE / self._length, 1), 350)
        self.count = dice.integers(1, 7) if self._is_stray else int(count) + 1
        self._middle, self._strike = complex(*dice.uniform(0, SIDE, 2)), dice.uniform(0, np.pi)
        self._scatter, self._bend = dice.scale(0.015, 0.15), dice.normal(0, 0.002)
        self._winding = dice.scale(0.015, 0.32 if self._is_stray else 0.2)
        self._strength, self._spread = dice.scale(0.3, 2.5), dice.uniform(0.3, 1.1)
        self._uneven, self._reversed = dice.uniform(0.05, 0.75), dice.choice([0, 0.1, 0.35])
        self._wide = dice.choice([0, 0, 0.5])
        self._taken = np.zeros((SIDE, SIDE), bool)

    def _course(self, depth):
        """Four points to a pixel, and the heading at each. Some are cut by a fault."""
        dice = self._dice
        count = int(np.clip(self._length * dice.lognormal(0, 0.6), 4, 1.1 * SIDE))
        along, steps = dice.uniform(-0.5, 0.5) * SIDE, np.arange(count)
        angle = (
            dice.uniform(0, np.pi) if self._is_stray else dice.normal(self._strike, self._scatter)
        )
        winding = dice.walk(count, max(dice.scale(1.5, 5) * depth, 1.2)) + 0.7 * dice.walk(
            count, 20
        )
        angle = angle + self._bend * (steps - count / 2 + along) + self._winding * winding
        across = dice.uniform(-0.5, 0.5) * self._breadth + self._bend * along**2 / 2
        places = np.cumsum(np.exp(1j * angle))
        places += self._middle + np.exp(1j * self._strike) * (along + 1j * across) - places.mean()
        at = np.arange(0, count - 1, 0.25)
        places, headings = np.interp(at, steps, places), np.exp(1j * np.interp(at, steps, angle))
        if dice.random() < 0.15:
            places[dice.integers(len(at)) :] += 1j * headings[0] * dice.normal(0, 2.5 * depth)
        return places, headings

    def dike(self, depth):
        """One more, with its points and their moments; None if it would run along another."""
        dice, (places, headings) = self._dice, self._course(depth)
        if self._taken[_pixels(places)].mean() > 0.3:
            return None
        width = depth * dice.scale(0.5, 3) * (dice.random() < self._wide)
        aside = 1j * headings[:, None] * np.linspace(-1, 1, 9) * (0.8 * depth + width / 2)
        self._taken[_pixels(places[:, None] + aside)] = True
        swell = dice.walk(len(places) // 4 + 1, max(depth * dice.scale(1.5, 10), 1))
        swell = np.interp(np.arange(len(places)) / 4, np.arange(len(swell)), self._uneven * swell)
        peak = self._strength * dice.lognormal(0, self._spread) * np.exp(swell)
        peak *= -1 if dice.random() < self._reversed else 1
        strands = int(3 * width) + 1
        aside = 1j * headings[:, None] * width * ((np.arange(strands) + 0.5) / strands - 0.5)
        moments = (peak * depth * np.pi * FINE**2 / 4 / strands).repeat(strands)
        dike = Dike(places[::2], headings[::2], math.hypot(depth, width / 2))
        return dike, (places[:, None] + aside).ravel(), moments


def ground(dice, height, spacing):
    """The field on the nodes, where a usual dike's peaks at one; and the dikes worth a line."""
    field = dice.choice([-1, 1]) * math.radians(dice.uniform(20, 90)), dice.uniform(0, 2 * np.pi)
    spectrum, dikes = _country_rock(dice, height, field), []
    for _ in range(dice.choice([0, 0, 1, 1, 1, 2])):
        spectrum += (_rift if dice.random() < 0.35 else _bodies)(dice, height, field)
    for number in range(dice.choice([0, 0, 1, 1, 1, 1, 2, 2, 2, 3])):
        swarm = _Swarm(dice, height, spacing, rarity=1 + number)
        remanent = dice.uniform(-1.5, 1.5), dice.uniform(0, 2 * np.pi)
        direction = remanent if dice.random() < 0.4 else field
        for depth, count in zip(swarm.depths, dice.multinomial(swarm.count, [0.25] * 4)):
            if made := [own for _ in range(count) if (own := swarm.dike(depth))]:
                own, places, moments = zip(*made)
                rock = _on_nodes(np.concatenate(places), np.concatenate(moments))
                turned = direction + dice.normal(0, 0.2, 2)
                spectrum += _layer(rock, depth, depth * dice.scale(4, 60), turned)
                dikes += [dike for dike in own if len(dike.places) / 2 > max(8 * depth, 7)]
    return fft.irfft2(spectrum * _tilt(field)), dikes
