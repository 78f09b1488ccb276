#include "representations/characters/modular_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "groups/conjugacy/conjugacy_access.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/flint.hpp"
#include "scalars/numbers/primes.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::representations {
namespace {

std::uint64_t splitting_prime(const ConjugacyClasses& classes) {
  const Integer& order = classes.group().order();
  const Integer exponent = classes.exponent();
  // The bound exceeds the order, so that integers can be read back. It is far above the exponent, so that primes that
  // are 1 modulo it are plentiful, and at least 2^28, so that random vectors are seldom unlucky.
  const Integer bound = std::min(std::max({4 * order, 4096 * exponent, Integer(1 << 28)}), Integer(INT64_MAX));
  const std::uint64_t prime = detail::prime_below(SplittingField::word(bound), SplittingField::word(exponent));
  if (order >= prime) throw LimitError("no prime of one machine word splits this group");
  return prime;
}

/// The values of a polynomial at all the powers of a root of unity.
Residues values_at(const SplittingField& field, const Residues& polynomial, const Residues& roots) {
  Residues values(roots.size());
  Residues powers(polynomial.size());
  for (std::size_t k = 0; k < roots.size(); ++k) {
    if (k % 64 == 0) checkpoint();
    for (std::size_t j = 0, jk = 0; j < powers.size(); ++j, jk += jk + k < roots.size() ? k : k - roots.size()) {
      powers[j] = roots[jk];
    }
    values[k] = field.dot(polynomial, powers);
  }
  return values;
}

/// The multiplicities of an element's eigenvalues, as the discrete Fourier transform of the traces of its powers (Dixon
/// 1967). The first trace is the degree.
Residues multiplicities_by_fourier(const SplittingField& field, const Residues& traces) {
  Residues multiplicities(traces.size());
  field.add_multiple(multiplicities, field.inverse(traces.size()),
                     values_at(field, traces, field.roots(traces.size())));
  std::reverse(multiplicities.begin() + 1, multiplicities.end());
  return multiplicities;
}

/// The same multiplicities, more quickly where the degree is less than the order: Newton's identities give the
/// characteristic polynomial.
Residues multiplicities_by_newton(const SplittingField& field, const Residues& traces) {
  const std::size_t degree = traces.front();
  Residues polynomial(degree + 1, 1);
  for (std::size_t n = 1; n <= degree; ++n) {
    checkpoint();
    std::uint64_t sum = 0;
    for (std::size_t k = 1; k <= n; ++k) field.add_product(sum, traces[k], polynomial[degree - n + k]);
    polynomial[degree - n] = field.negative(field.multiply(sum, field.inverse(n)));
  }
  const Residues roots = field.roots(traces.size());
  Residues multiplicities = values_at(field, polynomial, roots);
  for (std::size_t k = 0; k < roots.size(); ++k) {
    multiplicities[k] = multiplicities[k] == 0 ? field.remove_root(polynomial, roots[k]) : 0;
  }
  return multiplicities;
}

}  // namespace

std::vector<std::uint64_t> unit_generators(std::uint64_t modulus) {
  std::vector<std::uint64_t> generators;
  for (const std::uint64_t prime : detail::prime_divisors(modulus)) {
    std::uint64_t power = prime;
    while (modulus / power % prime == 0) power *= prime;
    const std::uint64_t rest = modulus / power;
    const auto add = [&](std::uint64_t unit) {
      std::uint64_t lifted = 1;
      while (lifted % power != unit % power) lifted += rest;
      generators.push_back(lifted);
    };
    add(prime == 2 ? power - 1 : n_primitive_root_prime(prime));
    if (power != prime) add(prime == 2 ? 5 : 1 + prime);
  }
  return generators;
}

SplittingField::SplittingField(const ConjugacyClasses& classes)
    : PrimeField(splitting_prime(classes)), exponent_(word(classes.exponent())), root_(root_of_unity(exponent_)) {}

