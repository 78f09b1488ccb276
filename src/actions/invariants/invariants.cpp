#include "lozenge/actions/invariants.hpp"

#include <fmt/core.h>

#include <mutex>
#include <numeric>
#include <set>
#include <utility>

#include "actions/invariants/generator_search.hpp"
#include "actions/invariants/traces.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

namespace {

/// The sum of the series of all the classes whose elements generate the same cyclic groups as those of `c`. They are
/// Galois conjugates, so they share one denominator over the integers. `Coefficient::galois` fixes the generator of
/// a number field, so where that occurs, each series is found on its own.
std::optional<Coefficient> sum_over_conjugates(actions::Traces& traces, const ConjugacyClasses& classes,
                                               std::size_t c) {
  const std::optional<TraceSeries> series = traces.series(c);
  if (!series) return std::nullopt;
  const Coefficient function = series->function();
  const Coefficient numerator = function.numerator();
  const auto order = static_cast<std::int64_t>(classes.element_order(c));
  std::set<std::size_t> met;
  Coefficient sum;
  for (std::int64_t k = 1; k <= order; ++k) {
    checkpoint();
    if (std::gcd(k, order) != 1 || !met.insert(classes.power(c, k)).second) continue;
    if (!function.extension()) {
      sum += numerator.galois(k);
    } else if (const std::optional<TraceSeries> other = traces.series(classes.power(c, k))) {
      sum += other->function() * function.denominator();
    } else {
      return std::nullopt;
    }
  }
  return sum / function.denominator();
}

/// If the order of the group is invertible, taking invariants is exact, and so commutes with taking leading forms.
GroupAction graded_action(const GroupAction& action) {
  if (action.algebra().is_graded() || !action.is_modular()) return action.on_associated_graded();
  throw DomainError(
      "the relations are not homogeneous and the characteristic divides the order of the group, so the invariants "
      "cannot be found from the associated graded algebra");
}

/// Reynolds' operator, as a product of the means over the transversals of a chain of subgroups.
Polynomial mean_over_group(const GroupAction& action, Polynomial element) {
  const StabilizerChain& chain = action.group().action().chain();
  for (std::size_t level = chain.length(); level-- > 0;) {
    std::vector<Polynomial> images{element};
    for (std::size_t position = 1; position < chain.orbit(level).size(); ++position)
      images.push_back(action(chain.inverse_transversal(level, position))(element));
    element = sum(images) / Coefficient(images.size()).modulo(action.algebra().characteristic());
  }
  return element;
}

}  // namespace

struct InvariantRing::State {
  explicit State(const GroupAction& given)
      : action(given),
        graded(graded_action(given)),
        spaces(graded.algebra(), actions::generator_images(graded)),
        traces(graded, spaces.pieces()) {}

  /// Invariants of the algebra whose leading forms are these invariants of the associated graded algebra.
  std::vector<Polynomial> lifted(std::vector<Polynomial> elements) {
    if (action.algebra().is_graded()) return elements;
    for (Polynomial& element : elements) {
      element = mean_over_group(action, action.algebra().reduce({action.algebra().alphabet(), element.terms()}));
      for (const auto& term : element.terms()) divisors.add_denominator(term.coefficient);
    }
    return elements;
  }

  bool has_characters() const {
    if (action.is_modular()) return false;
    for (std::size_t c = 0; c < action.classes().size(); ++c) {
      if (!traces.has_trace(c)) return false;
    }
    return true;
  }

  GroupAction action;
  GroupAction graded;
  detail::NonzeroConditions divisors;  // of the lifts
  actions::FixedSpaces spaces;
  actions::Traces traces;
  std::optional<actions::GeneratorSearch> search;
  std::recursive_mutex mutex;
};

InvariantRing::InvariantRing(const GroupAction& action) : state_(std::make_shared<State>(action)) {
  if (!state_->spaces.pieces().quotient().is_connected()) {
    throw DomainError("invariants are found degree by degree, so every generator must have a positive degree");
  }
}

const GroupAction& InvariantRing::action() const { return state_->action; }

Integer InvariantRing::dimension(Degree degree) const {
  const std::scoped_lock lock(state_->mutex);
  progress([degree] { return fmt::format("counting the invariants of degree {}", degree); });
  const std::optional<ClassFunction> traces = character(degree);
  if (!traces) return state_->spaces.basis(degree).size();
  Coefficient sum;
  for (std::size_t c = 0; c < traces->size(); ++c) sum.add_product((*traces)[c], action().classes().class_size(c));
  return (sum / action().group().order()).rational().numerator();
}

