"""Fit one sheet to all the profiles that it crosses.

Strength, phase and depth wander along a dike as random walks, and its strike does too. So the
normal equations are banded, and a dike of any length is solved in one pass, as by a Kalman
smoother. The width is the same all along. It trades with depth, and the data seldom tell a thin
dike from a thinner one, so it is given its mean under a prior that is even in its logarithm.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.linalg.lapack import dpbsv

from ..arrays import Array, clamp, mean_of, median_of
from .response import LEAST_GAIN, MOST_GAIN
from .sheet import LOG_DEPTH, PHASE, SHALLOWEST, STRENGTH, THINNEST, Sheet, Support, X, shapes
from .window import Window

_WALK = np.array([0.13, 0.035, 0.035])
"""Of relative strength, phase and log depth, over a length of one size: 1 sd."""
_BEND = 0.045
"""Radians of strike, likewise."""
_JITTER = 0.08
"""Of a crossing's place, in cells: a flight line's own place is not exact."""
_MOST_MOVE = np.array([0.6, 1.0, 0.6, 0.35])
"""In one step: in sizes, usual strengths, radians and log depth."""
_THIN = 0.12
"""Half-width over depth below which the prior of the width stops rising."""
_SETTLED = 0.03
_SHARES = np.linspace(0, 1, 48)
_NEARBY = 24.0
"""The length over which a dike keeps its strength, in sizes."""
_LEAST_SHARE = 0.4
"""Of that strength, for a crossing to speak for the dike. At its end a dike has a half."""
_TOLL = 0.6
"""On the gain of every crossing, so that a line does not run on through ground that is mute."""
_ODDS_WORTH, _FREE_ODDS, _LEAST_ODDS = 1.5, -0.5, -1.5
"""The gain for a unit of the network's log odds, those that gain nothing, and the least counted."""
_VISIBLE, _PLAIN = 1.0, 30.0
"""Clarities. The network cannot vouch for a sheet that explains nothing, so its say grows up to the
first. At the second it has lost half of it, since the fit then knows better."""
_BAND = 8
_UPPER = np.triu_indices(4)


def _linearised(sheet: Sheet, window: Window) -> Array:
    """[row, k, sample]: the derivatives by the four values and the square, the field, and room."""
    slope = sheet.slopes()[:, None]
    cosine = 1 / np.hypot(1, slope)
    x, strength, phase, log_depth = sheet.values.T[..., None]
    offset, top = (window.x - x - slope * window.wander) * cosine, np.exp(log_depth)
    depth = np.maximum(top + window.above, top / 4)
    square = np.maximum(sheet.square + window.blur, (THINNEST * depth) ** 2)
    turn, pole = np.exp(1j * phase), offset + 1j * depth
    shape = turn * shapes(offset, depth, None if sheet.is_contact else square)
    result = np.zeros((len(offset), 7, offset.shape[1]))
    result[:, 5] = strength * shape.real
    if sheet.is_contact:
        gradient = strength * turn / pole
    else:
        gradient = -strength * turn / (pole * pole - square)
        result[:, 4] = (-(gradient * pole).real - result[:, 5]) / (2 * square)
    result[:, X], result[:, STRENGTH] = -gradient.real * cosine, shape.real
    result[:, PHASE], result[:, LOG_DEPTH] = -strength * shape.imag, -gradient.imag * top
    return result


def _products(terms: Array, window: Window) -> Array:
    """Of every pair of whitened terms on each row. The last term is what the model leaves."""
    terms[:, 6] = window.field - terms[:, 5]
    white = window.whitened(terms)
    return white @ white.transpose(0, 2, 1) * window.independence[:, None, None]


def _usual_strength(sheet: Sheet) -> float:
    return mean_of(np.abs(sheet.values[:, STRENGTH])) + 1e-30


