// The method of Dixon and Schneider, on idempotents. The centre of the group algebra is split, modulo a prime, by
// multiplying with one class sum after another. An element of the centre is held as its total weight on each class.
//
// No basis of a part is kept: only its idempotent, and one random element as a witness. The two are proportional on
// just those classes whose sums act on the part as scalars, so only useful classes are ever multiplied. There are as
// many primitive idempotents as classes, which proves the result whatever the witnesses were.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <random>

#include "groups/conjugacy_products.hpp"
#include "linalg/dense_row.hpp"
#include "linalg/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/modular_table.hpp"
// After scalars/flint.hpp.
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

namespace lozenge::representations {
namespace {

/// Multiplying by a smaller class is quicker than searching for the degrees of a pair.
constexpr std::uint64_t class_worth_avoiding = 300;
/// Up to this size, trying all the integers that can be eigenvalues of a class sum is quicker than factoring.
constexpr std::uint64_t class_with_few_eigenvalues = 200;

struct CentralPart {
  Residues idempotent;
  Residues witness;
};

void add_multiple(const SplittingField& field, Residues& target, std::uint64_t factor, const Residues& vector) {
  if (factor == 0) return;
  _nmod_vec_scalar_addmul_nmod(target.data(), vector.data(), static_cast<slong>(vector.size()), factor,
                               field.modulus());
}

/// The value of a polynomial, given by ascending powers, and its quotient by x - point.
std::uint64_t divide_at(const SplittingField& field, const Residues& polynomial, std::uint64_t point,
                        Residues& quotient) {
  quotient.resize(polynomial.size() - 1);
  std::uint64_t value = polynomial.back();
  for (std::size_t j = quotient.size(); j-- > 0;) {
    quotient[j] = value;
    value = field.add(field.multiply(value, point), polynomial[j]);
  }
  return value;
}

Residues polynomial_roots(const SplittingField& field, const Residues& coefficients) {
  nmod_poly_t polynomial;
  nmod_poly_factor_t factors;
  nmod_poly_init(polynomial, field.characteristic());
  nmod_poly_factor_init(factors);
  for (std::size_t j = 0; j < coefficients.size(); ++j) nmod_poly_set_coeff_ui(polynomial, j, coefficients[j]);
  nmod_poly_roots(factors, polynomial, 0);
  Residues roots;
  for (slong i = 0; i < factors->num; ++i) roots.push_back(field.negative(nmod_poly_get_coeff_ui(factors->p + i, 0)));
  nmod_poly_factor_clear(factors);
  nmod_poly_clear(polynomial);
  return roots;
}

class CentreSplitter {
 public:
  CentreSplitter(const ConjugacyClasses& classes, const SplittingField& field)
      : classes_(classes), field_(field), products_(classes), order_(SplittingField::word(classes.group().order())) {
    for (std::size_t c = 0; c < classes.size(); ++c) {
      sizes_.push_back(SplittingField::word(classes.class_size(c)));
      inverse_sizes_.push_back(field.inverse(sizes_.back()));
    }
  }

  /// Nothing if the witnesses were unlucky.
  std::optional<std::vector<Residues>> characters(std::mt19937_64& random) {
    const std::size_t count = sizes_.size();
    parts_.assign(1, {Residues(count), Residues(count)});
    parts_[0].idempotent[0] = 1;
    for (std::uint64_t& weight : parts_[0].witness) weight = random() % field_.characteristic();

    std::vector<std::size_t> by_size(count);
    std::iota(by_size.begin(), by_size.end(), 0);
    std::stable_sort(by_size.begin(), by_size.end(), [&](auto a, auto b) { return sizes_[a] < sizes_[b]; });
    for (std::size_t next = 1; next < count && parts_.size() < count; ++next) {
      const std::size_t c = by_size[next];
      if (std::none_of(parts_.begin(), parts_.end(), [&](const auto& part) { return splits(c, part); })) continue;
      progress([&] { return fmt::format("{} of {} characters told apart", parts_.size(), count); });
      if (sizes_[c] > class_worth_avoiding) split_pairs();
      rows_.assign(count, {});
      for (CentralPart& part : std::exchange(parts_, {})) {
        if (splits(c, part)) {
          split(c, part);
        } else {
          parts_.push_back(std::move(part));
        }
      }
    }
    if (parts_.size() < count) return std::nullopt;
    std::vector<Residues> result;
    for (const CentralPart& part : parts_) result.push_back(character_of(part.idempotent));
    return result;
  }

