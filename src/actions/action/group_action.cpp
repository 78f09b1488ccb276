#include "lozenge/actions/group_action.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "actions/action/generator_orbits.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/representations/representation.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "support/lazy.hpp"

namespace lozenge {
namespace {

using ImagesOf = std::function<std::vector<Polynomial>(const Permutation&)>;

void refuse_action_on_quiver(const Algebra& algebra) {
  if (!algebra.quiver()) return;
  throw DomainError("a group cannot act on an algebra that is given by a quiver; present it by 'generators:'");
}

void require_graded_endomorphism(const Homomorphism& map, const Algebra& algebra) {
  if (map.source() != algebra || map.target() != algebra) {
    throw DomainError("the maps of an action must all go from one algebra to itself");
  }
  if (algebra.is_graded() && !map.is_graded()) {
    throw DomainError(fmt::format("the map {} does not keep the degree of each generator", text(map)));
  }
}

template <class Images>
std::vector<Homomorphism> endomorphisms(const Algebra& algebra, const std::vector<Images>& images) {
  refuse_action_on_quiver(algebra);
  std::vector<Homomorphism> maps;
  maps.reserve(images.size());
  for (const Images& each : images) maps.emplace_back(algebra, each);
  return maps;
}

/// Whether all of `names` are valid names, and none is already in use in the algebra under any of its spellings.
bool are_fresh(const std::vector<std::string>& names, const Algebra& algebra) {
  const detail::Names& taken = detail::AlgebraState::of(algebra).names();
  return std::ranges::all_of(names,
                             [&](const std::string& name) { return detail::is_name(name) && !taken.find(name); });
}

/// Names for the generators of the group, from the first stem among g, h, s, gg, hh, ... that the algebra leaves free.
std::vector<std::string> group_letters(std::size_t count, const Algebra& algebra) {
  constexpr std::string_view initials = "ghs";
  for (std::size_t attempt = 0;; ++attempt) {
    const std::string stem(1 + attempt / initials.size(), initials[attempt % initials.size()]);
    std::vector<std::string> names;
    for (std::size_t i = 1; i <= count; ++i) names.push_back(count > 1 ? stem + std::to_string(i) : stem);
    if (are_fresh(names, algebra)) return names;
  }
}

Word letters_of_basis(const Algebra& algebra, const std::vector<Monomial>& basis) {
  const std::vector<Monomial> all = algebra.generators();
  if (!std::ranges::is_permutation(basis, all)) {
    throw DomainError("the basis must list each generator once: " + text(Report::sentence({all})));
  }
  Word letters;
  for (const Monomial& each : basis) letters += each.in(algebra.alphabet()).word();
  return letters;
}

std::vector<Polynomial> images_from_columns(const Algebra& algebra, const Word& basis, const Matrix& matrix) {
  std::vector<Polynomial> images(basis.size());
  for (std::size_t j = 0; j < matrix.columns(); ++j) {
    Polynomial::Terms terms;
    for (std::size_t i = 0; i < matrix.rows(); ++i) terms.push_back({Word(1, basis[i]), matrix(i, j)});
    images[basis[j]] = algebra.reduce({algebra.alphabet(), std::move(terms)});
  }
  return images;
}

/// Whether the group is small enough for its elements to be listed, each with a word in the generators.
bool has_words(const FiniteGroup& group) { return group.order() <= limits::regular_order; }

/// For each class, its first element in `group.elements()`. A group that is too large to
/// list keeps the representatives that `classes` has.
std::vector<Permutation> least_representatives(const FiniteGroup& group, const ConjugacyClasses& classes) {
  std::vector<Permutation> found;
  for (std::size_t c = 0; c < classes.size(); ++c) found.push_back(classes.representative(c));
  if (!has_words(group)) return found;
  const GroupElements& elements = group.elements();
  std::vector<bool> is_met(classes.size());
  for (std::size_t i = 0, missing = classes.size(); missing > 0; ++i) {
    checkpoint();
    const std::size_t c = classes.class_of(elements[i]);
    if (is_met[c]) continue;
    is_met[c] = true;
    found[c] = elements[i];
    --missing;
  }
  return found;
}

}  // namespace

struct GroupAction::Data {
  Data(Algebra acted_on, FiniteGroup acting, std::vector<std::string> names, ImagesOf rule)
      : algebra(std::move(acted_on)), group(std::move(acting)), letters(std::move(names)), images(std::move(rule)) {}

