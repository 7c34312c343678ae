#include "generator/literal/interference.hpp"

#include <algorithm>

#include "generator/literal/evaluation.hpp"
#include "text/words.hpp"

namespace amplgen::literal {
namespace {

/// The colour sums take the square of this many scalar products.
constexpr std::size_t most_flows = 500;

std::vector<Parameter> with_inputs(std::vector<Parameter> parameters, const std::map<std::string, double>& inputs) {
  for (const auto& [name, value] : inputs) {
    const auto found = std::ranges::find(parameters, name, &Parameter::name);
    if (found == parameters.end() || found->definition) throw InputError("the model has no input " + in_quotes(name));
    found->value = value;
  }
  return parameters;
}

/// The finite part of a sum of diagrams, which others are multiplied with.
class Conjugate {
 public:
  void add(const FlowAmplitudes& amplitudes) {
    for (const auto& [flow, values] : amplitudes) {
      std::vector<Number>& sum = sum_.try_emplace(flow, values.size()).first->second;
      for (std::size_t choice = 0; choice < values.size(); ++choice) sum[choice] += std::conj(values[choice][2]);
    }
    if (sum_.size() > most_flows) {
      throw InputError("the process has more than " + std::to_string(most_flows) +
                       " colour flows, which is too many for the literal method");
    }
  }

  /// The real part of the product, summed over colours and helicities. Nothing may be added afterwards.
  std::array<double, 3> times(const FlowAmplitudes& amplitudes, FlowProducts& products) {
    std::array<double, 3> result{};
    for (const auto& [flow, values] : amplitudes) {
      const auto [entry, is_new] = colour_summed_.try_emplace(flow, values.size());
      std::vector<Number>& weights = entry->second;
      for (auto own = sum_.begin(); is_new && own != sum_.end(); ++own) {
        const double product = products(own->first, flow);
        for (std::size_t choice = 0; choice < values.size(); ++choice) weights[choice] += product * own->second[choice];
      }
      for (std::size_t choice = 0; choice < values.size(); ++choice) {
        for (std::size_t k = 0; k < result.size(); ++k) result[k] += (weights[choice] * values[choice][k]).real();
      }
    }
    return result;
  }

 private:
  std::map<Flow, std::vector<Number>> sum_;
  std::map<Flow, std::vector<Number>> colour_summed_;
};

/// The diagrams at one point. Those of the Born come first; each waits until the Born is whole.
class PointSums {
 public:
  PointSums(const DiagramList& list, double average, FlowProducts& products)
      : list_(&list), average_(average), products_(&products) {}

  void add(const Diagram& diagram, FlowAmplitudes amplitudes) {
    const bool in_born = !diagram.is_loop() || list_->trees == 0;
    if (in_born) born_[diagram.weak_order].add(amplitudes);
    waiting_.emplace_back(&diagram, std::move(amplitudes));
    if (!in_born) multiply_waiting();
  }

  std::map<int, Interference> finish() {
    multiply_waiting();
    return std::move(results_);
  }

 private:
  void multiply_waiting() {
    for (const auto& [diagram, amplitudes] : waiting_) {
      const std::vector<int>& orders = list_->weak_orders;
      Conjugate& born =
          born_[diagram->is_loop() ? orders.front() : orders.front() + orders.back() - diagram->weak_order];
      const std::array<double, 3> product = born.times(amplitudes, *products_);
      const double factor = diagram->is_loop() && list_->trees > 0 ? 2 * average_ : average_;
      Conjugate itself;
      itself.add(amplitudes);
      results_[diagram->number] = {factor * product[0], factor * product[1], factor * product[2],
                                   average_ * itself.times(amplitudes, *products_)[2]};
    }
    waiting_.clear();
  }

  const DiagramList* list_;
  double average_;
  FlowProducts* products_;
  std::map<int, Conjugate> born_;
  std::vector<std::pair<const Diagram*, FlowAmplitudes>> waiting_;
  std::map<int, Interference> results_;
};

/// The trees, and then the loops from the largest down, so that one that is too large is refused early.
std::vector<const Diagram*> in_working_order(const DiagramList& list, const std::set<int>& chosen) {
  std::vector<const Diagram*> diagrams;
  for (const Diagram& diagram : list.diagrams) {
    if (chosen.empty() || chosen.contains(diagram.number)) diagrams.push_back(&diagram);
  }
  std::ranges::stable_sort(diagrams, {}, [](const Diagram* diagram) {
    return std::pair(diagram->is_loop(), -static_cast<int>(diagram->graphs.front().ring.size()));
  });
  return diagrams;
}

}  // namespace

std::vector<std::map<int, Interference>> interferences(const Request& request, const Process& process,
                                                       const Evaluation& evaluation) {
  const DiagramList list = list_diagrams(request, process);
  const std::vector<const Diagram*> diagrams = in_working_order(list, evaluation.diagrams);
  const std::vector<Parameter> parameters = with_inputs(request.model.parameters, evaluation.inputs);
  Symbols symbols(request.model, process);
  FlowProducts products;
  std::vector<Helicities> helicities;
  helicities.reserve(evaluation.points.size());
  for (const Point& point : evaluation.points)
    helicities.emplace_back(symbols, point.momenta, ParameterValues(parameters));
  std::vector<PointSums> sums(helicities.size(), PointSums(list, averaging_factor(symbols), products));

  std::size_t done = 0;
  for (const Diagram* diagram : diagrams) {
    const std::vector<GraphExpression> expression = derive(*diagram, symbols);
    for (std::size_t k = 0; k < sums.size(); ++k) {
      sums[k].add(*diagram, evaluate(expression, symbols, parameters, helicities[k], evaluation.points[k].mu));
    }
    if (evaluation.progress) evaluation.progress(++done, diagrams.size());
  }
  std::vector<std::map<int, Interference>> results;
  results.reserve(sums.size());
  for (PointSums& sum : sums) results.push_back(sum.finish());
  return results;
}

}  // namespace amplgen::literal
