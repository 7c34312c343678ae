#include "generator/model/definition.hpp"

#include "../card/card_in_memory.hpp"
#include "generator/model/expression.hpp"
#include "generator/model/listing.hpp"
#include "generator/model/notation.hpp"

namespace amplgen {
namespace {

/// QCD with a few more particles, and then `lines` from line 10 on.
ModelDefinition toy_model_with(const std::string& lines) {
  return read_model({"toy", R"(amplgen-model 1
include massless-qcd
particle x pdg=100 spin=0
particle v pdg=101 spin=1
particle y+ y- pdg=102 spin=0 charge=1
particle o pdg=103 spin=0 colour=8
input mass.b = 5
input k = 0.5
# The test's own lines follow.
)" + lines},
                    input_files_with({}));
}

GiNaC::ex constant_formula(const std::string& text) { return parse_scalar(text, {}, {"f", 1}).value; }

TEST(Formula, IsExactAndKeepsPrecedence) {
  EXPECT_EQ(constant_formula("0.1 + 0.2"), GiNaC::numeric(3, 10));
  EXPECT_EQ(constant_formula("1.5d-2 * 010"), GiNaC::numeric(3, 20));
  EXPECT_EQ(constant_formula("-2^2 + 2^3^2 - 8/4/2 - 2**-1"), GiNaC::numeric(1013, 2));
  EXPECT_EQ(constant_formula("conj(1 + i) * sqrt(9/4)"), GiNaC::numeric(3, 2) * (1 - GiNaC::I));
}

TEST(Formula, IsBounded) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"9^9^9", "limit of 16"},
      {"(((9^16)^16)^16)^16", "limit of 5000"},
      {"1e999999999", "from -300 to 300"},
      {std::string(1000, '(') + "1", "limit of 50 levels"},
      {std::string(1000, '-') + "1", "limit of 50 levels"},
      {"1/(2 - 2)", "division by zero"},
      {"0^0", "division by zero"},
      {"2^(1/3)", "half of one"},
      {"sqrt(sqrt(2))", "root of a root"},
      {"2 pi", "expected an operator"},
      {"(1", "expected ')'"},
      {"1 +", "at the end"},
      {"sin(1)", "unknown function 'sin'"},
      {"gamma(1)", "cannot hold a colour or Lorentz structure"}};
  for (const auto& mistake : mistakes) {
    EXPECT_TRUE(says(input_error_of([&] { constant_formula(mistake.first); }), mistake.second));
  }
}

TEST(ModelFile, GivesQcdInTheGeneratorsConventions) {
  const Model model = request_of("model = massless-qcd\nprocess = g g > g g").model;
  const GiNaC::ex gs = parameter_named(model, "gs").symbol;
  EXPECT_EQ(model.vertices.size(), 8U);
  const VertexTerm& quark = vertex_named(model, "u~ u g")->terms.at(0);
  EXPECT_EQ(quark.coupling, GiNaC::I * gs);
  EXPECT_EQ(quark.colour, (ColourGraph{{ColourTensor::Kind::generator, {2, 0, 1}}}));
  EXPECT_EQ(quark.lorentz, (LorentzMonomial{{}, {{LorentzVector::Kind::index, 2}}, Chirality::both}));
  EXPECT_EQ(term_text(vertex_named(model, "gh~ gh g")->terms.at(0)), "-gs * f(1,2,3) * p1(3)");
  EXPECT_EQ(vertex_named(model, "g g g g")->gs_power, 2);
  EXPECT_EQ(vertex_named(model, "g g g g")->terms.at(0).colour.at(1).index, (std::array{2, 3, -1}));
  EXPECT_EQ(particle_named(model, "u~").colour, Representation::antitriplet);
}