  Algebra algebra;
  FiniteGroup group;
  Alphabet letters;
  ImagesOf images;
  detail::Lazy<ConjugacyClasses> classes;
  detail::Lazy<std::vector<Permutation>> representatives;
};

GroupAction::GroupAction(const std::vector<Homomorphism>& automorphisms) {
  if (automorphisms.empty()) throw DomainError("an action needs at least one automorphism");
  const Algebra& algebra = automorphisms.front().source();
  refuse_action_on_quiver(algebra);
  for (const Homomorphism& map : automorphisms) require_graded_endomorphism(map, algebra);
  const auto orbits = std::make_shared<const actions::GeneratorOrbits>(automorphisms);
  const std::vector<std::string> names = group_letters(automorphisms.size(), algebra);
  data_ = std::make_shared<Data>(algebra, FiniteGroup(orbits->group(), {.generators = names}), names,
                                 [orbits](const Permutation& element) { return orbits->images(element); });
}

GroupAction::GroupAction(const Algebra& algebra, const std::vector<std::vector<Polynomial>>& automorphisms)
    : GroupAction(endomorphisms(algebra, automorphisms)) {}

GroupAction::GroupAction(const Algebra& algebra, const std::vector<NamedImages>& automorphisms)
    : GroupAction(endomorphisms(algebra, automorphisms)) {}

GroupAction::GroupAction(const Algebra& algebra, const Representation& representation)
    : GroupAction(algebra, representation, algebra.generators()) {}

GroupAction::GroupAction(const Algebra& algebra, const Representation& representation,
                         const std::vector<Monomial>& basis) {
  refuse_action_on_quiver(algebra);
  const Word letters = letters_of_basis(algebra, basis);
  if (representation.degree() != algebra.alphabet().size()) {
    throw DomainError(fmt::format("a representation of degree {} cannot act on {} generators", representation.degree(),
                                  algebra.alphabet().size()));
  }
  for (const Matrix& matrix : representation.matrices()) {
    require_graded_endomorphism({algebra, images_from_columns(algebra, letters, matrix)}, algebra);
  }
  const std::vector<std::string>& own = representation.group().generator_names();
  data_ = std::make_shared<Data>(algebra, representation.group(),
                                 are_fresh(own, algebra) ? own : group_letters(own.size(), algebra),
                                 [algebra, letters, representation](const Permutation& element) {
                                   return images_from_columns(algebra, letters, representation(element));
                                 });
}

GroupAction::GroupAction(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

GroupAction GroupAction::on_associated_graded() const {
  if (algebra().is_graded()) return *this;
  const Algebra graded = associated_graded(algebra());
  const auto leading_images = [filtered = *this, graded](const Permutation& element) {
    std::vector<Polynomial> images = filtered.images(element);
    for (std::size_t i = 0; i < images.size(); ++i) {
      const Degree degree = graded.grading()[i];
      if (filtered.algebra().degree(images[i]) > degree) {
        throw DomainError(fmt::format("the group does not keep the filtration: it takes {} to {}",
                                      filtered.algebra().alphabet().names()[i], text(images[i])));
      }
      Polynomial::Terms terms = images[i].terms();
      std::erase_if(terms, [&](const auto& term) { return graded.degree(term.word) < degree; });
      images[i] = graded.reduce({graded.alphabet(), std::move(terms)});
    }
    return images;
  };
  for (const Permutation& generator : group().generators()) leading_images(generator);
  return GroupAction(std::make_shared<const Data>(graded, group(), letters().names(), leading_images));
}

const Algebra& GroupAction::algebra() const { return data_->algebra; }

const FiniteGroup& GroupAction::group() const { return data_->group; }

bool GroupAction::is_modular() const {
  return algebra().characteristic() != 0 && group().order().residue(algebra().characteristic()) == 0;
}

std::vector<Polynomial> GroupAction::images(const Permutation& element) const {
  if (!group().action().contains(element)) throw DomainError("the permutation is not in the group that acts");
  return data_->images(element);
}

const Alphabet& GroupAction::letters() const { return data_->letters; }

Monomial GroupAction::word(const Permutation& element) const {
  const GroupElements& elements = group().elements();
  Word spelled;
  for (const std::size_t letter : elements.word(elements.index_of(element))) spelled += static_cast<Letter>(letter);
  return {letters(), std::move(spelled)};
}

const ConjugacyClasses& GroupAction::classes() const {
  return data_->classes.get([&] { return ConjugacyClasses(group().action()); });
}

const Permutation& GroupAction::representative(std::size_t conjugacy_class) const {
  if (conjugacy_class >= classes().size()) {
    throw DomainError(fmt::format("the group has {} classes, counted from 0", classes().size()));
  }
  return data_->representatives.get([&] { return least_representatives(group(), classes()); })[conjugacy_class];
}

Report class_label(const GroupAction& action, std::size_t conjugacy_class) {
  const Permutation& element = action.representative(conjugacy_class);
  return has_words(action.group()) ? Report(action.word(element))
                                   : Report(class_names(action.classes())[conjugacy_class]);
}

Report report(const GroupAction& action) {
  Report maps = Report::record();
  std::vector<std::vector<Report>> rows;
  for (std::size_t i = 0; i < action.letters().size(); ++i) {
    const std::string& name = action.letters().names()[i];
    const std::vector<Polynomial> images = action.images(action.group().generators()[i]);
    maps.set(name, images);
    rows.push_back({Report::name(name)});
    rows.back().insert(rows.back().end(), images.begin(), images.end());
  }
  std::vector<Report> header{""};
  for (const std::string& name : action.algebra().alphabet().names()) header.push_back(Report::name(name));
  const Report table = Report::table(std::move(header), std::move(rows));
  return Report::record().set("group_order", action.group().order()).set("action", Report::shown_as(maps, table));
}

}  // namespace lozenge
