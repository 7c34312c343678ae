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

namespace {

/// The quark masses in the lhapdf.conf of LHAPDF 6.5. Its other values are the defaults of their keys here.
constexpr std::string_view stock_configuration = "MCharm: 1.29\nMBottom: 4.19\nMTop: 172.9\n";

}  // namespace

struct Pdf::Data {
  PdfGrid grid;
  StrongCoupling alpha_s;
  std::string extrapolator;
  std::optional<double> floor;
  Description description;
};

Pdf::Pdf(std::string_view info, const std::string& info_name, std::string_view member, const std::string& member_name,
         std::string_view configuration, const std::string& configuration_name) {
  PdfMetadata metadata(info_name);
  const auto read_keys = [&metadata](std::string_view bytes, const std::string& name) {
    std::istringstream stream{std::string(bytes)};
    TextFile file(stream, name);
    metadata.read(file, false);
  };
  read_keys(stock_configuration, "the defaults of LHAPDF");
  read_keys(configuration, configuration_name);
  read_keys(info, info_name);
  std::istringstream member_bytes{std::string(member)};
  TextFile member_file(member_bytes, member_name);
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
  const auto remark = [&](const char* key, int fallback) {
    return static_cast<int>(metadata.remark(key).value_or(fallback));
  };
  const PdfGrid& grid = data_->grid;
  data_->description = {
      member_name,
      std::max(0, remark("SetIndex", 0)),
      remark("Particle", 2212),
      remark("NumFlavors", std::min(grid.heaviest_quark(), usual_flavours)),
      remark("OrderQCD", -1),
      grid.x_min(),
      grid.q_min(),
      grid.q_max(),
      fmt::format("{:08x}{:08x}", checksum(std::string(configuration).append(info)), checksum(member))};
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
  Pdf pdf(contents(files.info), files.info, contents(files.member), files.member,
          files.configuration.empty() ? "" : contents(files.configuration), files.configuration);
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
  } else if (!(x > 0 && q > 0 && std::isfinite(q)) || data_->extrapolator == "error") {
    throw InputError(
        fmt::format("the PDF {} has no value at x = {:g}, Q = {:g} GeV: it covers x from {:g} to {:g} and "
                    "Q from {:g} to {:g} GeV",
                    in_quotes(description().name), x, q, grid.x_min(), grid.x_max(), grid.q_min(), grid.q_max()));
  } else if (data_->extrapolator == "nearest") {
    result = grid.interpolate(std::clamp(x, grid.x_min(), grid.x_max()), std::clamp(q, grid.q_min(), grid.q_max()));
  } else if (x <= grid.x_max()) {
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
