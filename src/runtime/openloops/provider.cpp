#include "runtime/openloops/provider.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "runtime/blha/subprocess.hpp"
#include "runtime/kinematics/diagnosis.hpp"
#include "runtime/openloops/on_demand.hpp"
#include "text/foreign_parameters.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen::openloops {
namespace {

Order order_of_type(int type) {
  if (type == tree || type == colour_tree || type == spin_tree) return Order::lo;
  if (type == loop) return Order::nlo;
  if (type == loop_induced || type == colour_loop_induced || type == spin_loop_induced) return Order::loop_induced;
  throw std::invalid_argument(fmt::format("the amplitude type {} is not supported", type));
}

std::vector<int> particles_in(std::string_view text) {
  std::vector<int> particles;
  for (const std::string& word : split_words(text)) {
    if (word.ends_with(')')) throw std::invalid_argument("polarised particles are not supported");
    const int pdg = parse_integer(word).value_or(100);
    if (pdg < -25 || pdg > 25) throw std::invalid_argument(in_quotes(word) + " is no PDG number of the Standard Model");
    particles.push_back(pdg == 0 ? 21 : pdg);
  }
  return particles;
}

StoreRequest parse_process(std::string_view text, int type) {
  const std::size_t head = text.find('>');
  if (head == std::string_view::npos || head == 0) throw std::invalid_argument("expected such as '21 21 -> 6 -6'");
  StoreRequest request;
  request.incoming = particles_in(text.substr(0, text[head - 1] == '-' ? head - 1 : head));
  request.outgoing = particles_in(text.substr(head + 1));
  request.order = order_of_type(type);
  if (request.legs().size() > max_legs) {
    throw std::invalid_argument(fmt::format("it has more than {} legs", max_legs));
  }
  return request;
}

}  // namespace

std::size_t Provider::index_of(int id) const {
  if (id < 1 || id > std::ssize(processes_)) throw std::invalid_argument(fmt::format("no process has the id {}", id));
  return static_cast<std::size_t>(id) - 1;
}

std::optional<int> Provider::alpha_s_power_for(const StoreRequest& request) const {
  if (request.order == Order::nlo && (settings["coupling_ew_1"] > 0 || std::abs(settings["coupling_qcd_1"]) != 1)) {
    throw std::invalid_argument(
        "amplgen computes only QCD corrections, for which 'coupling_qcd_1' is 1 and 'coupling_ew_1' is 0");
  }
  const double vertices = static_cast<double>(request.legs().size()) - (request.order == Order::loop_induced ? 0 : 2);
  const double strong = settings["coupling_qcd_0"];
  const double weak = settings["coupling_ew_0"];
  if (strong < 0 && weak < 0) return std::nullopt;
  const double power = strong >= 0 ? strong : vertices - weak;
  if (power < 0 || power > vertices || power != std::floor(power) || (weak >= 0 && power + weak != vertices)) {
    throw AbsentProcess(fmt::format("its powers of alpha_s and alpha add up to {} in the Standard Model", vertices));
  }
  return static_cast<int>(power);
}

int Provider::register_process(std::string_view text, int type) {
  Process process{printable(join(split_words(text), " ")), static_cast<AmplitudeType>(type), parse_process(text, type)};
  process.request.alpha_s_power = alpha_s_power_for(process.request);
  find_library(process);
  auto known = std::ranges::find_if(processes_, [&](const Process& other) {
    return other.type == process.type && other.text == process.text &&
           other.stored.alpha_s_power == process.stored.alpha_s_power;
  });
  if (known == processes_.end()) known = processes_.insert(known, std::move(process));
  return static_cast<int>(known - processes_.begin()) + 1;
}

/// A mass that has become zero, or the like, calls for other code.
void Provider::find_library(Process& process) {
  settings.shape(process.request);
  if (const std::string caution = settings.caution(); !caution.empty()) warn(caution);
  if (const std::filesystem::path shelf = process.request.shelf(); shelf != process.shelf) {
    process.stored = library_on_demand(process.request);
    process.shelf = shelf;
    process.evaluator.reset();
  }
  settings.require_supported(process.request, process.stored.alpha_s_power);
}

Provider::Process& Provider::ready(int id, Square which) {
  Process& process = processes_[index_of(id)];
  if ((process.request.order == Order::loop_induced) != (which == Square::of_loop)) {
    throw std::invalid_argument(fmt::format("{} is {}registered as loop-induced, so this call does not apply",
                                            process.text, which == Square::of_loop ? "not " : ""));
  }
  if (process.version != settings.version()) {
    find_library(process);
    if (!process.evaluator) {
      process.evaluator.emplace(*process.stored.library, process.request.incoming, process.request.outgoing);
    }
    settings.apply(*process.evaluator);
    process.legs = process.evaluator->legs();
    process.version = settings.version();
  }
  process.evaluator->set("alpha_s", settings["alpha_s"]);
  return process;
}

void Provider::report_failure(Process& process, std::span<const Momentum> momenta, double result) {
  // The cause has the point's numbers in it, so only the first of each process is told.
  if (!std::isnan(result) || std::exchange(process.was_invalid, true)) return;
  warn(process.text + " is NaN at a point: " + why_invalid(process.legs, momenta, settings["mureg"]));
}

