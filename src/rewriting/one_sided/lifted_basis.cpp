#include "rewriting/one_sided/lifted_basis.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "lozenge/support/error.hpp"
#include "rewriting/one_sided/homogenized_basis.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// Primes are first tried when a leading coefficient, which is the common denominator of its element, is this long.
constexpr std::size_t swollen_bits = 256;
/// The primes may take the work of the exact run, divided by this.
constexpr std::uint64_t share_of_primes = 4;
/// Numbers that have swollen tend to triple their length in the next batch, and a product costs the square of that.
constexpr std::uint64_t cost_of_swelling = 9;

const std::vector<Integer>& integers_of(const PackedVector& vector) {
  return std::get<std::vector<Integer>>(vector.values);
}

std::size_t leading_bits(const PackedVector& leading_terms) {
  std::size_t bits = 1;
  for (const Integer& value : integers_of(leading_terms)) bits = std::max(bits, value.bits());
  return bits;
}

/// A measure of what the next batch will cost. Long numbers cost more than `work` allows for.
template <class Run>
Integer burden(const Run& run) {
  return Integer(run.work()) * Integer(leading_bits(run.leading_terms()));
}

std::unique_ptr<Basis> basis_begun_with(const RationalSubmodule& submodule, const std::vector<PackedVector>& others) {
  std::unique_ptr<Basis> basis = Basis::make(submodule.monomials, submodule.ambient, {});
  for (const auto* vectors : {&others, &submodule.generators}) {
    for (const PackedVector& vector : *vectors) basis->add(vector);
  }
  return basis;
}

/// The basis of the guess and the generators together, if it has no leading terms but those of the guess.
std::unique_ptr<Basis> checked_basis(const RationalSubmodule& submodule, const std::vector<PackedVector>& guess) {
  std::vector<Place> leads;
  leads.reserve(guess.size());
  for (const PackedVector& element : guess) leads.push_back(element.places.front());
  std::ranges::sort(leads);
  const auto is_expected = [&](Place lead) { return std::ranges::binary_search(leads, lead); };
  std::unique_ptr<Basis> basis = basis_begun_with(submodule, guess);
  while (basis->step(any_degree)) {
    if (!std::ranges::all_of(basis->leading_terms().places, is_expected)) return nullptr;
  }
  return basis;
}

/// Watches whether the leading monomials of known elements divide all but finitely many of those of a guess. That is
/// so once each of these, times some power of any one letter, is divisible or not normal.
class Coverage {
 public:
  Coverage(const ExponentMonomials& monomials, const std::vector<PackedVector>& guess, std::uint64_t prime)
      : monomials_(monomials), prime_(prime) {
    Exponents all_letters;
    const auto count = static_cast<Letter>(monomials.fields().letter_count());
    for (Letter x = 0; x < count; ++x) all_letters = all_letters | monomials.fields().mask(x);
    for (const PackedVector& element : guess) {
      Open& open = open_.emplace_back(Open{element.places.front(), all_letters});
      for (const Exponents lead : monomials.ideal_leads()) narrow(open, lead);
    }
  }

  /// Takes note of leading terms of elements of the submodule that have integer coefficients.
  void add(const PackedVector& leading_terms) {
    for (std::size_t k = 0; k < leading_terms.places.size(); ++k) {
      if (integers_of(leading_terms)[k].residue(prime_) == 0) continue;
      const auto [generator, monomial] = leading_terms.places[k];
      for (Open& open : open_) {
        if (open.lead.generator == generator) narrow(open, monomials_.exponents(monomial));
      }
    }
    std::erase_if(open_, [](const Open& open) { return open.unbounded.empty(); });
  }

  bool is_enough() const { return open_.empty(); }

 private:
  struct Open {
    Place lead;
    Exponents unbounded;  // the fields of the letters for which no such power is known
  };

  void narrow(Open& open, Exponents divisor) const {
    const Exponents lacking = monomials_.quotient(divisor, monomials_.exponents(open.lead.monomial));
    const Exponents field =
        lacking.empty() ? open.unbounded : monomials_.fields().mask(monomials_.fields().first(lacking));
    if ((lacking & field) == lacking) open.unbounded = open.unbounded - (open.unbounded & field);
  }

  const ExponentMonomials& monomials_;
  std::uint64_t prime_;
  std::vector<Open> open_;
};

/// Runs the plain basis and the homogenized one by turns, until they have found enough or the plain one has ended.
/// Any elements will do, so the rows that vanish need no proof.
void seek_coverage(Coverage& coverage, std::unique_ptr<Basis> plain, const RationalSubmodule& submodule) {
  std::optional<HomogenizedBasis> homogenized;
  bool may_homogenize = HomogenizedBasis::suits(submodule.form);
  plain->trust_a_prime();
  coverage.add(plain->leading_terms());
  while (!coverage.is_enough() && !plain->is_complete()) {
    if (!may_homogenize || (homogenized && burden(*homogenized) > burden(*plain) * Integer(cost_of_swelling))) {
      plain->step(any_degree);
      coverage.add(plain->leading_terms());
      continue;
    }
    try {
      if (!homogenized) homogenized.emplace(submodule);
      may_homogenize = homogenized->step();
      coverage.add(homogenized->leading_terms());
    } catch (const LimitError&) {
      may_homogenize = false;  // Its degrees are higher and its exponents have fewer bits, so the plain one may go on.
    }
  }
}

}  // namespace

std::unique_ptr<Basis> complete_with_primes(const RationalSubmodule& submodule) {
  std::unique_ptr<Basis> plain = basis_begun_with(submodule, {});
  std::optional<ModularBases> modular;
  while (plain->step(any_degree) && !plain->is_complete()) {
    if (!modular && leading_bits(plain->leading_terms()) >= swollen_bits) modular.emplace(submodule);
    const auto guess = modular ? modular->guess(plain->work() / share_of_primes) : std::nullopt;
    if (!guess) continue;
    Coverage coverage(*submodule.monomials, *guess, modular->witness_prime());
    seek_coverage(coverage, std::move(plain), submodule);
    if (std::unique_ptr<Basis> lifted = coverage.is_enough() ? checked_basis(submodule, *guess) : nullptr)
      return lifted;
    // The primes were unlucky.
    plain = basis_begun_with(submodule, {});
    plain->run();
  }
  return plain;
}

}  // namespace lozenge::rewriting::one_sided
