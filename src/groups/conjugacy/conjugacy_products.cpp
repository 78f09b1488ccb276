#include "groups/conjugacy/conjugacy_products.hpp"

#include <fmt/core.h>

#include <unordered_set>
#include <utility>

#include "groups/conjugacy/conjugacy_access.hpp"
#include "groups/conjugacy/conjugacy_index.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

// Costs are in nanoseconds, roughly. They choose between methods, and never change a result.
constexpr int cost_of_a_listed_product = 40;
/// Classifying an element costs this much for each point, and as much again for each class that must be searched.
constexpr int cost_of_a_point = 10;
/// Past this order the index no longer fits the caches, and listing an element takes several times as long.
constexpr int order_within_cache = 1 << 21;

/// Each element is conjugated by each generator, and sifted.
Integer cost_of_listing(const StabilizerChain& chain) {
  const std::size_t each = chain.generators().size() * (30 + 2 * chain.length() * chain.length());
  return chain.order() * each * (chain.order() > order_within_cache ? 3 : 1);
}

std::vector<Point> conjugates_of(const Permutation& element, const StabilizerChain& chain, std::size_t count) {
  const std::size_t degree = chain.degree();
  const std::vector<Point> base = chain.base();
  std::vector<Point> all = element.images();
  all.reserve(count * degree);
  std::unordered_set<std::uint64_t> seen{chain.index_of(element)};
  std::vector<Point> conjugate(degree);
  std::vector<Point> base_images(base.size());
  for (std::size_t start = 0; seen.size() < count; start += degree) {
    checkpoint();
    for (const Permutation& generator : chain.generators()) {
      for (Point p = 0; p < degree; ++p) conjugate[generator[p]] = generator[all[start + p]];
      for (std::size_t i = 0; i < base.size(); ++i) base_images[i] = conjugate[base[i]];
      if (seen.insert(chain.index_from_base_images(base_images)).second) {
        all.insert(all.end(), conjugate.begin(), conjugate.end());
      }
    }
  }
  return all;
}

}  // namespace

ClassProducts::ClassProducts(ConjugacyClasses classes)
    : classes_(std::move(classes)), index_(ClassAccess::index(classes_)), members_(classes_.size()) {
  Integer searches;
  for (std::size_t c = 0; c < classes_.size(); ++c) {
    searches += classes_.class_size(c) * (1 + ClassAccess::look_alikes(classes_, c));
  }
  const Integer cost = searches * cost_of_a_point * classes_.group().degree() / classes_.group().order();
  product_cost_ = static_cast<std::uint64_t>(*cost.to_int64());
}

void ClassProducts::list_group_if_cheaper(std::size_t products) {
  const Integer& order = classes_.group().order();
  if (index_ || order > ClassIndex::largest_order) return;
  spent_ += Integer(products) * product_cost_;
  if (spent_ < cost_of_listing(classes_.group().chain())) return;
  std::vector<Permutation> representatives;
  for (std::size_t c = 0; c < classes_.size(); ++c) representatives.push_back(classes_.representative(c));
  index_ = std::make_shared<ClassIndex>(classes_.group(), representatives);
  members_.assign(classes_.size(), {});
}

const std::vector<Point>& ClassProducts::members(std::size_t c) {
  if (!members_[c].empty()) return members_[c];
  if (index_) return members_[c] = index_->members(c);
  const StabilizerChain& chain = classes_.group().chain();
  const Integer& size = classes_.class_size(c);
  if (size * chain.degree() > limits::listed_class_points) {
    throw LimitError(
        fmt::format("a class of {} permutations of {} points would have to be listed, and the limit is {} "
                    "points in all",
                    size.str(), chain.degree(), limits::listed_class_points));
  }
  return members_[c] = conjugates_of(classes_.representative(c), chain, static_cast<std::size_t>(*size.to_int64()));
}

std::uint64_t ClassProducts::cost(std::size_t c) const {
  Integer products;
  for (std::size_t s = 0; s < classes_.size(); ++s)
    products += std::min(classes_.class_size(s), classes_.class_size(c));
  constexpr std::int64_t forever = std::int64_t{1} << 50U;
  Integer total = products * (index_ ? cost_of_a_listed_product : product_cost_);
  if (!index_ && classes_.group().order() <= ClassIndex::largest_order) {
    total = std::min(total, products * cost_of_a_listed_product + cost_of_listing(classes_.group().chain()));
  }
  return static_cast<std::uint64_t>(std::min(total.to_int64().value_or(forever), forever));
}

std::vector<std::uint64_t> ClassProducts::counts(std::size_t a, std::size_t b) {
  if (classes_.class_size(b) < classes_.class_size(a)) std::swap(a, b);
  checkpoint();
  list_group_if_cheaper(static_cast<std::size_t>(*classes_.class_size(a).to_int64()));
  const std::vector<Point>& left = members(a);
  const Permutation& right = classes_.representative(b);
  std::vector<std::uint64_t> result(classes_.size());
  if (index_) {
    index_->count_products(left, right, result);
    return result;
  }
  std::vector<Point> product(right.degree());
  for (std::size_t start = 0; start < left.size(); start += product.size()) {
    checkpoint();
    for (std::size_t p = 0; p < product.size(); ++p) product[p] = right.images()[left[start + p]];
    ++result[ClassAccess::class_of(classes_, product)];
  }
  return result;
}

}  // namespace lozenge::groups
