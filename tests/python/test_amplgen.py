"""Tests the Python package. The argument is a directory with the channels u u~ > d d~ and u u~ > g g."""

import copy
import importlib.metadata
import itertools
import os
import pickle
import shutil
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import amplgen

DIRECTORY = Path(sys.argv[1])
LIBRARY = amplgen.Library(DIRECTORY)
GS4 = (4 * np.pi * 0.1) ** 2


def points(cosine):
    c = np.asarray(cosine)
    one, zero, s = np.ones_like(c), np.zeros_like(c), np.sqrt(1 - c * c)
    legs = [[one, zero, zero, one], [one, zero, zero, -one], [one, s, zero, c], [one, -s, zero, -c]]
    return 500 * np.moveaxis(np.array(legs), (0, 1), (-2, -1))


def quark_born(cosine):
    return 4 / 9 * GS4 * (1 + cosine**2) / 2


def amplitude(*arguments, **keywords):
    made = amplgen.Amplitude(LIBRARY, *arguments, **keywords)
    made.set("alpha_s", 0.1)
    return made


COSINE = np.linspace(-0.9, 0.8, 6).reshape(2, 3)
POINTS = points(COSINE)


class Description(unittest.TestCase):
    def test_lists_channels_legs_and_parameters(self):
        self.assertEqual(LIBRARY.channels, ("u u~ > d d~", "u u~ > g g"))
        gluons = amplitude(1)
        self.assertEqual((gluons.order, gluons.alpha_s_power, gluons.light_flavours), ("nlo", 2, 5))
        self.assertEqual(gluons.legs()[1], amplgen.Leg("u~", -2, True, 0.0, 2, 3, False))
        self.assertEqual(gluons.legs()[2], amplgen.Leg("g", 21, False, 0.0, 2, 8, True))
        alpha_s = next(p for p in gluons.parameters() if p.name == "alpha_s")
        self.assertEqual(
            (alpha_s.value, alpha_s.derived, alpha_s.fixed, gluons.get("alpha_s")), (0.1, False, False, 0.1)
        )

    def test_takes_legs_in_the_order_of_the_pdg_numbers(self):
        swapped = amplitude(incoming=[2, -2], outgoing=np.array([-1, 1]))
        self.assertEqual(swapped.process, "u u~ > d~ d")
        expected = amplitude().evaluate(POINTS, 100).finite
        assert_allclose(swapped.evaluate(POINTS[..., [0, 1, 3, 2], :], 100).finite, expected, rtol=1e-10)

    def test_has_the_version_of_the_runtime(self):
        cmake = (Path(__file__).parents[2] / "CMakeLists.txt").read_text()
        self.assertIn(f"project(amplgen VERSION {importlib.metadata.version('amplgen')} ", cmake)


