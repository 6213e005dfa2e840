"""Which sources are there: add, split, merge, change or drop while the score improves.

The score is the whitened misfit plus a price for each source (the Bayesian information criterion).
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from ...arrays import Array
from ...monitor import Monitor
from ..results import Kind
from .moves import Candidates, afresh, as_kind, halves, mergers, tangles
from .noise import Caution, Observations, estimate_noise
from .solver import WIDEST, Problem, Regional, Solution
from .sources import Source, overlap

_MOST_ROUNDS = 10
_NEIGHBOURS = 3
_NARROW = 0.5
"""Half-width over depth while the model is growing."""
_PARAMETERS = {Kind.DIKE: 5.0, Kind.CONTACT: 6.0, Kind.COMPACT: 8.0}
"""What each kind is charged for. The others must fit clearly better than a dike does."""
_TANGLED = 3.0
"""The charge for a body that touches another."""
_SURE = 60.0**2
"""The rise in misfit without a source, from which it is not tried again at the end."""
_ONE_ANOMALY = 0.7
"""An overlap."""

Move = tuple[Sequence[Source], Sequence[Source]]
"""The sources to take out and those to put in."""


class Search:
    """The sources found so far under one stretch of observations."""

    def __init__(
        self, data: Observations, seeds: Sequence[Source], kinds: Sequence[Kind], monitor: Monitor
    ) -> None:
        """`kinds` are those that the fit alone may choose between."""
        self._data, self._kinds, self._monitor = data, kinds, monitor
        self._regional = Regional(data)
        self._unit_price = self._base_price = math.log(max(len(data.distance), 100))
        self._tried: set[Hashable] = set()
        self._misfit = math.inf
        spare = 0.7 * len(data.distance) - len(self._regional.terms)
        self._most_sources = max(int(spare / _PARAMETERS[Kind.DIKE]), 1)
        self.sources = list(seeds)[: self._most_sources]
        # Until sources explain the field, all of it counts as noise: the fit starts on gradients.
        self.problem = self._problem(data.field, self._regional.terms, Caution.GROWING)
        self._candidates = Candidates(self.problem)

    def _problem(self, residual: Array, model: Array, caution: Caution) -> Problem:
        noise = estimate_noise(self._data, residual, model, caution)
        return Problem(self._data, noise, self._regional)

    def settle(self, caution: Caution) -> Solution:
        """Move all sources together, then measure the noise again."""
        self._monitor.check()
        aspect = _NARROW if caution is Caution.GROWING else WIDEST
        self.sources, _ = self.problem.adjust(self.sources, tolerance=1.0, aspect=aspect)
        solution = self.problem.solve(self.sources)
        self.problem = self._problem(solution.residual, solution.freedoms, caution)
        if caution is Caution.REPORTING:  # the error bars must allow for bases that were not found
            regional = Regional(self._data, solution.bases(self._data.distance))
            self.problem = Problem(self._data, self.problem.noise, regional)
        # With nearly as many parameters as readings anything fits, so each one must gain more.
        self._unit_price = self._base_price / max(
            1 - len(solution.freedoms) / len(solution.residual), 0.25
        )
        if caution is Caution.REPORTING:
            self.sources, _ = self.problem.adjust(self.sources, tolerance=0.001)
        self.sources.sort(key=lambda source: source.centre)
        solution = self.problem.solve(self.sources)
        self._misfit = float(solution.white_residual @ solution.white_residual)
        return solution

    def run(self) -> None:
        """Find the sources."""
        self._grow()
        self._prune()
        self._refine()

    def conclude(self) -> Solution:
        """The final fit. Its noise is local, so it may ask for a simpler model than the search."""
        solution = self.settle(Caution.REPORTING)
        self._tried.clear()
        doubtful = [s for s, rise in zip(solution.sources, solution.rises()) if rise < _SURE]
        changed = False
        for pair in zip(doubtful, doubtful[1:]):
            left, right = map(self._current, pair)
            if left and right and left != right and overlap(left, right) > _ONE_ANOMALY:
                merged = mergers(left, right, distinct=False)
                changed |= self._take_best([([left, right], [one]) for one in merged])
        for source in map(self._current, doubtful):
            if source and source.kind is Kind.DIKE:
                changed |= self._take_best(self._as_contact(source), 5 * self._unit_price)
        return self.settle(Caution.REPORTING) if changed else solution

    def _as_contact(self, dike: Source) -> list[Move]:
        """In place of the dike alone, or of it and a source beneath it."""
        beneath = [
            [other]
            for other in self.sources
            if other.depth > 1.5 * dike.depth and abs(other.centre - dike.centre) < other.depth / 2
        ]
        return [([dike, *others], [as_kind(dike, Kind.CONTACT)]) for others in ([], *beneath)]

    def _grow(self) -> None:
        """Add narrow dikes freely, many at a time.

        Free to widen this early, a dike would take the space between two real ones.
        """
        for _ in range(_MOST_ROUNDS):
            solution = self.settle(Caution.GROWING)
            least = 2 * self._unit_price
            new = self._candidates.best(self.problem, solution, least)[: self._room()]
            if not new:
                break
            self.sources = _without_weak(solution, least / 2) + new

    def _prune(self) -> None:
        """Drop, many at a time, what the growing took in from correlated noise."""
        for _ in range(2 * _MOST_ROUNDS):
            solution = self.settle(Caution.CHOOSING)
            self.sources = _without_weak(solution, 3 * self._unit_price)
            if len(self.sources) == len(solution.sources):
                break

    def _refine(self) -> None:
        """Change the model one move at a time, until no move pays."""
        for _ in range(_MOST_ROUNDS):
            solution = self.settle(Caution.CHOOSING)
            changes = [self._take_best(moves) for moves in self._simplifications(solution)]
            if any(changes):
                solution = self.problem.solve(self.sources)
            changes += [self._take_best(moves) for moves in self._additions(solution)]
            if not any(changes):
                break

    def misfit_as(self, source: Source, kind: Kind) -> float:
        """By how much the misfit would rise if a source were of another kind."""
        other = as_kind(source, kind)
        near, held = self._neighbours([source], [other])
        return self.problem.adjust([other, *near], held, tolerance=0.3)[1] - self._misfit

    def _room(self) -> int:
        """How many more sources the readings can carry."""
        return max(self._most_sources - len(self.sources), 0)

    def _price(self, sources: Sequence[Source]) -> float:
        return self._unit_price * sum(_PARAMETERS[source.kind] for source in sources)

    def _score(self, sources: Sequence[Source], misfit: float) -> float:
        tangled = sum(len(tangle) - 1 for tangle in tangles(sources))
        return misfit + self._price(sources) + _TANGLED * self._unit_price * tangled

    def _neighbours(
        self, removed: Sequence[Source], added: Sequence[Source]
    ) -> tuple[list[Source], list[Source]]:
        """The sources that stay: those near enough to adapt to a move, and the rest."""
        closeness = {
            source: max(overlap(source, there) for there in (*removed, *added))
            for source in self.sources
            if source not in removed
        }
        rest = sorted(closeness, key=closeness.__getitem__, reverse=True)
        near = [source for source in rest[:_NEIGHBOURS] if closeness[source] > 0.005]
        return near, rest[len(near) :]

    def _take_best(self, moves: Sequence[Move], margin: float = 1.0) -> bool:
        """Try rival moves, and keep the best that pays by the margin."""
        best, best_score = None, self._score(self.sources, self._misfit) - margin
        for removed, added in moves:
            self._monitor.check()
            if any(source not in self.sources for source in removed):
                continue
            near, held = self._neighbours(removed, added)
            key = tuple(self._fingerprint(group) for group in (removed, added, near))
            if key in self._tried:
                continue
            self._tried.add(key)
            target = best_score - self._price([*added, *near, *held])
            moved, misfit = self.problem.adjust([*added, *near], held, tolerance=0.3, target=target)
            if misfit < target and (score := self._score([*moved, *held], misfit)) < best_score:
                best, best_score = ([*moved, *held], misfit), score
        if best:
            self.sources, self._misfit = best
        return best is not None

    def _fingerprint(self, sources: Sequence[Source]) -> Hashable:
        """The same for sources that have hardly moved, so that a failed move is not repeated."""
        grain, origin = self._data.scale / 4, self._data.distance[0]
        return frozenset(
            (s.kind, round((s.centre - origin) / grain), round(s.depth / grain)) for s in sources
        )

    def _current(self, source: Source) -> Source | None:
        """A source as it is now, after earlier moves have nudged it."""
        alike = [s for s in self.sources if s.kind is source.kind and overlap(s, source) > 0.8]
        return min(alike, key=lambda s: abs(s.centre - source.centre), default=None)

    def _simplifications(self, solution: Solution) -> Iterator[list[Move]]:
        needs = solution.rises() / self._price([Source(Kind.DIKE, 0, 0)])
        for index in np.argsort(needs)[: np.count_nonzero(needs < 4)]:
            if source := self._current(solution.sources[index]):
                yield [([source], [])]
        for index, pair in enumerate(zip(solution.sources, solution.sources[1:])):
            left, right = map(self._current, pair)
            if left and right and left != right:
                merged = mergers(left, right, distinct=needs[index : index + 2].min() > 60)
                yield [([left, right], [one]) for one in merged]
        for tangle in tangles(self.sources):
            counts = range(max(len(tangle) - 2, 1), len(tangle) + 1)
            yield [(tangle, afresh(tangle, count, self._data.scale)) for count in counts]
        for was, need in zip(solution.sources, needs):
            source = self._current(was)
            if source and source.kind in self._kinds and self._in_doubt(source, need, solution):
                others = [kind for kind in self._kinds if kind is not source.kind]
                moves: list[Move] = [([source], [as_kind(source, kind)]) for kind in others]
                if source.half_width > source.depth:
                    moves.append(([source], halves(source)))
                yield moves

    def _in_doubt(self, source: Source, need: float, solution: Solution) -> bool:
        """All but a strong dike of ordinary size that leaves only noise."""
        near = np.abs(self._data.distance - source.centre) < 3 * source.size
        excess = np.sum(solution.white_residual[: len(near)][near] ** 2 - 1)
        ordinary = source.kind is Kind.DIKE and source.size < 2 * min(
            source.depth, self._data.scale
        )
        return not (ordinary and need > 20 and excess < self._unit_price)

    def _additions(self, solution: Solution) -> Iterator[list[Move]]:
        candidates = self._candidates.best(self.problem, solution, 2.5 * self._unit_price)
        for candidate in candidates:
            if not self._room():
                return
            moves: list[Move] = [([], [candidate])]
            host = max(self.sources, key=lambda source: overlap(source, candidate), default=None)
            if host and abs(host.centre - candidate.centre) < 2 * host.size:
                moves.append(([host], halves(host)))
            yield moves


def _without_weak(solution: Solution, least: float) -> list[Source]:
    """Of weak neighbours only one goes, since each may seem weak because of the other."""
    rises = solution.rises()
    weak: list[Source] = []
    for index in np.argsort(rises)[: np.count_nonzero(rises < least)]:
        if all(overlap(solution.sources[index], other) < 0.05 for other in weak):
            weak.append(solution.sources[index])
    return [source for source in solution.sources if source not in weak]
