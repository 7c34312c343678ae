#include "generator/literal/show/derivation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generator/literal/show/closed_form.hpp"
#include "generator/literal/show/notation.hpp"
#include "generator/literal/show/page.hpp"
#include "generator/model/particles.hpp"
#include "text/words.hpp"

namespace amplgen::literal {
namespace {

class Derivation {
 public:
  Derivation(const Diagram& diagram, const DiagramList& list, Symbols& symbols, Format format)
      : list_(list),
        symbols_(symbols),
        graphs_(derive(diagram, symbols)),
        n_(symbols, format),
        page_(format, fmt::format("Diagram {} of {}", diagram.number, n_.verbatim(symbols.process().text))),
        is_loop_(diagram.is_loop()) {}

  std::string write() {
    introduce();
    for (const GraphExpression& graph : graphs_) {
      graph_ = &graph;
      stage_ = 0;
      feynman_rules();
      assemble();
      colour();
      algebra();
      if (is_loop_) form_factors();
      if (const std::optional<ClosedForm> closed = closed_form(graph, symbols_)) closed_forms(*closed);
    }
    return page_.finished();
  }

 private:
  [[nodiscard]] std::string math(const std::string& text, const std::string& latex) const {
    return page_.math(n_.pick(text, latex));
  }
  [[nodiscard]] std::string scalar(const GiNaC::ex& expression) const { return n_.formula()(expression).whole(); }
  [[nodiscard]] std::string numbered(const std::string& letter, std::size_t number) const {
    return n_.pick(fmt::format("{}{}", letter, number), fmt::format("{}_{{{}}}", letter, number));
  }
  /// The name of something that each part has.
  [[nodiscard]] std::string of_part(const std::string& letter, const Part& part) const {
    return graph_->parts.size() == 1 ? letter : numbered(letter, &part - graph_->parts.data() + 1);
  }
  [[nodiscard]] std::string colour_letter() const { return n_.pick("Col", R"(\mathcal{C})"); }

  void stage(const std::string& title) {
    const std::size_t graph = graph_ - graphs_.data() + 1;
    page_.heading(fmt::format("{}. {}{}", ++stage_, title, graphs_.size() > 1 ? fmt::format(", graph {}", graph) : ""));
  }
  /// What holds for every graph is said only once.
  void explain(const std::string& text) {
    if (graph_ == graphs_.data()) page_.paragraph(text);
  }

  /// An integral has long coefficients, which read better behind their structures and each on its own line.
  void sum(const std::string& name, const Sum& sum, bool integrated = true) {
    std::vector<Signed> terms;
    for (const auto& [structure, coefficient] : sum) {
      const Signed factor = n_.formula().coefficient(coefficient);
      const Signed chains = n_.structure(structure, graph_->rules.ends());
      terms.push_back(integrated ? n_.product({chains, factor}) : n_.product({factor, chains}));
    }
    page_.equation(name, terms, !integrated && terms.size() >= 10);
  }

  void introduce() {
    std::string text =
        is_loop_ ? fmt::format("A loop of {} propagators, in Feynman gauge and in {} dimensions. ",
                               graphs_.front().rules.loop.size(), math("n = 4 - 2*eps", R"(n = 4 - 2\epsilon)"))
                 : "A tree. ";
    if (graphs_.size() > 1) {
      text += fmt::format("It is the sum of {} graphs, for flavours that couple differently. ", graphs_.size());
    }
    text += fmt::format(
        "All momenta count as incoming, with {} and {}; spinors and polarisations are those of the physical particles. "
        "An index that occurs twice is summed over.",
        math("p12 = p1 + p2", "p_{12} = p_1 + p_2"), math("s12 = p12^2", "s_{12} = p_{12}^2"));
    page_.paragraph(text + n_.pick(" Within square brackets, a vector stands for its slash and an index for its Dirac "
                                   "matrix. I is the imaginary unit, and a.b a scalar product.",
                                   ""));
    for (int leg = 0; leg < symbols_.leg_count(); ++leg) {
      const Particle& particle = symbols_.leg(leg);
      std::vector<std::string> names{n_.vector(atom(Atom::Kind::momentum, 1U << leg))};
      if (particle.spin == Spin::fermion) names.push_back(n_.spinor(leg));
      if (particle.spin == Spin::vector) names.push_back(n_.vector(atom(Atom::Kind::polarisation, leg)));
      if (particle.colour != Representation::singlet) {
        names.push_back(n_.colour_index(leg, particle.colour == Representation::octet));
      }
      page_.formula(join(names, n_.pick(", ", R"(,\ )")),
                    fmt::format("leg {}, {} {}", leg + 1, symbols_.is_outgoing(leg) ? "outgoing" : "incoming",
                                n_.verbatim(particle.name)));
    }
  }

