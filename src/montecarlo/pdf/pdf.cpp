#include "montecarlo/pdf/pdf.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "montecarlo/pdf/grid.hpp"
#include "montecarlo/pdf/metadata.hpp"
#include "montecarlo/pdf/search.hpp"
#include "montecarlo/pdf/set_coupling.hpp"
#include "montecarlo/pdf/toy.hpp"
#include "text/words.hpp"

namespace amplgen {

struct Pdf::Data {
  PdfGrid grid;
  StrongCoupling alpha_s;
  std::string extrapolator;
  std::optional<double> floor;
  Description description;
};

Pdf::Pdf(std::string_view info, const std::string& info_name, std::string_view member, const std::string& member_name) {
  std::istringstream info_bytes{std::string(info)};
  std::istringstream member_bytes{std::string(member)};
  TextFile info_file(info_bytes, info_name);
  TextFile member_file(member_bytes, member_name);
  PdfMetadata metadata;
  metadata.read(info_file, false);
  metadata.read(member_file, true);
  data_ = std::make_shared<Data>(Data{PdfGrid(member_file, metadata), set_coupling(metadata),
                                      metadata.word("Extrapolator", "continuation"), std::nullopt, Description()});
  if (data_->extrapolator != "continuation" && data_->extrapolator != "nearest" && data_->extrapolator != "error") {
    throw metadata.error("Extrapolator", "must be continuation, nearest or error");
  }
  const int positive = metadata.integer("ForcePositive").value_or(0);
  if (positive < 0 || positive > 2) throw metadata.error("ForcePositive", "must be 0, 1 or 2");
  if (positive > 0) data_->floor = positive == 1 ? 0.0 : 1e-10;

  const auto checksum = [](std::string_view bytes) {
    return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
  };
  const PdfGrid& grid = data_->grid;
  data_->description = {member_name,
                        std::max(0, metadata.integer("SetIndex").value_or(0)),
                        metadata.integer("Particle").value_or(2212),
                        metadata.integer("NumFlavors").value_or(grid.heaviest_quark()),
                        metadata.integer("OrderQCD").value_or(-1),
                        grid.x_min(),
                        grid.q_min(),
                        grid.q_max(),
                        fmt::format("{:08x}{:08x}", checksum(info), checksum(member))};
}

Pdf Pdf::load(std::string_view name, const std::filesystem::path& base, const Location& asked_at) {
  if (name == toy_pdf_name) {
    const ToyPdfFiles files = toy_pdf_files();
    return {files.info, toy_pdf_name, files.member, toy_pdf_name};
  }
  const auto contents = [](const std::filesystem::path& path) {
    return read_bytes(path, std::min<std::uintmax_t>(std::filesystem::file_size(path), 1 << 28), "PDF file");
  };
  const PdfFiles files = find_pdf(name, base, asked_at);
  Pdf pdf(contents(files.info), files.info, contents(files.member), files.member);
  Description& description = pdf.data_->description;
  description.name = fmt::format("{}/{}", files.info.stem().string(), files.number);
  if (description.id > 0) description.id += files.number;
  return pdf;
}

bool Pdf::covers(double x, double q) const {
  const PdfGrid& grid = data_->grid;
  return x >= grid.x_min() && x <= grid.x_max() && q >= grid.q_min() && q <= grid.q_max();
}

PartonDensities Pdf::xf(double x, double q) const {
  if (x >= 1) return {};
  const PdfGrid& grid = data_->grid;
  PartonDensities result;
  if (covers(x, q)) {
    result = grid.interpolate(x, q);
  } else if (!(x > 0 && q > 0 && std::isfinite(q)) || data_->extrapolator == "error" ||
             (x > grid.x_max() && data_->extrapolator != "nearest")) {
    throw InputError(
        fmt::format("the PDF {} has no value at x = {:g}, Q = {:g} GeV: it covers x from {:g} to {:g} and "
                    "Q from {:g} to {:g} GeV",
                    in_quotes(description().name), x, q, grid.x_min(), grid.x_max(), grid.q_min(), grid.q_max()));
  } else if (data_->extrapolator == "nearest") {
    result = grid.interpolate(std::clamp(x, grid.x_min(), grid.x_max()), std::clamp(q, grid.q_min(), grid.q_max()));
  } else {
    result = grid.continued(x, q);
  }
  if (data_->floor) {
    for (double& value : result.values) value = value == 0 ? 0 : std::max(value, *data_->floor);
  }
  return result;
}

const StrongCoupling& Pdf::alpha_s() const { return data_->alpha_s; }
const Pdf::Description& Pdf::description() const { return data_->description; }

}  // namespace amplgen
