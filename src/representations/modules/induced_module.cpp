#include "representations/modules/induced_module.hpp"

#include <algorithm>
#include <numeric>

#include "groups/conjugacy/conjugacy_access.hpp"
#include "lozenge/support/run.hpp"
#include "representations/modules/right_cosets.hpp"

namespace lozenge::representations {

InducedModule::InducedModule(const PermutationGroup& group, SubgroupCharacter linear) : linear_(std::move(linear)) {
  find_phases();
  const auto image_of = [&](Permutation element) -> Image {
    const std::uint64_t phase = make_least(element);
    const auto [place, is_new] = cosets_.emplace(element, dimension());
    if (is_new) representatives_.push_back(std::move(element));
    return {place->second, phase};
  };
  image_of(group.identity());
  generator_actions_.resize(group.generators().size());
  for (std::size_t coset = 0; coset < dimension(); ++coset) {
    checkpoint();
    for (std::size_t s = 0; s < generator_actions_.size(); ++s) {
      generator_actions_[s].push_back(image_of(representatives_[coset] * group.generators()[s]));
    }
  }
}

void InducedModule::find_phases() {
  const ModularTable& table = *linear_.table;
  const std::uint64_t order = table.linear_order(linear_.character);
  const Residues powers = table.field().roots(order);
  for (std::uint64_t phase = 0; phase < order; ++phase) roots_.push_back(zeta(order, phase));
  for (const std::uint64_t value : table[linear_.character]) {
    class_phases_.push_back(std::find(powers.begin(), powers.end(), value) - powers.begin());
  }
  transversal_phases_.resize(subgroup().length());
  for (std::size_t level = 0; level < subgroup().length(); ++level) {
    for (std::size_t position = 0; position < subgroup().orbit(level).size(); ++position) {
      transversal_phases_[level].push_back(phase_of(subgroup().transversal(level, position)));
    }
  }
}

std::uint64_t InducedModule::phase_of(const Permutation& h) const {
  return class_phases_[groups::ClassAccess::class_of(linear_.table->classes(), h.images())];
}

std::uint64_t InducedModule::make_least(Permutation& element) const {
  std::uint64_t phase = 0;
  make_least_in_coset(subgroup(), element, [&](std::size_t level, std::size_t position) {
    phase += roots_.size() - transversal_phases_[level][position];
  });
  return phase % roots_.size();
}

InducedModule::Image InducedModule::image(std::size_t coset, const Permutation& g) const {
  checkpoint();
  Permutation element = representatives_[coset] * g;
  const std::uint64_t phase = make_least(element);
  return {cosets_.at(element), phase};
}

InducedModule::Action InducedModule::action(const Permutation& g) const {
  Action result;
  for (std::size_t coset = 0; coset < dimension(); ++coset) result.push_back(image(coset, g));
  return result;
}

InducedModule::Vector InducedModule::apply(std::span<const Coefficient> vector, const Action& action) const {
  checkpoint();
  Vector result(vector.size());
  for (std::size_t coset = 0; coset < vector.size(); ++coset) {
    const Image& image = action[coset];
    result[image.coset] = image.phase == 0 ? vector[coset] : vector[coset] * roots_[image.phase];
  }
  return result;
}

// Counts h * t by its class and the phase of h, for all h in the group of a level, where `products[level]` is t.
void InducedModule::tally(const ConjugacyClasses& classes, std::size_t level, std::uint64_t phase,
                          std::vector<std::vector<Point>>& products, std::vector<std::uint64_t>& counts) const {
  if (level == subgroup().length()) {
    ++counts[groups::ClassAccess::class_of(classes, products[level]) * roots_.size() + phase % roots_.size()];
    return;
  }
  checkpoint();
  for (std::size_t position = 0; position < subgroup().orbit(level).size(); ++position) {
    const std::vector<Point>& first = subgroup().transversal(level, position).images();
    for (std::size_t p = 0; p < first.size(); ++p) products[level + 1][p] = products[level][first[p]];
    tally(classes, level + 1, phase + transversal_phases_[level][position], products, counts);
  }
}

// The entry at Ht is the mean of lambda(h) chi(ht)^*. One sum serves a whole double coset.
InducedModule::Vector InducedModule::projection(const ModularTable& table, std::size_t character) const {
  const std::vector<Coefficient> values = table.exact_row(character);
  const std::size_t order = roots_.size();
  Vector result(dimension());
  std::vector<bool> known(dimension());
  for (std::size_t start = 0; start < dimension(); ++start) {
    if (known[start] || !table.group().contains(representatives_[start])) continue;
    std::vector<std::vector<Point>> products(subgroup().length() + 1, representatives_[start].images());
    std::vector<std::uint64_t> counts(table.size() * order);
    tally(table.classes(), 0, 0, products, counts);
    for (std::size_t c = 0; c < table.size(); ++c) {
      if (values[c].is_zero()) continue;
      const Coefficient weight = cyclotomic(std::vector<Rational>(&counts[c * order], &counts[c * order] + order));
      result[start].add_product(weight, values[table.classes().power(c, -1)]);
    }
    result[start] /= subgroup().order();

    known[start] = true;
    for (std::vector<std::size_t> pending{start}; !pending.empty();) {
      const std::size_t coset = pending.back();
      pending.pop_back();
      for (const Permutation& h : subgroup().generators()) {
        const Image next = image(coset, h);
        if (known[next.coset]) continue;
        known[next.coset] = true;
        result[next.coset] = result[coset] * roots_[(next.phase + order - phase_of(h)) % order];
        pending.push_back(next.coset);
      }
    }
  }
  return result;
}

}  // namespace lozenge::representations
