#include "lozenge/groups/abelian_group.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/number_theory.hpp"

namespace lozenge {
namespace {

/// Steps to the next partition in lexicographic order, or from the last back to the first, and then returns false.
bool next_partition(std::vector<std::int64_t>& parts) {
  std::int64_t ones = parts.back();
  parts.pop_back();
  const bool advanced = !parts.empty();
  if (advanced) {
    for (; parts.size() > 1 && parts.back() == parts[parts.size() - 2]; parts.pop_back()) ones += parts.back();
    ++parts.back();
    --ones;
  }
  parts.insert(parts.end(), static_cast<std::size_t>(ones), 1);
  return advanced;
}

template <class T>
Report comma_separated(std::vector<T> items) {
  return Report::math([items = std::move(items)](Style style) {
    std::vector<Formula> formulas;
    for (const T& item : items) formulas.push_back(formula(item, style));
    return notation::sequence(formulas);
  });
}

}  // namespace

// Z_a x Z_b is Z_gcd x Z_lcm, so each order can be sifted down the chain of divisors with no factoring.
AbelianGroup::AbelianGroup(const std::vector<Integer>& cyclic_orders) {
  std::vector<Integer> descending;
  for (Integer order : cyclic_orders) {
    checkpoint();
    if (order.sign() < 0) throw DomainError("a cyclic group cannot have the order " + order.str());
    if (order.is_zero()) {
      ++free_rank_;
      continue;
    }
    auto factor = std::partition_point(descending.begin(), descending.end(),
                                       [&](const Integer& d) { return (d % order).is_zero(); });
    for (; factor != descending.end() && !order.is_one(); ++factor) {
      const Integer common = gcd(*factor, order);
      *factor *= order / common;
      order = common;
    }
    if (!order.is_one()) descending.push_back(std::move(order));
  }
  invariant_factors_.assign(descending.rbegin(), descending.rend());
}

std::vector<PrimePower> AbelianGroup::primary_factors() const {
  if (primary_factors_) return *primary_factors_;
  std::vector<PrimePower> powers;
  if (invariant_factors_.empty()) return powers;
  for (const PrimePower& largest : detail::factorize(invariant_factors_.back())) {
    for (Integer factor : invariant_factors_) {
      std::int64_t exponent = 0;
      for (; (factor % largest.prime).is_zero(); factor = factor / largest.prime) {
        checkpoint();
        ++exponent;
      }
      if (exponent > 0) powers.push_back({largest.prime, exponent});
    }
  }
  return powers;
}

std::vector<Integer> AbelianGroup::elementary_divisors() const {
  std::vector<Integer> divisors;
  for (const PrimePower& power : primary_factors()) divisors.push_back(power.value());
  std::sort(divisors.begin(), divisors.end());
  return divisors;
}

std::vector<Integer> AbelianGroup::invariants() const {
  std::vector<Integer> all = invariant_factors_;
  all.resize(all.size() + free_rank_);
  return all;
}

GroupOrder AbelianGroup::order() const {
  if (free_rank_ > 0) return GroupOrder::infinite("the group maps onto Z");
  Integer product = 1;
  for (const Integer& factor : invariant_factors_) product *= factor;
  return {product};
}

Formula formula(const AbelianGroup& group, Style style) {
  std::vector<Integer> orders = group.invariants();
  if (orders.empty()) orders.emplace_back(1);
  std::string product;
  for (const Integer& order : orders) {
    if (!product.empty()) product += style == Style::latex ? " \\times " : " x ";
    product += style == Style::latex ? "\\mathbb{Z}" : "Z";
    if (!order.is_zero()) product += style == Style::latex ? "_{" + order.str() + "}" : order.str();
  }
  return {product, orders.size() > 1 ? Formula::Binding::tensor : Formula::Binding::atom};
}

Report report(const AbelianGroup& group) {
  Report record = Report::record();
  record.set("elementary_divisors", group.elementary_divisors()).set("invariant_factors", group.invariant_factors());
  if (group.free_rank() > 0) record.set("free_rank", group.free_rank());
  return record;
}

AbelianGroups::AbelianGroups(const Integer& order) {
  if (order.sign() <= 0) throw DomainError("the order of a group must be positive");
  factorization_ = detail::factorize(order);
}

Integer AbelianGroups::count() const {
  Integer count = 1;
  for (const PrimePower& power : factorization_) {
    checkpoint();
    count *= detail::partition_count(static_cast<std::uint64_t>(power.exponent));
  }
  return count;
}

AbelianGroups::Iterator AbelianGroups::begin() const {
  Iterator first;
  for (const auto& [prime, exponent] : factorization_) {
    first.partitions_.emplace_back(prime, std::vector<std::int64_t>(static_cast<std::size_t>(exponent), 1));
  }
  return first;
}

AbelianGroup AbelianGroups::Iterator::operator*() const {
  AbelianGroup group;
  std::vector<Integer>& factors = group.invariant_factors_;
  std::vector<PrimePower>& powers = group.primary_factors_.emplace();
  for (const auto& [prime, parts] : partitions_) {
    factors.resize(std::max(factors.size(), parts.size()), 1);
    for (std::size_t i = parts.size(); i-- > 0;) factors[i] *= powers.emplace_back(PrimePower{prime, parts[i]}).value();
  }
  std::reverse(factors.begin(), factors.end());
  return group;
}

AbelianGroups::Iterator& AbelianGroups::Iterator::operator++() {
  checkpoint();
  finished_ = std::none_of(partitions_.rbegin(), partitions_.rend(),
                           [](auto& partition) { return next_partition(partition.second); });
  return *this;
}

Report report(const AbelianGroups& groups) {
  Report listing = Report::stream([groups](const Report::Emit& emit) {
    for (const AbelianGroup& group : groups) emit(group);
  });
  // Columns can be aligned only with every row in memory, so a longer listing has just the groups, one on each line.
  constexpr std::size_t longest_table = 10'000;
  if (groups.count() > longest_table) return listing;
  std::vector<std::vector<Report>> rows;
  for (const AbelianGroup& group : groups) {
    rows.push_back({comma_separated(group.primary_factors()), comma_separated(group.invariant_factors()),
                    Report::math([group](Style style) { return formula(group, style); })});
  }
  return Report::shown_as(std::move(listing),
                          Report::table({"Elementary Divisors", "Invariant Factors", "Isomorphic Group"}, rows));
}

}  // namespace lozenge
