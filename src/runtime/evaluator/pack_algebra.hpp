// The LaneAlgebra of one register width. Only units that are compiled for that width may include this.
#pragma once

#include "runtime/evaluator/lanes.hpp"

namespace amplgen {

template <int Width>
class PackAlgebra final : public LaneAlgebra {
 public:
  PackAlgebra(const program::Plan& plan, const program::KernelSet<amplgen::Pack<Width>>& kernels,
              const Values<double>& values)
      : plan_(plan),
        values_(values),
        trees_(plan, kernels, values, kinematics_),
        numerators_(plan, kernels, values, kinematics_, trees_),
        real_parts_(coefficient_count(plan)),
        coefficients_(real_parts_.size()) {
    squares_.fill(0.0);
  }

  [[nodiscard]] std::size_t width() const override { return Width; }

  void set_lane(std::size_t lane, const Kinematics<double>& kinematics, const LegChoices& choices) override {
    const auto set = [lane](Pack& pack, double x) {
      if (lane == 0) {
        pack = x;
      } else {
        pack.lanes[lane] = x;
      }
    };
    for (std::size_t legs = 0; legs < std::size_t{1} << plan_.legs.size(); ++legs) {
      for (int mu = 0; mu < 4; ++mu) set(kinematics_.momentum[legs][mu], kinematics.momentum[legs][mu]);
      set(kinematics_.invariant[legs], kinematics.invariant[legs]);
    }
    for (const program::Wavefunction& entry : plan_.wavefunctions) {
      std::array<Complex<double>, 12> states;
      write_wavefunction(plan_, entry, choices[entry.leg], values_, kinematics, states.data());
      Complex<Pack>* out = trees_.current(entry.current);
      for (std::size_t k = 0; k < 4 * plan_.legs[entry.leg].summed; ++k) {
        set(out[k].re, states[k].re);
        set(out[k].im, states[k].im);
      }
    }
  }

  void compute_trees() override {
    trees_.propagate(false);
    trees_.compute_born(true);
  }

  void compute_interference(bool real, Profile* profile) override {
    trees_.write_squares(squares_, true);
    uncancelled_square_ = trees_.uncancelled_square();
    book(profile, Profile::trees);
    if (real) {
      numerators_.write(std::span<Pack>(real_parts_));
    } else {
      numerators_.write(std::span<Complex<Pack>>(coefficients_));
    }
    book(profile, Profile::numerators);
    counterterms_ = &numerators_.counterterms();
    book(profile, Profile::counterterms);
  }

  double read(std::size_t lane, BornSquares<double>& squares) const override {
    extract(lane, squares_, squares);
    return of_lane(lane, uncancelled_square_);
  }
  void read(std::size_t lane, std::span<double> numerators) const override { extract(lane, real_parts_, numerators); }
  void read(std::size_t lane, std::span<Complex<double>> numerators) const override {
    extract(lane, coefficients_, numerators);
  }
  void read(std::size_t lane, CountertermSums<double>& counterterms) const override {
    extract(lane, counterterms_->by_constant, counterterms.by_constant);
    counterterms.rational_size = of_lane(lane, counterterms_->rational_size);
  }

  std::array<LoopAmplitude<double>, most_lanes> amplitudes(Index sector, Index basis,
                                                           const LoopTensors<double>& tensors) override {
    const LoopAmplitude<Pack> all = numerators_.amplitude(sector, basis, tensors);
    std::array<LoopAmplitude<double>, most_lanes> each;
    for (std::size_t lane = 0; lane < Width; ++lane) {
      each[lane] = {of_lane(lane, all.of_real_part), of_lane(lane, all.of_imaginary_part), of_lane(lane, all.variance),
                    of_lane(lane, all.uncancelled)};
    }
    return each;
  }

 private:
  using Pack = amplgen::Pack<Width>;

  static double of_lane(std::size_t lane, const Pack& x) { return x.lanes[lane]; }
  static Complex<double> of_lane(std::size_t lane, const Complex<Pack>& z) {
    return {z.re.lanes[lane], z.im.lanes[lane]};
  }
  static Series<double> of_lane(std::size_t lane, const Series<Pack>& s) {
    return {of_lane(lane, s.double_pole), of_lane(lane, s.single_pole), of_lane(lane, s.finite)};
  }

  template <class Packs, class Numbers>
  static void extract(std::size_t lane, const Packs& packs, Numbers& numbers) {
    for (std::size_t k = 0; k < numbers.size(); ++k) numbers[k] = of_lane(lane, packs[k]);
  }

  const program::Plan& plan_;
  const Values<double>& values_;
  Kinematics<Pack> kinematics_;
  Trees<Pack> trees_;
  Numerators<Pack> numerators_;
  BornSquares<Pack> squares_;
  Pack uncancelled_square_ = 0.0;
  Buffer<Pack> real_parts_;
  Buffer<Complex<Pack>> coefficients_;
  const CountertermSums<Pack>* counterterms_ = nullptr;
};

template <int Width>
std::unique_ptr<LaneAlgebra> make_pack_algebra(const program::Plan& plan,
                                               const program::KernelSet<Pack<Width>>& kernels,
                                               const Values<double>& values) {
  return std::make_unique<PackAlgebra<Width>>(plan, kernels, values);
}

}  // namespace amplgen
