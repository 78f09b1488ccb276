#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

#include "rewriting/one_sided/basis.hpp"
#include "rewriting/one_sided/solvable_form.hpp"
#include "rewriting/products/pbw_table.hpp"
#include "scalars/rings/integer_ring.hpp"

namespace lozenge::rewriting::one_sided {

/// The monomials of a quotient of a G-algebra: exponent vectors, which divide each other as if the letters commuted.
/// The normal ones are those that no leading monomial of the ideal divides. Others get numbers too, but no product
/// holds them.
class ExponentMonomials final : public Monomials {
 public:
  ExponentMonomials(const SolvableForm& form, Side side, const AnyScalars& scalars);

  const ExponentFields& fields() const { return fields_; }
  const std::vector<Degree>& grading() const { return grading_; }
  Exponents exponents(MonomialId monomial) const { return numbers_.entries()[monomial].word; }
  MonomialId intern(Exponents exponents);
  /// Gives nothing unless the monomial has been interned.
  std::optional<MonomialId> number_of(Exponents exponents) const;
  bool is_normal(MonomialId monomial) const { return is_normal_[monomial]; }
  /// The leading monomials of the two-sided ideal.
  const std::vector<Exponents>& ideal_leads() const { return ideal_leads_; }

  /// Subtracting a divisor borrows from no field.
  bool divides(Exponents a, Exponents b) const {
    const Exponents rest = b - a;
    const std::uint64_t borrows =
        ((rest.high ^ a.high ^ b.high) & ones_.high) | ((rest.low ^ a.low ^ b.low) & ones_.low);
    return borrows == 0 && a.high <= b.high && a.low <= b.low;
  }
  bool any_divides(const std::vector<Exponents>& divisors, Exponents monomial) const {
    return std::ranges::any_of(divisors, [&](Exponents divisor) { return divides(divisor, monomial); });
  }
  /// The least monomial whose product with `b` is a multiple of `a`. All fields are compared at once.
  Exponents quotient(Exponents a, Exponents b) const {
    return {excess(a.high, b.high, tops_.high), excess(a.low, b.low, tops_.low)};
  }
  Exponents lcm(Exponents a, Exponents b) const { return quotient(a, b) + b; }
  /// Keeps only the monomials that no other divides, once each, in increasing order of their bits.
  void keep_minimal(std::vector<Exponents>& monomials) const;
  /// Throws the `LimitError` for an exponent that does not fit into its field.
  [[noreturn]] void refuse_exponent() const;

  using Monomials::degree;
  Degree degree(MonomialId monomial) const override { return weigh(exponents(monomial), letter_degrees()); }
  Word word(MonomialId monomial) const override { return fields_.word(exponents(monomial)); }
  std::optional<MonomialId> find(WordView word) override;
  void append_key(MonomialId monomial, WordView offset, std::vector<std::int64_t>& key) const override;
  PackedVector product(Step step) override;
  std::optional<MonomialId> plain_product(Step step) override;
  bool permutes_monomials() const override { return is_skew_ && !ideal_; }
  bool only_shifts(Letter letter) const override { return blocking_[letter].empty() && ideal_leads_.empty(); }
  std::unique_ptr<Leads> new_leads(std::uint32_t vertex) override;
  bool is_noetherian() const override { return true; }

 private:
  struct Numbered {
    Exponents word;
  };
  using Table = std::variant<PbwTable<detail::PrimeField>, PbwTable<detail::IntegerRing>, PbwTable<detail::ExactField>>;

  /// In each field of a machine word, a - b or else 0. `tops` has the highest bit of each field.
  std::uint64_t excess(std::uint64_t a, std::uint64_t b, std::uint64_t tops) const {
    const std::uint64_t difference = ((a | tops) - (b & ~tops)) ^ ((a ^ ~b) & tops);
    const std::uint64_t borrows = ((~a & b) | (~(a ^ b) & difference)) & tops;
    return difference & ~((borrows >> top_bit_) * fields_.largest_exponent());
  }
  Degree weigh(Exponents monomial, const std::vector<Degree>& weights) const;
  Table new_table() const;
  void require_room(Step step) const;
  PackedVector reduce_by_ideal(PackedVector vector);

  ExponentFields fields_;
  Exponents ones_;  // the product of all the letters
  Exponents tops_;  // the highest bit of each field
  int top_bit_ = std::countr_one(fields_.largest_exponent()) - 1;
  std::vector<Degree> grading_;
  std::vector<Degree> weights_;
  bool is_skew_;
  std::vector<Combination<Coefficient>> rules_;
  std::vector<Exponents>
      blocking_;  // for each letter, the fields of those that it has to pass and does not commute with
  Table table_;
  ExponentMap<Numbered> numbers_;
  std::vector<bool> is_normal_;
  std::vector<Exponents> ideal_leads_;
  // The G-algebra, and the ideal in it. They are not needed if dropping the terms that are not normal reduces a
  // product.
  std::shared_ptr<ExponentMonomials> cover_;
  std::unique_ptr<Basis> ideal_;
};

}  // namespace lozenge::rewriting::one_sided
