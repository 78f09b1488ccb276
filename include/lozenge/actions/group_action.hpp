#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/groups/conjugacy.hpp"
#include "lozenge/groups/finite_group.hpp"

namespace lozenge {

class Representation;

/// A finite group that acts on an algebra from the left: `g * h` acts as `g` after `h`. If the algebra is graded, the
/// automorphisms must keep the degree; throughout, `DomainError` says what fails.
class GroupAction {
 public:
  /// The group that some automorphisms generate, which must be finite.
  explicit GroupAction(const std::vector<Homomorphism>& automorphisms);
  /// The same, with each automorphism given by name: `GroupAction(algebra, {by_name({{x, y}, {y, x}})})`.
  GroupAction(const Algebra& algebra, const std::vector<NamedImages>& automorphisms);
  /// The same, by the images of `algebra.generators()`, whose order may not be the one in which they were declared.
  GroupAction(const Algebra& algebra, const std::vector<std::vector<Polynomial>>& automorphisms);
  /// g takes `basis[j]` to the sum of D(g)(i, j) times `basis[i]`, where `basis` lists the algebra's generators in any
  /// order. The action need not be faithful.
  GroupAction(const Algebra& algebra, const Representation& representation, const std::vector<Monomial>& basis);
  /// The same on the basis `algebra.generators()`.
  GroupAction(const Algebra& algebra, const Representation& representation);

  const Algebra& algebra() const;
  const FiniteGroup& group() const;
  /// Whether the characteristic divides the order of the group.
  bool is_modular() const;

  /// The images of the algebra's generators under an element of `group()`, in normal form.
  std::vector<Polynomial> images(const Permutation& element) const;
  Homomorphism operator()(const Permutation& element) const { return {algebra(), images(element)}; }

  /// Names for the generators of the group that the algebra does not use: g, or g1, g2, ..., unless it had its own.
  const Alphabet& letters() const;
  /// The least word in those for an element. It lists the group.
  Monomial word(const Permutation& element) const;

  const ConjugacyClasses& classes() const;
  /// The element of a class that has the least word, in a group small enough to have a group algebra; otherwise any.
  const Permutation& representative(std::size_t conjugacy_class) const;

  /// The action of the same group on the associated graded algebra. Throws `DomainError` if an element raises the
  /// degree of a generator.
  GroupAction on_associated_graded() const;

 private:
  struct Data;
  explicit GroupAction(std::shared_ptr<const Data> data);
  std::shared_ptr<const Data> data_;
};

/// The word for the representative of a class; in a group too large for that, a name such as `2a`.
Report class_label(const GroupAction& action, std::size_t conjugacy_class);

/// The order of the group, and what its generators do.
Report report(const GroupAction& action);

}  // namespace lozenge
