#include "scalars/coefficients/extension_state.hpp"

#include <fmt/core.h>

#include <map>
#include <tuple>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

/// A subgroup of the units modulo n, which grows by one generator at a time.
class UnitSubgroup {
 public:
  explicit UnitSubgroup(std::uint32_t modulus) : has_(modulus), unit_count_(n_euler_phi(modulus)) { has_[1] = true; }

  bool is_whole() const { return members_.size() == unit_count_; }

  void add(std::uint64_t unit) {
    const std::size_t size = members_.size();
    for (std::uint64_t coset = unit; !has_[coset]; coset = coset * unit % has_.size()) {
      for (std::size_t i = 0; i < size; ++i) {
        members_.push_back(members_[i] * coset % has_.size());
        has_[members_.back()] = true;
      }
    }
  }

 private:
  std::vector<bool> has_;
  std::size_t unit_count_;
  std::vector<std::uint64_t> members_{1};
};

// The norm of an unramified prime of K is its Frobenius element in Gal(K(zeta)/K), a subgroup of the units modulo the
// conductor. So if such norms generate all units, K(zeta) has the largest possible degree. Conversely, if it has that
// degree, then by Chebotarev's theorem each norm is as likely to be one unit as another, and a few will do.
bool stays_irreducible(const std::vector<Integer>& modulus, std::uint32_t conductor) {
  constexpr int primes_to_try = 200;
  UnitSubgroup norms(conductor);
  ulong prime = 1;
  for (int tried = 0; tried < primes_to_try && !norms.is_whole();) {
    checkpoint();
    prime = n_nextprime(prime, 1);
    if (conductor % prime == 0 || modulus.back().residue(prime) == 0) continue;
    const ResiduePolynomial reduced(prime, residues_of(modulus, prime));
    if (nmod_poly_is_squarefree(reduced.get()) == 0) continue;
    for (const ResidueList& factor : reduced.factors()) {
      norms.add(n_powmod2(prime % conductor, std::ssize(factor) - 1, conductor));
    }
    ++tried;
  }
  return norms.is_whole();
}

}  // namespace

const ExtensionState& ExtensionState::shared(std::uint64_t characteristic, const std::string& name,
                                             const std::vector<Integer>& integral) {
  // Never destroyed, since coefficients with static storage may outlive any other object.
  static auto& states = *new std::map<std::tuple<std::uint64_t, std::string, std::vector<Integer>>, ExtensionState>();
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  return states.try_emplace({characteristic, name, integral}, characteristic, name, integral).first->second;
}

ExtensionState::ExtensionState(std::uint64_t prime_or_zero, std::string generator_name,
                               std::vector<Integer> coefficients)
    : characteristic(prime_or_zero), name(std::move(generator_name)), integral(std::move(coefficients)) {
  modulus.reserve(integral.size());
  for (const Integer& each : integral) {
    modulus.push_back(Coefficient(Rational(each, integral.back())).modulo(characteristic));
  }
  if (characteristic == 0) return;
  nmod_init(&prime, characteristic);
  residues = residues_of(integral, characteristic);
}

void ExtensionState::check_roots_of_unity(std::uint32_t conductor) const {
  if (last_checked_.load() % conductor == 0) return;
  const std::lock_guard lock(mutex_);
  if (!checked_conductors_.contains(conductor) && !stays_irreducible(integral, conductor)) {
    throw DomainError(fmt::format(
        "this needs zeta({0}), but the minimal polynomial of {1} factors over QQ(zeta({0})), so it would be open which "
        "root {1} is. Write the number in terms of {1}, in a field that is large enough; or if {1} is a cyclotomic "
        "number, take the field QQ and define it",
        conductor, name));
  }
  checked_conductors_.insert(conductor);
  last_checked_.store(conductor);
}

ResidueList residues_of(const std::vector<Integer>& coefficients, std::uint64_t prime) {
  ResidueList residues;
  residues.reserve(coefficients.size());
  for (const Integer& each : coefficients) residues.push_back(each.residue(prime));
  return residues;
}

void check_same_extension(const FieldExtension& a, const FieldExtension& b) {
  if (a != b) throw DomainError(fmt::format("the fields {} and {} do not mix", text(a), text(b)));
}

}  // namespace lozenge::detail
