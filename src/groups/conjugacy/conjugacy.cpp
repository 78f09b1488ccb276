#include "lozenge/groups/conjugacy.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "groups/conjugacy/conjugacy_access.hpp"
#include "groups/conjugacy/conjugacy_index.hpp"
#include "groups/conjugacy/conjugacy_search.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

using groups::ClassAccess;
using groups::ClassIndex;
using groups::ConjugacySearch;
using groups::StabilizerTree;

/// Finding one class by search costs about as much as listing this many elements.
constexpr int elements_per_searched_class = 300;
/// A smaller group is listed at once.
constexpr int least_searched_order = 12'000;

struct ClassRecord {
  Permutation representative;
  Integer size;
  std::uint64_t order = 1;
  std::size_t leader = 0;      // the first class that generates the same cyclic subgroups
  std::uint64_t exponent = 1;  // this class is that power of the leader
  bool rational = true;
  std::vector<std::uint32_t> powers{};  // for a leader, the class of each of its powers
};

ClassRecord class_record(Permutation representative, Integer size) {
  const Integer order = representative.order();
  if (order > limits::conjugacy_classes) {
    throw LimitError(fmt::format("the group has an element of order {}, and the limit for conjugacy classes is {}",
                                 order.str(), limits::conjugacy_classes));
  }
  return {std::move(representative), std::move(size), static_cast<std::uint64_t>(*order.to_int64())};
}

void require_few_classes(const Integer& count, std::size_t most) {
  if (count <= most) return;
  throw LimitError(
      fmt::format("the group has at least {} conjugacy classes, and the limit for this task is {}", count.str(), most));
}

/// The classes that share each fingerprint, with the searches that tell them apart.
using Recognizer = std::unordered_map<std::uint64_t, std::vector<std::pair<std::size_t, ConjugacySearch>>>;

/// Finds the classes of a group that is not listed. Each random element is drawn from the centraliser of a class that
/// is already known, after the Markov chain of Jerrum (1995). Unlike a uniform element, it meets small classes about as
/// often as large ones.
class ClassFinder {
 public:
  ClassFinder(const PermutationGroup& group, std::shared_ptr<const StabilizerTree> tree)
      : group_(group), tree_(std::move(tree)) {}

  /// Returns false as soon as listing the group has become the cheaper way.
  bool run(std::size_t most) {
    const bool can_list = group_.order() <= ClassIndex::largest_order;
    if (group_.order() < least_searched_order) return false;
    // There is a class for each linear character.
    require_few_classes(group_.order() / group_.derived_subgroup().order(), most);
    for (classify(group_.identity()); covered_ < group_.order();) {
      if (can_list && group_.order() < records.size() * elements_per_searched_class) return false;
      require_few_classes(records.size(), most);
      progress([&] { return fmt::format("{} conjugacy classes so far", records.size()); });
      classify(random_element(walks_[random_() % walks_.size()]));
    }
    return true;
  }

  std::vector<ClassRecord> records;
  Recognizer recognizer;

 private:
  struct Walk {
    std::vector<Permutation> generators;
    Permutation position;
  };

  Permutation random_element(Walk& walk) {
    for (std::size_t step = 2 * walk.generators.size() + 4 + random_() % 2; step-- > 0;) {
      walk.position *= walk.generators[random_() % walk.generators.size()];
    }
    return walk.position;
  }

  /// Records the class of an element if it is new, and then those of its powers.
  void classify(const Permutation& element) {
    checkpoint();
    auto& candidates = recognizer[groups::class_fingerprint(*tree_, element.images())];
    for (const auto& candidate : candidates) {
      if (candidate.second.is_conjugate(element.images())) return;
    }
    candidates.emplace_back(records.size(), ConjugacySearch(tree_, element));
    ConjugacySearch::Centralizer centralizer = candidates.back().second.centralizer();
    records.push_back(class_record(element, group_.order() / centralizer.order));
    covered_ += records.back().size;
    centralizer.generators.push_back(element);
    walks_.push_back({std::move(centralizer.generators), element});

    const std::uint64_t order = records.back().order;
    for (std::uint64_t k = 2; k < order && covered_ < group_.order(); ++k) {
      if (order % k == 0) classify(pow(element, k));
    }
  }

  const PermutationGroup& group_;
  std::shared_ptr<const StabilizerTree> tree_;
  std::vector<Walk> walks_;
  Integer covered_;
  std::mt19937_64 random_;  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same input must give the same classes
};

}  // namespace

struct ConjugacyClasses::Data {
  Data(PermutationGroup given, std::size_t most)
      : group(std::move(given)), tree(std::make_shared<StabilizerTree>(group)) {
    if (ClassFinder finder(group, tree); finder.run(most)) {
      records = std::move(finder.records);
      recognizer = std::move(finder.recognizer);
    } else {
      tree.reset();
      index = std::make_shared<ClassIndex>(group);
      require_few_classes(index->class_count(), most);
      for (std::size_t c = 0; c < index->class_count(); ++c) {
        checkpoint();
        records.push_back(class_record(index->representative(c), index->class_size(c)));
      }
    }
    sort_classes();
    find_powers();
  }

