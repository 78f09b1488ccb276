#include "lozenge/groups/classical_groups.hpp"

#include <fmt/core.h>

#include <numeric>
#include <random>

#include "groups/catalogue/vector_points.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

using groups::FieldVector;
using groups::GaloisField;

bool is_quadratic_form(ClassicalForm form) { return form >= ClassicalForm::orthogonal; }

void require_classical_dimension(ClassicalFamily family, std::size_t n) {
  if (family.form == ClassicalForm::symplectic && n % 2 != 0) {
    throw DomainError("the dimension of a symplectic group is the size of its matrices, and must be even");
  }
  if (!is_quadratic_form(family.form)) {
    if (family.isometries == Isometries::omega) throw DomainError("only an orthogonal group has a subgroup Omega");
    return;
  }
  if (n < 2) throw DomainError("the dimension of an orthogonal group must be at least 2");
  if ((family.form == ClassicalForm::orthogonal) != (n % 2 == 1)) {
    throw DomainError("an orthogonal group has a sign exactly if its dimension is even: GO+(4,3), GO-(4,3), GO(5,3)");
  }
}

/// q^(m^2) (q^2 - 1) (q^4 - 1) ... (q^2m - 1), the order of Sp(2m,q).
Integer symplectic_order(std::int64_t m, const Integer& q) {
  Integer order = pow(q, m * m);
  for (std::int64_t i = 1; i <= m; ++i) order *= pow(q, 2 * i) - 1;
  return order;
}

Integer unitary_order(ClassicalFamily family, std::int64_t n, std::int64_t q) {
  Integer order = pow(Integer(q), n * (n - 1) / 2);
  for (std::int64_t i = 1; i <= n; ++i) order *= pow(Integer(q), i) + (i % 2 == 0 ? -1 : 1);
  const bool special = family.isometries == Isometries::special;
  if (special || family.projective) order = order / (q + 1);
  return special && family.projective ? order / std::gcd(n, q + 1) : order;
}

Integer orthogonal_order(ClassicalFamily family, std::int64_t n, std::int64_t q) {
  const std::int64_t m = n / 2;
  const bool is_odd_field = q % 2 == 1;
  const Integer signed_factor = pow(Integer(q), m) + (family.form == ClassicalForm::orthogonal_plus ? -1 : 1);
  Integer order = n % 2 == 1 ? symplectic_order(m, q) * (is_odd_field ? 2 : 1)
                             : symplectic_order(m - 1, q) * pow(Integer(q), m - 1) * signed_factor * 2;
  if (is_odd_field && family.isometries != Isometries::general) order = order / 2;
  if (family.isometries == Isometries::omega && (is_odd_field || n % 2 == 0)) order = order / 2;
  const bool has_minus_one =
      family.isometries == Isometries::general ||
      (n % 2 == 0 && (family.isometries == Isometries::special || signed_factor.residue(4) == 0));
  return family.projective && is_odd_field && has_minus_one ? order / 2 : order;
}

Integer classical_order(ClassicalFamily family, std::int64_t n, std::int64_t q) {
  if (family.form == ClassicalForm::unitary) return unitary_order(family, n, q);
  if (is_quadratic_form(family.form)) return orthogonal_order(family, n, q);
  return symplectic_order(n / 2, q) / (family.projective ? std::gcd(2, q - 1) : 1);
}

std::string classical_name(ClassicalFamily family, std::size_t n, std::size_t q) {
  std::string name = family.isometries == Isometries::general ? "G" : "S";
  name += family.form == ClassicalForm::unitary ? "U" : "O";
  if (family.isometries == Isometries::omega) name = "Omega";
  if (family.form == ClassicalForm::symplectic) name = "Sp";
  if (family.form == ClassicalForm::orthogonal_plus) name += '+';
  if (family.form == ClassicalForm::orthogonal_minus) name += '-';
  return fmt::format("{}{}({},{})", family.projective ? "P" : "", name, n, q);
}

/// A space whose form pairs coordinate i with coordinate n - 1 - i.
class FormedSpace {
 public:
  FormedSpace(const GaloisField& field, ClassicalForm form, std::size_t dimension, std::size_t q)
      : field_(field), form_(form), n_(dimension), q_(q) {
    if (form != ClassicalForm::orthogonal_minus) return;
    std::vector<bool> has_root(q);
    for (std::size_t t = 0; t < q; ++t) has_root[field.negative(field.plus(field.times(t, t), t))] = true;
    while (has_root[anisotropic_]) ++anisotropic_;
  }

  /// Q(x) for a quadratic form, and otherwise the pairing of x with itself.
  std::size_t norm(const FieldVector& x) const {
    if (!is_quadratic_form(form_)) return pairing(x, x);
    const std::size_t m = n_ / 2;
    std::size_t sum = 0;
    for (std::size_t i = 0; i < (n_ + 1) / 2; ++i) add_product(sum, x[i], x[n_ - 1 - i]);
    if (form_ == ClassicalForm::orthogonal_minus) {
      add_product(sum, x[m - 1], x[m - 1]);
      add_product(sum, anisotropic_, field_.times(x[m], x[m]));
    }
    return sum;
  }

