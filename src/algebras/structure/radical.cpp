#include "algebras/structure/radical.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/flint.hpp"
// After flint.hpp.
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>

namespace lozenge::structure {
namespace {

using detail::PrimeField;

/// A linear form, by its values on the words.
template <class Field>
using Functional = std::vector<typename Field::Element>;

template <class Field>
Vectors<Field> all_words(const RegularBimodule<Field>& algebra) {
  Vectors<Field> words;
  for (std::size_t i = 0; i < algebra.dimension(); ++i) words.push_back(algebra.linear().unit_vector(i));
  return words;
}

/// The powers of a two-sided ideal, given by generators on both sides. Nothing if they do not reach zero.
template <class Field>
std::optional<Radical<Field>> nilpotent_ideal(const RegularBimodule<Field>& algebra, Vectors<Field> generators) {
  std::vector<Vectors<Field>> matrices;
  for (const Vector<Field>& generator : generators) matrices.push_back(algebra.multiplication(Side::right, generator));
  Radical<Field> ideal{std::move(generators)};
  for (Vectors<Field> power = all_words(algebra); !power.empty();) {
    Vectors<Field> products;
    for (const Vectors<Field>& matrix : matrices) {
      for (Vector<Field>& row : algebra.linear().compose(power, matrix)) {
        if (!row.empty()) products.push_back(std::move(row));
      }
    }
    Vectors<Field> next = algebra.linear().span(products, algebra.dimension());
    if (next.size() == power.size()) return std::nullopt;
    power = std::move(next);
    ++ideal.loewy_length;
    if (ideal.loewy_length == 1) ideal.basis = power;
    if (ideal.loewy_length == 2) ideal.square = power;
  }
  return ideal;
}

/// The root of this order, which is a power of p, of an element of a finite field. Any other value is left as it is.
Coefficient frobenius_root(Coefficient value, std::size_t order) {
  const std::optional<FieldExtension> extension = value.extension();
  if (order == 1 || !extension || !value.is_constant()) return value;
  const std::uint64_t prime = extension->characteristic();
  std::size_t steps = 0;
  for (; order > 1; order /= prime) ++steps;
  for (; steps % extension->degree() != 0; ++steps) value = pow(value, static_cast<std::int64_t>(prime));
  return value;
}

/// The only root of a polynomial, if it has just one and that can be read off a coefficient. Otherwise any value.
Coefficient sole_root(const std::vector<Coefficient>& polynomial, std::uint64_t characteristic) {
  const std::size_t degree = polynomial.size() - 1;
  if (degree == 0) return 0;
  std::size_t step = 1;
  while (characteristic != 0 && degree / step % characteristic == 0) step *= characteristic;
  return frobenius_root(-polynomial[degree - step] / Coefficient(degree / step), step);
}

/// The arrows. With `shifted`, each loop is less the multiple of its vertex that could make it nilpotent.
template <class Field>
Vectors<Field> arrow_elements(const RegularBimodule<Field>& algebra, bool shifted) {
  Linear<Field>& linear = algebra.linear();
  Vectors<Field> arrows;
  for (Letter letter = 0; letter < algebra.letter_count(); ++letter) {
    if (algebra.ends().is_idempotent(letter)) continue;
    const Word path(1, letter);
    Vector<Field> arrow = linear.combine(algebra.one(), algebra.action(Side::right, letter));
    if (shifted && algebra.ends().source(path) == algebra.ends().target(path)) {
      const Vector<Field> vertex = algebra.idempotent(algebra.ends().source(path));
      Vectors<Field> powers;
      const Coefficient root =
          sole_root(algebra.minimal_polynomial(arrow, vertex, powers), algebra.field().characteristic());
      arrow = linear.plus(arrow, algebra.field().from(-root), vertex);
    }
    arrows.push_back(std::move(arrow));
  }
  return arrows;
}

/// Adds to `sum` the form that applies `matrix` and then `form`.
template <class Field>
void add_pullback(const Field& field, const Vectors<Field>& matrix, const Functional<Field>& form,
                  Functional<Field>& sum) {
  checkpoint();
  sum.resize(matrix.size());
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    for (std::size_t k = 0; k < matrix[i].size(); ++k) {
      const auto& value = form[matrix[i].columns[k]];
      if (!field.is_zero(value)) field.add_product(sum[i], matrix[i].values[k], value);
    }
  }
}

/// The trace of left multiplication by a: the sum over the words w of the coefficient of w in aw. Words with a common
/// prefix share their work, as in Horner's rule.
template <class Field>
Functional<Field> regular_trace(const RegularBimodule<Field>& algebra) {
  const std::size_t size = algebra.dimension();
  std::vector<Functional<Field>> below(size + 1);
  for (std::size_t i = 0; i < size; ++i) {
    Functional<Field> form = std::move(below[i]);
    form.resize(size);
    form[i] = algebra.field().add(form[i], algebra.field().one());
    const Word& word = algebra.words()[i];
    if (word.empty()) return form;
    add_pullback(algebra.field(), algebra.action(Side::right, word.back()), form, below[algebra.stem(Side::right, i)]);
  }
  return below[size];
}

/// The a in `ideal` with form(ab) = 0 for all b.
template <class Field>
Vectors<Field> orthogonal_part(const RegularBimodule<Field>& algebra, const Vectors<Field>& ideal,
                               const Functional<Field>& form) {
  const std::size_t size = algebra.dimension();
  std::vector<Functional<Field>> forms(size + 1);
  forms[size] = form;
  Vectors<Field> gram(size);
  for (std::size_t i = size; i-- > 0;) {
    const Word& word = algebra.words()[i];
    if (word.empty()) {
      forms[i] = form;
    } else {
      add_pullback(algebra.field(), algebra.action(Side::left, word.back()), forms[algebra.stem(Side::right, i)],
                   forms[i]);
    }
    for (Column column = 0; column < size; ++column) {
      if (!algebra.field().is_zero(forms[i][column])) gram[i].push_back(column, forms[i][column]);
    }
  }
  Linear<Field>& linear = algebra.linear();
  return linear.compose(linear.kernel(linear.compose(ideal, gram)), ideal);
}

/// The coefficients of det(1 - tM), from the constant term up.
std::vector<std::uint64_t> reversed_characteristic_polynomial(Linear<PrimeField>& linear,
                                                              const Vectors<PrimeField>& rows) {
  const PrimeField& field = linear.field();
  std::vector<std::uint64_t> coefficients(rows.size() + 1);
  const auto size = static_cast<slong>(rows.size());
  nmod_mat_t matrix;
  nmod_poly_t polynomial;
  nmod_mat_init(matrix, size, size, field.characteristic());
  nmod_poly_init(polynomial, field.characteristic());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].size(); ++k) nmod_mat_entry(matrix, i, rows[i].columns[k]) = rows[i].values[k];
  }
  nmod_mat_charpoly(polynomial, matrix);
  for (slong k = 0; k <= size; ++k) coefficients[k] = nmod_poly_get_coeff_ui(polynomial, size - k);
  nmod_poly_clear(polynomial);
  nmod_mat_clear(matrix);
  return coefficients;
}

