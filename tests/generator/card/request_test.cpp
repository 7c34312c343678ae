#include "card_in_memory.hpp"
#include "generator/card/library_name.hpp"
#include "generator/card/reading/read.hpp"

namespace amplgen {
namespace {

TEST(Card, HasDefaults) {
  const Request request = request_of("process = g g > t t~");
  EXPECT_EQ(request.name, "test");
  EXPECT_EQ(request.model.name, "sm");
  EXPECT_EQ(request.order, Request::Order::nlo);
  EXPECT_EQ(request.scheme, Request::Scheme::thv);
  EXPECT_FALSE(request.alpha_s_power);
  EXPECT_TRUE(request.notes.empty());
  EXPECT_EQ(value_named(request.model, "mass.t"), 173.0);
  EXPECT_EQ(value_named(request.model, "alpha"), 0.007547169811320755);
}

TEST(Card, ReadsEveryKeyAsPeopleWriteIt) {
  const Request request = request_of(
      "\xEF\xBB\xBF# Top pairs\r\nCARD_VERSION=1\r\n\tModel\t=\t\"SM\"  # the default\r\n\r\nProcess = 'G G -> T "
      "TBAR'\r\n"
      "name = ttH\r\norder = Loop_Induced\r\nscheme = DRED\r\nalpha_s_power = 2\r\nalpha = 1/137\r\nwidth_scheme = "
      "Fixed\r\n"
      "[mass]\r\ntop = 1.725D+02 GeV\r\nW+ = 80\r\n15 = 1.777\r\n");
  EXPECT_EQ(request.name, "ttH");
  EXPECT_EQ(request.processes.at(0).text, "g g > t t~");
  EXPECT_EQ(request.processes.at(0).location.line, 5);
  EXPECT_EQ(request.order, Request::Order::loop_induced);
  EXPECT_EQ(request.scheme, Request::Scheme::dred);
  EXPECT_EQ(request.alpha_s_power, 2);
  EXPECT_EQ(request.alpha_s_power_location.line, 9);
  EXPECT_EQ(value_named(request.model, "alpha"), 1.0 / 137);
  EXPECT_EQ(value_named(request.model, "mass.t"), 172.5);
  EXPECT_EQ(value_named(request.model, "mass.w"), 80.0);
  EXPECT_EQ(value_named(request.model, "mass.ta"), 1.777);
}

TEST(Card, NamesTheLineAndCauseOfEachMistake) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"oder = lo", "test.card:2: unknown key 'oder'; did you mean 'order'?"},
      {"mas.t = 170", "did you mean 'mass.t'?"},
      {"luminosity = 5", "unknown key 'luminosity'; the keys are"},
      {"order = lo\nORDER = lo", "test.card:3: 'order' is already set on line 2"},
      {"mass.t = 170\nmass.6 = 171", "test.card:3: 'mass.t' is already set on line 2"},
      {"order: lo", "test.card:2: expected 'key = value'"},
      {"= lo", "test.card:2: expected 'key = value'"},
      {"order =", "'order' has no value"},
      {"order = nnlo", "must be one of nlo, lo, loop-induced"},
      {"alpha_s_power = 1.5", "whole number"},
      {"card_version = 2", "reads version 1"},
      {"model = massles-qcd", "did you mean 'massless-qcd'?"},
      {"mass.b = 4,75", "write a decimal point"},
      {"mass.t = nan", "finite number"},
      {"mass.t = -173", "must not be negative"},
      {"alpha_s = 0", "must be above zero"},
      {"mass.g = 1", "keeps 'g' massless"},
      {"mass.x = 1", "unknown particle 'x' in the key 'mass.x'"},
      {"width.b = 1", "test.card:2: 'b' is massless"},
      {"sw = 0.48", "'sw' is derived"},
      {"mass.w = 100", "condition 'real_mass.z > real_mass.w' does not hold"},
      {"mass.z = 1e200", "is not finite"},
      {"ckm.lambda = 1.5", "does not hold"},
      {"alpha = 0.007\ngf = 1e-5", "test.card:3: 'alpha' follows from 'gf'"},
      {"gf = 1e-5\nalpha = 0.007", "test.card:3: 'alpha' follows from 'gf'"},
      {"exclude = chi", "gauge invariance"},
      {"exclude = higs", "did you mean 'h'?"},
      {"name = my lib", "'my_lib' would do"},
      {"name = class", "taken by C++"},
      {"param_card = none.dat", "test.card:2: there is no file 'none.dat'"},
  };
  for (const auto& [lines, message] : mistakes)
    EXPECT_TRUE(says(card_error("process = g g > t t~\n" + lines), message));
  EXPECT_TRUE(says(card_error("# empty\n"), "test.card: the card has no process"));
}

TEST(Card, SettlesTheNumberOfFlavours) {
  const Request three = request_of("model = massless-qcd\nnf = 3\nprocess = g g > g g");
  EXPECT_NE(vertex_named(three.model, "s~ s g"), nullptr);
  EXPECT_EQ(vertex_named(three.model, "c~ c g"), nullptr);
  EXPECT_TRUE(says(card_error("model = massless-qcd\nnf = 4\nprocess = g g > b b~"), "'nf' leaves out"));
  EXPECT_TRUE(says(card_error("model = massless-qcd\nnf = 6\nprocess = g g > g g"), "the model has no more"));

  EXPECT_NE(vertex_named(request_of("nf = 4\nmass.b = 4.75\nprocess = h > b b~").model, "b~ b g"), nullptr);
  EXPECT_TRUE(says(card_error("nf = 5\nmass.b = 4.75\nprocess = g g > g g"), "4 flavours are massless (d u s c)"));
  EXPECT_TRUE(says(card_error("nf = 4\nprocess = u u~ > z g"), "set mass.b above zero"));
  EXPECT_TRUE(says(card_error("nf = 4\nmass.b = 0\nprocess = g g > g g"), "set mass.b above zero"));
  const Request four = request_of("nf = 4\nprocess = g g > t t~");
  EXPECT_EQ(vertex_named(four.model, "b~ b g"), nullptr);
  EXPECT_TRUE(says(join(four.notes, "\n"), "leaves out 'b'"));
}

