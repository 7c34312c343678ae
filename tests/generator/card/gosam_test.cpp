#include <gmock/gmock.h>

#include <numbers>

#include "card_in_memory.hpp"

namespace amplgen {
namespace {

using ::testing::HasSubstr;

const std::string gosam_top_pairs = "in=g,g\nout=t,t~\norder=QCD,2,4\n";
const std::string gosam_drell_yan = "in=u,u~\nout=e-,e+\norder=QCD,0,2\n";

double start_value(const Request& request, const std::string& name) { return value_named(request.model, name).real(); }

std::string excluded_names(const Request& request, const std::set<std::size_t>& excluded) {
  return particle_names(request.model, {excluded.begin(), excluded.end()});
}

TEST(GosamCard, HasGosamsDefaults) {
  const Request request = request_of("#!/usr/bin/env gosam.py\n! a comment\nform.bin tform\n" + gosam_drell_yan);
  EXPECT_EQ(request.processes.at(0).text, "u u~ > e- e+");
  EXPECT_EQ(request.order, Request::Order::nlo);
  EXPECT_EQ(request.scheme, Request::Scheme::dred);
  EXPECT_EQ(request.alpha_s_power, 0);
  EXPECT_DOUBLE_EQ(start_value(request, "gs"), 1);
  EXPECT_DOUBLE_EQ(start_value(request, "alpha"), 1 / 137.035999679);
  EXPECT_EQ(start_value(request, "mass.e"), 0.000510998910);
  EXPECT_EQ(start_value(request, "mass.w"), 80.376);
  EXPECT_EQ(value_named(request.model, "cw").imag(), 0);
  EXPECT_THAT(join(request.notes, "\n"), HasSubstr("only steer GoSam's tools: form.bin"));
}

TEST(GosamCard, FollowsTheKeysThatDecideTheResult) {
  const Request request = request_of(gosam_drell_yan +
                                     "process_name=drell\nmodel=smdiag_complex\none=e\nzero=mass(11;13),wW\n"
                                     "model.options=GF:1.16639e-5, mZ=91.188,\\\n  alpha: 0.007546771114\n"
                                     "filter.particles=H:0,chi:0\nextensions=thv\nhelicities=[aA=+-]A[bB=+-]B\n"
                                     "crossings=back: e-, e+ > u u~\ncrossings=back: 11 -11 > 2 -2\n");
  EXPECT_EQ(request.name, "drell");
  EXPECT_EQ(request.scheme, Request::Scheme::thv);
  EXPECT_EQ(request.processes.at(1).text, "e- e+ > u u~");
  EXPECT_NEAR(start_value(request, "mass.w"), 80.4190024, 1e-6);  // as in MadGraph's default card
  EXPECT_DOUBLE_EQ(start_value(request, "e"), 1);
  EXPECT_EQ(start_value(request, "mass.e"), 0);
  EXPECT_EQ(start_value(request, "width.w"), 0);
  EXPECT_NE(value_named(request.model, "cw").imag(), 0);
  EXPECT_EQ(excluded_names(request, request.excluded_outside_loops), "h");
}

TEST(GosamCard, DerivesWhatItsElectroweakSchemeDoes) {
  const auto with_input = [](int scheme, const std::string& name, double value) {
    Model model = request_of(gosam_drell_yan + "model.options=ewchoose:" + std::to_string(scheme) + "\n").model;
    Parameter& input = *std::ranges::find(model.parameters, name, &Parameter::name);
    EXPECT_FALSE(input.definition.has_value());
    input.value = value;
    const std::size_t pole = particle_named(model, "w+").squared_mass.value();
    const double w = std::sqrt(ParameterValues(model.parameters)(model.parameters[pole].symbol).real());
    const double sw2 = 1 - std::pow(w / value_named(model, "mass.z").real(), 2);
    return std::pair(sw2, std::numbers::pi * value_named(model, "alpha").real() / (std::numbers::sqrt2 * w * w * sw2));
  };
  EXPECT_NEAR(with_input(1, "mass.w", 70).second, 1.16637e-5, 1e-19);
  EXPECT_NEAR(with_input(3, "mass.z", 100).first, 0.2312, 1e-15);
  EXPECT_NEAR(with_input(4, "alpha", 0.01).first, 0.2312, 1e-15);
  EXPECT_NEAR(with_input(4, "alpha", 0.01).second, 1.16637e-5, 1e-19);
  EXPECT_NEAR(with_input(5, "mass.z", 100).second, 1.16637e-5, 1e-19);
  EXPECT_NEAR(with_input(7, "sw2", 0.3).first, 0.3, 1e-15);
}

TEST(GosamCard, TakesSymmetriesThatDropOnlyWhatVanishes) {
  const std::string card = "in=u,d~\nout=e+,ne\norder=QCD,0,2\n";
  EXPECT_EQ(request_of(card + "zero=me\nsymmetries=generation, %2=-, %-1=+, 3=+, %+12=-").processes.size(), 1U);
  EXPECT_THAT(card_error(card + "symmetries=%-11=+"), HasSubstr("leaves out -+-- of u d~ > e+ ve"));  // it has a mass
}

TEST(GosamCard, ReadsEachKindOfOrder) {
  EXPECT_EQ(request_of("in=g,g\nout=H,g\norder=QCD,NONE,3\n").order, Request::Order::loop_induced);
  EXPECT_EQ(request_of("in=g,g\nout=H,g\norder=QED,NONE,1\n").alpha_s_power, 3);
  EXPECT_EQ(request_of("in=u,d~\nout=W+,g\norder=gs,1\n").order, Request::Order::lo);
  EXPECT_EQ(request_of("in=u,d~\nout=W+,g\norder=gw,1,1\n").alpha_s_power, 1);
}

TEST(GosamCard, PutsFilteredQuarksBackIntoLoopsUpToNf) {
  const Request request =
      request_of(gosam_top_pairs + "filter.particles=U:0,S:0,C:0,B:0\nmodel.options=Nf:4,Nfgen:1\n");
  EXPECT_EQ(excluded_names(request, request.excluded_in_loops), "b b~");
  EXPECT_EQ(excluded_names(request, request.excluded_outside_loops), "u u~ s s~ c c~ b b~");
  EXPECT_EQ(start_value(request, "mass.c"), 0);
}

TEST(GosamCard, RefusesByNameWhatWouldChangeTheResult) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"model=smehc", "test.card:4: 'model' asks for the effective Higgs-gluon coupling"},
      {"model=FeynRules,ufo", "'model' must be"},
      {"filter.nlo=lambda d: d.loopsize() > 2", "'filter.nlo' selects diagrams"},
      {"select.lo=1,2", "'select.lo' selects diagrams"},
      {"filter.particles=T:1", "'filter.particles' holds 'T:1'"},
      {"qgraf.verbatim=true=chord[g,0,0];", "'qgraf.verbatim' holds"},
      {"qgraf.options=onepi", "'qgraf.options' holds 'onepi'"},
      {"renorm=false", "'renorm' = 'false'"},
      {"MSbar_yukawa=T", "'MSbar_yukawa' would change"},
      {"helicities=++[+-][+-]", "'helicities' leaves out +-++"},
      {"helicities=+++", "'helicities' needs one helicity for each leg"},
      {"symmetries=1=+", "'symmetries' leaves out -+++"},
      {"symmetries=family, 5=+", "'symmetries' holds '5=+'"},
      {"symmetries=colour", "'symmetries' holds 'colour'"},
      {"extensions=customspin2prop", "'extensions' holds"},
      {"model.options=NC:4", "'model.options' sets 'NC'"},
      {"model.options=Nf:5", "'Nf' is 5"},
      {"model.options=mW:100", "give mW < mZ"},
      {"zero=gs", "'zero' names 'gs'"},
      {"one=mT", "'one' names 'mT'"},
      {"order=QCD,2,2", "'order' asks for loops other than"},
      {"out=t,tbra", "unknown particle 'tbra'"},
      {"filter.paticles=U:0", "did you mean 'filter.particles'?"},
      {"out=b,b~,H\nzero=mB", "'mBMS' differs from mB"},
      {"out=Z,H\norder=QCD,NONE,2\nfilter.particles=chi:0", "parts a Goldstone boson"}};
  for (const auto& [line, message] : cases) EXPECT_THAT(card_error(gosam_top_pairs + line + "\n"), HasSubstr(message));
}

}  // namespace
}  // namespace amplgen
