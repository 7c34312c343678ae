// Compares every electroweak vertex of models/sm, and every absent one, with the Lagrangian in its unbroken form,
// for D = d - i g2 I^a W^a + i g1 Y/2 B (arXiv:0709.1075). All masses are complex, and the CKM matrix is generic.
#include <numbers>
#include <numeric>
#include <random>

#include "../card/card_in_memory.hpp"

namespace amplgen {
namespace {

using SmNumber = std::complex<double>;
using SmVector = std::array<SmNumber, 4>;
constexpr SmNumber sm_i(0.0, 1.0);
constexpr std::array sm_metric{1.0, -1.0, -1.0, -1.0};
constexpr std::array sm_bosons{"a", "z", "w+", "w-", "h", "chi", "phi+", "phi-"};

/// An incoming plane wave. A scalar has the amplitude polarisation[0].
struct SmWave {
  std::string field;
  SmVector polarisation;
  SmVector momentum;
};

/// The fields of the unbroken theory at the origin, or one of their derivatives there.
struct SmFields {
  std::array<SmVector, 3> w{};
  SmVector b{};
  std::array<SmNumber, 2> phi{};
  std::array<SmNumber, 2> phi_dagger{};
};

class StandardModel : public testing::Test {
 protected:
  static std::string card() {
    std::string text =
        "process = g g > g g\nckm.lambda = 0.4\nckm.a = 0.8\nckm.rho = 0.3\nckm.eta = 0.6\nwidth.h = 9\n";
    int mass = 5;
    for (const std::string name : {"d", "u", "s", "c", "b", "t", "e", "mu", "ta", "ve", "vm", "vt"}) {
      text.append("mass.").append(name).append(" = ").append(std::to_string(mass += 7));
      text.append("\nwidth.").append(name).append(" = 1\n");
    }
    return text;
  }

  [[nodiscard]] SmNumber mass(const std::string& name) const {
    return values(model.parameters.at(particle_named(model, name).mass.value_or(0)).symbol);
  }

  void add_wave(SmFields& fields, const SmWave& wave, SmNumber factor) const {
    const auto is = [&](const char* name) { return wave.field == name ? factor : 0.0; };
    for (std::size_t mu = 0; mu < 4; ++mu) {
      const SmNumber e = wave.polarisation[mu];
      fields.w[0][mu] += e * (is("w+") + is("w-")) / std::numbers::sqrt2;
      fields.w[1][mu] += e * sm_i * (is("w+") - is("w-")) / std::numbers::sqrt2;
      fields.w[2][mu] += e * (cw * is("z") - sw * is("a"));
      fields.b[mu] += e * (sw * is("z") + cw * is("a"));
    }
    const SmNumber amplitude = wave.polarisation[0];
    fields.phi[0] += amplitude * is("phi+");
    fields.phi_dagger[0] += amplitude * is("phi-");
    fields.phi[1] += amplitude * (is("h") + sm_i * is("chi")) / std::numbers::sqrt2;
    fields.phi_dagger[1] += amplitude * (is("h") - sm_i * is("chi")) / std::numbers::sqrt2;
  }

  /// g2 I^a W^a - g1 Y/2 B on a doublet.
  [[nodiscard]] SmNumber connection(const SmFields& f, std::size_t mu, double hypercharge, std::size_t i,
                                    std::size_t j) const {
    const double sign = i == 0 ? 1.0 : -1.0;
    if (i == j) return (sign * g2 * f.w[2][mu] - g1 * hypercharge * f.b[mu]) / 2.0;
    return g2 * (f.w[0][mu] - sign * sm_i * f.w[1][mu]) / 2.0;
  }

