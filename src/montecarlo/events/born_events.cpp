#include "montecarlo/events/born_events.hpp"

#include <HepMC3/LHEF.h>

#include <algorithm>
#include <sstream>

#include "files/markup.hpp"
#include "text/words.hpp"

namespace amplgen {

BornEventWriter::BornEventWriter(const std::filesystem::path& path, const BornRun& run) : file_(path) {
  LHEF::HEPRUP init;
  init.IDBMUP = {run.beams[0], run.beams[1]};
  init.EBMUP = {run.energies[0], run.energies[1]};
  init.PDFSUP = {run.pdf_id, run.pdf_id};
  init.IDWTUP = -4;
  init.resize(1);
  init.XSECUP[0] = init.XMAXUP[0] = run.cross_section;
  init.XERRUP[0] = run.error;
  init.LPRUP[0] = 1;
  std::ostringstream text;
  text << "<LesHouchesEvents version=\"3.0\">\n<header>\n<amplgen_card version=\"" << markup_text(run.version)
       << "\">\n";
  for (std::string line : split_words(run.card, "\r\n")) {
    std::ranges::replace(line, '\t', ' ');
    line = markup_text(line);
    // The arrow of a process may stay as it is.
    for (std::size_t at = 0; (at = line.find(" &#62;", at)) != std::string::npos;) line.replace(at, 6, " >");
    text << line << '\n';
  }
  text << "</amplgen_card>\n</header>\n";
  init.print(text);
  pending_ = text.str();
}

void BornEventWriter::write(const BornEvent& event) {
  LHEF::HEPRUP precision;
  precision.dprec = 17;
  LHEF::HEPEUP record;
  record.heprup = &precision;
  record.resize(static_cast<int>(event.particles.size()));
  record.IDPRUP = 1;
  record.XWGTUP = event.weight;
  record.SCALUP = event.scale;
  record.AQEDUP = event.alpha;
  record.AQCDUP = event.alpha_s;
  const int incoming = static_cast<int>(std::ranges::count(event.particles, true, &BornParticle::incoming));
  for (std::size_t i = 0; i < event.particles.size(); ++i) {
    const BornParticle& particle = event.particles[i];
    const Momentum& p = particle.momentum;
    record.IDUP[i] = particle.pdg;
    record.ISTUP[i] = particle.incoming ? -1 : 1;
    if (!particle.incoming) record.MOTHUP[i] = {1, incoming};
    record.ICOLUP[i] = {particle.colour[0], particle.colour[1]};
    record.PUP[i] = {p[1], p[2], p[3], p[0], particle.mass};
    record.SPINUP[i] = 9;  // summed over
  }
  std::ostringstream text;
  record.print(text);
  pending_ += text.str();
  if (pending_.size() < 1 << 18) return;
  file_.append(pending_);
  pending_.clear();
}

void BornEventWriter::finish() {
  file_.append(pending_);
  file_.finish();
}

}  // namespace amplgen
