// The generating function of the normal words: a denominator is guessed modulo primes, and then proved.

#include <algorithm>
#include <bit>

#include "linalg/sparse/chinese_remainder.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/words/series_arithmetic.hpp"
#include "scalars/numbers/flint.hpp"
#include "support/hash.hpp"

// clang-format off
#include <flint/nmod_poly.h>
// clang-format on

namespace lozenge::rewriting {

namespace {

/// The shortest linear recurrence of a sequence modulo a prime (Berlekamp 1968, Massey 1969), as the denominator of
/// its generating function.
std::vector<std::uint64_t> shortest_recurrence(const std::vector<Integer>& sequence, std::uint64_t prime) {
  std::vector<mp_limb_t> residues;
  residues.reserve(sequence.size());
  for (const Integer& term : sequence) residues.push_back(term.residue(prime));
  nmod_berlekamp_massey_t solver;
  nmod_berlekamp_massey_init(solver, prime);
  nmod_berlekamp_massey_add_points(solver, residues.data(), static_cast<slong>(residues.size()));
  nmod_berlekamp_massey_reduce(solver);
  const nmod_poly_struct* found = nmod_berlekamp_massey_V_poly(solver);
  std::vector<std::uint64_t> recurrence(found->coeffs, found->coeffs + found->length);
  nmod_berlekamp_massey_clear(solver);
  std::ranges::reverse(recurrence);
  const std::uint64_t inverse = n_invmod(recurrence.front(), prime);
  for (std::uint64_t& coefficient : recurrence) coefficient = coefficient * inverse % prime;
  return recurrence;
}

}  // namespace

/// Guesses a common denominator of the series that count the paths from the start to each vertex. As in the method of
/// Wiedemann (1986), it is the shortest recurrence of a pseudo-random combination of them. Gives nothing if the first
/// `terms` coefficients are too few to show that recurrence.
std::optional<std::vector<Integer>> NormalWords::guess_denominator(
    Degree terms, const std::function<void(std::uint64_t)>& spend) const {
  // What Berlekamp and Massey's algorithm costs for each term of the sequence.
  constexpr std::uint64_t cost_of_a_term = 2000;
  // Larger multipliers make it less likely that a factor cancels in the combination, and make its terms longer.
  constexpr std::size_t largest_multiplier = 1U << 20U;
  // A lifted coefficient is believed if it is this many bits shorter than the modulus. A wrong guess fails the proof.
  constexpr std::size_t spare_bits = 20;
  std::vector<Integer> sequence(static_cast<std::size_t>(terms));
  follow_paths({1}, terms - 1, [&](Degree degree, Vertex vertex, const Integer& paths) {
    spend(cost_of_leaving(vertex, paths));
    const std::size_t mixture = detail::hash_combine(detail::hash_combine(0, terms), vertex);
    sequence[degree].add_product(paths, mixture % largest_multiplier + 1);
  });
  std::vector<std::uint64_t> primes;
  std::vector<std::vector<std::uint64_t>> images;
  while (true) {
    checkpoint();
    spend(cost_of_a_term * sequence.size());
    // Each number of terms starts at a later prime, so that one unlucky prime cannot spoil every attempt.
    primes.push_back(linalg::lifting_prime(std::bit_width(sequence.size()) + primes.size()));
    images.push_back(shortest_recurrence(sequence, primes.back()));
    const std::size_t length = images.back().size();
    if (length != images.front().size() || 2 * length + 2 > sequence.size()) return std::nullopt;
    // Lifting is tried each time that the number of primes has doubled.
    if (!std::has_single_bit(primes.size())) continue;

    linalg::ChineseRemainder remainders(primes);
    std::vector<Integer> denominator;
    std::vector<std::uint64_t> residues(primes.size());
    while (denominator.size() < length) {
      for (std::size_t i = 0; i < primes.size(); ++i) residues[i] = images[i][denominator.size()];
      Integer coefficient = remainders.lift(residues);
      if (coefficient.bits() + spare_bits > remainders.modulus().bits()) break;
      denominator.push_back(std::move(coefficient));
    }
    if (denominator.size() == length) return denominator;
    // The roots are at most the number of letters in size, which bounds the coefficients of a true denominator.
    if (remainders.modulus().bits() > spare_bits + length * std::bit_width(weights_.size() + 1)) return std::nullopt;
  }
}

RationalSeries NormalWords::series(std::uint64_t effort) const {
  const auto spend = [&effort](std::uint64_t cost) {
    if (cost > effort) throw LimitError("the Hilbert series takes more than the effort that was allowed");
    effort -= cost;
  };
  constexpr Degree most_terms = Degree{1} << 22U;
  constexpr Degree fewest_terms = 16;
  for (Degree terms = fewest_terms; terms <= most_terms; terms *= 2) {
    auto denominator = growth_ == 0 ? std::vector<Integer>{1} : guess_denominator(terms, spend);
    if (!denominator) continue;
    // The proof: let as many paths start in each degree as the denominator has for its coefficient there. Counting them
    // gives the series times the denominator. If they all cancel within `terms` degrees, that product is a polynomial.
    std::vector<Integer> numerator(static_cast<std::size_t>(terms) + 1);
    const auto arrive = [&](Degree degree, Vertex vertex, const Integer& paths) {
      spend(cost_of_leaving(vertex, paths));
      numerator[degree] += paths;
    };
    if (follow_paths(*denominator, terms, arrive))
      return in_lowest_terms({std::move(numerator), std::move(*denominator)});
  }
  throw LimitError("the Hilbert series has terms beyond degree 2^21");
}

}  // namespace lozenge::rewriting
