// The tree-like part of a one-loop amplitude: rational terms and mass counterterms.
#pragma once

#include <map>
#include <optional>
#include <tuple>

#include "generator/plan/colour_tables.hpp"
#include "generator/plan/currents.hpp"

namespace amplgen {

class Counterterms {
 public:
  Counterterms(Workshop& workshop, Currents& currents, ColourTables& colour)
      : workshop_(workshop), currents_(currents), colour_(colour) {}

  /// The rational term of one loop diagram, whose vertices these are, with the particles that leave them.
  void add_rational(const std::vector<const Attachment*>& vertices, const std::vector<const Particle*>& leaving,
                    Index colour_sum, const GiNaC::ex& factor, const std::optional<Outline>& origin);

  /// The derivative of the Born with respect to the logarithm of each quark mass, in propagators and in couplings.
  /// All other counterterms add up to a multiple of the Born: see add_qcd_constants.
  void add_mass_derivatives(const Forest& forest, Index sector);

  void write(AmplitudePlan& plan);

 private:
  void add_insertions(const Forest& forest, Index sector, const Subtree& barred, int barred_index);
  void add_coupling_derivatives(const Forest& forest, Index sector, const Node& node);
  void add(const Attachment& vertex, Index sector, const Particle& quark, const GiNaC::ex& coupling);

  Workshop& workshop_;
  Currents& currents_;
  ColourTables& colour_;
  /// By junction, colour sum and constant.
  std::map<std::tuple<Index, Index, Index>, SharedCoupling> couplings_;
};

}  // namespace amplgen
