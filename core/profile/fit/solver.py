"""Least squares for a given set of sources, by variable projection.

At each step the strengths and the regional are solved exactly, and Levenberg-Marquardt moves the
geometry alone. scipy's `least_squares` spends longer setting up than these small fits take.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from typing import Callable

import numpy as np
from scipy.interpolate import BSpline
from scipy.linalg import block_diag

from ...arrays import Array, Samples, clamp
from ..results import Kind
from ..smoothing import TIE
from .algebra import RIDGE, inverse_gram, orthonormal, solved, unmixing
from .noise import Noise, Observations
from .sources import Shapes, Source, geometry_of

KNOT_SPACING = 12.0
"""Between the regional's knots, in typical depths."""
WIDEST = 15.0
"""Half-width over depth beyond which a body is two contacts."""
_BASE = 6.0
"""Where a dike's lower end is allowed for, in half-breadths. Deeper, the regional takes it."""
_MOST_STEPS = 25

_Linearised = Callable[[], tuple[Array, Array]]


class Regional:
    """Cubic B-splines, too smooth to imitate a typical source.

    Left free, they and a deep source could cancel each other at any size. So they are held,
    loosely, to bend no more than the data themselves do.
    """

    def __init__(self, data: Observations, loose: Array | None = None) -> None:
        """`loose` are more fields that may be there, each about once over or not at all."""
        start, end = data.distance[0], data.distance[-1]
        pieces = max(round((end - start) / (KNOT_SPACING * data.scale)), 1)
        knots = start + (end - start) / pieces * np.arange(-3, pieces + 4)
        self.terms = BSpline(knots, np.eye(pieces + 3), 3)(data.distance).T
        along = (data.distance - start) / (end - start)
        bent = data.field - np.polyval(np.polyfit(along, data.field, 1), along)
        usual = max(float(bent.std()), 1e-9 * float(np.abs(data.field).max()), 1e-30)
        self.restraint = np.diff(np.eye(pieces + 3), 2) / usual
        """Rows of false readings that should come out as zero, give or take one."""
        self.splines = len(self.terms)
        if loose is not None:
            self.terms = np.vstack([self.terms, loose])
            self.restraint = block_diag(self.restraint, np.eye(len(loose)))


@dataclass(frozen=True)
class Solution:
    """The best strengths for fixed geometry."""

    sources: tuple[Source, ...]
    owner: Array
    coefficients: Array
    """Of the sources' terms; `owner` says whose."""
    terms: Array
    regional: Samples
    residual: Samples
    freedoms: Array
    """Rows: the terms, three derivatives for each source, then the regional's terms."""
    jacobian: Array
    """The same, whitened."""
    white_residual: Array

    def field_of(self, index: int) -> Samples:
        """One source's anomaly."""
        own = self.owner == index
        return self.coefficients[own] @ self.terms[own]

    def bases(self, distance: Samples) -> Array:
        """A row for each dike: what a base, a few depths down, would take from its anomaly."""
        dikes = [i for i, source in enumerate(self.sources) if source.kind is Kind.DIKE]
        lower = [replace(self.sources[i], depth=_BASE * self.sources[i].size) for i in dikes]
        terms, _ = Shapes(lower, distance)(geometry_of(lower))
        fields = self.coefficients[np.isin(self.owner, dikes), None] * terms
        return fields[::2] + fields[1::2]

    def rises(self) -> Array:
        """By how much the misfit would rise without each source, if the others adapted."""
        rises = np.empty(len(self.sources))
        for index in range(len(rises)):
            terms = np.flatnonzero(self.owner == index)
            own = np.concatenate([terms, self.geometry_rows(index)])
            block = self.covariance[own][:, own]
            scale = np.sqrt(block.diagonal())
            information = np.linalg.inv(block / (scale[:, None] * scale) + 1e-12 * np.eye(len(own)))
            strength = self.coefficients[terms] / scale[: len(terms)]
            rises[index] = strength @ information[: len(terms), : len(terms)] @ strength
        return np.maximum(rises, 0.0)

    @cached_property
    def covariance(self) -> Array:
        """Between the parameters, in the order of `freedoms`."""
        held = len(self.owner) + np.flatnonzero([source.held for source in self.sources])
        ties = np.zeros((len(self.jacobian), len(held)))
        ties[held, np.arange(len(held))] = 1e4 * np.linalg.norm(self.jacobian[held], axis=1)
        return inverse_gram(np.hstack([self.jacobian, ties]) if held.size else self.jacobian)

    def geometry_rows(self, index: int) -> Array:
        """Where one source's centre, depth and squared half-width are in `freedoms`."""
        return len(self.owner) + 3 * index + np.arange(3)


