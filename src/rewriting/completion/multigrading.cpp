#include "rewriting/completion/multigrading.hpp"

#include <algorithm>
#include <map>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"
#include "support/hash.hpp"
#include "support/shares.hpp"

namespace lozenge::rewriting {

namespace {

/// How often each letter occurs in the leading word of a relation, less how often in another of its words.
using LetterBalance = std::map<Letter, std::int64_t>;

std::vector<LetterBalance> letter_balances(const std::vector<Combination<Coefficient>>& relations) {
  std::vector<LetterBalance> balances;
  for (const auto& relation : relations) {
    for (std::size_t k = 1; k < relation.size(); ++k) {
      LetterBalance balance;
      for (const Letter letter : relation.front().word) ++balance[letter];
      for (const Letter letter : relation[k].word) --balance[letter];
      std::erase_if(balance, [](const auto& entry) { return entry.second == 0; });
      if (!balance.empty()) balances.push_back(std::move(balance));
    }
  }
  return balances;
}

}  // namespace

Multigrading::Multigrading(std::size_t letter_count, const std::vector<Combination<Coefficient>>& relations) {
  const std::vector<LetterBalance> balances = letter_balances(relations);
  // A grading gives each letter a weight such that every balance has weight 0. One solution modulo a large prime tells
  // apart nearly all degrees in Z^n, and a few modulo 2 and 3 catch the usual torsion. More solutions would split more
  // finely, but each is evaluated on every row.
  struct Trial {
    std::uint64_t prime;
    std::size_t solutions;
  };
  for (const Trial trial : {Trial{2147483647, 1}, Trial{2, 4}, Trial{3, 2}}) {
    const detail::PrimeField field(trial.prime);
    linalg::Echelon<detail::PrimeField> equations(field, letter_count);
    for (const LetterBalance& balance : balances) {
      linalg::SparseRow<std::uint64_t> row;
      for (const auto& [letter, count] : balance) {
        if (const std::uint64_t value = Integer(count).residue(trial.prime)) row.push_back(letter, value);
      }
      equations.insert(row);
    }
    equations.back_substitute();
    const std::size_t freedom = letter_count - equations.rank();
    for (std::size_t solution = 0; solution < std::min(trial.solutions, freedom); ++solution) {
      // The first free letters get a unit vector, which makes the solutions independent. The others get hashed weights.
      std::vector<std::uint64_t> weights(letter_count);
      std::size_t free_letters = 0;
      for (Column letter = 0; letter < letter_count; ++letter) {
        if (equations.is_pivot(letter)) continue;
        const std::size_t rank = free_letters++;
        const std::uint64_t scattered = detail::hash_combine(detail::hash_combine(1, rank), solution) % trial.prime;
        weights[letter] = rank < trial.solutions ? std::uint64_t{rank == solution} : scattered;
      }
      for (const auto& row : equations.rows()) {
        for (std::size_t k = 1; k < row.size(); ++k) {
          field.add_product(weights[row.columns.front()], field.negative(row.values[k]), weights[row.columns[k]]);
        }
      }
      gradings_.push_back({trial.prime, std::move(weights)});
    }
  }
}

std::size_t Multigrading::hash_degrees(const Multiple& multiple) const {
  std::size_t hash = 0;
  for (const Grading& grading : gradings_) {
    std::uint64_t degree = 0;
    for (const WordView part : {multiple.left, WordView(multiple.row->lead), multiple.right}) {
      for (const Letter letter : part) degree += grading.weights[letter];
    }
    hash = detail::hash_combine(hash, degree % grading.modulus);
  }
  return hash;
}

void Multigrading::for_each_part(const std::vector<Multiple>& multiples,
                                 const std::function<void(const std::vector<std::size_t>&)>& solve) const {
  std::vector<std::pair<std::size_t, std::size_t>> sorted;
  sorted.reserve(multiples.size());
  for (const Multiple& multiple : multiples) {
    checkpoint();
    sorted.emplace_back(hash_degrees(multiple), sorted.size());
  }
  std::sort(sorted.begin(), sorted.end());
  // Each part has the overhead of a matrix of its own, so degrees with few rows are joined, into about this many parts.
  constexpr std::size_t most_parts = 256;
  std::vector<std::vector<std::size_t>> parts;
  for (std::size_t k = 0; k < sorted.size(); ++k) {
    if (k == 0 || (sorted[k].first != sorted[k - 1].first && parts.back().size() > sorted.size() / most_parts)) {
      parts.emplace_back();
    }
    parts.back().push_back(sorted[k].second);
  }
  std::ranges::stable_sort(parts, [](const auto& a, const auto& b) { return a.size() > b.size(); });
  std::vector<std::size_t> sizes;
  sizes.reserve(parts.size());
  for (const auto& part : parts) sizes.push_back(part.size());
  detail::for_each_share(sizes, 0, [&](std::size_t index) { solve(parts[index]); });
}

}  // namespace lozenge::rewriting
