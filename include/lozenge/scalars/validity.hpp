#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "lozenge/text/report.hpp"

namespace lozenge {

/// How a computed number stands to the true one, whether or not the assumptions behind it hold.
enum class Certainty {
  exact,
  lower_bound,
  upper_bound,
  assumed,  ///< it may be off either way if an assumption fails
};

/// How far a result holds. Each result on an algebra gives one by `validity()`. The default is a result that is proved,
/// for all values of the parameters.
struct Validity {
  /// Polynomials in the parameters. The result also holds for each value of the parameters at which none is zero.
  std::vector<Coefficient> nonzero{};
  /// What is taken on trust, each as a clause that can follow "if".
  std::vector<std::string> assumptions{};
  Certainty certainty = Certainty::exact;
  /// Set where the result says nothing beyond this degree in the algebra.
  std::optional<std::int64_t> up_to_degree{};
  /// A bound on the chance that a random choice spoilt the result: 0 if none was made, and nothing if no bound is
  /// known.
  std::optional<Rational> error_chance = Rational(0);

  bool is_proved() const { return assumptions.empty(); }
  /// All the assumptions, parted by semicolons.
  std::optional<std::string> assumption() const;

  /// Adds an assumption, if one is given. `otherwise` is what the numbers are worth without it.
  Validity& assume(const std::optional<std::string>& assumption, Certainty otherwise = Certainty::assumed);
  /// Narrows this to where `other` holds too. The chances add up, and `nonzero` is split into coprime factors.
  Validity& merge(const Validity& other);

  // People copy an answer and leave the small print behind, so these print it as a part of the answer. JSON has the
  // plain value.

  /// `3`, `>=3`, `<=3` or `3?`.
  Report qualified(std::size_t number) const;
  /// `answer`, followed by ", if" and the assumptions where there are any.
  Report provided(const Report& answer) const;

  friend bool operator==(const Validity& a, const Validity& b) = default;
};

inline Validity merge(Validity a, const Validity& b) { return a.merge(b); }

/// Those of the entries `proved`, `assumes`, `nonzero` and `error_chance` that have something to say.
Report report(const Validity& validity);

/// A chance, rounded up to a power of ten; null in JSON where that is 1 or there is no bound.
Report report_chance(const std::optional<Rational>& chance);

}  // namespace lozenge
