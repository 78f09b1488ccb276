#include <fmt/core.h>

#include <unordered_map>

#include "lozenge/representations/operations.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/modules/representation_access.hpp"
#include "representations/modules/right_cosets.hpp"

namespace lozenge {

using representations::RepresentationAccess;

void representations::require_class_function(const ClassFunction& function, const ConjugacyClasses& classes) {
  if (function.size() == classes.size()) return;
  throw DomainError(
      fmt::format("a class function of this group has {} values, not {}", classes.size(), function.size()));
}

Representation restricted(const Representation& representation, const Embedding& embedding) {
  representations::require_same_group(representation.group(), embedding.group());
  std::vector<Matrix> matrices;
  for (const Permutation& h : embedding.image().generators()) matrices.push_back(representation(h));
  return RepresentationAccess::sibling(RepresentationAccess::trivial(embedding.subgroup()), representation.degree(),
                                       std::move(matrices));
}

ClassFunction restricted(const ClassFunction& function, const Embedding& embedding, const ConjugacyClasses& of_subgroup,
                         const ConjugacyClasses& of_group) {
  representations::require_class_function(function, of_group);
  ClassFunction result;
  for (const std::size_t c : embedding.fusion(of_subgroup, of_group)) result.push_back(function[c]);
  return result;
}

Representation induced(const Representation& representation, const Embedding& embedding) {
  representations::require_same_group(representation.group(), embedding.subgroup());
  const FiniteGroup& group = embedding.group();
  const std::size_t block = representation.degree();
  const std::size_t degree = representations::checked_degree(embedding.index() * block);
  std::vector<Permutation> transversal;
  std::unordered_map<Permutation, std::size_t> numbers;  // of the cosets, by their least elements
  const auto coset_of = [&](const Permutation& element) {
    Permutation least = element;
    representations::make_least_in_coset(embedding.image().chain(), least, [](std::size_t, std::size_t) {});
    const auto [place, is_new] = numbers.emplace(std::move(least), transversal.size());
    if (is_new) transversal.push_back(element);
    return place->second;
  };
  coset_of(group.action().identity());
  std::vector<Matrix> matrices(group.generators().size(), Matrix(degree, degree));
  for (std::size_t i = 0; i < transversal.size(); ++i) {
    for (std::size_t s = 0; s < matrices.size(); ++s) {
      checkpoint();
      const Permutation moved = transversal[i] * group.generators()[s];
      const std::size_t j = coset_of(moved);
      matrices[s].set_block(i * block, j * block, representation(embedding.preimage(moved * transversal[j].inverse())));
    }
  }
  return RepresentationAccess::sibling(RepresentationAccess::trivial(group), degree, std::move(matrices));
}

// The value on a class C is the index, times the sum of the function over the elements of C in the subgroup, over |C|.
ClassFunction induced(const ClassFunction& function, const Embedding& embedding, const ConjugacyClasses& of_subgroup,
                      const ConjugacyClasses& of_group) {
  representations::require_class_function(function, of_subgroup);
  const std::vector<std::size_t> fusion = embedding.fusion(of_subgroup, of_group);
  ClassFunction result(of_group.size());
  for (std::size_t c = 0; c < fusion.size(); ++c) {
    const Rational weight(embedding.index() * of_subgroup.class_size(c), of_group.class_size(fusion[c]));
    result[fusion[c]].add_product(function[c], weight);
  }
  return result;
}

}  // namespace lozenge
