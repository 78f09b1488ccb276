#include "lozenge/groups/finite_group.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "groups/generator_names.hpp"
#include "groups/lazy.hpp"
#include "lozenge/groups/group_limits.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

struct FiniteGroup::Data {
  PermutationGroup action;
  GroupNaming naming;
  groups::Lazy<GroupElements> elements;
};

FiniteGroup::FiniteGroup(PermutationGroup action, GroupNaming naming) : data_(std::make_shared<Data>()) {
  if (naming.generators.empty()) naming.generators = groups::default_generator_names(action.generators().size());
  if (naming.generators.size() != action.generators().size()) {
    throw DomainError("there must be one name for each generator");
  }
  if (!naming.element) naming.element = [](const Permutation& g) { return formula(g, Style::source).str(); };
  data_->action = std::move(action);
  data_->naming = std::move(naming);
}

const PermutationGroup& FiniteGroup::action() const { return data_->action; }
const GroupNaming& FiniteGroup::naming() const { return data_->naming; }

std::string FiniteGroup::name_of(const Permutation& element) const {
  if (!element.is_identity() && !action().contains(element)) throw DomainError("the permutation is not in the group");
  return naming().element(element);
}

const GroupElements& FiniteGroup::elements() const {
  return data_->elements.get([&] { return GroupElements(action(), naming()); });
}

std::vector<Permutation> FiniteGroup::given_elements() const {
  if (!naming().tabulated) return generators();
  std::vector<Permutation> all;
  for (std::size_t i = 0; i < elements().size(); ++i) all.push_back(elements()[i]);
  return all;
}

std::vector<std::string> FiniteGroup::given_element_names() const {
  return naming().tabulated ? elements().names() : generator_names();
}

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

namespace {

/// The part of an element of a direct product in each factor.
std::vector<Permutation> components(const std::vector<FiniteGroup>& factors, const Permutation& g) {
  std::vector<Permutation> parts;
  Point offset = 0;
  for (const FiniteGroup& factor : factors) {
    std::vector<Point> images(factor.action().degree());
    for (Point point = 0; point < images.size(); ++point) images[point] = g[offset + point] - offset;
    offset += static_cast<Point>(images.size());
    parts.emplace_back(std::move(images));
  }
  return parts;
}

/// The factors' own names where those all differ; otherwise each with the number of its factor.
std::vector<std::string> product_generator_names(const std::vector<FiniteGroup>& factors) {
  for (const bool numbered : {false, true}) {
    std::vector<std::string> names;
    for (std::size_t f = 0; f < factors.size(); ++f) {
      for (const std::string& name : factors[f].generator_names()) {
        names.push_back(numbered ? name + std::to_string(f + 1) : name);
      }
    }
    if (std::set(names.begin(), names.end()).size() == names.size()) return names;
  }
  return {};
}

}  // namespace

FiniteGroup direct_product(const std::vector<FiniteGroup>& factors) {
  GroupNaming naming{.generators = product_generator_names(factors)};
  std::vector<Permutation> generators;
  std::size_t degree = 0;
  Integer order = 1;
  for (const FiniteGroup& factor : factors) {
    for (const Permutation& g : factor.generators()) generators.push_back(direct_sum({}, degree, g));
    degree += factor.action().degree();
    order *= factor.order();
    naming.group += (&factor == factors.data() ? "" : "x") + factor.name();
  }
  if (std::any_of(factors.begin(), factors.end(), [](const FiniteGroup& f) { return f.name().empty(); })) {
    naming.group.clear();
  }
  naming.element = [factors](const Permutation& g) {
    std::string name;
    const std::vector<Permutation> parts = components(factors, g);
    for (std::size_t f = 0; f < parts.size(); ++f) name += (f == 0 ? "" : ":") + factors[f].name_of(parts[f]);
    return name;
  };
  naming.position = [factors](const Permutation& g) {
    std::size_t position = 0;
    const std::vector<Permutation> parts = components(factors, g);
    for (std::size_t f = 0; f < parts.size(); ++f) {
      position = position * factors[f].elements().size() + factors[f].elements().index_of(parts[f]);
    }
    return position;
  };
  return FiniteGroup(PermutationGroup::of_order(std::move(generators), std::move(order)), std::move(naming));
}

}  // namespace lozenge
