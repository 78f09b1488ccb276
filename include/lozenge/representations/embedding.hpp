#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "lozenge/groups/conjugacy.hpp"
#include "lozenge/groups/finite_group.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// An injective homomorphism between finite groups, along which representations are restricted and induced.
class Embedding {
 public:
  /// Takes an image for each generator of `subgroup`. Throws `DomainError` unless they define an embedding.
  Embedding(const FiniteGroup& subgroup, const FiniteGroup& group, const std::vector<Permutation>& images);
  /// The subgroup that some elements generate. Its generators are h1, h2, ..., and its elements keep their names.
  static Embedding generated_by(const FiniteGroup& group, const std::vector<Permutation>& generators);

  const FiniteGroup& subgroup() const;
  const FiniteGroup& group() const;
  /// The subgroup as it lies in the group, on the images of its generators.
  const PermutationGroup& image() const;
  Integer index() const { return group().order() / subgroup().order(); }

  /// The image of an element of the subgroup. This and `preimage` throw `DomainError` if there is none.
  Permutation operator()(const Permutation& element) const;
  Permutation preimage(const Permutation& element) const;
  /// For each class of the subgroup, the class of the group that it goes into.
  std::vector<std::size_t> fusion(const ConjugacyClasses& of_subgroup, const ConjugacyClasses& of_group) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// Reads generators of a subgroup, between commas or semicolons. Each is read as by `parse_group_element`.
Embedding parse_subgroup(const FiniteGroup& group, const SourceText& text);

/// The order of the subgroup, its index, and the image of each generator.
Report report(const Embedding& embedding);

}  // namespace lozenge
