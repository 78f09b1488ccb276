// The module mpi.so. An error in MPI ends the whole run, as MPI does by default; running again resumes it.
#include <mpi.h>

#include <string_view>

#include "cli/batch/network.hpp"

namespace {

// MPI counts bytes in an int, so a text goes in pieces. The pieces from one rank arrive in order.
constexpr std::size_t piece_bytes = std::size_t{1} << 16U;
constexpr int last_piece_tag = 0;
constexpr int earlier_piece_tag = 1;

class MpiNetwork final : public lozenge::cli::Network {
 public:
  MpiNetwork() {
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
  }
  ~MpiNetwork() override { MPI_Finalize(); }

  int rank() const override { return rank_; }
  int size() const override { return size_; }

  void send(int receiver, const std::string& text) override {
    std::string_view rest = text;
    for (; rest.size() > piece_bytes; rest.remove_prefix(piece_bytes)) {
      MPI_Send(rest.data(), static_cast<int>(piece_bytes), MPI_CHAR, receiver, earlier_piece_tag, MPI_COMM_WORLD);
    }
    MPI_Send(rest.data(), static_cast<int>(rest.size()), MPI_CHAR, receiver, last_piece_tag, MPI_COMM_WORLD);
  }

  std::optional<Message> receive() override {
    int arrived = 0;
    MPI_Status status;
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &arrived, &status);
    if (arrived == 0) return std::nullopt;
    Message message{status.MPI_SOURCE, ""};
    std::string piece(piece_bytes, '\0');
    for (bool more = true; more; more = status.MPI_TAG != last_piece_tag) {
      MPI_Recv(piece.data(), static_cast<int>(piece_bytes), MPI_CHAR, message.sender, MPI_ANY_TAG, MPI_COMM_WORLD,
               &status);
      int length = 0;
      MPI_Get_count(&status, MPI_CHAR, &length);
      message.text.append(piece, 0, length);
    }
    return message;
  }

 private:
  int rank_ = 0;
  int size_ = 0;
};

}  // namespace

lozenge::cli::Network* lozenge_mpi_network() {
  int provided = MPI_THREAD_SINGLE;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
  if (provided >= MPI_THREAD_FUNNELED) return new MpiNetwork;
  MPI_Finalize();
  return nullptr;
}
