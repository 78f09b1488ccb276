#include "algebras/quotient/multidegrees.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {
namespace {

Multidegree opposite_multidegree(Multidegree multidegree) {
  std::ranges::transform(multidegree, multidegree.begin(), std::negate());
  return multidegree;
}

/// The multigrading with the given degrees on the independent letters.
Multigrading extended_multigrading(const Presentation& presentation, const Word& independent,
                                   const Multigrading& given) {
  Multigrading all(presentation.generators.size(), Multidegree(rank_of(given)));
  for (std::size_t i = 0; i < independent.size(); ++i) {
    all[independent[i]] = given[i];
    if (const auto inverse = presentation.generators.inverse(independent[i]))
      all[*inverse] = opposite_multidegree(given[i]);
  }
  return all;
}

/// Two words of the relation with different multidegrees, if it has any.
std::optional<std::pair<Word, Word>> unequal_words(const Presentation& presentation, const Relation& relation) {
  if (presentation.multigrading.empty()) return std::nullopt;
  const Polynomial difference = relation.polynomial().in(presentation.generators).modulo(presentation.characteristic);
  if (difference.is_zero()) return std::nullopt;
  const Word& first = difference.terms().front().word;
  const Multidegree expected = multidegree_of(presentation.multigrading, first);
  for (const auto& term : difference.terms()) {
    checkpoint();
    if (multidegree_of(presentation.multigrading, term.word) != expected) return std::pair(first, term.word);
  }
  return std::nullopt;
}

}  // namespace

void require_rank(const Multigrading& degrees, const Multidegree& multidegree) {
  if (multidegree.size() == rank_of(degrees)) return;
  throw DomainError(
      fmt::format("the algebra is graded by Z^{}, and this lies in Z^{}", rank_of(degrees), multidegree.size()));
}

Multidegree multidegree_of(const Multigrading& degrees, WordView word) {
  Multidegree total(rank_of(degrees));
  for (const Letter letter : word) std::ranges::transform(total, degrees[letter], total.begin(), std::plus());
  return total;
}

Multidegree multidegree_of_counts(const Multigrading& degrees, const std::vector<std::int64_t>& counts) {
  Multidegree total(rank_of(degrees));
  for (std::size_t letter = 0; letter < counts.size(); ++letter) {
    for (std::size_t i = 0; i < total.size(); ++i) {
      Degree part = 0;
      if (__builtin_mul_overflow(counts[letter], degrees[letter][i], &part) ||
          __builtin_add_overflow(total[i], part, &total[i])) {
        throw LimitError("a multidegree does not fit in 64 bits");
      }
    }
  }
  return total;
}

Formula multidegree_formula(const Multidegree& multidegree) {
  std::vector<Formula> entries;
  entries.reserve(multidegree.size());
  for (const Degree entry : multidegree) entries.push_back(notation::number(entry));
  return entries.size() == 1 ? entries.front() : notation::tuple(entries);
}

Word independent_letters(const Presentation& presentation) {
  const Alphabet& alphabet = presentation.generators;
  Word letters;
  for (std::size_t i = presentation.quiver ? presentation.quiver->vertices().size() : 0; i < alphabet.size(); ++i) {
    const auto letter = static_cast<Letter>(i);
    if (!alphabet.is_inverse(letter) || !alphabet.inverse(letter)) letters += letter;
  }
  return letters;
}

void fit_multigrading(Presentation& presentation) {
  Multigrading& degrees = presentation.multigrading;
  constexpr auto largest = static_cast<Degree>(limits::generator_weight);
  for (const Multidegree& each : degrees) {
    if (each.size() != rank_of(degrees)) throw DomainError("the multidegrees must all have the same length");
    if (std::ranges::any_of(each, [](Degree entry) { return entry < -largest || entry > largest; }))
      throw LimitError(fmt::format("the entries of a multidegree must lie between -{0} and {0}", largest));
  }
  if (rank_of(degrees) == 0) return degrees.clear();

  const Alphabet& alphabet = presentation.generators;
  const Word independent = independent_letters(presentation);
  if (degrees.size() == independent.size()) degrees = extended_multigrading(presentation, independent, degrees);
  if (degrees.size() != alphabet.size()) {
    throw DomainError(fmt::format("there are {} {}, and each needs one degree; this gives {}", independent.size(),
                                  presentation.quiver ? "arrows" : "generators", degrees.size()));
  }
  Multigrading given;
  for (const Letter letter : independent) given.push_back(degrees[letter]);
  if (given.empty()) return degrees.clear();
  const Multigrading implied = extended_multigrading(presentation, independent, given);
  for (std::size_t letter = 0; letter < implied.size(); ++letter) {
    if (degrees[letter] == implied[letter]) continue;
    throw DomainError(fmt::format("{} must have degree {}, not {}", alphabet.names()[letter],
                                  multidegree_formula(implied[letter]).str(),
                                  multidegree_formula(degrees[letter]).str()));
  }
}

void require_homogeneous(const Presentation& presentation, const Relation& relation) {
  const auto words = unequal_words(presentation, relation);
  if (!words) return;
  const auto described = [&](const Word& word) {
    return fmt::format("{} has degree {}", in_quotes(text(Monomial(presentation.generators, word))),
                       multidegree_formula(multidegree_of(presentation.multigrading, word)).str());
  };
  throw DomainError(fmt::format("the relation {} is not homogeneous in the grading: {}, but {}",
                                in_quotes(text(relation)), described(words->first), described(words->second)));
}

void reorder_generators(Presentation& presentation, const Alphabet& alphabet) {
  const auto reorder = [&](auto& degrees) {
    const auto old = degrees;
    for (std::size_t i = 0; i < old.size(); ++i)
      degrees[i] = old[presentation.generators.find(alphabet.names()[i]).value()];
  };
  reorder(presentation.grading);
  reorder(presentation.multigrading);
  presentation.generators = alphabet;
}

void drop_broken_multigrading(Presentation& presentation) {
  const auto is_broken = [&](const Relation& relation) { return unequal_words(presentation, relation).has_value(); };
  if (std::ranges::any_of(presentation.relations, is_broken)) presentation.multigrading.clear();
}

}  // namespace lozenge::detail
