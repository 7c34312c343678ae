// The processes that a client has registered, and their results in the conventions of OpenLoops.
#pragma once

#include <deque>
#include <filesystem>
#include <optional>
#include <span>
#include <string_view>

#include "runtime/blha/warnings.hpp"
#include "runtime/openloops/settings.hpp"

namespace amplgen::openloops {

/// By OpenLoops's numbers.
enum AmplitudeType {
  tree = 1,
  colour_tree = 2,
  spin_tree = 4,
  loop = 11,
  loop_induced = 12,
  colour_loop_induced = 22,
  spin_loop_induced = 24,
};

/// The amplitude whose square a call asks for.
enum class Square { of_tree, of_loop };

/// Every call throws what it cannot do. `momenta` has E, px, py, pz and m for each leg, and legs are counted from 1.
class Provider : public ClientWarnings {
 public:
  Settings settings;

  /// Takes such as "1 -1 -> 6 -6", at the coupling powers that are set. Returns its id, from 1 up; that of an earlier
  /// registration if it is the same. Throws AbsentProcess if it has no diagram.
  int register_process(std::string_view text, int type);

  [[nodiscard]] std::size_t legs(int id) const { return processes_[index_of(id)].request.legs().size(); }
  [[nodiscard]] AmplitudeType type(int id) const { return processes_[index_of(id)].type; }

  Result virtual_correction(int id, const double* momenta);
  /// The square is in `born`.
  Result square(int id, const double* momenta, Square which);

  // These return the square.
  double colour_matrix(int id, const double* momenta, Square which, std::span<double> matrix);
  double spin_tensor(int id, const double* momenta, Square which, int emitter, std::span<double> tensor);

  /// Writes <M|T_emitter.Tj|M> with `vector` as the polarisation, over its square; for a photon, without the charges.
  void spin_correlations(int id, const double* momenta, Square which, int emitter, const Momentum& vector,
                         std::span<double> out);

 private:
  struct Process {
    std::string text;
    AmplitudeType type;
    StoreRequest request;
    std::filesystem::path shelf{};  ///< that the library is from
    StoredLibrary stored{};
    std::optional<Evaluator> evaluator{};  ///< made at the first call
    std::vector<Leg> legs{};
    std::size_t version = 0;  ///< of the settings in the evaluator
    bool was_invalid = false;
  };

  [[nodiscard]] std::size_t index_of(int id) const;
  [[nodiscard]] std::optional<int> alpha_s_power_for(const StoreRequest& request) const;
  void find_library(Process& process);
  Process& ready(int id, Square which);
  [[nodiscard]] double shift_of_coupling(const Evaluator& evaluator) const;
  void report_failure(Process& process, std::span<const Momentum> momenta, double result);

  std::deque<Process> processes_;
};

}  // namespace amplgen::openloops
