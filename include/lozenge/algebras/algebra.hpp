#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/algebras/presentation.hpp"
#include "lozenge/scalars/ground_field.hpp"

namespace lozenge {

namespace detail {
class AlgebraState;
}

/// The free algebra modulo relations. Copies are cheap, share what has been computed, and may be used from any thread.
///
/// If a directed relation does not decrease in the order given, the weights and the orders of the generators are
/// searched for one in which all do. If there is none the constructor throws `DomainError`, showing a loop if it finds
/// one.
///
/// With a letter `K^-1`, the algebra has `K*K^-1 -> 1` and `K^-1*K -> 1` after the relations that it was given.
class Algebra {
 public:
  /// The free algebra on whatever generators it meets.
  Algebra();
  /// On the generators that occur in the relations.
  Algebra(std::initializer_list<Relation> relations);
  explicit Algebra(std::vector<Relation> relations);
  /// On these generators, smallest first.
  Algebra(const std::vector<Monomial>& generators, std::vector<Relation> relations);
  /// The path algebra modulo relations. Each is split into its parts between one pair of vertices, and a number in it
  /// is a multiple of the sum of the idempotents. Throws `DomainError` if one has a product that is no path.
  explicit Algebra(const Quiver& quiver, std::vector<Relation> relations = {});
  explicit Algebra(Presentation presentation);

  /// With the order that was settled on, the grading filled in, every parameter that occurs, and the relations written
  /// in `alphabet()` and in the algebra's characteristic.
  const Presentation& presentation() const;
  const std::string& name() const { return presentation().name; }
  /// The smallest field that holds the relations and all the parameters, which it lists as they were declared.
  const GroundField& field() const;
  std::uint64_t characteristic() const { return presentation().characteristic; }
  const std::vector<std::string>& parameters() const { return presentation().parameters; }
  const Alphabet& alphabet() const { return presentation().generators; }
  std::vector<Monomial> generators() const { return lozenge::generators(alphabet()); }
  const std::optional<Quiver>& quiver() const { return presentation().quiver; }
  const std::vector<Relation>& relations() const { return presentation().relations; }

  /// The degree of each generator. It may differ from the weights that order the words.
  const std::vector<Degree>& grading() const { return presentation().grading; }
  Degree degree(WordView word) const;
  /// The largest degree of a word, in the grading; -1 for zero.
  Degree degree(const Polynomial& element) const;
  /// Whether every relation is homogeneous in the grading.
  bool is_graded() const;

  /// The normal form. The relations are completed as far as that needs; where they are not homogeneous, that is to the
  /// end, and `Undecided` is thrown if none comes in sight.
  Polynomial reduce(const Polynomial& element) const;
  bool equal(const Polynomial& a, const Polynomial& b) const { return reduce(a - b).is_zero(); }
  /// The normal form of `a * b`, found without expanding it in the free algebra.
  Polynomial multiply(const Polynomial& a, const Polynomial& b) const;
  /// The normal form of the inverse. It is found for every unit of a finite-dimensional algebra. Elsewhere it is found
  /// for products of invertible generators, and for elements with a minimal polynomial of low degree. Otherwise this
  /// throws `DomainError`, which says whether the element is known to be no unit.
  Polynomial inverse(const Polynomial& element) const;
  /// A negative exponent gives a power of the `inverse`.
  Polynomial power(const Polynomial& base, std::int64_t exponent) const;
  /// C++ would round the exponent 0.5 to 0 without a word.
  template <std::floating_point Exponent>
  void power(const Polynomial& base, Exponent exponent) const = delete;

  /// Reads an expression in the generators, parameters and definitions, and expands it in the free algebra.
  Polynomial parse(std::string_view expression) const;
  /// The normal form of an expression, reduced as it is evaluated.
  Polynomial evaluate(std::string_view expression) const;

  /// The algebra in which parameters have these values.
  Algebra substitute(const Substitution& values) const { return Algebra(presentation().substitute(values)); }

  /// Whether the generators, quiver, order, field and relations are the same.
  friend bool operator==(const Algebra& a, const Algebra& b);

 private:
  friend class detail::AlgebraState;
  std::shared_ptr<detail::AlgebraState> state_;
};

/// Reads an `.alg` or `.ms` file or, if there is none at `path`, the shipped algebra of that name, such as "sl2".
Algebra read_algebra(const std::string& path, const ReadOptions& options = {});
/// The same for the text of an `.alg` file.
Algebra parse_algebra(std::string_view text, const ReadOptions& options = {});

inline GroundField ground_field(const Algebra& algebra) { return algebra.field(); }

/// `k<x, y>/(yx - qxy)`, or `kQ/(ab)` with a quiver.
Formula formula(const Algebra& algebra, Style style);
Report report(const Algebra& algebra);

}  // namespace lozenge
