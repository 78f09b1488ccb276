#include "groups/presented/abelian_words.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

struct ExponentSums {
  std::vector<Integer> sums;

  explicit ExponentSums(const SyllableWord& word) : sums(word.group().rank()) {
    for (const auto& [generator, exponent] : word.syllables()) sums[generator] += exponent;
  }
  void add(const Integer& factor, const ExponentSums& other) {
    for (std::size_t g = 0; g < sums.size(); ++g) sums[g].add_product(factor, other.sums[g]);
  }
  ExponentSums& operator*=(const ExponentSums& other) {
    add(1, other);
    return *this;
  }
  friend ExponentSums pow(ExponentSums base, const Integer& exponent) {
    for (Integer& sum : base.sums) sum *= exponent;
    return base;
  }
  SyllableWord word(const FreeGroup& generators) const {
    std::vector<Syllable> syllables;
    for (std::size_t g = 0; g < sums.size(); ++g) {
      if (!sums[g].is_zero()) syllables.push_back({g, sums[g]});
    }
    return SyllableWord(generators, syllables);
  }
};

/// Finds the shortest vector, in the 1-norm, of a coset of the lattice of relators, by branch and bound. The basis is
/// in echelon form, so the exponents are settled one after another, each from its least absolute value outwards.
class LeastVectorSearch {
 public:
  LeastVectorSearch(const GroupPresentation& group, const SyllableWord& word)
      : basis_(group.rank(), ExponentSums(group.free_group().identity())),
        best_(word),
        length_(best_.word(word.group()).length()) {
    for (const SyllableWord& relator : group.relators()) insert(ExponentSums(relator));
  }

  std::optional<ExponentSums> run() { return descend(ExponentSums(best_), 0, 0) ? std::optional(best_) : std::nullopt; }

 private:
  void insert(ExponentSums row) {
    for (std::size_t g = 0; g < basis_.size(); ++g) {
      checkpoint();
      for (; !row.sums[g].is_zero(); std::swap(row, basis_[g])) basis_[g].add(-(basis_[g].sums[g] / row.sums[g]), row);
      if (basis_[g].sums[g].sign() < 0) basis_[g] = pow(basis_[g], -1);
    }
    // Reducing above the pivots keeps the entries small.
    for (std::size_t g = 0; g < basis_.size(); ++g) {
      const Integer& pivot = basis_[g].sums[g];
      for (std::size_t above = 0; above < g && !pivot.is_zero(); ++above)
        basis_[above].add(-(basis_[above].sums[g] / pivot), basis_[g]);
    }
  }

  /// Of two words of one length, the lesser starts with a generator rather than its inverse, and then with more of it.
  static bool comes_first(const Integer& a, const Integer& b) {
    const auto key = [](const Integer& e) { return std::pair(e.sign() > 0 ? 0 : 1, -abs(e)); };
    return key(a) < key(b);
  }

  /// Returns false if the steps have run out.
  bool descend(const ExponentSums& vector, std::size_t g, const Integer& length) {
    if (length > length_) return true;
    if (g == basis_.size()) {
      if (length < length_ || std::ranges::lexicographical_compare(vector.sums, best_.sums, comes_first))
        best_ = vector;
      length_ = length;
      return true;
    }
    const Integer& pivot = basis_[g].sums[g];
    if (pivot.is_zero()) return descend(vector, g + 1, length + abs(vector.sums[g]));
    ExponentSums up = vector;
    up.add(-(vector.sums[g] / pivot), basis_[g]);
    ExponentSums down = up;
    down.add(-1, basis_[g]);
    for (; steps_left_ > 0; --steps_left_) {
      checkpoint();
      const bool goes_up = up.sums[g] <= -down.sums[g];
      ExponentSums& next = goes_up ? up : down;
      const Integer longer = length + abs(next.sums[g]);
      if (longer > length_) return true;
      if (!descend(next, g + 1, longer)) return false;
      next.add(goes_up ? 1 : -1, basis_[g]);
    }
    return false;
  }

  std::vector<ExponentSums> basis_;  // row g is zero, or starts with a positive entry in column g
  ExponentSums best_;
  Integer length_;                       // the length of `best_`
  std::int64_t steps_left_ = 4'000'000;  // the search can be exponential, and other methods follow if it gives up
};

}  // namespace

SyllableWord collected_word(const GroupExpression& element, const FreeGroup& generators) {
  const auto value_of = [&](const std::string& name) {
    return ExponentSums(generators.generator(generators.index_of(name)));
  };
  return element.evaluate(ExponentSums(generators.identity()), value_of).word(generators);
}

// Factoring out an element of finite order n divides the order of the torsion subgroup by exactly n.
std::optional<Integer> abelian_order(const GroupPresentation& group, const AbelianGroup& quotient,
                                     const SyllableWord& word) {
  std::vector<SyllableWord> relators = group.relators();
  relators.push_back(word);
  const AbelianGroup smaller = GroupPresentation(group.free_group(), relators).abelianization();
  if (smaller.free_rank() < quotient.free_rank()) return std::nullopt;
  Integer order = 1;
  for (const Integer& factor : quotient.invariant_factors()) order *= factor;
  for (const Integer& factor : smaller.invariant_factors()) order = order / factor;
  return order;
}

std::optional<SyllableWord> least_abelian_word(const GroupPresentation& group, const SyllableWord& word) {
  // The basis is dense and the search is exponential in the rank, so larger presentations are left to other methods.
  constexpr std::size_t most_generators = 32;
  if (group.rank() > most_generators) return std::nullopt;
  const std::optional<ExponentSums> least = LeastVectorSearch(group, word).run();
  return least ? std::optional(least->word(group.free_group())) : std::nullopt;
}

}  // namespace lozenge::groups