class Values(unittest.TestCase):
    def test_keeps_the_leading_axes(self):
        for cosine in (COSINE, np.array(0.6), np.empty(0)):
            result = amplitude().evaluate(points(cosine), 100)
            self.assertEqual(result.status.shape, cosine.shape)
            assert_allclose(result.born, quark_born(cosine), rtol=1e-12)

    def test_converts_lists_and_strided_arrays(self):
        whole_numbers = [[5, 0, 0, 5], [5, 0, 0, -5], [5, 4, 0, 3], [5, -4, 0, -3]]
        assert_allclose(amplitude().born(whole_numbers), quark_born(0.6), rtol=1e-12)
        assert_allclose(amplitude().born(np.asfortranarray(POINTS)[:, ::2]), quark_born(COSINE[:, ::2]), rtol=1e-12)

    def test_goes_on_past_a_block(self):
        cosine = np.linspace(-0.9, 0.9, amplgen._runtime.BLOCK + 3)
        assert_allclose(amplitude().born(points(cosine)), quark_born(cosine), rtol=1e-11)

    def test_poles_cancel_those_of_the_i_operator(self):
        gluons, mu = amplitude(1), [50, 100, 200]
        result, counterterm = gluons.evaluate(POINTS, mu), gluons.i_operator(POINTS, mu)
        assert_allclose(result.double_pole, -0.1 / (2 * np.pi) * (8 / 3 + 6) * result.born, rtol=1e-9)
        assert_allclose(result.double_pole, -counterterm.double_pole, rtol=1e-9)
        assert_allclose(result.single_pole, -counterterm.single_pole, rtol=1e-9)

    def test_correlators_conserve_colour_and_add_up(self):
        gluons = amplitude(1)
        born, colour = gluons.born(POINTS), gluons.colour_correlated(POINTS)
        assert_allclose(colour[..., 2, 2], 3 * born, rtol=1e-12)
        assert_allclose(colour.sum(axis=-1), 0, atol=1e-11)
        vector = LIBRARY.polarisation(POINTS[..., 2, :], POINTS[..., 0, :])
        parts = [gluons.spin_correlated(POINTS, 2, part) for part in (vector.real, vector.imag)]
        assert_allclose(2 * (parts[0][0] + parts[1][0]), born, rtol=1e-11)
        assert_allclose(2 * (parts[0][1] + parts[1][1]), colour[..., 2, :], rtol=1e-11)
        square, tensor = gluons.spin_tensor(POINTS, 2)
        assert_allclose([square, tensor.trace(axis1=-2, axis2=-1)], [born, born], rtol=1e-11)

    def test_helicities_add_up(self):
        quarks = amplitude()
        total = sum(quarks.evaluate_helicity(POINTS, 100, h).finite for h in itertools.product((-1, 1), repeat=4))
        assert_allclose(total, quarks.evaluate(POINTS, 100).finite, rtol=1e-9)

    def test_rescales_as_a_new_evaluation_would_and_keeps_an_invalid_point(self):
        quarks, mu = amplitude(), [100, -1, 100]
        moved = quarks.rescale(quarks.evaluate(POINTS, mu), mu, 0.1, 300, 0.12)
        assert_array_equal(moved.status == amplgen.Status.INVALID, [[False, True, False]] * 2)
        quarks.set("alpha_s", 0.12)
        assert_allclose(moved.finite, quarks.evaluate(POINTS, [300, -1, 300]).finite, rtol=1e-9, equal_nan=True)

    def test_follows_the_precision_and_the_target(self):
        quarks = amplitude()
        quarks.set_accuracy_target(3e-16)
        assert_array_equal(quarks.evaluate(POINTS, 100).status, amplgen.Status.RESCUED)
        quarks.set_precision("double")
        assert_array_equal(quarks.evaluate(POINTS, 100).status, amplgen.Status.UNSTABLE)

    def test_both_reductions_agree(self):
        quarks = amplitude()
        by_numerators = quarks.evaluate(POINTS, 100)
        quarks.set_reduction("form-factors")
        by_form_factors = quarks.evaluate(POINTS, 100)
        assert_allclose(by_form_factors.finite, by_numerators.finite, rtol=1e-11)
        self.assertTrue(np.all(by_form_factors.accuracy != by_numerators.accuracy))

    def test_partial_amplitudes_add_up_to_the_born(self):
        gluons = amplitude(1)
        self.assertEqual(gluons.colour_vectors("trace")[1], amplgen.ColourVector("(t2 t3)[1,0]", (-1, 2, 3, 0)))
        for basis in ("flow", "trace"):
            a = np.array([gluons.partial_amplitudes(POINTS, h, basis) for h in itertools.product((1, -1), repeat=4)])
            born = np.einsum("h...a,ab,h...b->h...", a.conj(), gluons.colour_matrix(basis), a).sum(axis=0)
            assert_allclose(born, gluons.born(POINTS), rtol=1e-12)

    def test_threads_and_copies_change_nothing(self):
        gluons, momenta = amplitude(1), points(np.linspace(-0.9, 0.9, 100))
        expected = gluons.evaluate(momenta, 100).finite
        other = copy.copy(gluons)
        gluons.set("alpha_s", 0.2)
        del gluons
        other.set_threads(3)
        with ThreadPoolExecutor(4) as pool:
            for result in pool.map(lambda _: other.evaluate(momenta, 100), range(4)):
                assert_array_equal(result.finite, expected)


class Misuse(unittest.TestCase):
    def test_names_the_cause(self):
        quarks = amplitude()
        for cause, call in [
            ("no channel 2", lambda: amplitude(2)),
            ("out of range", lambda: amplitude(2**64)),
            ("no channel 21 21 > 6 -6", lambda: amplitude(incoming=[21, 21], outgoing=[6, -6])),
            ("both incoming and outgoing", lambda: amplitude(incoming=[2, -2])),
            ("alpha_z", lambda: quarks.set("alpha_z", 0.1)),
            ("null character", lambda: quarks.get("alpha_s\0x")),
            ("shape", lambda: quarks.evaluate(POINTS[..., :3, :], 100)),
            ("shape", lambda: quarks.evaluate(POINTS, [1, 2])),
            ("4 helicities", lambda: quarks.evaluate_helicity(POINTS, 100, [1, -1])),
            ("not a vector boson", lambda: quarks.spin_correlated(POINTS, 0, [0, 0, 1, 0])),
            ("'irreducible'", lambda: quarks.colour_matrix("irreducible")),
            ("no helicity 0", lambda: quarks.partial_amplitudes(POINTS, [0, 1, 1, -1], "flow")),
            ("'quad'", lambda: quarks.set_precision("quad")),
            ("'golem'", lambda: quarks.set_reduction("golem")),
            ("threads", lambda: quarks.set_threads(0)),
        ]:
            self.assertRaisesRegex(ValueError, cause, call)
        self.assertRaisesRegex(TypeError, "complex", quarks.born, POINTS + 1j)
        self.assertRaisesRegex(TypeError, "each process", pickle.dumps, quarks)

    def test_refuses_what_is_no_library_or_no_longer_the_loaded_one(self):
        with tempfile.TemporaryDirectory() as folder:
            self.assertRaisesRegex(OSError, "no directory that amplgen generated", amplgen.Library, folder)
            file = shutil.copy(DIRECTORY / "lib" / f"lib{LIBRARY.name}.so", folder)
            self.assertEqual(amplgen.Library(file).channels, LIBRARY.channels)
            os.replace(shutil.copy(file, file + ".new"), file)
            self.assertRaisesRegex(OSError, "has changed", amplgen.Library, file)
            half = Path(folder) / "libhalf.so"
            half.write_bytes(Path(file).read_bytes()[:20000])
            self.assertRaisesRegex(OSError, "cut short", amplgen.Library, half)

    def test_takes_momenta_in_single_precision(self):
        assert_allclose(amplitude().born(points(0.3).astype(np.float32)), quark_born(0.3), rtol=1e-6)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