/// The logarithm by which the client's alpha_s exceeds the one in which all massive quarks decouple, over
/// alpha_s / (2 pi). Above its threshold, each quark up to `nq_nondecoupled` adds ln(mu^2 / m^2) / 3.
double Provider::shift_of_coupling(const Evaluator& evaluator) const {
  double shift = 0;
  for (int quark = 4; quark <= std::min(6.0, settings["nq_nondecoupled"]); ++quark) {
    const double mass = evaluator.get("mass." + mass_label(quark).value());
    if (mass > 0 && settings["muren"] > mass) shift += 2 * std::log(settings["muren"] / mass) / 3;
  }
  return shift;
}

Result Provider::virtual_correction(int id, const double* momenta) {
  if (type(id) != loop) throw std::invalid_argument(processes_[index_of(id)].text + " is not registered as a loop");
  Process& process = ready(id, Square::of_tree);
  Evaluator& evaluator = process.evaluator.value();
  const ClientPoint point(momenta, process.legs.size());
  const double alpha_s = settings["alpha_s"];
  const double mu = settings["mureg"];
  Result result = evaluator.evaluate(point.momenta(), mu);
  report_failure(process, point.momenta(), result.finite);
  if (result.status == Status::invalid) return result;
  if (result.status == Status::unstable) warn(process.text + " missed the accuracy target at a point");

  // The poles stay with `mureg`, and only the coupling moves to `muren`.
  if (settings["muren"] != mu)
    result.finite += evaluator.rescale({result.born}, mu, alpha_s, settings["muren"], alpha_s).finite;
  result.finite -=
      evaluator.alpha_s_power() * shift_of_coupling(evaluator) * alpha_s / (2 * std::numbers::pi) * result.born;
  if (settings["ir_on"] == 2) {
    const IOperator i = evaluator.i_operator(point.momenta(), mu);
    if (std::isnan(i.finite))
      throw std::invalid_argument("'ir_on' is 2, but an incoming massive quark has no I operator");
    result = {result.born,
              result.finite + i.finite,
              result.single_pole + i.single_pole,
              result.double_pole + i.double_pole,
              result.accuracy,
              result.status};
  }
  if (settings["polenorm"] == 1) result.finite -= std::numbers::pi * std::numbers::pi / 6 * result.double_pole;
  return result;
}

Result Provider::square(int id, const double* momenta, Square which) {
  Process& process = ready(id, which);
  const ClientPoint point(momenta, process.legs.size());
  Result result;
  if (which == Square::of_tree) {
    result.born = process.evaluator.value().born(point.momenta());
  } else {
    result = process.evaluator.value().evaluate(point.momenta(), settings["mureg"]);
    result.born = result.finite;
    if (result.status == Status::unstable) warn(process.text + " missed the accuracy target at a point");
  }
  report_failure(process, point.momenta(), result.born);
  return result;
}

double Provider::colour_matrix(int id, const double* momenta, Square which, std::span<double> matrix) {
  Process& process = ready(id, which);
  const ClientPoint point(momenta, process.legs.size());
  process.evaluator.value().colour_correlated(point.momenta(), matrix);
  report_failure(process, point.momenta(), matrix[0]);
  for (std::size_t i = 0; i < process.legs.size(); ++i) {
    const int colours = process.legs[i].colours;
    if (colours != 1) return matrix[i * (process.legs.size() + 1)] / (colours == 8 ? 3 : 4.0 / 3);
  }
  return square(id, momenta, which).born;
}

namespace {

std::size_t emitter_index(int emitter, std::size_t legs) {
  if (emitter >= 1 && static_cast<std::size_t>(emitter) <= legs) return static_cast<std::size_t>(emitter) - 1;
  throw std::invalid_argument(fmt::format("the emitter is {}, but the legs are 1 to {}", emitter, legs));
}

}  // namespace

double Provider::spin_tensor(int id, const double* momenta, Square which, int emitter, std::span<double> tensor) {
  Process& process = ready(id, which);
  const std::size_t leg = emitter_index(emitter, process.legs.size());
  if (!process.legs[leg].massless_vector) {
    std::ranges::fill(tensor, 0.0);
    return square(id, momenta, which).born;
  }
  const ClientPoint point(momenta, process.legs.size());
  const double born = process.evaluator.value().spin_tensor(point.momenta(), leg, tensor);
  report_failure(process, point.momenta(), born);
  return born;
}

void Provider::spin_correlations(int id, const double* momenta, Square which, int emitter, const Momentum& vector,
                                 std::span<double> out) {
  Process& process = ready(id, which);
  const std::size_t leg = emitter_index(emitter, process.legs.size());
  if (!process.legs[leg].massless_vector) return void(std::ranges::fill(out, 0.0));
  const ClientPoint point(momenta, process.legs.size());
  const double uncorrelated = process.evaluator.value().spin_correlated(point.momenta(), leg, vector, out);
  report_failure(process, point.momenta(), uncorrelated);
  const double length = vector[1] * vector[1] + vector[2] * vector[2] + vector[3] * vector[3] - vector[0] * vector[0];
  for (double& entry : out) entry = (process.legs[leg].colours == 1 ? uncorrelated : entry) / length;
}

}  // namespace amplgen::openloops
