#include "lozenge/algebras/algebra.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <map>

#include "algebras/formats/reading.hpp"
#include "algebras/free/over_field.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "algebras/quotient/multiplier.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "algebras/quotient/termination.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge {
namespace {

using detail::Multiplier;

Alphabet letters_occurring(const std::vector<Relation>& relations) {
  Alphabet all;
  for (const Relation& each : relations) all = join(join(all, each.left.alphabet()), each.right.alphabet());
  std::vector<bool> occurs(all.size());
  for (const Relation& each : relations) {
    for (const Polynomial& side : {each.left.in(all), each.right.in(all)}) {
      for (const auto& term : side.terms()) {
        for (const Letter letter : term.word) occurs[letter] = true;
      }
    }
  }
  if (std::ranges::count(occurs, false) == 0) return all;
  std::vector<std::string> names;
  std::vector<std::uint32_t> weights;
  for (std::size_t letter = 0; letter < all.size(); ++letter) {
    if (!occurs[letter]) continue;
    names.push_back(all.names()[letter]);
    weights.push_back(all.order().weights()[letter]);
  }
  return {std::move(names), WordOrder(std::move(weights))};
}

Alphabet alphabet_of(const std::vector<Monomial>& generators) {
  std::vector<std::string> names;
  std::vector<std::uint32_t> weights;
  for (const Monomial& each : generators) {
    if (each.degree() != 1 || !each.coefficient().is_one()) throw DomainError(text(each) + " is not a generator");
    names.push_back(each.alphabet().name(each.word()[0]));
    weights.push_back(each.alphabet().order().weights()[each.word()[0]]);
  }
  return {std::move(names), WordOrder(std::move(weights))};
}

void settle_field(Presentation& presentation) {
  GroundField ground;
  ground.merge(presentation.base_field());
  for (const Relation& each : presentation.relations) {
    for (const auto& term : each.left.terms()) ground.include(term.coefficient);
    for (const auto& term : each.right.terms()) ground.include(term.coefficient);
  }
  presentation.characteristic = detail::ExactField(ground).characteristic();
  presentation.extension = ground.extension;
  for (const std::string& name : ground.parameters) {
    if (std::ranges::count(presentation.parameters, name) == 0) presentation.parameters.push_back(name);
  }
  for (const std::string& name : presentation.parameters) {
    if (presentation.generators.find(name))
      throw DomainError(detail::in_quotes(name) + " is a parameter and a generator");
  }
  if (!ground.extension) return;
  const std::string& name = ground.extension->name();
  if (presentation.generators.find(name) || std::ranges::count(presentation.parameters, name) > 0) {
    throw DomainError(detail::in_quotes(name) + " generates the field, and is also a generator or a parameter");
  }
}

/// Writes everything in the presentation in `alphabet`, which has the same names as its own.
void rewrite_in(Presentation& presentation, const Alphabet& alphabet) {
  detail::reorder_generators(presentation, alphabet);
  for (auto& definition : presentation.definitions) definition.second = definition.second.in(alphabet);
  for (Relation& each : presentation.relations) {
    const Polynomial left = detail::over_field(presentation.base_field(), each.left.in(alphabet));
    const Polynomial right = detail::over_field(presentation.base_field(), each.right.in(alphabet));
    each = each.directed ? relation(left, right) : equation(left, right);
  }
}

void split_relations(Presentation& presentation) {
  if (!presentation.quiver) return;
  std::vector<Relation> parts;
  for (std::size_t i = 0; i < presentation.relations.size(); ++i) {
    try {
      std::ranges::move(detail::split_by_ends(presentation, presentation.relations[i]), std::back_inserter(parts));
    } catch (const DomainError& error) {
      throw DomainError("in relation " + std::to_string(i + 1) + ", " + error.what());
    }
  }
  presentation.relations = std::move(parts);
}

Presentation settled(Presentation presentation) {
  detail::fit_to_quiver(presentation);
  detail::fit_multigrading(presentation);
  detail::add_inverse_letters(presentation);
  const Alphabet given = presentation.generators;
  if (presentation.grading.empty())
    presentation.grading.assign(given.order().weights().begin(), given.order().weights().end());
  if (presentation.grading.size() != given.size() ||
      std::ranges::any_of(presentation.grading, [](Degree d) { return d < 0; })) {
    throw DomainError("a grading gives each generator one degree, which is not negative");
  }
  settle_field(presentation);
  rewrite_in(presentation, given);
  detail::add_inverse_relations(presentation);
  split_relations(presentation);
  for (const Relation& each : presentation.relations) detail::require_homogeneous(presentation, each);
  const detail::OrderSearch search = detail::settle_order(presentation);
  if (search.failure) throw DomainError(search.failure->cause);
  if (search.alphabet != given) rewrite_in(presentation, search.alphabet);
  detail::fit_to_quiver(presentation);
  return presentation;
}

bool is_free_on_anything(const Algebra& algebra) {
  return algebra.alphabet().size() == 0 && algebra.relations().empty();
}

/// The element with each letter `g^-1` that the algebra lacks replaced by the inverse of its unit `g`.
Polynomial with_units_inverted(const Algebra& algebra, const Polynomial& element) {
  const Alphabet& letters = element.alphabet();
  std::map<Letter, Polynomial> inverses;
  std::vector<Polynomial> summands;
  for (const auto& term : element.terms()) {
    Polynomial& product = summands.emplace_back(term.coefficient);
    for (const Letter letter : term.word) {
      const Monomial factor(letters, Word(1, letter));
      const bool is_own = !letters.is_inverse(letter) || algebra.alphabet().find(letters.name(letter));
      if (!is_own && !inverses.contains(letter))
        inverses.emplace(letter, algebra.inverse(pow(factor, -1).in(algebra.alphabet())));
      product = algebra.multiply(product, is_own ? factor.in(algebra.alphabet()) : inverses.at(letter));
    }
  }
  return detail::over_field(algebra.field(), sum(summands).in(algebra.alphabet()));
}

bool has_foreign_inverse(const Algebra& algebra, const Polynomial& element) {
  const Alphabet& letters = element.alphabet();
  if (!letters.has_inverses() || letters == algebra.alphabet()) return false;
  const auto is_foreign = [&](Letter x) { return letters.is_inverse(x) && !algebra.alphabet().find(letters.name(x)); };
  return std::ranges::any_of(element.terms(),
                             [&](const auto& term) { return std::ranges::any_of(term.word, is_foreign); });
}

Polynomial element_of(const Algebra& algebra, const Polynomial& element) {
  if (has_foreign_inverse(algebra, element)) return with_units_inverted(algebra, element);
  return detail::over_field(algebra.field(), element.in(algebra.alphabet()));
}

}  // namespace

