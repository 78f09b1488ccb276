// A form is nondegenerate just if its kernel holds no nonzero left ideal, and it suffices to look in the socle. Whether
// there is such a form is decided by dimensions, as docs/regularity.md shows. Random choices then only find one.
#include "algebras/structure/frobenius.hpp"

#include <utility>

#include "lozenge/algebras/structure.hpp"

namespace lozenge {

Coefficient FrobeniusForm::operator()(const Polynomial& element) const {
  Coefficient sum;
  for (const Monomial& term : nakayama.source().reduce(element)) sum += term.coefficient() * values.coefficient(term);
  return sum;
}

Report report(const FrobeniusForm& form) {
  // A longer form is left to JSON.
  constexpr std::size_t most_shown_words = 12;
  Report result = Report::record();
  std::vector<Report> pieces;
  for (const Monomial& term : form.values) {
    pieces.insert(pieces.end(), {term.monic(), Report::symbol(" -> ", " \\mapsto "), term.coefficient(), ", "});
  }
  pieces.emplace_back(pieces.empty() ? "0" : "other normal words to 0");
  const Report shown =
      form.values.size() <= most_shown_words ? Report::sentence(std::move(pieces)) : "too long to write out";
  result.set("frobenius_form", "Frobenius form", Report::shown_as(form.values, shown));
  return form.is_symmetric ? result.set_data("nakayama", form.nakayama)
                           : result.set("nakayama", "Nakayama automorphism", form.nakayama);
}

namespace structure {
namespace {

template <class Field>
class FormSearch {
 public:
  FormSearch(const RegularBimodule<Field>& algebra, const Radical<Field>& radical)
      : algebra_(algebra), linear_(algebra.linear()), socle_(algebra.annihilator(Side::left, radical.generators)) {
    for (std::size_t i = 0; i < size(); ++i) units_.push_back(linear_.unit_vector(i));
    for (Letter letter = 0; letter < algebra.letter_count(); ++letter) {
      right_on_forms_.push_back(transposed(algebra.action(Side::right, letter)));
    }
  }

  std::size_t socle_dimension() const { return socle_.size(); }

  /// A basis of the forms that vanish on commutators.
  Vectors<Field> traces() const {
    Vectors<Field> values(size());
    for (Letter letter = 0; letter < algebra_.letter_count(); ++letter) {
      Linear<Field>::adjoin(values, transposed(algebra_.commutators(letter)), letter * size());
    }
    return linear_.kernel(values);
  }

  /// Whether all of `forms` vanish on some nonzero left ideal.
  bool kill_an_ideal(const Vectors<Field>& forms) const {
    Vectors<Field> ideal = combinations_killed(socle_, transposed(forms));
    for (std::size_t before = 0; !ideal.empty() && std::exchange(before, ideal.size()) != ideal.size();) {
      Subspace<Field> span(linear_, size(), linear_.span(ideal, size()));
      Vectors<Field> escapes(ideal.size());
      for (Letter letter = 0; letter < algebra_.letter_count(); ++letter) {
        Vectors<Field> products = linear_.compose(ideal, algebra_.action(Side::left, letter));
        for (Vector<Field>& product : products) product = span.reduce(product);
        Linear<Field>::adjoin(escapes, products, letter * size());
      }
      ideal = linear_.compose(linear_.kernel(escapes), ideal);
    }
    return !ideal.empty();
  }

  /// The coefficient of the trivial paths, if that is a nondegenerate trace, as for a group or a Hecke algebra.
  std::optional<Vector<Field>> standard_trace() const {
    for (Letter letter = 0; letter < algebra_.letter_count(); ++letter) {
      if (!linear_.combine(algebra_.one(), transposed(algebra_.commutators(letter))).empty()) return std::nullopt;
    }
    return is_nondegenerate(algebra_.one()) ? std::optional(algebra_.one()) : std::nullopt;
  }

  Vector<Field> nondegenerate_form() const {
    return improved(sum_on_socle(units_), units_, [&] { return units_; });
  }
  Vector<Field> nondegenerate_trace(const Vectors<Field>& traces) const {
    return improved(sum_on_socle(traces), traces, [&] { return algebra_.center(); });
  }

  Vectors<Field> letters() const {
    Vectors<Field> all;
    for (Letter letter = 0; letter < algebra_.letter_count(); ++letter) {
      all.push_back(linear_.combine(algebra_.one(), algebra_.action(Side::right, letter)));
    }
    return all;
  }

