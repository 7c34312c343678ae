#include "generator/literal/symbols.hpp"

#include <bit>

namespace amplgen::literal {

std::string FormFactor::name() const {
  std::string text(1, "ABCD"[metrics]);
  for (const int index : indices) text += std::to_string(index);
  return text;
}

std::string leg_digits(Legs legs) {
  std::string digits;
  for (; legs != 0; legs &= legs - 1) digits += std::to_string(std::countr_zero(legs) + 1);
  return digits;
}

std::optional<GiNaC::ex> numeric_ratio(const GiNaC::ex& a, const GiNaC::ex& b) {
  const GiNaC::ex plain = a / b;
  const GiNaC::ex ratio = GiNaC::is_a<GiNaC::numeric>(plain) ? plain : plain.normal();
  return GiNaC::is_a<GiNaC::numeric>(ratio) ? std::optional(ratio) : std::nullopt;
}

Symbols::Symbols(const Model& model, const Process& process) : model_(&model), process_(&process) {
  for (Legs legs = 1; legs < all_legs(); ++legs) {
    if (momentum(legs).sign > 0 && !std::has_single_bit(legs)) invariants_.emplace(legs, "s" + leg_digits(legs));
  }
}

GiNaC::ex Symbols::mass(const Particle& particle) const {
  return particle.mass ? GiNaC::ex(model_->parameters[*particle.mass].symbol) : 0;
}

GiNaC::ex Symbols::squared_mass(const Particle& particle) const {
  if (!particle.squared_mass) return 0;
  const Parameter& square = model_->parameters[*particle.squared_mass];
  // Without a width it is written as a square, so that it cancels against that of a leg.
  const GiNaC::ex plain = GiNaC::pow(mass(particle), 2);
  return square.definition && square.definition->is_equal(plain) ? plain : square.symbol;
}

SignedAtom Symbols::momentum(Legs legs) const {
  const Legs others = all_legs() & ~legs;
  if (legs == 0 || others == 0) return {};
  const int excess = std::popcount(legs) - std::popcount(others);
  const bool keep = excess < 0 || (excess == 0 && (legs & 1U) != 0);
  return {keep ? 1 : -1, atom(Atom::Kind::momentum, keep ? legs : others)};
}

GiNaC::ex Symbols::invariant(Legs legs) const {
  const SignedAtom sum = momentum(legs);
  if (sum.sign == 0) return 0;
  const Legs fewer = sum.vector.number;
  if (std::has_single_bit(fewer)) return GiNaC::pow(mass(leg(std::countr_zero(fewer))), 2);
  return invariants_.at(fewer);
}

GiNaC::ex Symbols::dot(Legs a, Legs b) const {
  return (invariant(a | b) + invariant(a & b) - invariant(a & ~b) - invariant(b & ~a)) / 2;
}

const GiNaC::symbol& Symbols::form_factor(const FormFactor& form_factor) {
  auto entry = form_factor_symbols_.find(form_factor);
  if (entry == form_factor_symbols_.end()) {
    entry = form_factor_symbols_.emplace(form_factor, form_factor.name()).first;
    form_factors_.emplace(entry->second, form_factor);
  }
  return entry->second;
}

const FormFactor* Symbols::as_form_factor(const GiNaC::ex& expression) const {
  const auto found = form_factors_.find(expression);
  return found == form_factors_.end() ? nullptr : &found->second;
}

std::map<FormFactor, GiNaC::ex> Symbols::by_form_factor(const GiNaC::ex& coefficient) const {
  std::map<FormFactor, GiNaC::ex> result;
  for (const GiNaC::ex& term : terms_of(coefficient)) {
    for (const GiNaC::ex& factor : factors_of(term)) {
      if (const FormFactor* found = as_form_factor(factor)) result[*found] += term / factor;
    }
  }
  return result;
}

GiNaC::ex Symbols::abbreviated(const GiNaC::ex& coupling) {
  for (const Parameter& known : abbreviations_) {
    if ((coupling - known.definition.value()).expand().is_zero()) return known.symbol;
  }
  Parameter& added = abbreviations_.emplace_back();
  added.name = "G" + std::to_string(abbreviations_.size());
  added.symbol = GiNaC::symbol(added.name);
  added.definition = coupling;
  return added.symbol;
}

}  // namespace amplgen::literal