def _add_priors(sheet: Sheet, window: Window, band: Array, pull: Array) -> None:
    """`band` is [diagonal, row, value], the main diagonal last, and `pull` is [row, value]."""
    size, strength = sheet.size, _usual_strength(sheet)
    lengths = np.minimum(window.step[1:, None] / size, 6)
    stiffness = 1 / ((_WALK * [strength, 1, 1]) ** 2 * lengths)
    change = sheet.values[1:, 1:] - sheet.values[:-1, 1:]
    stiffness[:, 0] /= 1 + stiffness[:, 0] * change[:, 0] ** 2 / 4  # a dike may stop dead
    band[-1, 1:, 1:] += stiffness
    band[-1, :-1, 1:] += stiffness
    band[-5, 1:, 1:] -= stiffness
    pull[1:, 1:] -= stiffness * change
    pull[:-1, 1:] += stiffness * change
    band[-1] += [0.3 / size**2, 0.05 / strength**2, 0.1, 0.2]  # these only damp a step
    held = window.crest_weight * window.independence  # in a crowd, the data alone let it slip aside
    band[-1, :, X] += held
    pull[:, X] += held * (window.crest - sheet.x)
    if len(sheet.rows) < 3:
        return
    spacing = sheet.profiles.spacing
    inverse = 1 / np.maximum(sheet.y[1:] - sheet.y[:-1], spacing / 4)
    taps = [inverse[:-1], -inverse[:-1] - inverse[1:], inverse[1:]]
    slope = (sheet.x[1:] - sheet.x[:-1]) * inverse
    bend, secant = slope[1:] - slope[:-1], window.step[1:-1] / spacing
    variance = (_BEND * secant**2) ** 2 * lengths[1:, 0]
    variance += (
        6 * (_JITTER * sheet.profiles.cell * secant / spacing) ** 2 * window.independence[1:-1] ** 3
    )
    weight = 1 / (variance + bend**2 / 4)  # long tails, so that a fault's offset stays one
    for i, tap in enumerate(taps):
        rows, weighted = slice(i, i + len(bend)), weight * tap
        pull[rows, X] -= weighted * bend
        for j in range(i + 1):
            band[-1 - 4 * (i - j), rows, X] += weighted * taps[j]


def _square(sheet: Sheet, seen: float, sd: float) -> tuple[float, float]:
    """Its mean and standard deviation, given what the data alone say."""
    least, usual, _ = sheet.profiles.blur(mean_of(sheet.slopes()))
    soft = (_THIN * sheet.depth) ** 2 + usual - least
    low, high = max(seen - least - 4 * sd, 0), max(seen - least, 0) + 4 * sd
    squares = (low + soft) * ((high + soft) / (low + soft)) ** _SHARES - soft
    misfit = ((squares + least - seen) / sd) ** 2
    # Beyond its own depth, a dike is rarer still.
    weight = np.exp((misfit.min() - misfit) / 2) / np.sqrt(1 + squares / sheet.depth**2)
    weight /= weight.sum()
    mean = float(weight @ squares)
    return least + mean, float(np.sqrt(weight @ (squares - mean) ** 2))


def _step(
    sheet: Sheet, window: Window, products: Array
) -> tuple[float, tuple[float, float, float]]:
    """One Gauss-Newton step. Returns how far it went, and the width's figures for `Support`."""
    count, size = len(sheet.rows), sheet.size
    band, pull = np.zeros((_BAND + 1, count, 4)), products[:, :4, 6].copy()
    band[_BAND + _UPPER[0] - _UPPER[1], :, _UPPER[1]] = products[:, _UPPER[0], _UPPER[1]].T
    _add_priors(sheet, window, band, pull)
    coupling = products[:, :4, 4].ravel()
    sides = np.array([pull.ravel(), coupling]).T
    band = band.reshape(_BAND + 1, -1)
    band[-1] *= 1 + 1e-9
    _, solution, failure = dpbsv(band[-4 * count :], sides)
    if failure:
        raise np.linalg.LinAlgError("Singular matrix")
    move, trade = solution.T
    widening, width = 0.0, (0.0, size**2, 0.0)
    if not sheet.is_contact:
        precision = max(products[:, 4, 4].sum() - coupling @ trade, 0) + size**-4
        seen = sheet.square + (products[:, 4, 6].sum() - coupling @ move) / precision
        square, spread = _square(sheet, seen, precision**-0.5)
        widening = min(max(square - sheet.square, -0.5 * size**2), 0.7 * size**2)
        width = (seen, precision**-0.5, spread * abs(mean_of(trade[LOG_DEPTH::4])))
    move = (move - widening * trade).reshape(count, 4)
    most = _MOST_MOVE * [size, _usual_strength(sheet), 1, 1]
    move = clamp(move, -most, most)
    values, profiles = sheet.values + move, sheet.profiles
    shallowest = SHALLOWEST * profiles.step * profiles.fidelity.stride
    values[:, LOG_DEPTH] = np.maximum(values[:, LOG_DEPTH], np.log(shallowest))
    move = values - sheet.values
    sheet.set(values, sheet.square + widening)
    return float(np.abs(move / most).sum(axis=0).max()) / count, width