  /// For each letter x, the element y for which form(xb) = form(by) for all b.
  Vectors<Field> nakayama(const Vector<Field>& form) const {
    const std::size_t count = algebra_.letter_count();
    Vectors<Field> rows;
    for (Letter letter = 0; letter < count; ++letter) {
      rows.push_back(linear_.combine(form, transposed(algebra_.action(Side::left, letter))));
    }
    for (Vector<Field>& row : gram_matrix(form)) rows.push_back(std::move(row));
    Subspace<Field> relations(linear_, rows.size(), linear_.kernel(rows));
    Vectors<Field> images;
    for (std::size_t letter = 0; letter < count; ++letter) {
      images.push_back(relations.reduce(linear_.unit_vector(letter)));
      for (Column& column : images.back().columns) column -= count;
    }
    return images;
  }

 private:
  std::size_t size() const { return algebra_.dimension(); }

  Vectors<Field> transposed(const Vectors<Field>& rows) const {
    Vectors<Field> columns(size());
    for (Column i = 0; i < rows.size(); ++i) {
      for (std::size_t k = 0; k < rows[i].size(); ++k) columns[rows[i].columns[k]].push_back(i, rows[i].values[k]);
    }
    return columns;
  }

  Vectors<Field> combinations_killed(const Vectors<Field>& vectors, const Vectors<Field>& map) const {
    return linear_.compose(linear_.kernel(linear_.compose(vectors, map)), vectors);
  }

  /// Row w is the form b -> form(bw).
  Vectors<Field> gram_matrix(const Vector<Field>& form) const {
    Vectors<Field> rows(size());
    for (std::size_t i = size(); i-- > 0;) {
      const Word& word = algebra_.words()[i];
      const std::size_t stem = algebra_.stem(Side::left, i);
      rows[i] =
          word.empty() ? form : linear_.combine(stem == size() ? form : rows[stem], right_on_forms_[word.front()]);
    }
    return rows;
  }

  /// Row s is the form b -> form(bs), for each s in the basis of the socle.
  Vectors<Field> socle_pairing(const Vector<Field>& form) const { return linear_.compose(socle_, gram_matrix(form)); }
  bool is_nondegenerate(const Vector<Field>& form) const { return linear_.kernel(socle_pairing(form)).empty(); }

  /// The sum of the first of `forms` that are independent on the socle. It is short, and suits a basic algebra.
  Vector<Field> sum_on_socle(const Vectors<Field>& forms) const {
    const Vectors<Field> values = linear_.span(linear_.compose(socle_, transposed(forms)), forms.size());
    Vector<Field> weights;
    for (const Vector<Field>& row : values) weights.push_back(row.columns.front(), algebra_.field().one());
    return linear_.combine(weights, forms);
  }

  /// Adds forms b -> g(ab) until the sum is nondegenerate. As form(as) = 0 on the socle, a kills each part of it on
  /// which the form is nondegenerate already. So no step undoes another, however small the field is.
  template <class Multipliers>
  Vector<Field> improved(Vector<Field> form, const Vectors<Field>& forms, const Multipliers& find_multipliers) const {
    std::optional<Vectors<Field>> multipliers;
    while (!is_nondegenerate(form)) {
      if (!multipliers) multipliers = find_multipliers();
      const Vector<Field> factor =
          linear_.random_combination(combinations_killed(*multipliers, transposed(socle_pairing(form))));
      const Vector<Field> step =
          linear_.combine(linear_.random_combination(forms), transposed(algebra_.multiplication(Side::left, factor)));
      form = linear_.plus(form, algebra_.field().one(), step);
    }
    return form;
  }

  const RegularBimodule<Field>& algebra_;
  Linear<Field>& linear_;
  Vectors<Field> socle_;
  Vectors<Field> units_;
  std::vector<Vectors<Field>> right_on_forms_;  // for each letter x, the matrix that takes f to b -> f(bx)
};

}  // namespace

template <class Field>
std::optional<FrobeniusVectors<Field>> frobenius_vectors(const RegularBimodule<Field>& algebra,
                                                         const Radical<Field>& radical) {
  using Found = FrobeniusVectors<Field>;
  const FormSearch<Field> search(algebra, radical);
  if (search.socle_dimension() + radical.basis.size() != algebra.dimension()) return std::nullopt;
  if (const auto trace = search.standard_trace()) return Found{*trace, true, search.letters()};
  const Vectors<Field> traces = search.traces();
  if (!search.kill_an_ideal(traces)) return Found{search.nondegenerate_trace(traces), true, search.letters()};
  const Vector<Field> form = search.nondegenerate_form();
  return Found{form, false, search.nakayama(form)};
}

template std::optional<FrobeniusVectors<detail::PrimeField>> frobenius_vectors(
    const RegularBimodule<detail::PrimeField>&, const Radical<detail::PrimeField>&);
template std::optional<FrobeniusVectors<detail::PackedField>> frobenius_vectors(
    const RegularBimodule<detail::PackedField>&, const Radical<detail::PackedField>&);
template std::optional<FrobeniusVectors<detail::ExactField>> frobenius_vectors(
    const RegularBimodule<detail::ExactField>&, const Radical<detail::ExactField>&);

}  // namespace structure
}  // namespace lozenge
