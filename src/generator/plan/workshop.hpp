// What all amplitudes of a library are planned with.
#pragma once

#include <optional>

#include "generator/diagrams/census.hpp"
#include "generator/plan/kernels.hpp"
#include "generator/plan/origins.hpp"
#include "generator/plan/rational_terms.hpp"
#include "generator/plan/values.hpp"

namespace amplgen {

struct Workshop : Rulebook {
  explicit Workshop(const Request& card) : Rulebook(card), values(card.model) {}

  ValueCompiler values;
  KernelCatalogue kernels;
  RationalTerms rational_terms;
  std::optional<DiagramFilter> filter;  ///< set if the card drops diagrams
  LibraryOrigins* origins = nullptr;    ///< if set, planning records there what each entry is part of

  /// The record of the amplitude that is being planned, or null.
  [[nodiscard]] AmplitudeOrigins* amplitude_origins() const {
    return origins != nullptr ? &origins->amplitudes.back() : nullptr;
  }
};

inline GiNaC::numeric as_numeric(const cln::cl_RA& number) { return GiNaC::numeric(cln::cl_N(number)); }

}  // namespace amplgen
