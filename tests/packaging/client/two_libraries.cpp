// Takes turns between two generated libraries, and prints the Born and the double pole of each call.
#include <array>
#include <cstdio>
#include <two_channels.hpp>
#include <uubar_ddbar.hpp>

int main() {
  const std::array<amplgen::Momentum, 4> point{
      {{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 400, 0, 300}, {500, -400, 0, -300}}};
  uubar_ddbar::Amplitude quarks;
  two_channels::Amplitude gluons(1);
  quarks.set("alpha_s", 0.1);
  gluons.set("alpha_s", 0.2);
  for (amplgen::Evaluator* amplitude : std::array<amplgen::Evaluator*, 3>{&quarks, &gluons, &quarks}) {
    const amplgen::Result r = amplitude->evaluate(point, 100);
    std::printf("%.17g %.17g\n", r.born, r.double_pole);
  }
}