Residues SplittingField::roots(std::uint64_t order) const {
  const std::uint64_t step = root(order);
  Residues powers(order, 1);
  for (std::size_t k = 1; k < order; ++k) powers[k] = multiply(powers[k - 1], step);
  return powers;
}

std::int64_t SplittingField::balanced(std::uint64_t residue) const {
  return static_cast<std::int64_t>(residue > characteristic() / 2 ? residue - characteristic() : residue);
}

void SplittingField::add_multiple(Residues& target, std::uint64_t factor, const Residues& vector) const {
  if (factor == 0) return;
  _nmod_vec_scalar_addmul_nmod(target.data(), vector.data(), static_cast<slong>(vector.size()), factor, modulus());
}

std::uint64_t SplittingField::dot(const Residues& a, const Residues& b) const {
  return detail::dot_modulo(a.data(), b.data(), static_cast<slong>(a.size()), modulus());
}

std::uint64_t SplittingField::divide_at(const Residues& polynomial, std::uint64_t point, Residues& quotient) const {
  quotient.resize(polynomial.size() - 1);
  std::uint64_t value = polynomial.back();
  for (std::size_t j = quotient.size(); j-- > 0;) {
    quotient[j] = value;
    value = add(multiply(value, point), polynomial[j]);
  }
  return value;
}

std::size_t SplittingField::remove_root(Residues& polynomial, std::uint64_t point) const {
  std::size_t count = 0;
  for (Residues quotient; divide_at(polynomial, point, quotient) == 0; polynomial.swap(quotient)) ++count;
  return count;
}

Residues class_shares(const ConjugacyClasses& classes, const SplittingField& field) {
  const std::uint64_t share = field.inverse(SplittingField::word(classes.group().order()));
  Residues shares(classes.size());
  for (std::size_t c = 0; c < shares.size(); ++c) {
    shares[c] = field.multiply(SplittingField::word(classes.class_size(c)), share);
  }
  return shares;
}

std::optional<std::vector<std::uint64_t>> eigenvalue_multiplicities(const ConjugacyClasses& classes,
                                                                    const SplittingField& field,
                                                                    const Residues& character, std::size_t c) {
  Residues traces(classes.element_order(c));
  for (std::uint64_t k = 0; k < traces.size(); ++k) traces[k] = character[classes.power(c, k)];
  const std::vector<std::uint64_t> multiplicities = character.front() < traces.size()
                                                        ? multiplicities_by_newton(field, traces)
                                                        : multiplicities_by_fourier(field, traces);
  std::uint64_t missing = character.front();
  for (const std::uint64_t multiplicity : multiplicities) {
    if (multiplicity > missing) return std::nullopt;
    missing -= multiplicity;
  }
  return missing == 0 ? std::optional(multiplicities) : std::nullopt;
}

ModularTable::ModularTable(ConjugacyClasses classes, const SplittingField& field)
    : classes_(std::move(classes)),
      field_(field),
      shares_(class_shares(classes_, field)),
      inverses_(classes_.power_map(-1)) {
  if (classes_.size() > limits::character_table_classes) {
    throw LimitError(fmt::format("a character table with {} classes is needed, and the limit is {}", classes_.size(),
                                 limits::character_table_classes));
  }
  rows_ = dixon_characters(classes_, field_);

  // Rows are sorted by degree, then with rational characters first, then by descending values.
  std::vector<std::pair<std::vector<std::int64_t>, Residues>> sorted;
  for (Residues& row : rows_) {
    std::vector<std::int64_t> key{static_cast<std::int64_t>(row.front()), 0};
    for (std::size_t c = 0; c < row.size(); ++c) {
      if (row[c] != row[classes_.first_galois_conjugate(c)]) key[1] = 1;
      if (classes_.is_rational(c)) key.push_back(-field_.balanced(row[c]));
    }
    for (const std::uint64_t value : row) key.push_back(-field_.balanced(value));
    sorted.emplace_back(std::move(key), std::move(row));
  }
  std::sort(sorted.begin(), sorted.end());
  for (std::size_t i = 0; i < size(); ++i) rows_[i] = std::move(sorted[i].second);
}

