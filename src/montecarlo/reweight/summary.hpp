// What became of the events of a run, and its report.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "files/packing.hpp"
#include "montecarlo/events/local_k.hpp"

namespace amplgen {

class ReweightSummary {
 public:
  /// `line` is where the event starts. The variations and the scales of `k` are not used.
  void add(const LocalK& k, double weight, int line);

  [[nodiscard]] std::uint64_t events() const { return events_; }

  /// For the user: the causes with their counts and remedies, and what was assumed.
  [[nodiscard]] std::string warnings(const std::string& file) const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string json(bool truncated) const;

  void pack(Packer& packer) const;
  void unpack(Unpacker& unpacker);

 private:
  struct Cause {
    std::uint64_t events = 0;
    int first_line = 0;
    std::map<std::string, std::uint64_t> details;  ///< the first thousand different ones
  };
  /// Over the evaluated events, by their weights; NaN if there is none.
  [[nodiscard]] double mean_k() const;
  [[nodiscard]] double error_of_mean_k() const;

  template <class Self, class Archive>
  static void transfer_sums(Self& self, Archive& archive) {
    archive(self.events_, self.evaluated_, self.masses_removed_, self.decays_ignored_, self.alpha_s_assumed_,
            self.negative_, self.w_, self.wk_, self.ww_, self.wwk_, self.wwkk_);
  }

  std::uint64_t events_ = 0, evaluated_ = 0;
  std::uint64_t masses_removed_ = 0, decays_ignored_ = 0, alpha_s_assumed_ = 0, negative_ = 0, scale_kept_ = 0;
  double w_ = 0, wk_ = 0, ww_ = 0, wwk_ = 0, wwkk_ = 0;  ///< sums of products of the weight and K
  std::map<Verdict, Cause> causes_;
};

}  // namespace amplgen
