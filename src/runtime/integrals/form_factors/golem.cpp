// The only source file that includes Eigen.
#include "runtime/integrals/form_factors/golem.hpp"

#include <Eigen/SVD>
#include <bit>
#include <complex>
#include <map>
#include <stdexcept>
#include <utility>

#include "runtime/integrals/form_factors/golem_formulas.hpp"
#include "runtime/integrals/form_factors/solver.hpp"

namespace amplgen {
namespace {

/// The relative error that is asked of the tables of boxes and below.
constexpr double golem_tolerance = 2e-14;

/// Beyond this condition number, S^-1 would cost a tensor more digits than the ways around it.
constexpr double largest_pentagon_condition = 1e4;
constexpr double largest_hexagon_condition = 1e6;

/// The pseudoinverse of S, in extended precision where the platform has it.
class InverseKinematicMatrix {
 public:
  explicit InverseKinematicMatrix(const Simplex<double>& simplex) {
    Matrix s = Matrix::Zero();  // a pentagon leaves the last row and column empty
    for (int i = 0; i < simplex.count; ++i) {
      for (int j = 0; j < simplex.count; ++j) {
        s(i, j) = Number(simplex.p2[i][j]) - widen(simplex.m2[i]) - widen(simplex.m2[j]);
      }
    }
    const Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner> svd(s, Eigen::ComputeFullU | Eigen::ComputeFullV);
    const auto& singular = svd.singularValues();
    // The entries of S are no better than a double.
    int rank = 0;
    for (; rank < simplex.count && singular(rank) > 0.25 * epsilon<double> * singular(0); ++rank) {
      inverse_ += svd.matrixV().col(rank).lazyProduct(svd.matrixU().col(rank).adjoint()) / singular(rank);
    }
    condition_ = rank == simplex.count ? static_cast<double>(singular(0) / singular(rank - 1)) : HUGE_VAL;
    b_ = inverse_.rowwise().sum();
    for (int i = 0; i < simplex.count; ++i) {
      residual_ = std::max(residual_, static_cast<double>(std::abs(s.row(i).lazyProduct(b_)(0) - 1.0L)));
    }
    sum_ = static_cast<double>(std::abs(b_.sum()) / b_.cwiseAbs().sum());
  }

  [[nodiscard]] Complex<double> operator()(int i, int j) const { return narrow(inverse_(i, j)); }
  /// The solution of S b = (1, ..., 1).
  [[nodiscard]] Complex<double> b(int j) const { return narrow(b_(j)); }
  /// b_l S^-1_mj - b_j S^-1_lm, which has only one power of 1 / det S.
  [[nodiscard]] Complex<double> minor(int l, int m, int j) const {
    return narrow(b_(l) * inverse_(m, j) - b_(j) * inverse_(l, m));
  }

  [[nodiscard]] double condition() const { return condition_; }
  /// By how much S b misses (1, ..., 1).
  [[nodiscard]] double residual() const { return residual_; }
  /// |Sum b| / Sum |b|, which is proportional to the Gram determinant.
  [[nodiscard]] double relative_sum() const { return sum_; }

 private:
  using Number = std::complex<long double>;
  using Matrix = Eigen::Matrix<Number, 6, 6>;

  static Number widen(const Complex<double>& z) { return {z.re, z.im}; }
  static Complex<double> narrow(const Number& z) {
    return {static_cast<double>(z.real()), static_cast<double>(z.imag())};
  }

  Matrix inverse_ = Matrix::Zero();
  Eigen::Matrix<Number, 6, 1> b_;
  double condition_;
  double residual_ = 0.0;
  double sum_;
};

class GolemReduction {
 public:
  GolemReduction(const Simplex<double>& simplex, int rank) : simplex_(simplex), rank_(rank) {}

  MomentTable<double> table() {
    if (simplex_.count <= 4) return solver_.solve(simplex_, MomentRegion::of_rank(rank_), golem_tolerance);
    return simplex_.count == 5 ? pentagon(0x1f) : hexagon();
  }

