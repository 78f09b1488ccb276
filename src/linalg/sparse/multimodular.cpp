#include "linalg/sparse/multimodular.hpp"

#include <algorithm>

#include "linalg/sparse/chinese_remainder.hpp"
#include "lozenge/support/run.hpp"
// This comes after scalars/numbers/flint.hpp.
#include <flint/nmod_vec.h>

namespace lozenge::linalg {
namespace {

using ResiduePolynomial = std::vector<std::uint64_t>;

/// For each root, the polynomial of least degree that is 1 there and 0 at the other roots, constant term first.
std::vector<ResiduePolynomial> lagrange_basis(const detail::PrimeField& field,
                                              const std::vector<std::uint64_t>& roots) {
  ResiduePolynomial vanishing{1};
  for (const std::uint64_t root : roots) {
    checkpoint();
    vanishing.insert(vanishing.begin(), 0);
    for (std::size_t k = 0; k + 1 < vanishing.size(); ++k) {
      field.add_product(vanishing[k], field.negative(root), vanishing[k + 1]);
    }
  }
  std::vector<ResiduePolynomial> basis;
  for (const std::uint64_t root : roots) {
    checkpoint();
    // Horner's rule divides by x - root, and evaluates the quotient at the root.
    ResiduePolynomial& quotient = basis.emplace_back(roots.size());
    std::uint64_t carry = 0;
    std::uint64_t value = 0;
    for (std::size_t k = quotient.size(); k-- > 0;) {
      quotient[k] = carry = field.add(vanishing[k + 1], field.multiply(carry, root));
      value = field.add(carry, field.multiply(value, root));
    }
    const std::uint64_t scale = field.inverse(value);
    for (std::uint64_t& coefficient : quotient) coefficient = field.multiply(coefficient, scale);
  }
  return basis;
}

/// The reduced echelon forms of a matrix under all the reductions modulo one prime. They have the same pivots.
struct ConjugateForms {
  detail::PrimeField field;
  std::vector<Column> pivots{};
  std::vector<ResidueRows> forms{};
  std::vector<ResiduePolynomial> lagrange{};
};

std::optional<ConjugateForms> conjugate_forms(const GroundField& ground, const SplitPrime& reductions,
                                              const ReducedFormAt& form_at) {
  ConjugateForms image{detail::PrimeField(reductions.front().prime)};
  std::vector<std::uint64_t> roots;
  for (const FieldReduction& reduction : reductions) {
    std::optional<ResidueRows> form = form_at(image.field, reduction);
    if (!form || (!image.forms.empty() && pivots_of(*form) != image.pivots)) return std::nullopt;
    image.pivots = pivots_of(*form);
    image.forms.push_back(std::move(*form));
    roots.push_back(ground.extension ? reduction.generator : reduction.root);
  }
  image.lagrange = lagrange_basis(image.field, roots);
  return image;
}

/// Recovers rows over a number field from their images. An entry is a polynomial in the generator, which may be zeta.
/// Modulo each prime it is interpolated from its values at the roots of the minimal polynomial, and then each
/// coefficient is found by Chinese remainders and rational reconstruction.
class RowReconstruction {
 public:
  RowReconstruction(const GroundField& field, const std::vector<ConjugateForms>& images)
      : extension_(field.extension),
        images_(images),
        degree_(images.front().forms.size()),
        remainders_(primes_of(images)),
        by_power_(extension_ ? degree_ : field.conductor),
        by_prime_(images.size()),
        interpolated_(images.size() * degree_) {}

  /// Gives nothing if the primes are plainly too few.
  std::optional<SparseRow<Coefficient>> row(std::size_t index) {
    SparseRow<Coefficient> result{{images_.front().pivots[index]}, {Coefficient(1)}};
    unread_.clear();
    for (const ConjugateForms& image : images_) {
      for (const ResidueRows& form : image.forms) {
        unread_.push_back({form[index].columns.data() + 1, form[index].values.data() + 1, form[index].size() - 1});
      }
    }
    while (const std::optional<Column> column = next_column()) {
      checkpoint();
      interpolate(*column);
      for (std::size_t power = 0; power < degree_; ++power) {
        for (std::size_t i = 0; i < images_.size(); ++i) by_prime_[i] = interpolated_[i * degree_ + power];
        std::optional<Rational> value = fraction(remainders_.lift(by_prime_));
        if (!value) return std::nullopt;
        by_power_[power] = std::move(*value);
      }
      result.push_back(*column, entry());
    }
    return result;
  }

