#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "rewriting/one_sided/monomials.hpp"
#include "rewriting/one_sided/packed_vector.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::rewriting::one_sided {

inline constexpr Degree any_degree = std::numeric_limits<Degree>::max();

/// A generator of a free module. Terms are compared by degree, then by the product of their monomial with `offset`, and
/// then the earlier generator is the larger.
struct Generator {
  std::uint32_t vertex = 0;
  Degree degree = 0;
  /// In the order of Schreyer (1980), the leading monomial of the generator's image. Otherwise it is empty.
  Word offset{};
};

struct BasisOptions {
  /// Whether each row records how it arose from the generators, which yields syzygies and quotients.
  bool tracks = false;
  /// Whether the vectors that are added give way to a basis of what they bring anew in each degree. If all is graded,
  /// and only vertices have degree 0, the generators are then minimal.
  bool minimizes = false;
};

/// A vector as the image of `quotient`, plus `remainder`.
struct Division {
  PackedVector remainder;
  PackedVector quotient;  ///< in the source; it is found only if the basis tracks
};

/// The Gröbner basis of a submodule of a free module, found a degree at a time. docs/one-sided-bases.md explains the
/// method. Nothing that shares its `Monomials` may be used by two threads at once, or after an exception.
///
/// The generators of the submodule are the images of those of a second free module, the source. A resolution is a chain
/// of these: the `source()` of one is the ambient module of the next, to which its syzygies are added.
class Basis {
 public:
  static std::unique_ptr<Basis> make(std::shared_ptr<Monomials> monomials, std::vector<Generator> ambient,
                                     BasisOptions options);
  virtual ~Basis() = default;

  /// Appends a generator to the ambient module.
  virtual void extend_ambient(Generator generator) = 0;
  /// Adds a generator of the submodule, whose terms all have the outer vertex `vertex`, and have at most this degree.
  /// This may follow a run.
  virtual void add(PackedVector vector, std::uint32_t vertex, Degree degree) = 0;
  /// The same for a vector that is not zero, which shows its own vertex and degree.
  virtual void add(PackedVector vector) = 0;

  /// Does the next batch of work of degree at most `limit`. Says whether there was one.
  virtual bool step(Degree limit) = 0;
  /// With no limit, this may never return unless the monomials are Noetherian.
  void run(Degree limit = any_degree) {
    while (step(limit)) {
    }
  }
  /// From now on, rows over Q that bring nothing new modulo a prime are dropped. The elements still lie in the
  /// submodule, but are never proved to be a basis of it.
  virtual void trust_a_prime() = 0;
  /// The least degree in which work may be left. If there is none, the basis is complete, and so are the syzygies.
  virtual std::optional<Degree> next_degree() = 0;
  bool is_complete() { return !next_degree(); }
  /// A measure of the time spent, in multiplications of machine words. It is the same in every run.
  virtual std::uint64_t work() const = 0;

  /// The generators of the source, with Schreyer's order. If the basis minimizes, they appear as it runs.
  virtual const std::vector<Generator>& source() const = 0;
  /// The image of each generator of the source.
  virtual const std::vector<PackedVector>& images() const = 0;
  /// The syzygies that were found since the last call, as vectors in the source. Together they generate all syzygies,
  /// or in the graded case all up to the degree that was run to. They need not be minimal.
  virtual std::vector<PackedVector> take_syzygies() = 0;

  /// Divides by the basis so far. Both parts of the result are linear in the vector.
  virtual std::vector<Division> divide(const std::vector<PackedVector>& vectors) = 0;
  /// The basis so far, up to a degree: reduced, monic, and by increasing leading term, which comes first in each.
  virtual std::vector<PackedVector> elements(Degree limit = any_degree) = 0;
  /// The sum of the leading terms of the basis so far. Over Q, each element is scaled to have coprime integers.
  virtual PackedVector leading_terms() const = 0;
  /// The leading monomials at one generator of the ambient module.
  virtual const Leads& leads(std::size_t generator) = 0;
  /// Puts places of the ambient module in decreasing order.
  virtual void sort(std::vector<Place>& places) = 0;
  /// What was divided by, apart from the `Monomials`' own divisors.
  virtual const detail::NonzeroConditions& divisors() const = 0;
};

}  // namespace lozenge::rewriting::one_sided
