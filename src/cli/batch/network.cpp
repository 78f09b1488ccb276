#include "cli/batch/network.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "cli/framework/installation.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {

std::unique_ptr<Network> join_network() {
  constexpr std::array marks_of_launchers{"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"};
  const auto is_set = [](const char* variable) { return std::getenv(variable) != nullptr; };
  if (std::none_of(marks_of_launchers.begin(), marks_of_launchers.end(), is_set)) return nullptr;

  const std::filesystem::path path = helper_folder() / "mpi.so";
  if (!std::filesystem::exists(path)) {
    throw SystemError(
        "this lozenge was built without MPI: install libopenmpi-dev and build again, or leave out mpirun");
  }
  void* module = dlopen(path.c_str(), RTLD_NOW | RTLD_GLOBAL);  // MPI's own plug-ins need its symbols.
  void* entry = module != nullptr ? dlsym(module, "lozenge_mpi_network") : nullptr;
  if (entry == nullptr) throw SystemError(std::string("cannot load MPI: ") + dlerror());
  std::unique_ptr<Network> network(reinterpret_cast<decltype(&lozenge_mpi_network)>(entry)());
  if (!network) {
    throw SystemError(
        "this MPI allows no threads, and a batch needs MPI_THREAD_FUNNELED: use another, or leave out mpirun");
  }
  return network;
}

}  // namespace lozenge::cli