TEST(Card, ExcludesParticlesWithTheirPartners) {
  const Request request =
      request_of("process = u u~ > d d~\nexclude = W\nexclude_in_loops = t, g\nexclude_outside_loops = z");
  const auto names = [&](const std::set<std::size_t>& set) {
    return particle_names(request.model, {set.begin(), set.end()});
  };
  EXPECT_EQ(names(request.excluded_in_loops), "g gh gh~ t t~ w+ w- phi+ phi-");
  EXPECT_EQ(names(request.excluded_outside_loops), "z w+ w- chi phi+ phi-");
}

TEST(Card, TakesAParameterCardButComesFirst) {
  const FilesInMemory files{
      {"my #1.dat", "Block MASS\n5 4.7\n6 170\n25 126\nBlock SMINPUTS\n1 128\n3 0.13\nDECAY 6 1.5\n"}};
  const Request request = request_of("process = g g > t t~\nparam_card = \"my #1.dat\"\nmass.h = 124", files);
  EXPECT_EQ(value_named(request.model, "mass.t"), 170.0);
  EXPECT_EQ(value_named(request.model, "mass.h"), 124.0);
  EXPECT_EQ(value_named(request.model, "alpha"), 1.0 / 128);
  EXPECT_EQ(value_named(request.model, "alpha_s"), 0.13);
  EXPECT_EQ(value_named(request.model, "width.t"), 0.0);
  for (const char* note : {"MASS 25 is not used", "width.t = 1.5 is not used", "nf = 4"}) {
    EXPECT_TRUE(says(join(request.notes, "\n"), note));
  }
}

TEST(Card, FingerprintFollowsMeaningAndFiles) {
  const auto fingerprint = [](const std::string& card, const std::string& mass) {
    return request_of(card + "\nmodel = mine", {{"mine", "amplgen-model 1\ninclude sm\nset mass.t = " + mass}})
        .fingerprint;
  };
  const std::string first = fingerprint("process = g g > t t~", "170");
  EXPECT_EQ(fingerprint("# A comment\nPROCESS=g  g > t t~", "170"), first);
  EXPECT_NE(fingerprint("process = g g > t~ t", "170"), first);
  EXPECT_NE(fingerprint("process = g g > t t~", "171"), first);
}

TEST(Card, FindsItsModelRelativeToItself) {
  const FilesInMemory files{{"runs/my model", "amplgen-model 1\ninclude ../base"},
                            {"base", "amplgen-model 1\ninclude massless-qcd\ninput x = 1"}};
  const Request request =
      parse_request("model = my model\nprocess = g g > g g\nx = 2", "runs/a.card", input_files_with(files));
  EXPECT_EQ(value_named(request.model, "x"), 2.0);
}

TEST(LibraryName, IsAlwaysSafe) {
  const std::vector<std::pair<std::string, std::string>> names{{"examples/uubar_4b.card", "uubar_4b"},
                                                               {"my card (2).card", "my_card_2"},
                                                               {"2to4.card", "process_2to4"},
                                                               {"$(id) `x`.card", "id_x"},
                                                               {"\u00E9.card", "process"},
                                                               {"ZZ.card", "ZZ"},
                                                               {"single_t", "single_t"},
                                                               {"__a__b_", "a_b"}};
  for (const auto& [file, name] : names) EXPECT_EQ(default_library_name(file), name);
  for (const std::string taken :
       {"new", "std", "amplgen", "main", "time", "j0", "linux", "EOF", "EDOM", "size_t", "math", "m"}) {
    EXPECT_EQ(default_library_name(taken + ".card"), "process_" + taken);
    EXPECT_THROW(check_library_name(taken, {}), InputError);
  }
  EXPECT_EQ(default_library_name(std::string(200, 'x')).size(), 64U);
}

TEST(Card, RunKeysLeaveTheLibraryAsItIs) {
  const std::string card = "process = p p > e+ e-\n";
  EXPECT_EQ(request_of(card + "beams = pp\njets.pt_min = 20\nhistogram.x = pt(j1) 5 0 50\n").fingerprint,
            request_of(card).fingerprint);
  EXPECT_EQ(request_of("process = p p > z\nbeams = pp\n").processes.front().particles.size(), 3U);
  EXPECT_NE(card_error("process = u u~ > g\nbeams = pp\n").find("must be heavier"), std::string::npos);
}

TEST(Card, AnInputOfTheModelComesBeforeARunKey) {
  const FilesInMemory files{{"mine", "amplgen-model 1\ninclude massless-qcd\ninput scale = 1\n"}};
  const std::string card = "model = mine\nprocess = u u~ > d d~\nscale = ";
  EXPECT_EQ(parameter_named(request_of(card + "5", files).model, "scale").value, 5);
  EXPECT_NE(request_of(card + "5", files).fingerprint, request_of(card + "6", files).fingerprint);
}

}  // namespace
}  // namespace amplgen
