#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "lozenge/algebras/polynomial.hpp"
#include "lozenge/scalars/ground_field.hpp"

namespace lozenge::detail {

/// Normal forms of polynomials modulo fixed rules. Each call works in the cheapest ring that holds the rules and its
/// operands, and the products that it finds are kept for later calls. Operands are written in the given alphabet and
/// characteristic, and need not be normal.
class Multiplier {
 public:
  /// A lower power of one word is quickest written out, and reduced from both its ends.
  static constexpr std::int64_t least_long_power = 64;

  /// The rules are monic, and no leading word lies inside another.
  Multiplier(Alphabet alphabet, const GroundField& field, std::vector<Polynomial::Terms> rules);
  Multiplier(const Multiplier&) = delete;
  Multiplier& operator=(const Multiplier&) = delete;
  ~Multiplier();

  Polynomial reduce(Polynomial element);
  Polynomial multiply(const Polynomial& a, const Polynomial& b);
  Polynomial power(const Polynomial& base, std::int64_t exponent);

 private:
  class Tables;
  std::unique_ptr<Tables> tables_;
};

}  // namespace lozenge::detail
