"""amplgen/amplgen.h for ctypes, and the passing of arrays to it."""

import ctypes
import math
import operator
from ctypes import c_char_p, c_double, c_int, c_size_t, c_void_p
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._values import Floats

POLES = np.dtype([(name, np.float64) for name in ("finite", "single_pole", "double_pole")])
RESULT_FIELDS = ("born", "finite", "single_pole", "double_pole", "accuracy", "status")
RESULT = np.dtype([(name, np.intc if name == "status" else np.float64) for name in RESULT_FIELDS], align=True)

# Python sees an interrupt only between calls, so a batch goes to the runtime in blocks of so many points.
BLOCK = 16384


class Description(ctypes.Structure):
    _fields_ = (
        ("process", c_char_p),
        ("legs", c_size_t),
        ("parameters", c_size_t),
        ("order", c_int),
        ("alpha_s_power", c_int),
        ("light_flavours", c_int),
    )


class CLeg(ctypes.Structure):
    _fields_ = (
        ("name", c_char_p),
        ("mass", c_double),
        ("pdg", c_int),
        ("incoming", c_int),
        ("spin_states", c_int),
        ("colours", c_int),
        ("massless_vector", c_int),
    )


class CParameter(ctypes.Structure):
    _fields_ = (
        ("name", c_char_p),
        ("slha", c_char_p),
        ("value", c_double),
        ("imaginary", c_double),
        ("derived", c_int),
        ("fixed", c_int),
    )


_POINTS = (c_void_p, c_void_p, c_size_t)  # evaluator, momenta, legs

# The type of the result, and then those of the arguments.
_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "last_error": (c_char_p,),
    "channel_count": (c_size_t, c_void_p),
    "channel_process": (c_char_p, c_void_p, c_size_t),
    "create": (c_void_p, c_void_p, c_size_t),
    "create_by_pdg": (c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t),
    "copy": (c_void_p, c_void_p),
    "destroy": (None, c_void_p),
    "describe": (c_int, c_void_p, c_void_p),
    "describe_leg": (c_int, c_void_p, c_size_t, c_void_p),
    "describe_parameter": (c_int, c_void_p, c_size_t, c_void_p),
    "set": (c_int, c_void_p, c_char_p, c_double),
    "get": (c_int, c_void_p, c_char_p, c_void_p),
    "set_precision": (c_int, c_void_p, c_int),
    "set_reduction": (c_int, c_void_p, c_int),
    "set_accuracy_target": (c_int, c_void_p, c_double),
    "set_threads": (c_int, c_void_p, c_size_t),
    "evaluate_batch": (c_int, *_POINTS, c_void_p, c_void_p, c_size_t),
    "evaluate_helicity": (c_int, *_POINTS, c_void_p, c_void_p, c_void_p, c_size_t),
    "rescale": (c_int, *[c_void_p] * 7, c_size_t),
    "born": (c_int, *_POINTS, c_void_p, c_size_t),
    "colour_correlated": (c_int, *_POINTS, c_void_p, c_size_t),
    "spin_correlated": (c_int, *_POINTS, c_size_t, c_void_p, c_void_p, c_void_p, c_size_t),
    "spin_tensor": (c_int, *_POINTS, c_size_t, c_void_p, c_void_p, c_size_t),
    "i_operator": (c_int, *_POINTS, c_void_p, c_void_p, c_size_t),
    "colour_vector_count": (c_int, c_void_p, c_int, c_void_p),
    "colour_vector": (c_int, c_void_p, c_int, c_size_t, c_void_p, c_void_p),
    "colour_matrix": (c_int, c_void_p, c_int, c_void_p),
    "partial_amplitudes": (c_int, *_POINTS, c_void_p, c_int, c_void_p, c_size_t),
    "polarisation": (c_int, c_void_p, c_void_p, c_void_p, c_size_t),
}


class Runtime:
    """The functions of the libamplgen that a loaded library links, by their names without `amplgen_`."""

    def __init__(self, library: ctypes.CDLL) -> None:
        self.functions = {name: library["amplgen_" + name] for name in _SIGNATURES}
        for name, (result, *arguments) in _SIGNATURES.items():
            self.functions[name].restype = result
            self.functions[name].argtypes = arguments

    def call(self, name: str, *arguments: object) -> Any:
        """Raises ValueError if the function reports misuse."""
        result = self.functions[name](*arguments)
        if result is None or result == -1:
            raise ValueError(self.functions["last_error"]().decode(errors="replace"))
        return result

    def call_batch(self, name: str, shape: tuple[int, ...], *arguments: object) -> None:
        """Adds the number of points to the arguments. NumPy arrays are contiguous, with leading axes `shape`."""
        points = math.prod(shape)
        for first in range(0, points, BLOCK):
            block = [
                a.ctypes.data + first * (a.nbytes // points) if isinstance(a, np.ndarray) else a for a in arguments
            ]
            self.call(name, *block, min(BLOCK, points - first))


def floats(values: ArrayLike, shape: tuple[int, ...] | None = None) -> Floats:
    """A contiguous array of doubles, broadcast to `shape`. It is a copy only where it has to be."""
    array: NDArray[Any] = np.asarray(values)
    if array.dtype.kind not in "fiu":
        raise TypeError(f"real numbers are needed, not {array.dtype}")
    if shape is not None and array.shape != shape:
        try:
            return np.full(shape, array, np.float64)
        except ValueError:
            raise ValueError(f"an array of shape {array.shape} does not fit the shape {shape}") from None
    return array.astype(np.float64, order="C", copy=not array.flags.aligned)


def whole(value: int, least: int = 0) -> int:
    """Refuses what ctypes would wrap around in silence."""
    if not least <= operator.index(value) < 2**31:
        raise ValueError(f"{value} is out of range")
    return operator.index(value)


def c_integers(values: Any) -> "ctypes.Array[c_int]":
    numbers = [whole(value, -(2**31)) for value in values]
    return (c_int * len(numbers))(*numbers)


def c_text(text: str) -> bytes:
    if "\0" in text:
        raise ValueError(f"{text!r} holds a null character")
    return text.encode()
