#include "generator/store/fill.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generator/build/build.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/model/values.hpp"
#include "generator/plan/library.hpp"
#include "runtime/store/store.hpp"
#include "text/foreign_parameters.hpp"

namespace amplgen {
namespace {

void require_storable(const Request& card) {
  const auto require = [&](bool holds, const char* keys) {
    if (holds) return;
    throw InputError({card.processes.front().location.file},
                     fmt::format("no client of OpenLoops can ask for this; remove {} from the card", keys));
  };
  require(card.model.name == "sm", "'model'");
  require(card.scheme == Request::Scheme::thv, "'scheme'");
  require(card.order != Request::Order::loop_interference, "'order'");
  require(std::ranges::none_of(card.model.particles, &Particle::dropped), "'nf'");
  require(card.excluded_in_loops.empty() && card.excluded_outside_loops.empty(), "the exclusion of particles");
  require(!card.only_diagrams && !card.exclude_diagrams, "the choice of diagrams");
}

StoreRequest store_request_for(const Request& card, const WantedChannel& wanted) {
  StoreRequest request;
  for (const std::size_t particle : wanted.process.particles) {
    (request.incoming.size() < wanted.process.incoming ? request.incoming : request.outgoing)
        .push_back(card.model.particles[particle].pdg);
  }
  request.order = static_cast<Order>(card.order);
  request.alpha_s_power = wanted.alpha_s_power;
  request.complex_masses = card.complex_masses;
  const ParameterValues values(card.model.parameters);
  const std::vector<std::string> elements = ckm_elements();
  bool mixes = false;
  for (const Parameter& parameter : card.model.parameters) {
    if (parameter.name.starts_with("mass.")) request.masses[parameter.name] = parameter.value;
    const auto place = std::ranges::find(elements, parameter.name) - elements.begin();
    if (place == std::ssize(elements)) continue;
    const std::complex<double> element = request.ckm[parameter.name] = values(parameter.symbol);
    mixes = mixes || element != (place % 4 == 0 ? 1.0 : 0.0);
  }
  if (!mixes) request.ckm.clear();
  return request;
}

class StoreFiller {
 public:
  StoreFiller(std::size_t parallel, const Installation& installation,
              const std::function<void(const std::string&)>& report)
      : parallel_(parallel), installation_(installation), report_(report) {}

  void add(const StoreRequest& request) const {
    if (find_in_store(request)) return;
    const std::vector<std::string> channels = channels_to_store(request);
    const std::filesystem::path directory =
        request.shelf() / stored_directory_name(request.alpha_s_power.value(), is_highest_power(request), channels);
    report_(fmt::format("generating {} channels, among them {}, in {}", channels.size(), channels.front(),
                        directory.string()));
    const std::string card = request.card(channels);
    build_directory(read(card), card, {directory, parallel_}, installation_, report_);
  }

 private:
  [[nodiscard]] Request read(const std::string& card) const {
    return parse_request(card, std::string(StoreRequest::library_name) + ".card", InputFiles{installation_.models});
  }

  /// A client asks for them all in the end, and they cost no more code than one of them.
  [[nodiscard]] std::vector<std::string> channels_to_store(const StoreRequest& request) const {
    const Process own = read(request.card({request.channel()})).processes.front();
    std::vector<std::string> lines;
    try {
      for (const Process& process : channels_of_one_amplitude(read(request.card({request.family()})), own)) {
        const bool is_exchanged = process.incoming == 2 && process.particles[0] > process.particles[1];
        const bool has_two_partons = request.family().starts_with("p p");
        if (!is_exchanged || !has_two_partons) lines.push_back(process.text);
      }
    } catch (const InputError&) {
      return {own.text};  // the family is past the limits of a card
    }
    return lines;
  }

  [[nodiscard]] bool is_highest_power(StoreRequest request) const {
    const int power = std::exchange(request.alpha_s_power, std::nullopt).value();
    return wanted_channels(read(request.card({request.channel()}))).front().alpha_s_power == power;
  }

  std::size_t parallel_;
  const Installation& installation_;
  const std::function<void(const std::string&)>& report_;
};

}  // namespace

std::size_t fill_store(const Request& card, std::size_t parallel, const Installation& installation,
                       const std::function<void(const std::string&)>& report) {
  require_storable(card);
  const StoreFiller filler(parallel, installation, report);
  const std::vector<WantedChannel> wanted = wanted_channels(card);
  for (const WantedChannel& channel : wanted) filler.add(store_request_for(card, channel));
  return wanted.size();
}

}  // namespace amplgen
