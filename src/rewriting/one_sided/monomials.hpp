#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/side.hpp"
#include "rewriting/one_sided/packed_vector.hpp"
#include "rewriting/one_sided/product_cache.hpp"

namespace lozenge::rewriting::one_sided {

/// The product of a letter with a monomial, on the side on which the algebra acts.
struct Step {
  Letter letter = 0;
  MonomialId from = 0;
};

/// A place where a leading monomial meets another, or a rule of the algebra: `monomial`, and then the letters `rest`.
struct Overlap {
  Degree degree = 0;
  MonomialId monomial = 0;
  Word rest{};

  // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
  friend auto operator<=>(const Overlap& a, const Overlap& b) = default;
};

/// The multiples that settle an overlap. Each is a letter times the row that has `from` as its leading monomial.
struct CriticalSteps {
  std::optional<Step> reducer{};  ///< the multiple that has to serve as the row of the overlap's monomial
  std::vector<Step> reduced{};    ///< the multiples that have to reduce to zero
};

/// The size of the set of the monomials that no leading monomial divides.
struct Staircase {
  std::optional<Integer> total{};                ///< if it is finite
  std::optional<std::size_t> growth{};           ///< the degree of its growth, unless that is exponential
  std::optional<std::vector<Integer>> counts{};  ///< by degree in the grading, unless degree 0 is infinite
  std::optional<RationalSeries> series{};
};

/// The leading monomials of a basis at one generator of the free module. None divides another.
class Leads {
 public:
  virtual ~Leads() = default;

  /// Whether one of them divides a normal monomial.
  virtual bool divides(MonomialId monomial) const = 0;
  /// Adds a monomial that none divides, and appends its overlaps. Removes and returns those that it divides.
  virtual std::vector<MonomialId> insert(MonomialId lead, std::vector<Overlap>& overlaps) = 0;
  /// Appends the overlaps with the rules that the algebra has gained since the last call.
  virtual void add_late_overlaps(std::vector<Overlap>& /*overlaps*/) {}
  /// A step to a proper multiple of a leading monomial from another multiple: the cheapest from one that `has_row`, or
  /// else the cheapest of all.
  virtual Step step_to(MonomialId monomial, const std::function<bool(MonomialId)>& has_row) = 0;
  /// There are no steps if the chain criterion makes the overlap superfluous.
  virtual CriticalSteps critical_steps(const Overlap& overlap) = 0;

  /// Counts up to a degree, by the rules of the algebra that are known so far.
  virtual Staircase staircase(Degree degree, bool with_series) const = 0;
  /// Visits the monomials of the staircase within a range of degrees in the grading, as words.
  virtual void for_each_normal(Degree lowest, Degree highest, const std::function<void(WordView)>& visit) const = 0;
};

/// An algebra as it acts on one side of its free modules: a basis of monomials, their order, their divisibility, and
/// their products with letters. Over a quiver, monomials have no idempotents, and 1 stands for any vertex.
class Monomials {
 public:
  virtual ~Monomials() = default;

  Side side() const { return side_; }
  const AnyScalars& scalars() const { return scalars_; }
  /// The degrees that the order compares first. They are those of the grading, unless a rule would raise these.
  const std::vector<Degree>& letter_degrees() const { return letter_degrees_; }
  Degree degree(WordView word) const;
  virtual Degree degree(MonomialId monomial) const = 0;
  virtual Word word(MonomialId monomial) const = 0;
  /// Gives nothing unless the word is one of the monomials.
  virtual std::optional<MonomialId> find(WordView word) = 0;
  /// Where a path from `vertex` has its other end.
  virtual std::uint32_t outer_vertex(std::uint32_t vertex, MonomialId /*monomial*/) const { return vertex; }
  /// Appends numbers whose lexicographic order is that of the monomials times their offsets, within one degree.
  virtual void append_key(MonomialId monomial, WordView offset, std::vector<std::int64_t>& key) const = 0;

  /// The normal form of a product, as a vector at the generator 0. It is not cached.
  virtual PackedVector product(Step step) = 0;
  /// The product, if it is plainly one monomial with the coefficient 1. That is quicker to find and to store.
  virtual std::optional<MonomialId> plain_product(Step step) = 0;
  /// Whether a letter sends distinct monomials to multiples of distinct monomials, or to zero.
  virtual bool permutes_monomials() const { return false; }
  /// Whether all products of a letter are plain and distinct, so that it only moves the terms of a row.
  virtual bool only_shifts(Letter /*letter*/) const { return false; }
  /// The products that have been asked for. `Element` must be that of the scalars.
  template <class Element>
  ProductCache<Element>& cache() {
    return std::get<ProductCache<Element>>(caches_);
  }

  virtual std::unique_ptr<Leads> new_leads(std::uint32_t vertex) = 0;
  /// Whether every submodule is known to have a finite basis.
  virtual bool is_noetherian() const = 0;
  /// The degree up to which the rules of the algebra are known, or nothing if they all are.
  virtual std::optional<Degree> known_degree() const { return std::nullopt; }
  /// Makes the rules known up to a degree. Products do that by themselves.
  virtual void learn_rules(Degree /*degree*/) {}

  /// The vector with these entries, one for each generator. Their words need not be normal.
  PackedVector pack(const std::vector<Combination<Coefficient>>& entries);
  /// The entries of a vector, with their terms in no particular order.
  std::vector<Combination<Coefficient>> unpack(const PackedVector& vector, std::size_t rank) const;

 protected:
  Monomials(Side side, AnyScalars scalars, std::vector<Degree> letter_degrees)
      : side_(side), scalars_(std::move(scalars)), letter_degrees_(std::move(letter_degrees)) {}

 private:
  std::vector<std::pair<MonomialId, Coefficient>> evaluate(WordView word);

  Side side_;
  AnyScalars scalars_;
  std::vector<Degree> letter_degrees_;
  std::tuple<ProductCache<std::uint64_t>, ProductCache<Integer>, ProductCache<Coefficient>> caches_;
};

}  // namespace lozenge::rewriting::one_sided
