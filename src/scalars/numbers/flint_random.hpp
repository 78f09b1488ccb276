#pragma once

#include "scalars/numbers/flint.hpp"

namespace lozenge::detail {

/// Owns a random state of FLINT's, which always starts from the same seed. FLINT 3.2 renamed its functions.
struct FlintRandom {
#if __FLINT_RELEASE >= 30200
  FlintRandom() { flint_rand_init(state); }
  ~FlintRandom() { flint_rand_clear(state); }
#else
  FlintRandom() { flint_randinit(state); }
  ~FlintRandom() { flint_randclear(state); }
#endif
  FlintRandom(const FlintRandom&) = delete;
  FlintRandom& operator=(const FlintRandom&) = delete;

  flint_rand_t state;
};

}  // namespace lozenge::detail
