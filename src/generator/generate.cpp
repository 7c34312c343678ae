#include "generator/generate.hpp"

#include "generator/emit/kernel_units.hpp"
#include "generator/emit/table_source.hpp"
#include "generator/plan/library.hpp"

namespace amplgen {

std::vector<SourceFile> generate_sources(const Request& request,
                                         const std::function<void(const std::string&)>& report) {
  Workshop workshop(request);
  const LibraryPlan plan = plan_library(workshop, report);
  const KernelSources kernels = kernel_sources(workshop.kernels, workshop.fields);
  std::vector<SourceFile> files = kernel_files(kernels);
  files.push_back({"library.cpp", library_source(plan, request.name)});
  for (std::size_t k = 0; k < plan.amplitudes.size(); ++k) {
    files.push_back({"amplitude_" + std::to_string(k) + ".cpp", amplitude_source(plan.amplitudes[k], k)});
  }
  return files;
}

}  // namespace amplgen
