#include "lozenge/homology/point_scheme.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "homology/complexes/specialization.hpp"
#include "homology/deformation/unknowns.hpp"
#include "homology/regularity/finiteness.hpp"
#include "homology/regularity/forms.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/coefficients/parameter_names.hpp"

namespace lozenge {
namespace homology {
namespace {

/// An ideal is not followed to a degree with more monomials than this.
constexpr std::size_t most_monomials_of_a_degree = 1500;
/// How far past the degree of their generators two ideals are compared.
constexpr std::size_t compared_degrees = 2;

FormMatrix matrix_of_relations(const Algebra& algebra, Side side) {
  return relation_matrix(detail::AlgebraState::of(algebra).relations(), algebra.alphabet().size(), side);
}

Coefficient form_at(const Form& form, const std::vector<Coefficient>& point) {
  Coefficient sum;
  for (const auto& [monomial, scalar] : form) {
    Coefficient term = scalar;
    for (const Letter variable : monomial) term *= point[variable];
    sum += term;
  }
  return sum;
}

Form as_form(const Coefficient& polynomial, const std::vector<Coefficient>& coordinates) {
  std::vector<std::string> names;
  names.reserve(coordinates.size());
  for (const Coefficient& coordinate : coordinates) names.push_back(coordinate.parameters().front());
  Form form;
  for (const auto& [powers, scalar] : by_monomials(polynomial, names)) {
    Word monomial;
    for (const auto& [name, power] : powers) {
      monomial.append(power, static_cast<Letter>(std::ranges::find(names, name) - names.begin()));
    }
    std::ranges::sort(monomial);
    if (!scalar.is_zero()) form.emplace(std::move(monomial), scalar);
  }
  return form;
}

/// The multiples that span the ideal of `forms`, in n variables, in one degree.
std::vector<Form> ideal_in_degree(const std::vector<Form>& forms, std::size_t n, std::size_t degree) {
  std::vector<Form> span;
  for (const Form& form : forms) {
    if (form.empty() || form.begin()->first.size() > degree) continue;
    for (Form& multiple : multiples_of({form}, commutative_monomials(0, n, degree - form.begin()->first.size()))) {
      span.push_back(std::move(multiple));
    }
  }
  return span;
}

/// Whether the matrix has rank at least n - 1 everywhere, so that one projection embeds Gamma. Forms of degree e with
/// no common zero generate everything in degree n(e - 1) + 1 (Macaulay 1916).
Truth has_embedding_projection(const Algebra& algebra, Side side) {
  const std::size_t n = algebra.alphabet().size();
  detail::NonzeroConditions unused;
  const std::vector<Form> minors =
      independent_forms(minors_of(matrix_of_relations(algebra, side), n - 1), algebra.field(), unused);
  if (minors.size() < n) return truth(n == 1);
  for (std::size_t degree = n - 1; degree <= n * (n - 2) + 1; ++degree) {
    const std::size_t all = commutative_monomials(0, n, degree).size();
    if (all > most_monomials_of_a_degree) return Truth::unknown;
    if (rank_of_forms(ideal_in_degree(minors, n, degree), algebra.field(), unused) == all) return Truth::yes;
  }
  return Truth::no;
}

/// Ideals that agree in one degree, at or above that of their generators, define the same scheme.
Truth have_same_zeros(const std::vector<Form>& first, const std::vector<Form>& second, const Algebra& algebra) {
  const std::size_t n = algebra.alphabet().size();
  std::vector<Form> both = first;
  both.insert(both.end(), second.begin(), second.end());
  detail::NonzeroConditions unused;
  for (std::size_t degree = n; degree <= n + compared_degrees; ++degree) {
    const auto rank = [&](const std::vector<Form>& forms) {
      return rank_of_forms(ideal_in_degree(forms, n, degree), algebra.field(), unused);
    };
    if (const std::size_t whole = rank(both); rank(first) == whole && rank(second) == whole) return Truth::yes;
    if (first.size() <= 1 && second.size() <= 1) return Truth::no;
  }
  return Truth::unknown;
}

Truth is_graph_of_automorphism(const Algebra& algebra, const std::vector<Form>& equations) {
  const std::optional<Algebra> special = specialization(algebra, 0);
  for (const Side side : {Side::left, Side::right}) {
    // A rank can only drop at a special point, so there only "no" needs confirming.
    Truth embeds = special ? has_embedding_projection(*special, side) : Truth::no;
    if (embeds == Truth::no) embeds = has_embedding_projection(algebra, side);
    if (embeds != Truth::yes) return embeds;
  }
  detail::NonzeroConditions unused;
  const std::vector<Form> others = minors_of(matrix_of_relations(algebra, Side::left), algebra.alphabet().size());
  return have_same_zeros(equations, independent_forms(others, algebra.field(), unused), algebra);
}

/// The same point of a projective space, with polynomials that have no common factor as its coordinates.
std::vector<Coefficient> in_lowest_terms(std::vector<Coefficient> point) {
  const Coefficient first = *std::ranges::find_if_not(point, &Coefficient::is_zero);
  for (Coefficient& coordinate : point) coordinate /= first;
  for (std::size_t i = 0; i < point.size(); ++i) {
    const Coefficient denominator = point[i].denominator();
    for (Coefficient& coordinate : point) coordinate *= denominator;
  }
  return point;
}

Report projective_point(const std::vector<Coefficient>& coordinates) {
  std::vector<Report> pieces;
  for (const Coefficient& coordinate : coordinates) {
    pieces.insert(pieces.end(), {Report(pieces.empty() ? "(" : " : "), Report(coordinate)});
  }
  pieces.emplace_back(")");
  return Report::sentence(std::move(pieces));
}

}  // namespace
}  // namespace homology

Validity PointScheme::validity() const {
  return field.parameters.empty() ? Validity() : Validity().assume(homology::general_values);
}

PointScheme point_scheme(const Algebra& algebra) {
  const std::vector<Degree>& degrees = algebra.grading();
  if (algebra.quiver()) throw DomainError("the point scheme is for an algebra with no quiver");
  if (!is_quadratic(algebra)) {
    throw DomainError("the algebra is not quadratic: every word of every relation must have two letters");
  }
  if (degrees.empty() || std::ranges::min(degrees) != std::ranges::max(degrees)) {
    throw DomainError("the point scheme needs one or more generators, all of the same degree");
  }
  PointScheme scheme{.field = algebra.field()};
  std::vector<std::string> taken = algebra.alphabet().names();
  for (const std::string& name : detail::scalar_names(algebra.field())) taken.push_back(name);
  for (std::string name : algebra.alphabet().names()) {
    scheme.coordinates.push_back(parameter(name));
    while (std::ranges::count(taken, name) > 0) name += '\'';
    scheme.next_coordinates.push_back(parameter(taken.emplace_back(name)));
  }
  const homology::FormMatrix matrix = homology::matrix_of_relations(algebra, Side::right);
  scheme.matrix = Matrix(matrix.size(), degrees.size());
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    Coefficient& relation = scheme.multilinear_relations.emplace_back();
    for (std::size_t j = 0; j < degrees.size(); ++j) {
      scheme.matrix(i, j) = homology::form_at(matrix[i][j], scheme.coordinates);
      relation += scheme.matrix(i, j) * scheme.next_coordinates[j];
    }
  }
  detail::NonzeroConditions unused;
  const auto minors = homology::independent_forms(homology::minors_of(matrix, degrees.size()), scheme.field, unused);
  for (const homology::Form& minor : minors) {
    scheme.equations.push_back(homology::form_at(minor, scheme.coordinates).numerator());
  }
  scheme.is_graph = homology::is_graph_of_automorphism(algebra, minors);
  return scheme;
}

