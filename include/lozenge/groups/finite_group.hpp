#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/groups/permutation_group.hpp"

namespace lozenge {

class GroupElements;

/// How the generators and elements of a finite group are named and ordered. Every part may be left out.
struct GroupNaming {
  std::string group{};
  /// By default a, b, c, ..., or g1, g2, ... if there are more than 26.
  std::vector<std::string> generators{};
  /// The name of an element. By default, its cycles.
  std::function<std::string(const Permutation&)> element{};
  /// The place of an element in the list of all. By default they are sorted by their least words in the generators.
  std::function<std::size_t(const Permutation&)> position{};
  /// Whether the group was given by a Cayley table, so that its generators are our choice and not the user's.
  bool tabulated = false;
};

/// Any finite group, however it was given: a faithful permutation action, with names. Its elements are permutations.
class FiniteGroup {
 public:
  explicit FiniteGroup(PermutationGroup action, GroupNaming naming = {});

  const PermutationGroup& action() const;
  const StabilizerChain& chain() const { return action().chain(); }
  const Integer& order() const { return action().order(); }
  const GroupNaming& naming() const;
  const std::string& name() const { return naming().group; }

  /// The generators, in the order given. For a table they are a few elements that generate it.
  const std::vector<Permutation>& generators() const { return action().generators(); }
  const std::vector<std::string>& generator_names() const { return naming().generators; }
  /// The elements on which a representation is stated: the generators, or for a table every element.
  std::vector<Permutation> given_elements() const;
  std::vector<std::string> given_element_names() const;

  std::string name_of(const Permutation& element) const;
  /// All the elements, in the order of the regular representation. Throws `LimitError` if they are too many.
  const GroupElements& elements() const;

 private:
  struct Data;
  std::shared_ptr<Data> data_;
};

/// The elements of a finite group, numbered, with its Cayley graph. It stores a few numbers for each element.
class GroupElements {
 public:
  GroupElements(PermutationGroup action, GroupNaming naming);

  std::size_t size() const { return steps_.size(); }
  /// The number of the identity. It is 0, unless the group is a table that has the identity elsewhere.
  std::size_t identity() const { return by_length_.front(); }
  Permutation operator[](std::size_t i) const;
  std::size_t index_of(const Permutation& element) const { return position_[action_.chain().index_of(element)]; }
  std::string name(std::size_t i) const { return naming_.element((*this)[i]); }
  std::vector<std::string> names() const;

  /// The least word for an element, by length and then from the left, as positions of generators. It has no inverses.
  std::vector<std::size_t> word(std::size_t i) const;
  /// The element and the generator whose product ends that word; nothing for the identity.
  std::optional<std::pair<std::size_t, std::size_t>> last_step(std::size_t i) const {
    if (i == identity()) return std::nullopt;
    return std::pair(steps_[i].from, steps_[i].generator);
  }
  std::size_t times_generator(std::size_t i, std::size_t generator) const { return graph_[i * rank_ + generator]; }
  std::size_t product(std::size_t i, std::size_t j) const;
  /// Row i of the Cayley table: entry j is element i times element j. It takes one look-up for each entry.
  std::vector<std::uint32_t> row(std::size_t i) const;

 private:
  struct Step {
    std::uint32_t from, generator;
  };
  void renumber();

  PermutationGroup action_;
  GroupNaming naming_;
  std::size_t rank_;
  std::vector<std::uint32_t> graph_;
  std::vector<Step> steps_;                 // the last step of each element's word
  std::vector<std::uint32_t> by_length_;    // the elements in the order of their words
  std::vector<std::uint32_t> position_;     // an element's number here, by its number in the chain
  std::vector<std::uint32_t> chain_index_;  // the inverse of `position_`
};

/// The direct product, on the generators of each factor in turn. Elements are named as `a:b`, and sorted by the first
/// factor first.
FiniteGroup direct_product(const std::vector<FiniteGroup>& factors);

/// The group that `text` names or defines, in any of the forms of `read_group`. Throws `DomainError` if it is infinite
/// or no group, and `Undecided` if that is not known.
FiniteGroup finite_group(std::string_view text);

/// The name of an element, which may be any text, ready to print. LaTeX sets words, cycles and numbers as mathematics,
/// and escapes the rest.
Report element_name(const std::string& name);

/// The name, the order, and the element that each generator stands for. `describe_group` gives the structure too.
Report report(const FiniteGroup& group);

}  // namespace lozenge
