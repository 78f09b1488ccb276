#include "algebras/constructions/building.hpp"

#include <algorithm>
#include <utility>

#include "algebras/formats/reading.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "algebras/quotient/termination.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/note.hpp"

namespace lozenge::detail {
namespace {

std::uint32_t checked_weight(Degree weight) {
  if (std::cmp_greater(weight, limits::generator_weight)) {
    throw LimitError("the weights that would order the new algebra's words are too large: the limit is " +
                     std::to_string(limits::generator_weight));
  }
  return static_cast<std::uint32_t>(weight);
}

/// The name of the new generator, and then those of its parts if there are several vertices.
std::vector<std::string> names_with_parts(const Presentation& presentation, const std::string& name) {
  std::vector<std::string> names{name};
  if (!presentation.quiver || presentation.quiver->vertices().size() == 1) return names;
  for (const std::string& vertex : presentation.quiver->vertices()) names.push_back(name + "_" + vertex);
  return names;
}

std::vector<std::string> unused_names(const Presentation& presentation, const std::string& given) {
  if (!given.empty() && !is_name(given)) throw DomainError(in_quotes(given) + " is not a name");
  const Names used = names_of(presentation);
  for (std::size_t attempt = 0;; ++attempt) {
    const std::string automatic = attempt == 0 ? "t" : "t" + std::to_string(attempt);
    std::vector<std::string> names = names_with_parts(presentation, given.empty() ? automatic : given);
    const auto clash = std::ranges::find_if(names, [&](const auto& name) { return used.find(name).has_value(); });
    if (clash == names.end()) return names;
    if (!given.empty()) throw DomainError("the algebra has the name " + in_quotes(*clash) + " already");
  }
}

/// Whether the relation is K*K^-1 = 1 or K^-1*K = 1.
bool cancels_inverses(const Relation& relation) {
  if (relation.left.size() != 1 || relation.left.degree() != 2 || relation.right != 1) return false;
  const auto& [word, coefficient] = relation.left.terms().front();
  return coefficient.is_one() && relation.left.alphabet().inverse(word[0]) == word[1];
}

}  // namespace

std::size_t idempotent_count(const Presentation& presentation) {
  return presentation.quiver ? presentation.quiver->vertices().size() : 0;
}

std::vector<Degree> arrow_weights(const Presentation& presentation) {
  const std::vector<std::uint32_t>& weights = presentation.generators.order().weights();
  return {weights.begin() + static_cast<std::ptrdiff_t>(idempotent_count(presentation)), weights.end()};
}

std::vector<Degree> arrow_degrees(const Presentation& presentation) {
  const std::vector<Degree>& degrees = presentation.grading;
  return {degrees.begin() + static_cast<std::ptrdiff_t>(idempotent_count(presentation)), degrees.end()};
}

WordOrder order_of(std::vector<std::uint32_t> weights, std::vector<std::uint32_t> levels, std::size_t eliminated) {
  return levels.empty() ? WordOrder(std::move(weights), eliminated)
                        : WordOrder::wreath(std::move(weights), std::move(levels));
}

void set_arrow_weights(Presentation& presentation, const std::vector<Degree>& weights) {
  std::vector<std::uint32_t> all(idempotent_count(presentation), 1);
  for (const Degree weight : weights) all.push_back(checked_weight(weight));
  const WordOrder& old = presentation.generators.order();
  presentation.generators =
      Alphabet(presentation.generators.names(), order_of(std::move(all), old.levels(), old.eliminated()));
  for (Relation& each : presentation.relations) each = undirected(each);
}

Relation undirected(const Relation& relation) {
  return relation.right.is_scalar() ? relation : equation(relation.left, relation.right);
}

Relation solved_for_lead(const Polynomial& element) { return equation(element.term(0), element.term(0) - element); }

std::vector<Relation> known_rules(const Algebra& algebra) {
  std::vector<Relation> rules;
  for_each_known_rule(algebra, std::nullopt,
                      [&](const Polynomial& rule) { rules.push_back(relation(rule.term(0), rule.term(0) - rule)); });
  return rules;
}

void choose_order(Presentation& presentation, const std::vector<Relation>& rules) {
  const Alphabet given = presentation.generators;
  Presentation trial = presentation;
  trial.relations.clear();
  for (const Relation& rule : rules) trial.relations.push_back(relation(rule.left.in(given), rule.right.in(given)));
  const OrderSearch search = settle_order(trial);
  if (search.failure || search.alphabet == given) return;
  reorder_generators(presentation, search.alphabet);
  for (Relation& each : presentation.relations) each = undirected(each);
  fit_to_quiver(presentation);
}

std::vector<Monomial> adjoin(Presentation& presentation, const NewGenerator& added) {
  std::vector<std::string> parts = unused_names(presentation, added.name);
  const std::string name = parts.front();
  if (parts.size() > 1) parts.erase(parts.begin());

  std::vector<std::string> names = presentation.generators.names();
  std::vector<std::uint32_t> weights = presentation.generators.order().weights();
  const auto place = static_cast<std::ptrdiff_t>(added.is_smallest ? idempotent_count(presentation) : names.size());
  names.insert(names.begin() + place, parts.begin(), parts.end());
  weights.insert(weights.begin() + place, parts.size(), checked_weight(added.weight));
  presentation.grading.insert(presentation.grading.begin() + place, parts.size(), added.degree);
  if (auto& all = presentation.multigrading; !all.empty()) {
    std::vector<Degree> multidegree = added.multidegree;
    multidegree.resize(all.front().size());
    all.insert(all.begin() + place, parts.size(), multidegree);
  }
  std::size_t eliminated = presentation.generators.order().eliminated();
  if (eliminated > 0 && !added.is_smallest) eliminated += parts.size();
  std::vector<std::uint32_t> levels = presentation.generators.order().levels();
  if (!levels.empty())
    levels.insert(levels.begin() + place, parts.size(), added.is_smallest ? levels[place] : levels.back() + 1);
  presentation.generators = Alphabet(std::move(names), order_of(std::move(weights), std::move(levels), eliminated));

  if (presentation.quiver) {
    std::vector<Quiver::Arrow> arrows = presentation.quiver->arrows();
    for (std::size_t v = 0; v < parts.size(); ++v)
      arrows.push_back({parts[v], added.sources.empty() ? v : added.sources[v], v});
    presentation.quiver = Quiver(presentation.quiver->vertices(), std::move(arrows));
    fit_to_quiver(presentation);
  }
  const std::vector<Monomial> letters = generators(presentation.generators);
  std::vector<Monomial> own(letters.begin() + place, letters.begin() + place + std::ssize(parts));
  if (own.size() > 1) presentation.definitions.emplace_back(name, sum({own.begin(), own.end()}));
  return own;
}

Algebra constructed(Presentation presentation, const std::string& suffix) {
  if (!presentation.name.empty()) presentation.name += suffix;
  // The algebra puts these back at the end, where a file leaves them out.
  std::erase_if(presentation.relations, cancels_inverses);
  if (!presentation.multigrading.empty()) {
    drop_broken_multigrading(presentation);
    if (presentation.multigrading.empty())
      note("the multigrading is left out: the new relations are not homogeneous in it");
  }
  return Algebra(std::move(presentation));
}

}  // namespace lozenge::detail
