// The evaluator behind every generated library. A library's `Amplitude` class derives from it.
#pragma once

#include <complex>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "amplgen/result.hpp"

namespace amplgen {

namespace abi1 {
struct Library;
}
/// A generated library, in any of its formats, as `NAME_library()` returns it. It is only ever passed on.
using Library = abi1::Library;

enum class Order { lo, nlo, loop_induced, loop_interference };

struct Leg {
  std::string name;
  int pdg = 0;
  bool incoming = false;
  double mass = 0.0;  ///< in GeV, as currently set
  int spin_states = 0;
  int colours = 0;  ///< 1, 3 or 8
  bool massless_vector = false;
};

struct ParameterValue {
  std::string name;
  double value = 0.0;
  double imaginary = 0.0;  ///< not zero only for derived parameters
  bool derived = false;    ///< follows from the others, and cannot be set
  bool fixed = false;      ///< an input that the generated code depends on, such as a zero mass
  std::string slha;        ///< its place in an SLHA file, such as "MASS 6"; may be empty
};

/// The Catani-Seymour operator <M|I(eps)|M>, normalised as `Result` is, so that its poles cancel the virtual ones.
struct IOperator {
  double finite = 0.0;
  double single_pole = 0.0;
  double double_pole = 0.0;
};

/// A basis for partial amplitudes: products of Kronecker deltas, or strings and traces of generators with
/// Tr(t^a t^b) = delta^ab / 2. Their vectors come in the order in which `amplgen colour` lists them.
enum class ColourDecomposition { flow, trace };

struct ColourVector {
  std::string name;  ///< such as "(t2 t3)[1,0]", with legs counted from 0
  /// For each leg, the leg at which the colour line ends that starts there, or -1. A line starts at an outgoing quark,
  /// an incoming antiquark or a gluon, and ends at an incoming quark, an outgoing antiquark or a gluon.
  std::vector<int> next;
};

/// Evaluates one channel of a library. Use one object for each thread: objects share nothing that changes.
/// Misuse (a wrong number of momenta, an unknown parameter) throws std::invalid_argument; numerical trouble and
/// unphysical points are reported in `Result::status`. `evaluate` does not allocate.
class Evaluator {
 public:
  explicit Evaluator(const Library& library, std::size_t channel = 0);
  /// The channel with these PDG numbers, in any order within each list. Momenta then come in that order.
  Evaluator(const Library& library, std::span<const int> incoming, std::span<const int> outgoing);
  Evaluator(const Evaluator& other);
  Evaluator(Evaluator&& other) noexcept;
  Evaluator& operator=(const Evaluator& other);
  Evaluator& operator=(Evaluator&& other) noexcept;
  ~Evaluator();

  /// The process line, such as "u u~ > d d~".
  [[nodiscard]] std::string process() const;
  [[nodiscard]] std::vector<Leg> legs() const;
  [[nodiscard]] Order order() const;
  /// The power of alpha_s in the squared Born, or in the squared loop of a loop-induced process.
  [[nodiscard]] int alpha_s_power() const;
  /// The number of massless quark flavours.
  [[nodiscard]] int light_flavours() const;

  /// Sets an input parameter, such as "alpha_s" or "mass.t". All that depends on it follows.
  void set(std::string_view name, double value);
  /// The value of a parameter; the real part of a complex one.
  [[nodiscard]] double get(std::string_view name) const;
  [[nodiscard]] std::vector<ParameterValue> parameters() const;

  void set_precision(Precision precision);
  /// A change costs as much as making a new evaluator.
  void set_reduction(Reduction reduction);
  /// Points whose `accuracy` is worse than this are rescued. The default is 1e-7.
  void set_accuracy_target(double target);

  /// Spreads each batch call over so many threads, the caller's among them. The default is 1. Results do not depend
  /// on it. Such a call starts and joins its threads, which allocates.
  void set_threads(std::size_t threads);

  /// Momenta come in the order of the process line, in any frame. `mu` is the renormalisation scale in GeV.
  Result evaluate(std::span<const Momentum> momenta, double mu);

  /// The batch call: `momenta` holds one point after another, and `mu` and `results` one entry for each point.
  void evaluate(std::span<const Momentum> momenta, std::span<const double> mu, std::span<Result> results);

