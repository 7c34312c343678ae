// The Born and the virtual correction of u u~ > b b~ b b~ at one point.
#include <array>
#include <cstdio>
#include <uubar_4b.hpp>

int main() {
  // E, px, py, pz in GeV, in the order of the process line.
  const std::array<amplgen::Momentum, 6> momenta{{
      {250.0, 0.0, 0.0, 250.0},
      {250.0, 0.0, 0.0, -250.0},
      {61.068742209589914, -38.0739300471466, 4.882214888367254, 47.496643077275905},
      {151.86977870472552, -37.85598855465718, -71.29104405048714, -128.64268674341136},
      {191.8866084459844, 84.61360776263125, 31.59905517327177, 169.30005196233887},
      {95.17487063970017, -8.683689160827464, 34.80977398884813, -88.15400829620343},
  }};
  const double mu = 91.1876;

  uubar_4b::Amplitude amplitude;
  amplitude.set("alpha_s", 0.118);
  const amplgen::Result result = amplitude.evaluate(momenta, mu);

  std::printf("%s\n", amplitude.process().c_str());
  std::printf("born        % .12e\n", result.born);
  std::printf("finite      % .12e\n", result.finite);
  std::printf("single pole % .12e\n", result.single_pole);
  std::printf("double pole % .12e\n", result.double_pole);
  std::printf("accuracy    % .0e (%s)\n", result.accuracy, amplgen::to_string(result.status));
  return result.status == amplgen::Status::invalid ? 1 : 0;
}
