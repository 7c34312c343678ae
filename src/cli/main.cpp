#include <csignal>

#include "cli/commands.hpp"

int main(int argc, char** argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is then an error of the write, as a full disk is
  std::signal(SIGCHLD, SIG_DFL);  // if our parent ignored it, we could not learn how a compiler ended
  return amplgen::cli::run({argv + 1, argv + argc});
}
