#include "generator/build/quoting.hpp"

#include <gtest/gtest.h>

#include "support/programs.hpp"

namespace amplgen::test {
namespace {

constexpr const char* awkward_path = R"(/a b/'c'/"d"/$(echo e)/`echo f`/${g}/h;i/#j/k\l/*/@m@)";

TEST(Quoting, SurvivesAShell) {
  EXPECT_EQ(output_of({"sh", "-c", shell_command({"printf", "%s|", awkward_path, "", "~"})}),
            std::string(awkward_path) + "||~|");
}

TEST(Quoting, SurvivesCMake) {
  const Scratch scratch;
  const std::string script = "cmake_minimum_required(VERSION 3.22)\nset(paths " + cmake_argument(awkward_path) +
                             ")\nlist(GET paths 0 first)\nmessage(\"${first}\")\n";
  EXPECT_EQ(run({"cmake", "-P", save(scratch / "script.cmake", script)}).err, std::string(awkward_path) + "\n");
}

TEST(Quoting, SurvivesPkgConfig) {
  const Scratch scratch;
  save(scratch / "a.pc",
       "prefix=" + pkg_config_word(awkward_path) + "\nName: a\nDescription: a\nVersion: 1\nCflags: -I${prefix}\n");
  EXPECT_EQ(output_of({"env", "PKG_CONFIG_PATH=" + scratch.path().string(), "sh", "-c",
                       "pkg-config --cflags a | xargs printf %s"}),
            std::string("-I") + awkward_path);
}

}  // namespace
}  // namespace amplgen::test
