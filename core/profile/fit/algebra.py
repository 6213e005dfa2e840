"""Normal equations that bear rows in any units, and rows that repeat or are zero.

LAPACK is called directly, since numpy's checks take longer than these small systems do.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg.lapack import dgesv, dpotrf, dtrtri

from ...arrays import Array

RIDGE = 1e-10
_NOTHING = 1e-100


def solved(matrix: Array, right: Array) -> Array:
    """As `numpy.linalg.solve`."""
    *_, solution, failure = dgesv(matrix, right)
    if failure:
        raise np.linalg.LinAlgError("Singular matrix")
    return solution


def unmixing(rows: Array) -> Array:
    """The matrix that makes the rows orthonormal: the inverse of their Gram matrix's root."""
    if not len(rows):
        return np.zeros((0, 0))
    gram: Array = rows @ rows.T
    gram.ravel()[:: len(gram) + 1] = (1 + RIDGE) * gram.diagonal() + _NOTHING
    root, failure = dpotrf(gram, lower=True)  # Cholesky's method is blind to the rows' units
    if failure:
        raise np.linalg.LinAlgError("Singular matrix")
    return dtrtri(root, lower=True)[0]


def inverse_gram(rows: Array) -> Array:
    """The inverse of `rows @ rows.T`."""
    root = unmixing(rows)
    return root.T @ root


def orthonormal(rows: Array) -> Array:
    """Unit rows at right angles that span the same space."""
    return unmixing(rows) @ rows
