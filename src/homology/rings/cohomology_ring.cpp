#include "lozenge/homology/cohomology_ring.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/rings/ring_state.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace homology {

Polynomial linear_combination(const Alphabet& names, const ExactRow& coordinates) {
  Polynomial::Terms terms;
  for (std::size_t i = 0; i < coordinates.size(); ++i) {
    terms.push_back({Word(1, static_cast<Letter>(coordinates.columns[i])), coordinates.values[i]});
  }
  return {names, std::move(terms)};
}

ExactRow coordinates_of(const Polynomial& combination) {
  RowSum sum;
  for (const auto& term : combination.terms()) sum.add(term.word.front(), term.coefficient);
  return sum.take();
}

RingState::RingState(GradedProducts& products, std::size_t up_to)
    : basis_(products, up_to), of_products_(products.validity()) {
  std::vector<std::string> names;
  for (const CohomologyClass& each : basis_.classes()) names.push_back(each.name);
  names_ = Alphabet(std::move(names));
}

const RingLetters& RingState::letters() {
  if (!letters_) letters_.emplace(basis_);
  return *letters_;
}

const RingRelations& RingState::relations() {
  if (!relations_) relations_ = minimal_relations(basis_);
  return *relations_;
}

Validity RingState::validity() const { return merge(of_products_, {.nonzero = basis_.nonzero().polynomials()}); }

Polynomial RingState::element(Column class_number) const {
  return Monomial(names_, Word(1, static_cast<Letter>(class_number)),
                  Coefficient(1).modulo(basis_.description().field.characteristic));
}

Polynomial RingState::element(const ExactRow& words) const {
  return linear_combination(names_, basis_.in_classes(words));
}

void RingState::require_degree(std::size_t degree, const std::string& what) const {
  if (degree <= basis_.up_to()) return;
  throw Undecided(fmt::format("{} has degree {}, and the ring is known up to degree {}", what, degree, basis_.up_to()));
}

void RingState::require_known(Grade grade, const std::string& what) const {
  if (basis_.contains(grade)) return;
  require_degree(grade.degree, what);
  throw Undecided(fmt::format("{} has weight {}, and in degree {} the ring is known up to weight {}", what,
                              grade.weight, grade.degree, basis_.highest_weight(grade.degree).value()));
}

ExactRow RingState::words_of_letter(const std::string& name) {
  if (const auto number = names_.find(name)) return basis_.in_words(*number);
  const std::vector<std::string>& vertices = basis_.description().vertices;
  const auto vertex = std::ranges::find_if(vertices, [&](const std::string& each) { return "e_" + each == name; });
  if (vertex == vertices.end()) throw DomainError(detail::in_quotes(name) + " is not a class of the ring");
  return basis_.spans().unit(vertex - vertices.begin());
}

ExactRow RingState::words_of(const Polynomial& element) {
  const detail::ExactField& field = basis_.spans().field();
  ExactRow identity;
  for (const Column word : basis_.words_in({})) {
    if (basis_.words()[word].letters.empty()) identity.push_back(word, field.one());
  }
  const auto grade_of = [&](const ExactRow& row) { return basis_.words()[row.columns.back()].grade; };
  RowSum total;
  for (const auto& term : element.terms()) {
    ExactRow value = identity;
    for (const Letter letter : term.word) {
      const ExactRow factor = words_of_letter(element.alphabet().name(letter));
      if (value.empty()) continue;
      const Grade grade = grade_of(value) + grade_of(factor);
      if (!basis_.contains(grade))
        require_known(grade, "a product in " + text(Monomial(element.alphabet(), term.word)));
      value = basis_.product(value, factor);
    }
    total.add(field.from(term.coefficient), value);
  }
  return total.take();
}

}  // namespace homology

namespace {

using homology::Column;
using homology::RingState;

bool is_counted(std::optional<Degree> weight, const std::vector<Degree>& weights) {
  return weights.empty() || (weight && std::ranges::count(weights, *weight) > 0);
}

/// For each degree, combinations of words that span the products of two classes of positive degree. In a filtered
/// ring they are taken modulo lower weights.
std::vector<homology::ExactRows> decomposables(homology::WordBasis& basis) {
  const std::vector<homology::BasisWord>& words = basis.words();
  std::vector<homology::ExactRows> spans(basis.up_to() + 1);
  for (std::size_t i = 0; i < basis.generators().size(); ++i) {
    const auto g = static_cast<Letter>(i);
    const CohomologyClass& generator = basis.classes()[basis.generators()[g]];
    if (generator.degree == 0) continue;
    std::vector<Column> lefts;
    for (Column u = 0; u < words.size() && words[u].grade.degree == 0; ++u) {
      if (words[u].target == generator.source) lefts.push_back(u);
    }
    if (basis.description().is_graded_commutative) lefts.resize(1);
    for (Column w = 0; w < words.size(); ++w) {
      if (words[w].grade.degree == 0 || words[w].source != generator.target) continue;
      const homology::Grade grade = basis.grade_of_generator(g) + words[w].grade;
      if (basis.words_in(grade).empty()) continue;
      for (const Column u : lefts) {
        spans[grade.degree].push_back(homology::mapped(basis.product({u, g, w}), [&](Column word) {
          return words[word].grade == grade ? basis.spans().unit(word) : homology::ExactRow();
        }));
      }
    }
  }
  return spans;
}

}  // namespace

