#include "amplgen/internal/olp.hpp"
#include "runtime/loading/abi1/import.hpp"
#include "text/words.hpp"

namespace amplgen::imported {

program::OlpContract contract(const void* stored) {
  const auto& old = *static_cast<const abi1::OlpContract*>(stored);
  program::OlpContract result{old.release,
                              old.first_label,
                              old.strip,
                              old.fermi_constant,
                              old.accuracy_target,
                              split_words(old.text, "\n"),
                              {},
                              {},
                              {}};
  for (const auto part : old.parts) result.parts.push_back(part());
  for (const abi1::OlpProcess& process : old.processes) {
    result.processes.push_back({static_cast<program::OlpProcess::Type>(process.type),
                                process.part,
                                process.omit,
                                process.incoming,
                                {process.pdg, process.pdg + process.legs}});
  }
  for (const abi1::OlpSetting& setting : old.settings) result.settings.push_back({setting.name, setting.value});
  return result;
}

}  // namespace amplgen::imported
