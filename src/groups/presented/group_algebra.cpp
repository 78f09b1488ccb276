#include "lozenge/groups/group_algebra.hpp"

#include <fmt/core.h>

#include <numeric>

#include "groups/presented/relator_table.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge {
namespace {

Algebra algebra_of_equations(std::string name, const std::vector<std::string>& generators,
                             const std::vector<std::pair<Word, Word>>& equations, std::uint64_t characteristic) {
  Presentation presentation{
      .name = std::move(name), .characteristic = characteristic, .generators = Alphabet(generators)};
  for (const auto& [left, right] : equations) {
    checkpoint();
    presentation.relations.push_back(
        equation(Monomial(presentation.generators, left), Monomial(presentation.generators, right)));
  }
  return Algebra(std::move(presentation));
}

}  // namespace

// For a least word w and a generator g, wg is a leading word exactly if it is not least while wg without its first
// letter is least.
Algebra group_algebra(const FiniteGroup& group, std::uint64_t characteristic) {
  if (group.order() > limits::regular_order) {
    throw LimitError(fmt::format("the group algebra is made for orders up to {}, and this group has order {}",
                                 limits::regular_order, group.order().str()));
  }
  const GroupElements& elements = group.elements();
  const auto extends_least_word = [&](std::size_t element, std::size_t generator) {
    return elements.last_step(elements.times_generator(element, generator)) == std::pair(element, generator);
  };
  std::vector<std::pair<Word, Word>> equations;
  for (std::size_t element = 0; element < elements.size(); ++element) {
    checkpoint();
    const std::vector<std::size_t> word = elements.word(element);
    std::size_t tail = elements.identity();
    for (std::size_t i = 1; i < word.size(); ++i) tail = elements.times_generator(tail, word[i]);
    for (std::size_t g = 0; g < group.generators().size(); ++g) {
      if (extends_least_word(element, g) || !(word.empty() || extends_least_word(tail, g))) continue;
      equations.emplace_back(groups::as_word(word) + static_cast<Letter>(g),
                             groups::as_word(elements.word(elements.times_generator(element, g))));
    }
  }
  return algebra_of_equations(group.name().empty() ? "" : "group algebra of " + group.name(), group.generator_names(),
                              equations, characteristic);
}

Algebra group_algebra(const GroupPresentation& group, std::uint64_t characteristic) {
  const groups::RelatorTable table(group);
  std::vector<std::string> names;
  for (std::size_t g = 0; g < group.rank(); ++g) {
    names.push_back(group.free_group().names()[g]);
    if (table.inverse(table.column_of(g)) == table.column_of(g)) continue;
    std::string inverse = names.back() + "_inv";
    while (group.free_group().find(inverse)) inverse += "v";
    names.push_back(std::move(inverse));
  }
  std::vector<std::pair<Word, Word>> equations;
  for (const auto& [left, right] : table.monoid_relations()) {
    equations.emplace_back(groups::as_word(left), groups::as_word(right));
  }
  return algebra_of_equations("", names, equations, characteristic);
}

Algebra group_algebra(const GroupDefinition& group, std::uint64_t characteristic) {
  const auto* const presented = std::get_if<PresentedGroup>(&group);
  return presented != nullptr ? group_algebra(presented->presentation(), characteristic)
                              : group_algebra(finite_group(group), characteristic);
}

}  // namespace lozenge