 private:
  bool splits(std::size_t c, const CentralPart& part) const {
    return field_.multiply(part.witness[c], part.idempotent[0]) != field_.multiply(part.idempotent[c], part.witness[0]);
  }

  /// Up to complex conjugation, which permutes the characters.
  Residues character_of(const Residues& idempotent) const {
    const std::uint64_t degree = n_sqrt(field_.multiply(idempotent[0], order_));
    const std::uint64_t scale = field_.multiply(order_, field_.inverse(degree));
    Residues character(idempotent.size());
    for (std::size_t c = 0; c < character.size(); ++c) {
      character[c] = field_.multiply(field_.multiply(idempotent[c], inverse_sizes_[c]), scale);
    }
    return character;
  }

  /// The sum of class `c` times one unit of weight on class `s`.
  const linalg::SparseRow<std::uint64_t>& product_row(std::size_t c, std::size_t s) {
    auto& row = rows_[s];
    if (!row.empty()) return row;
    if (s == 0) {
      row.push_back(static_cast<linalg::Column>(c), sizes_[c]);
      return row;
    }
    row = linalg::sparse_row(products_.counts(c, s));
    if (sizes_[s] < sizes_[c]) {
      const std::uint64_t scale = field_.multiply(sizes_[c], inverse_sizes_[s]);
      for (std::uint64_t& value : row.values) value = field_.multiply(value, scale);
    }
    return row;
  }

  Residues times_class(std::size_t c, const Residues& element) {
    checkpoint();
    Residues product(element.size());
    for (std::size_t s = 0; s < element.size(); ++s) {
      if (element[s] == 0) continue;
      const auto& row = product_row(c, s);
      for (std::size_t i = 0; i < row.size(); ++i)
        field_.add_product(product[row.columns[i]], element[s], row.values[i]);
    }
    return product;
  }

  /// The minimal polynomial of a class sum on an idempotent, whose products with the powers of that sum go to `powers`.
  Residues minimal_polynomial(std::size_t c, std::vector<Residues>& powers) {
    const std::size_t count = sizes_.size();
    linalg::Echelon<detail::PrimeField> span(field_, 2 * count + 1);
    while (true) {
      // The columns after the classes record which powers a row is made of.
      auto row = linalg::sparse_row(powers.back());
      row.push_back(static_cast<linalg::Column>(count + powers.size() - 1), 1);
      if (*span.insert(row) >= count) break;
      powers.push_back(times_class(c, powers.back()));
    }
    const auto& relation = span.rows().back();
    Residues polynomial(powers.size());
    for (std::size_t i = 0; i < relation.size(); ++i) polynomial[relation.columns[i] - count] = relation.values[i];
    powers.pop_back();
    return polynomial;
  }

  Residues eigenvalues(std::size_t c, const Residues& polynomial) const {
    if (!classes_.is_rational(c) || sizes_[c] > class_with_few_eigenvalues) return polynomial_roots(field_, polynomial);
    Residues roots;
    Residues quotient;
    std::uint64_t candidate = field_.negative(sizes_[c]);
    for (std::uint64_t tried = 0; tried <= 2 * sizes_[c]; ++tried, candidate = field_.add(candidate, 1)) {
      if (divide_at(field_, polynomial, candidate, quotient) == 0) roots.push_back(candidate);
    }
    return roots;
  }

  void split(std::size_t c, const CentralPart& part) {
    std::vector<Residues> of_idempotent{part.idempotent};
    const Residues polynomial = minimal_polynomial(c, of_idempotent);
    std::vector<Residues> of_witness{part.witness};
    while (of_witness.size() < of_idempotent.size()) of_witness.push_back(times_class(c, of_witness.back()));

    Residues projector;
    Residues unused;
    for (const std::uint64_t eigenvalue : eigenvalues(c, polynomial)) {
      checkpoint();
      divide_at(field_, polynomial, eigenvalue, projector);
      const std::uint64_t scale = field_.inverse(divide_at(field_, projector, eigenvalue, unused));
      CentralPart piece{Residues(sizes_.size()), Residues(sizes_.size())};
      for (std::size_t j = 0; j < projector.size(); ++j) {
        add_multiple(field_, piece.idempotent, field_.multiply(projector[j], scale), of_idempotent[j]);
        add_multiple(field_, piece.witness, projector[j], of_witness[j]);
      }
      parts_.push_back(std::move(piece));
    }
  }

