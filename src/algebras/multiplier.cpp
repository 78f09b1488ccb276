#include "algebras/multiplier.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "lozenge/rewriting/automaton.hpp"
#include "product_table.hpp"
#include "scalars/laurent_ring.hpp"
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
bool holds_all(const Ring& ring, const Polynomial::Terms& terms) {
  return std::all_of(terms.begin(), terms.end(), [&](const auto& term) {
    if constexpr (std::same_as<Ring, PrimeField>) {
      return term.coefficient.is_constant();
    } else {
      return ring.holds(term.coefficient);
    }
  });
}

/// A ring that holds the rules, and the table over it once that is needed.
template <class Ring>
struct Over {
  explicit Over(Ring scalars) : ring(std::move(scalars)) {}

  Ring ring;
  std::optional<ProductTable<Ring>> table;
};

template <class Ring>
auto normal_vector(ProductTable<Ring>& table, const Polynomial& element) {
  return table.normal_form(over_ring(table.ring(), element.terms()));
}

}  // namespace

class Multiplier::Tables {
 public:
  Tables(Alphabet alphabet, std::uint64_t characteristic, std::vector<Polynomial::Terms> rules)
      : alphabet_(std::move(alphabet)), rules_(std::move(rules)), exact_{ExactField(characteristic)} {
    std::vector<WordView> words;
    std::string parameter;
    for (const Polynomial::Terms& rule : rules_) {
      words.emplace_back(rule.front().word);
      for (const auto& term : rule) {
        if (parameter.empty() && !term.coefficient.is_constant()) parameter = term.coefficient.parameters().front();
      }
    }
    leading_words_ = rewriting::Automaton(alphabet_.size(), words);
    if (characteristic != 0) offer(modular_, PrimeField(characteristic));
    if (characteristic == 0) offer(integral_, IntegerRing());
    if (characteristic == 0 && !parameter.empty()) offer(laurent_, LaurentRing(parameter));
  }

  /// The polynomial of the vector that `work` finds in the cheapest table that holds the operands.
  template <class Work>
  Polynomial compute(const Polynomial& a, const Polynomial& b, Work work) {
    if (is_zero_algebra()) return {alphabet_, {}};
    const auto suits = [&](const auto& over) {
      return over && holds_all(over->ring, a.terms()) && holds_all(over->ring, b.terms());
    };
    if (suits(modular_)) return run(*modular_, work);
    if (suits(integral_)) return run(*integral_, work);
    return suits(laurent_) ? run(*laurent_, work) : run(exact_, work);
  }

  bool is_normal(const Polynomial& element) const {
    return !is_zero_algebra() && std::none_of(element.terms().begin(), element.terms().end(), [this](const auto& term) {
      return leading_words_.find(term.word).has_value();
    });
  }

 private:
  bool is_zero_algebra() const { return !rules_.empty() && rules_.front().front().word.empty(); }

  template <class Ring>
  void offer(std::optional<Over<Ring>>& over, const Ring& ring) {
    if (std::ranges::all_of(rules_, [&](const auto& rule) { return holds_all(ring, rule); })) over.emplace(ring);
  }

  template <class Ring, class Work>
  Polynomial run(Over<Ring>& over, Work work) {
    if (!over.table) {
      std::vector<rewriting::Combination<typename Ring::Element>> rules;
      rules.reserve(rules_.size());
      for (const Polynomial::Terms& rule : rules_) rules.push_back(over_ring(over.ring, rule));
      over.table.emplace(over.ring, alphabet_.size(), std::move(rules));
    }
    Polynomial::Terms terms;
    try {
      auto vector = work(*over.table);
      terms.reserve(vector.size());
      for (auto& entry : vector) {
        terms.push_back({over.table->word(entry.word), over.ring.to_coefficient(std::exchange(entry.coefficient, {}))});
      }
    } catch (...) {
      over.table.reset();  // it may hold half a sum
      throw;
    }
    return {alphabet_, std::move(terms)};
  }

  Alphabet alphabet_;
  std::vector<Polynomial::Terms> rules_;
  rewriting::Automaton leading_words_;
  std::optional<Over<PrimeField>> modular_;
  std::optional<Over<IntegerRing>> integral_;
  std::optional<Over<LaurentRing>> laurent_;
  Over<ExactField> exact_;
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

Polynomial Multiplier::power(const Polynomial& base, std::int64_t exponent) {
  if (base.size() <= 1 || exponent <= 0) return reduce(pow(base, exponent));
  return tables_->compute(base, 0, [&](auto& table) { return table.power(normal_vector(table, base), exponent); });
}

}  // namespace lozenge::detail
