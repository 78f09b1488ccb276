#include "lozenge/homology/cochain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>
#include <string>
#include <utility>

#include "homology/hochschild/evaluation.hpp"
#include "homology/hochschild/filtration.hpp"
#include "homology/hochschild/read_cochain.hpp"
#include "homology/resolutions/boundary_search.hpp"
#include "homology/resolutions/hochschild_complexes.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using homology::Evaluation;
using homology::Generator;
using homology::ResolutionState;
using homology::Terms;

/// Each relation as a generator whose boundary is the element of P_2 that stands for it.
std::vector<Generator> relations_in(homology::FreeResolution& resolution) {
  std::vector<Generator> all;
  const std::vector<Generator>& level = resolution.generators(2);
  const std::vector<Polynomial> basis = resolution.ideal_generators();
  for (const Polynomial& relation : resolution.quotient().relations()) {
    const auto place = static_cast<std::uint32_t>(std::find(basis.begin(), basis.end(), relation) - basis.begin());
    if (place < basis.size()) {
      all.push_back({level[place].word, {{{}, place, {}, resolution.quotient().one()}}});
    } else {
      const auto degree = [&](const auto& term) { return resolution.quotient().algebra().degree(term.word); };
      const Word word = relation.is_zero() ? Word() : std::ranges::max(relation.terms(), {}, degree).word;
      all.push_back({word, resolution.lift(2, resolution.derivative(relation.terms()))});
    }
  }
  return all;
}

/// Whether each generator of P_2 is a multiple of one relation, so that the values on the relations say all.
bool relations_are_generators(const std::vector<Generator>& relations, std::size_t rank) {
  std::set<std::uint32_t> met;
  for (const Generator& relation : relations) {
    const homology::ModuleElement& element = relation.boundary;
    const auto is_new = [&](const homology::ModuleTerm& term) { return !met.contains(term.generator); };
    if (std::count_if(element.begin(), element.end(), is_new) != 1) continue;
    const homology::ModuleTerm& term = *std::find_if(element.begin(), element.end(), is_new);
    if (term.left.empty() && term.right.empty()) met.insert(term.generator);
  }
  return met.size() == rank;
}

std::vector<Polynomial> shown_values(const Cochain& f) {
  if (f.degree() == 0) return {sum(f.values())};
  return f.degree() == 2 ? f.on_relations() : f.values();
}

/// The parts of an element in normal form, by the generator of G_0 at which they begin.
std::vector<Polynomial> parts_at_vertices(homology::FreeResolution& resolution, const Polynomial& element) {
  homology::Components parts(resolution.generators(0).size());
  for (const auto& term : element.terms()) {
    parts[resolution.vertex_generator(resolution.quotient().ends().source(term.word))].push_back(term);
  }
  return polynomials(resolution.quotient(), std::move(parts));
}

/// Throws `DomainError` unless `value` lies between the ends of `path` in the twisted bimodule.
void require_ends_of(WordView path, const Polynomial& value, const homology::Quotient& quotient,
                     const homology::Automorphism& twist, const std::function<std::string()>& name) {
  const detail::PathEnds& ends = quotient.ends();
  const homology::Vertex source = ends.source(path);
  const homology::Vertex target = twist.image_of(ends.target(path));
  for (const auto& term : value.terms()) {
    if (ends.source(term.word) == source && ends.target(term.word) == target) continue;
    const std::vector<std::string>& vertices = quotient.algebra().quiver()->vertices();
    throw DomainError(
        fmt::format("the value on {} must be a sum of paths from vertex {} to vertex {}, but it has {}, from {} to {}",
                    name(), vertices[source], vertices[target], text(quotient.polynomial({{term.word, 1}})),
                    vertices[ends.source(term.word)], vertices[ends.target(term.word)]));
  }
}

