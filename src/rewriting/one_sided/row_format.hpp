#pragma once

#include <concepts>
#include <cstdint>
#include <utility>
#include <vector>

#include "rewriting/one_sided/terms.hpp"

namespace lozenge::rewriting::one_sided {

/// Converts between vectors and rows. A row is a vector of the ambient module, which may be followed by the vector of
/// the source whose image it is, and by the number by which it has been multiplied.
template <class Scalars>
class RowFormat {
 public:
  using Element = typename Scalars::Element;
  using Row = linalg::SparseRow<Element>;

  explicit RowFormat(const Monomials& monomials)
      : monomials_(monomials),
        scalars_(std::get<Scalars>(monomials.scalars())),
        terms_(monomials),
        scale_term_(terms_.term({terms_.add_generator(Part::scale, 0, {}), 0})) {}

  Terms& terms() { return terms_; }
  /// The number that each generator of the ambient module has among the generators of the `terms`.
  const std::vector<std::uint32_t>& ambient() const { return ambient_; }
  const std::vector<Generator>& source() const { return source_; }

  void extend_ambient(Generator generator) {
    const auto position = static_cast<std::uint32_t>(ambient_.size());
    ambient_.push_back(terms_.add_generator(Part::ambient, position, std::move(generator)));
  }
  /// Gives the term that stands for the new generator.
  TermId extend_source(Generator generator) {
    const auto position = static_cast<std::uint32_t>(source_.size());
    source_.push_back(generator);
    return terms_.term({terms_.add_generator(Part::source, position, std::move(generator)), 0});
  }
  /// The generator of the source whose image has this leading term.
  Generator generator_over(TermId lead) const {
    const auto [number, monomial] = terms_.place(lead);
    const Generator& below = terms_.generator(number);
    const Word word = monomials_.word(monomial);
    return {monomials_.outer_vertex(below.vertex, monomial), terms_.degree(lead),
            monomials_.side() == Side::left ? word + below.offset : below.offset + word};
  }

  TermId term_at(Place place) { return terms_.term({ambient_[place.generator], place.monomial}); }
  /// The row is `scale_of(vector)` times the vector.
  Row row_of(const PackedVector& vector) {
    Row row;
    if (vector.empty()) return row;
    for (const Place place : vector.places) row.columns.push_back(term_at(place));
    row.values = std::get<std::vector<Element>>(vector.values);
    return row;
  }
  Element scale_of(const PackedVector& vector) const {
    if constexpr (is_integral) {
      return vector.denominator;
    } else {
      return scalars_.one();
    }
  }
  Element one() const { return scale_of({}); }

  /// One part of a row, divided by `scale`, which is 1 unless the scalars are integers.
  PackedVector part_of(const Row& row, Part part, const Element& scale) const {
    PackedVector vector;
    auto& values = vector.values.template emplace<std::vector<Element>>();
    for (std::size_t k = 0; k < row.size(); ++k) {
      if (terms_.part(row.columns[k]) != part) continue;
      vector.places.push_back(terms_.place_in_part(row.columns[k]));
      values.push_back(row.values[k]);
    }
    if constexpr (is_integral) vector.denominator = scale;
    return vector;
  }

  /// The row of a vector that is to be divided, which ends in its scale.
  Row dividend(const PackedVector& vector) {
    Row row = row_of(vector);
    row.push_back(scale_term_, scale_of(vector));
    return row;
  }
  /// Reads the remainder of a `dividend`. Its part in the source is what was subtracted.
  Division division(const Row& row) const {
    Division result{part_of(row, Part::ambient, row.values.back()), part_of(row, Part::source, row.values.back())};
    for (Element& value : std::get<std::vector<Element>>(result.quotient.values)) {
      if constexpr (is_integral) {
        value = -value;
      } else {
        value = scalars_.negative(value);
      }
    }
    return result;
  }

 private:
  static constexpr bool is_integral = std::same_as<Scalars, linalg::IntegerRows>;

  const Monomials& monomials_;
  Scalars scalars_;
  Terms terms_;
  TermId scale_term_;
  std::vector<std::uint32_t> ambient_;
  std::vector<Generator> source_;
};

}  // namespace lozenge::rewriting::one_sided
