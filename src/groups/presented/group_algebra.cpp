#include "lozenge/groups/group_algebra.hpp"

#include <fmt/core.h>

#include <numeric>

#include "algebras/quotient/algebra_state.hpp"
#include "groups/presented/relator_table.hpp"
#include "lozenge/rewriting/completion.hpp"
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

/// The generators, each but an involution followed by its inverse, which gets the name `inverse_of(generator)`.
template <class Naming>
Algebra algebra_of_relators(const GroupPresentation& group, std::uint64_t characteristic, const Naming& inverse_of) {
  const groups::RelatorTable table(group);
  std::vector<std::string> names;
  for (std::size_t g = 0; g < group.rank(); ++g) {
    names.push_back(group.free_group().names()[g]);
    if (table.inverse(table.column_of(g)) != table.column_of(g)) names.push_back(inverse_of(names.back()));
  }
  std::vector<std::pair<Word, Word>> equations;
  for (const auto& [left, right] : table.monoid_relations()) {
    equations.emplace_back(groups::as_word(left), groups::as_word(right));
  }
  return algebra_of_equations("", names, equations, characteristic);
}

/// The algebra in the wreath product order in which these generators ascend, each on a level with its inverse.
Algebra with_level_for_each(const Algebra& algebra, const std::vector<std::string>& generators) {
  std::vector<std::string> names;
  std::vector<std::uint32_t> levels;
  for (const std::string& name : generators) {
    names.push_back(name);
    if (algebra.alphabet().find(inverse_name(name))) names.push_back(inverse_name(name));
    levels.resize(names.size(), levels.empty() ? 1 : levels.back() + 1);
  }
  Presentation presentation = algebra.presentation();
  presentation.generators = Alphabet(names, WordOrder::wreath(std::vector<std::uint32_t>(names.size(), 1), levels));
  return Algebra(std::move(presentation));
}

bool is_completed_soon(const Algebra& algebra) {
  constexpr Degree longest_overlap = 40;
  bool is_complete = false;
  detail::AlgebraState::of(algebra).with_completion([&](rewriting::Completion& completion) {
    while (completion.work() < rewriting::Completion::slight_effort && completion.step(longest_overlap)) checkpoint();
    is_complete = completion.is_complete();
  });
  return is_complete;
}

/// An algebra over the prime field of `field`, with its scalars extended.
Algebra extended_to(const GroundField& field, const Algebra& algebra) {
  if (field.is_prime_field()) return algebra;
  Presentation presentation = algebra.presentation();
  presentation.set_base_field(field);
  presentation.parameters = field.parameters;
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
  return algebra_of_relators(group, characteristic, [&](const std::string& generator) {
    std::string inverse = generator + "_inv";
    while (group.free_group().find(inverse)) inverse += "v";
    return inverse;
  });
}

Algebra group_algebra_with_inverses(const GroupPresentation& group, std::uint64_t characteristic) {
  Algebra by_length = algebra_of_relators(group, characteristic, inverse_name);
  if (group.rank() < 2 || is_completed_soon(by_length)) return by_length;
  // A subnormal series is usually listed from one of its ends.
  const std::vector<std::string>& listed = group.free_group().names();
  for (const std::vector<std::string>& ascending : {std::vector(listed.rbegin(), listed.rend()), listed}) {
    if (Algebra by_levels = with_level_for_each(by_length, ascending); is_completed_soon(by_levels)) return by_levels;
  }
  return by_length;
}

Algebra group_algebra(const GroupDefinition& group, std::uint64_t characteristic) {
  const auto* const presented = std::get_if<PresentedGroup>(&group);
  return presented != nullptr ? group_algebra(presented->presentation(), characteristic)
                              : group_algebra(finite_group(group), characteristic);
}

Algebra group_algebra(const FiniteGroup& group, const GroundField& field) {
  return extended_to(field, group_algebra(group, field.characteristic));
}

Algebra group_algebra(const GroupPresentation& group, const GroundField& field) {
  return extended_to(field, group_algebra(group, field.characteristic));
}

Algebra group_algebra(const GroupDefinition& group, const GroundField& field) {
  return extended_to(field, group_algebra(group, field.characteristic));
}

Algebra group_algebra_with_inverses(const GroupPresentation& group, const GroundField& field) {
  return extended_to(field, group_algebra_with_inverses(group, field.characteristic));
}

}  // namespace lozenge
