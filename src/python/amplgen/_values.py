"""What the calls return. The fields mean what those of the C++ types do."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


class Status(IntEnum):
    """The values in `Result.status`."""

    OK = 0
    RESCUED = 1
    UNSTABLE = 2
    INVALID = 3


@dataclass(frozen=True, eq=False)
class Result:
    """Each field has one entry for each point. What cannot be computed is NaN."""

    born: Floats
    finite: Floats
    single_pole: Floats
    double_pole: Floats
    accuracy: Floats
    status: NDArray[np.intc]


@dataclass(frozen=True, eq=False)
class IOperator:
    """The Catani-Seymour I operator, whose poles cancel those of `Result`."""

    finite: Floats
    single_pole: Floats
    double_pole: Floats


@dataclass(frozen=True)
class Leg:
    """An external particle, with its present mass in GeV."""

    name: str
    pdg: int
    incoming: bool
    mass: float
    spin_states: int
    colours: int
    massless_vector: bool


@dataclass(frozen=True)
class Parameter:
    """A parameter of the model. It can be set unless it is `derived` or `fixed`."""

    name: str
    value: float
    imaginary: float
    derived: bool
    fixed: bool
    slha: str


@dataclass(frozen=True)
class ColourVector:
    """A vector of a colour basis. `next[i]` is the leg at which the colour line from leg i ends, or -1."""

    name: str
    next: tuple[int, ...]
