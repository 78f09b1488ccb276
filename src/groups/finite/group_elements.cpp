#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "lozenge/groups/finite_group.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

GroupElements::GroupElements(PermutationGroup action, GroupNaming naming)
    : action_(std::move(action)), naming_(std::move(naming)), rank_(action_.generators().size()) {
  if (action_.order() > limits::listed_elements) {
    throw LimitError(fmt::format("the group has {} elements, and at most {} are listed", action_.order().str(),
                                 limits::listed_elements));
  }
  if (!naming_.element) naming_ = FiniteGroup(action_, naming_).naming();
  const StabilizerChain& chain = action_.chain();
  position_.assign(static_cast<std::size_t>(*action_.order().to_int64()), StabilizerChain::absent);
  position_[0] = 0;
  chain_index_.push_back(0);
  steps_.push_back({0, 0});

  // An element is known by its images of the base, so the search never forms a whole permutation.
  std::vector<Point> base_images = chain.base();
  std::vector<Point> next(chain.length());
  for (std::uint32_t i = 0; i < steps_.size(); ++i) {
    checkpoint();
    for (std::uint32_t s = 0; s < rank_; ++s) {
      const auto step = [&](std::size_t k) { return action_.generators()[s][base_images[i * next.size() + k]]; };
      for (std::size_t k = 0; k < next.size(); ++k) next[k] = step(k);
      const auto index = static_cast<std::uint32_t>(chain.index_from_base_images(next));
      if (position_[index] == StabilizerChain::absent) {
        position_[index] = static_cast<std::uint32_t>(steps_.size());
        chain_index_.push_back(index);
        steps_.push_back({i, s});
        for (std::size_t k = 0; k < next.size(); ++k) base_images.push_back(step(k));
      }
      graph_.push_back(position_[index]);
    }
  }
  by_length_.resize(size());
  std::iota(by_length_.begin(), by_length_.end(), 0);
  if (naming_.position) renumber();
}

void GroupElements::renumber() {
  std::vector<Point> places(size());
  for (std::size_t i = 0; i < size(); ++i) places[i] = static_cast<Point>(naming_.position((*this)[i]));
  const Permutation place(std::move(places));
  const GroupElements old = *this;
  for (Point i = 0; i < size(); ++i) {
    by_length_[i] = place[i];
    steps_[place[i]] = {place[old.steps_[i].from], old.steps_[i].generator};
    chain_index_[place[i]] = old.chain_index_[i];
    position_[old.chain_index_[i]] = place[i];
    for (std::size_t s = 0; s < rank_; ++s) graph_[place[i] * rank_ + s] = place[old.graph_[i * rank_ + s]];
  }
}

Permutation GroupElements::operator[](std::size_t i) const {
  checkpoint();
  return action_.chain().element(chain_index_.at(i));
}

std::vector<std::string> GroupElements::names() const {
  std::vector<std::string> all;
  for (std::size_t i = 0; i < size(); ++i) all.push_back(name(i));
  return all;
}

std::vector<std::size_t> GroupElements::word(std::size_t i) const {
  checkpoint();
  std::vector<std::size_t> letters;
  for (; i != identity(); i = steps_[i].from) letters.push_back(steps_.at(i).generator);
  std::reverse(letters.begin(), letters.end());
  return letters;
}

std::size_t GroupElements::product(std::size_t i, std::size_t j) const {
  for (const std::size_t generator : word(j)) i = times_generator(i, generator);
  return i;
}

std::vector<std::uint32_t> GroupElements::row(std::size_t i) const {
  checkpoint();
  std::vector<std::uint32_t> products(size());
  products[identity()] = static_cast<std::uint32_t>(i);
  for (auto j = by_length_.begin() + 1; j != by_length_.end(); ++j) {
    products[*j] = graph_[products[steps_[*j].from] * rank_ + steps_[*j].generator];
  }
  return products;
}

}  // namespace lozenge
