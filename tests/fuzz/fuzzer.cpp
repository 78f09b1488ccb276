// The entry point for libFuzzer. scripts/fuzz names the reader in LOZENGE_READER.
#include <cstdint>
#include <cstdlib>

#include "readers.hpp"

/// With no PATH to search, a name such as SmallGroup(16,3) starts no program.
extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) { return setenv("PATH", "", 1); }

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  static const char* const reader = std::getenv("LOZENGE_READER");
  lozenge::fuzz::read(reader != nullptr ? reader : "alg", {reinterpret_cast<const char*>(bytes), size}, 100);
  return 0;
}
