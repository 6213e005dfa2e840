"""Link things end to end. Thing `n` has the ends `2 n` and `2 n + 1`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence


def chains(count: int, links: Iterable[Sequence[int]]) -> Iterator[list[int]]:
    """Each chain, as the end by which it enters each of its things.

    `links` are pairs of ends, the best first. One is made if both are free and it closes no ring.
    """
    partner, far_end = [-1] * 2 * count, [end ^ 1 for end in range(2 * count)]
    for first, second in links:
        if partner[first] < 0 and partner[second] < 0 and far_end[first] != second:
            partner[first], partner[second] = second, first
            start, stop = far_end[first], far_end[second]
            far_end[start], far_end[stop] = stop, start
    for start in range(2 * count):
        if partner[start] < 0 and start < far_end[start]:
            chain = [start]
            while (end := partner[chain[-1] ^ 1]) >= 0:
                chain.append(end)
            yield chain
