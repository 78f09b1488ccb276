#include "lozenge/scalars/integer.hpp"

#include <cstring>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/numbers/flint.hpp"
#include "support/hash.hpp"
#include "support/thread_exit.hpp"
#include "text/characters/source.hpp"

namespace lozenge {

using detail::as_fmpz;

namespace {

// The cleanup is registered in this file because every program that uses FLINT links it.
const bool threads_free_flint_caches = (detail::at_thread_exit(flint_cleanup), true);

}  // namespace

Integer::Integer(std::string_view digits) {
  const std::string_view magnitude = digits.substr(digits.starts_with('-') || digits.starts_with('+') ? 1 : 0);
  if (magnitude.empty() || magnitude.find_first_not_of("0123456789") != std::string_view::npos) {
    throw InputError(detail::in_quotes(digits) + " is not an integer");
  }
  fmpz_set_str(as_fmpz(*this), std::string(magnitude).c_str(), 10);
  if (digits.starts_with('-')) fmpz_neg(as_fmpz(*this), as_fmpz(*this));
}

void Integer::assign_unsigned(std::uint64_t value) { fmpz_set_ui(as_fmpz(*this), value); }

std::int64_t Integer::allocated(std::int64_t value) {
  fmpz word = 0;
  fmpz_set_si(&word, value);
  return word;
}

std::int64_t Integer::cloned() const {
  fmpz word = 0;
  fmpz_set(&word, as_fmpz(*this));
  return word;
}

void Integer::release() { fmpz_clear(as_fmpz(*this)); }

int Integer::sign() const { return fmpz_sgn(as_fmpz(*this)); }

std::size_t Integer::bits() const { return fmpz_bits(as_fmpz(*this)); }

std::optional<std::int64_t> Integer::to_int64() const {
  if (fmpz_fits_si(as_fmpz(*this)) == 0) return std::nullopt;
  return fmpz_get_si(as_fmpz(*this));
}

std::uint64_t Integer::residue(std::uint64_t modulus) const {
  if (modulus == 0) throw DomainError("division by zero");
  return fmpz_fdiv_ui(as_fmpz(*this), modulus);
}

std::string Integer::str() const {
  if (is_small()) return std::to_string(word_);
  std::string digits(fmpz_sizeinbase(as_fmpz(*this), 10) + 2, '\0');
  fmpz_get_str(digits.data(), 10, as_fmpz(*this));
  digits.resize(std::strlen(digits.c_str()));
  return digits;
}

std::size_t Integer::hash() const {
  constexpr std::uint64_t mersenne_prime = (std::uint64_t{1} << 61U) - 1;
  return detail::hash_combine(0, is_small() ? static_cast<std::uint64_t>(word_) : residue(mersenne_prime));
}

Integer& Integer::add_large(const Integer& other) {
  fmpz_add(as_fmpz(*this), as_fmpz(*this), as_fmpz(other));
  return *this;
}

Integer& Integer::add_large_product(const Integer& a, const Integer& b) {
  fmpz_addmul(as_fmpz(*this), as_fmpz(a), as_fmpz(b));
  return *this;
}

Integer& Integer::operator-=(const Integer& other) {
  fmpz_sub(as_fmpz(*this), as_fmpz(*this), as_fmpz(other));
  return *this;
}

Integer& Integer::operator*=(const Integer& other) {
  fmpz_mul(as_fmpz(*this), as_fmpz(*this), as_fmpz(other));
  return *this;
}

Integer Integer::operator-() const {
  Integer result;
  fmpz_neg(as_fmpz(result), as_fmpz(*this));
  return result;
}

Integer Integer::floor_quotient(const Integer& divisor) const {
  if (divisor.is_zero()) throw DomainError("division by zero");
  Integer result;
  fmpz_fdiv_q(as_fmpz(result), as_fmpz(*this), as_fmpz(divisor));
  return result;
}

Integer Integer::floor_remainder(const Integer& divisor) const {
  if (divisor.is_zero()) throw DomainError("division by zero");
  Integer result;
  fmpz_fdiv_r(as_fmpz(result), as_fmpz(*this), as_fmpz(divisor));
  return result;
}

int Integer::compare(const Integer& other) const { return fmpz_cmp(as_fmpz(*this), as_fmpz(other)); }

Integer abs(const Integer& value) { return value.sign() < 0 ? -value : value; }

Integer gcd(const Integer& a, const Integer& b) {
  Integer result;
  fmpz_gcd(as_fmpz(result), as_fmpz(a), as_fmpz(b));
  return result;
}

Integer lcm(const Integer& a, const Integer& b) {
  Integer result;
  fmpz_lcm(as_fmpz(result), as_fmpz(a), as_fmpz(b));
  return result;
}

Integer pow(const Integer& base, std::int64_t exponent) {
  if (exponent < 0) throw DomainError("a negative power of an integer needs a Rational");
  const auto count = static_cast<std::uint64_t>(exponent);
  if (base.bits() > 1 && count > limits::number_bits / (base.bits() - 1)) {
    throw LimitError("this power is too large: the limit is " + std::to_string(limits::number_bits) + " bits");
  }
  Integer result;
  fmpz_pow_ui(as_fmpz(result), as_fmpz(base), count);
  return result;
}

Formula formula(const Integer& value, Style /*style*/) { return notation::number(value.str()); }

Report report(const Integer& value) { return Report::integer(value.str()); }

}  // namespace lozenge
