#include "scalars/coefficients/multivariate.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <mutex>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/product_size.hpp"

namespace lozenge::detail {
namespace {

[[noreturn]] void refuse_degree() {
  throw LimitError("the degree in a parameter is too large: the limit is " + std::to_string(limits::exponent));
}

/// The greatest difference between two exponents of one parameter.
std::uint64_t exponent_range(const Multivariate& polynomial) {
  const std::vector<std::uint64_t> greatest = polynomial.degrees();
  std::vector<std::uint64_t> exponents(greatest.size());
  std::uint64_t widest = 0;
  for (std::size_t term = 0; term < polynomial.size(); ++term) {
    polynomial.exponents(term, exponents);
    for (std::size_t i = 0; i < exponents.size(); ++i) widest = std::max(widest, greatest[i] - exponents[i]);
  }
  return widest;
}

}  // namespace

const ParameterRing& ParameterRing::of(std::uint64_t characteristic, const std::vector<std::string>& sorted_names) {
  // Never destroyed, since coefficients with static storage may outlive any other object.
  static auto& rings = *new std::map<std::pair<std::uint64_t, std::vector<std::string>>, ParameterRing>();
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  const auto [entry, is_new] = rings.try_emplace({characteristic, sorted_names});
  ParameterRing& ring = entry->second;
  if (is_new) {
    ring.characteristic = characteristic;
    ring.names = sorted_names;
    const auto count = static_cast<slong>(sorted_names.size());
    if (characteristic == 0) {
      fmpz_mpoly_ctx_init(&ring.integral, count, ORD_LEX);
    } else {
      nmod_mpoly_ctx_init(&ring.modular, count, ORD_LEX, characteristic);
    }
  }
  return ring;
}

const ParameterRing& ParameterRing::join(const ParameterRing& a, const ParameterRing& b) {
  if (&a == &b || std::includes(a.names.begin(), a.names.end(), b.names.begin(), b.names.end())) return a;
  if (std::includes(b.names.begin(), b.names.end(), a.names.begin(), a.names.end())) return b;
  std::vector<std::string> names;
  std::set_union(a.names.begin(), a.names.end(), b.names.begin(), b.names.end(), std::back_inserter(names));
  return of(a.characteristic, names);
}

Multivariate::Multivariate(const ParameterRing& ring, const Integer& constant) : ring_(&ring) {
  if (is_modular()) {
    nmod_mpoly_init(&data_.modular, &ring.modular);
    if (!constant.is_zero()) nmod_mpoly_set_ui(&data_.modular, constant.residue(ring.characteristic), &ring.modular);
  } else {
    fmpz_mpoly_init(&data_.integral, &ring.integral);
    if (!constant.is_zero()) fmpz_mpoly_set_fmpz(&data_.integral, as_fmpz(constant), &ring.integral);
  }
}

Multivariate::Multivariate(const Multivariate& other) : Multivariate(*other.ring_) {
  if (is_modular()) {
    nmod_mpoly_set(&data_.modular, &other.data_.modular, &ring_->modular);
  } else {
    fmpz_mpoly_set(&data_.integral, &other.data_.integral, &ring_->integral);
  }
}

Multivariate::Multivariate(Multivariate&& other) noexcept : Multivariate(*other.ring_) {
  std::swap(data_, other.data_);
}

Multivariate& Multivariate::operator=(Multivariate other) noexcept {
  std::swap(ring_, other.ring_);
  std::swap(data_, other.data_);
  return *this;
}

Multivariate::~Multivariate() {
  if (is_modular()) {
    nmod_mpoly_clear(&data_.modular, &ring_->modular);
  } else {
    fmpz_mpoly_clear(&data_.integral, &ring_->integral);
  }
}

Multivariate Multivariate::in(const ParameterRing& ring) const {
  if (&ring == ring_) return *this;
  std::vector<std::size_t> places;
  for (const std::string& name : ring_->names) {
    places.push_back(
        static_cast<std::size_t>(std::find(ring.names.begin(), ring.names.end(), name) - ring.names.begin()));
  }
  Multivariate image(ring);
  std::vector<std::uint64_t> here(ring_->names.size());
  std::vector<std::uint64_t> there(ring.names.size() + 1);  // the last place takes the names that do not occur
  for (std::size_t term = 0; term < size(); ++term) {
    exponents(term, here);
    for (std::size_t i = 0; i < here.size(); ++i) there[places[i]] = here[i];
    image.push(coefficient(term), there);
  }
  return image;
}

bool Multivariate::is_constant() const {
  return (is_modular() ? nmod_mpoly_is_ui(&data_.modular, &ring_->modular)
                       : fmpz_mpoly_is_fmpz(&data_.integral, &ring_->integral)) != 0;
}

bool Multivariate::is_one() const {
  return (is_modular() ? nmod_mpoly_is_one(&data_.modular, &ring_->modular)
                       : fmpz_mpoly_is_one(&data_.integral, &ring_->integral)) != 0;
}

std::vector<std::uint64_t> Multivariate::degrees() const {
  std::vector<slong> result(ring_->names.size());
  if (!is_zero() && is_modular()) nmod_mpoly_degrees_si(result.data(), &data_.modular, &ring_->modular);
  if (!is_zero() && !is_modular()) fmpz_mpoly_degrees_si(result.data(), &data_.integral, &ring_->integral);
  return {result.begin(), result.end()};
}

Integer Multivariate::coefficient(std::size_t term) const {
  return is_modular() ? Integer(data_.modular.coeffs[term]) : from_fmpz(data_.integral.coeffs + term);
}

void Multivariate::exponents(std::size_t term, std::span<std::uint64_t> result) const {
  if (is_modular()) {
    nmod_mpoly_get_term_exp_ui(result.data(), &data_.modular, static_cast<slong>(term), &ring_->modular);
  } else {
    fmpz_mpoly_get_term_exp_ui(result.data(), &data_.integral, static_cast<slong>(term), &ring_->integral);
  }
}

void Multivariate::push(const Integer& coefficient, std::span<const std::uint64_t> exponents) {
  if (!is_modular()) {
    fmpz_mpoly_push_term_fmpz_ui(&data_.integral, as_fmpz(coefficient), exponents.data(), &ring_->integral);
  } else if (const std::uint64_t residue = coefficient.residue(ring_->characteristic); residue != 0) {
    nmod_mpoly_push_term_ui_ui(&data_.modular, residue, exponents.data(), &ring_->modular);
  }
}

void Multivariate::sort() {
  if (is_modular()) {
    nmod_mpoly_sort_terms(&data_.modular, &ring_->modular);
    nmod_mpoly_combine_like_terms(&data_.modular, &ring_->modular);
  } else {
    fmpz_mpoly_sort_terms(&data_.integral, &ring_->integral);
    fmpz_mpoly_combine_like_terms(&data_.integral, &ring_->integral);
  }
}

template <class Integral, class Modular>
Multivariate Multivariate::combine(const Multivariate& other, Integral integral, Modular modular) const {
  Multivariate result(*ring_);
  const auto apply = [](auto function, auto... arguments) {
    if constexpr (std::is_void_v<decltype(function(arguments...))>) {
      function(arguments...);
    } else if (function(arguments...) == 0) {
      refuse_degree();
    }
  };
  if (is_modular()) {
    apply(modular, &result.data_.modular, &data_.modular, &other.data_.modular, &ring_->modular);
  } else {
    apply(integral, &result.data_.integral, &data_.integral, &other.data_.integral, &ring_->integral);
  }
  return result;
}

Multivariate Multivariate::operator-() const {
  Multivariate result(*ring_);
  if (is_modular()) {
    nmod_mpoly_neg(&result.data_.modular, &data_.modular, &ring_->modular);
  } else {
    fmpz_mpoly_neg(&result.data_.integral, &data_.integral, &ring_->integral);
  }
  return result;
}

Multivariate Multivariate::operator+(const Multivariate& other) const {
  return combine(other, fmpz_mpoly_add, nmod_mpoly_add);
}

Multivariate Multivariate::operator*(const Multivariate& other) const {
  if (is_one()) return other;
  if (other.is_one()) return *this;
  Multivariate product = combine(other, fmpz_mpoly_mul, nmod_mpoly_mul);
  // FLINT widens exponents as needed, but aborts when asked for one that fits no machine word.
  if ((is_modular() ? product.data_.modular.bits : product.data_.integral.bits) > FLINT_BITS) refuse_degree();
  return product;
}

Multivariate Multivariate::operator/(const Multivariate& divisor) const {
  if (divisor.is_zero()) throw DomainError("division by zero");
  return divisor.is_one() ? *this : combine(divisor, fmpz_mpoly_divides, nmod_mpoly_divides);
}

bool Multivariate::operator==(const Multivariate& other) const {
  return (is_modular() ? nmod_mpoly_equal(&data_.modular, &other.data_.modular, &ring_->modular)
                       : fmpz_mpoly_equal(&data_.integral, &other.data_.integral, &ring_->integral)) != 0;
}

Multivariate Multivariate::gcd(const Multivariate& other) const {
  if (is_one()) return *this;
  // FLINT's algorithms are dense in each parameter, between its least and its greatest exponent, so a wider
  // range would exhaust the memory.
  constexpr std::uint64_t widest_range = 4 * limits::exponent;
  if (size() > 1 && other.size() > 1 && std::max(exponent_range(*this), exponent_range(other)) > widest_range)
    refuse_degree();
  return other.is_one() ? other : combine(other, fmpz_mpoly_gcd, nmod_mpoly_gcd);
}

Multivariate Multivariate::derivative(std::size_t name) const {
  Multivariate result(*ring_);
  if (is_modular()) {
    nmod_mpoly_derivative(&result.data_.modular, &data_.modular, static_cast<slong>(name), &ring_->modular);
  } else {
    fmpz_mpoly_derivative(&result.data_.integral, &data_.integral, static_cast<slong>(name), &ring_->integral);
  }
  return result;
}

Multivariate Multivariate::power(std::uint64_t exponent) const {
  if (is_constant() && !is_modular()) {
    return Multivariate(*ring_, pow(is_zero() ? 0 : coefficient(0), static_cast<std::int64_t>(exponent)));
  }

  // The size is bounded beforehand, since FLINT cannot be stopped. The power has at most `box` terms, one for each
  // monomial within its degrees, and at most `picks`, one for each multiset of `exponent` terms of the base. No
  // coefficient exceeds the same power of the 1-norm.
  Integer box = 1;
  for (const std::uint64_t degree : degrees()) {
    if (degree != 0 && exponent > (size() == 1 ? monomial_degree_limit : limits::exponent) / degree) refuse_degree();
    box *= Integer(degree * exponent) + 1;
  }
  Integer picks = 1;
  Integer norm = 0;
  for (std::size_t term = 0; term < size(); ++term) {
    if (term > 0 && picks < box) picks = picks * (exponent + term) / term;
    if (!is_modular()) norm += abs(coefficient(term));
  }
  const Integer bits_each = Integer(exponent) * (norm.is_zero() ? 0 : (norm - 1).bits()) + FLINT_BITS;
  if (std::min(box, picks) * bits_each > 8 * limits::scalar_bytes) {
    throw LimitError("this power is too large: the limit is " + std::to_string(limits::scalar_bytes >> 20U) + " MB");
  }

  Multivariate result(*ring_);
  const int done = is_modular()
                       ? nmod_mpoly_pow_ui(&result.data_.modular, &data_.modular, exponent, &ring_->modular)
                       : fmpz_mpoly_pow_ui(&result.data_.integral, &data_.integral, exponent, &ring_->integral);
  if (done == 0) refuse_degree();
  return result;
}

Multivariate Multivariate::normalizing_unit() const {
  if (is_zero()) return Multivariate(*ring_, 1);
  if (!is_modular()) return Multivariate(*ring_, fmpz_sgn(data_.integral.coeffs));
  return Multivariate(*ring_, n_invmod(data_.modular.coeffs[0], ring_->characteristic));
}

std::uint64_t Multivariate::evaluate(const std::vector<std::uint64_t>& point, const nmod_t& modulus) const {
  return is_modular() ? nmod_mpoly_evaluate_all_ui(&data_.modular, point.data(), &ring_->modular)
                      : fmpz_mpoly_evaluate_all_nmod(&data_.integral, point.data(), &ring_->integral, modulus);
}

}  // namespace lozenge::detail
