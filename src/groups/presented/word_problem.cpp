#include "groups/presented/word_problem.hpp"

#include "scalars/numbers/number_theory.hpp"
#include "scalars/numbers/power.hpp"

namespace lozenge::groups {
namespace {

/// A word that is reduced whenever it is raised to a power.
struct ReducingWord {
  SyllableWord word;
  const Reducer* reduce;

  ReducingWord& operator*=(const ReducingWord& other) {
    word *= other.word;
    return *this;
  }
  friend ReducingWord pow(const ReducingWord& base, const Integer& exponent) {
    const auto multiply = [&](const SyllableWord& a, const SyllableWord& b) { return (*base.reduce)(a * b); };
    const SyllableWord factor = exponent.sign() < 0 ? base.word.inverse() : base.word;
    return {detail::power_by_squaring(factor.group().identity(), factor, exponent, multiply), base.reduce};
  }
};

/// Walks through the irreducible words below a given one, looking for one that acts as it does.
class SmallerWordSearch {
 public:
  SmallerWordSearch(const SyllableWord& word, Strategies& strategies)
      : rules_(strategies.knuth_bendix()), word_(rules_.to_word(word)) {
    const std::vector<Permutation>& action = strategies.quotients().action();
    for (Column column = 0; column < strategies.relators().columns(); ++column) {
      letters_.push_back(image_of(strategies.relators().word_of({column}).expression(), word.group(), action));
    }
    target_ = image_of(word.expression(), word.group(), action);
  }

  bool finds_none() {
    // The search is exponential in the length. Past this length, or `words_left_` words, the word is not proved least.
    constexpr std::size_t longest_word = 200;
    return word_.size() <= longest_word && none_from(rewriting::Automaton::start(), Permutation());
  }

 private:
  bool none_from(rewriting::Automaton::State state, const Permutation& image) {
    checkpoint();
    if (prefix_.size() == word_.size()) return prefix_ >= word_ || image != target_;
    if (image == target_ || --words_left_ < 0) return false;
    for (std::size_t letter = 0; letter < letters_.size(); ++letter) {
      const auto next = rules_.automaton().next(state, static_cast<rewriting::Letter>(letter));
      if (rules_.automaton().match(next)) continue;
      prefix_.push_back(static_cast<rewriting::Letter>(letter));
      if (!none_from(next, image * letters_[letter])) return false;
      prefix_.pop_back();
    }
    return true;
  }

  const KnuthBendix& rules_;
  KnuthBendix::Word word_, prefix_;
  std::vector<Permutation> letters_;
  Permutation target_;
  std::int64_t words_left_ = 500'000;
};

/// The order of an element whose power `multiple` is trivial, given a complete system.
Integer least_trivial_power(const SyllableWord& word, Integer multiple, const KnuthBendix& rules) {
  const Reducer reduce = [&](const SyllableWord& w) { return rules.reduce(w); };
  for (const PrimePower& power : detail::factorize(multiple)) {
    while ((multiple % power.prime).is_zero() &&
           pow(ReducingWord{word, &reduce}, multiple / power.prime).word.is_identity()) {
      multiple = multiple / power.prime;
    }
  }
  return multiple;
}

}  // namespace

SyllableWord evaluate_reduced(const GroupExpression& element, const FreeGroup& generators, const Reducer& reduce) {
  const auto value_of = [&](const std::string& name) {
    return ReducingWord{generators.generator(generators.index_of(name)), &reduce};
  };
  return reduce(element.evaluate(ReducingWord{generators.identity(), &reduce}, value_of).word);
}

bool is_proved_least(const SyllableWord& word, Strategies& strategies) {
  return word.is_identity() || strategies.knuth_bendix().is_complete() ||
         SmallerWordSearch(word, strategies).finds_none();
}

std::optional<GroupOrder> find_element_order(const SyllableWord& word, Strategies& strategies) {
  // This bounds both the exponent and the length of the powers that are tried, before finite quotients are asked.
  constexpr std::size_t longest_power = 4000;
  const KnuthBendix& rules = strategies.knuth_bendix();
  if (rules.is_complete()) {
    if (const std::optional<Integer> size = rules.order().finite)
      return GroupOrder{least_trivial_power(word, *size, rules)};
  }
  const KnuthBendix::Word factor = rules.to_word(word);
  KnuthBendix::Word power = rules.reduce(factor);
  for (std::size_t k = 1; k == 1 || (k <= longest_power && power.size() <= longest_power); ++k) {
    if (power.empty()) {
      // Incomplete rules may have missed a smaller power; a quotient in which the order is k shows that they have not.
      const auto order_in_quotients = [&] {
        return image_of(word.expression(), word.group(), strategies.quotients().action()).order();
      };
      return k == 1 || rules.is_complete() || order_in_quotients() == k ? std::optional(GroupOrder{k}) : std::nullopt;
    }
    // The test for infinite order is costly, so only the first few powers get it.
    constexpr std::size_t powers_rotated = 12;
    if (k <= powers_rotated && rules.is_complete() && rules.has_irreducible_powers(power)) {
      return GroupOrder::infinite("the powers of a conjugate of a power of it are all in normal form");
    }
    power = rules.reduce(power + factor);
  }
  if (!strategies.quotients().shows_infinite_order(word)) return std::nullopt;
  return GroupOrder::infinite("a power of it has infinite order in an abelian quotient of a subgroup of finite index");
}

}  // namespace lozenge::groups
