#include "checks/generated_route.hpp"

#include <algorithm>
#include <limits>

#include "runtime/evaluator/diagnostics.hpp"

namespace amplgen::checks {
namespace {

GeneratedRoute::Values virtual_parts(const std::vector<Result>& results) {
  GeneratedRoute::Values values;
  for (const Result& result : results) values.push_back({result.double_pole, result.single_pole, result.finite});
  return values;
}

}  // namespace

GeneratedRoute::GeneratedRoute(Program program, const program::Formulas& mask_values,
                               const literal::Evaluation& evaluation, Reduction reduction)
    : program_(std::move(program)), reduction_(reduction), mask_values_(mask_values), points_(evaluation.points) {
  for (program::Parameter& parameter : program_.formulas.parameters) {
    if (const auto input = evaluation.inputs.find(parameter.name); input != evaluation.inputs.end())
      parameter.start = input->second;
  }
  whole_ = results(program_);
}

std::vector<Result> GeneratedRoute::results(const Program& program) const {
  Evaluator evaluator = Diagnostics::evaluator_of(program);
  evaluator.set_precision(Precision::high);
  evaluator.set_reduction(reduction_);
  // The poles of one diagram do not cancel, which the error estimate would take for a loss of precision.
  evaluator.set_accuracy_target(std::numeric_limits<double>::infinity());
  std::vector<Result> found;
  found.reserve(points_.size());
  for (const literal::Point& point : points_) found.push_back(evaluator.evaluate(point.momenta, point.mu));
  return found;
}

GeneratedRoute::Values GeneratedRoute::tree(const DiagramMask& mask) const {
  if (mask.born_terms.empty()) return Values(whole_.size());
  MaskedProgram masked(program_, mask_values_);
  masked.keep_tree(mask);
  Values values;
  for (const Result& result : results(masked.program())) values.push_back({0, 0, result.born});
  masked.square_tree();
  const std::vector<Result> squares = results(masked.program());
  for (std::size_t point = 0; point < values.size(); ++point) values[point].squared = squares[point].born;
  return values;
}

GeneratedRoute::Values GeneratedRoute::loop(const DiagramMask& mask) const {
  if (mask.seeds.empty()) return Values(whole_.size());
  MaskedProgram masked(program_, mask_values_);
  masked.add_loop(mask);
  Values values = virtual_parts(results(masked.program()));
  if (program_.plan.order != Order::loop_induced) return values;

  // Such a library gives squares, and 2 Re(F* M) = |F + M|^2 - |F|^2 - |M|^2.
  masked.add_all_loops();
  const Values both = virtual_parts(results(masked.program()));
  const Values whole = virtual_parts(whole_);
  for (std::size_t point = 0; point < values.size(); ++point) {
    values[point].squared = values[point].finite;
    using literal::Interference;
    for (const auto part : {&Interference::double_pole, &Interference::single_pole, &Interference::finite}) {
      values[point].*part = (both[point].*part - whole[point].*part - values[point].*part) / 2;
    }
  }
  return values;
}

GeneratedRoute::Values GeneratedRoute::counterterms() const {
  if (program_.plan.order != Order::nlo) return Values(whole_.size());
  MaskedProgram masked(program_, mask_values_);
  masked.add_renormalisation();
  return virtual_parts(results(masked.program()));
}

}  // namespace amplgen::checks
