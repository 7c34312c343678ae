// What a library computes, as plain data. amplgen/internal/tables.hpp explains each table.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "amplgen/internal/tables.hpp"

namespace amplgen {

using abi1::Index;

template <class Container>
Index next_index(const Container& container) {
  return static_cast<Index>(container.size());
}

/// What the entries of a plan's tables are, in words, for the reader of the generated source.
struct Captions {
  std::vector<std::string> legs;       ///< such as "u~(2)"
  std::vector<std::string> junctions;  ///< the currents that meet, such as "g*(1,2) b(3)"
  std::vector<std::string> currents;
  std::vector<std::string> loops;  ///< one of the rings with these denominators
  std::vector<std::string> steps;  ///< the rings that start with this step and those after it; mostly empty
};

struct AmplitudePlan {
  Captions captions;
  Index alpha_s_power = 0;
  bool halved = false;
  Index current_size = 0;
  Index born_currents = 0;
  Index sectors = 0;
  Index basis_size = 0;
  std::vector<abi1::Leg> legs;
  std::vector<abi1::Wavefunction> wavefunctions;
  std::vector<std::uint16_t> maps;
  std::vector<abi1::Junction> junctions;
  std::vector<abi1::Production> productions;
  std::vector<abi1::Current> currents;
  std::vector<Index> rows{0};
  std::vector<abi1::RowEntry> row_entries;
  std::vector<abi1::BornTerm> born_terms;
  std::vector<abi1::BornProduct> born_products;
  std::vector<Index> colour_matrices;
  std::vector<abi1::ColourSum> colour_sums;
  std::vector<abi1::Counterterm> counterterms;
  std::vector<abi1::Step> steps;
  std::vector<abi1::Trace> traces;
  std::vector<abi1::Loop> loops;
};

struct ChannelPlan {
  struct Leg {
    std::string name;
    int pdg = 0;
    Index plan_leg = 0;
  };
  std::string process;
  Index plan = 0;
  Index incoming = 0;
  Index identical_permutations = 1;
  std::vector<Leg> legs;
};

struct ParameterPlan {
  std::string name;
  Index value = 0;
  bool derived = false;
  double start = 0.0;
  Index range = 0;
  std::string fixed_because;
  std::string slha;
};

struct ValuePlan {
  std::vector<abi1::Rational> rationals;
  std::vector<abi1::Operation> operations;
  std::vector<ParameterPlan> parameters;
  std::vector<std::pair<Index, std::string>> requirements;
  std::vector<abi1::Mass> masses;
};

struct LibraryPlan {
  Index order = 0;
  Index scheme = 0;
  Index light_flavours = 0;
  std::vector<Index> heavy_flavours;
  ValuePlan values;
  std::vector<AmplitudePlan> amplitudes;
  std::vector<ChannelPlan> channels;
};

}  // namespace amplgen
