"""Calls the one-loop amplitudes that amplgen generates, on NumPy arrays.

amplitude = amplgen.Amplitude(amplgen.Library("uubar_4b"))
result = amplitude.evaluate(momenta, mu=91.2)
"""

from ._amplitude import Amplitude
from ._library import Library
from ._values import ColourVector, IOperator, Leg, Parameter, Result, Status

__all__ = ["Amplitude", "ColourVector", "IOperator", "Leg", "Library", "Parameter", "Result", "Status"]
