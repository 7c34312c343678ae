"""The cross section of u u~ > d d~ from one call on NumPy arrays. The argument is the directory of uubar_ddbar.card."""

import sys

import numpy as np

import amplgen

ENERGY = 1000.0
ALPHA_S = 0.118
PICOBARN = 0.3893793721e9  # per inverse GeV^2

amplitude = amplgen.Amplitude(amplgen.Library(sys.argv[1]), incoming=[2, -2], outgoing=[1, -1])
amplitude.set("alpha_s", ALPHA_S)

cosine, weight = np.polynomial.legendre.leggauss(200)
momenta = np.zeros((len(cosine), 4, 4))  # point, leg, component
momenta[:, :, 0] = 1
momenta[:, 0, 3] = 1
momenta[:, 2, 1] = np.sqrt(1 - cosine**2)
momenta[:, 2, 3] = cosine
momenta[:, 1::2, 1:] = -momenta[:, 0::2, 1:]
momenta *= ENERGY / 2

result = amplitude.evaluate(momenta, mu=ENERGY)
counterterm = amplitude.i_operator(momenta, mu=ENERGY)
weight *= PICOBARN / (32 * np.pi * ENERGY**2)

print(f"{amplitude.process}, in pb")
print(f"Born        {weight @ result.born: .12e}")
print(f"closed form {PICOBARN * 8 * np.pi * ALPHA_S**2 / (27 * ENERGY**2): .12e}")
print(f"virtual + I {weight @ (result.finite + counterterm.finite): .12e}")
print(f"unstable points: {np.count_nonzero(result.status >= amplgen.Status.UNSTABLE)}")
