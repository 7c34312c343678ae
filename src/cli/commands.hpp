// The commands of the amplgen executable. docs/commands.md describes them.
#pragma once

#include <string>
#include <vector>

namespace amplgen::cli {

using Arguments = std::vector<std::string>;

/// Runs a command line, given without the program's name. Returns 0, 2 for wrong input, or 1 for any other failure.
int run(const Arguments& arguments);

// Each takes the arguments after its name, and throws InputError for wrong input.
int run_generate(const Arguments& arguments);
int run_eval(const Arguments& arguments);
int run_check(const Arguments& arguments);
int run_bench(const Arguments& arguments);
int run_stability(const Arguments& arguments);
int run_model(const Arguments& arguments);
int run_madgraph(const Arguments& arguments);
int run_openloops(const Arguments& arguments);
int run_olp(const Arguments& arguments);
int run_gosam_olp(const Arguments& arguments);
int run_integrate(const Arguments& arguments);
int run_reweight(const Arguments& arguments);
int run_diagrams(const Arguments& arguments);
int run_show(const Arguments& arguments);
int run_colour(const Arguments& arguments);

}  // namespace amplgen::cli
