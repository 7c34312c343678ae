#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <map>
#include <memory>
#include <set>
#include <system_error>
#include <utility>

#include "files/points/json_scanner.hpp"
#include "files/points/points_file.hpp"

namespace amplgen {
namespace {

/// The key of ours that `key` is, or may have been meant as; "" if there is none.
std::string intended_json_key(const std::string& key) {
  std::string letters = fold_case(key);
  std::erase_if(letters, [](unsigned char c) { return std::isalnum(c) == 0; });
  for (const char* name : {"mu", "mur", "mu2", "mur2", "muu", "muren", "um", "scale"}) {
    if (letters == name) return "mu";
  }
  return letters == "as" ? "alpha_s" : nearest_word(letters, {"alpha_s", "points", "momenta"}).value_or("");
}

/// The keys of one object. Others are ignored, but not one that is repeated, misspelt or in the wrong object.
class JsonKeys {
 public:
  JsonKeys(std::set<std::string> known, const PointsClient& client) : known_(std::move(known)), client_(client) {}

  /// The key in lower case if it is known, and otherwise "".
  std::string take(const std::string& key, const Location& where) {
    std::string name = fold_case(trim(key));
    if (known_.contains(name)) {
      if (!seen_.insert(name).second) throw InputError(where, "the key " + in_quotes(key) + " is repeated");
      return name;
    }
    const std::string intended = intended_json_key(key);
    if (known_.contains(intended)) {
      suspects_.try_emplace(intended, key, where);
    } else if (name == intended) {
      const char* place = name == "alpha_s" || name == "points" ? "at the top level" : "in each point";
      client_.warning(fmt::format("{}:{}: '{}' is ignored here; it belongs {}", where.file, where.line, name, place));
    }
    return "";
  }

  void finish(const std::string& required, const Location& where) const {
    for (const auto& [intended, suspect] : suspects_) {
      if (seen_.contains(intended)) continue;
      throw InputError(suspect.second,
                       "unknown key " + in_quotes(suspect.first) + "; did you mean '" + intended + "'?");
    }
    if (!seen_.contains(required)) throw InputError(where, "the key '" + required + "' is missing");
  }

 private:
  std::set<std::string> known_;
  std::set<std::string> seen_;
  std::map<std::string, std::pair<std::string, Location>> suspects_;
  const PointsClient& client_;
};

/// Holds points in a temporary file, while alpha_s may still follow them.
class PointSpool {
 public:
  void add(std::span<const Momentum> momenta, std::optional<double> mu, int line) {
    if (!file_) file_.reset(std::tmpfile());
    const Heading heading{mu.value_or(0.0), mu ? 1 : 0, line};
    require(file_ && std::fwrite(&heading, sizeof heading, 1, file_.get()) == 1 &&
            std::fwrite(momenta.data(), momenta.size_bytes(), 1, file_.get()) == 1);
  }

  void replay(const PointsClient& client, const std::string& name) {
    if (!file_) return;
    require(std::fseek(file_.get(), 0, SEEK_SET) == 0);
    std::vector<Momentum> momenta(client.masses.size());
    for (Heading heading{}; std::fread(&heading, sizeof heading, 1, file_.get()) == 1;) {
      require(std::fread(momenta.data(), sizeof(Momentum), momenta.size(), file_.get()) == momenta.size());
      client.point(momenta, heading.has_mu != 0 ? std::optional(heading.mu) : std::nullopt, {name, heading.line});
    }
    require(std::ferror(file_.get()) == 0);
  }

 private:
  struct Heading {
    double mu;
    int has_mu;
    int line;
  };
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  static void require(bool success) {
    if (!success) throw std::system_error(errno, std::generic_category(), "cannot keep the points in a temporary file");
  }

  std::unique_ptr<std::FILE, Close> file_;
};

class JsonPointsReader {
 public:
  JsonPointsReader(TextFile& file, const PointsClient& client) : json_(file), client_(client) {}

  void read() {
    if (json_.peek() == '[') {
      json_.array([&] { read_point(); });
    } else {
      read_document();
    }
    json_.require_end();
    spool_.replay(client_, json_.location().file);
  }

 private:
  void read_document() {
    alpha_s_may_follow_ = true;
    JsonKeys keys({"alpha_s", "points"}, client_);
    json_.object([&](const std::string& key) {
      const Location where = json_.location();
      const std::string name = keys.take(key, where);
      if (name == "alpha_s") {
        client_.alpha_s(json_.number(), where);
        alpha_s_may_follow_ = false;
      } else if (name == "points") {
        json_.array([&] { read_point(); });
      } else {
        json_.skip_value();
      }
    });
    keys.finish("points", {json_.location().file});
  }

  void read_point() {
    std::optional<double> mu;
    Location start;
    JsonKeys keys({"mu", "momenta"}, client_);
    json_.object([&](const std::string& key) {
      if (start.line == 0) start = json_.location();
      const std::string name = keys.take(key, json_.location());
      if (name == "mu") {
        mu = json_.number();
      } else if (name == "momenta") {
        read_momenta();
      } else {
        json_.skip_value();
      }
    });
    keys.finish("momenta", json_.location());
    if (alpha_s_may_follow_) {
      spool_.add(momenta_, mu, start.line);
    } else {
      client_.point(momenta_, mu, start);
    }
  }

  void read_momenta() {
    const Location start = json_.location();
    const std::size_t legs = client_.masses.size();
    momenta_.resize(legs);
    std::size_t count = 0;
    json_.array([&] {
      if (count < legs) {
        momenta_[count] = read_momentum(client_.masses[count]);
      } else {
        json_.skip_value();
      }
      ++count;
    });
    if (count != legs) refuse_leg_count(count, client_, start);
  }

  Momentum read_momentum(double mass) {
    row_.clear();
    json_.array([&] {
      if (row_.size() == 5) throw InputError(json_.location(), "a momentum has more than five numbers");
      row_.push_back(json_.number());
    });
    return momentum_from_row(row_, mass, json_.location());
  }

  JsonScanner json_;
  const PointsClient& client_;
  bool alpha_s_may_follow_ = false;
  PointSpool spool_;
  std::vector<Momentum> momenta_;
  std::vector<double> row_;
};

}  // namespace

void read_json_points(TextFile& file, const PointsClient& client) { JsonPointsReader(file, client).read(); }

}  // namespace amplgen
