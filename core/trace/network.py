"""A small U-Net (Ronneberger et al., 2015) that marks the centre lines of dikes in an image.

`scripts/train_network.py` trains it on synthetic surveys, and writes `network.npz`. It runs on
numpy alone. Arrays are [row, column, channel].
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import count, takewhile
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import as_strided
from scipy import ndimage

from ..arrays import Array
from ..monitor import Monitor
from ..tiles.layout import Tile, cut

WEIGHTS = Path(__file__).with_name("network.npz")
HALVINGS = 3
CHANNELS, ODD_CHANNELS = 7, 3
"""The first few change sign with the field."""
_NEAR, _FAR = 3, 12
"""In pixels, 1 sd: the ground that an anomaly is measured against, and that this is in its turn."""
_TILE, _MARGIN = 384, 40
_STRIP = 8
"""Rows that are convolved at once, to stay in the processor's cache."""
_MOST_THREADS = 4
"""Each holds about 70 MB."""


def channels(values: Array, off_line: Array) -> Array:
    """What the network is shown. None depends on the field's level, slope or unit.

    `off_line` is the distance to a flight line in pixels, up to 1; or 0, if no lines are known.
    """
    known = np.isfinite(values)
    weight = known.astype(np.float32)
    values = (values - np.median(values[known])).astype(np.float32)

    def blurred(image: Array, width: int) -> Array:
        return ndimage.gaussian_filter(image, width, mode="constant", truncate=2.5)

    totals = {width: np.maximum(blurred(weight, width), 1e-3) for width in (_NEAR, _FAR)}

    def mean(image: Array, width: int = _NEAR) -> Array:
        return blurred(image * weight, width) / totals[width]

    anomaly = np.nan_to_num(values)
    for _ in range(2):
        anomaly = weight * (anomaly - mean(anomaly))
    padded = np.pad(values, 1, constant_values=np.nan)
    along = np.nan_to_num(padded[1:-1, 2:] + padded[1:-1, :-2] - 2 * values)
    across = np.nan_to_num(padded[2:, 1:-1] + padded[:-2, 1:-1] - 2 * values)
    fine, coarse = (np.sqrt(mean(power)) + 1e-12 for power in (along**2 + across**2, anomaly**2))
    contrast, sharpness = np.log(fine) - mean(np.log(fine), _FAR), np.log(fine / coarse)
    shown = anomaly / coarse, along / fine, across / fine, contrast, sharpness.clip(-3, 3)
    return np.stack([weight * own for own in (*shown, -off_line, 1)], -1).astype(np.float32)


@cache
def _weights() -> dict[str, Array]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored}


def _convolved(image: Array, name: str) -> Array:
    """With a 3 × 3 kernel. On the flattened image, each of its rows is one matrix product."""
    high, wide, depth = image.shape
    padded = np.zeros((high + 3, wide + 2, depth), np.float32)
    padded[1:-2, 1:-1] = image
    threes = as_strided(padded, ((high + 2) * (wide + 2), 3 * depth), padded.strides[1:])
    kernel, bias = _weights()[name], _weights()[f"{name}.bias"]
    result = np.empty((high, wide + 2, len(bias)), np.float32)
    for top in range(0, high, _STRIP):
        own = result[top : top + _STRIP].reshape(-1, len(bias))
        strip = threes[top * (wide + 2) :][: len(own) + 2 * (wide + 2)].copy()
        own[:] = bias
        for row, taps in enumerate(kernel):
            own += strip[row * (wide + 2) :][: len(own)] @ taps
    return result[:, :wide]


def _mixed(image: Array, name: str) -> Array:
    """Each pixel's channels alone."""
    flat = image.reshape(-1, image.shape[2]) @ _weights()[name][0] + _weights()[f"{name}.bias"]
    return flat.reshape(*image.shape[:2], -1)


def _refined(image: Array, stage: str) -> Array:
    """Through the residual layers of a stage."""
    for name in takewhile(_weights().__contains__, (f"{stage}.{layer}" for layer in count())):
        image += np.maximum(_convolved(image, name), 0)
    return image


def forward(shown: Array) -> Array:
    """Of a centre line: its log odds, the cosine and sine of twice its angle, and its log size."""
    high, wide, _ = shown.shape
    padding = ((0, -high % 2**HALVINGS), (0, -wide % 2**HALVINGS), (0, 0))
    image = _refined(np.maximum(_convolved(np.pad(shown, padding), "first"), 0), "before.0")
    finer = []
    for level in range(HALVINGS):
        finer.append(image)
        rows, columns = len(image) // 2, image.shape[1] // 2
        fours = image.reshape(rows, 2, columns, -1).swapaxes(1, 2).reshape(rows, columns, -1)
        image = _refined(np.maximum(_mixed(fours, f"down.{level}"), 0), f"before.{level + 1}")
    for level in reversed(range(HALVINGS)):
        fours = _mixed(image, f"up.{level}").reshape(*image.shape[:2], 2, -1).swapaxes(1, 2)
        image = _refined(finer[level] + fours.reshape(finer[level].shape), f"after.{level}")
    return _convolved(image, "last")[:high, :wide]


def centre_lines(values: Array, off_line: Array, threads: int, monitor: Monitor) -> Array:
    """As `forward`, for an image of any size; zeros where a whole tile has no data."""
    result = np.zeros((*values.shape, 4), np.float16)

    def fill(tile: Tile) -> None:
        if np.isfinite(values[tile.own]).any():
            shown = channels(values[tile.outer], off_line[tile.outer])
            result[tile.own] = forward(shown)[tile.inner]

    tiles, threads = cut(values.shape, _TILE, _MARGIN), min(threads, _MOST_THREADS)
    with ThreadPoolExecutor(threads) as pool:
        for first in range(0, len(tiles), threads):
            monitor.check()
            list(pool.map(fill, tiles[first : first + threads]))
    return result
