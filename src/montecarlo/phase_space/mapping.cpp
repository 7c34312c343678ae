#include "montecarlo/phase_space/mapping.hpp"

#include <algorithm>
#include <cmath>

namespace amplgen::mc {

double Mapping::primitive(double x) const {
  if (kind_ == Kind::flat) return x;
  const double t = x / unit_;
  if (kind_ == Kind::pole) return std::log1p(t);
  if (kind_ == Kind::subtracted_pole) return std::asinh(std::sqrt(t));
  return std::atan2(t, 1 + start_ * (start_ + t));  // atan(start + t) - atan(start), without the cancellation
}

double Mapping::draw(double range, const Vegas& vegas, Vegas::Grid grid, Dice& dice) const {
  const double area = vegas.draw(grid, dice) * primitive(range);
  if (kind_ == Kind::flat) return area;
  double t = 0;
  if (kind_ == Kind::pole) {
    t = std::expm1(area);
  } else if (kind_ == Kind::subtracted_pole) {
    t = std::pow(std::sinh(area), 2);
  } else {
    t = (1 + start_ * start_) * std::sin(area) / (std::cos(area) - start_ * std::sin(area));
  }
  return std::clamp(t * unit_, 0.0, range);
}

double Mapping::density(double x, double range, const Vegas& vegas, Vegas::Grid grid) const {
  x = std::min(std::max(x, 1e-20 * range), range);  // rounding can leave it just outside
  double slope = 1;
  if (kind_ == Kind::pole) slope = 1 / (x + unit_);
  if (kind_ == Kind::subtracted_pole) slope = 0.5 / std::sqrt(x * (x + unit_));
  if (kind_ == Kind::resonance) slope = 1 / (unit_ * (1 + std::pow(start_ + x / unit_, 2)));
  const double whole = primitive(range);
  return slope / whole * vegas.density(grid, primitive(x) / whole);
}

MassMapping::MassMapping(double threshold, const std::vector<Mapping>& shapes, Vegas& vegas)
    : threshold_(threshold), shapes_(shapes), grids_(shapes.size()), choice_(vegas.add_choice(shapes.size())) {
  for (Vegas::Grid& grid : grids_) grid = vegas.add_grid();
}

double MassMapping::draw(double most, const Vegas& vegas, Dice& dice) const {
  const std::size_t k = vegas.choose(choice_, dice);
  return threshold_ + shapes_[k].draw(std::max(most - threshold_, 0.0), vegas, grids_[k], dice);
}

double MassMapping::density(double s, double most, const Vegas& vegas) const {
  double sum = 0;
  for (std::size_t k = 0; k < shapes_.size(); ++k) {
    sum += vegas.probability(choice_, k) * shapes_[k].density(s - threshold_, most - threshold_, vegas, grids_[k]);
  }
  return sum;
}

}  // namespace amplgen::mc