std::vector<Polynomial> InvariantRing::basis(Degree degree) const {
  const std::scoped_lock lock(state_->mutex);
  progress([degree] { return fmt::format("finding the invariants of degree {}", degree); });
  std::vector<Polynomial> elements;
  for (const linalg::ExactRow& row : state_->spaces.basis(degree)) {
    elements.push_back(state_->spaces.pieces().polynomial(degree, row));
  }
  return state_->lifted(std::move(elements));
}

InvariantGenerators InvariantRing::generators(Degree up_to) const {
  const std::scoped_lock lock(state_->mutex);
  actions::GeneratorSearch& search =
      state_->search ? *state_->search : state_->search.emplace(state_->graded, state_->spaces);
  while (search.searched_degree() < up_to && !search.is_complete()) {
    progress([&] { return fmt::format("seeking generators of degree {}", search.searched_degree() + 1); });
    search.step();
  }
  InvariantGenerators found{search.generators(), search.is_complete() && search.searched_degree() <= up_to};
  std::erase_if(found.elements,
                [&](const Polynomial& element) { return state_->graded.algebra().degree(element) > up_to; });
  found.elements = state_->lifted(std::move(found.elements));
  return found;
}

std::optional<ClassFunction> InvariantRing::character(Degree degree) const {
  const std::scoped_lock lock(state_->mutex);
  if (!state_->has_characters()) return std::nullopt;
  ClassFunction values(action().classes().size());
  for (std::size_t c = 0; c < values.size() && degree >= 0; ++c) values[c] = state_->traces.trace(c, degree);
  return values;
}

std::optional<std::vector<Integer>> InvariantRing::multiplicities(Degree degree, const CharacterTable& table) const {
  if (table.group().generators() != action().group().generators()) {
    throw DomainError("the character table is not that of the group that acts");
  }
  const std::optional<ClassFunction> traces = character(degree);
  if (!traces) return std::nullopt;
  for (const Coefficient& trace : *traces) {
    if (!trace.extension()) continue;
    throw DomainError(
        fmt::format("the trace {} names no one complex number, so it has no place in a character table: "
                    "write the action with zeta(n)",
                    text(trace)));
  }
  ClassFunction values;
  for (std::size_t c = 0; c < table.size(); ++c) {
    values.push_back((*traces)[action().classes().class_of(table.classes().representative(c))]);
  }
  return table.multiplicities(values);
}

std::optional<TraceSeries> InvariantRing::trace_series(const Permutation& element) const {
  const std::scoped_lock lock(state_->mutex);
  const std::size_t c = action().classes().class_of(element);
  return state_->traces.has_trace(c) ? state_->traces.series(c) : std::nullopt;
}

std::optional<HilbertSeries> InvariantRing::molien_series() const {
  const std::scoped_lock lock(state_->mutex);
  if (const std::optional<Degree> top = state_->traces.top_degree()) {
    HilbertSeries polynomial{{}, {1}};
    for (Degree degree = 0; degree <= *top; ++degree) polynomial.numerator.push_back(dimension(degree));
    while (!polynomial.numerator.empty() && polynomial.numerator.back().is_zero()) polynomial.numerator.pop_back();
    return polynomial;
  }
  if (!state_->has_characters()) return std::nullopt;
  Coefficient sum;
  for (std::size_t c = 0; c < action().classes().size(); ++c) {
    checkpoint();
    if (action().classes().first_galois_conjugate(c) != c) continue;
    const std::optional<Coefficient> conjugates = sum_over_conjugates(state_->traces, action().classes(), c);
    if (!conjugates) return std::nullopt;
    sum.add_product(*conjugates, action().classes().class_size(c));
  }
  return actions::as_hilbert_series(sum / action().group().order());
}

std::optional<std::string> InvariantRing::assumption() const {
  const std::scoped_lock lock(state_->mutex);
  return state_->traces.assumption();
}

std::vector<Coefficient> InvariantRing::nonzero() const {
  const std::scoped_lock lock(state_->mutex);
  detail::NonzeroConditions all = state_->spaces.pieces().quotient().nonzero();
  all.merge(state_->spaces.nonzero());
  all.merge(state_->divisors);
  if (!action().algebra().is_graded()) all.merge(homology::Quotient(action().algebra()).nonzero());
  all.merge(state_->traces.nonzero());
  return all.polynomials();
}

}  // namespace lozenge
