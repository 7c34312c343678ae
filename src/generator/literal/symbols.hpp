// The legs of one process, and the symbols that its diagrams are written in. All momenta are incoming.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "generator/diagrams/listing.hpp"
#include "generator/literal/structure.hpp"

namespace amplgen::literal {

/// A form factor of amplgen/integrals.hpp.
struct FormFactor {
  int metrics = 0;           ///< 0 for A, 1 for B, 2 for C, 3 for D
  std::vector<int> indices;  ///< sorted

  [[nodiscard]] int rank() const { return 2 * metrics + static_cast<int>(indices.size()); }
  /// Such as "A12".
  [[nodiscard]] std::string name() const;
  /// By letter, then by rank.
  friend bool operator<(const FormFactor& a, const FormFactor& b) {
    if (a.metrics != b.metrics) return a.metrics < b.metrics;
    return a.rank() != b.rank() ? a.rank() < b.rank() : a.indices < b.indices;
  }
};

/// Such as "134" for the legs 0, 2 and 3.
std::string leg_digits(Legs legs);

class Symbols {
 public:
  /// Both must outlive this.
  Symbols(const Model& model, const Process& process);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const Process& process() const { return *process_; }
  [[nodiscard]] int leg_count() const { return static_cast<int>(process_->particles.size()); }
  [[nodiscard]] Legs all_legs() const { return (1U << leg_count()) - 1; }
  /// The physical particle.
  [[nodiscard]] const Particle& leg(int leg) const { return model_->particles[process_->particles[leg]]; }
  [[nodiscard]] bool is_outgoing(int leg) const { return leg >= static_cast<int>(process_->incoming); }

  /// (4 - n) / 2.
  [[nodiscard]] const GiNaC::symbol& eps() const { return eps_; }
  [[nodiscard]] const GiNaC::symbol& colours() const { return colours_; }

  /// As in numerators and in denominators; 0 for a massless particle.
  [[nodiscard]] GiNaC::ex mass(const Particle& particle) const;
  [[nodiscard]] GiNaC::ex squared_mass(const Particle& particle) const;

  /// The sum of these legs' momenta, written with them or with all others, whichever are fewer.
  [[nodiscard]] SignedAtom momentum(Legs legs) const;
  /// Its square: a symbol such as s12, or for one leg the squared mass.
  [[nodiscard]] GiNaC::ex invariant(Legs legs) const;
  /// The scalar product of two such sums, in invariants.
  [[nodiscard]] GiNaC::ex dot(Legs a, Legs b) const;
  [[nodiscard]] const std::map<Legs, GiNaC::symbol>& invariants() const { return invariants_; }

  const GiNaC::symbol& form_factor(const FormFactor& form_factor);
  /// Null if the expression is no form factor.
  [[nodiscard]] const FormFactor* as_form_factor(const GiNaC::ex& expression) const;
  /// The coefficient of each form factor in a polynomial that is linear in them.
  [[nodiscard]] std::map<FormFactor, GiNaC::ex> by_form_factor(const GiNaC::ex& coefficient) const;

  /// A symbol G1, G2, ... that stands for a coupling.
  GiNaC::ex abbreviated(const GiNaC::ex& coupling);
  [[nodiscard]] const std::vector<Parameter>& abbreviations() const { return abbreviations_; }

 private:
  const Model* model_;
  const Process* process_;
  GiNaC::symbol eps_{"eps"};
  GiNaC::symbol colours_{"Nc"};
  std::map<Legs, GiNaC::symbol> invariants_;
  std::map<FormFactor, GiNaC::symbol> form_factor_symbols_;
  std::map<GiNaC::ex, FormFactor, GiNaC::ex_is_less> form_factors_;
  std::vector<Parameter> abbreviations_;
};

/// a / b if that is a number.
std::optional<GiNaC::ex> numeric_ratio(const GiNaC::ex& a, const GiNaC::ex& b);

}  // namespace amplgen::literal