 private:
  const MomentTable<double>& box(unsigned set) {
    auto known = boxes_.find(set);
    if (known == boxes_.end()) {
      const MomentRegion region = box_region_for_pentagon(rank_);
      known = boxes_.emplace(set, solver_.solve(simplex_.part(set), region, golem_tolerance)).first;
    }
    return known->second;
  }

  MomentTable<double> pentagon(unsigned set) {
    const Simplex<double> simplex = simplex_.part(set);
    const InverseKinematicMatrix inverse(simplex);
    MomentTable<double> table;
    table.reset(5, MomentRegion::of_rank(rank_));
    std::array<const MomentTable<double>*, 5> boxes{};
    for (unsigned rest = set, j = 0; rest != 0; rest &= rest - 1) boxes[j++] = &box(set ^ 1U << std::countr_zero(rest));
    const auto pinched = [&](int j, auto... entry) -> const Moment<double>& { return (*boxes[j])(entry...); };
    table.for_each([&](int k, int degree, int position) {
      Moment<double>& entry = table(k, degree, position);
      entry = pentagon_entry<double>(inverse, pinched, k, degree, parameter_monomials(5, degree)[position]);
      if (std::isinf(inverse.condition())) entry.error = HUGE_VAL;
    });
    // The way around S^-1 divides by the Gram determinant instead.
    const bool planar = inverse.relative_sum() * inverse.condition() < 1.0;
    if (inverse.condition() <= largest_pentagon_condition || planar) return table;
    // These entries grow as 1 / det S, and the true integrals do not. Smaller errors mean less to cancel.
    const MomentTable<double>& other = solver_.solve(simplex, table.region(), golem_tolerance);
    return top_error(other) < top_error(table) ? other : table;
  }

  [[nodiscard]] double top_error(const MomentTable<double>& table) const {
    double sum = 0.0;
    table.for_each([&](int k, int degree, int position) {
      if (k == 0 && degree == rank_) sum += table(k, degree, position).error;
    });
    return std::isnan(sum) ? HUGE_VAL : sum;
  }

  MomentTable<double> hexagon() {
    const InverseKinematicMatrix inverse(simplex_);
    if (inverse.relative_sum() > 1e-6) {
      throw std::invalid_argument("S does not come from six momenta in four dimensions: its Gram determinant is not 0");
    }
    MomentTable<double> table;
    table.reset(6, MomentRegion::of_rank(rank_));
    std::array<MomentTable<double>, 6> pentagons;
    for (int j = 0; j < 6; ++j) pentagons[j] = pentagon(0x3fU ^ 1U << j);
    const auto pinched = [&](int j, auto... entry) -> const Moment<double>& { return pentagons[j](entry...); };
    table.for_each([&](int k, int degree, int position) {
      table(k, degree, position) =
          sum_over_b<double>(6, inverse, pinched, k, degree, parameter_monomials(6, degree)[position]);
    });
    if (rank_ == 6 && inverse.condition() <= largest_hexagon_condition) remove_three_metrics(table, inverse);
    const double error = inverse.residual() < 1e-6 ? inverse.residual() + inverse.relative_sum() : HUGE_VAL;
    table.for_each([&](int k, int degree, int position) { table(k, degree, position).add_relative_error(error); });
    return table;
  }

  /// Replaces one metric tensor by g = -2 Sum S^-1_lm r_l r_m.
  static void remove_three_metrics(MomentTable<double>& table, const InverseKinematicMatrix& inverse) {
    const Moment<double> three_metrics = std::exchange(table(3, 0, 0), {});
    for (int l = 0; l < 6; ++l) {
      for (int m = 0; m <= l; ++m) {
        table(2, 2, parameter_monomials(6, 1)[l].raised[m]).add(inverse(l, m) / 3.0, three_metrics);
      }
    }
  }

  const Simplex<double>& simplex_;
  int rank_;
  MomentSolver<double> solver_;
  std::map<unsigned, MomentTable<double>> boxes_;
};

}  // namespace

MomentTable<double> golem_table(const Simplex<double>& simplex, int rank) {
  return GolemReduction(simplex, rank).table();
}

}  // namespace amplgen
