#include "algebras/multiplier.hpp"

#include <algorithm>
#include <optional>

#include "lozenge/rewriting/automaton.hpp"
#include "lozenge/support/run.hpp"
#include "product_table.hpp"
#include "scalars/rings.hpp"

namespace lozenge::detail {
namespace {

using rewriting::ProductTable;

template <class Ring>
rewriting::Combination<typename Ring::Element> over_ring(const Ring& ring, const Polynomial::Terms& terms) {
  rewriting::Combination<typename Ring::Element> result;
  result.reserve(terms.size());
  for (const auto& term : terms) result.push_back({term.word, ring.from(term.coefficient)});
  return result;
}

template <class Ring>
auto normal_vector(ProductTable<Ring>& table, const Polynomial& element) {
  return table.normal_form(over_ring(table.ring(), element.terms()));
}

}  // namespace

class Multiplier::Tables {
 public:
  Tables(Alphabet alphabet, std::uint64_t characteristic, std::vector<Polynomial::Terms> rules)
      : alphabet_(std::move(alphabet)), characteristic_(characteristic), rules_(std::move(rules)) {
    std::vector<WordView> words;
    for (const Polynomial::Terms& rule : rules_) {
      words.emplace_back(rule.front().word);
      is_zero_algebra_ = is_zero_algebra_ || rule.front().word.empty();
      rules_are_plain_ = rules_are_plain_ && is_plain(rule);
    }
    leading_words_ = rewriting::Automaton(alphabet_.size(), words);
  }

  /// The polynomial of the vector that `work` finds in a table that suits the operands.
  template <class Work>
  Polynomial compute(const Polynomial& a, const Polynomial& b, Work work) {
    if (is_zero_algebra_) return {alphabet_, {}};
    if (!rules_are_plain_ || !is_plain(a.terms()) || !is_plain(b.terms())) return run(exact_, work, characteristic_);
    return characteristic_ == 0 ? run(integral_, work) : run(modular_, work, characteristic_);
  }

  bool is_normal(const Polynomial& element) const {
    return !is_zero_algebra_ && std::none_of(element.terms().begin(), element.terms().end(), [this](const auto& term) {
      return leading_words_.find(term.word).has_value();
    });
  }

 private:
  // Whether the coefficients lie in Z, or in GF(p).
  bool is_plain(const Polynomial::Terms& terms) const {
    return std::all_of(terms.begin(), terms.end(), [this](const auto& term) {
      return characteristic_ == 0 ? IntegerRing::holds(term.coefficient) : term.coefficient.is_constant();
    });
  }

  template <class Ring, class Work, class... Arguments>
  Polynomial run(std::optional<ProductTable<Ring>>& table, Work work, Arguments... ring_arguments) {
    if (!table) {
      const Ring ring{ring_arguments...};
      std::vector<rewriting::Combination<typename Ring::Element>> rules;
      rules.reserve(rules_.size());
      for (const Polynomial::Terms& rule : rules_) rules.push_back(over_ring(ring, rule));
      table.emplace(ring, alphabet_.size(), std::move(rules));
    }
    Polynomial::Terms terms;
    try {
      const auto vector = work(*table);
      terms.reserve(vector.size());
      for (const auto& entry : vector) {
        terms.push_back({table->word(entry.word), table->ring().to_coefficient(entry.coefficient)});
      }
    } catch (...) {
      table.reset();  // it may hold half a sum
      throw;
    }
    return {alphabet_, std::move(terms)};
  }

  Alphabet alphabet_;
  std::uint64_t characteristic_;
  std::vector<Polynomial::Terms> rules_;
  rewriting::Automaton leading_words_;
  bool is_zero_algebra_ = false;
  bool rules_are_plain_ = true;
  std::optional<ProductTable<IntegerRing>> integral_;
  std::optional<ProductTable<PrimeField>> modular_;
  std::optional<ProductTable<ExactField>> exact_;
};

Multiplier::Multiplier(Alphabet alphabet, std::uint64_t characteristic, std::vector<Polynomial::Terms> rules)
    : tables_(std::make_unique<Tables>(std::move(alphabet), characteristic, std::move(rules))) {}

Multiplier::~Multiplier() = default;

Polynomial Multiplier::reduce(Polynomial element) {
  if (tables_->is_normal(element)) return element;
  return tables_->compute(element, 0, [&](auto& table) { return normal_vector(table, element); });
}

Polynomial Multiplier::multiply(const Polynomial& a, const Polynomial& b) {
  if (a.size() <= 1 && b.size() <= 1) return reduce(a * b);
  return tables_->compute(
      a, b, [&](auto& table) { return table.multiply(normal_vector(table, a), normal_vector(table, b)); });
}

// One factor at a time: squaring would multiply two long sums, which costs more than all the steps together.
Polynomial Multiplier::power(const Polynomial& base, std::int64_t exponent) {
  if (base.size() <= 1 || exponent <= 0) return reduce(pow(base, exponent));
  return tables_->compute(base, 0, [&](auto& table) {
    const auto factor = normal_vector(table, base);
    auto result = factor;
    for (std::int64_t i = 1; i < exponent && !result.empty(); ++i) {
      progress([&] { return "power " + std::to_string(i) + ", " + std::to_string(result.size()) + " terms"; });
      result = table.multiply(result, factor);
    }
    return result;
  });
}

}  // namespace lozenge::detail
