#pragma once

#include <memory>
#include <vector>

#include "lozenge/modules/free_module.hpp"
#include "rewriting/one_sided/basis.hpp"
#include "rewriting/one_sided/solvable_form.hpp"

namespace lozenge::detail {

/// An algebra in the form in which one-sided bases are computed, with the conversions to and from that form. It works
/// on exponent vectors if the algebra is a quotient of a G-algebra, and otherwise on words. Copies share their tables,
/// so they must not be used by two threads at once, or after an exception.
class ActingAlgebra {
 public:
  using PackedVector = rewriting::one_sided::PackedVector;

  /// `field` holds the algebra's field and every number that will be packed. Throws `Undecided` if words are needed,
  /// and the relations are neither homogeneous nor complete.
  ActingAlgebra(const Algebra& algebra, Side side, const GroundField& field);

  const std::shared_ptr<rewriting::one_sided::Monomials>& monomials() const { return monomials_; }
  bool has_exponents() const { return form_ != nullptr; }
  /// The algebra as a quotient of a G-algebra, or null.
  const rewriting::one_sided::SolvableForm* form() const { return form_.get(); }
  /// An empty basis in a free module over the algebra.
  std::unique_ptr<rewriting::one_sided::Basis> new_basis(const FreeModule& ambient,
                                                         rewriting::one_sided::BasisOptions options) const;
  /// The complete basis of a submodule, if primes can help to find it: on exponent vectors over Q. Otherwise null.
  std::unique_ptr<rewriting::one_sided::Basis> basis_with_primes(const FreeModule& ambient,
                                                                 const ModuleMatrix& generators) const;
  /// The free module with these generators.
  FreeModule free_module(const std::vector<rewriting::one_sided::Generator>& generators) const;

  /// The element must be in the algebra's characteristic. Over a quiver it must be in normal form.
  PackedVector pack(const ModuleVector& element) const;
  /// The element, in the normal form of `FreeModule::reduce`, or as `spell` gives it if that form is undecided.
  ModuleVector unpack(const PackedVector& vector, const FreeModule& module) const;
  /// The element, with a word for each monomial. These may differ from the algebra's normal words if its order does not
  /// suit exponent vectors.
  ModuleVector spell(const PackedVector& vector, const FreeModule& module) const;

  /// What was divided by to bring the algebra into this form.
  std::vector<Coefficient> nonzero() const;

 private:
  Algebra algebra_;
  std::shared_ptr<rewriting::one_sided::Monomials> monomials_;
  std::shared_ptr<const rewriting::one_sided::SolvableForm> form_;  // null if the monomials are words
};

/// The smallest field that holds the algebra's field and the coefficients of these elements.
GroundField field_with(const Algebra& algebra, const ModuleMatrix& elements);

}  // namespace lozenge::detail
