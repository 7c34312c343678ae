#include "runtime/integrals/scalar/edge.hpp"

namespace amplgen {

template <class Real>
EdgePole<Real> EdgePole<Real>::times(const EdgePole& factor) const {
  EdgePole result = *this;
  result.exact = exact * factor.exact;
  result.y = y * factor.y;
  if (place != Place::kInside) return result;
  // The principal phase lies within a quarter turn of +-1/4, so only the sign of the imaginary part is needed.
  const double offset =
      real_cast<double>(result.y.log.im) / (2.0 * std::numbers::pi) - (result.exact.im > 0.0 ? 0.25 : -0.25);
  if (std::abs(offset) < 0.5) return result;
  const int extra = offset > 0.0 ? 1 : -1;
  result.turns += extra;
  result.y.log.im -= 2.0 * extra * pi<Real>();
  return result;
}

template <class Real>
EdgePole<Real> EdgePole<Real>::inverse() const {
  EdgePole result;
  result.exact = Real(1.0) / exact;
  result.y = result.y / y;
  return result;
}

template <class Real>
PartialFractions<Real>::PartialFractions(const TermSum<Real>& a, const TermSum<Real>& b, const TermSum<Real>& c) {
  using Pole = EdgePole<Real>;
  const auto vanishes = [](const TermSum<Real>& x) { return magnitude(x.value) <= 0.5 * epsilon<Real> * x.size; };
  const Complex<Real> first = vanishes(a) ? Complex<Real>{} : a.value;
  const Complex<Real> last = vanishes(c) ? Complex<Real>{} : c.value;
  const QuadraticFactors<Real> q(first, b.value, last);
  poles_[0] = is_zero(first) ? Pole(Pole::Place::kAtZero) : Pole(first / q.h);
  poles_[1] = is_zero(last) ? Pole(Pole::Place::kAtInfinity) : Pole(q.h / last);
  root_ = q.root;
  const double root = magnitude(root_);
  root_size_ = (magnitude(b.value) * b.size + 2.0 * (magnitude(first) * c.size + magnitude(last) * a.size)) / root;
  const double distance = 0.5 * root / magnitude(q.h);
  separation_ = distance * distance;
}

template <class Real>
void EdgeLogarithm<Real>::add(double weight, const Complex<Real>& a, const Complex<Real>& b) {
  if (is_zero(a)) {
    constant_ += weight * log_term(phased(b));
    power_ += weight;
    return;
  }
  constant_ += weight * log_term(phased(a));
  if (!is_zero(b)) factors_[count_++] = {weight, phased(b / a)};
}

template <class Real>
void EdgeLogarithm<Real>::add(double weight, const Complex<Real>& a, const Complex<Real>& b, const Complex<Real>& c) {
  if (is_zero(a)) {
    power_ += weight;
    add(weight, b, c);
  } else if (is_zero(c)) {
    add(weight, a, b);
  } else {
    const QuadraticFactors<Real> q(a, b, c);
    add(weight, a, q.h);
    factors_[count_++] = {weight, phased(c / q.h)};
    threshold_size_ += q.threshold_size();
  }
}

template <class Real>
TermSum<Real> EdgeLogarithm<Real>::over(const EdgePole<Real>& pole) const {
  using Place = typename EdgePole<Real>::Place;
  const TermSum<Real> log_y = log_term(pole.y);
  TermSum<Real> sum = -(log_y * (constant_ + 0.5 * power_ * log_y));
  sum.size += 2.0 * threshold_size_;
  for (int i = 0; i < count_; ++i) {
    const Phased<Real> z = factors_[i].slope * pole.y;
    if (pole.place == Place::kInside) {
      sum += factors_[i].weight * dilog_term(z, 1.0 + threshold_size_);
    } else if (pole.place == Place::kAtZero) {
      sum += factors_[i].weight * zeta2_term<Real>();
    } else {
      sum -= factors_[i].weight * (zeta2_term<Real>() + 0.5 * (log_term(z) * log_term(z)));
    }
  }
  return sum;
}

template <class Real>
TermSum<Real> EdgeLogarithm<Real>::over(const PartialFractions<Real>& fractions) const {
  return fractions.combine([this](const EdgePole<Real>& pole) { return over(pole); });
}

template struct EdgePole<double>;
template struct EdgePole<dd_real>;
template struct EdgePole<qd_real>;
template class PartialFractions<double>;
template class PartialFractions<dd_real>;
template class PartialFractions<qd_real>;
template class EdgeLogarithm<double>;
template class EdgeLogarithm<dd_real>;
template class EdgeLogarithm<qd_real>;

}  // namespace amplgen
