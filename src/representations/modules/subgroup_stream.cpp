#include "representations/modules/subgroup_stream.hpp"

#include <utility>

#include "groups/conjugacy/conjugacy_access.hpp"
#include "groups/conjugacy/conjugacy_search.hpp"
#include "support/hash.hpp"

namespace lozenge::representations {
namespace {

/// A subgroup of larger index gives a module too large to work in.
constexpr std::size_t largest_module = 200'000;

/// So many fruitless descents from the whole group end the search.
constexpr std::size_t most_descents = 4;
/// Subgroups with one order and the same orbit lengths are often conjugate, so only this many are examined in a
/// descent.
constexpr int most_look_alikes = 3;
/// So many random subgroups are drawn from each proper subgroup. More would find better sources, and take longer.
constexpr std::size_t random_subgroups = 4;
/// A random subgroup stops growing once so many elements have added nothing, or generated everything.
constexpr int most_failed_enlargements = 4;

}  // namespace

SubgroupStream::SubgroupStream(const ModularTable& top) : top_(top) {
  for (std::size_t c = 1; c < top.size(); ++c) {
    if (top.classes().class_size(c).is_one()) centre_.push_back(top.classes().representative(c));
  }
}

void SubgroupStream::add_normalizers() {
  const ConjugacyClasses& classes = top_.classes();
  const PermutationGroup& group = top_.group();
  if (pending_.empty()) add_subgroups_of(top_);
  for (std::size_t c = 1; c < classes.size(); ++c) {
    if (classes.first_galois_conjugate(c) != c) continue;
    const Permutation& element = classes.representative(c);
    groups::ConjugacySearch search(group, element);
    std::vector<Permutation> generators = search.centralizer().generators;
    Permutation power = element;
    for (std::uint64_t k = 2; k < classes.element_order(c); ++k) {
      power = power * element;
      if (classes.power(c, static_cast<std::int64_t>(k)) == c) generators.push_back(search.conjugator(power).value());
    }
    offer(StabilizerChain(group.degree(), generators, {group.chain().base(), true, group.order()}), group);
  }
}

std::shared_ptr<const ModularTable> SubgroupStream::next() {
  if (last_) add_subgroups_of(*std::exchange(last_, nullptr));
  for (std::size_t attempts = 0; !pending_.empty() || attempts < most_descents;) {
    if (pending_.empty()) {
      look_alikes_.clear();
      add_subgroups_of(top_);
      for (const auto& table : attempts++ == 0 ? decltype(found_){} : found_) add_subgroups_of(*table);
      continue;
    }
    const ConjugacyClasses classes(pending_.extract(pending_.begin()).mapped());
    if (classes.size() > limits::character_table_classes || !seen_.insert(signature(classes)).second) continue;
    return last_ = found_.emplace_back(std::make_shared<ModularTable>(classes, top_.field()));
  }
  return nullptr;
}

std::size_t SubgroupStream::signature(const ConjugacyClasses& classes) const {
  std::size_t sum = 0;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    const std::size_t fused = groups::ClassAccess::class_of(top_.classes(), classes.representative(c).images());
    sum += detail::hash_combine(detail::hash_combine(0, fused), classes.class_size(c).hash());
  }
  return sum;
}

void SubgroupStream::offer(StabilizerChain chain, const PermutationGroup& parent) {
  if (chain.order() == parent.order() || chain.order() * largest_module < top_.group().order()) return;
  const PermutationGroup subgroup(std::move(chain));
  std::size_t shape = subgroup.order().hash();
  for (const auto& orbit : subgroup.orbits()) shape += detail::hash_combine(0, orbit.size());
  if (++look_alikes_[shape] <= most_look_alikes) pending_.emplace(subgroup.order(), subgroup);
}

Permutation SubgroupStream::random_conjugate(const ConjugacyClasses& classes) {
  const PermutationGroup& group = classes.group();
  const Permutation& representative = classes.representative(1 + random_() % (classes.size() - 1));
  return representative.conjugated(group.chain().element(Integer(random_()) % group.order()));
}

void SubgroupStream::add_subgroups_of(const ModularTable& table) {
  const PermutationGroup& group = table.group();
  if (group.order().is_one()) return;
  const ChainHints hints{group.chain().base(), true, group.order()};
  const auto generated = [&](std::vector<Permutation> generators) {
    generators.insert(generators.end(), centre_.begin(), centre_.end());
    return StabilizerChain(group.degree(), generators, hints);
  };
  offer(generated(group.chain().length() > 1 ? group.chain().generators(1) : std::vector<Permutation>{}), group);
  for (std::size_t c = 1; c < table.size() && &table == &top_; ++c) {
    if (table.classes().first_galois_conjugate(c) != c) continue;
    offer(generated(groups::ConjugacySearch(group, table.classes().representative(c)).centralizer().generators), group);
  }
  for (std::size_t tries = &table == &top_ ? 2 * table.size() : random_subgroups; tries-- > 0;) {
    StabilizerChain chain = generated({random_conjugate(table.classes())});
    for (int failures = 0; failures < most_failed_enlargements;) {
      StabilizerChain larger = chain;
      if (larger.add_generator(random_conjugate(table.classes())) && larger.order() < group.order()) {
        chain = std::move(larger);
      } else {
        ++failures;
      }
    }
    offer(std::move(chain), group);
  }
}

}  // namespace lozenge::representations