  bool is_composite(const CentralPart& part) const {
    for (std::size_t c = 1; c < sizes_.size(); ++c) {
      if (splits(c, part)) return true;
    }
    return false;
  }

  /// Splits parts of two characters with no class product, once a count proves that no part has more.
  void split_pairs() {
    const auto composite = std::count_if(parts_.begin(), parts_.end(), [&](auto& part) { return is_composite(part); });
    if (parts_.size() + composite != sizes_.size()) return;
    for (std::size_t i = parts_.size(); i-- > 0;) {
      if (!is_composite(parts_[i])) continue;
      if (const auto first = only_possible_half(parts_[i])) {
        add_multiple(field_, parts_[i].idempotent, field_.negative(1), *first);
        parts_[i].witness = parts_[i].idempotent;
        parts_.push_back({*first, *first});
      }
    }
  }

  /// With e = e1 + e2 of degrees a and b, the element of the part that vanishes at the identity is a multiple of
  /// b^2 e1 - a^2 e2, and its square shows which up to sign. That leaves a few candidates for e1.
  std::optional<Residues> only_possible_half(const CentralPart& part) const {
    const Residues& whole = part.idempotent;
    Residues odd = part.witness;
    add_multiple(field_, odd, field_.negative(field_.multiply(odd[0], field_.inverse(whole[0]))), whole);
    std::uint64_t square = 0;
    for (std::size_t c = 0; c < odd.size(); ++c) {
      field_.add_product(square, field_.multiply(odd[c], inverse_sizes_[c]), odd[classes_.power(c, -1)]);
    }
    const std::uint64_t root = n_sqrtmod(field_.multiply(square, field_.inverse(whole[0])), field_.characteristic());
    const std::uint64_t squares = field_.multiply(whole[0], order_);
    const std::uint64_t share = field_.inverse(squares);

    std::vector<Residues> possible;
    for (std::uint64_t a = 1; 2 * a * a <= squares; ++a) {
      checkpoint();
      if (order_ % a != 0 || n_is_square(squares - a * a) == 0) continue;
      const std::uint64_t b = n_sqrt(squares - a * a);
      for (const std::uint64_t signed_root : {root, field_.negative(root)}) {
        Residues first(whole.size());
        add_multiple(field_, first, field_.multiply(a * a, share), whole);
        add_multiple(field_, first, field_.multiply(field_.multiply(a * b, share), field_.inverse(signed_root)), odd);
        Residues second = whole;
        add_multiple(field_, second, field_.negative(1), first);
        if (could_be_primitive(first) && could_be_primitive(second)) possible.push_back(std::move(first));
        if (a == b) break;
      }
    }
    return possible.size() == 1 ? std::optional(possible.front()) : std::nullopt;
  }

  bool could_be_primitive(const Residues& idempotent) const {
    const Residues character = character_of(idempotent);
    for (std::size_t c = 1; c < character.size(); ++c) {
      if (!eigenvalue_multiplicities(classes_, field_, character, c)) return false;
    }
    return true;
  }

  const ConjugacyClasses& classes_;
  const SplittingField& field_;
  groups::ClassProducts products_;
  std::uint64_t order_;
  Residues sizes_;
  Residues inverse_sizes_;
  std::vector<CentralPart> parts_;
  std::vector<linalg::SparseRow<std::uint64_t>> rows_;  // of the class at hand, each found when first needed
};

}  // namespace

std::vector<Residues> dixon_characters(const ConjugacyClasses& classes, const SplittingField& field) {
  CentreSplitter splitter(classes, field);
  std::mt19937_64 random;
  while (true) {
    if (auto characters = splitter.characters(random)) return std::move(*characters);
  }
}

}  // namespace lozenge::representations