  void feynman_rules() {
    stage("Feynman rules");
    explain(
        "The vertices, each with its incoming particles, and the propagators. The two ends of a vector's "
        "propagator share their Lorentz index if it is a plain metric tensor.");
    const GraphRules& rules = graph_->rules;
    std::set<GiNaC::ex, GiNaC::ex_is_less> coefficients;
    for (std::size_t v = 0; v < rules.vertices.size(); ++v) {
      std::vector<Signed> pieces;
      for (const VertexPiece& piece : rules.vertices[v].pieces) {
        pieces.push_back(
            n_.product({n_.formula()(piece.coupling), n_.colour_graph(piece.colour), n_.rule(piece.lorentz)}));
        for (const Monomial& term : piece.lorentz) coefficients.insert(term.coefficient);
      }
      const std::string particles = n_.verbatim(particle_names(symbols_.model(), rules.vertices[v].vertex->particles));
      page_.formula(sum_of(pieces).whole(), fmt::format("vertex {} ({})", v + 1, particles));
    }
    for (const PropagatorRule& rule : rules.propagators) {
      const std::string below =
          rule.denominator ? scalar(*rule.denominator) : numbered("D", rule.momentum.vector.number);
      const Signed above = n_.product({n_.formula()(rule.constant), n_.rule(rule.numerator)});
      page_.formula(
          above.whole() + " / " + (term_count(rule.denominator.value_or(1)) > 1 ? "(" + below + ")" : below),
          fmt::format("{} from {} to {}, momentum {}", n_.verbatim(rule.particle->name), rule.from + 1, rule.to + 1,
                      page_.math(Signed{n_.vector(rule.momentum.vector), rule.momentum.sign < 0}.whole())));
    }
    for (const Parameter& short_name : symbols_.abbreviations()) {
      if (std::ranges::none_of(coefficients, [&](const GiNaC::ex& c) { return c.has(short_name.symbol); })) continue;
      page_.equation(scalar(short_name.symbol), {n_.formula()(short_name.definition.value())});
    }
    for (std::size_t j = 0; j < rules.loop.size(); ++j) {
      const std::string q = n_.vector(atom(Atom::Kind::loop_momentum, j));
      std::vector<Signed> denominator{{q + "^2"}};
      if (!rules.loop.matrix[j][j].is_zero()) denominator.push_back(n_.formula()(rules.loop.matrix[j][j] / 2));
      std::string text = numbered("D", j) + " = " + sum_of(denominator).whole();
      if (const SignedAtom r = rules.loop.offsets[j]; j > 0) {
        text += n_.pick(",  ", R"(,\quad )") + q + " = " +
                sum_of({{numbered("q", 0)}, {n_.vector(r.vector), r.sign < 0}}).whole();
      }
      page_.formula(text);
    }
  }

  [[nodiscard]] std::string factors_in_words() const {
    std::vector<std::string> items{"the couplings", "the constants of the propagators", "the denominators"};
    if (is_loop_) items.back() += " outside the loop";
    items.push_back(is_loop_ ? math("1/(16*pi^2)", R"(1/(16\pi^2))") + " from the measure"
                             : math("-I", "-i") + ", as the rules give " + math("I*M", "iM"));
    if (graph_->rules.permutation_sign < 0) items.push_back(page_.math("-1") + " for the odd order of the spinors");
    if (graph_->rules.loop_sign < 0) items.push_back(page_.math("-1") + " for the closed loop");
    const DiagramGraph& graph = *graph_->graph;
    if (graph.symmetry > 1) items.push_back("the symmetry factor " + page_.math(fmt::format("1/{}", graph.symmetry)));
    if (graph.multiplicity() > 1) {
      items.push_back(fmt::format("{} for the flavours {}", graph.multiplicity(),
                                  n_.verbatim(particle_names(symbols_.model(), graph.flavours))));
    }
    return join(items, "; ");
  }

