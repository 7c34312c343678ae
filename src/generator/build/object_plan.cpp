#include "generator/build/object_plan.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "files/whole_files.hpp"

namespace amplgen {
namespace {

class ObjectPlanner {
 public:
  ObjectPlanner(const std::vector<SourceFile>& sources, const CompileTask& task,
                const std::optional<ObjectCache>& cache, const std::string& toolchain)
      : task_(task), cache_(cache), toolchain_(toolchain) {
    for (const SourceFile& source : sources) sizes_[source.name] = source.text.size();
  }

  void add(const SourceFile& unit) {
    std::string opening = unit.text;
    for (const std::string& line : unit.kernel_lines) opening.resize(opening.size() - line.size());
    const std::string group = content_digest(toolchain_ + std::to_string(static_cast<int>(unit.kind)) + opening);

    // The parts of a BLHA library share kernels.
    std::set<std::string> wanted;
    for (const std::string& line : unit.kernel_lines) {
      if (planned_.emplace(group, line).second) wanted.insert(content_digest(line));
    }
    if (unit.kernel_lines.empty()) wanted.insert(group);
    for (const std::string& object : cache_ ? cache_->fetch(group, wanted) : std::vector<std::string>()) {
      write_new_file(new_object(), object);
    }
    if (wanted.empty()) return;
    if (unit.kernel_lines.empty()) {
      plan_.compilations.push_back({&unit, task_.sources / unit.name, new_object(), unit.text.size(), group, wanted});
    } else {
      share_out_kernels(unit, opening, group, wanted);
    }
  }

  ObjectPlan finish() {
    std::ranges::stable_sort(plan_.compilations, std::greater<>(), &Compilation::size);
    return std::move(plan_);
  }

 private:
  std::filesystem::path new_object() {
    return plan_.objects.emplace_back(task_.objects / ("object_" + std::to_string(plan_.objects.size()) + ".o"));
  }

  /// Each share reads the headers again, so there are only as many as keep the processors busy with four such units.
  void share_out_kernels(const SourceFile& unit, const std::string& opening, const std::string& group,
                         const std::set<std::string>& wanted) {
    constexpr std::size_t fewest_kernels = 4;
    const std::size_t count = std::max<std::size_t>(1, std::min(task_.parallel / 3, wanted.size() / fewest_kernels));
    std::vector<Compilation> shares(count, {&unit, {}, {}, 0, group, {}});
    std::vector<std::string> texts(count, opening);
    for (const std::string& line : unit.kernel_lines) {
      if (!wanted.contains(content_digest(line))) continue;
      const auto smallest = std::ranges::min_element(shares, {}, &Compilation::size);
      smallest->pieces.insert(content_digest(line));
      smallest->size += compile_cost(unit, line);
      texts[smallest - shares.begin()] += line;
    }
    for (std::size_t k = 0; k < count; ++k) {
      shares[k].source = task_.sources / (unit.name + "." + std::to_string(k) + ".cpp");
      shares[k].object = new_object();
      write_new_file(shares[k].source, texts[k]);
      plan_.compilations.push_back(shares[k]);
    }
  }

  /// In bytes of tables that take as long.
  [[nodiscard]] std::size_t compile_cost(const SourceFile& unit, const std::string& line) const {
    const std::size_t open = line.find('"') + 1;
    const std::filesystem::path header = line.substr(open, line.rfind('"') - open);
    const std::size_t weight = unit.kind == SourceFile::Kind::portable ? 40 : 80;
    return weight * sizes_.at(std::filesystem::path(unit.name).parent_path() / header);
  }

  const CompileTask& task_;
  const std::optional<ObjectCache>& cache_;
  const std::string& toolchain_;
  std::map<std::string, std::size_t> sizes_;
  std::set<std::pair<std::string, std::string>> planned_;
  ObjectPlan plan_;
};

}  // namespace

ObjectPlan plan_objects(const std::vector<SourceFile>& sources, const CompileTask& task,
                        const std::optional<ObjectCache>& cache, const std::string& toolchain) {
  ObjectPlanner planner(sources, task, cache, toolchain);
  for (const SourceFile::Kind kind : {SourceFile::Kind::portable, SourceFile::Kind::avx2, SourceFile::Kind::avx512}) {
    for (const SourceFile& source : sources) {
      if (source.kind == kind) planner.add(source);
    }
  }
  return planner.finish();
}

}  // namespace amplgen
