#include "representations/modules/sources.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/modules/subgroup_stream.hpp"

namespace lozenge::representations {
namespace {

/// The most subgroups that are examined.
constexpr std::size_t subgroup_budget = 1500;
/// Once every character has a source, so many more subgroups are examined for better ones.
constexpr std::size_t subgroup_patience = 12;

/// The best source so far for one character.
class SourceChoice {
 public:
  SourceChoice(const ModularTable& table, std::size_t character, const IrrepOptions& options)
      : table_(table), character_(character), options_(options), indicator_(table.indicator(character)) {
    const std::vector<Coefficient> values = table.exact_row(character);
    for (const Coefficient& value : values) conductor_ = std::lcm<std::uint64_t>(conductor_, value.conductor());
    for (std::uint64_t k = 1; k <= conductor_; ++k) {
      checkpoint();
      const auto is_fixed = [&](const Coefficient& value) { return value.galois(k) == value; };
      if (std::gcd(k, conductor_) == 1 && std::all_of(values.begin(), values.end(), is_fixed)) fixing_.push_back(k);
    }
  }

  bool has_source() const { return !source_.empty(); }
  bool is_ideal() const { return has_source() && cost_.first == 0; }
  const Source& source() const { return source_; }

  void consider(const std::shared_ptr<const ModularTable>& subgroup, const std::vector<std::size_t>& fusion) {
    const Integer index = table_.group().order() / subgroup->group().order();
    if (index < table_.degree(character_)) return;
    for (std::size_t part = 0; part < subgroup->size() && subgroup->degree(part) == 1; ++part) {
      if (subgroup->multiplicity(part, table_[character_], fusion) != 1) continue;
      const std::pair cost(penalty(subgroup->linear_order(part), index == table_.degree(character_)), index);
      if (has_source() && cost >= cost_) continue;
      source_ = {{subgroup, part}};
      cost_ = cost;
    }
  }

  /// Puts a subgroup in between, for a character that occurs once in no module induced from a linear character.
  void descend(const std::vector<std::shared_ptr<const ModularTable>>& subgroups) {
    for (const auto& subgroup : subgroups) {
      const std::vector<std::size_t> fusion = subgroup->fusion_into(table_);
      for (std::size_t part = 0; part < subgroup->size(); ++part) {
        if (subgroup->multiplicity(part, table_[character_], fusion) != 1) continue;
        source_ = find_sources(*subgroup, {part}, options_).front();
        source_.push_back({subgroup, part});
        return;
      }
    }
    throw Undecided(fmt::format("no subgroup was found in which a character occurs just once in chi{}, of degree {}",
                                character_ + 1, table_.degree(character_)));
  }

 private:
  /// Ranks a linear character of this order by how much it enlarges the field. It is 0 if no source could be better.
  std::uint64_t penalty(std::uint64_t order, bool monomial) const {
    const bool must_be_real = options_.real && indicator_ == 1;
    if (monomial && (order <= 2 || (!must_be_real && (options_.unitary || conductor_ > 1)))) return 0;
    // The degree over the character's field that the roots of unity of this order add.
    const std::uint64_t shared = std::gcd(order, conductor_);
    std::uint64_t degree = 0;
    for (std::uint64_t k = 1; k <= order; ++k) {
      const auto agrees = [&](std::uint64_t fixing) { return fixing % shared == k % shared; };
      if (std::gcd(k, order) == 1 && std::any_of(fixing_.begin(), fixing_.end(), agrees)) ++degree;
    }
    const std::uint64_t excess = degree - (indicator_ == -1 ? 2 : 1);
    return options_.unitary ? excess + 1 : excess;
  }

  const ModularTable& table_;
  std::size_t character_;
  const IrrepOptions& options_;
  int indicator_;
  std::uint64_t conductor_ = 1;
  std::vector<std::uint64_t> fixing_;  // the units modulo the conductor that fix the character
  Source source_;
  std::pair<std::uint64_t, Integer> cost_;  // the penalty, then the index
};

}  // namespace

std::vector<Source> find_sources(const ModularTable& table, const std::vector<std::size_t>& characters,
                                 const IrrepOptions& options) {
  std::vector<SourceChoice> choices;
  choices.reserve(characters.size());
  for (const std::size_t character : characters) choices.emplace_back(table, character, options);
  const auto all_have = [&](bool (SourceChoice::*property)() const) {
    return std::all_of(choices.begin(), choices.end(), std::mem_fn(property));
  };
  const auto consider = [&](const std::shared_ptr<const ModularTable>& subgroup) {
    const std::vector<std::size_t> fusion = subgroup->fusion_into(table);
    for (SourceChoice& choice : choices) choice.consider(subgroup, fusion);
  };
  consider(std::make_shared<ModularTable>(table));

  SubgroupStream stream(table);
  std::vector<std::shared_ptr<const ModularTable>> examined;
  for (std::size_t patience = subgroup_patience;
       patience > 0 && examined.size() < subgroup_budget && !all_have(&SourceChoice::is_ideal);) {
    progress([&] { return fmt::format("{} subgroups examined", examined.size()); });
    const auto subgroup = stream.next();
    if (!subgroup) break;
    if (all_have(&SourceChoice::has_source)) --patience;
    consider(examined.emplace_back(subgroup));
  }

  std::vector<Source> sources;
  for (SourceChoice& choice : choices) {
    if (!choice.has_source()) choice.descend(examined);
    sources.push_back(choice.source());
  }
  return sources;
}

}  // namespace lozenge::representations
