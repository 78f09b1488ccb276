#include "groups/conjugacy/conjugacy_index.hpp"

#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

constexpr std::uint32_t unclassified = ~std::uint32_t{0};

}  // namespace

ClassIndex::ClassIndex(PermutationGroup group, const std::vector<Permutation>& seeds) : group_(std::move(group)) {
  const StabilizerChain& chain = group_.chain();
  levels_.resize(chain.length());
  std::uint32_t order = 1;
  for (std::size_t i = chain.length(); i-- > 0;) {
    Level& level = levels_[i];
    base_[i] = chain.base_point(i);
    level.backward.resize(chain.degree());
    level.offset.resize(chain.degree());
    for (std::uint32_t position = 0; position < chain.orbit(i).size(); ++position) {
      checkpoint();
      const Point point = chain.orbit(i)[position];
      level.forward.push_back(chain.transversal(i, position).images().data());
      level.backward[point] = chain.inverse_transversal(i, position).images().data();
      level.offset[point] = position * order;
    }
    order *= static_cast<std::uint32_t>(chain.orbit(i).size());
  }
  for (const Permutation& generator : chain.generators()) {
    const Permutation inverse = generator.inverse();
    BaseImages& preimages = base_preimages_.emplace_back();
    for (std::size_t i = 0; i < levels_.size(); ++i) preimages[i] = inverse[base_[i]];
  }

  class_of_.assign(order, unclassified);
  members_.reserve(order);
  for (const Permutation& seed : seeds) add_class(number_of(seed.images()));
  for (std::uint32_t element = 0; element < order; ++element) {
    if (class_of_[element] == unclassified) add_class(element);
  }
}

void ClassIndex::add_class(std::uint32_t seed) {
  const std::vector<Permutation>& generators = group_.chain().generators();
  const auto c = static_cast<std::uint32_t>(class_count());
  class_of_[seed] = c;
  members_.push_back(seed);
  for (std::size_t next = starts_.back(); next < members_.size(); ++next) {
    checkpoint();
    const Factors element = factors(members_[next]);
    for (std::size_t s = 0; s < generators.size(); ++s) {
      BaseImages images = base_preimages_[s];
      apply(element, images);
      for (std::size_t i = 0; i < levels_.size(); ++i) images[i] = generators[s].images()[images[i]];
      const std::uint32_t conjugate = number(images);
      if (class_of_[conjugate] != unclassified) continue;
      class_of_[conjugate] = c;
      members_.push_back(conjugate);
    }
  }
  starts_.push_back(members_.size());
}

std::uint32_t ClassIndex::number(BaseImages& images) const {
  const std::size_t length = levels_.size();
  std::uint32_t result = 0;
  for (std::size_t i = 0; i < length; ++i) {
    result += levels_[i].offset[images[i]];
    const Point* inverse = levels_[i].backward[images[i]];
    for (std::size_t j = i + 1; j < length; ++j) images[j] = inverse[images[j]];
  }
  return result;
}

std::uint32_t ClassIndex::number_of(const std::vector<Point>& images) const {
  BaseImages of_base = base_;
  for (std::size_t i = 0; i < levels_.size(); ++i) of_base[i] = images[base_[i]];
  return number(of_base);
}

ClassIndex::Factors ClassIndex::factors(std::uint32_t number) const {
  Factors result{};
  for (std::size_t i = levels_.size(); i-- > 0;) {
    const auto size = static_cast<std::uint32_t>(levels_[i].forward.size());
    result[i] = levels_[i].forward[number % size];
    number /= size;
  }
  return result;
}

void ClassIndex::apply(const Factors& factors, BaseImages& points) const {
  const std::size_t length = levels_.size();
  for (std::size_t i = length; i-- > 0;) {
    for (std::size_t j = 0; j < length; ++j) points[j] = factors[i][points[j]];
  }
}

Permutation ClassIndex::representative(std::size_t c) const {
  const Factors element = factors(members_[starts_[c]]);
  std::vector<Point> images = group_.identity().images();
  for (std::size_t i = levels_.size(); i-- > 0;) {
    for (Point& point : images) point = element[i][point];
  }
  return Permutation(std::move(images));
}

void ClassIndex::reorder(const std::vector<std::size_t>& order) {
  std::vector<std::uint32_t> members;
  members.reserve(members_.size());
  std::vector<std::size_t> starts{0};
  for (std::size_t c = 0; c < order.size(); ++c) {
    checkpoint();
    for (std::size_t i = starts_[order[c]]; i < starts_[order[c] + 1]; ++i) {
      class_of_[members_[i]] = static_cast<std::uint32_t>(c);
      members.push_back(members_[i]);
    }
    starts.push_back(members.size());
  }
  members_ = std::move(members);
  starts_ = std::move(starts);
}

std::size_t ClassIndex::class_of(const std::vector<Point>& images) const { return class_of_[number_of(images)]; }

std::vector<Point> ClassIndex::members(std::size_t c) const {
  std::vector<Point> result;
  result.reserve(class_size(c) * levels_.size());
  for (std::size_t i = starts_[c]; i < starts_[c + 1]; ++i) {
    checkpoint();
    BaseImages images = base_;
    apply(factors(members_[i]), images);
    result.insert(result.end(), images.data(), images.data() + levels_.size());
  }
  return result;
}

void ClassIndex::count_products(std::span<const Point> members, const Permutation& factor,
                                std::vector<std::uint64_t>& counts) const {
  const std::size_t length = levels_.size();
  const Point* after = factor.images().data();
  BaseImages images{};
  for (std::size_t start = 0; start < members.size(); start += length) {
    for (std::size_t i = 0; i < length; ++i) images[i] = after[members[start + i]];
    ++counts[class_of_[number(images)]];
  }
}

}  // namespace lozenge::groups
