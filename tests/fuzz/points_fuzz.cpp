// Any bytes are either read as whole points or refused with an InputError.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "files/points/points_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using amplgen::Location;
  bool has_points = false;
  amplgen::PointsClient client;
  client.masses = {3, 0, 0};
  client.alpha_s = [&](double, const Location&) {
    if (has_points) std::abort();
  };
  client.point = [&](std::span<const amplgen::Momentum> momenta, std::optional<double>, const Location& where) {
    if (momenta.size() != client.masses.size() || where.line < 1) std::abort();
    has_points = true;
  };
  client.warning = [](const std::string&) {};
  std::istringstream bytes(std::string(data, data + size));
  try {
    amplgen::TextFile file(bytes, "points");
    amplgen::read_points(file, client);
  } catch (const amplgen::InputError&) {
    // A refusal is a right answer.
  }
  return 0;
}