Algebra::Algebra() : Algebra(Presentation()) {}

Algebra::Algebra(std::initializer_list<Relation> relations) : Algebra(std::vector<Relation>(relations)) {}

Algebra::Algebra(std::vector<Relation> relations)
    : Algebra(Presentation{.generators = letters_occurring(relations), .relations = std::move(relations)}) {}

Algebra::Algebra(const std::vector<Monomial>& generators, std::vector<Relation> relations)
    : Algebra(Presentation{.generators = alphabet_of(generators), .relations = std::move(relations)}) {}

Algebra::Algebra(const Quiver& quiver, std::vector<Relation> relations)
    : Algebra(Presentation{.relations = std::move(relations), .quiver = quiver}) {}

Algebra::Algebra(Presentation presentation)
    : state_(std::make_shared<detail::AlgebraState>(settled(std::move(presentation)))) {}

const Presentation& Algebra::presentation() const { return state_->presentation(); }

const GroundField& Algebra::field() const { return state_->field(); }

Degree Algebra::degree(WordView word) const { return state_->degree(word); }

Degree Algebra::degree(const Polynomial& element) const {
  return element.is_zero() ? -1 : state_->extent(element.in(alphabet())).degree;
}

bool Algebra::is_graded() const { return state_->is_graded(); }

Polynomial Algebra::reduce(const Polynomial& element) const {
  if (is_free_on_anything(*this)) return detail::over_field(field(), element);
  const Polynomial own = element_of(*this, element);
  return state_->normal_form(state_->extent(own), [&](Multiplier& rules) { return rules.reduce(own); });
}

Polynomial Algebra::multiply(const Polynomial& a, const Polynomial& b) const {
  if (is_free_on_anything(*this)) return reduce(a * b);
  const Polynomial left = element_of(*this, a);
  const Polynomial right = element_of(*this, b);
  return state_->normal_form(state_->extent(left).times(state_->extent(right)),
                             [&](Multiplier& rules) { return rules.multiply(left, right); });
}

Polynomial Algebra::power(const Polynomial& base, std::int64_t exponent) const {
  if (is_free_on_anything(*this)) return reduce(pow(base, exponent));
  if (exponent == std::numeric_limits<std::int64_t>::min()) throw LimitError("this exponent is too large");
  if (exponent < 0) return power(inverse(base), -exponent);
  const Polynomial own = element_of(*this, base);
  return state_->normal_form(state_->extent(own).power(exponent),
                             [&](Multiplier& rules) { return rules.power(own, exponent); });
}

Polynomial Algebra::parse(std::string_view expression) const {
  return detail::read_polynomial(*this, detail::Span::from_text(expression, "expression"));
}

Polynomial Algebra::evaluate(std::string_view expression) const {
  return detail::read_normal_form(*this, detail::Span::from_text(expression, "expression"));
}

bool operator==(const Algebra& a, const Algebra& b) {
  return a.state_ == b.state_ ||
         (a.alphabet() == b.alphabet() && a.presentation().base_field() == b.presentation().base_field() &&
          a.grading() == b.grading() && a.quiver() == b.quiver() && a.state_->relations() == b.state_->relations());
}

Algebra read_algebra(const std::string& path, const ReadOptions& options) {
  return Algebra(read_presentation(path, options));
}

Algebra parse_algebra(std::string_view text, const ReadOptions& options) {
  return Algebra(parse_presentation(text, options));
}

Formula formula(const Algebra& algebra, Style style) {
  if (is_free_on_anything(algebra)) return notation::symbol("T(V)", "T(V)", style);
  std::vector<Formula> names;
  for (const std::string& name : algebra.alphabet().names()) names.push_back(notation::name(name, style));
  std::vector<Formula> relations;
  for (const Polynomial& each : detail::AlgebraState::of(algebra).relations())
    relations.push_back(formula(each, style));
  const std::string letters = notation::sequence(names).str();
  std::string free = style == Style::latex ? "k\\langle " + letters + " \\rangle" : "k<" + letters + ">";
  if (algebra.quiver()) free = "kQ";
  if (relations.empty()) return {free};
  return {free + "/" + notation::tuple(relations).str(), Formula::Binding::tensor};
}

Report report(const Algebra& algebra) { return report(algebra.presentation()); }

}  // namespace lozenge
