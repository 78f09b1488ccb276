#pragma once

// Include this before any other FLINT header. It is the one place that knows FLINT 2.9 from FLINT 3.

// From 3.2 on, FLINT declares its conversions to and from GMP only if gmp.h came first.
#include <gmp.h>
// clang-format off
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>
// clang-format on

#include "lozenge/scalars/integer.hpp"

static_assert(__FLINT_RELEASE >= 20900, "lozenge needs FLINT 2.9 or later");

namespace lozenge::detail {

// An `Integer` is exactly one fmpz.
static_assert(sizeof(Integer) == sizeof(fmpz) && std::is_standard_layout_v<Integer>);
inline fmpz* as_fmpz(Integer& value) { return reinterpret_cast<fmpz*>(&value); }
inline const fmpz* as_fmpz(const Integer& value) { return reinterpret_cast<const fmpz*>(&value); }

inline Integer from_fmpz(const fmpz* value) {
  Integer copy;
  fmpz_set(as_fmpz(copy), value);
  return copy;
}

inline ulong dot_modulo(const ulong* a, const ulong* b, slong length, nmod_t modulus) {
#if __FLINT_RELEASE >= 30200
  return _nmod_vec_dot(a, b, length, modulus, _nmod_vec_dot_params(length, modulus));
#else
  return _nmod_vec_dot(a, b, length, modulus, _nmod_vec_dot_bound_limbs(length, modulus));
#endif
}

}  // namespace lozenge::detail