class Problem:
    """Observations under one noise model."""

    def __init__(self, data: Observations, noise: Noise, regional: Regional) -> None:
        self.data, self.noise, self.regional = data, noise, regional.terms
        self._restraints, self._splines = regional.restraint.shape[1], regional.splines
        self.target = self.whiten(data.field)
        self._white_regional = np.hstack([noise.whiten(regional.terms), regional.restraint])
        self._white_terms: dict[Source, Array] = {}
        self.span = float(data.distance[-1] - data.distance[0])
        self.shallowest, self.deepest = 0.4 * data.step, self.span / 6

    def whiten(self, rows: Array) -> Array:
        """As `Noise.whiten`, with zeros for the regional's restraints."""
        white = np.zeros((*rows.shape[:-1], rows.shape[-1] + self._restraints))
        white[..., : rows.shape[-1]] = self.noise.whiten(rows)
        return white

    def _shapes(self, sources: Sequence[Source]) -> Shapes:
        return Shapes(sources, self.data.distance, self.data.heights)

    def solve(self, sources: Sequence[Source]) -> Solution:
        """Everything that follows from the sources' geometry as it stands."""
        shapes = self._shapes(sources)
        terms, slopes = shapes(geometry_of(sources))
        white = self.whiten(terms)
        design = np.vstack([white, self._white_regional])
        inverse = inverse_gram(design)
        sizes = inverse @ (design @ self.target)
        sizes += inverse @ (design @ (self.target - sizes @ design))  # undoes the ridge
        coefficients, background = sizes[: len(terms)], sizes[len(terms) :]
        derivatives = slopes(coefficients)
        return Solution(
            tuple(sources),
            shapes.owner,
            coefficients,
            terms,
            regional=background[: self._splines] @ self.regional[: self._splines],
            residual=self.data.field - background @ self.regional - coefficients @ terms,
            freedoms=np.vstack([terms, derivatives, self.regional]),
            jacobian=np.vstack([white, self.whiten(derivatives), self._white_regional]),
            white_residual=self.target - sizes @ design,
        )

    def _terms_of(self, source: Source) -> Array:
        if source not in self._white_terms:
            terms, _ = self._shapes([source])(geometry_of([source]))
            self._white_terms[source] = self.whiten(terms)
        return self._white_terms[source]

    def _limits(self, free: Sequence[Source], aspect: float) -> tuple[Array, Array]:
        first = float(self.data.distance[0]) - self.span / 20
        last = float(self.data.distance[-1]) + self.span / 20
        limits = []
        for source in free:
            leash = source.size if source.pinned else self.span
            widest = min(max(aspect * source.depth, source.half_width), self.deepest)
            widest *= source.kind is Kind.DIKE
            lower = [max(source.centre - leash, first), self.shallowest, 0]
            upper = [min(source.centre + leash, last), self.deepest, widest**2]
            for index in compress(range(3), source.held):
                lower[index] = upper[index] = geometry_of([source])[0, index]
            limits.append((lower, upper))
        both = np.array(limits)
        return both[:, 0], both[:, 1]

    def adjust(
        self,
        free: Sequence[Source],
        held: Sequence[Source] = (),
        *,
        tolerance: float,
        target: float = math.inf,
        aspect: float = WIDEST,
    ) -> tuple[list[Source], float]:
        """Move `free` to the least misfit; `held` keep their geometry but not their strength.

        It stops when a step gains less than `tolerance`, or when `target` is out of reach.
        No dike's half-width grows past `aspect` times its depth.
        """
        basis = orthonormal(np.concatenate([self._white_regional, *map(self._terms_of, held)]))
        wanted: Array = self.target - (basis @ self.target) @ basis
        if not free:
            return [], float(wanted @ wanted)
        shapes, count = self._shapes(free), len(self.data.distance)
        on_readings = np.ascontiguousarray(basis[:, :count].T)

        def unexplained(rows: Array) -> Array:
            """Whitened, less what the regional and the held sources can take, and negated."""
            white = self.noise.whiten(rows)
            result: Array = (white @ on_readings) @ basis
            result[:, :count] -= white
            return result

        def evaluate(geometry: Array) -> tuple[float, _Linearised]:
            terms, slopes = shapes(geometry)
            design = unexplained(terms)
            root = unmixing(design)
            design = root @ design
            shares = design @ wanted
            residual: Array = wanted - shares @ design

            def linearised() -> tuple[Array, Array]:
                jacobian = unexplained(slopes(shares @ root))
                cross = jacobian @ design.T
                return jacobian @ jacobian.T - cross @ cross.T, jacobian @ residual

            return float(residual @ residual), linearised

        lower, upper = self._limits(free, aspect)
        geometry = clamp(geometry_of(free), lower, upper)
        misfit, linearised = evaluate(geometry)
        damping = 1e-3
        for remaining in range(_MOST_STEPS, 0, -1):
            steps, trial = _Steps(geometry, linearised(), lower, upper), misfit
            for _ in range(5):
                moved, promise = steps.take(damping)
                if promise >= 0 and (promise < tolerance / 2 or misfit - 10 * promise > target):
                    break
                trial, trial_linearised = evaluate(moved)
                if trial < misfit + tolerance / 10:
                    break
                damping *= 10
            gain = misfit - trial
            if gain > 0:
                geometry, misfit, linearised, damping = moved, trial, trial_linearised, damping / 5
            hopeless = misfit - gain * min(remaining, 10) > target
            if gain < tolerance or hopeless:
                break
        return [
            Source(source.kind, centre, depth, math.sqrt(square), source.edit, source.held)
            for source, (centre, depth, square) in zip(free, geometry.tolist())
        ], misfit


