#include "generator/blha/madgraph.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "files/whole_files.hpp"
#include "runtime/program/contract.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

// MadGraph takes the virtual part from the array in /to_amp_split_finite/, at the place of its coupling powers.
constexpr const char* madgraph_glue_form = R"(c Hands the loops of a BLHA library to MadGraph. Written by amplgen.
      subroutine BinothLHA(momenta, born, finite)
      implicit none
      include 'nexternal.inc'
      include 'coupl.inc'
      include 'orders.inc'
      include 'Binoth_proc.inc'
      double precision momenta(0:3,nexternal-1), born, finite
      double precision qes2, by_powers(amp_split_size)
      common /coupl_es/ qes2
      common /to_amp_split_finite/ by_powers
      double precision p(0:4,nexternal-1), r(4), alpha_s, poles(2)
      integer, save :: place = 0, points = 0

      if (place .eq. 0) call amplgen_start(place)
      mu_r = sqrt(qes2)
      call update_as_param()
      alpha_s = g**2 / (16 * atan(1d0))
      p(0:3,:) = momenta
      p(4,:) = 0
      call OLP_EvalSubProcess(proc_label, p, mu_r, alpha_s, r)
      if (.not. abs(r(3)) .le. huge(r)) call amplgen_stop(
     &  'the loops are not finite at a point, for the cause above')
      finite = r(3)
      by_powers = 0
      by_powers(place) = finite

c The first points show whether both programs mean the same process.
      if (points .ge. 10) return
      points = points + 1
      call getpoles(momenta, qes2, poles(1), poles(2), .true.)
      write (*,*) 'amplgen:  Born and poles', r(4), r(1), r(2)
      write (*,*) 'MadGraph: Born and poles', born, poles
      if (.not. abs(r(4) - born) .le. 1d-5 * abs(born))
     &  call amplgen_stop('the Borns differ; the model must be the '
     &  // 'Standard Model, with Yukawa couplings that follow the '
     &  // 'masses, and the same scheme for widths in both programs')
      if (.not. sum(abs(r(1:2) - poles)) .le. 1d-4 * sum(abs(poles)))
     &  call amplgen_stop('the poles differ; both programs must '
     &  // 'have the same massless quarks, and all loop diagrams')
      end

c Starts the library, and finds the place of the QCD correction.
      subroutine amplgen_start(place)
      implicit none
      include 'orders.inc'
      integer place, powers(nsplitorders), ok
      integer, external :: orders_to_amp_split_pos

      if (amp_split_size_born .ne. 1) call amplgen_stop(
     &  'the Born has several coupling orders; choose one, as with '
     &  // 'QED=0')
      call amp_split_pos_to_orders(1, powers)
      powers(qcd_pos) = powers(qcd_pos) + 2
      if (amp_split_size .ne. 2 .or. any(powers .gt. nlo_orders))
     &  call amplgen_stop('only the correction [QCD] is supported')
      place = orders_to_amp_split_pos(powers)
      call OLP_Option('{}', ok)
      call OLP_Start('OLE_order.olc' // char(0), ok)
      if (ok .ne. 1) call amplgen_stop(
     &  'the library did not start, for the cause above')
      end

      subroutine amplgen_stop(cause)
      implicit none
      character(len=*) cause
      write (*,'(2a)') 'ERROR from amplgen: ', cause
      stop 1
      end
)";

}  // namespace

std::string mend_madgraph_folder(const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / "SubProcesses/BinothLHA_OLP.f";
  const auto refuse = [&](const std::string& cause) { throw InputError({printable(folder.string())}, cause); };
  const std::optional<std::string> present = file_contents(file);
  if (!present || !exists(folder / "SubProcesses/splitorders_stuff.f")) {
    refuse("this is no folder that MadGraph5_aMC@NLO 3 has written for a process with [QCD]");
  }
  if (!exists(folder / "OLP_virtuals")) {
    refuse("its loops are not from a BLHA library; write it again, with 'set OLP GoSam' before 'generate'");
  }
  const std::string glue = fmt::format(madgraph_glue_form, program::OlpContract::glue_greeting);
  if (present == glue) return file.string() + " is mended already";

  std::filesystem::path kept = file.string() + ".original";
  for (int number = 2; exists(symlink_status(kept)) && file_contents(kept) != present; ++number) {
    kept = fmt::format("{}.original.{}", file.string(), number);
  }
  if (!exists(kept)) write_new_file(kept, present.value());
  const std::filesystem::path draft = fmt::format("{}.{}.part", file.string(), getpid());
  write_new_file(draft, glue);
  rename(draft, file);
  return fmt::format("mended {}; what it held is in {}", file.string(), kept.filename().string());
}

}  // namespace amplgen
