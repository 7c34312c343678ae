// Unweighted Born events, by the method of hit and miss on the trained sampler.
#include <algorithm>
#include <cstring>

#include "montecarlo/integration/integration.hpp"

namespace amplgen::mc {
namespace {

/// An accepted point, as it travels between workers.
struct UnweightedPoint {
  std::size_t group;
  std::size_t member;
  std::uint64_t copies;
  double sign;
  double scale;
  double alpha_s;
  std::array<Momentum, most_legs> momenta;  ///< in the laboratory
};

/// Appends the point to `bytes` if it is a hit. Each member of the group is tried by itself, as densities have signs.
void try_point(const Draw& draw, double weight, double unit, const Scales& scales, Random& random, std::string& bytes) {
  const ChannelGroup& group = *draw.group;
  const double whole = scales.luminosity(0, group);
  for (std::size_t m = 0; m < group.members.size(); ++m) {
    const double share = weight * scales.luminosity(0, group.members[m].reaction) / whole;
    const auto copies = static_cast<std::uint64_t>(std::abs(share) / unit + random.uniform());
    if (copies == 0) continue;
    UnweightedPoint point{draw.number, m, copies, std::copysign(1.0, share), scales.mu_f(0), scales.alpha_s(0), {}};
    for (std::size_t leg = 0; leg < group.legs.size(); ++leg)
      point.momenta[leg] = boost_along_beam(draw.all[leg], draw.boost());
    bytes.append(reinterpret_cast<const char*>(&point), sizeof(point));
  }
}

}  // namespace

std::uint64_t Integration::unweight(std::uint64_t count, const std::function<void(BornEvent&)>& write) {
  const Sampler& sampler = samplers_.at(Part::lo);
  // A point above the unit becomes several events, so the rare largest weights need not set it.
  const Tally& measured = tallies_.at(Part::lo);
  const double unit =
      workers_.share(std::vector{std::min(measured.largest_weight(), 10 * measured.typical_weight())})[0];
  const Step step{Part::lo, 63, std::uint64_t{1} << 62};
  std::uint64_t next_chunk = 0;
  std::uint64_t written = 0;
  std::uint64_t repeated = 0;

  const auto next = [&] { return written < count ? std::optional(std::to_string(next_chunk++)) : std::nullopt; };
  const auto work = [&](const std::string& chunk, std::size_t thread) {
    const PointRange range = range_of(step, std::stoull(chunk));
    Tally tally(settings_, true);
    std::string bytes;
    for (std::uint64_t index = range.first; index < range.end; ++index) {
      Dice dice{Random(range.sequence, index), {}};
      const Draw draw = sampler.draw(dice);
      integrands_[thread]->add_born(draw, tally);
      const double weight = tally.end_point();
      if (weight != 0) try_point(draw, weight, unit, integrands_[thread]->scales(), dice.random, bytes);
    }
    return bytes;
  };
  const auto take = [&](const std::string& bytes) {
    for (std::size_t at = 0; at < bytes.size(); at += sizeof(UnweightedPoint)) {
      UnweightedPoint point{};
      std::memcpy(&point, bytes.data() + at, sizeof(point));
      const ChannelGroup& group = *sampler.groups()[point.group];
      for (std::uint64_t copy = 0; copy < point.copies && written < count; ++copy, ++written) {
        BornEvent event{{}, point.sign * measured.mean_absolute_weight(), point.scale, 0, point.alpha_s};
        for (std::size_t leg = 0; leg < group.legs.size(); ++leg) {
          event.particles.push_back({group.members[point.member].reaction.legs[leg],
                                     leg < group.incoming,
                                     point.momenta[leg],
                                     group.legs[leg].mass,
                                     {}});
        }
        write(event);
        repeated += copy > 0 ? 1 : 0;
      }
    }
  };
  workers_.stream(next, work, take);
  return repeated;
}

}  // namespace amplgen::mc
