// A small Monte Carlo of your own: the Born cross section of u u~ > d d~, and the virtual correction plus the I
// operator, which is the finite piece that an NLO program with dipole subtraction takes from a one-loop provider.
#include <array>
#include <cstdio>
#include <uubar_ddbar.hpp>

#include "rambo.hpp"

class Estimate {
 public:
  void add(double weight) {
    count_ += 1;
    sum_ += weight;
    squares_ += weight * weight;
  }

  void print(const char* name) const {
    const double mean = sum_ / count_;
    std::printf("%-12s %8.4f +- %.4f pb\n", name, mean, std::sqrt((squares_ / count_ - mean * mean) / (count_ - 1)));
  }

 private:
  double count_ = 0;
  double sum_ = 0;
  double squares_ = 0;
};

int main() {
  constexpr double pi = std::numbers::pi;
  constexpr double sqrt_s = 1000.0;
  constexpr double mu = sqrt_s;
  constexpr double alpha_s = 0.0885;          // amplgen does not run the coupling: give its value at mu
  constexpr double picobarn = 3.893793721e8;  // in one GeV^-2
  constexpr double weight = picobarn / (2 * sqrt_s * sqrt_s) / (8 * pi);  // the flux and the two-body phase space

  uubar_ddbar::Amplitude amplitude;
  amplitude.set("alpha_s", alpha_s);

  Estimate born;
  Estimate correction;
  int doubtful = 0;
  std::mt19937_64 engine(1);
  std::array<amplgen::Momentum, 4> momenta{};
  for (int event = 0; event < 10000; ++event) {
    rambo(sqrt_s, engine, momenta);
    const amplgen::Result result = amplitude.evaluate(momenta, mu);
    if (result.status == amplgen::Status::unstable || result.status == amplgen::Status::invalid) {
      ++doubtful;
      continue;
    }
    born.add(weight * result.born);
    correction.add(weight * (result.finite + amplitude.i_operator(momenta, mu).finite));
  }

  born.print("Born");
  std::printf("%-12s %8.4f pb\n", "closed form", picobarn * 8 * pi * alpha_s * alpha_s / (27 * sqrt_s * sqrt_s));
  correction.print("virtual + I");
  std::printf("%d points were left out\n", doubtful);
}