  /// The batch call for a container of points, such as std::vector<std::array<Momentum, 6>>.
  template <class Points>
  requires requires(const Points& points) { std::span<const Momentum>(points[0]); }
  void evaluate(const Points& points, std::span<const double> mu, std::span<Result> results) {
    const auto point = [&points](std::size_t i) { return std::span<const Momentum>(points[i]); };
    evaluate_points(std::size(points), point, mu, results);
  }

  /// The part of the result with these physical helicities in the frame of the momenta: +1 or -1, or 0 for a scalar or
  /// a longitudinal vector. A particle at rest has its spin along z. The parts add up to the whole, and `accuracy` is
  /// measured against the whole Born.
  /// The first call may allocate.
  Result evaluate_helicity(std::span<const Momentum> momenta, double mu, std::span<const int> helicities);

  /// What `evaluate` would give at `new_mu` and `new_alpha_s`, from its result at `mu` and `alpha_s`.
  [[nodiscard]] Result rescale(const Result& result, double mu, double alpha_s, double new_mu,
                               double new_alpha_s) const;

  /// The Born alone, at a Born's cost. NaN at an invalid point.
  double born(std::span<const Momentum> momenta);

  /// Writes <M|Ti.Tj|M>, normalised as the Born, to `out[i * n + j]` for n legs. NaN at an invalid point.
  /// In this call and the next two, M is the loop amplitude if the process is loop-induced. It is then rescued as in
  /// `evaluate`, and the results are NaN if that fails.
  void colour_correlated(std::span<const Momentum> momenta, std::span<double> out);

  /// Puts the real four-vector `v`, which is orthogonal to the momentum of the gluon or photon `leg`, in the place of
  /// that leg's polarisation vectors. Writes <M|T_leg.Tj|M> to `out[j]` and returns <M|M>, both normalised as the Born.
  double spin_correlated(std::span<const Momentum> momenta, std::size_t leg, const Momentum& v, std::span<double> out);

  /// Writes the sum of Re(conj(M_a) M_b e_a^mu conj(e_b^nu)) over the helicities a and b of the gluon or photon `leg`
  /// to `out[4 * mu + nu]`, and returns <M|M>. This is POWHEG's tensor (arXiv:1002.2581, (2.8)). The polarisation
  /// vectors e have no time component in the frame of the momenta.
  double spin_tensor(std::span<const Momentum> momenta, std::size_t leg, std::span<double> out);

  /// The I operator (hep-ph/9605323, hep-ph/0201036) in the library's scheme. NaN at an invalid point; its finite part
  /// is NaN too if a massive quark is incoming.
  IOperator i_operator(std::span<const Momentum> momenta, double mu);

  /// Writes the Born's amplitude A for each colour vector, with helicities as for `evaluate_helicity`. The sum of
  /// conj(A[a]) * matrix[a * n + b] * A[b] is that call's `born`, so A holds the root of the averaging factors.
  /// NaN at an invalid point. The first call may allocate. This and the next two throw std::invalid_argument for a
  /// loop-induced process, for an interference of coupling orders, and for a library that has to be regenerated.
  void partial_amplitudes(std::span<const Momentum> momenta, std::span<const int> helicities, ColourDecomposition basis,
                          std::span<std::complex<double>> out);
  [[nodiscard]] std::vector<ColourVector> colour_vectors(ColourDecomposition basis) const;
  /// The n x n scalar products of the colour vectors, row by row. Each call computes them anew.
  [[nodiscard]] std::vector<double> colour_matrix(ColourDecomposition basis) const;

 private:
  friend struct Diagnostics;
  struct State;
  explicit Evaluator(std::unique_ptr<State> state);
  using PointAt = std::function<std::span<const Momentum>(std::size_t)>;
  void evaluate_points(std::size_t count, const PointAt& point, std::span<const double> mu, std::span<Result> results);
  std::unique_ptr<State> state_;
};

/// The process lines of a library's channels, in the order of their numbers.
std::vector<std::string> channels(const Library& library);

/// The number of the channel with these PDG numbers, in any order within each list.
std::optional<std::size_t> find_channel(const Library& library, std::span<const int> incoming,
                                        std::span<const int> outgoing);

}  // namespace amplgen
