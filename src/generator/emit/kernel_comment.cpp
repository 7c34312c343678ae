#include "generator/emit/kernel_comment.hpp"

#include <fmt/format.h>

#include "generator/emit/source_file.hpp"
#include "generator/model/notation.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// Such as "u~ u g, d~ d g".
std::string vertex_names(const KernelCatalogue::Vertices& vertices, const Theory& theory) {
  std::vector<std::string> names;
  for (const std::vector<std::size_t>& fields : vertices) {
    std::vector<std::string> particles;
    particles.reserve(fields.size());
    for (const std::size_t field : fields) particles.push_back(theory.particle(field).name);
    if (std::ranges::find(names, join(particles, " ")) == names.end()) names.push_back(join(particles, " "));
  }
  return join(names, ", ");
}

std::string structure_text(const LorentzStructure& structure) {
  std::string text;
  for (const auto& [monomial, number] : structure) {
    const bool negative = number.csgn() < 0;
    std::vector<std::string> factors = lorentz_factors(monomial);
    const GiNaC::numeric size = negative ? -number : number;
    if (size != 1 || factors.empty()) {
      factors.insert(factors.begin(), size.is_real() ? formula_text(size) : "(" + formula_text(size) + ")");
    }
    text += (negative ? " - " : text.empty() ? " " : " + ") + join(factors, "*");
  }
  return text;
}

std::string field_text(const FieldShape& field) {
  if (field.spin != Spin::fermion) return field.spin == Spin::scalar ? "scalar" : "vector";
  std::string spinor = field.barred ? "barred spinor" : "spinor";
  if (field.chirality == Chirality::both) return spinor;
  return spinor + (field.chirality == Chirality::left ? " of a left-handed line" : " of a right-handed line");
}

std::string legs_comment(const KernelShape& shape) {
  std::string lines;
  for (int slot = 0, current = 0; slot < static_cast<int>(shape.slots.size()); ++slot) {
    std::string role;
    if (slot == shape.onward) {
      role = "leads on through a propagator, whose numerator is part of the result";
    } else if (slot == shape.from_loop) {
      role = "takes `in`, the open loop, with the momentum q + offset";
    } else {
      role = fmt::format("takes the current j{0}, with the momentum p{0}", current++);
    }
    lines += fmt::format("// Leg {}, a {}, {}.\n", slot + 1, field_text(shape.slots[slot]), role);
  }
  return lines;
}

}  // namespace

std::string kernel_comment(const KernelCatalogue::Kernel& kernel, const Theory& theory) {
  const KernelShape& shape = kernel.shape;
  const std::string what =
      kernel.vertices.empty()
          ? "A rational term of loops"
          : (shape.slots.size() == 2 ? "The mass counterterm " : "The vertex ") + vertex_names(kernel.vertices, theory);
  std::string lines = source_comment(what + (shape.from_loop ? ", in a loop." : ".") + " Written by amplgen.");
  if (!kernel.other_vertices.empty()) {
    lines += source_comment("With other legs in these roles, the same code serves " +
                            vertex_names(kernel.other_vertices, theory) + ".");
  }
  lines += "//\n" + source_comment("Lorentz structure, as in a model file:" + structure_text(shape.lorentz));
  lines += legs_comment(shape);
  if (shape.from_loop) {
    return lines +
           "// `in` is the coefficient of one monomial in q. out(0, i) is component i for the same monomial, and\n"
           "// out(1 + mu, i) for that monomial times q^mu. Spinors have Weyl components.\n";
  }
  return lines + "// It adds to " + (shape.onward ? "a current" : "an amplitude") + ". Spinors have Weyl components.\n";
}

}  // namespace amplgen