/// The same over any field, after Krylov. Each unit vector starts a chain of images, which ends when one depends on the
/// vectors so far. Its coordinates on its own chain give a factor.
template <class Field>
Functional<Field> reversed_characteristic_polynomial(Linear<Field>& linear, const Vectors<Field>& rows) {
  const Field& field = linear.field();
  IndependentVectors<Field> independent(linear, rows.size());
  Functional<Field> product{field.one()};
  for (std::size_t start = 0; product.size() <= rows.size(); ++start) {
    const std::size_t before = product.size() - 1;
    std::size_t after = before;
    Vector<Field> image = linear.unit_vector(start);
    std::optional<Vector<Field>> lower;
    for (; !(lower = independent.express_or_keep(image)); ++after) image = linear.combine(image, rows);
    Functional<Field> next = product;
    next.resize(after + 1);
    for (std::size_t k = 0; k < lower->size(); ++k) {
      if (lower->columns[k] < before) continue;
      const auto factor = field.negative(lower->values[k]);
      for (std::size_t i = 0; i <= before; ++i)
        field.add_product(next[i + after - lower->columns[k]], factor, product[i]);
    }
    product = std::move(next);
  }
  return product;
}

/// A form that agrees on `ideal` with the root of this order of the coefficient of t^order in det(1 - ta). That
/// coefficient must be additive there, and a scalar comes out of it to the power `order`, so its root is linear. It
/// vanishes on commutators, so it is evaluated only on a complement of them. Nothing if all of that complement is
/// nilpotent: then every character vanishes on the ideal, which therefore lies in the radical.
template <class Field>
std::optional<Functional<Field>> higher_trace(const RegularBimodule<Field>& algebra, const Vectors<Field>& ideal,
                                              std::size_t order) {
  const Field& field = algebra.field();
  Subspace<Field> span(algebra.linear(), algebra.dimension());
  for (Letter letter = 0; letter < algebra.letter_count(); ++letter) {
    for (const auto& row : algebra.linear().compose(ideal, algebra.commutators(letter))) span.insert(row);
  }
  Functional<Field> form(algebra.dimension());
  bool is_nilpotent = true;
  for (const Vector<Field>& element : ideal) {
    if (!span.insert(element)) continue;
    const Vector<Field>& added = span.basis().back();
    const auto polynomial =
        reversed_characteristic_polynomial(algebra.linear(), algebra.multiplication(Side::left, added));
    is_nilpotent = is_nilpotent && std::all_of(polynomial.begin() + 1, polynomial.end(), Field::is_zero);
    form[added.columns.front()] = field.from(frobenius_root(field.to_coefficient(polynomial[order]), order));
  }
  if (is_nilpotent) return std::nullopt;
  // Each pivot holds the value on its row, and gets the value on its word. No row has the pivot of an earlier one.
  for (std::size_t i = span.dimension(); i-- > 0;) {
    const Vector<Field>& row = span.basis()[i];
    for (std::size_t k = 1; k < row.size(); ++k) {
      field.add_product(form[row.columns.front()], field.negative(row.values[k]), form[row.columns[k]]);
    }
  }
  return form;
}

}  // namespace

