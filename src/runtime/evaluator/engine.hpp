// Evaluates a channel in one precision.
#pragma once

#include <complex>
#include <optional>
#include <span>

#include "amplgen/result.hpp"
#include "runtime/evaluator/i_operator.hpp"
#include "runtime/evaluator/loop_square.hpp"
#include "runtime/evaluator/loops.hpp"
#include "runtime/evaluator/user_point.hpp"

namespace amplgen {

/// What is asked for at one point.
struct PointCall {
  UserPoint point;
  double mu = 0.0;
  double least_scale = 0.0;                        ///< a lower bound on what the error is measured against
  CorrelatedBorn<double>* correlations = nullptr;  ///< if set, a loop-induced process writes its own there
};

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

  /// Returns false if the momenta are not physical. The calls that follow must have the point's choices.
  bool set_point(const UserPoint& point) { return prepare_kinematics(point, setup_, values(), kinematics_); }

  /// The Born at the point that was set, and its colour correlations if asked for.
  CorrelatedBorn<Real> born(const LegChoices& choices, bool with_correlations);

  /// The Born's amplitude for each vector of the plan's colour basis. Every leg has a helicity. Only for `double`.
  void born_amplitudes(LegChoices choices, std::span<std::complex<double>> out);

  /// The result at the call's point, which was set, without its status.
  Result evaluate(const PointCall& call);

  /// What the error of a result's finite part is measured against.
  [[nodiscard]] double error_scale(const Result& result, double least_scale) const {
    return std::max(std::abs(result.finite),
                    magnitude(values_[plan_.loop_factor]) * std::max(result.born, least_scale));
  }

  [[nodiscard]] bool has_lanes() const { return lanes_ != nullptr; }

  /// How many of so many waiting points `evaluate_in_lanes` should take; 1 if they are better evaluated one by one.
  [[nodiscard]] std::size_t share_of(std::size_t waiting) const {
    return lanes_ && loops_ && !setup_.plan->drops_diagrams ? lanes_->share_of(waiting) : 1;
  }

  /// Puts the point that was set aside for `evaluate_in_lanes`.
  void keep_point(std::size_t lane) { copy_point(kinematics_, kept_points_[lane]); }

  /// What `evaluate` gives for the setup's choices, bit for bit, at the points that were kept in the first lanes.
  void evaluate_in_lanes(std::span<const double> mu, std::span<Result> results);

  [[nodiscard]] Partons<Real> partons(double mu) const { return {values_, plan_, kinematics_, Real(mu) * mu}; }

 private:
  /// How the helicities asked for are covered: by a pass at the point, at its mirror image, or both.
  struct Passes {
    bool direct = true;
    bool mirrored = false;
    bool doubled = false;  ///< the direct pass stands for both
  };

  /// Of all passes, before the average over the initial state.
  struct Sums {
    BornSquares<Real> squares{};
    double uncancelled_born = 0.0;
    Integrated<Real> loop;
    double scatter = 0.0;  ///< of `loop` between two orientations of the point, if diagrams are dropped

    void add(const BornSquares<Real>& more_squares, double more_uncancelled, const Integrated<Real>& more_loop) {
      uncancelled_born += more_uncancelled;
      for (std::size_t k = 0; k < squares.size(); ++k) squares[k] += more_squares[k];
      loop = {loop.value + more_loop.value, loop.error + more_loop.error};
    }
  };

  struct BornError {
    double relative = 0.0;  ///< to the Born, or to a least scale
    bool vanishes = false;
  };

  enum class Depth { born, born_with_error, correlations, loops };

  [[nodiscard]] Passes passes_for(const LegChoices& choices) const;
  Sums sum_passes(const LegChoices& choices, Depth depth, double mu);
  Sums sum_loops(const LegChoices& choices, double mu);
  [[nodiscard]] Real average(const LegChoices& choices) const;
  [[nodiscard]] CorrelatedBorn<Real> correlated(const BornSquares<Real>& squares, const Real& factor) const;
  void mirror_point();
  template <class Change>
  void change_vectors(const Change& change);
  void copy_point(const Kinematics<Real>& from, Kinematics<Real>& to) const;
  [[nodiscard]] BornError born_error(const Sums& sums, const Real& factor, double least_scale) const;
  [[nodiscard]] Result with_virtual(const Sums& sums, const Real& factor, double mu, double least_scale) const;
  Result loop_induced(const PointCall& call);
  [[nodiscard]] double sensitivity() const;

  const Setup& setup_;
  const program::Plan& plan_;
  std::uint64_t inputs_version_ = 0;
  bool mirror_real_ = false;
  Values<Real> values_;
  Kinematics<Real> kinematics_;
  Trees<Real> trees_;
  std::unique_ptr<LaneAlgebra> lanes_;  ///< only in double, and only if there are kernels for it
  Buffer<Kinematics<Real>> kept_points_;
  std::optional<Loops<Real>> loops_;
  std::optional<LoopSquare<Real>> loop_square_;
};

// These exist in double alone. Clang 14 would instantiate them in every precision in spite of a requires clause.
template <>
void Engine<double>::evaluate_in_lanes(std::span<const double> mu, std::span<Result> results);
template <>
void Engine<double>::born_amplitudes(LegChoices choices, std::span<std::complex<double>> out);

}  // namespace amplgen