class _Steps:
    """Damped Gauss-Newton steps from one place, within the limits and near enough to be trusted."""

    def __init__(
        self, geometry: Array, normal: tuple[Array, Array], lower: Array, upper: Array
    ) -> None:
        hessian, gradient = normal
        reach = np.empty_like(geometry)
        reach[:, 2] = geometry[:, 1] ** 2 + geometry[:, 2]
        reach[:, 0] = np.sqrt(reach[:, 2]) / 2
        reach[:, 1] = geometry[:, 1] / 2
        self._geometry, self._lower, self._upper = geometry, lower, upper
        self._norms = norms = np.sqrt(np.maximum(hessian.diagonal(), 1e-6 / reach.ravel() ** 2))
        self._least = np.maximum(lower - geometry, -reach).ravel() * norms
        self._most = np.minimum(upper - geometry, reach).ravel() * norms
        self._system, self._pull = hessian / (norms[:, None] * norms), gradient / norms
        # A step to a limit lands within a rounding error of it, on either side.
        slack = TIE * reach.ravel() * norms
        self._stuck = np.where(self._pull > 0, self._most <= slack, self._least >= -slack)

    def take(self, damping: float) -> tuple[Array, float]:
        """The new geometry, and the fall in misfit that it promises."""
        held, change = self._stuck, 0.0 * self._pull
        # What overshoots is held at its limit, and the rest is solved again to suit.
        for _ in range(3):
            system = np.where(held[:, None], 0.0, self._system)
            system.ravel()[:: len(held) + 1] += np.where(held, 1.0, damping + RIDGE)
            wanted = np.where(held, change, solved(system, np.where(held, change, self._pull)))
            change = clamp(wanted, self._least, self._most)
            outside = (change != wanted) > held
            if not np.count_nonzero(outside):
                break
            held = held | outside
        moved = self._geometry + (change / self._norms).reshape(-1, 3)
        promise = change @ (2 * self._pull - self._system @ change)
        return clamp(moved, self._lower, self._upper), float(promise)