TEST(ModelFile, BringsTermsToOneForm) {
  const auto rule = [](const std::string& lines) {
    const ModelDefinition definition = toy_model_with(lines);
    std::vector<std::string> terms;
    for (const VertexTerm& term : definition.model.vertices.back().terms) terms.push_back(term_text(term));
    return join(terms, "; ");
  };
  EXPECT_EQ(rule("vertex u~ u v = I*gamma(3)*(k*PL + k*PR)"), "I*k * delta(1,2) * gamma(3)");
  EXPECT_EQ(rule("VERTEX UBAR U V = I*(1 + GAMMA5)/2*GAMMA(3)*DELTA(2,1)"), "I * delta(1,2) * gamma(3) * PL");
  EXPECT_EQ(rule("vertex o o x = I*k"), "I*k * delta(1,2)");
  EXPECT_EQ(
      rule(
          "vertex o o o o = I*4*pi*alpha_s*(delta(1,2)*delta(3,4) +\n delta(1,3)*delta(2,4)\n + delta(1,4)*delta(2,3))")
          .substr(0, 8),
      "I*gs^2 *");
  EXPECT_EQ(rule("derived yb = k*mass.b\nvertex b~ b x = -I*yb"), "-I*complex_mass.b*k * delta(1,2)");
}

TEST(ModelFile, AcceptsSymmetriesThatAreNotManifest) {
  EXPECT_NO_THROW(toy_model_with("vertex v y+ y- = I*k*(2*p2(1) + p1(1))"));
  EXPECT_NO_THROW(toy_model_with("vertex o o o = I*k*(T(1,a,b)*T(2,b,c)*T(3,c,a) - I/4*f(1,2,3))"));
}

TEST(ModelFile, NamesTheLineAndCauseOfEachMistake) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"vertx x x x = I", "did you mean 'vertex'?"},
      {"particle n pdg=200 spin=1/2", "Majorana"},
      {"particle n pdg=200 spin=2", "spin must be"},
      {"particle n pdg=200", "needs spin"},
      {"particle n pdg=200 spin=0 charge=1", "own antiparticle"},
      {"particle n n~ pdg=200 spin=0 colour=6", "representation must be"},
      {"particle n n~ pdg=200 spin=0 chrage=1", "did you mean 'charge'?"},
      {"particle n n~ pdg=200 spin=0 spin=0", "given twice"},
      {"particle n pdg=21 spin=0", "already that of 'g'"},
      {"particle U pdg=200 spin=0", "already taken"},
      {"particle j pdg=200 spin=0", "own meaning"},
      {"particle n\"; pdg=200 spin=0", "a particle's name is"},
      {"particle n pdg=200 goldstone_of=x", "must name a vector boson"},
      {"input k = 1", "already taken"},
      {"input a\"b = 1", "a parameter's name is"},
      {"input n = -1 range=positive", "above zero"},
      {"input width.x = 1", "after 'mass.x'"},
      {"derived mass.x = k", "must be an input"},
      {"derived n = n", "unknown parameter 'n'"},
      {"set gs = 1", "no input"},
      {"include toy", "unknown model"},
      {"for q in u d", "has no 'end'"},
      {"end", "closes no 'for'"},
      {"for a,b in u d s\nend", "a value for each name"},
      {"vertex $q x x = I", "no variable"},
      {"vertex x x = I", "three or four legs"},
      {"vertex x x n = I", "unknown particle 'n'"},
      {"vertex u~ d x = I", "does not conserve electric charge"},
      {"vertex u u~ x = I", "first leg must be an antifermion"},
      {"vertex u~ u x x = I", "not renormalisable"},
      {"vertex u~ u v = p1(3)", "not renormalisable"},
      {"vertex v v x = p1(2)*p2(1)", "not renormalisable"},
      {"vertex v v x = I", "Lorentz index of leg 1 (v) must occur exactly once"},
      {"vertex v x x = I*g(1,2)", "leg 2 (x) is no vector boson"},
      {"vertex v v x = I*g(1,4)", "there is no leg 4"},
      {"vertex v x x = I*gamma(1)", "need a pair of fermions"},
      {"vertex u~ u o = I", "colour index of leg 1 (u~)"},
      {"vertex u~ u o = I*T(3,2,1)", "leg 1 (u~) is an antitriplet"},
      {"vertex o o x = I*f(1,2,e)", "summed colour index"},
      {"vertex u~ u o = I*(1 + gs)*T(3,1,2)", "same power of gs"},
      {"vertex u~ u o = I*gs^2*T(3,1,2)", "from 0 to 1"},
      {"vertex b~ b x = I*conj(mass.b)", "within conj()"},
      {"vertex o o o = I*f(1,2,3)", "not symmetric in the identical legs 1 and 2"},
      {"vertex v x x = p2(1) - p3(1)", "not symmetric in the identical legs 2 and 3"},
      {"vertex u~ d y+ = I*PL", "the vertex 'd~ u y-', is missing"},
      {"vertex u~ d y+ = I*PL\nvertex d~ u y- = I*PL", "not the Hermitian conjugate of the vertex at toy:11"},
      {"vertex x x x = k", "Hermitian Lagrangian"},
      {"vertex u~ u g = I*gs*T(3,1,2)*gamma(3)", "already have a vertex"},
  };
  for (const auto& mistake : mistakes) {
    const std::string message = input_error_of([&] { toy_model_with(mistake.first); });
    EXPECT_TRUE(says(message, "toy:10: "));
    EXPECT_TRUE(says(message, mistake.second));
  }
}