  [[nodiscard]] SmNumber bosonic_lagrangian(const SmFields& f, const std::array<SmFields, 4>& d) const {
    SmNumber sum = -mass("h") * mass("h") / (2.0 * vev * vev) *
                   std::pow(f.phi_dagger[0] * f.phi[0] + f.phi_dagger[1] * f.phi[1] - vev * vev / 2.0, 2);
    for (std::size_t mu = 0; mu < 4; ++mu) {
      for (std::size_t i = 0; i < 2; ++i) {
        SmNumber derivative = d[mu].phi[i];
        SmNumber conjugate = d[mu].phi_dagger[i];
        for (std::size_t j = 0; j < 2; ++j) {
          derivative -= sm_i * connection(f, mu, 1.0, i, j) * f.phi[j];
          conjugate += sm_i * f.phi_dagger[j] * connection(f, mu, 1.0, j, i);
        }
        sum += sm_metric[mu] * conjugate * derivative;
      }
      for (std::size_t nu = 0; nu < 4; ++nu) {
        for (std::size_t a = 0; a < 3; ++a) {
          const SmVector& next = f.w[(a + 1) % 3];
          const SmVector& last = f.w[(a + 2) % 3];
          const SmNumber strength = d[mu].w[a][nu] - d[nu].w[a][mu] + g2 * (next[mu] * last[nu] - last[mu] * next[nu]);
          sum -= sm_metric[mu] * sm_metric[nu] * strength * strength / 4.0;
        }
      }
    }
    return sum;
  }

  /// i times the part of the Lagrangian that is linear in each wave, picked out by a sum over their signs.
  [[nodiscard]] SmNumber rule_from_lagrangian(const std::vector<SmWave>& waves) const {
    SmNumber sum = 0.0;
    for (unsigned signs = 0; signs < 1U << waves.size(); ++signs) {
      SmFields fields;
      fields.phi[1] = fields.phi_dagger[1] = vev / std::numbers::sqrt2;
      std::array<SmFields, 4> derivatives;
      double weight = 1.0;
      for (std::size_t k = 0; k < waves.size(); ++k) {
        const double sign = ((signs >> k) & 1U) != 0 ? -1.0 : 1.0;
        weight *= sign / 2;
        add_wave(fields, waves[k], sign);
        for (std::size_t mu = 0; mu < 4; ++mu)
          add_wave(derivatives[mu], waves[k], -sm_i * sign * waves[k].momentum[mu]);
      }
      sum += weight * bosonic_lagrangian(fields, derivatives);
    }
    return sm_i * sum;
  }

  [[nodiscard]] SmNumber rule_from_model(std::vector<SmWave> waves) const {
    std::vector<std::size_t> order(waves.size());
    std::iota(order.begin(), order.end(), 0);
    do {
      std::vector<std::string> names;
      names.reserve(order.size());
      for (const std::size_t k : order) names.push_back(waves[k].field);
      const auto found = vertices.find(join(names, " "));
      if (found == vertices.end()) continue;
      const auto vector = [&](const LorentzVector& v) {
        const SmWave& wave = waves[order[static_cast<std::size_t>(v.leg)]];
        return v.kind == LorentzVector::Kind::index ? wave.polarisation : wave.momentum;
      };
      SmNumber sum = 0.0;
      for (const VertexTerm& term : found->second->terms) {
        SmNumber product = values(term.coupling);
        for (const auto& [a, b] : term.lorentz.dots) {
          const SmVector x = vector(a);
          const SmVector y = vector(b);
          product *= x[0] * y[0] - x[1] * y[1] - x[2] * y[2] - x[3] * y[3];
        }
        sum += product;
      }
      for (const SmWave& wave : waves) {
        if (particle_named(model, wave.field).spin == Spin::scalar) sum *= wave.polarisation[0];
      }
      return sum;
    } while (std::ranges::next_permutation(order).found);
    return 0.0;
  }

  void compare_bosons(const std::vector<std::size_t>& fields) {
    std::uniform_real_distribution<double> component(20.0, 100.0);
    std::vector<SmWave> waves;
    SmVector total{};
    std::string names;
    for (const std::size_t field : fields) {
      SmWave& wave = waves.emplace_back(SmWave{sm_bosons.at(field), {}, {}});
      names += wave.field + " ";
      for (std::size_t mu = 0; mu < 4; ++mu) {
        wave.polarisation[mu] = component(random);
        wave.momentum[mu] = waves.size() == fields.size() ? -total[mu] : component(random);
        total[mu] += wave.momentum[mu];
      }
    }
    // The Lagrangian is of the size 100^4.
    EXPECT_LT(std::abs(rule_from_model(waves) - rule_from_lagrangian(waves)), 1e-13 * 1e8) << names;
  }