Variety point_components(const PointScheme& scheme, std::optional<double> seconds) {
  return projective_components(scheme.equations, scheme.coordinates, scheme.field, seconds);
}

// Where n - 1 rows of M(p) are independent, their signed minors span its kernel.
std::vector<Coefficient> sigma_on(const PointScheme& scheme, const Component& component) {
  using homology::Form;
  if (scheme.is_graph != Truth::yes) throw DomainError("the relations are not known to define an automorphism");
  const std::size_t n = scheme.coordinates.size();
  homology::FormMatrix matrix(scheme.matrix.rows());
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    for (const Coefficient& entry : scheme.matrix.row(i))
      matrix[i].push_back(homology::as_form(entry, scheme.coordinates));
  }
  std::vector<Form> prime;
  prime.reserve(component.equations.size());
  for (const Coefficient& equation : component.equations)
    prime.push_back(homology::as_form(equation, scheme.coordinates));
  const std::vector<Form> vanishing = homology::ideal_in_degree(prime, n, n - 1);

  std::vector<Coefficient> image(n);
  homology::for_each_row_product(matrix, n - 1, [&](const homology::RowProduct& product) {
    std::vector<Form> cofactors(n);
    for (const auto& [columns, minor] : product) {
      std::size_t missing = 0;
      while (missing < columns.size() && columns[missing] == missing) ++missing;
      cofactors[missing] = minor;
    }
    cofactors = homology::remainders_of(std::move(cofactors), vanishing, scheme.field);
    for (std::size_t j = 0; j < n; ++j)
      image[j] = homology::form_at(cofactors[j], scheme.coordinates) * (j % 2 == 0 ? 1 : -1);
    return std::ranges::all_of(image, &Coefficient::is_zero);
  });
  if (std::ranges::all_of(image, &Coefficient::is_zero)) throw DomainError("the component has no points");
  // Over an extension a denominator is a norm, so clearing it would multiply each coordinate by conjugates.
  if (scheme.field.extension) return image;
  return homology::in_lowest_terms(std::move(image));
}

