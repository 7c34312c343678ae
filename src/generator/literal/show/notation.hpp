// Writes Dirac, Lorentz and colour structures as text or LaTeX.
#pragma once

#include <string>
#include <vector>

#include "generator/literal/expression.hpp"
#include "generator/literal/show/formula.hpp"

namespace amplgen::literal {

/// Such as "p12", "e3", "q0" or "mu1", as in text and in C++.
std::string plain_name(Atom atom);

/// "u1", "vbar2" and so on.
std::string plain_spinor(const Symbols& symbols, int leg);

class Notation {
 public:
  Notation(const Symbols& symbols, Format format)
      : symbols_(&symbols), latex_(format == Format::latex), formula_(symbols, format) {}

  [[nodiscard]] const FormulaWriter& formula() const { return formula_; }
  /// The form that belongs to the format.
  [[nodiscard]] std::string pick(const std::string& text, const std::string& latex) const {
    return latex_ ? latex : text;
  }
  /// A name from the user's files.
  [[nodiscard]] std::string verbatim(const std::string& name) const;
  /// With a place to break the line between the factors.
  [[nodiscard]] Signed product(const std::vector<Signed>& factors) const;

  [[nodiscard]] std::string vector(Atom atom) const;
  [[nodiscard]] std::string spinor(int leg) const;
  /// The numerator of a vertex or a propagator on its own.
  [[nodiscard]] Signed rule(const Factor& factor) const;
  [[nodiscard]] Signed integrand(const Integrand& integrand, const std::vector<ChainEnds>& ends) const;
  [[nodiscard]] Signed structure(const Structure& structure, const std::vector<ChainEnds>& ends) const;

  [[nodiscard]] std::string colour_index(int index, bool octet) const;
  [[nodiscard]] Signed colour_graph(const ColourGraph& graph) const;
  [[nodiscard]] Signed flow(Flow flow) const;
  [[nodiscard]] Signed colour_factor(const ColourFactor& factor) const;

 private:
  [[nodiscard]] std::string gamma(Atom atom) const;
  [[nodiscard]] std::string dot(Dot dot) const;
  [[nodiscard]] Signed factor(const Factor& factor) const;
  [[nodiscard]] Signed chain(const std::vector<Signed>& factors, const ChainEnds& ends) const;

  const Symbols* symbols_;
  bool latex_;
  FormulaWriter formula_;
};

}  // namespace amplgen::literal