template <class Field>
std::optional<Radical<Field>> arrow_ideal(const RegularBimodule<Field>& algebra, bool by_length) {
  if (!by_length) return nilpotent_ideal(algebra, arrow_elements(algebra, false));
  Radical<Field> ideal{arrow_elements(algebra, false)};
  for (std::size_t i = 0; i < algebra.dimension(); ++i) {
    const Word& word = algebra.words()[i];
    const std::size_t length = algebra.ends().is_trivial(word) ? 0 : word.size();
    if (length >= 1) ideal.basis.push_back(algebra.linear().unit_vector(i));
    if (length >= 2) ideal.square.push_back(algebra.linear().unit_vector(i));
    ideal.loewy_length = std::max(ideal.loewy_length, length + 1);
  }
  return ideal;
}

template <class Field>
Radical<Field> find_radical(const RegularBimodule<Field>& algebra, const GroundField& ground) {
  if (auto radical = nilpotent_ideal(algebra, arrow_elements(algebra, true))) return *std::move(radical);
  if (algebra.dimension() > limits::table_dimension) {
    throw Undecided(fmt::format("the radical is found only up to dimension {}, unless the generators are nilpotent",
                                limits::table_dimension));
  }
  // This ideal always contains the radical, and so is the radical if it is nilpotent, as it is in characteristic 0.
  Vectors<Field> ideal = orthogonal_part(algebra, all_words(algebra), regular_trace(algebra));
  if (ground.is_finite()) {
    // Cohen, Ivanyos and Wales (1997): what is left acts only on the simple modules whose multiplicity in the algebra
    // is divisible by the order.
    const std::uint64_t prime = algebra.field().characteristic();
    for (std::size_t order = prime; order <= algebra.dimension(); order *= prime) {
      const std::optional<Functional<Field>> form = higher_trace(algebra, ideal, order);
      if (!form) break;
      ideal = orthogonal_part(algebra, ideal, *form);
    }
  }
  auto radical = nilpotent_ideal(algebra, algebra.generators(ideal, {Side::left, Side::right}));
  if (!radical) throw Undecided("the radical was not found: give the parameters values in the finite field");
  return *std::move(radical);
}

template std::optional<Radical<PrimeField>> arrow_ideal(const RegularBimodule<PrimeField>&, bool);
template std::optional<Radical<detail::PackedField>> arrow_ideal(const RegularBimodule<detail::PackedField>&, bool);
template std::optional<Radical<detail::ExactField>> arrow_ideal(const RegularBimodule<detail::ExactField>&, bool);
template Radical<PrimeField> find_radical(const RegularBimodule<PrimeField>&, const GroundField&);
template Radical<detail::PackedField> find_radical(const RegularBimodule<detail::PackedField>&, const GroundField&);
template Radical<detail::ExactField> find_radical(const RegularBimodule<detail::ExactField>&, const GroundField&);

}  // namespace lozenge::structure
