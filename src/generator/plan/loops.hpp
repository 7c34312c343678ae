// Plans the loop diagrams of an amplitude.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "generator/diagrams/rings.hpp"
#include "generator/plan/counterterms.hpp"
#include "generator/plan/routing.hpp"
#include "generator/plan/step_tree.hpp"

namespace amplgen {

class LoopPlanner {
 public:
  LoopPlanner(Workshop& workshop, Currents& currents, ColourTables& colour, Counterterms& counterterms,
              AmplitudePlan& plan)
      : workshop_(workshop), currents_(currents), colour_(colour), counterterms_(counterterms), plan_(plan) {}

  /// Adds every loop diagram at the forest's highest weak order, with its rational term. Throws InputError, without a
  /// place, for a loop that cannot be computed.
  void add(const Forest& forest, Index sector);

  void write() { steps_.write(workshop_, plan_); }

 private:
  /// A ring while its diagrams are being listed.
  struct OpenRing {
    Ring ring;
    std::string caption;  // such as "-g-(1)-u-(2,3)-u-(4)"
    Routing routing;
    Index sector = 0;
    GiNaC::ex factor;
    std::vector<const Particle*> leaving;
    std::vector<const std::vector<Attachment>*> choices;
    std::vector<const Attachment*> chosen;
  };

  void choose(OpenRing& open, int order_left);
  [[nodiscard]] bool is_chosen(const OpenRing& open) const;
  void add_diagram(const OpenRing& open);
  [[nodiscard]] Outline outline(const OpenRing& open) const;
  std::optional<ColourTables::Row> colour_row(const std::vector<const Attachment*>& vertices);
  [[nodiscard]] int sign(const Ring& ring) const;
  Index loop_index(const OpenRing& open);

  Workshop& workshop_;
  Currents& currents_;
  ColourTables& colour_;
  Counterterms& counterterms_;
  AmplitudePlan& plan_;
  StepTree steps_;
  std::map<std::vector<std::size_t>, std::optional<ColourTables::Row>> rows_;
  std::map<std::vector<program::Denominator>, Index> loops_;
};

}  // namespace amplgen
