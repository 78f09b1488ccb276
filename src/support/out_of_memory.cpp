#include "support/out_of_memory.hpp"

#include <flint/flint.h>
#include <gmp.h>

#include <cstdlib>

namespace lozenge::detail {
namespace {

void (*out_of_memory_handler)() = nullptr;

void* granted(void* block, std::size_t bytes) {
  if (block == nullptr && bytes != 0) out_of_memory_handler();
  return block;
}

void* checked_malloc(std::size_t bytes) { return granted(std::malloc(bytes), bytes); }
void* checked_calloc(std::size_t count, std::size_t bytes) { return granted(std::calloc(count, bytes), count * bytes); }
void* checked_realloc(void* block, std::size_t bytes) { return granted(std::realloc(block, bytes), bytes); }

}  // namespace

void on_out_of_memory(void (*handler)()) {
  out_of_memory_handler = handler;
  __flint_set_memory_functions(checked_malloc, checked_calloc, checked_realloc, std::free);
  mp_set_memory_functions(
      checked_malloc, [](void* block, std::size_t /*old*/, std::size_t bytes) { return checked_realloc(block, bytes); },
      [](void* block, std::size_t /*bytes*/) { std::free(block); });
}

}  // namespace lozenge::detail
