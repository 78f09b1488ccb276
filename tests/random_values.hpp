#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "lozenge/scalars/ground_field.hpp"

namespace lozenge {

/// One of the fields that a `Coefficient` can lie in.
struct TestField {
  std::string name;
  std::uint64_t characteristic = 0;
  std::int64_t root_order = 1;
  std::vector<std::string> parameters{};
  std::optional<FieldExtension> extension{};

  GroundField ground() const { return {characteristic, static_cast<std::uint32_t>(root_order), parameters, extension}; }

  Coefficient random(std::mt19937& source) const {
    const Coefficient divisor = small_polynomial(source);
    return divisor.is_zero() || source() % 2 == 0 ? small_polynomial(source) : small_polynomial(source) / divisor;
  }

  Coefficient small_polynomial(std::mt19937& source) const {
    Coefficient total = Coefficient(0).modulo(characteristic);
    for (auto terms = source() % 3 + 1; terms-- > 0;) {
      Coefficient term = static_cast<int>(source() % 11) - 5;
      term *= zeta(root_order, static_cast<std::int64_t>(source() % 1000));
      for (const std::string& each : parameters) term *= pow(parameter(each), static_cast<std::int64_t>(source() % 2));
      if (extension) term *= pow(extension->generator(), static_cast<std::int64_t>(source() % extension->degree()));
      total += term;
    }
    return total;
  }

  friend std::ostream& operator<<(std::ostream& out, const TestField& field) { return out << field.name; }
};

inline std::vector<TestField> all_test_fields() {
  return {{"Q"},
          {"GF2", 2},
          {"GFLarge", 9223372036854775783U},
          {"Zeta5", 0, 5},
          {"Zeta36", 0, 36},
          {"Parameters", 0, 1, {"a", "lambda"}},
          {"ParametersMod7", 7, 1, {"a", "q2"}},
          {"ParameterZeta3", 0, 3, {"q"}},
          {"GF9", 3, 1, {}, FieldExtension(3, 2)},
          {"GF16Named", 2, 1, {}, FieldExtension(Coefficient::parse("w^4 + w^3 + 1").modulo(2))},
          {"GFLargeSquared",
           9223372036854775783U,
           1,
           {},
           FieldExtension(Coefficient::parse("w^2 + 1").modulo(9223372036854775783U))},
          {"ParameterGF8", 2, 1, {"t"}, FieldExtension(2, 3)},
          {"Quintic", 0, 1, {}, FieldExtension(Coefficient::parse("3*c^5 - c + 1"))},
          {"CubeRootZeta3", 0, 3, {}, FieldExtension(Coefficient::parse("c^3 - 2"))},
          {"ParameterQuadratic", 0, 1, {"t"}, FieldExtension(Coefficient::parse("c^2 - c - 1"))}};
}

}  // namespace lozenge
