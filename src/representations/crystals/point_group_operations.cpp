#include "lozenge/representations/point_group_operations.hpp"

#include <algorithm>
#include <set>

#include "lozenge/representations/mulliken.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Searches for the homomorphisms that keep the character of the vector representation. They are injective, since that
/// representation is faithful, and each is conjugation by an orthogonal matrix.
class OrientationSearch {
 public:
  OrientationSearch(const PointGroup& subgroup, const PointGroup& group)
      : subgroup_(subgroup),
        group_(group),
        small_classes_(subgroup.group().action()),
        classes_(group.group().action()),
        elements_(group.group().elements().size()) {
    for (std::size_t i = 0; i < elements_.size(); ++i) elements_[i] = group.group().elements()[i];
  }

  std::vector<Embedding> run() {
    if ((group_.group().order() % subgroup_.group().order()).is_zero()) extend(elements_);
    return std::move(found_);
  }

 private:
  /// Whether the matrices are conjugate in O(3). The orders are compared only because that is quick.
  bool are_alike(const Permutation& h, const Permutation& g) const {
    const Matrix& a = subgroup_.cartesian(h);
    const Matrix& b = group_.cartesian(g);
    return h.order() == g.order() && a.trace() == b.trace() && a.determinant() == b.determinant();
  }

  /// The possible images of the next generator. The element with the same matrix is first, and then any that moves z as
  /// the generator does.
  std::vector<Permutation> candidates() const {
    const std::vector<Permutation>& generators = subgroup_.group().generators();
    const Permutation& h = generators[images_.size()];
    std::vector<Permutation> result;
    for (const Permutation& g : elements_) {
      checkpoint();
      bool fits = are_alike(h, g);
      for (std::size_t s = 0; fits && s < images_.size(); ++s) fits = are_alike(generators[s] * h, images_[s] * g);
      if (fits) result.push_back(g);
    }
    const Matrix& own = subgroup_.cartesian(h);
    std::ranges::stable_sort(result, {}, [&](const Permutation& g) {
      const Matrix& other = group_.cartesian(g);
      return std::pair(other != own, other(2, 2) != own(2, 2));
    });
    return result;
  }

  /// Conjugating by an element that commutes with the images so far gives nothing new.
  void extend(const std::vector<Permutation>& centralizer) {
    if (images_.size() == subgroup_.group().generators().size()) return keep_if_new();
    std::set<Permutation> tried;
    for (const Permutation& g : candidates()) {
      if (tried.contains(g)) continue;
      std::vector<Permutation> commuting;
      for (const Permutation& c : centralizer) {
        if (*tried.insert(g.conjugated(c)).first == g) commuting.push_back(c);
      }
      images_.push_back(g);
      extend(commuting);
      images_.pop_back();
    }
  }

  void keep_if_new() {
    try {
      const Embedding embedding(subgroup_.group(), group_.group(), images_);
      const std::vector<std::size_t> fusion = embedding.fusion(small_classes_, classes_);
      for (std::size_t c = 0; c < fusion.size(); ++c) {
        if (!are_alike(small_classes_.representative(c), classes_.representative(fusion[c]))) return;
      }
      if (fusions_.insert(fusion).second) found_.push_back(embedding);
    } catch (const DomainError&) {
      return;  // These images break a relation.
    }
  }

  const PointGroup& subgroup_;
  const PointGroup& group_;
  ConjugacyClasses small_classes_;
  ConjugacyClasses classes_;
  std::vector<Permutation> elements_;
  std::vector<Permutation> images_;
  std::set<std::vector<std::size_t>> fusions_;
  std::vector<Embedding> found_;
};

}  // namespace

Representation vector_representation(const PointGroup& group) {
  std::vector<Matrix> matrices;
  for (const Permutation& g : group.group().generators()) matrices.push_back(group.cartesian(g));
  return {group.group(), matrices};
}

Representation axial_representation(const PointGroup& group) {
  const Representation polar = vector_representation(group);
  return tensor_product(exterior_power(polar, polar.degree()), polar);
}

NamedRepresentations named_representations(const PointGroup& group, const CharacterTable& table) {
  NamedRepresentations names;
  for (const SymmetryLabel& label : mulliken_labels(group, table)) {
    names.emplace_back(label.text, LazyRepresentation::irreducible(table, names.size()));
  }
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (!names[i].first.starts_with('1')) continue;
    names.emplace_back(names[i].first.substr(1), direct_sum(names[i].second, names[table.conjugate(i)].second));
  }
  names.emplace_back("vector", LazyRepresentation(table, vector_representation(group)));
  names.emplace_back("axial", LazyRepresentation(table, axial_representation(group)));
  return names;
}

std::vector<Embedding> embeddings(const PointGroup& subgroup, const PointGroup& group) {
  return OrientationSearch(subgroup, group).run();
}

}  // namespace lozenge
