#include "scalars/rings/packed_field.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <deque>
#include <mutex>
#include <vector>

#include "lozenge/support/error.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge::detail {
namespace {

constexpr std::size_t packed_word_bits = 64;
/// The table of logarithms is indexed by the word. With this many bits it still fits in the cache.
constexpr std::size_t most_logarithm_bits = 18;

unsigned bits_of_a_digit(std::uint64_t prime) {
  return prime == 2 ? 1 : static_cast<unsigned>(std::bit_width(prime)) + 1;
}

}  // namespace

struct PackedField::Tables {
  FieldExtension extension;
  PrimeField residues;
  std::vector<std::uint64_t> top_power{};
  Element top_word = 0;     // the same, packed
  std::uint64_t units = 0;  // the order of the field, less 1
  std::vector<std::uint32_t> logarithms{};
  std::vector<std::uint32_t> powers{};
};

std::optional<PackedField> PackedField::of(const GroundField& ground) {
  if (!ground.extension || !ground.is_finite()) return std::nullopt;
  const std::size_t degree = ground.extension->degree();
  // The order of the field must fit in a word too.
  if (degree * bits_of_a_digit(ground.characteristic) > packed_word_bits || degree == packed_word_bits)
    return std::nullopt;

  static std::mutex mutex;
  static std::deque<Tables> tables;
  static std::vector<PackedField> known;
  const std::lock_guard lock(mutex);
  for (const PackedField& field : known) {
    if (field.tables_->extension == *ground.extension) return field;
  }
  tables.push_back({*ground.extension, PrimeField(ground.characteristic)});
  known.push_back(PackedField(tables.back()));
  return known.back();
}

PackedField::PackedField(Tables& tables)
    : prime_(tables.residues.characteristic()),
      digit_bits_(bits_of_a_digit(prime_)),
      digit_mask_((std::uint64_t{1} << digit_bits_) - 1),
      tables_(&tables) {
  std::uint64_t order = 1;
  for (std::size_t k = 0; k < tables.extension.degree(); ++k) {
    tables.top_power.push_back(tables.residues.from(-tables.extension.modulus()[k]));
    tables.top_word |= tables.top_power.back() << (k * digit_bits_);
    primes_ |= prime_ << (k * digit_bits_);
    spare_bits_ |= Element{1} << ((k + 1) * digit_bits_ - 1);
    order *= prime_;
  }
  tables.units = order - 1;
  top_power_ = tables.top_power;
  if (degree() * digit_bits_ <= most_logarithm_bits) find_logarithms(tables);
}

// Zero gets a logarithm so large that every product with it falls among the zeros that end the table of powers.
void PackedField::find_logarithms(Tables& tables) {
  const auto units = static_cast<std::uint32_t>(tables.units);
  const std::vector<std::uint64_t> divisors = prime_divisors(units);
  const auto is_primitive = [&](Element a) {
    return (prime_ == 2 || ((a & spare_bits_) == 0 && reduced(a) == a)) &&
           std::ranges::none_of(divisors, [&](std::uint64_t divisor) { return power(a, units / divisor) == 1; });
  };
  Element base = Element{1} << digit_bits_;
  while (!is_primitive(base)) ++base;

  tables.logarithms.assign(std::size_t{1} << (degree() * digit_bits_), 2 * units);
  tables.powers.assign(std::size_t{4} * units + 1, 0);
  Element value = 1;
  for (std::uint32_t k = 0; k < units; ++k, value = polynomial_product(value, base)) {
    tables.logarithms[value] = k;
    tables.powers[k] = tables.powers[k + units] = static_cast<std::uint32_t>(value);
  }
  logarithms_ = tables.logarithms.data();
  powers_ = tables.powers.data();
}

PackedField::Element PackedField::times_generator(Element a) const {
  const std::size_t last = degree() - 1;
  const std::uint64_t top = digit(a, last);
  const Element shifted = (a ^ top << (last * digit_bits_)) << digit_bits_;
  if (prime_ == 2) return shifted ^ (tables_->top_word & -top);
  Element carried = 0;
  for (std::size_t k = 0; k <= last; ++k) carried |= top * top_power_[k] % prime_ << (k * digit_bits_);
  return reduced(shifted + carried);
}

