// Evaluates a channel in one precision.
#pragma once

#include <complex>
#include <optional>
#include <span>

#include "amplgen/result.hpp"
#include "runtime/evaluator/i_operator.hpp"
#include "runtime/evaluator/loops.hpp"
#include "runtime/evaluator/setup.hpp"

namespace amplgen {

template <class Real>
class Engine {
 public:
  /// `setup` must outlive the engine, and stay where it is.
  explicit Engine(const Setup& setup);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  /// Brings the values up to date with the setup's inputs.
  const Values<Real>& values();

  /// Whether the helicities that a halved plan leaves out give the complex conjugate at the present values.
  [[nodiscard]] bool is_mirror_real() const;

  /// Allocates what evaluations with `mirror_real` will need.
  void reserve(bool mirror_real);

  /// Takes the momenta in the order of the channel. Returns false if they are not physical.
  bool set_point(std::span<const Momentum> momenta, bool keep_frame);

  /// The Born at the point that was set, and its colour correlations if asked for.
  CorrelatedBorn<Real> born(const LegChoices& choices, bool with_correlations);

  /// The Born's amplitude for each vector of the plan's colour basis. Every leg has a helicity. Only for `double`.
  void born_amplitudes(LegChoices choices, std::span<std::complex<double>> out);

  /// The result at the point that was set, without its status. `least_scale` is a lower bound on what the error is
  /// measured against.
  Result evaluate(const LegChoices& choices, double mu, double least_scale);

  [[nodiscard]] Partons<Real> partons(double mu) const { return {*setup_.library, plan_, kinematics_, Real(mu) * mu}; }

 private:
  /// How the helicities asked for are covered: by a pass at the point, at its mirror image, or both.
  struct Passes {
    bool direct = true;
    bool mirrored = false;
    bool doubled = false;  ///< the direct pass stands for both
  };

  struct Sums {
    CorrelatedBorn<Real> born;
    double uncancelled_born = 0.0;
    Series<Real> loop;
    double loop_error = 0.0;
  };

  enum class Depth { born, correlations, loops };

  [[nodiscard]] Passes passes_for(const LegChoices& choices) const;
  Sums sum_passes(const LegChoices& choices, Depth depth, double mu);
  void mirror_point();
  Result with_virtual(const LegChoices& choices, double mu, double least_scale);
  Result loop_induced(LegChoices choices, double mu, double least_scale);
  void add_loop_square(const LegChoices& choices, Series<Real>& square, double& error);
  [[nodiscard]] Series<Real> renormalisation(const Real& mu2) const;
  [[nodiscard]] double sensitivity() const;

  const Setup& setup_;
  const abi1::Plan& plan_;
  std::uint64_t inputs_version_ = 0;
  bool mirror_real_ = false;
  Values<Real> values_;
  Kinematics<Real> kinematics_;
  Trees<Real> trees_;
  std::optional<Loops<Real>> loops_;
  std::vector<Series<Real>> loop_amplitudes_;
};

}  // namespace amplgen
