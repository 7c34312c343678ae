// Form factors and tensor integrals against Golem95 in quadruple precision. AMPLGEN_INTEGRAL_REFERENCES may name a
// folder with larger files of the same names and layout.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <nlohmann/json.hpp>

#include "amplgen/integrals.hpp"
#include "contraction.hpp"

namespace amplgen::integrals {
namespace {

struct ReferenceContraction {
  std::vector<int> origins;
  Laurent value;
};

struct ReferenceFormFactor {
  char kind;
  std::vector<int> indices;
  Laurent value;
};

struct ReferenceIntegral {
  std::string name;
  KinematicMatrix s;
  std::vector<RealVector> r;
  std::vector<RealVector> v;
  double mu2;
  std::vector<ReferenceContraction> contractions;
  std::vector<ReferenceFormFactor> form_factors;
};

Laurent read_laurent(const nlohmann::json& series) {
  const auto part = [&](int i) { return std::complex<double>(series[i][0], series[i][1]); };
  return {part(0), part(1), part(2)};
}

std::vector<ReferenceFormFactor> read_form_factors(const nlohmann::json& kinds) {
  std::vector<ReferenceFormFactor> all;
  for (const auto& [kind, ranks] : kinds.items()) {
    for (const auto& of_rank : ranks) {
      for (const auto& [digits, value] : of_rank.items()) {
        all.push_back({kind[0], {}, read_laurent(value)});
        for (const char digit : digits) all.back().indices.push_back(digit - '1');
      }
    }
  }
  return all;
}

ReferenceIntegral read_integral(const nlohmann::json& file, const nlohmann::json& family, const nlohmann::json& point) {
  ReferenceIntegral integral;
  integral.name = family["name"].get<std::string>() + " " + point[point.contains("id") ? "id" : "delta"].dump();
  integral.mu2 = family["mu2"];
  point["r"].get_to(integral.r);
  file["v"].get_to(integral.v);
  const std::size_t count = integral.r.size();
  integral.s.resize(count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < count; ++j) {
      integral.s[i].emplace_back(point["S"][i][j], point.contains("S_im") ? point["S_im"][i][j].get<double>() : 0.0);
    }
  }
  for (const auto& entry : point["contractions"]) {
    integral.contractions.push_back({{}, read_laurent(entry["value"])});
    for (const int origin : entry["a"]) integral.contractions.back().origins.push_back(origin - 1);
  }
  if (count <= 4 && point.contains("form_factors")) integral.form_factors = read_form_factors(point["form_factors"]);
  return integral;
}

std::vector<ReferenceIntegral> reference_integrals() {
  const char* other = std::getenv("AMPLGEN_INTEGRAL_REFERENCES");
  const std::string folder = other != nullptr ? other : AMPLGEN_SOURCE_DIR "/tests/reference";
  std::vector<ReferenceIntegral> all;
  const auto generic = nlohmann::json::parse(std::ifstream(folder + "/form_factors.json"));
  for (const auto& entry : generic["cases"]) all.push_back(read_integral(generic, entry, entry));
  const auto small_gram = nlohmann::json::parse(std::ifstream(folder + "/small_gram.json"));
  for (const auto& sequence : small_gram["sequences"]) {
    for (const auto& point : sequence["points"]) all.push_back(read_integral(small_gram, sequence, point));
  }
  return all;
}

/// Runs `check`, which returns the worst relative difference that it saw, on each integral.
template <class Check>
void check_references(const Check& check) {
  const std::vector<ReferenceIntegral> all = reference_integrals();
  ASSERT_GE(all.size(), 50U);
  double worst = 0.0;
  for (const ReferenceIntegral& integral : all) {
    double difference = 0.0;
    EXPECT_NO_THROW(difference = check(integral)) << integral.name;
    EXPECT_LT(difference, 1e-9) << integral.name;
    worst = std::max(worst, difference);
  }
  std::cout << all.size() << " integrals, worst relative difference " << worst << "\n";
}

TEST(IntegralReferences, TensorIntegrals) {
  check_references([](const ReferenceIntegral& integral) {
    double worst = 0.0;
    for (const ReferenceContraction& expected : integral.contractions) {
      const auto factors = factors_of(integral.r, integral.v, expected.origins);
      const Laurent value = tensor_integral(integral.s, integral.r, integral.mu2, factors);
      worst = std::max(worst, relative_difference(value, expected.value));
    }
    return worst;
  });
}

TEST(IntegralReferences, ScalarIntegrals) {
  check_references([](const ReferenceIntegral& integral) {
    const Laurent value = scalar_integral(integral.s, integral.mu2);
    const auto listed = std::ranges::find_if(integral.contractions, [](const auto& c) { return c.origins.empty(); });
    if (listed != integral.contractions.end()) return relative_difference(value, listed->value);
    return relative_difference(value, integral.form_factors.at(0).value);
  });
}

TEST(IntegralReferences, FormFactorsUpToBoxes) {
  check_references([](const ReferenceIntegral& integral) {
    double worst = 0.0;
    if (integral.form_factors.empty()) return worst;
    const FormFactors computed(integral.s, integral.mu2, static_cast<int>(integral.s.size()));
    for (const auto& [kind, indices, expected] : integral.form_factors) {
      worst = std::max(worst, relative_difference(form_factor(computed, kind - 'A', indices), expected));
    }
    return worst;
  });
}

TEST(IntegralReferences, ContractionsRebuiltFromFormFactors) {
  check_references([](const ReferenceIntegral& integral) {
    const FormFactors computed(integral.s, integral.mu2, static_cast<int>(integral.s.size()));
    double worst = 0.0;
    for (const ReferenceContraction& expected : integral.contractions) {
      const Laurent value = contract(computed, integral.r, integral.v, expected.origins);
      worst = std::max(worst, relative_difference(value, expected.value));
    }
    return worst;
  });
}

}  // namespace
}  // namespace amplgen::integrals
