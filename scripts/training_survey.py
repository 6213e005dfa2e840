"""Fly the ground of `training_ground.py`, with a survey's faults, and say what is to be learnt."""

import numpy as np
from headless import load_checkout
from scipy import fft, ndimage
from training_ground import FINE, SIDE, Dice, ground

load_checkout()
from magdike.core.trace.image import WIDEST_SPACING, between_lines  # noqa: E402
from magdike.core.trace.network import channels  # noqa: E402

ANSWERS = 4
"""How near a centre line is, from 0 to 1; the cosine and sine of twice its angle; its log size."""
_AROUND = (np.arange(-2, 3) + 1j * np.arange(-2, 3)[:, None]).ravel()


def _answers(dikes):
    image = np.zeros((SIDE * SIDE, ANSWERS))
    if dikes:
        places = np.concatenate([dike.places for dike in dikes])[:, None]
        doubled = np.concatenate([dike.headings for dike in dikes])[:, None] ** 2
        size = np.concatenate([np.full(len(dike.places), dike.size) for dike in dikes])[:, None]
        pixels = np.round(places) + _AROUND
        near = np.exp(-0.5 * (np.abs(pixels - places) / np.maximum(0.3 * size, 0.7)) ** 2)
        table = np.stack(np.broadcast_arrays(near, doubled.real, doubled.imag, np.log(size)), -1)
        index = (pixels.imag % SIDE * SIDE + pixels.real % SIDE).astype(int).ravel()
        order = np.argsort(near.ravel())  # the nearest is written last
        image[index[order]] = table.reshape(-1, ANSWERS)[order]
    return image.reshape(SIDE, SIDE, ANSWERS)


def _transposed(answers):
    return answers.swapaxes(0, 1) * [1, -1, 1, 1]


def _drift(dice, shape, smoothness):
    noise = ndimage.gaussian_filter1d(dice.normal(size=shape), smoothness, mode="wrap")
    return noise * np.sqrt(3.5 * smoothness)


def _flown(dice, field, count, height):
    """The readings of lines along the rows, and where each truly ran."""
    shape, spacing, is_flown = (count, SIDE), SIDE / count, count < SIDE
    wander = is_flown * dice.uniform(0, 0.12) * _drift(dice, shape, 15)
    across = (np.arange(count)[:, None] + wander) * spacing
    lag = dice.normal(0, dice.uniform(0, 0.3), count)
    lag += dice.uniform(0, 0.25) * (-1) ** np.arange(count)
    along = np.arange(SIDE) + is_flown * (dice.random() < 0.6) * min(height, 1.2) * lag[:, None]
    field = ndimage.uniform_filter1d(field, dice.choice([1, FINE, FINE]), mode="wrap")
    lines = ndimage.map_coordinates(field, [across * FINE, along * FINE], order=1, mode="grid-wrap")
    lines += dice.normal(0, dice.scale(0.0005, 0.012), shape)
    if dice.random() < 0.5:  # levelling errors
        errors = dice.standard_t(3, (count, 1)) + 0.6 * _drift(dice, shape, 20)
        lines += dice.scale(0.002, 0.08) * errors
    if dice.random() < 0.25:  # tie lines
        for column in range(dice.integers(SIDE), SIDE, dice.integers(25, 150)):
            lines[:, column] += dice.scale(0.02, 0.4) * (dice.normal() + dice.walk(count, 4))
    return lines, across


def _gridded(dice, lines):
    """By minimum curvature, with or without tension, or by splines across the lines."""
    count, orders = len(lines), np.arange(-SIDE * FINE // 2, SIDE * FINE // 2)
    along = fft.rfftfreq(SIDE) * dice.choice([0, 1, 1])
    square = (2 * np.pi) ** 2 * ((orders[:, None] / SIDE) ** 2 + along**2) + 1e-6
    power = 1 / (square * (square + dice.choice([0, 0, 0.3, 3])))
    aliased = np.zeros((count, len(along)))
    np.add.at(aliased, orders % count, power)
    spectrum = (fft.rfft2(lines) / aliased)[orders % count] * power
    return fft.irfft2(fft.ifftshift(spectrum, 0))[::FINE]


def examples(seed):
    """Two surveys of one ground, at right angles: the network's channels, and then its answers."""
    dice = Dice(np.random.PCG64(seed))
    has_lines = dice.random() < 0.5
    hidden = dice.choice([1, dice.scale(1.3, 3), dice.scale(1.3, 3), dice.scale(2, 4)])
    spacing = dice.scale(2.3, WIDEST_SPACING) if has_lines else hidden
    height = dice.scale(0.4, 1.6) if spacing > 1 else dice.scale(0.6, 2.5)
    (field, dikes), count, made = ground(dice, height, spacing), round(SIDE / spacing), []
    truth = _answers(dikes)
    for own, answers in ((field, truth), (field.T, _transposed(truth))):
        (values, across), off_line = _flown(dice, own, count, height), np.zeros((SIDE, SIDE))
        if has_lines:
            if dice.random() < 0.6:  # a grid does not show how its lines wandered
                across[:] = np.arange(count)[:, None] * SIDE / count
            values, off_line = between_lines(values, across, SIDE, spacing)
        else:
            values = _gridded(dice, values) if count < SIDE else values
            if dice.random() < 0.25:
                values = ndimage.gaussian_filter(values, dice.uniform(0.4, 0.9), mode="wrap")
            if dice.random() < 0.5:
                values, answers = values.T, _transposed(answers)
        if dice.random() < 0.2:
            values[dice.blobs(25)[::FINE, ::FINE] > 1] = np.nan
        answers = answers * np.isfinite(values)[..., None]
        made.append(np.concatenate([channels(values, off_line), answers], -1).astype(np.float16))
    return made
