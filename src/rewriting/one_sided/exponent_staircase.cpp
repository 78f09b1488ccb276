#include "rewriting/one_sided/exponent_staircase.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "lozenge/support/run.hpp"
#include "rewriting/words/series_arithmetic.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// Cuts a staircase into slices by the exponent of its first letter. A slice is a staircase in the later letters, and
/// changes only at the exponents that the leading monomials have. Equal slices are counted once.
class StaircaseSlicer {
 public:
  struct Count {
    std::vector<Integer> numerator{};  // of the series, over the product of 1 - t^d for the letters of degree d > 0
    Integer total{};                   // if the growth is 0
    std::size_t growth = 0;
    bool is_infinite_in_a_degree = false;
  };

  explicit StaircaseSlicer(const ExponentMonomials& monomials)
      : monomials_(monomials), known_(monomials.grading().size()) {}

  /// The leading monomials are minimal, in the order of their bits, and hold no letter before `letter`.
  const Count& count(Letter letter, const std::vector<Exponents>& leads) {
    if (letter == known_.size()) return point_;
    const auto [place, is_new] = known_[letter].try_emplace(leads);
    if (is_new) place->second = count_slices(letter, leads);
    return place->second;
  }

 private:
  Count count_slices(Letter letter, const std::vector<Exponents>& leads) {
    const ExponentFields& fields = monomials_.fields();
    Count sum;
    std::vector<Exponents> slice;
    auto next = leads.begin();
    for (std::size_t from = 0;;) {
      checkpoint();
      for (; next != leads.end() && fields.exponent(*next, letter) == from; ++next) {
        slice.push_back(*next - (*next & fields.mask(letter)));
      }
      monomials_.keep_minimal(slice);
      if (!slice.empty() && slice.front().empty()) return sum;
      const auto to = next == leads.end() ? std::nullopt : std::optional(fields.exponent(*next, letter));
      add_slices(sum, count(letter + 1, slice), monomials_.grading()[letter], from, to);
      if (!to) return sum;
      from = *to;
    }
  }

  /// Adds the same slice for each exponent from `from` up to but excluding `to`, or without end.
  static void add_slices(Count& sum, const Count& slice, Degree degree, std::size_t from,
                         std::optional<std::size_t> to) {
    sum.growth = std::max(sum.growth, slice.growth + (to ? 0 : 1));
    sum.is_infinite_in_a_degree |= slice.is_infinite_in_a_degree || (!to && degree == 0);
    if (to) sum.total.add_product(slice.total, *to - from);
    if (degree == 0) return add_shifted(sum.numerator, slice.numerator, 0, to.value_or(from) - from);
    add_shifted(sum.numerator, slice.numerator, degree * static_cast<Degree>(from), 1);
    if (to) add_shifted(sum.numerator, slice.numerator, degree * static_cast<Degree>(*to), -1);
  }

  const ExponentMonomials& monomials_;
  std::vector<std::map<std::vector<Exponents>, Count>> known_;  // by first letter
  Count point_{{1}, 1};
};

}  // namespace

Staircase exponent_staircase(const ExponentMonomials& monomials, std::vector<Exponents> leads, Degree degree,
                             bool with_series) {
  monomials.keep_minimal(leads);
  StaircaseSlicer slicer(monomials);
  const StaircaseSlicer::Count& count = slicer.count(0, leads);
  Staircase staircase{.growth = count.growth};
  if (count.growth == 0) staircase.total = count.total;
  if (count.is_infinite_in_a_degree) return staircase;
  RationalSeries series{count.numerator, {1}};
  for (const Degree each : monomials.grading()) {
    if (each != 0) add_shifted(series.denominator, std::vector(series.denominator), each, -1);
  }
  staircase.counts = series.expansion(degree);
  if (with_series) staircase.series = in_lowest_terms(series);
  return staircase;
}

}  // namespace lozenge::rewriting::one_sided