/// Finds the cochain with some values, over an algebra that is only filtered. If the Gröbner basis arose by cancelling
/// leading terms, the cochain can have a higher weight than its values on the relations.
std::optional<homology::Solution> solve_filtered(const Resolution& resolution, const homology::Automorphism& twist,
                                                 const homology::Complex& system, const homology::Components& values) {
  const ResolutionState::Lock state(resolution);
  state->require_filtered();
  twist.require_filtered();
  Degree weight = homology::cochain_weights_up_to(resolution, 2, 0).lowest;
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (const auto& term : values[i]) {
      weight = std::max(weight, resolution.algebra().degree(term.word) - system.spaces()[1][i].shift);
    }
  }
  if (auto solution = system.solve(0, {values}, {}, nullptr, weight).front()) return solution;
  // Relations that lead a Gröbner basis with their own degrees leave nothing to be found higher up.
  const std::vector<Word> leads = state->quotient().obstructions(std::nullopt);
  const auto leads_a_relation = [&](const Word& lead) {
    return std::ranges::any_of(state->quotient().relations(), [&](const Polynomial& relation) {
      return !relation.is_zero() && relation.terms().front().word == lead &&
             resolution.algebra().degree(relation) == resolution.algebra().degree(lead);
    });
  };
  if (std::ranges::all_of(leads, leads_a_relation)) return std::nullopt;
  const Degree cut =
      weight + state->search_depth().value_or(homology::boundary_search(state->quotient(), twist, {}).usual_depth);
  if (auto solution = system.solve(0, {values}, {}, nullptr, cut).front()) return solution;
  throw Undecided(fmt::format("no 2-cocycle of weight up to {} has these values on the relations", cut));
}

}  // namespace

Cochain::Cochain(Resolution resolution, std::size_t degree, std::vector<Polynomial> values, Twist twist)
    : resolution_(std::move(resolution)), degree_(degree), values_(std::move(values)), twist_(std::move(twist)) {
  const bool is_one_element = degree == 0 && values_.size() == 1;
  if (!is_one_element && values_.size() != resolution_.rank(degree)) {
    throw DomainError(
        fmt::format("a {}-cochain has {} values, and {} were given", degree, resolution_.rank(degree), values_.size()));
  }
  const ResolutionState::Lock state(resolution_);
  homology::Quotient& quotient = state->quotient();
  for (Polynomial& value : values_) value = quotient.reduce(value);
  if (is_one_element) values_ = parts_at_vertices(state->through(0), values_.front());
  const homology::Automorphism automorphism(quotient, twist_.images);
  twist_.images = automorphism.images();
  const std::vector<Generator>& level = state->through(degree).generators(degree);
  for (std::size_t i = 0; i < level.size(); ++i) {
    require_ends_of(level[i].word, values_[i], quotient, automorphism, [&] {
      return degree < 2 ? text(quotient.polynomial({{level[i].word, 1}}))
                        : fmt::format("basis element {} of G_{}", i + 1, degree);
    });
  }
}

Cochain Cochain::zero(const Resolution& resolution, std::size_t degree, const Twist& twist) {
  return {resolution, degree, std::vector<Polynomial>(resolution.rank(degree)), twist};
}

Cochain Cochain::from_relations(const Resolution& resolution, const std::vector<Polynomial>& values,
                                const Twist& twist) {
  const ResolutionState::Lock state(resolution);
  homology::Quotient& quotient = state->quotient();
  if (values.size() != quotient.relations().size()) {
    throw DomainError(fmt::format("a 2-cochain has a value on each of the {} relations, and {} were given",
                                  quotient.relations().size(), values.size()));
  }
  homology::Automorphism automorphism(quotient, twist.images);
  homology::Components wanted;
  bool moves_zero = false;  // A relation that is 0 has no ends, and can have only the value 0.
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Polynomial value = quotient.reduce(values[i]);
    wanted.push_back(value.terms());
    const Polynomial& relation = quotient.relations()[i];
    if (relation.is_zero()) {
      moves_zero = moves_zero || !value.is_zero();
      continue;
    }
    require_ends_of(relation.terms().front().word, value, quotient, automorphism,
                    [&] { return fmt::format("relation {}, {},", i + 1, text(relation)); });
  }
  homology::FreeResolution& complex = state->through(2);
  if (complex.ideal_generators() == quotient.relations()) return {resolution, 2, values, twist};

  std::vector<Generator> conditions = relations_in(complex);
  // The relations generate the boundaries in P_1, so a cocycle is determined by its values on them.
  const bool must_be_cocycle = !relations_are_generators(conditions, resolution.rank(2));
  if (must_be_cocycle) {
    const std::vector<Generator>& overlaps = state->through(3).generators(3);
    conditions.insert(conditions.end(), overlaps.begin(), overlaps.end());
    wanted.resize(conditions.size());
  }
  const homology::Complex system = evaluation_complex(complex, automorphism, 2, conditions);
  std::optional<homology::Solution> solution;
  if (!moves_zero && !resolution.is_filtered()) solution = system.solve(0, {wanted}).front();
  if (!moves_zero && resolution.is_filtered()) solution = solve_filtered(resolution, automorphism, system, wanted);
  if (!solution) {
    throw DomainError(must_be_cocycle ? "no 2-cocycle has these values on the relations; and as the Groebner basis is "
                                        "larger than the relations, only a cocycle is determined by them"
                                      : "the relations depend on each other, and these values do not depend likewise");
  }
  return {resolution, 2, polynomials(quotient, std::move(solution->preimage)), twist};
}

