#pragma once

#include <optional>

#include "lozenge/linalg/matrix.hpp"

// Shortcuts for dense matrices of small cyclotomic numbers. They give nothing where they do not apply or do not pay.
namespace lozenge::linalg {

/// Multiplies in machine integers, and brings each entry to its canonical form only once, when its sum is complete.
std::optional<Matrix> cyclotomic_product(const Matrix& a, const Matrix& b);

/// The reduced echelon form, found modulo primes in every embedding, lifted, and proved by one product.
std::optional<Matrix> cyclotomic_echelon_form(const Matrix& matrix);

}  // namespace lozenge::linalg
