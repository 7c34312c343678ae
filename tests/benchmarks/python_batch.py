"""Compares the CPU time of Python's batch call with that of C++, in turns within one process and on the same points."""

import argparse
import ctypes
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

import amplgen

HERE = Path(__file__).resolve().parent
ENERGY = 1000.0


def massless_points(legs, count):
    """Balanced random three-momenta, scaled to the energy of two beams."""
    momenta = np.zeros((count, legs, 4))
    final = np.random.default_rng(1).normal(size=(count, legs - 2, 3))
    final -= final.mean(axis=1, keepdims=True)
    momenta[:, 2:, 1:] = final
    momenta[:, 2:, 0] = np.linalg.norm(final, axis=2)
    momenta *= ENERGY / momenta[:, :, 0].sum(axis=1)[:, None, None]
    momenta[:, :2] = np.array([[1, 0, 0, 1], [1, 0, 0, -1]]) * ENERGY / 2
    return momenta


def cpp_timer(library_file):
    """Compiles the C++ side, which takes the runtime from the generated library."""
    ctypes.CDLL(library_file, ctypes.RTLD_GLOBAL)
    with tempfile.TemporaryDirectory() as folder:
        output = f"{folder}/cpp_batch.so"
        flags = ["-std=c++20", "-O2", "-shared", "-fPIC", f"-I{HERE.parents[1] / 'include'}"]
        subprocess.run(["c++", *flags, HERE / "cpp_batch.cpp", "-o", output], check=True)
        timer = ctypes.CDLL(output).time_cpp_batch
    pointer, size = ctypes.c_void_p, ctypes.c_size_t
    timer.restype, timer.argtypes = ctypes.c_double, [pointer, size, pointer, size, ctypes.c_double, pointer]
    return timer


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", type=Path, help="a generated directory, for the scattering of massless particles")
    parser.add_argument("--channel", type=int, default=0)
    parser.add_argument("--points", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=21)
    options = parser.parse_args()

    library = amplgen.Library(options.directory)
    amplitude = amplgen.Amplitude(library, options.channel)
    legs = amplitude.legs()
    if any(leg.mass for leg in legs):
        parser.error(f"{amplitude.process} has massive legs")
    momenta, finite = massless_points(len(legs), options.points), np.empty(options.points)
    timer = cpp_timer(options.directory.resolve() / "lib" / f"lib{library.name}.so")

    cpp, python = [], []
    for _ in range(options.rounds):
        cpp.append(
            timer(library._tables, options.channel, momenta.ctypes.data, len(finite), ENERGY, finite.ctypes.data)
        )
        amplitude.evaluate(momenta, ENERGY)  # each side times its second call
        start = time.process_time()
        result = amplitude.evaluate(momenta, ENERGY)
        python.append(time.process_time() - start)
        np.testing.assert_array_equal(result.finite, finite)
        np.testing.assert_array_less(result.status, amplgen.Status.INVALID)

    print(f"{amplitude.process}, {options.points} points a call, medians of {options.rounds} rounds")
    print(f"C++    {1e6 * statistics.median(cpp) / options.points:.2f} us a point")
    print(f"Python {1e6 * statistics.median(python) / options.points:.2f} us a point")
    print(f"ratio  {statistics.median(p / c for p, c in zip(python, cpp, strict=True)):.3f}")


if __name__ == "__main__":
    main()