Cochain Cochain::parse(const Resolution& resolution, std::size_t degree, std::string_view values) {
  return detail::read_cochain(resolution, degree, detail::Span::from_text(values, "cochain"));
}

Cochain parse_cochain(const Resolution& resolution, std::size_t degree, const SourceText& values) {
  return detail::read_cochain(resolution, degree, values.span());
}

std::vector<Polynomial> Cochain::on_relations() const {
  if (degree_ != 2) throw DomainError("only a 2-cochain has values on the relations");
  const ResolutionState::Lock state(resolution_);
  Evaluation evaluate(*this);
  std::vector<Polynomial> values;
  for (const Generator& relation : relations_in(state->through(2))) values.push_back(evaluate(relation.boundary));
  return values;
}

Validity Cochain::validity() const {
  detail::NonzeroConditions denominators;
  for (const Polynomial& value : values_) {
    for (const auto& term : value.terms()) denominators.add_denominator(term.coefficient);
  }
  return merge(resolution_.validity(degree_ + 1), {.nonzero = denominators.polynomials()});
}

bool Cochain::is_zero() const {
  return std::all_of(values_.begin(), values_.end(), [](const Polynomial& value) { return value.is_zero(); });
}

std::vector<Degree> Cochain::weights() const {
  const std::vector<Degree> degrees = resolution_.degrees(degree_);
  std::set<Degree> all;
  for (std::size_t i = 0; i < values_.size(); ++i) {
    for (const auto& term : values_[i].terms()) all.insert(algebra().degree(term.word) - degrees[i]);
  }
  return {all.begin(), all.end()};
}

Polynomial Cochain::operator()(const std::vector<Polynomial>& arguments) const {
  if (arguments.size() != degree_) {
    throw DomainError(fmt::format("a {0}-cochain takes {0} arguments, and {1} were given", degree_, arguments.size()));
  }
  const ResolutionState::Lock state(resolution_);
  std::vector<std::pair<homology::BarWord, Coefficient>> expanded{{{}, state->quotient().one()}};
  for (const Polynomial& argument : arguments) {
    const Polynomial normal = state->quotient().reduce(argument);
    for (const auto& [words, coefficient] : std::exchange(expanded, {})) {
      for (const auto& term : normal.terms()) {
        expanded.emplace_back(words, coefficient * term.coefficient).first.push_back(term.word);
      }
    }
  }
  Evaluation evaluate(*this);
  Terms sum;
  for (const auto& [words, coefficient] : expanded) {
    for (const auto& term : evaluate(words)) sum.push_back({term.word, coefficient * term.coefficient});
  }
  return state->quotient().polynomial(std::move(sum));
}

Cochain operator-(const Cochain& f) { return Coefficient(-1) * f; }

Cochain operator+(const Cochain& f, const Cochain& g) {
  homology::require_same_resolution(f, g);
  if (f.degree() != g.degree() || f.twist() != g.twist()) {
    throw DomainError("cochains can be added only if they have the same degree and values in the same bimodule");
  }
  std::vector<Polynomial> values = f.values();
  for (std::size_t i = 0; i < values.size(); ++i) values[i] += g.values()[i];
  return {f.resolution(), f.degree(), std::move(values), f.twist()};
}

Cochain operator-(const Cochain& f, const Cochain& g) { return f + -g; }

Cochain operator*(const Coefficient& scalar, const Cochain& f) {
  std::vector<Polynomial> values = f.values();
  for (Polynomial& value : values) value *= scalar;
  return {f.resolution(), f.degree(), std::move(values), f.twist()};
}

Cochain coboundary(const Cochain& f) {
  const ResolutionState::Lock state(f.resolution());
  Evaluation evaluate(f);
  const std::size_t n = f.degree() + 1;
  std::vector<Polynomial> values;
  for (const Generator& generator : state->through(n).generators(n)) values.push_back(evaluate(generator.boundary));
  return {f.resolution(), n, std::move(values), f.twist()};
}

bool is_cocycle(const Cochain& f) { return coboundary(f).is_zero(); }

Formula formula(const Cochain& f, Style style) {
  std::vector<Formula> values;
  for (const Polynomial& value : shown_values(f)) values.push_back(formula(value, style));
  return f.degree() == 0 ? values.front() : notation::tuple(values);
}

Report report(const Cochain& f) { return shown_values(f); }

}  // namespace lozenge
