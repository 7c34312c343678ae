"""Evaluates one channel."""

import threading
import weakref
from collections.abc import Sequence
from ctypes import byref, c_char_p, c_double, c_int, c_size_t
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._library import Library
from ._runtime import POLES, RESULT, RESULT_FIELDS, CLeg, CParameter, Description, c_integers, c_text, floats, whole
from ._values import ColourVector, Floats, IOperator, Leg, Parameter, Result

Order = Literal["lo", "nlo", "loop-induced", "loop-interference"]
_ORDERS: tuple[Order, ...] = ("lo", "nlo", "loop-induced", "loop-interference")
_PRECISIONS = ("auto", "double", "high")
_REDUCTIONS = ("numerator", "form-factors")
Basis = Literal["flow", "trace"]
_BASES: tuple[Basis, ...] = ("flow", "trace")


def _result(records: NDArray[Any]) -> Result:
    return Result(*(records[name] for name in RESULT_FIELDS))


class Amplitude:
    """One channel of a library: by its number, by default 0, or by PDG numbers in the order that the momenta will have.

    Momenta have the shape (..., legs, 4), with E, px, py, pz in GeV along the last axis, and results have the leading
    axes. Scales and couplings are broadcast to those. Misuse raises ValueError; an unphysical point gives NaN.
    Calls release the interpreter's lock. Threads that share an object take turns, so give each a `copy.copy` of it.
    """

    process: str
    order: Order
    alpha_s_power: int
    light_flavours: int

    def __init__(
        self,
        library: Library,
        channel: int | None = None,
        *,
        incoming: Sequence[int] | None = None,
        outgoing: Sequence[int] | None = None,
    ) -> None:
        self._runtime = library._runtime
        if incoming is None and outgoing is None:
            self._own(self._runtime.call("create", library._tables, whole(0 if channel is None else channel)))
        elif channel is None and incoming is not None and outgoing is not None:
            first, second = c_integers(incoming), c_integers(outgoing)
            self._own(self._runtime.call("create_by_pdg", library._tables, first, len(first), second, len(second)))
        else:
            raise ValueError("give either a channel's number, or both incoming and outgoing")

    def _own(self, handle: int) -> None:
        self._handle = handle
        self._lock = threading.Lock()
        # At exit, a daemon thread may still be evaluating.
        weakref.finalize(self, self._runtime.functions["destroy"], handle).atexit = False
        description = Description()
        self._call("describe", byref(description))
        self.process = description.process.decode()
        self.order = _ORDERS[description.order]
        self.alpha_s_power = description.alpha_s_power
        self.light_flavours = description.light_flavours
        self._leg_count: int = description.legs
        self._parameter_count: int = description.parameters

    def _call(self, name: str, *arguments: object) -> Any:
        with self._lock:
            return self._runtime.call(name, self._handle, *arguments)

    def _points(self, momenta: ArrayLike) -> tuple[Floats, tuple[int, ...]]:
        points = floats(momenta)
        if points.shape[-2:] != (self._leg_count, 4):
            raise ValueError(f"{self.process} needs momenta of shape (..., {self._leg_count}, 4), not {points.shape}")
        return points, points.shape[:-2]

    def _helicities(self, helicities: Sequence[int]) -> object:
        chosen = c_integers(helicities)
        if len(chosen) != self._leg_count:
            raise ValueError(f"{self.process} needs {self._leg_count} helicities, not {len(chosen)}")
        return chosen

    def _basis(self, basis: Basis) -> tuple[int, int]:
        """Its number in C, and its size."""
        if basis not in _BASES:
            raise ValueError(f"the basis is 'flow' or 'trace', not {basis!r}")
        size = c_size_t()
        self._call("colour_vector_count", _BASES.index(basis), byref(size))
        return _BASES.index(basis), size.value

    def _call_at(self, name: str, points: Floats, *arguments: object) -> None:
        with self._lock:
            self._runtime.call_batch(name, points.shape[:-2], self._handle, points, self._leg_count, *arguments)

    def __copy__(self) -> "Amplitude":
        other = object.__new__(type(self))
        other.__dict__.update(self.__dict__)
        other._own(self._call("copy"))
        return other

    def __deepcopy__(self, memo: object) -> "Amplitude":
        return self.__copy__()

    def __reduce__(self) -> str:
        raise TypeError("an Amplitude cannot be pickled; make one in each process")

    def __repr__(self) -> str:
        return f"<amplgen.Amplitude {self.process}>"

    def legs(self) -> list[Leg]:
        """The external particles, in the order of the momenta."""
        legs, c = [], CLeg()
        for index in range(self._leg_count):
            self._call("describe_leg", index, byref(c))
            name = c.name.decode()
            legs.append(Leg(name, c.pdg, bool(c.incoming), c.mass, c.spin_states, c.colours, bool(c.massless_vector)))
        return legs

    def parameters(self) -> list[Parameter]:
        """Every parameter, with its present value."""
        parameters, c = [], CParameter()
        for index in range(self._parameter_count):
            self._call("describe_parameter", index, byref(c))
            name, slha = c.name.decode(), c.slha.decode()
            parameters.append(Parameter(name, c.value, c.imaginary, bool(c.derived), bool(c.fixed), slha))
        return parameters

    def set(self, name: str, value: float) -> None:
        """Sets an input, such as "alpha_s" or "mass.t". All that depends on it follows."""
        self._call("set", c_text(name), c_double(value))

    def get(self, name: str) -> float:
        """The value of a parameter; the real part of a complex one."""
        value = c_double()
        self._call("get", c_text(name), byref(value))
        return value.value

    def set_precision(self, precision: Literal["auto", "double", "high"]) -> None:
        """Uses higher precision where it is needed, never, or always."""
        if precision not in _PRECISIONS:
            raise ValueError(f"the precision is 'auto', 'double' or 'high', not {precision!r}")
        self._call("set_precision", _PRECISIONS.index(precision))

    def set_reduction(self, reduction: Literal["numerator", "form-factors"]) -> None:
        """Reduces loops by cancelling propagators in their numerators, or with Golem's form factors."""
        if reduction not in _REDUCTIONS:
            raise ValueError(f"the reduction is 'numerator' or 'form-factors', not {reduction!r}")
        self._call("set_reduction", _REDUCTIONS.index(reduction))

    def set_accuracy_target(self, target: float) -> None:
        """Points whose `accuracy` is worse than this are rescued. The default is 1e-7."""
        self._call("set_accuracy_target", c_double(target))

    def set_threads(self, threads: int) -> None:
        """Spreads `evaluate` over so many threads. Results do not depend on it."""
        self._call("set_threads", whole(threads))

    def evaluate(self, momenta: ArrayLike, mu: ArrayLike) -> Result:
        """The Born and its virtual correction, at the renormalisation scale `mu` in GeV."""
        points, shape = self._points(momenta)
        records = np.empty(shape, RESULT)
        self._call_at("evaluate_batch", points, floats(mu, shape), records)
        return _result(records)

    def evaluate_helicity(self, momenta: ArrayLike, mu: ArrayLike, helicities: Sequence[int]) -> Result:
        """The part with one helicity for each leg: +1 or -1, or 0 for a scalar or a longitudinal vector."""
        points, shape = self._points(momenta)
        chosen = self._helicities(helicities)
        records = np.empty(shape, RESULT)
        self._call_at("evaluate_helicity", points, floats(mu, shape), chosen, records)
        return _result(records)

    def rescale(
        self, result: Result, mu: ArrayLike, alpha_s: ArrayLike, new_mu: ArrayLike, new_alpha_s: ArrayLike
    ) -> Result:
        """What `evaluate` would give at `new_mu` and `new_alpha_s`, from its result at `mu` and `alpha_s`."""
        records = np.empty(np.shape(result.born), RESULT)
        for name in RESULT_FIELDS:
            records[name] = getattr(result, name)
        settings = [floats(values, records.shape) for values in (mu, alpha_s, new_mu, new_alpha_s)]
        with self._lock:
            self._runtime.call_batch("rescale", records.shape, self._handle, records, *settings, records)
        return _result(records)

    def born(self, momenta: ArrayLike) -> Floats:
        """The Born alone, at a Born's cost."""
        points, shape = self._points(momenta)
        out = np.empty(shape)
        self._call_at("born", points, out)
        return out

    def colour_correlated(self, momenta: ArrayLike) -> Floats:
        """<M|Ti.Tj|M>, normalised as the Born, with the shape (..., legs, legs)."""
        points, shape = self._points(momenta)
        out = np.empty((*shape, self._leg_count, self._leg_count))
        self._call_at("colour_correlated", points, out)
        return out

    def spin_correlated(self, momenta: ArrayLike, leg: int, vector: ArrayLike) -> tuple[Floats, Floats]:
        """<M|M> and <M|T_leg.Tj|M>, the latter with the shape (..., legs).

        The real `vector`, of shape (..., 4) and orthogonal to the momentum of the gluon or photon `leg`, stands in the
        place of that leg's polarisation vectors.
        """
        points, shape = self._points(momenta)
        born, out = np.empty(shape), np.empty((*shape, self._leg_count))
        self._call_at("spin_correlated", points, whole(leg), floats(vector, (*shape, 4)), born, out)
        return born, out

    def spin_tensor(self, momenta: ArrayLike, leg: int) -> tuple[Floats, Floats]:
        """<M|M> and POWHEG's spin-correlated tensor for the gluon or photon `leg`, with the shape (..., 4, 4)."""
        points, shape = self._points(momenta)
        born, out = np.empty(shape), np.empty((*shape, 4, 4))
        self._call_at("spin_tensor", points, whole(leg), born, out)
        return born, out

    def i_operator(self, momenta: ArrayLike, mu: ArrayLike) -> IOperator:
        """The Catani-Seymour I operator, in the library's scheme."""
        points, shape = self._points(momenta)
        records = np.empty(shape, POLES)
        self._call_at("i_operator", points, floats(mu, shape), records)
        return IOperator(records["finite"], records["single_pole"], records["double_pole"])

    def partial_amplitudes(self, momenta: ArrayLike, helicities: Sequence[int], basis: Basis) -> NDArray[np.complex128]:
        """The Born's amplitudes A for the n colour vectors, with the shape (..., n).

        conj(A) @ colour_matrix(basis) @ A is the Born of `evaluate_helicity`.
        """
        points, shape = self._points(momenta)
        number, size = self._basis(basis)
        out = np.empty((*shape, size), np.complex128)
        self._call_at("partial_amplitudes", points, self._helicities(helicities), number, out)
        return out

    def colour_vectors(self, basis: Basis) -> list[ColourVector]:
        """The vectors of the flow or the trace basis, in the order of the partial amplitudes."""
        number, size = self._basis(basis)
        vectors, name, ends = [], c_char_p(), (c_int * self._leg_count)()
        for index in range(size):
            self._call("colour_vector", number, index, byref(name), ends)
            vectors.append(ColourVector((name.value or b"").decode(), tuple(ends)))
        return vectors

    def colour_matrix(self, basis: Basis) -> Floats:
        """The scalar products of the colour vectors, with the shape (n, n)."""
        number, size = self._basis(basis)
        out = np.empty((size, size))
        self._call("colour_matrix", number, out.ctypes.data)
        return out
