#include "runtime/integrals/form_factors/family.hpp"

#include <bit>

#include "runtime/integrals/form_factors/light_like_triangle.hpp"
#include "runtime/integrals/form_factors/recurrences.hpp"

namespace amplgen {
namespace {

enum class MomentMethod : std::uint8_t { constant, forward, backward, quadrature };

constexpr int highest_expansion_order = 12;

template <class Real>
class IntegralFamily {
 public:
  IntegralFamily(const Simplex<Real>& simplex, double tolerance, std::pmr::memory_resource* memory)
      : simplex_(simplex), tolerance_(tolerance), memory_(memory), members_(memory) {
    members_.reserve(1U << simplex.count);
    for (unsigned set = 0; set < 1U << simplex.count; ++set) members_.emplace_back(memory);
  }

  MomentTable<Real> solve(const MomentRegion& region) {
    // A subset is a smaller number than its set, so demands pass down and then values up.
    const unsigned all = members_.size() - 1;
    members_[all].region = region;
    for (unsigned set = all; set > 0; --set) {
      if (members_[set].region.degree() >= 0) plan(set);
    }
    for (unsigned set = 1; set <= all; ++set) {
      if (members_[set].region.degree() >= 0) fill(set);
    }
    return std::move(members_[all].table);
  }

 private:
  /// The integral with one set of the propagators.
  struct Member {
    explicit Member(std::pmr::memory_resource* memory) : table(memory) {}

    MomentRegion region;
    MomentMethod method = MomentMethod::constant;
    SimplexGeometry<Real> geometry{};
    double ratio = 0.0;  ///< the parameter of the expansion
    int order = 0;
    MomentTable<Real> table;
  };

  static bool has_constant_polynomial(const Simplex<Real>& simplex) {
    for (int i = 0; i < simplex.count; ++i) {
      for (int j = 0; j < i; ++j) {
        if (simplex.p2[i][j] != 0.0 || !(simplex.m2[i] == simplex.m2[j])) return false;
      }
    }
    return true;
  }

  void plan(unsigned set) {
    const Simplex<Real> simplex = simplex_.part(set);
    if (has_constant_polynomial(simplex)) return;
    Member& member = members_[set];
    choose_method(simplex, member);
    if (member.method == MomentMethod::quadrature) return;
    const MomentRegion needed = member.method == MomentMethod::forward
                                    ? ForwardRecurrence<Real>::close(member.region, simplex.count)
                                    : BackwardRecurrence<Real>::close(member.region, member.order);
    for (unsigned rest = set; rest != 0; rest &= rest - 1) {
      members_[set ^ 1U << std::countr_zero(rest)].region.include(needed);
    }
  }

  void choose_method(const Simplex<Real>& simplex, Member& member) const {
    member.method = MomentMethod::forward;
    const int degree = member.region.degree();
    if (simplex.count < 5 && degree == 0 && member.region.top[0] == 0) return;
    const SimplexGeometry<Real>& geometry = member.geometry = simplex_geometry(simplex);
    if (simplex.count == 5) return;
    const double largest = simplex.largest_entry();
    double largest_b = 0.0;
    double largest_minor = 0.0;
    for (int i = 0; i < simplex.count; ++i) {
      largest_b = std::max(largest_b, magnitude(geometry.b[i]));
      for (int j = 0; j <= i; ++j) largest_minor = std::max(largest_minor, magnitude(geometry.adjugate[i][j]));
    }
    const double goal = std::max(tolerance_ / 64.0, epsilon<Real>);
    const double step = std::max(largest_b, largest_minor * largest) / magnitude(geometry.gram);
    double least_loss = epsilon<Real> * std::pow(step, std::max(degree, 1)) + geometry.gram_error;
    if (least_loss <= goal) return;
    if (std::isnan(least_loss)) least_loss = HUGE_VAL;

    member.ratio = largest * magnitude(geometry.gram) / magnitude(geometry.cayley);
    double cut_off = member.ratio * (4 + degree);
    for (; member.order < highest_expansion_order && cut_off > goal; ++member.order) cut_off *= member.ratio;
    const double back_step = std::max(1.0, largest * largest_b / magnitude(geometry.cayley));
    const double back_loss = (epsilon<Real> + cut_off) * std::pow(back_step, degree + 1) + geometry.cayley_error;
    if (member.ratio < 0.5 && back_loss < least_loss) {
      member.method = MomentMethod::backward;
      least_loss = back_loss;
    }
    const auto triangle = LightLikeTriangle<Real>::find(simplex);
    if (triangle && triangle->truncation(degree) < least_loss) member.method = MomentMethod::quadrature;
  }

  void fill(unsigned set) {
    const Simplex<Real> simplex = simplex_.part(set);
    Member& member = members_[set];
    member.table.reset(simplex.count, member.region);
    PinchedTables<Real> pinched{};
    for (unsigned rest = set, j = 0; rest != 0; rest &= rest - 1) {
      pinched[j++] = &members_[set ^ 1U << std::countr_zero(rest)].table;
    }
    switch (member.method) {
      case MomentMethod::constant:
        return fill_constant(member.table, simplex.m2[0], simplex.mu2);
      case MomentMethod::forward:
        return ForwardRecurrence<Real>(member.table, member.geometry, pinched).fill(simplex);
      case MomentMethod::backward:
        return BackwardRecurrence<Real>::fill(member.table, member.geometry, pinched, member.ratio);
      case MomentMethod::quadrature:
        if (const auto triangle = LightLikeTriangle<Real>::find(simplex)) {
          triangle->fill(member.table, [&](const Simplex<Real>& bubble, const MomentRegion& region) {
            return family_table(bubble, region, tolerance_, memory_);
          });
        }
    }
  }

  const Simplex<Real>& simplex_;
  double tolerance_;
  std::pmr::memory_resource* memory_;
  std::pmr::vector<Member> members_;
};

}  // namespace

template <class Real>
MomentTable<Real> family_table(const Simplex<Real>& simplex, const MomentRegion& region, double tolerance,
                               std::pmr::memory_resource* memory) {
  return IntegralFamily<Real>(simplex, tolerance, memory).solve(region);
}

template MomentTable<double> family_table(const Simplex<double>&, const MomentRegion&, double,
                                          std::pmr::memory_resource*);
template MomentTable<dd_real> family_table(const Simplex<dd_real>&, const MomentRegion&, double,
                                           std::pmr::memory_resource*);
template MomentTable<qd_real> family_table(const Simplex<qd_real>&, const MomentRegion&, double,
                                           std::pmr::memory_resource*);

}  // namespace amplgen
