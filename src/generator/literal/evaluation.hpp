// The value of a diagram's expression at one point.
#pragma once

#include <array>
#include <map>
#include <vector>

#include "generator/literal/expression.hpp"
#include "generator/literal/helicities.hpp"

namespace amplgen::literal {

/// The coefficients of 1 / eps^2, 1 / eps and 1.
using Poles = std::array<Number, 3>;

/// For each colour flow, the amplitude of each choice of helicities.
using FlowAmplitudes = std::map<Flow, std::vector<Poles>>;

/// `parameters` are the model's, with the inputs at their present values. Throws std::domain_error if an integral is
/// singular at the point.
FlowAmplitudes evaluate(const std::vector<GraphExpression>& diagram, const Symbols& symbols,
                        const std::vector<Parameter>& parameters, const Helicities& helicities, double mu);

}  // namespace amplgen::literal
