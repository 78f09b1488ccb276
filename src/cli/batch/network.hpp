#pragma once

#include <memory>
#include <optional>
#include <string>

namespace lozenge::cli {

/// The ranks of an MPI run. Loading MPI is slow, so it lives in a module that only a batch under mpirun opens.
class Network {
 public:
  struct Message {
    int sender;
    std::string text;
  };

  virtual ~Network() = default;

  virtual int rank() const = 0;
  virtual int size() const = 0;
  virtual void send(int receiver, const std::string& text) = 0;
  /// The next message from any rank, if one has come.
  virtual std::optional<Message> receive() = 0;
};

/// The network of the launcher that started this process, or null if none did.
std::unique_ptr<Network> join_network();

}  // namespace lozenge::cli

/// What the module exports. It gives null if MPI allows no threads beside the one that calls it.
extern "C" lozenge::cli::Network* lozenge_mpi_network();