CohomologyRing::CohomologyRing(homology::GradedProducts& products, std::size_t up_to)
    : state_(std::make_shared<RingState>(products, up_to)) {}

std::size_t CohomologyRing::up_to() const { return state_->basis().up_to(); }
std::optional<Degree> CohomologyRing::highest_weight(std::size_t degree) const {
  if (degree > up_to()) throw DomainError(fmt::format("the ring is known up to degree {}, not {}", up_to(), degree));
  return state_->basis().highest_weight(degree);
}
const GroundField& CohomologyRing::field() const { return state_->basis().description().field; }
bool CohomologyRing::is_graded_commutative() const { return state_->basis().description().is_graded_commutative; }
bool CohomologyRing::is_filtered() const { return state_->basis().description().is_filtered; }
const std::vector<std::string>& CohomologyRing::vertices() const { return state_->basis().description().vertices; }
const std::vector<CohomologyClass>& CohomologyRing::classes() const { return state_->basis().classes(); }

Polynomial CohomologyRing::operator[](const std::string& name) const { return reduce(generator(name)); }

std::vector<Polynomial> CohomologyRing::basis(std::size_t degree) const {
  state_->require_degree(degree, "the basis");
  std::vector<Polynomial> elements;
  for (Column i = 0; i < classes().size(); ++i) {
    if (classes()[i].degree == degree) elements.push_back(state_->element(i));
  }
  return elements;
}

std::vector<std::size_t> CohomologyRing::dimensions(const std::vector<Degree>& weights) const {
  for (std::size_t degree = 0; degree <= up_to() && !weights.empty(); ++degree) {
    state_->require_known({static_cast<Degree>(degree), std::ranges::max(weights)}, "what is to be counted");
  }
  std::vector<std::size_t> counts(up_to() + 1);
  for (const CohomologyClass& each : classes()) counts[each.degree] += is_counted(each.weight, weights) ? 1 : 0;
  return counts;
}

std::vector<std::size_t> CohomologyRing::indecomposables(const std::vector<Degree>& weights) const {
  std::vector<std::size_t> counts = dimensions(weights);
  const RingState::Lock state(*this);
  homology::WordBasis& basis = state->basis();
  const std::vector<CohomologyClass> minimal = generators();
  if (std::ranges::count(minimal, 0, &CohomologyClass::degree) == 0) {
    counts.assign(counts.size(), 0);
    for (const CohomologyClass& each : minimal) counts[each.degree] += is_counted(each.weight, weights) ? 1 : 0;
  } else {
    for (homology::ExactRows& span : decomposables(basis)) {
      for (const Column word : basis.spans().pivots(std::move(span))) {
        const CohomologyClass& like = classes()[basis.words()[word].value.columns.back()];
        counts[like.degree] -= is_counted(like.weight, weights) ? 1 : 0;
      }
    }
  }
  return {counts.begin() + 1, counts.end()};
}

Polynomial CohomologyRing::reduce(const Polynomial& element) const {
  const RingState::Lock state(*this);
  return state->element(state->words_of(element));
}

Polynomial CohomologyRing::in_generators(const Polynomial& element) const {
  const RingState::Lock state(*this);
  return state->letters().polynomial(state->words_of(element));
}

std::vector<CohomologyClass> CohomologyRing::generators() const {
  std::vector<CohomologyClass> minimal;
  for (const Column number : state_->basis().generators()) minimal.push_back(classes()[number]);
  return minimal;
}

std::vector<Polynomial> CohomologyRing::relations() const { return RingState::Lock(*this)->relations().others; }

bool CohomologyRing::has_minimal_relations() const { return RingState::Lock(*this)->relations().are_minimal; }

Presentation CohomologyRing::presentation() const {
  const RingState::Lock state(*this);
  Presentation result = state->letters().presentation();
  for (const Polynomial& each : state->relations().commutation) result.relations.push_back(equation(each));
  for (const Polynomial& each : state->relations().others) result.relations.push_back(equation(each));
  result.known = KnownRange{static_cast<Degree>(up_to()), highest_weight(up_to())};
  // The title is the one place in a file that keeps words.
  const Validity holds = validity();
  if (const auto assumption = holds.assumption()) result.name += ", if " + *assumption;
  if (!holds.nonzero.empty())
    result.name += ", where none of these is zero: " + text(Report::sentence({holds.nonzero}));
  return result;
}

Validity CohomologyRing::validity() const { return RingState::Lock(*this)->validity(); }

}  // namespace lozenge