Report report(const PointScheme& scheme) {
  Report result = Report::record();
  result.set_data("coordinates", scheme.coordinates).set_data("next_coordinates", scheme.next_coordinates);
  result.set("multilinear_relations", scheme.multilinear_relations).set("matrix", scheme.matrix);
  result.set("equations", "minors",
             scheme.equations.empty() ? Report::shown_as(Report::list(), "none") : scheme.equations);
  result.set("is_graph", "graph of an automorphism", scheme.is_graph);
  if (scheme.is_graph != Truth::yes) result.show("caution", "the minors may vanish where no point module starts");
  return result.merge(report(scheme.validity()));
}

Report report(const PointScheme& scheme, const Variety& components) {
  Report result = Report::record();
  result.set_data("components", {}).set_data("irreducible_over", components.field);
  result.show(Report::sentence({"irreducible components over ", components.field}), components.components.size());
  std::vector<Report> data;
  std::size_t length = 0;
  for (const Component& component : components.components) {
    data.push_back(report(component));
    const std::size_t multiplicity = component.multiplicity.value_or(1);
    length += component.degree * multiplicity;
    std::vector<Report> shown{component.equations.empty() ? Report("the whole space") : Report(component.equations)};
    if (scheme.is_graph == Truth::yes) {
      const std::vector<Coefficient> image = sigma_on(scheme, component);
      data.back().set("sigma", image);
      shown.insert(shown.end(), {"; ", Report::symbol("sigma = ", "\\sigma = "), homology::projective_point(image)});
    }
    result.show(fmt::format("dimension {}, degree {}{}", component.dimension, component.degree,
                            multiplicity == 1 ? "" : fmt::format(", multiplicity {}", multiplicity)),
                Report::sentence(std::move(shown)));
  }
  result.set_data("components", Report::list(std::move(data)));
  const bool is_finite = components.components.empty() || components.components.front().dimension == 0;
  return is_finite ? result.set("length", "points, counted with multiplicity", length) : result.set_data("length", {});
}

}  // namespace lozenge
