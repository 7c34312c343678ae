// The partonic channels of a cross section, in groups that differ only in their parton densities.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "montecarlo/analysis/selection.hpp"
#include "montecarlo/channels/amplitudes.hpp"
#include "montecarlo/subtraction/real_channels.hpp"

namespace amplgen::mc {

struct Member {
  Reaction reaction;
  /// For a Born: the partons from which the real emission lets each incoming leg come.
  std::array<std::vector<int>, 2> parents;
};

/// The dipoles of one splitting, which has one for each other parton.
struct SplittingDipoles {
  Splitting splitting;
  AmplitudeUse born;
  FinalState state;
  double symmetry = 1.0;  ///< exchanges the Born's factor for identical particles for that of the real emission
};

struct ChannelGroup {
  std::vector<Member> members;
  std::vector<Species> legs;  ///< of the first member, as all below
  std::size_t incoming = 2;
  AmplitudeUse amplitude;
  int alpha_s_power = 0;
  FinalState state;
  std::vector<Propagator> propagators;
  std::vector<SplittingDipoles> splittings;

  /// The dipole with this spectator, at the libraries' `alpha_s`. The real emission less all dipoles is integrable.
  double dipole_value(const SplittingDipoles& term, std::size_t spectator, const Dipole& dipole, double alpha_s,
                      Amplitudes& amplitudes) const;

  /// Calls visit(term, spectator, dipole) for each dipole within `alpha`.
  template <class Visit>
  void for_each_dipole(std::span<const Momentum> momenta, double alpha, const Visit& visit) const {
    for (const SplittingDipoles& term : splittings) {
      for (std::size_t k = 0; k < legs.size(); ++k) {
        if (k == term.splitting.emitter || k == term.splitting.emitted || !legs[k].is_parton()) continue;
        if (const auto dipole = dipole_at(momenta, incoming, term.splitting, k, alpha)) visit(term, k, *dipole);
      }
    }
  }
};

class Channels {
 public:
  /// The lines of a reaction's diagrams at a power of alpha_s in the square.
  using PropagatorsOf = std::function<std::vector<Propagator>(const Reaction&, int alpha_s_power)>;

  /// Takes all channels of the card's library. Of `cuts`, only the jets count here.
  Channels(const Library& library, Spectrum spectrum, Cuts cuts, PropagatorsOf propagators_of);

  /// `others` has the `other_borns`, and may be null if there are none.
  void add_real_emission(const RealChannels& found, const Library& reals, const Library* others);

  [[nodiscard]] const Spectrum& spectrum() const { return spectrum_; }
  [[nodiscard]] const AmplitudeTable& table() const { return table_; }
  [[nodiscard]] const std::vector<ChannelGroup>& borns() const { return borns_; }
  [[nodiscard]] const std::vector<ChannelGroup>& other_borns() const { return other_borns_; }
  [[nodiscard]] const std::vector<ChannelGroup>& reals() const { return reals_; }

  /// Whether the lowest order is the `finite` of a result, and not its `born`.
  [[nodiscard]] bool starts_at_one_loop() const {
    return order_ == Order::loop_induced || order_ == Order::loop_interference;
  }
  [[nodiscard]] int flavours() const { return flavours_; }
  /// The start value, at which all amplitudes are evaluated.
  [[nodiscard]] double alpha_s() const { return alpha_s_; }

 private:
  /// The library that has this Born; null if it has no dipoles.
  using BornLibrary = std::function<const Library*(const Reaction&)>;
  std::vector<ChannelGroup> groups_of(const Library& library, const BornLibrary& born_library);

  const Library& library_;
  Spectrum spectrum_;
  Cuts cuts_;
  PropagatorsOf propagators_of_;
  AmplitudeTable table_;
  std::vector<ChannelGroup> borns_;
  std::vector<ChannelGroup> other_borns_;
  std::vector<ChannelGroup> reals_;
  Order order_;
  int flavours_;
  double alpha_s_;
};

}  // namespace amplgen::mc
