#include "representations/characters/character_search.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "lozenge/support/run.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge::representations {
namespace {

/// A new irreducible character is multiplied by so many of the least degree.
constexpr std::size_t small_factors = 3;

/// One class for each maximal cyclic subgroup, by ascending order.
std::vector<std::size_t> maximal_cyclic_subgroups(const ConjugacyClasses& classes,
                                                  const std::vector<std::uint64_t>& primes) {
  std::vector<bool> is_proper_power(classes.size());
  for (std::size_t c = 0; c < classes.size(); ++c) {
    for (const std::uint64_t prime : primes) {
      if (classes.element_order(c) % prime == 0) is_proper_power[classes.power(c, prime)] = true;
    }
  }
  std::vector<std::size_t> maximal;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    if (!is_proper_power[c] && classes.first_galois_conjugate(c) == c) maximal.push_back(c);
  }
  return maximal;
}

}  // namespace

CharacterSearch::CharacterSearch(const ConjugacyClasses& classes, const SplittingField& field)
    : classes_(classes),
      field_(field),
      lattice_(classes, field),
      exponents_(detail::prime_divisors(field.exponent())),
      cyclic_(maximal_cyclic_subgroups(classes, exponents_)) {
  std::set<std::vector<std::size_t>> maps{classes.power_map(1)};
  for (const std::uint64_t unit : unit_generators(field.exponent())) {
    if (maps.insert(classes.power_map(unit)).second) exponents_.push_back(unit);
  }
  propose_permutation_characters();
}

void CharacterSearch::run(std::uint64_t work) {
  // With a smaller prime, the values of a virtual character could not be read off their residues.
  if (2 * classes_.group().order() >= field_.characteristic()) return;
  // Less work than this could not even keep the characters orthogonal.
  const std::uint64_t count = classes_.size();
  if (work < count * count * count) return;
  while (lattice_.work() < work && irreducibles().size() < count && (!candidates_.empty() || propose_more())) {
    progress([&] { return fmt::format("{} of {} characters found", irreducibles().size(), count); });
    if (lattice_.insert(std::move(candidates_.front().values), candidates_.front().norm_bound)) fruitless_ = 0;
    candidates_.pop_front();
  }
}

void CharacterSearch::insert(Residues irreducible) { candidates_.push_front({std::move(irreducible), 1}); }

// The kinds of candidate with the smallest norms are proposed first.
bool CharacterSearch::propose_more() {
  if (used_ < irreducibles().size()) {
    const VirtualCharacter character{irreducibles()[used_++], 1};
    propose_powers(character);
    propose_products(character, small_factors);
  } else if (!cyclic_.empty()) {
    propose_induced(cyclic_.back());
    cyclic_.pop_back();
  } else if (fruitless_ < lattice_.basis().size()) {
    ++fruitless_;
    const VirtualCharacter& character = lattice_.basis()[turn_++ % lattice_.basis().size()];
    propose_powers(character);
    propose_products(character, classes_.size());
  }
  return !candidates_.empty();
}

// Proposes the trivial character, the number of fixed points on each orbit, and the sign.
void CharacterSearch::propose_permutation_characters() {
  candidates_.push_back({Residues(classes_.size(), 1), 1});
  for (const std::vector<Point>& orbit : classes_.group().orbits()) {
    if (orbit.size() == 1) continue;
    Residues fixed(classes_.size());
    for (std::size_t c = 0; c < classes_.size(); ++c) {
      const Permutation& g = classes_.representative(c);
      fixed[c] = std::count_if(orbit.begin(), orbit.end(), [&](Point point) { return g[point] == point; });
    }
    candidates_.push_back({std::move(fixed), orbit.size()});
  }
  Residues sign;
  for (std::size_t c = 0; c < classes_.size(); ++c) {
    sign.push_back(classes_.representative(c).is_even() ? 1 : field_.negative(1));
  }
  candidates_.push_back({std::move(sign), 1});
}

// The norm of a character induced from a linear one is at most the index.
void CharacterSearch::propose_induced(std::size_t c) {
  const std::uint64_t order = classes_.element_order(c);
  const Integer index = classes_.group().order() / order;
  const Residues roots = field_.roots(order);
  Residues weights;  // of each power: the order of its centraliser, over that of the subgroup
  std::vector<std::uint64_t> normalizer;
  for (std::uint64_t k = 0; k < order; ++k) {
    const std::size_t power = classes_.power(c, k);
    weights.push_back(SplittingField::word(index / classes_.class_size(power)));
    if (power == c) normalizer.push_back(k);
  }
  std::vector<bool> done(order);
  for (std::uint64_t j = 0; j < order; ++j) {
    if (done[j]) continue;
    checkpoint();
    for (const std::uint64_t k : normalizer) done[j * k % order] = true;
    Residues induced(classes_.size());
    for (std::uint64_t k = 0; k < order; ++k) {
      field_.add_product(induced[classes_.power(c, k)], weights[k], roots[j * k % order]);
    }
    candidates_.push_back({std::move(induced), index});
  }
}

// A bound on |f(g)|^2. Where f(g) may be irrational, it is the norm of f times the order of the centraliser of g.
Integer CharacterSearch::largest_square(const VirtualCharacter& character) const {
  if (character.norm == 1) return pow(Integer(character.values.front()), 2);
  Integer largest;
  for (std::size_t c = 0; c < classes_.size(); ++c) {
    largest =
        std::max(largest, classes_.is_rational(c) ? pow(Integer(field_.balanced(character.values[c])), 2)
                                                  : classes_.group().order() / classes_.class_size(c) * character.norm);
  }
  return largest;
}

Residues CharacterSearch::on_powers(const Residues& values, std::uint64_t k) const {
  Residues result(values.size());
  for (std::size_t c = 0; c < result.size(); ++c) result[c] = values[classes_.power(c, k)];
  return result;
}

Residues CharacterSearch::product(Residues a, const Residues& b) const {
  for (std::size_t c = 0; c < a.size(); ++c) a[c] = field_.multiply(a[c], b[c]);
  return a;
}

// With f, both g -> f(g^k) and, for a prime k, g -> (f(g)^k - f(g^k)) / k are virtual characters.
void CharacterSearch::propose_powers(const VirtualCharacter& character) {
  const Integer square = largest_square(character);
  for (const std::uint64_t k : exponents_) candidates_.push_back({on_powers(character.values, k), square});
  Residues power = character.values;
  for (const std::uint64_t prime : {2, 3}) {
    power = product(std::move(power), character.values);
    Residues quotient(power.size());
    field_.add_multiple(quotient, field_.inverse(prime), power);
    field_.add_multiple(quotient, field_.negative(field_.inverse(prime)), on_powers(character.values, prime));
    candidates_.push_back({std::move(quotient), pow(square, prime - 1) * character.norm});
  }
}

// Multiplies the character by at most `count` irreducible characters, those of least degree.
void CharacterSearch::propose_products(const VirtualCharacter& character, std::size_t count) {
  std::vector<std::pair<std::uint64_t, std::size_t>> factors;  // by degree; the trivial character came first
  for (std::size_t i = 1; i < irreducibles().size(); ++i) factors.emplace_back(irreducibles()[i].front(), i);
  std::sort(factors.begin(), factors.end());
  factors.resize(std::min(count, factors.size()));
  for (const auto& [degree, i] : factors) {
    candidates_.push_back({product(character.values, irreducibles()[i]), pow(Integer(degree), 2) * character.norm});
  }
}

}  // namespace lozenge::representations
