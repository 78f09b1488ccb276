#include "groups/presented/finite_quotients.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "groups/presented/faithful_action.hpp"
#include "lozenge/groups/finite_group.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::groups {
namespace {

/// What one letter of a rewritten relator costs in the Smith form, in look-ups of a coset table.
constexpr std::int64_t work_of_rewritten_letter = 100;
/// These two bound the subgroups whose relators are rewritten, since one Smith form cannot pause for the other methods.
constexpr std::size_t largest_core_index = 200;
constexpr std::size_t most_rewritten_letters = 1'000'000;
/// These three bound what is kept for the word problem. Keeping more would decide more words, and make each test
/// slower.
constexpr std::size_t indicable_subgroups_kept = 16;
constexpr std::size_t actions_kept_of_each_pass = 8;
constexpr std::size_t points_kept = 600;

/// The table of the kernel of an action: the image acting on itself.
CosetTable core_of(const PermutationGroup& image) {
  const GroupElements elements(image, {});
  CosetTable core{elements.size(), {}};
  for (std::size_t g = 0; g < image.generators().size(); ++g) {
    std::vector<Point> images(elements.size());
    for (std::size_t i = 0; i < images.size(); ++i) images[i] = static_cast<Point>(elements.times_generator(i, g));
    core.action.emplace_back(std::move(images));
  }
  return core;
}

}  // namespace

FiniteQuotients::FiniteQuotients(GroupPresentation presentation, const std::shared_ptr<const RelatorTable>& relators)
    : presentation_(std::move(presentation)),
      relators_(relators),
      search_(relators, 2),
      action_(presentation_.rank()) {}

void FiniteQuotients::run(std::uint64_t work, bool until_infinite) {
  for (credit_ += static_cast<std::int64_t>(work); credit_ > 0 && !(until_infinite && proof_);) {
    if (const std::optional<CosetTable> cosets = search_.next(credit_)) {
      if (cosets->index > searched_index_) examine(*cosets);
    } else if (search_.finished()) {
      searched_index_ = search_.max_index();
      if (searched_index_ == limits::low_index) return;
      search_ = LowIndexSearch(relators_, std::min(searched_index_ + 1 + searched_index_ / 6, limits::low_index));
      kept_of_this_index_ = 0;
    }
  }
}

void FiniteQuotients::examine(const CosetTable& cosets) {
  if (++kept_of_this_index_ <= actions_kept_of_each_pass && degree_ + cosets.index <= points_kept) {
    for (std::size_t g = 0; g < action_.size(); ++g) action_[g] = direct_sum(action_[g], degree_, cosets.action[g]);
    degree_ += cosets.index;
  }
  if (indicable_.size() == indicable_subgroups_kept) return;
  // If a subgroup maps onto Z then so does its core, which may do so far sooner in the search.
  credit_ -= work_of_rewritten_letter * static_cast<std::int64_t>(cosets.index * cosets.index);
  test_for_map_onto_z(cosets);
  if (cosets.index > largest_core_index / 2) return;
  const PermutationGroup image(cosets.action, {.order_bound = Integer(largest_core_index + 1)});
  if (image.order() > cosets.index && image.order() <= largest_core_index) test_for_map_onto_z(core_of(image));
}

void FiniteQuotients::test_for_map_onto_z(const CosetTable& cosets) {
  const std::size_t letters = cosets.index * (relators_->total_length() + relators_->columns());
  if (letters > most_rewritten_letters) return;
  credit_ -= work_of_rewritten_letter * static_cast<std::int64_t>(letters);
  const std::size_t rank = SubgroupPresentation(presentation_, cosets).presentation().abelianization().free_rank();
  if (rank == 0) return;
  if (!proof_) proof_ = fmt::format("a subgroup of index {} maps onto Z", cosets.index);
  if (indicable_.size() < indicable_subgroups_kept) indicable_.push_back({cosets, rank});
}

bool FiniteQuotients::shows_infinite_order(const SyllableWord& word) const {
  return std::any_of(indicable_.begin(), indicable_.end(), [&](const IndicableSubgroup& kept) {
    const Permutation image = image_of(word.expression(), presentation_.free_group(), kept.cosets.action);
    std::size_t returns_after = 1;
    for (Point coset = image[0]; coset != 0; coset = image[coset]) ++returns_after;
    if (word.length() * returns_after > most_rewritten_letters) return false;
    const SubgroupPresentation subgroup(presentation_, kept.cosets);
    const std::optional<SyllableWord> power = subgroup.rewrite(pow(word, returns_after));
    return power && has_infinite_abelian_image(subgroup.presentation(), kept.free_rank, *power);
  });
}

bool has_infinite_abelian_image(const GroupPresentation& group, std::size_t free_rank, const SyllableWord& word) {
  std::vector<SyllableWord> relators = group.relators();
  relators.push_back(word);
  return free_rank > 0 && GroupPresentation(group.free_group(), relators).abelianization().free_rank() < free_rank;
}

}  // namespace lozenge::groups
