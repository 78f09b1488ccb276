#pragma once

#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// What `Algebra::reduce` gives, with the values of the parameters for which it holds.
struct NormalForm {
  Polynomial value;
  /// What the completion has divided by, and the denominators in `value`.
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return {.nonzero = nonzero}; }
};

NormalForm normal_form(const Algebra& algebra, const Polynomial& element);
/// The same for an expression, which is reduced as it is evaluated.
NormalForm normal_form(const Algebra& algebra, const SourceText& expression);

Report report(const NormalForm& form);

}  // namespace lozenge