PackedField::Element PackedField::polynomial_product(Element a, Element b) const {
  Element product = 0;
  if (prime_ == 2) {
    for (; b != 0; b >>= 1U, a = times_generator(a)) product ^= a & -(b & 1U);
    return product;
  }
  // A sum has fewer than 2n products, each of 128 / n - 2 bits at most, so it does not overflow.
  const std::size_t n = degree();
  std::array<std::uint64_t, packed_word_bits> sums;  // NOLINT(*-member-init): only the part in use is cleared
  std::fill_n(sums.begin(), 2 * n - 1, 0);
  for (std::size_t i = 0; i < n; ++i) {
    const std::uint64_t factor = digit(a, i);
    for (std::size_t j = 0; j < n; ++j) sums[i + j] += factor * digit(b, j);
  }
  for (std::size_t k = 2 * n - 1; k-- > n;) {
    const std::uint64_t top = sums[k] % prime_;
    for (std::size_t i = 0; i < n; ++i) sums[k - n + i] += top * top_power_[i];
  }
  for (std::size_t k = 0; k < n; ++k) product |= sums[k] % prime_ << (k * digit_bits_);
  return product;
}

void PackedField::add_multiple(Element* cells, const std::uint32_t* places, Element factor,
                               std::span<const Element> values) const {
  // The compiler can keep a copy in registers, since no write to a cell can change it.
  const PackedField field = *this;
  if (has_logarithms()) {
    const std::uint32_t* const multiples = powers_ + logarithms_[factor];
    for (std::size_t k = 0; k < values.size(); ++k) {
      cells[places[k]] = field.add(cells[places[k]], multiples[field.logarithms_[values[k]]]);
    }
    return;
  }
  // In characteristic 2, a longer row repays a table of the factor's products with each group of four digits.
  constexpr std::size_t least_length_for_table = 4;
  constexpr std::size_t group_bits = 4;
  constexpr std::size_t group_size = std::size_t{1} << group_bits;
  if (prime_ != 2 || values.size() < least_length_for_table) {
    for (std::size_t k = 0; k < values.size(); ++k) add_product(cells[places[k]], factor, values[k]);
    return;
  }
  std::array<std::array<Element, group_size>, packed_word_bits / group_bits> table;  // NOLINT(*-member-init): as above
  const std::size_t groups = (degree() + group_bits - 1) / group_bits;
  for (std::size_t group = 0; group < groups; ++group) {
    table[group][0] = 0;
    for (std::size_t bit = 1; bit < group_size; bit *= 2, factor = times_generator(factor)) {
      for (std::size_t lower = 0; lower < bit; ++lower) table[group][bit + lower] = table[group][lower] ^ factor;
    }
  }
  for (std::size_t k = 0; k < values.size(); ++k) {
    Element product = 0;
    for (std::size_t group = 0; group < groups; ++group) {
      product ^= table[group][(values[k] >> (group * group_bits)) % group_size];
    }
    cells[places[k]] ^= product;
  }
}

PackedField::Element PackedField::power(Element base, std::uint64_t exponent) const {
  Element result = 1;
  for (; exponent != 0; exponent /= 2, base = multiply(base, base)) {
    if (exponent % 2 == 1) result = multiply(result, base);
  }
  return result;
}

PackedField::Element PackedField::inverse(Element a) const {
  if (a == 0) throw DomainError("division by zero");
  if (has_logarithms()) return powers_[tables_->units - logarithms_[a]];
  if (degree() > 2) return power(a, tables_->units - 1);
  // If the generator satisfies x^2 = sx + r, its conjugate is s - x. An element times its conjugate lies in GF(p).
  const PrimeField& residues = tables_->residues;
  const Element conjugate = residues.add(digit(a, 0), residues.multiply(digit(a, 1), top_power_[1])) |
                            residues.negative(digit(a, 1)) << digit_bits_;
  return multiply(conjugate, residues.inverse(multiply(a, conjugate)));
}

PackedField::Element PackedField::from(const Coefficient& value) const {
  if (value.characteristic() == 0 && !value.is_rational()) {
    return from(GroundField{.characteristic = prime_, .extension = tables_->extension}.image(value));
  }
  if (!value.extension()) return tables_->residues.from(value);
  const std::vector<Coefficient> coordinates = tables_->extension.coordinates(value);
  Element word = 0;
  for (std::size_t k = 0; k < coordinates.size(); ++k)
    word |= tables_->residues.from(coordinates[k]) << (k * digit_bits_);
  return word;
}

Coefficient PackedField::to_coefficient(Element a) const {
  if (a <= digit_mask_) return tables_->residues.to_coefficient(a);
  std::vector<Coefficient> coordinates(degree());
  for (std::size_t k = 0; k < degree(); ++k) coordinates[k] = tables_->residues.to_coefficient(digit(a, k));
  return tables_->extension.element(std::move(coordinates));
}

}  // namespace lozenge::detail