 private:
  Coefficient entry() {
    if (extension_) return extension_->element({by_power_.begin(), by_power_.end()});
    return degree_ == 1 ? Coefficient(std::move(by_power_.front())) : cyclotomic(by_power_);
  }

  static std::vector<std::uint64_t> primes_of(const std::vector<ConjugateForms>& images) {
    std::vector<std::uint64_t> primes;
    primes.reserve(images.size());
    for (const ConjugateForms& image : images) primes.push_back(image.field.characteristic());
    return primes;
  }

  /// An entry may vanish under some of the reductions, so the images of a row need not have the same columns.
  std::optional<Column> next_column() const {
    std::optional<Column> least;
    for (const RowView<std::uint64_t>& rest : unread_) {
      if (rest.size != 0 && (!least || *rest.columns < *least)) least = *rest.columns;
    }
    return least;
  }

  void interpolate(Column column) {
    std::ranges::fill(interpolated_, 0);
    for (std::size_t i = 0; i < images_.size(); ++i) {
      for (std::size_t k = 0; k < degree_; ++k) {
        RowView<std::uint64_t>& rest = unread_[i * degree_ + k];
        if (rest.size == 0 || *rest.columns != column) continue;
        _nmod_vec_scalar_addmul_nmod(&interpolated_[i * degree_], images_[i].lagrange[k].data(),
                                     static_cast<slong>(degree_), *rest.values, images_[i].field.modulus());
        rest = {rest.columns + 1, rest.values + 1, rest.size - 1};
      }
    }
  }

  /// The same as `reconstruct_rational`. Entries tend to share a denominator, so the one so far is tried first.
  std::optional<Rational> fraction(Integer residue) {
    const Integer& modulus = remainders_.modulus();
    const auto is_small = [&](const Integer& value) { return 2 * value.bits() + 2 <= modulus.bits(); };
    if (is_small(residue)) return Rational(std::move(residue));
    Integer numerator = residue * denominator_ % modulus;
    if (!is_small(numerator)) numerator -= modulus;
    if (is_small(numerator)) return Rational(std::move(numerator), denominator_);

    std::optional<Rational> found = reconstruct_rational(residue, modulus);
    if (!found) return std::nullopt;
    denominator_ = lcm(denominator_, found->denominator());
    if (!is_small(denominator_)) denominator_ = 1;
    return found;
  }

  std::optional<FieldExtension> extension_;
  const std::vector<ConjugateForms>& images_;
  std::size_t degree_;
  ChineseRemainder remainders_;
  Integer denominator_ = 1;
  std::vector<Rational> by_power_;
  std::vector<std::uint64_t> by_prime_;
  std::vector<std::uint64_t> interpolated_;     // by prime, and then by power of the generator
  std::vector<RowView<std::uint64_t>> unread_;  // by prime, and then by reduction
};

}  // namespace

SplitPrime SplitPrimes::next() {
  if (is_cached_) return {{lifting_prime(count_++), 1}};
  SplitPrime reductions = field_.reductions_below(bound_);
  bound_ = reductions.front().prime;
  return reductions;
}

void lift_candidates(const GroundField& field, SplitPrimes primes, const PrimeSchedule& schedule,
                     const ReducedFormAt& form_at,
                     const std::function<bool(std::vector<SparseRow<Coefficient>>)>& is_settled) {
  const auto image_at = [&](const SplitPrime& reductions) { return conjugate_forms(field, reductions, form_at); };
  gather_images<ConjugateForms>(std::move(primes), schedule, image_at, [&](const std::vector<ConjugateForms>& images) {
    RowReconstruction reconstruction(field, images);
    std::vector<SparseRow<Coefficient>> candidate;
    for (std::size_t i = 0; i < images.front().pivots.size(); ++i) {
      std::optional<SparseRow<Coefficient>> row = reconstruction.row(i);
      if (!row) return false;
      candidate.push_back(std::move(*row));
    }
    return is_settled(std::move(candidate));
  });
}

}  // namespace lozenge::linalg
