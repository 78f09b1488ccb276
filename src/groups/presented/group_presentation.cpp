#include "lozenge/groups/group_presentation.hpp"

#include <map>

#include "groups/abelian/smith.hpp"
#include "groups/formats/word_reader.hpp"
#include "groups/presented/relator_table.hpp"

namespace lozenge {
namespace {

std::vector<SyllableWord> as_syllables(const FreeGroup& group, const std::vector<GroupExpression>& expressions) {
  std::vector<SyllableWord> words;
  words.reserve(expressions.size());
  for (const GroupExpression& expression : expressions) words.push_back(group.syllables(expression));
  return words;
}

/// The relator as a power of its shortest root in syllables.
GroupExpression as_power(const SyllableWord& relator) {
  std::vector<Syllable> root = relator.syllables();
  root.resize(groups::primitive_period(root));
  return pow(SyllableWord(relator.group(), root).expression(), relator.syllables().size() / root.size());
}

}  // namespace

GroupPresentation::GroupPresentation(FreeGroup generators, const std::vector<SyllableWord>& relators)
    : free_group_(std::move(generators)) {
  for (const SyllableWord& relator : relators) {
    if (!relator.is_identity()) relators_.push_back(free_group_.syllables(relator));
  }
}

GroupPresentation::GroupPresentation(const FreeGroup& generators, const std::vector<GroupExpression>& relators)
    : GroupPresentation(generators, as_syllables(generators, relators)) {}

GroupPresentation GroupPresentation::parse(std::string_view text) {
  return groups::read_presentation(detail::Span::from_text(text, "presentation"));
}

std::vector<Integer> GroupPresentation::generator_exponents() const {
  std::vector<Integer> exponents(rank());
  for (const SyllableWord& relator : relators_) {
    const SyllableWord core = relator.cyclically_reduced();
    if (core.syllables().size() != 1) continue;
    const auto& [generator, exponent] = core.syllables().front();
    exponents[generator] = gcd(exponents[generator], exponent);
  }
  return exponents;
}

AbelianGroup GroupPresentation::abelianization() const {
  std::vector<groups::IntegerRow> rows;
  for (const SyllableWord& relator : relators_) {
    checkpoint();
    std::map<std::size_t, Integer> sums;
    for (const auto& [generator, exponent] : relator.syllables()) sums[generator] += exponent;
    std::erase_if(sums, [](const auto& sum) { return sum.second.is_zero(); });
    rows.emplace_back(sums.begin(), sums.end());
  }
  return groups::cokernel(std::move(rows), rank());
}

Formula formula(const GroupPresentation& presentation, Style style) {
  std::vector<Formula> generators;
  std::vector<Formula> relators;
  for (const std::string& name : presentation.free_group().names()) generators.push_back(notation::name(name, style));
  for (const SyllableWord& relator : presentation.relators()) relators.push_back(formula(as_power(relator), style));
  const std::string left = notation::sequence(generators).str();
  const std::string right = notation::sequence(relators).str();
  return notation::symbol("<" + left + " | " + right + ">", "\\langle " + left + " \\mid " + right + " \\rangle",
                          style);
}

}  // namespace lozenge
