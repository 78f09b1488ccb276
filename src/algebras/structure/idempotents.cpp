#include "algebras/structure/idempotents.hpp"

#include <utility>

#include "algebras/structure/univariate.hpp"

namespace lozenge::structure {
namespace {

/// A basis of eAe that begins with e, and goes on with the images of the smallest words.
template <class Field>
Vectors<Field> corner_basis(const RegularBimodule<Field>& algebra, const Vector<Field>& idempotent) {
  const Vectors<Field> starts = algebra.multiplication(Side::left, idempotent);
  const Vectors<Field> ending = algebra.multiplication(Side::right, idempotent);
  Subspace<Field> span(algebra.linear(), algebra.dimension(), {idempotent});
  Vectors<Field> basis{idempotent};
  // A word ew that depends on the smaller ones gives nothing new, and is not worth its dense product.
  Subspace<Field> right_ideal(algebra.linear(), algebra.dimension());
  for (std::size_t i = starts.size(); i-- > 0;) {
    if (!right_ideal.insert(starts[i])) continue;
    Vector<Field> image = algebra.linear().combine(starts[i], ending);
    if (span.insert(image)) basis.push_back(std::move(image));
  }
  return basis;
}

/// An element of a corner that is neither zero nor invertible there: a proper factor of a minimal polynomial, taken at
/// its element. New roots of unity are the last resort.
template <class Field>
std::optional<Vector<Field>> zero_divisor(const RegularBimodule<Field>& algebra, const Vectors<Field>& corner,
                                          const GroundField& field, bool may_add_roots) {
  // In a split algebra over a finite field, at least about half of all elements serve. Elsewhere few random ones do.
  const bool is_finite = field.is_finite();
  const std::size_t plain = is_finite ? 1 : corner.size();
  const std::size_t attempts = plain + (is_finite ? 64 : 16);
  std::vector<std::pair<Univariate, Vectors<Field>>> tried;
  const auto value_of = [&](const Univariate& polynomial, const Vectors<Field>& powers) {
    Vector<Field> value;
    for (std::size_t k = 0; k < polynomial.size(); ++k) {
      value = algebra.linear().plus(value, algebra.field().from(polynomial[k]), powers[k]);
    }
    return value;
  };
  for (std::size_t i = 1; i < attempts; ++i) {
    Vectors<Field> powers;
    const Vector<Field> element = i < plain ? corner[i] : algebra.linear().random_combination(corner, field);
    Univariate polynomial = algebra.minimal_polynomial(element, corner.front(), powers);
    if (const auto rest = without_a_factor(polynomial, field)) return value_of(*rest, powers);
    // A root of unity could split the minimal polynomial of an extension, and then no field would hold both.
    if (field.characteristic == 0 && !field.extension && may_add_roots)
      tried.emplace_back(std::move(polynomial), std::move(powers));
  }
  for (const auto& [polynomial, powers] : tried) {
    if (const auto rest = without_a_cyclotomic_root(polynomial)) return value_of(*rest, powers);
  }
  return std::nullopt;
}

/// In a semisimple corner, zxz = z has a solution x, and then zx is an idempotent that generates the right ideal of z.
template <class Field>
Vector<Field> idempotent_of(const RegularBimodule<Field>& algebra, const Vectors<Field>& corner,
                            const Vector<Field>& element) {
  Linear<Field>& linear = algebra.linear();
  const Vectors<Field> on_the_right = algebra.multiplication(Side::right, element);
  IndependentVectors<Field> sandwiches(linear, algebra.dimension());
  Vectors<Field> kept;
  for (Vector<Field>& product : linear.compose(corner, algebra.multiplication(Side::left, element))) {
    if (!sandwiches.express_or_keep(linear.combine(product, on_the_right))) kept.push_back(std::move(product));
  }
  return linear.combine(sandwiches.express_or_keep(element).value(), kept);
}

/// Whether a corner is shown to be a finite field, by an element that generates a field of its size over GF(p). At
/// least half of the elements of a finite field are such.
template <class Field>
bool is_finite_field(const RegularBimodule<Field>& algebra, const Vectors<Field>& corner, const GroundField& field) {
  constexpr int attempts = 64;
  for (int attempt = 0; attempt < attempts && field.is_finite(); ++attempt) {
    Vectors<Field> powers;
    const Univariate minimal =
        algebra.minimal_polynomial(algebra.linear().random_combination(corner, field), corner.front(), powers);
    if (minimal.size() == corner.size() + 1 && has_generating_root(minimal, field)) return true;
  }
  return false;
}

/// `basic_idempotents` for a semisimple algebra. The vertices are split until each piece either has the field as its
/// corner, or lies in the ideal of those that do.
template <class Field>
std::optional<Vectors<Field>> split_semisimple(const RegularBimodule<Field>& algebra, const GroundField& field,
                                               Corners corners) {
  Vectors<Field> pieces;
  for (auto vertex = static_cast<detail::Vertex>(algebra.ends().vertex_count()); vertex-- > 0;) {
    pieces.push_back(algebra.idempotent(vertex));
  }
  Vectors<Field> primitive;
  Subspace<Field> covered(algebra.linear(), algebra.dimension());
  while (!pieces.empty()) {
    const Vector<Field> piece = std::move(pieces.back());
    pieces.pop_back();
    if (covered.contains(piece)) continue;
    const Vectors<Field> corner = corner_basis(algebra, piece);
    const auto divisor = corner.size() == 1 ? std::nullopt : zero_divisor(algebra, corner, field, true);
    if (!divisor) {
      if (corner.size() > 1 && (corners == Corners::ground_field || !is_finite_field(algebra, corner, field)))
        return std::nullopt;
      const Vectors<Field> left_ideal = algebra.with_multiples({}, {piece}, Side::left);
      for (const Vector<Field>& row : algebra.with_multiples({}, left_ideal, Side::right)) covered.insert(row);
      primitive.push_back(piece);
      continue;
    }
    Vector<Field> part = idempotent_of(algebra, corner, *divisor);
    pieces.push_back(algebra.linear().minus(piece, part));
    pieces.push_back(std::move(part));
  }
  return primitive;
}

}  // namespace

template <class Field>
Vector<Field> smallest_idempotent_under(const RegularBimodule<Field>& algebra, Vector<Field> idempotent,
                                        const GroundField& field) {
  for (;;) {
    const Vectors<Field> corner = corner_basis(algebra, idempotent);
    const auto divisor = corner.size() == 1 ? std::nullopt : zero_divisor(algebra, corner, field, false);
    if (!divisor) return idempotent;
    idempotent = idempotent_of(algebra, corner, *divisor);
  }
}

template <class Field>
Vector<Field> lift_idempotent(const RegularBimodule<Field>& algebra, Vector<Field> element) {
  Linear<Field>& linear = algebra.linear();
  for (;;) {
    const Vectors<Field> matrix = algebra.multiplication(Side::left, element);
    const Vector<Field> square = linear.combine(element, matrix);
    if (square == element) return element;
    element = linear.plus(square, algebra.field().from(2), linear.minus(square, linear.combine(square, matrix)));
  }
}

template <class Field>
std::optional<Vectors<Field>> basic_idempotents(const RegularBimodule<Field>& algebra, const Vectors<Field>& radical,
                                                const GroundField& field, Corners corners) {
  const auto top = algebra.modulo(radical);
  const std::optional<Vectors<Field>> primitive = split_semisimple(top.algebra, field, corners);
  if (!primitive) return std::nullopt;
  Vectors<Field> lifted;
  Vector<Field> rest = algebra.one();
  for (const Vector<Field>& element : algebra.linear().compose(*primitive, top.section)) {
    lifted.push_back(lift_idempotent(algebra, algebra.product(algebra.product(rest, element), rest)));
    rest = algebra.linear().minus(rest, lifted.back());
  }
  return lifted;
}

template std::optional<Vectors<detail::PrimeField>> basic_idempotents(const RegularBimodule<detail::PrimeField>&,
                                                                      const Vectors<detail::PrimeField>&,
                                                                      const GroundField&, Corners);
template std::optional<Vectors<detail::PackedField>> basic_idempotents(const RegularBimodule<detail::PackedField>&,
                                                                       const Vectors<detail::PackedField>&,
                                                                       const GroundField&, Corners);
template std::optional<Vectors<detail::ExactField>> basic_idempotents(const RegularBimodule<detail::ExactField>&,
                                                                      const Vectors<detail::ExactField>&,
                                                                      const GroundField&, Corners);
template Vector<detail::PrimeField> smallest_idempotent_under(const RegularBimodule<detail::PrimeField>&,
                                                              Vector<detail::PrimeField>, const GroundField&);
template Vector<detail::PackedField> smallest_idempotent_under(const RegularBimodule<detail::PackedField>&,
                                                               Vector<detail::PackedField>, const GroundField&);
template Vector<detail::PrimeField> lift_idempotent(const RegularBimodule<detail::PrimeField>&,
                                                    Vector<detail::PrimeField>);
template Vector<detail::PackedField> lift_idempotent(const RegularBimodule<detail::PackedField>&,
                                                     Vector<detail::PackedField>);
template Vector<detail::ExactField> smallest_idempotent_under(const RegularBimodule<detail::ExactField>&,
                                                              Vector<detail::ExactField>, const GroundField&);
template Vector<detail::ExactField> lift_idempotent(const RegularBimodule<detail::ExactField>&,
                                                    Vector<detail::ExactField>);

}  // namespace lozenge::structure
