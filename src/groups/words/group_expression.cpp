#include "lozenge/groups/group_expression.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge {

struct GroupExpression::Node {
  Kind kind = Kind::unit;
  std::vector<GroupExpression> operands{};
  std::string name{};
  Integer exponent{};
  std::size_t depth = 0;
};

GroupExpression::GroupExpression() : GroupExpression(Node{}) {}

GroupExpression::GroupExpression(Node node) {
  for (const GroupExpression& operand : node.operands) node.depth = std::max(node.depth, operand.node_->depth + 1);
  // One pair of brackets can hold a commutator of products of powers.
  if (node.depth > 3 * limits::nesting) {
    throw LimitError(fmt::format("the expression is nested more than {} deep", limits::nesting));
  }
  node_ = std::make_shared<const Node>(std::move(node));
}

GroupExpression GroupExpression::symbol(std::string name) {
  return GroupExpression(Node{.kind = Kind::symbol, .name = std::move(name)});
}

GroupExpression GroupExpression::product(const std::vector<GroupExpression>& factors) {
  std::vector<GroupExpression> flat;
  for (const GroupExpression& factor : factors) {
    if (factor.kind() == Kind::product || factor.kind() == Kind::unit) {
      flat.insert(flat.end(), factor.operands().begin(), factor.operands().end());
    } else {
      flat.push_back(factor);
    }
  }
  if (flat.size() < 2) return flat.empty() ? GroupExpression() : flat.front();
  return GroupExpression(Node{.kind = Kind::product, .operands = std::move(flat)});
}

GroupExpression::Kind GroupExpression::kind() const { return node_->kind; }
const std::string& GroupExpression::name() const { return node_->name; }
const std::vector<GroupExpression>& GroupExpression::operands() const { return node_->operands; }
const Integer& GroupExpression::exponent() const { return node_->exponent; }

std::vector<std::string> GroupExpression::symbols() const {
  std::set<std::string> names;
  std::set<const Node*> seen{node_.get()};
  for (std::vector<const Node*> pending{node_.get()}; !pending.empty();) {
    const Node* node = pending.back();
    pending.pop_back();
    if (node->kind == Kind::symbol) names.insert(node->name);
    for (const GroupExpression& operand : node->operands) {
      if (seen.insert(operand.node_.get()).second) pending.push_back(operand.node_.get());
    }
  }
  return {names.begin(), names.end()};
}

GroupExpression pow(const GroupExpression& base, const Integer& exponent) {
  using Kind = GroupExpression::Kind;
  if (exponent.is_zero() || base.kind() == Kind::unit) return {};
  if (exponent.is_one()) return base;
  if (base.kind() == Kind::power) return pow(base.operands()[0], base.exponent() * exponent);
  return GroupExpression(GroupExpression::Node{.kind = Kind::power, .operands = {base}, .exponent = exponent});
}

GroupExpression commutator(const GroupExpression& a, const GroupExpression& b) {
  return GroupExpression(GroupExpression::Node{.kind = GroupExpression::Kind::commutator, .operands = {a, b}});
}

bool operator==(const GroupExpression& a, const GroupExpression& b) {
  return a.node_ == b.node_ ||
         (a.kind() == b.kind() && a.name() == b.name() && a.exponent() == b.exponent() && a.operands() == b.operands());
}

Formula formula(const GroupExpression& value, Style style) {
  using Kind = GroupExpression::Kind;
  checkpoint();
  if (value.kind() == Kind::symbol) return notation::name(value.name(), style);
  std::vector<Formula> operands;
  for (const GroupExpression& operand : value.operands()) operands.push_back(formula(operand, style));
  if (value.kind() == Kind::power) return notation::power(operands[0], formula(value.exponent(), style), style);
  if (value.kind() == Kind::commutator) return {"[" + notation::sequence(operands).str() + "]"};
  return notation::product(operands, style);
}

}  // namespace lozenge
