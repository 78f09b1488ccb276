#include "algebras/quotient/multiplier.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "lozenge/rewriting/automaton.hpp"
#include "rewriting/products/pbw_table.hpp"
#include "rewriting/products/product_table.hpp"
#include "rewriting/products/products.hpp"
#include "rewriting/words/leading_words.hpp"
#include "scalars/rings/integer_ring.hpp"
#include "scalars/rings/laurent_ring.hpp"

namespace lozenge::detail {
namespace {

using rewriting::PbwTable;
using rewriting::ProductTable;

template <class Ring>
rewriting::Combination<typename Ring::Element> over_ring(const Ring& ring, const Polynomial::Terms& terms) {
  rewriting::Combination<typename Ring::Element> result;
  result.reserve(terms.size());
  for (const auto& term : terms) result.push_back({term.word, ring.from(term.coefficient)});
  return result;
}

template <class Ring>
bool holds_all(const Ring& ring, const Polynomial::Terms& terms) {
  return std::all_of(terms.begin(), terms.end(), [&](const auto& term) {
    if constexpr (std::same_as<Ring, PrimeField>) {
      return term.coefficient.is_constant() && !term.coefficient.extension();
    } else {
      return ring.holds(term.coefficient);
    }
  });
}

/// A ring that holds the rules, and each table over it once that is needed.
template <class Ring>
struct Over {
  explicit Over(Ring scalars) : ring(std::move(scalars)) {}

  Ring ring;
  std::optional<PbwTable<Ring>> pbw;
  std::optional<ProductTable<Ring>> general;
};

template <class Table>
auto normal_vector(Table& table, const Polynomial& element) {
  return rewriting::normal_form(table, over_ring(table.ring(), element.terms()));
}

template <class Table>
rewriting::Term<Coefficient> to_term(const Table& table, typename Table::Entry& entry) {
  return {table.word(entry.word), table.ring().to_coefficient(std::exchange(entry.coefficient, {}))};
}

template <class Ring>
Polynomial::Terms to_terms(const ProductTable<Ring>& table, typename ProductTable<Ring>::Vector vector,
                           const WordOrder& /*order*/) {
  Polynomial::Terms terms;
  terms.reserve(vector.size());
  for (auto& entry : vector) terms.push_back(to_term(table, entry));
  return terms;
}

/// These come sorted, since exponents are far quicker to compare than words.
template <class Ring>
Polynomial::Terms to_terms(const PbwTable<Ring>& table, typename PbwTable<Ring>::Vector vector,
                           const WordOrder& order) {
  std::sort(vector.begin(), vector.end(), [](const auto& a, const auto& b) { return a.word < b.word; });
  std::map<Degree, std::vector<std::uint32_t>, std::greater<>> by_degree;
  for (std::uint32_t i = 0; i < vector.size(); ++i) {
    const auto& word = vector[i].word;
    by_degree[order.is_unweighted() ? table.length(word) : order.degree(table.word(word))].push_back(i);
  }
  Polynomial::Terms terms;
  terms.reserve(vector.size());
  for (const auto& level : by_degree) {
    for (const std::uint32_t i : level.second) terms.push_back(to_term(table, vector[i]));
  }
  return terms;
}

/// The rules with `K^-1*K -> K*K^-1` in place of the two that cancel each pair of neighbouring letters. They still hold
/// in the algebra, and for a quantum torus or U_q(sl2) they have the leading words that a `PbwTable` needs.
std::vector<Polynomial::Terms> with_inverses_commuting(const Alphabet& alphabet,
                                                       const std::vector<Polynomial::Terms>& rules) {
  std::vector<Polynomial::Terms> commuting;
  for (const Polynomial::Terms& rule : rules) {
    const Word& lead = rule.front().word;
    const bool cancels =
        lead.size() == 2 && alphabet.inverse(lead[0]) == lead[1] && rule.size() == 2 && rule[1].word.empty();
    if (cancels && lead[0] + 1 == lead[1]) continue;
    commuting.push_back(rule);
    if (cancels && lead[0] == lead[1] + 1) commuting.back()[1].word = {lead[1], lead[0]};
  }
  return commuting;
}

Polynomial with_inverses_cancelled(const Polynomial& element) {
  const Alphabet& alphabet = element.alphabet();
  std::vector<std::optional<Letter>> inverses;
  while (inverses.size() < alphabet.size()) inverses.push_back(alphabet.inverse(static_cast<Letter>(inverses.size())));
  Polynomial::Terms terms = element.terms();
  for (auto& term : terms) {
    for (const Letter letter : std::exchange(term.word, {})) {
      if (!term.word.empty() && inverses[letter] == term.word.back()) {
        term.word.pop_back();
      } else {
        term.word.push_back(letter);
      }
    }
  }
  return {alphabet, std::move(terms)};
}

}  // namespace

class Multiplier::Tables {
 public:
  Tables(Alphabet alphabet, const GroundField& field, std::vector<Polynomial::Terms> rules)
      : alphabet_(std::move(alphabet)), rules_(std::move(rules)), exact_{ExactField(field)} {
    std::string parameter;
    for (const Polynomial::Terms& rule : rules_) {
      for (const auto& term : rule) {
        if (parameter.empty() && !term.coefficient.is_constant()) parameter = term.coefficient.parameters().front();
      }
    }
    const std::vector<WordView> words = rewriting::leading_words(rules_);
    leading_words_ = rewriting::Automaton(alphabet_.size(), words);
    if (alphabet_.has_inverses()) commuting_rules_ = with_inverses_commuting(alphabet_, rules_);
    pbw_reach_ = rewriting::pbw_reach(alphabet_.order(), rewriting::leading_words(pbw_rules()));
    if (field.characteristic != 0) offer(modular_, PrimeField(field.characteristic));
    if (field.characteristic == 0) offer(integral_, IntegerRing());
    if (field.characteristic == 0 && !parameter.empty()) offer(laurent_, LaurentRing(parameter));
  }

