#include "homology/complexes/sandwich.hpp"

#include <map>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::homology {

SandwichSum::SandwichSum(const std::vector<Sandwich>& sandwiches) {
  std::map<std::pair<std::uint32_t, Letter>, std::uint32_t> right_children;
  std::map<std::pair<std::uint32_t, Letter>, std::uint32_t> left_children;
  std::map<std::uint32_t, std::uint32_t> roots;
  for (const Sandwich& sandwich : sandwiches) {
    checkpoint();
    std::uint32_t right = 0;
    for (const Letter letter : sandwich.right) {
      const auto [child, is_new] = right_children.try_emplace({right, letter}, rights_.size());
      if (is_new) rights_.push_back({right, letter});
      right = child->second;
    }

    const auto [root, is_new_root] = roots.try_emplace(sandwich.target, lefts_.size());
    if (is_new_root) lefts_.emplace_back();
    std::uint32_t left = root->second;
    for (const Letter letter : sandwich.left) {
      const auto [child, is_new] = left_children.try_emplace({left, letter}, lefts_.size());
      if (is_new) {
        lefts_[left].steps.push_back({child->second, letter});
        lefts_.emplace_back();
      }
      left = child->second;
    }
    lefts_[left].multiples.push_back({right, sandwich.coefficient});
  }
  for (const auto& [target, node] : roots) roots_.push_back({target, node});
  sides_ = {!left_children.empty(), !right_children.empty()};
}

void SandwichEvaluator::add(const Coefficient& scale, ProductTable::View element) {
  if (element.size() > 1 || !scale.is_rational()) checkpoint();
  for (const ProductTable::Entry& entry : element) {
    ProductTable::Entry& term = sum_.at(words_.position(entry.word));
    term.word = entry.word;
    term.coefficient.add_product(scale, entry.coefficient);
  }
}

void SandwichEvaluator::move_sum_to(ProductTable::Vector& value) {
  value.clear();
  sum_.drain([&](std::uint32_t /*position*/, ProductTable::Entry& term) {
    if (!term.coefficient.is_zero()) value.push_back(std::move(term));
  });
}

void SandwichEvaluator::apply(const SandwichSum& sum, WordId word, const Emit& emit) {
  if (rights_.size() < sum.rights_.size()) rights_.resize(sum.rights_.size());
  if (lefts_.size() < sum.lefts_.size()) lefts_.resize(sum.lefts_.size());

  checkpoint();
  rights_.front().assign(1, {word, one_});
  for (std::size_t i = 1; i < sum.rights_.size(); ++i) {
    const auto [parent, letter] = sum.rights_[i];
    for (const auto& entry : rights_[parent]) add(entry.coefficient, words_.times(entry.word, letter));
    move_sum_to(rights_[i]);
  }
  for (std::size_t i = sum.lefts_.size(); i-- > 0;) {
    for (const auto& [right, coefficient] : sum.lefts_[i].multiples) add(coefficient, rights_[right]);
    for (const auto& [child, letter] : sum.lefts_[i].steps) {
      for (const auto& entry : lefts_[child]) add(entry.coefficient, words_.times(letter, entry.word));
    }
    move_sum_to(lefts_[i]);
  }
  for (const auto& [target, node] : sum.roots_) emit(target, lefts_[node]);
}

}  // namespace lozenge::homology