  void assemble() {
    stage("The amplitude");
    const std::string product = "K" + n_.pick(" * ", R"(\,)") + colour_letter() + n_.pick(" * ", R"(\,)");
    if (is_loop_) {
      std::vector<std::string> denominators;
      for (std::size_t j = 0; j < graph_->rules.loop.size(); ++j) denominators.push_back(numbered("D", j));
      const std::string below = join(denominators, n_.pick("*", ""));
      page_.formula(
          "M = " + n_.pick("(4*pi)^eps/Gamma(1 - eps) * ", R"(\frac{(4\pi)^\epsilon}{\Gamma(1-\epsilon)}\,)") +
          product + "J");
      page_.formula(
          n_.pick("J = mu^(2*eps)/r_Gamma * Int d^n q0/(I*pi^(n/2)) N/(" + below + ")",
                  R"(J = \frac{\mu^{2\epsilon}}{r_\Gamma}\int\frac{d^nq_0}{i\pi^{n/2}}\,\frac{N}{)" + below + "}"));
      page_.formula(n_.pick("r_Gamma = Gamma(1 + eps)*Gamma(1 - eps)^2/Gamma(1 - 2*eps)",
                            R"(r_\Gamma = \Gamma(1+\epsilon)\,\Gamma(1-\epsilon)^2/\Gamma(1-2\epsilon))"));
    } else {
      page_.formula("M = " + product + "N");
    }
    std::string text = page_.math("K") + " holds " + factors_in_words() + ".";
    if (graph_->parts.size() > 1) {
      text += fmt::format(" The vertices' colour structures give {} parts, which are added.", graph_->parts.size());
    }
    page_.paragraph(text);
    for (const Part& part : graph_->parts) {
      page_.equation(of_part("K", part), {n_.formula()(part.prefactor)});
      page_.equation(of_part(colour_letter(), part), {n_.colour_graph(part.colour_graph)});
      page_.equation(of_part("N", part), {n_.integrand(part.integrand, graph_->rules.ends())});
    }
  }

  void colour() {
    stage("Colour");
    explain("The Fierz identity removes the summed indices." +
            n_.pick(" T(a b,i,j) is (T^a T^b)_ij, and trT(a b) its trace.", ""));
    for (const Part& part : graph_->parts)
      page_.equation(of_part(colour_letter(), part), {n_.colour_factor(part.colour)});
  }

  void algebra() {
    stage(is_loop_ ? "Dirac and Lorentz algebra in " + page_.math("n") + " dimensions" : "Dirac and Lorentz algebra");
    if (std::ranges::all_of(graph_->parts, [](const Part& part) { return part.colour.empty(); })) {
      return page_.paragraph("The colour factor is zero, and so is the diagram.");
    }
    explain(
        "Indices are contracted, unless they join two fermion lines. Short traces are worked out, and the Dirac "
        "equation is used. On an open line " +
        math("gamma5", R"(\gamma_5)") + " anticommutes; in a trace the first one stays at its vertex.");
    for (const Part& part : graph_->parts) {
      if (!part.colour.empty()) sum(of_part("N", part), is_loop_ ? part.numerator : part.result, false);
    }
  }

  void form_factors() {
    if (std::ranges::all_of(graph_->parts, [](const Part& part) { return part.numerator.empty(); })) return;
    stage("Form factors");
    explain(fmt::format(
        "With {}, the integral of 1 is {}, that of {} is {}, that of {} is {}, and so on; {} goes with "
        "two metric tensors. These form factors depend on the matrix {}:",
        math("qj = q0 + rj", "q_j = q_0 + r_j"), page_.math("A"), math("q0(mu)", R"(q_0^\mu)"),
        math("Sum rj(mu)*Aj", R"(\sum r_j^\mu A_j)"), math("q0(mu)*q0(nu)", R"(q_0^\mu q_0^\nu)"),
        math("Sum ri(mu)*rj(nu)*Aij + g(mu,nu)*B", R"(\sum r_i^\mu r_j^\nu A_{ij} + g^{\mu\nu} B)"), page_.math("C"),
        math("Sij = (ri - rj)^2 - mi^2 - mj^2", "S_{ij} = (r_i - r_j)^2 - m_i^2 - m_j^2")));
    for (const std::vector<GiNaC::ex>& row : graph_->rules.loop.matrix) {
      std::vector<std::string> entries;
      entries.reserve(row.size());
      for (const GiNaC::ex& entry : row) entries.push_back(scalar(entry));
      const std::size_t i = &row - graph_->rules.loop.matrix.data();
      page_.formula(n_.pick(fmt::format("S{}j", i), fmt::format("S_{{{}j}}", i)) + " = (" +
                    join(entries, n_.pick(", ", R"(,\ \allowbreak )")) + ")");
    }
    explain(
        fmt::format("The spinors and polarisations are four-dimensional, so the other {} dimensions of each chain are "
                    "traced out, and all indices below have four. Where {} meets a pole of a form factor, it gives a "
                    "rational term.",
                    page_.math("n - 4"), page_.math(scalar(symbols_.eps()))));
    for (const Part& part : graph_->parts) {
      if (!part.colour.empty()) sum(of_part("J", part), part.result);
    }
  }

