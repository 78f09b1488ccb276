#include <algorithm>
#include <cstdlib>

#include "groups/presented/relator_table.hpp"
#include "groups/words/generator_names.hpp"
#include "lozenge/groups/cosets.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {

// Reidemeister-Schreier rewriting (Magnus, Karrass and Solitar 1966, section 2.3). A breadth-first tree gives a
// Schreier transversal, the other edges generate the subgroup, and each relator traced from each coset is a relator of
// it.
SubgroupPresentation::SubgroupPresentation(const GroupPresentation& group, CosetTable cosets)
    : parent_(group.free_group()), cosets_(std::move(cosets)), tree_letter_(cosets_.index), presentation_(FreeGroup()) {
  const std::size_t rank = parent_.rank();
  if (cosets_.index == 0 || cosets_.action.size() != rank) throw DomainError("the coset table does not fit the group");
  for (Permutation& g : cosets_.action) inverses_.push_back((g = g.with_degree(cosets_.index)).inverse());

  edge_generator_.assign(cosets_.index * rank, 0);
  std::vector<Point> reached{0};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    checkpoint();
    for (std::size_t g = 0; g < rank; ++g) {
      for (const int sign : {1, -1}) {
        const Point image = (sign > 0 ? cosets_.action : inverses_)[g][reached[i]];
        if (image == 0 || tree_letter_[image] != 0) continue;
        tree_letter_[image] = sign * static_cast<int>(g + 1);
        edge_generator_[(sign > 0 ? reached[i] : image) * rank + g].reset();
        reached.push_back(image);
      }
    }
  }
  if (reached.size() != cosets_.index) throw DomainError("the action on the cosets is not transitive");
  std::size_t count = 0;
  for (std::optional<std::size_t>& generator : edge_generator_) {
    if (generator) generator = count++;
  }

  const FreeGroup free_group(groups::numbered_names("s", count));
  std::vector<SyllableWord> relators;
  for (const SyllableWord& relator : group.relators()) {
    // A relator u^n gives conjugate words at the cosets c, c*u, c*u^2, ..., so one of them is enough.
    std::vector<int> root = parent_.letters(relator).letters();
    const std::size_t length = root.size();
    root.resize(groups::primitive_period(root));
    std::vector<bool> done(cosets_.index);
    for (Point start = 0; start < cosets_.index; ++start) {
      if (done[start]) continue;
      checkpoint();
      std::vector<Syllable> met;
      Point coset = start;
      for (std::size_t traced = 0; traced < length; traced += root.size()) {
        done[coset] = true;
        trace(coset, root, met);
      }
      if (coset != start) throw DomainError("the coset table does not satisfy the relator " + text(relator));
      relators.emplace_back(free_group, met);
    }
  }
  presentation_ = GroupPresentation(free_group, relators);
}

void SubgroupPresentation::trace(Point& coset, const std::vector<int>& word, std::vector<Syllable>& met) const {
  for (const int letter : word) {
    const auto g = static_cast<std::size_t>(std::abs(letter)) - 1;
    if (letter < 0) coset = inverses_[g][coset];
    if (const auto generator = edge_generator_[coset * parent_.rank() + g]) {
      met.push_back({*generator, letter > 0 ? 1 : -1});
    }
    if (letter > 0) coset = cosets_.action[g][coset];
  }
}

std::optional<SyllableWord> SubgroupPresentation::rewrite(const SyllableWord& word) const {
  std::vector<Syllable> met;
  Point coset = 0;
  trace(coset, parent_.letters(word).letters(), met);
  return coset == 0 ? std::optional(SyllableWord(presentation_.free_group(), met)) : std::nullopt;
}

SyllableWord SubgroupPresentation::representative(Point coset) const {
  std::vector<int> letters;
  while (coset != 0) {
    const int letter = letters.emplace_back(tree_letter_[coset]);
    coset = (letter > 0 ? inverses_ : cosets_.action)[static_cast<std::size_t>(std::abs(letter)) - 1][coset];
  }
  std::reverse(letters.begin(), letters.end());
  return parent_.syllables(LetterWord(parent_, letters));
}

std::vector<SyllableWord> SubgroupPresentation::generators() const {
  std::vector<SyllableWord> words;
  for (std::size_t edge = 0; edge < edge_generator_.size(); ++edge) {
    if (!edge_generator_[edge]) continue;
    checkpoint();
    const auto coset = static_cast<Point>(edge / parent_.rank());
    const std::size_t g = edge % parent_.rank();
    words.push_back(representative(coset) * parent_.generator(g) * representative(cosets_.action[g][coset]).inverse());
  }
  return words;
}

}  // namespace lozenge