int ModularTable::indicator(std::size_t character) const {
  return static_cast<int>(field_.balanced(multiplicity(0, rows_[character], classes_.power_map(2))));
}

std::uint64_t ModularTable::linear_order(std::size_t character) const {
  std::uint64_t order = 1;
  for (const std::uint64_t value : rows_[character]) {
    const std::uint64_t step = order;
    const std::uint64_t rest = field_.power(value, step);
    for (std::uint64_t power = rest; power != 1; power = field_.multiply(power, rest)) order += step;
  }
  return order;
}

Coefficient ModularTable::exact_value(std::size_t character, std::size_t c) const {
  if (classes_.is_rational(c)) return field_.balanced(rows_[character][c]);
  const auto multiplicities = eigenvalue_multiplicities(classes_, field_, rows_[character], c);
  if (!multiplicities) throw Error("a character fails its verification");
  return cyclotomic(std::vector<Rational>(multiplicities->begin(), multiplicities->end()));
}

std::vector<Coefficient> ModularTable::exact_row(std::size_t character) const {
  std::vector<Coefficient> row(size());
  std::vector<bool> known(size());
  for (std::size_t c = 0; c < size(); ++c) {
    if (known[c]) continue;
    row[c] = exact_value(character, c);
    if (classes_.is_rational(c)) continue;
    known[c] = true;
    const auto order = static_cast<std::int64_t>(classes_.element_order(c));
    for (std::int64_t k = 2; k < order; ++k) {
      const std::size_t image = classes_.power(c, k);
      if (std::gcd(k, order) != 1 || known[image]) continue;
      known[image] = true;
      row[image] = row[c].galois(k);
    }
  }
  return row;
}

std::uint64_t ModularTable::multiplicity(std::size_t here, const Residues& character,
                                         const std::vector<std::size_t>& fusion) const {
  std::uint64_t sum = 0;
  for (std::size_t c = 0; c < size(); ++c) {
    field_.add_product(sum, field_.multiply(shares_[c], rows_[here][inverses_[c]]), character[fusion[c]]);
  }
  return sum;
}

std::vector<std::size_t> ModularTable::fusion_into(const ModularTable& larger) const {
  std::vector<std::size_t> fusion(size());
  for (std::size_t c = 0; c < size(); ++c) {
    fusion[c] = groups::ClassAccess::class_of(larger.classes_, classes_.representative(c).images());
  }
  return fusion;
}

std::vector<GaloisImage> ModularTable::galois_orbits() const {
  std::map<Residues, std::size_t> numbers;
  for (std::size_t i = 0; i < size(); ++i) numbers.emplace(rows_[i], i);
  const std::vector<std::uint64_t> units = unit_generators(field_.exponent());
  std::vector<GaloisImage> images(size(), {size(), 1});
  Residues conjugate(size());
  for (std::size_t leader = 0; leader < size(); ++leader) {
    if (images[leader].leader != size()) continue;
    images[leader].leader = leader;
    for (std::vector<std::size_t> pending{leader}; !pending.empty();) {
      checkpoint();
      const std::size_t row = pending.back();
      pending.pop_back();
      for (const std::uint64_t unit : units) {
        for (std::size_t c = 0; c < size(); ++c) conjugate[c] = rows_[row][classes_.power(c, unit)];
        const std::size_t image = numbers.at(conjugate);
        if (images[image].leader != size()) continue;
        images[image] = {leader, static_cast<std::int64_t>(n_mulmod2(images[row].exponent, unit, field_.exponent()))};
        pending.push_back(image);
      }
    }
  }
  return images;
}

}  // namespace lozenge::representations
