#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "lozenge/scalars/field_extension.hpp"
#include "scalars/numbers/residue_polynomial.hpp"
#include "support/lazy.hpp"

namespace lozenge::detail {

/// The limit on the degree of an extension over Q or GF(p).
inline constexpr std::size_t extension_degree_limit = 128;

/// All that the copies of a `FieldExtension` share.
class ExtensionState {
 public:
  static const ExtensionState& of(const FieldExtension& field) { return *field.state_; }
  /// The one state with this name and this modulus, which must be irreducible and as `integral` describes it.
  static const ExtensionState& shared(std::uint64_t characteristic, const std::string& name,
                                      const std::vector<Integer>& integral);

  ExtensionState(std::uint64_t prime_or_zero, std::string generator_name, std::vector<Integer> coefficients);

  /// Throws `DomainError` unless the modulus of this number field is proved to stay irreducible over
  /// Q(zeta(conductor)). Otherwise it would be open which root the generator is, and the two together would give zero
  /// divisors.
  void check_roots_of_unity(std::uint32_t conductor) const;

  std::uint64_t characteristic;
  std::string name;
  /// The modulus: over Q as coprime integers of which the last is positive, and over GF(p) monic, as least residues.
  std::vector<Integer> integral;
  std::vector<Coefficient> modulus;

  // These are for a finite field only.
  nmod_t prime{};
  ResidueList residues;  ///< the modulus
  Lazy<Coefficient> primitive_element;

 private:
  mutable std::mutex mutex_;
  mutable std::set<std::uint32_t> checked_conductors_;
  mutable std::atomic<std::uint32_t> last_checked_ = 1;
};

/// The coefficients of a polynomial over Z, reduced modulo a prime.
ResidueList residues_of(const std::vector<Integer>& coefficients, std::uint64_t prime);

/// Throws `DomainError` unless the two are one field.
void check_same_extension(const FieldExtension& a, const FieldExtension& b);

}  // namespace lozenge::detail