  /// The rows of a random isometry of this kind. It is a product of transvections and reflections, which generate every
  /// group of isometries but GO+(4,2).
  std::vector<FieldVector> random_isometry(Isometries kind) {
    for (;;) {
      checkpoint();
      std::vector<FieldVector> rows(n_, FieldVector(n_));
      // The exchange of the two hyperbolic planes lies in Omega+(4,2), and completes the generators there.
      const std::size_t exchange = form_ == ClassicalForm::orthogonal_plus && n_ == 4 && q_ == 2 ? below(2) : 0;
      for (std::size_t i = 0; i < n_; ++i) rows[i][i ^ exchange] = 1;
      const std::size_t length = 2 * n_ + below(2);
      std::size_t determinant = 1;
      std::size_t spinor_norm = 1;
      for (std::size_t step = 0; step < length; ++step) {
        const auto [v, c] = random_elementary_isometry();
        for (FieldVector& x : rows) add_multiple(x, field_.times(c, pairing(x, v)), v);
        determinant = field_.times(determinant, field_.plus(1, field_.times(c, pairing(v, v))));
        spinor_norm = field_.times(spinor_norm, c);
      }
      if (kind == Isometries::general) return rows;
      if (kind == Isometries::special ? determinant == 1 : length % 2 == 0 && field_.is_square(spinor_norm))
        return rows;
    }
  }

  FieldVector image(const FieldVector& x, const std::vector<FieldVector>& rows) const {
    FieldVector sum(n_);
    for (std::size_t i = 0; i < n_; ++i) add_multiple(sum, x[i], rows[i]);
    return sum;
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::size_t conjugate(std::size_t a) const { return field_.power(a, q_); }
  void add_product(std::size_t& sum, std::size_t a, std::size_t b) const {
    if (a != 0 && b != 0) sum = field_.plus(sum, field_.times(a, b));
  }
  void add_multiple(FieldVector& x, std::size_t c, const FieldVector& v) const {
    for (std::size_t i = 0; i < n_; ++i) add_product(x[i], c, v[i]);
  }

  std::size_t pairing(const FieldVector& x, FieldVector y) const {
    if (is_quadratic_form(form_)) {
      const std::size_t norms = field_.plus(norm(x), norm(y));
      add_multiple(y, 1, x);
      return field_.plus(norm(y), field_.negative(norms));
    }
    std::size_t sum = 0;
    for (std::size_t i = 0; i < n_; ++i) {
      const bool is_negated = form_ == ClassicalForm::symplectic && 2 * i >= n_;
      add_product(sum, is_negated ? field_.negative(x[i]) : x[i], conjugate(y[n_ - 1 - i]));
    }
    return sum;
  }

  /// A vector v and a scalar c for which x -> x + c <x, v> v preserves the form.
  std::pair<FieldVector, std::size_t> random_elementary_isometry() {
    for (FieldVector v(n_);;) {
      for (std::size_t& entry : v) entry = below(field_.order());
      const std::size_t length = norm(v);
      if (is_quadratic_form(form_)) {
        if (length != 0) return {v, field_.negative(field_.inverse(length))};
        continue;
      }
      const std::size_t c = below(field_.order());
      std::size_t defect = field_.plus(c, conjugate(c));
      add_product(defect, length, field_.times(c, conjugate(c)));
      if (form_ == ClassicalForm::symplectic || defect == 0) return {v, c};
    }
  }

  const GaloisField& field_;
  ClassicalForm form_;
  std::size_t n_, q_;
  std::size_t anisotropic_ = 0;  // a value d for which t^2 + t + d has no root
  std::mt19937 random_;          // NOLINT(cert-msc32-c,cert-msc51-cpp): the generators must be reproducible
};

}  // namespace

// The generators are seeded random isometries. They lie in the group, so they generate it once their stabiliser chain
// has reached its order.
FiniteGroup classical_group(ClassicalFamily family, std::size_t dimension, std::size_t field_order) {
  require_classical_dimension(family, dimension);
  GaloisField field(field_order);
  if (family.form == ClassicalForm::unitary) field = GaloisField(field_order * field_order);
  FormedSpace space(field, family.form, dimension, field_order);
  const groups::VectorPoints points(field, dimension, family.projective, [&](const FieldVector& v) {
    return groups::is_nonzero_vector(v) && (dimension <= 2 || space.norm(v) == 0);
  });
  const Integer order =
      classical_order(family, static_cast<std::int64_t>(dimension), static_cast<std::int64_t>(field_order));
  constexpr std::size_t attempts = 100;
  constexpr std::size_t attempts_per_count = 20;
  for (std::size_t attempt = 0; attempt < attempts; ++attempt) {
    std::vector<Permutation> generators(2 + attempt / attempts_per_count);
    for (Permutation& g : generators) {
      const std::vector<FieldVector> rows = space.random_isometry(family.isometries);
      g = points.action([&](FieldVector& v) { v = space.image(v, rows); });
    }
    if (StabilizerChain::reaching_bound(generators[0].degree(), generators, {.order_bound = order})) {
      return FiniteGroup(PermutationGroup::of_order(std::move(generators), order),
                         {classical_name(family, dimension, field_order)});
    }
  }
  throw Undecided("no generators were found for " + classical_name(family, dimension, field_order));
}

}  // namespace lozenge
