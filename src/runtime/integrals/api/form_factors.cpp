#include <stdexcept>
#include <string>

#include "runtime/integrals/api/arguments.hpp"
#include "runtime/integrals/form_factors/golem.hpp"

namespace amplgen::integrals {

Laurent scalar_integral(const KinematicMatrix& s, double mu2) {
  const Moment<double> scalar = golem_table(checked_simplex(s, mu2, 1), 0)(0, 0, 0);
  return checked_result(scalar.value, scalar.error);
}

struct FormFactors::Table {
  MomentTable<double> moments;
  int rank;

  [[nodiscard]] Laurent form_factor(int metrics, const std::vector<int>& indices) const {
    if (2 * static_cast<std::size_t>(metrics) + indices.size() > static_cast<std::size_t>(rank)) {
      throw std::invalid_argument("the form factors were computed only up to rank " + std::to_string(rank));
    }
    std::array<int, 6> powers{};
    for (const int index : indices) {
      if (index < 0 || index >= moments.count()) {
        throw std::invalid_argument("there is no propagator " + std::to_string(index) + "; they count from 0 to " +
                                    std::to_string(moments.count() - 1));
      }
      ++powers[index];
    }
    const int degree = static_cast<int>(indices.size());
    Moment<double> result;
    result.add(std::ldexp((degree + metrics) % 2 == 0 ? 1.0 : -1.0, -metrics),
               moments(metrics, degree, parameter_position(moments.count(), powers)));
    return checked_result(result.value, result.error);
  }
};

FormFactors::FormFactors(const KinematicMatrix& s, double mu2, int rank) {
  const Simplex<double> simplex = checked_simplex(s, mu2, 2);
  if (rank < 0 || rank > simplex.count) {
    throw std::invalid_argument("the rank is " + std::to_string(rank) + ", but must lie between 0 and " +
                                std::to_string(simplex.count) + ", the number of propagators");
  }
  table_ = std::make_shared<const Table>(Table{golem_table(simplex, rank), rank});
}

Laurent FormFactors::a(const std::vector<int>& indices) const { return table_->form_factor(0, indices); }
Laurent FormFactors::b(const std::vector<int>& indices) const { return table_->form_factor(1, indices); }
Laurent FormFactors::c(const std::vector<int>& indices) const { return table_->form_factor(2, indices); }
Laurent FormFactors::d() const { return table_->form_factor(3, {}); }

}  // namespace amplgen::integrals
