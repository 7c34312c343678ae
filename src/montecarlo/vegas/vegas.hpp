// Adaptive importance sampling: VEGAS grids for continuous variables (Lepage, J. Comput. Phys. 27 (1978) 192), and
// weights for discrete choices (Kleiss and Pittau, hep-ph/9405257). A point need not use all of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "montecarlo/vegas/random.hpp"

namespace amplgen::mc {

/// The random numbers of one point, and the bins and options that it has used.
struct Dice {
  Random random;
  std::vector<std::uint32_t> trail;
};

class Vegas {
 public:
  static constexpr std::size_t bins = 64;

  struct Grid {
    std::size_t first = 0;
  };
  struct Choice {
    std::size_t first = 0;
    std::size_t options = 0;
  };

  /// What the points of one iteration have put into each bin and option.
  class Training {
   public:
    explicit Training(const Vegas& vegas) : sums_(vegas.state_.size()), squares_(vegas.state_.size()) {}

    /// Appends a point to `records`, which can travel between workers.
    static void record(double weight, const Dice& dice, std::vector<double>& records);
    void add(std::span<const double> records);

   private:
    friend class Vegas;
    std::vector<double> sums_;  ///< of |weight|
    std::vector<double> squares_;
  };

  /// Both start out uniform.
  Grid add_grid();
  Choice add_choice(std::size_t options);

  /// A number in (0, 1), distributed as `density`.
  double draw(Grid grid, Dice& dice) const;
  [[nodiscard]] double density(Grid grid, double u) const;

  std::size_t choose(Choice choice, Dice& dice) const;
  [[nodiscard]] double probability(Choice choice, std::size_t option) const { return state_[choice.first + option]; }

  /// Moves towards the least variance, the further and the finer the more points there were. No density gets to zero.
  void adapt(const Training& training);

  /// All that `adapt` changes.
  [[nodiscard]] const std::vector<double>& state() const { return state_; }
  void set_state(std::span<const double> state);

 private:
  std::vector<double> state_;  ///< the upper edges of the bins, and the probabilities of the options
  std::vector<Grid> grids_;
  std::vector<Choice> choices_;
};

}  // namespace amplgen::mc
