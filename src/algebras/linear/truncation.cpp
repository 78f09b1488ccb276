#include "algebras/linear/truncation.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "algebras/linear/rows.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/support/side.hpp"

namespace lozenge {
namespace detail {
namespace {

std::vector<Polynomial> highest_words_of(const LinearSpan& span) {
  std::vector<Polynomial> words;
  words.reserve(span.dimension());
  for (const Polynomial& element : span.basis()) {
    words.emplace_back(Monomial(span.algebra().alphabet(), highest_word(span.algebra(), element)));
  }
  return words;
}

/// The part of a span that some elements reach under multiplication by some factors, without passing a degree.
class ReachedPart {
 public:
  ReachedPart(const LinearSpan& span, Degree bound)
      : algebra_(span.algebra()),
        bound_(bound),
        by_column_(span.basis().rbegin(), span.basis().rend()),
        columns_(algebra_, highest_words_of(span)),
        echelon_(ExactField(algebra_.field()), columns_.size()) {}

  bool contains(const Polynomial& element) { return echelon_.reduce(columns_.row(element)).empty(); }
  const NonzeroConditions& divisors() const { return echelon_.divisors(); }

  void add_factor(const Polynomial& factor, Side side) { factors_.push_back({factor, algebra_.degree(factor), side}); }

  // What is kept is the remainder, since a difference of products may have a lower degree than either.
  void add_element(const Polynomial& element) {
    if (algebra_.degree(element) > bound_ || !echelon_.insert(columns_.row(element))) return;
    Polynomial remainder = linear_combination(echelon_.rows().back(), by_column_);
    const Degree degree = algebra_.degree(remainder);
    elements_.push_back({std::move(remainder), degree});
  }

  /// Multiplies each element by each factor that it has not met yet.
  void close() {
    for (std::size_t i = 0; i < elements_.size() && elements_.size() < columns_.size(); ++i) {
      while (elements_[i].factors_met < factors_.size()) {
        checkpoint();
        const auto& [factor, degree, side] = factors_[elements_[i].factors_met++];
        if (elements_[i].degree + degree > bound_) continue;
        const Polynomial& value = elements_[i].value;
        add_element(side == Side::left ? algebra_.multiply(factor, value) : algebra_.multiply(value, factor));
      }
    }
  }

 private:
  struct Factor {
    Polynomial value;
    Degree degree;
    Side side;
  };
  struct Element {
    Polynomial value;
    Degree degree;
    std::size_t factors_met = 0;
  };

  Algebra algebra_;
  Degree bound_;
  std::vector<Polynomial> by_column_;
  WordColumns columns_;  // an element of the span is known by its coefficients at the highest words of the basis
  linalg::Echelon<ExactField> echelon_;
  std::vector<Factor> factors_;
  std::vector<Element> elements_;
};

std::vector<Polynomial> lowest_generators(const LinearSpan& span, Degree bound, GeneratedAs kind,
                                          NonzeroConditions& nonzero) {
  ReachedPart reached(span, bound);
  if (kind == GeneratedAs::subalgebra) {
    reached.add_element(span.algebra().reduce(1));
  } else {
    for (const Monomial& letter : span.algebra().generators()) {
      reached.add_factor(letter, Side::left);
      reached.add_factor(letter, Side::right);
    }
  }
  std::vector<Polynomial> generators;
  for (const Polynomial& element : span.basis()) {
    if (reached.contains(element)) continue;
    generators.push_back(element);
    if (kind == GeneratedAs::subalgebra) reached.add_factor(element, Side::left);
    reached.add_element(element);
    reached.close();
  }
  nonzero.merge(reached.divisors());
  return generators;
}

}  // namespace

std::optional<Degree> known_top_degree(const Algebra& algebra) {
  std::optional<Degree> top;
  AlgebraState::of(algebra).with_completion([&](const rewriting::Completion& completion) {
    const rewriting::NormalWords words(completion.automaton(), completion.order());
    const std::optional<Integer> total = words.total();
    if (!completion.is_complete() || !total || *total > limits::listed_words) return;
    top = 0;
    words.for_each(0, std::numeric_limits<Degree>::max(),
                   [&](WordView word) { top = std::max(*top, algebra.degree(word)); });
  });
  return top;
}

Truncation truncation_of(const LinearSpan& span, Degree degree, GeneratedAs kind, NonzeroConditions nonzero) {
  const Algebra& algebra = span.algebra();
  Truncation result{.degree = degree,
                    .is_whole = known_top_degree(algebra).value_or(degree + 1) <= degree,
                    .dimensions = std::vector<std::size_t>(degree + 1),
                    .basis = span.basis()};
  for (const Polynomial& element : span.basis()) ++result.dimensions[algebra.degree(element)];
  // If the span is all there is, no product leaves it.
  const Degree bound = result.is_whole && !algebra.is_graded() ? std::numeric_limits<Degree>::max() : degree;
  result.generators = lowest_generators(span, bound, kind, nonzero);
  nonzero.add_all(span.validity().nonzero);
  result.nonzero = nonzero.polynomials();
  return result;
}

}  // namespace detail

Validity Truncation::validity() const {
  return Validity{.nonzero = nonzero, .up_to_degree = is_whole ? std::nullopt : std::optional(degree)}.assume(
      assumption);
}

Report report(const Truncation& truncation) {
  Report result = Report::record();
  result.set("dimensions", truncation.dimensions)
      .set("basis", truncation.basis)
      .set("generators", truncation.generators)
      .set_data("degree", truncation.degree)
      .set_data("whole", truncation.is_whole);
  if (!truncation.is_whole) {
    result.show("", "This is up to degree " + std::to_string(truncation.degree) + "; more generators may lie beyond.");
  }
  return result.merge(report(truncation.validity()));
}

}  // namespace lozenge