  void sort_classes() {
    std::vector<std::size_t> order(records.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
      return std::tie(records[a].order, records[a].size) < std::tie(records[b].order, records[b].size);
    });
    std::vector<ClassRecord> sorted;
    std::vector<std::size_t> place(order.size());
    for (const std::size_t c : order) {
      place[c] = sorted.size();
      sorted.push_back(std::move(records[c]));
    }
    records = std::move(sorted);
    if (index) index->reorder(order);
    for (auto& entry : recognizer) {
      for (auto& candidate : entry.second) candidate.first = place[candidate.first];
      // The largest class comes first, since an element is likeliest to lie in it.
      std::ranges::stable_sort(entry.second, std::greater(),
                               [&](const auto& each) { return records[each.first].size; });
    }
  }

  void find_powers() {
    std::vector<bool> reached(records.size());
    for (std::size_t c = 0; c < records.size(); ++c) {
      if (reached[c]) continue;
      ClassRecord& leader = records[c];
      Permutation power = group.identity();
      for (std::uint64_t k = 0; k < leader.order; ++k, power *= leader.representative) {
        checkpoint();
        const std::size_t image = class_of(power.images());
        leader.powers.push_back(static_cast<std::uint32_t>(image));
        if (std::gcd(k, leader.order) != 1 || reached[image]) continue;
        reached[image] = true;
        records[image].leader = c;
        records[image].exponent = k;
        if (image != c) leader.rational = records[image].rational = false;
      }
    }
  }

  std::size_t class_of(const std::vector<Point>& images) const {
    if (index) return index->class_of(images);
    const auto& candidates = recognizer.at(groups::class_fingerprint(*tree, images));
    return std::find_if(candidates.begin(), candidates.end() - 1,
                        [&](const auto& candidate) { return candidate.second.is_conjugate(images); })
        ->first;
  }

  PermutationGroup group;
  std::vector<ClassRecord> records;
  std::shared_ptr<ClassIndex> index;  // set if the group was listed
  Recognizer recognizer;              // this and `tree` are used otherwise
  std::shared_ptr<const StabilizerTree> tree;
};

ConjugacyClasses::ConjugacyClasses(const PermutationGroup& group, std::size_t max_classes)
    : data_(std::make_shared<Data>(group, max_classes)) {}

const PermutationGroup& ConjugacyClasses::group() const { return data_->group; }

std::size_t ConjugacyClasses::size() const { return data_->records.size(); }

const Permutation& ConjugacyClasses::representative(std::size_t c) const { return data_->records.at(c).representative; }

const Integer& ConjugacyClasses::class_size(std::size_t c) const { return data_->records.at(c).size; }

std::uint64_t ConjugacyClasses::element_order(std::size_t c) const { return data_->records.at(c).order; }

Integer ConjugacyClasses::exponent() const {
  Integer result = 1;
  for (const ClassRecord& record : data_->records) result = lcm(result, record.order);
  return result;
}

std::size_t ConjugacyClasses::power(std::size_t c, std::int64_t k) const {
  const ClassRecord& record = data_->records.at(c);
  const auto order = static_cast<std::int64_t>(record.order);
  return data_->records[record.leader]
      .powers[static_cast<std::uint64_t>(k % order + order) * record.exponent % record.order];
}

std::vector<std::size_t> ConjugacyClasses::power_map(std::int64_t k) const {
  std::vector<std::size_t> images(size());
  for (std::size_t c = 0; c < size(); ++c) images[c] = power(c, k);
  return images;
}

bool ConjugacyClasses::is_rational(std::size_t c) const { return data_->records.at(c).rational; }

std::size_t ConjugacyClasses::first_galois_conjugate(std::size_t c) const { return data_->records.at(c).leader; }

std::size_t ConjugacyClasses::class_of(const Permutation& element) const {
  if (!group().contains(element)) throw DomainError(fmt::format("{} is not an element of the group", text(element)));
  return data_->class_of(element.with_degree(group().degree()).images());
}

std::size_t ClassAccess::class_of(const ConjugacyClasses& classes, const std::vector<Point>& images) {
  return classes.data_->class_of(images);
}

std::shared_ptr<const ClassIndex> ClassAccess::index(const ConjugacyClasses& classes) { return classes.data_->index; }

std::size_t ClassAccess::look_alikes(const ConjugacyClasses& classes, std::size_t c) {
  const ConjugacyClasses::Data& data = *classes.data_;
  if (data.index) return 0;
  return data.recognizer.at(groups::class_fingerprint(*data.tree, classes.representative(c).images())).size() - 1;
}

}  // namespace lozenge