  /// The polynomial of the vector that `work` finds in the cheapest table that holds the operands. It forms
  /// products of up to `count` copies of `a * b`.
  template <class Work>
  Polynomial compute(const Polynomial& a, const Polynomial& b, std::int64_t count, Work work) {
    if (is_zero_algebra()) return {alphabet_, {}};
    const auto suits = [&](const auto& over) {
      return over && holds_all(over->ring, a.terms()) && holds_all(over->ring, b.terms());
    };
    // Inverses cancel only at the end, so sums would swell with words that differ only by powers of K*K^-1.
    const bool would_swell = alphabet_.has_inverses() && (a.size() > 1 || b.size() > 1);
    const bool is_pbw = pbw_reach_ > 0 && !would_swell && degree(a) + degree(b) <= pbw_reach_ / count;
    if (suits(modular_)) return run(*modular_, is_pbw, work);
    if (suits(integral_)) return run(*integral_, is_pbw, work);
    return suits(laurent_) ? run(*laurent_, is_pbw, work) : run(exact_, is_pbw, work);
  }

  bool is_normal(const Polynomial& element) const {
    return !is_zero_algebra() && std::none_of(element.terms().begin(), element.terms().end(), [this](const auto& term) {
      return leading_words_.find(term.word).has_value();
    });
  }

  /// Reads copies of the word until the automaton is back in a state that it had after an earlier one.
  bool has_normal_powers(WordView word) const {
    std::set<rewriting::Automaton::State> met;
    for (auto state = rewriting::Automaton::start(); met.insert(state).second;) {
      for (const Letter letter : word) {
        if (leading_words_.match(state = leading_words_.next(state, letter))) return false;
      }
    }
    return true;
  }

 private:
  const std::vector<Polynomial::Terms>& pbw_rules() const {
    return alphabet_.has_inverses() ? commuting_rules_ : rules_;
  }

  bool is_zero_algebra() const { return !rules_.empty() && rules_.front().front().word.empty(); }

  template <class Ring>
  void offer(std::optional<Over<Ring>>& over, const Ring& ring) {
    if (std::ranges::all_of(rules_, [&](const auto& rule) { return holds_all(ring, rule); })) over.emplace(ring);
  }

  /// Unless the order eliminates, the first word has the largest.
  Degree degree(const Polynomial& element) const {
    return element.is_zero() ? 0 : alphabet_.order().degree(element.terms().front().word);
  }

  template <class Ring, class Work>
  Polynomial run(Over<Ring>& over, bool is_pbw, Work work) {
    try {
      if (is_pbw) {
        Polynomial value = run_in(over.pbw, over.ring, pbw_rules(), work);
        return alphabet_.has_inverses() ? with_inverses_cancelled(value) : std::move(value);
      }
    } catch (const rewriting::TooDeep&) {
      pbw_reach_ = -1;
    }
    return run_in(over.general, over.ring, rules_, work);
  }

  template <class Table, class Ring, class Work>
  Polynomial run_in(std::optional<Table>& table, const Ring& ring, const std::vector<Polynomial::Terms>& given,
                    Work work) {
    if (!table) {
      std::vector<rewriting::Combination<typename Ring::Element>> rules;
      rules.reserve(given.size());
      for (const Polynomial::Terms& rule : given) rules.push_back(over_ring(ring, rule));
      table.emplace(ring, alphabet_.size(), std::move(rules));
    }
    try {
      return {alphabet_, to_terms(*table, work(*table), alphabet_.order())};
    } catch (...) {
      table.reset();  // it may hold half a sum
      throw;
    }
  }

  Alphabet alphabet_;
  std::vector<Polynomial::Terms> rules_;
  std::vector<Polynomial::Terms> commuting_rules_;
  rewriting::Automaton leading_words_;
  Degree pbw_reach_ = -1;
  std::optional<Over<PrimeField>> modular_;
  std::optional<Over<IntegerRing>> integral_;
  std::optional<Over<LaurentRing>> laurent_;
  Over<ExactField> exact_;
};

Multiplier::Multiplier(Alphabet alphabet, const GroundField& field, std::vector<Polynomial::Terms> rules)
    : tables_(std::make_unique<Tables>(std::move(alphabet), field, std::move(rules))) {}

Multiplier::~Multiplier() = default;

Polynomial Multiplier::reduce(Polynomial element) {
  if (tables_->is_normal(element)) return element;
  return tables_->compute(element, 0, 1, [&](auto& table) { return normal_vector(table, element); });
}

Polynomial Multiplier::multiply(const Polynomial& a, const Polynomial& b) {
  if (a.size() <= 1 && b.size() <= 1) return reduce(a * b);
  return tables_->compute(a, b, 1, [&](auto& table) {
    return rewriting::multiply(table, normal_vector(table, a), normal_vector(table, b));
  });
}

Polynomial Multiplier::power(const Polynomial& base, std::int64_t exponent) {
  if (base.is_scalar() || exponent <= 0 ||
      (base.size() == 1 && (exponent < least_long_power || tables_->has_normal_powers(base.terms()[0].word)))) {
    return reduce(pow(base, exponent));
  }
  return tables_->compute(base, 0, exponent,
                          [&](auto& table) { return rewriting::power(table, normal_vector(table, base), exponent); });
}

}  // namespace lozenge::detail
