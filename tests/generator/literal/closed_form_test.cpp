// The closed forms of one-scale loops, against the integral library and the textbook.
#include "generator/literal/show/closed_form.hpp"

#include <gtest/gtest.h>

#include "../card/card_in_memory.hpp"
#include "amplgen/integrals.hpp"

namespace amplgen::literal {
namespace {

TEST(LiteralClosedForm, EqualsTheLibrarysFormFactors) {
  const Request request = request_of("model = massless-qcd\nprocess = g g > d d~\n");
  const DiagramList list = list_diagrams(request, request.processes[0]);
  Symbols symbols(request.model, request.processes[0]);
  std::set<std::string> compared;
  for (const Diagram& diagram : list.diagrams) {
    if (diagram.graphs[0].ring.size() > 3) continue;
    const GraphExpression graph = derive(diagram, symbols).front();
    const std::optional<ClosedForm> closed = closed_form(graph, symbols);
    if (!closed) continue;
    // At s = -mu^2 the scale's factor is 1.
    integrals::KinematicMatrix s;
    for (const auto& row : graph.rules.loop.matrix) {
      s.emplace_back();
      for (const GiNaC::ex& entry : row) s.back().emplace_back(entry.is_zero() ? 0.0 : -2.0);
    }
    const integrals::FormFactors table(s, 2.0, static_cast<int>(s.size()));
    for (const auto& [f, series] : closed->form_factors) {
      const integrals::Laurent expected = f.metrics == 0 ? table.a(f.indices) : table.b(f.indices);
      const std::array poles{expected.double_pole, expected.single_pole, expected.finite};
      for (int k = 0; k < 3; ++k) {
        const GiNaC::ex found = series.coeff(symbols.eps(), k - 2).subs(closed->scale == -2);
        EXPECT_NEAR(GiNaC::ex_to<GiNaC::numeric>(found).to_double(), poles.at(k).real(), 1e-12) << f.name();
      }
      compared.insert(std::to_string(s.size()) + f.name());
    }
  }
  EXPECT_GE(compared.size(), 12U);
}

TEST(LiteralClosedForm, GivesTheGluonsSelfEnergyInFeynmanGauge) {
  const Request request = request_of("model = massless-qcd\nnf = 4\nprocess = u u~ > d d~\n");
  const DiagramList list = list_diagrams(request, request.processes[0]);
  Symbols symbols(request.model, request.processes[0]);
  GiNaC::ex sum = 0;
  for (const Diagram& diagram : list.diagrams) {
    if (diagram.graphs[0].ring.size() != 2) continue;
    const GraphExpression graph = derive(diagram, symbols).front();
    const TreeMultiple multiple = multiple_of_tree(graph, closed_form(graph, symbols).value(), list, symbols).value();
    sum += multiple.colour * multiple.series;
  }
  // CA (5 / (3 eps) + 31 / 9) - TR nf (4 / (3 eps) + 20 / 9)
  const GiNaC::ex pole = 1 / (3 * symbols.eps());
  const GiNaC::ex expected =
      symbols.colours() * (5 * pole + GiNaC::numeric(31, 9)) - 2 * (4 * pole + GiNaC::numeric(20, 9));
  EXPECT_TRUE((sum - expected).expand().is_zero()) << sum;
}

}  // namespace
}  // namespace amplgen::literal
