#include "homology/complexes/sandwich.hpp"

#include <map>
#include <utility>

#include "lozenge/support/run.hpp"
#include "support/shares.hpp"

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
    if (is_new_root) lefts_.emplace_back().is_root = true;
    std::uint32_t left = root->second;
    for (const Letter letter : sandwich.left) {
      const auto [child, is_new] = left_children.try_emplace({left, letter}, lefts_.size());
      if (is_new) {
        lefts_[left].steps.push_back({child->second, letter});
        lefts_.emplace_back();
      }
      left = child->second;
    }
    lefts_[left].multiples.push_back({right, static_cast<std::uint32_t>(coefficients_.size())});
    coefficients_.push_back(sandwich.coefficient);
  }
  for (const auto& [target, node] : roots) roots_.push_back({target, node});
}

std::vector<SandwichSum> map_from(std::vector<std::vector<Sandwich>> sandwiches) {
  // For fewer sandwiches, starting threads costs more than it saves.
  constexpr std::size_t most_for_one_thread = 2000;
  std::size_t count = 0;
  for (const std::vector<Sandwich>& each : sandwiches) count += each.size();
  std::vector<SandwichSum> map(sandwiches.size());
  detail::for_each_index(map.size(), count > most_for_one_thread,
                         [&](std::size_t i) { map[i] = SandwichSum(std::exchange(sandwiches[i], {})); });
  return map;
}

template <class Field>
void SandwichEvaluator<Field>::add_product(Side side, const Value& value, Letter letter) {
  if (value.terms.empty()) return;
  const LetterAction<Element>* action = basis_.action(side, *value.piece, letter);
  if (action == nullptr) return;
  piece_ = action->target();
  if (value.terms.size() > 1) checkpoint();
  for (const auto& [position, coefficient] : value.terms) {
    // A single product of rational functions can take long.
    if constexpr (std::same_as<Element, Coefficient>) checkpoint();
    if (const std::optional<std::uint32_t> lone = action->as_element(position)) {
      sum_.add_term(*lone, coefficient, one_);
    } else {
      sum_.add(coefficient, action->as_sum(position));
    }
  }
}

template <class Field>
void SandwichEvaluator<Field>::add_node(const SandwichSum::LeftNode& node, const std::vector<Element>& coefficients) {
  for (const auto& [right, coefficient] : node.multiples) {
    if (rights_[right].terms.empty()) continue;
    if constexpr (std::same_as<Element, Coefficient>) checkpoint();
    piece_ = rights_[right].piece;
    sum_.add(coefficients[coefficient], rights_[right].terms);
  }
  for (const auto& [child, letter] : node.steps) add_product(Side::left, lefts_[child], letter);
}

template <class Field>
void SandwichEvaluator<Field>::move_sum_to(Value& value) {
  value.piece = piece_;
  value.terms.clear();
  sum_.drain(linalg::SumOrder::as_touched, [&](std::uint32_t position, Element&& coefficient) {
    value.terms.push_back({position, std::move(coefficient)});
  });
}

template <class Field>
auto SandwichEvaluator<Field>::apply(const SandwichSum& sum, const std::vector<Element>& coefficients,
                                     const Block::Cell& cell, const Block& target) -> linalg::SparseRow<Element> {
  if (rights_.size() < sum.rights_.size()) rights_.resize(sum.rights_.size());
  if (lefts_.size() < sum.lefts_.size()) lefts_.resize(sum.lefts_.size());

  checkpoint();
  rights_.front().piece = cell.piece;
  rights_.front().terms.assign(1, {cell.position, one_});
  for (std::size_t i = 1; i < sum.rights_.size(); ++i) {
    add_product(Side::right, rights_[sum.rights_[i].node], sum.rights_[i].letter);
    move_sum_to(rights_[i]);
  }
  for (std::size_t i = sum.lefts_.size(); i-- > 0;) {
    if (sum.lefts_[i].is_root) continue;
    add_node(sum.lefts_[i], coefficients);
    move_sum_to(lefts_[i]);
  }
  for (const SandwichSum::Root& root : sum.roots_) {
    add_node(sum.lefts_[root.node], coefficients);
    sum_.drain(linalg::SumOrder::by_index, [&](std::uint32_t position, Element&& coefficient) {
      row_.push_back(target.index(root.target, position), std::move(coefficient));
    });
  }
  return row_.take();
}

template class SandwichEvaluator<detail::PrimeField>;
template class SandwichEvaluator<detail::PackedField>;
template class SandwichEvaluator<detail::ExactField>;
template class SandwichEvaluator<linalg::SharedFractions>;

}  // namespace lozenge::homology