TEST(ModelFile, ChecksVersionsCyclesAndSize) {
  const auto error = [](const std::string& text, const FilesInMemory& files = {}) {
    return input_error_of([&] { read_model({"m", text}, input_files_with(files)); });
  };
  EXPECT_TRUE(says(error("include sm"), "m:1: a model file must start with"));
  EXPECT_TRUE(says(error("amplgen-model 2"), "reads version 1"));
  const std::string outer = "amplgen-model 1\ninclude n";
  EXPECT_TRUE(says(error(outer, {{"m", outer}, {"n", "amplgen-model 1\ninclude m"}}), "n:2: 'm' includes itself"));
  std::string loops = "amplgen-model 1\n";
  for (const char name : std::string("abcdefghij")) loops += std::string("for ") + name + " in 0 1 2 3 4 5 6 7 8 9\n";
  for (int i = 0; i < 10; ++i) loops += "end\n";
  EXPECT_TRUE(says(error(loops), "limit of 10000 statements"));
}

TEST(ModelListing, ShowsParticlesParametersAndVertices) {
  const std::string text = list_model("sm", AMPLGEN_SOURCE_DIR "/models", false);
  for (const char* part :
       {"Goldstone boson of z", "91.1876", "sqrt(1 - cw^2)", "I*gs * T(3,1,2) * gamma(3)", "if set, alpha ="}) {
    EXPECT_TRUE(says(text, part));
  }
  EXPECT_TRUE(says(list_model("examples/zprime", AMPLGEN_SOURCE_DIR "/models", true), "\"name\": \"zp.left.u\""));
}

TEST(ModelListing, WritesFormulasThatReadBack) {
  const Model model = read_model({"m", "amplgen-model 1\ninclude sm"}, input_files_with({})).model;
  ExpressionNames names;
  std::vector<Parameter> generic = model.parameters;
  for (Parameter& parameter : generic) {
    names[parameter.name] = {parameter.symbol};
    parameter.value += 0.001 * static_cast<double>(names.size());
  }
  const ParameterValues values(generic);
  for (const Vertex& vertex : model.vertices) {
    for (const VertexTerm& term : vertex.terms) {
      const std::string text = fold_case(formula_text(term.coupling));
      EXPECT_LT(std::abs(values(parse_scalar(text, names, {}).value) / values(term.coupling) - 1.0), 1e-13) << text;
    }
  }
}

}  // namespace
}  // namespace amplgen
