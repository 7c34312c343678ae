#include "runtime/integrals/scalar/edge.hpp"

namespace amplgen {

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
    // At a threshold the roots pinch the edge, and the integral depends on their distance.
    if (b.re < 0.0) constant_.size += q.root_size / magnitude(q.h);
  }
}

template <class Real>
TermSum<Real> EdgeLogarithm<Real>::over_pole(const Phased<Real>& y) const {
  const TermSum<Real> log_y = log_term(y);
  TermSum<Real> sum = -(log_y * (constant_ + 0.5 * power_ * log_y));
  for (int i = 0; i < count_; ++i) sum += factors_[i].weight * dilog_term(factors_[i].slope * y);
  return sum;
}

template <class Real>
TermSum<Real> EdgeLogarithm<Real>::over_quadratic(const Complex<Real>& a, const Complex<Real>& b,
                                                  const Complex<Real>& c) const {
  const QuadraticFactors<Real> q(a, b, c);
  const Phased<Real> near = phased(a / q.h);
  const Phased<Real> far = phased(q.h / c);
  const bool pinched = magnitude(near.log.im - far.log.im) > std::numbers::pi;
  return (over_pole(near) - over_pole(far)) / TermSum<Real>{q.root, pinched ? q.root_size : 0.0};
}

template class EdgeLogarithm<double>;
template class EdgeLogarithm<dd_real>;
template class EdgeLogarithm<qd_real>;

}  // namespace amplgen
