#include "montecarlo/parallel/ranks.hpp"

#ifdef AMPLGEN_MPI
#include <mpi.h>
#endif

#include <climits>
#include <cstdlib>
#include <cstring>
#include <list>
#include <stdexcept>

#include "montecarlo/parallel/blocked_signals.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// By the variables of Open MPI's mpirun, of MPICH's, and of srun.
bool launched_with_others() {
  const auto size = [](const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? std::nullopt : parse_integer(value);
  };
  if (const auto ranks = size("OMPI_COMM_WORLD_SIZE")) return *ranks > 1;
  if (const auto ranks = size("PMI_SIZE")) return *ranks > 1;
  return size("PMIX_RANK") && size("SLURM_STEP_NUM_TASKS").value_or(2) > 1;
}

}  // namespace

#ifdef AMPLGEN_MPI

struct Ranks::Sending {
  struct Parcel {
    std::string bytes;
    MPI_Request request = MPI_REQUEST_NULL;
  };
  std::list<Parcel> parcels;
};

Ranks::Ranks() {
  if (!launched_with_others()) return;
  const BlockedSignals blocked;
  // Without this, Open MPI spends a fifth of a second on looking for network cards that one machine does not need.
  const char* here = std::getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
  const char* everywhere = std::getenv("OMPI_COMM_WORLD_SIZE");
  if (here != nullptr && everywhere != nullptr && std::strcmp(here, everywhere) == 0) setenv("OMPI_MCA_pml", "ob1", 0);
  int provided = 0;
  int rank = 0;
  int size = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &size);
  rank_ = rank;
  size_ = size;
  sending_ = std::make_unique<Sending>();
}

Ranks::~Ranks() {
  if (!sending_) return;
  for (Sending::Parcel& parcel : sending_->parcels) MPI_Wait(&parcel.request, MPI_STATUS_IGNORE);
  MPI_Finalize();
}

void Ranks::send(RankMessage message) {
  if (message.bytes.size() > INT_MAX - sizeof message.number) throw std::length_error("a message is too long for MPI");
  message.bytes.append(reinterpret_cast<const char*>(&message.number), sizeof message.number);
  Sending::Parcel& parcel = sending_->parcels.emplace_back();
  parcel.bytes = std::move(message.bytes);
  MPI_Isend(parcel.bytes.data(), static_cast<int>(parcel.bytes.size()), MPI_BYTE, static_cast<int>(message.rank),
            static_cast<int>(message.kind), MPI_COMM_WORLD, &parcel.request);
}

std::optional<RankMessage> Ranks::receive() {
  if (!sending_) return std::nullopt;
  sending_->parcels.remove_if([](Sending::Parcel& parcel) {
    int sent = 0;
    MPI_Test(&parcel.request, &sent, MPI_STATUS_IGNORE);
    return sent != 0;
  });
  int found = 0;
  MPI_Status status;
  // A probe that finds nothing fetches what has arrived, for the next one to find.
  for (int attempt = 0; attempt < 2 && found == 0; ++attempt) {
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &status);
  }
  if (found == 0) return std::nullopt;
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  RankMessage message{static_cast<RankMessage::Kind>(status.MPI_TAG), 0, std::string(size, '\0'),
                      static_cast<std::size_t>(status.MPI_SOURCE)};
  MPI_Recv(message.bytes.data(), size, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  const std::size_t length = size - sizeof message.number;
  std::memcpy(&message.number, message.bytes.data() + length, sizeof message.number);
  message.bytes.resize(length);
  return message;
}

#else

struct Ranks::Sending {};

Ranks::Ranks() {
  if (launched_with_others()) throw InputError("this amplgen was built without MPI; run it alone, with --jobs");
}

Ranks::~Ranks() = default;
void Ranks::send(RankMessage /*message*/) { throw std::logic_error("there is no other rank"); }
std::optional<RankMessage> Ranks::receive() { return std::nullopt; }

#endif

}  // namespace amplgen