def _support(sheet: Sheet, window: Window, products: Array, whole: tuple[float, ...]) -> Support:
    unit = products[:, STRENGTH, STRENGTH] + 1e-300
    alone = sheet.values[:, STRENGTH] + products[:, STRENGTH, 6] / unit
    reach = int(max(_NEARBY * sheet.size / mean_of(window.step), 8)) | 1
    nearby = ndimage.median_filter(sheet.values[:, STRENGTH], min(reach, len(unit) | 1))
    nearby = np.maximum(nearby, 0.25 * _usual_strength(sheet))
    share, clarity = alone / nearby, nearby**2 * unit / window.independence
    # The place was free, which flatters a faint anomaly.
    trusted = clarity / (1 + clarity / (2 * MOST_GAIN))
    gain = trusted * (np.minimum(share, 1.15) - _LEAST_SHARE) - 0.15 * np.log1p(trusted) - _TOLL
    odds = sheet.odds()
    said = _ODDS_WORTH * (np.maximum(odds, _LEAST_ODDS) - _FREE_ODDS)
    said *= np.where(said > 0, np.minimum(clarity / _VISIBLE, 1), 1)
    said /= 1 + np.maximum(clarity, median_of(clarity)) / _PLAIN  # at its ends too
    gain = (clamp(gain, LEAST_GAIN, MOST_GAIN) + said) * window.independence
    depth_weight = products[:, LOG_DEPTH, LOG_DEPTH] - products[:, LOG_DEPTH, STRENGTH] ** 2 / unit
    misfit = 1 / (1 + products[:, 5, 5] / (products[:, 6, 6] + 1e-300))
    depth_weight = np.maximum(depth_weight, 1e-6)
    along = (window.independence, gain, clarity, share, depth_weight, window.roughness(), misfit)
    return Support(*along, odds, *whole)


def _start(sheet: Sheet, window: Window) -> None:
    """Scale its strengths, and give it the one phase, that suit all its crossings best."""
    relative = np.abs(sheet.values[:, STRENGTH]) / _usual_strength(sheet)
    sheet.values[:, STRENGTH], sheet.values[:, PHASE] = relative, 0
    terms = _linearised(sheet, window)
    terms[:, STRENGTH] *= relative[:, None]
    window.weigh(0 * window.field, refilter=False)
    terms[:, 5] = 0
    products = _products(terms, window).sum(axis=0)
    matrix = products[1:3, 1:3] + (1e-9 * products[1, 1] + 1e-300) * np.eye(2)
    strength = complex(*np.linalg.solve(matrix, products[1:3, 6]))
    sheet.values[:, STRENGTH] *= abs(strength)
    sheet.values[:, PHASE] = np.angle(strength)


def fit(
    sheet: Sheet,
    steps: int,
    *,
    fresh: bool = False,
    refilter: bool = True,
    window: Window | None = None,
) -> Window:
    """Improve a sheet that is not painted. A `fresh` one has no phase or scale of strength yet.

    Turn `refilter` off while its neighbours are not yet subtracted: the noise's filter would take
    out the rhythm of the swarm, and the sheet with it.
    """
    window = window or Window(sheet)
    if fresh:
        _start(sheet, window)
    width = (sheet.square, sheet.size**2, 0.0)
    for step in range(steps):
        terms = _linearised(sheet, window)
        if step == 0:
            window.weigh(terms[:, 5], refilter=False)
        if step % 2 == 0 and (step or (refilter and not fresh)):
            window.weigh(terms[:, 5], refilter=refilter)
        moved, width = _step(sheet, window, _products(terms, window))
        if moved < _SETTLED and (not fresh or step > 1):
            break
    terms = _linearised(sheet, window)
    cost = window.weigh(terms[:, 5], refilter=refilter)
    sheet.support = _support(sheet, window, _products(terms, window), (*width, cost))
    return window


def fit_if_hopeful(sheet: Sheet, least: float) -> bool:
    """Fit a fresh sheet, unless no stretch of its first guess has the `least` evidence."""
    window = Window(sheet)
    _start(sheet, window)
    fit(sheet, 0, refilter=False, window=window)
    total = np.cumsum(sheet.support.gain if sheet.support else 0)
    if np.max(total - np.minimum.accumulate(np.minimum(total, 0))) < least:
        return False
    fit(sheet, 3, refilter=False, window=window)
    return True
