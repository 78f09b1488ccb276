#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "linalg/sparse/multimodular.hpp"
#include "rewriting/one_sided/exponent_monomials.hpp"

namespace lozenge::rewriting::one_sided {

/// Generators of a submodule over Q, on exponent vectors.
struct RationalSubmodule {
  const SolvableForm& form;
  std::shared_ptr<ExponentMonomials> monomials;  ///< those of the form
  std::vector<Generator> ambient;
  std::vector<PackedVector> generators;  ///< none is zero
};

/// The reduced bases that the generators have modulo primes, and a guess at their basis over Q.
class ModularBases {
 public:
  /// Finds the basis modulo the first prime. The submodule must outlive this.
  explicit ModularBases(const RationalSubmodule& submodule);

  /// The first prime. It divides no numerator or denominator of the algebra's rules.
  std::uint64_t witness_prime() const { return witness_prime_; }
  /// Monic vectors, with their leading terms first, which reduce to the basis modulo the `witness_prime`. Nothing else
  /// about them is proved. They are lifted from other primes, and there are none if `work` pays for too few of those.
  std::optional<std::vector<PackedVector>> guess(std::uint64_t work);

 private:
  // In a row the leading term comes first, and the others follow by column. Places get columns as they are met.
  using ResidueRow = linalg::SparseRow<std::uint64_t>;
  using RationalRows = std::vector<linalg::SparseRow<Coefficient>>;

  const std::optional<linalg::ResidueRows>& image(std::uint64_t prime);
  const linalg::ResidueRows& witness() const { return images_.at(witness_prime_).value(); }
  ResidueRow row_of(const PackedVector& element, const ExponentMonomials& modular);
  bool agrees_with_witness(const RationalRows& rows) const;
  std::vector<PackedVector> vectors_of(const RationalRows& rows) const;

  const RationalSubmodule& submodule_;
  linalg::SplitPrimes primes_{GroundField{}};  // those after the witness
  std::uint64_t witness_prime_ = 0;
  std::map<std::uint64_t, std::optional<linalg::ResidueRows>> images_;  // by prime
  std::map<Place, linalg::Column> columns_;
  std::vector<Place> places_;  // by column
  std::uint64_t work_for_a_prime_ = 1;
  std::size_t primes_tried_ = 0;
};

}  // namespace lozenge::rewriting::one_sided