  /// (mu^2 / (sign * scale))^eps.
  [[nodiscard]] Signed scale_factor(const GiNaC::ex& scale) const {
    const Signed below = n_.formula()(scale);
    const std::string sign = below.negative ? "-" : "";
    return {n_.pick("(" + sign + "mu^2/" + below.text + ")^eps",
                    R"(\Bigl(\frac{\mu^2}{)" + below.whole() + R"(}\Bigr)^{\epsilon})")};
  }

  void closed_forms(const ClosedForm& closed) {
    stage("Closed form");
    explain(
        "The loop is massless and has a single scale, so its form factors are ratios of Gamma functions. Up to terms "
        "that vanish with " +
        page_.math(scalar(symbols_.eps())) + ", and with " + math("+I*0", "+i0") +
        " added to the scale, they and the integral are:");
    page_.equation("L", {scale_factor(-closed.scale)});
    for (const auto& [form_factor, value] : closed.form_factors) {
      page_.equation(n_.formula().form_factor(form_factor), {n_.product({{"L"}, n_.formula().coefficient(value)})});
    }
    for (std::size_t k = 0; k < closed.results.size(); ++k) {
      if (!graph_->parts[k].colour.empty()) sum(of_part("J", graph_->parts[k]) + "/L", closed.results[k]);
    }
    if (const auto multiple = multiple_of_tree(*graph_, closed, list_, symbols_)) compare_with_tree(*multiple, closed);
  }

  void compare_with_tree(const TreeMultiple& multiple, const ClosedForm& closed) {
    const GiNaC::ex nc = symbols_.colours();
    const auto casimirs = numeric_ratio(multiple.colour, (nc * nc - 1) / (2 * nc));
    const Signed colour =
        casimirs ? n_.product({n_.formula()(*casimirs), {n_.pick("CF", "C_F")}}) : n_.formula()(multiple.colour);
    const auto line = [&](const std::string& start, const std::string& pi, const GiNaC::ex& scale,
                          const GiNaC::ex& series, const std::string& rest) {
      const Signed norm{n_.pick("(4*pi)^eps/Gamma(1 - eps) * alpha_s/(" + pi + "*pi)",
                                R"(\frac{(4\pi)^\epsilon}{\Gamma(1-\epsilon)}\,\frac{\alpha_s}{)" + pi + R"(\pi})")};
      const Signed poles{n_.pick("(", R"(\Bigl()") + scalar(series) + rest + n_.pick(")", R"(\Bigr))")};
      page_.formula(n_.product({{start}, norm, colour, scale_factor(scale), poles}).whole());
    };
    const std::string tree = numbered("M", multiple.tree);
    page_.paragraph(
        fmt::format("This is a multiple of diagram {}, the tree {}{}:", multiple.tree, page_.math(tree),
                    casimirs ? ", with " + math("CF = (Nc^2 - 1)/(2*Nc)", "C_F = (N_c^2 - 1)/(2N_c)") : ""));
    line("M = " + tree, "4", -closed.scale, multiple.series, "");
    if (!closed.timelike) return;
    // Re (-1)^eps = 1 - pi^2 eps^2 / 2.
    const GiNaC::ex continued = -multiple.series.coeff(symbols_.eps(), -2) * GiNaC::pow(GiNaC::Pi, 2) / 2;
    const Signed extra = n_.formula()(continued);
    page_.paragraph("The scale is positive, so the real part is");
    line(n_.pick("2*Re(conj(" + tree + ")*M) = |" + tree + "|^2",
                 R"(2\,\mathrm{Re}()" + tree + "^* M) = |" + tree + "|^2"),
         "2", closed.scale, multiple.series, continued.is_zero() ? "" : (extra.negative ? " - " : " + ") + extra.text);
  }

  const DiagramList& list_;
  Symbols& symbols_;
  std::vector<GraphExpression> graphs_;
  Notation n_;
  Page page_;
  bool is_loop_;
  const GraphExpression* graph_ = nullptr;
  int stage_ = 0;
};

}  // namespace

std::string derivation_of(const Diagram& diagram, const DiagramList& list, Symbols& symbols, Format format) {
  return Derivation(diagram, list, symbols, format).write();
}

}  // namespace amplgen::literal