  /// The left- and right-handed coupling.
  [[nodiscard]] std::array<SmNumber, 2> fermion_rule(const std::string& barred, const std::string& fermion,
                                                     const std::string& boson) const {
    std::array<SmNumber, 2> couplings{};
    const auto found =
        vertices.find(model.particles[particle_named(model, barred).anti].name + " " + fermion + " " + boson);
    if (found == vertices.end()) return couplings;
    for (const VertexTerm& term : found->second->terms) {
      if (term.lorentz.projector != Chirality::right) couplings[0] += values(term.coupling);
      if (term.lorentz.projector != Chirality::left) couplings[1] += values(term.coupling);
    }
    return couplings;
  }

  /// For the barred member `i` and the member `j` of a doublet, with masses `m`.
  [[nodiscard]] std::array<SmNumber, 2> doublet_rule(const std::string& boson, double hypercharge, std::size_t i,
                                                     std::size_t j, const std::array<SmNumber, 2>& m) const {
    SmFields f;
    add_wave(f, {boson, {1.0}, {}}, 1.0);
    const double charge = (hypercharge + (i == 0 ? 1 : -1)) / 2;
    // The Yukawa terms are -(sqrt(2)/v) Lbar_i Y_ij m_j R_j + h.c., where Y has the columns i sigma2 Phi* and Phi.
    const std::array<std::array<SmNumber, 2>, 2> y{{{f.phi_dagger[1], f.phi[0]}, {-f.phi_dagger[0], f.phi[1]}}};
    const std::array<std::array<SmNumber, 2>, 2> y_dagger{{{f.phi[1], -f.phi[0]}, {f.phi_dagger[0], f.phi_dagger[1]}}};
    return {sm_i * (connection(f, 0, hypercharge, i, j) - std::numbers::sqrt2 / vev * m[0] * y_dagger[i][j]),
            sm_i * ((i == j ? -g1 * charge * f.b[0] : 0.0) - std::numbers::sqrt2 / vev * y[i][j] * m[1])};
  }

  void compare_fermions(const std::array<std::string, 6>& names, double hypercharge, bool mixing) {
    for (std::size_t a = 0; a < 6; ++a) {
      for (std::size_t b = 0; b < 6; ++b) {
        SmNumber flavour = a / 2 == b / 2 ? 1.0 : 0.0;
        if (mixing && a % 2 < b % 2) flavour = value_named(model, "ckm." + names[a] + names[b]);
        if (mixing && a % 2 > b % 2) flavour = std::conj(value_named(model, "ckm." + names[b] + names[a]));
        for (const std::string boson : sm_bosons) {
          const auto expected = doublet_rule(boson, hypercharge, a % 2, b % 2, {mass(names[a]), mass(names[b])});
          const auto found = fermion_rule(names[a], names[b], boson);
          EXPECT_LT(std::abs(found[0] - flavour * expected[0]) + std::abs(found[1] - flavour * expected[1]), 1e-14)
              << names[a] << " " << names[b] << " " << boson;
        }
      }
    }
  }

  void SetUp() override {
    for (const Vertex& vertex : model.vertices) vertices[particle_names(model, vertex.particles)] = &vertex;
  }

  Model model = request_of(card()).model;
  ParameterValues values{model.parameters};
  std::map<std::string, const Vertex*> vertices;
  SmNumber cw = mass("w+") / mass("z");
  SmNumber sw = std::sqrt(1.0 - cw * cw);
  SmNumber g2 = std::sqrt(4 * std::numbers::pi / 132.5) / sw;
  SmNumber g1 = g2 * sw / cw;
  SmNumber vev = 2.0 * mass("w+") / g2;
  std::mt19937 random{4};
};

TEST_F(StandardModel, BosonVerticesFollowFromTheLagrangian) {
  for (std::size_t a = 0; a < sm_bosons.size(); ++a) {
    for (std::size_t b = 0; b <= a; ++b) {
      for (std::size_t c = 0; c <= b; ++c) {
        compare_bosons({a, b, c});
        for (std::size_t d = 0; d <= c; ++d) compare_bosons({a, b, c, d});
      }
    }
  }
}

TEST_F(StandardModel, FermionVerticesFollowFromTheLagrangian) {
  compare_fermions({"u", "d", "c", "s", "t", "b"}, 1.0 / 3, true);
  compare_fermions({"ve", "e-", "vm", "mu-", "vt", "ta-"}, -1.0, false);
}

}  // namespace
}  // namespace amplgen
