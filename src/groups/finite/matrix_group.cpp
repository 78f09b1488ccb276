#include "lozenge/groups/matrix_group.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <unordered_map>

#include "groups/formats/matrix_elements.hpp"
#include "groups/formats/readable_names.hpp"
#include "groups/words/generator_names.hpp"
#include "linalg/formats/read_matrix.hpp"
#include "lozenge/groups/free_group.hpp"
#include "lozenge/scalars/field_extension.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/numbers/number_theory.hpp"
#include "scalars/numbers/power.hpp"
#include "support/lazy.hpp"

namespace lozenge {
namespace {

/// In characteristic 0 the entries must be rational or cyclotomic.
void require_invertible(const Matrix& matrix, const std::string& what, const GroundField& field = {}) {
  if (!matrix.is_square() || matrix.rows() == 0) throw DomainError(what + " is not square");
  for (const Coefficient& entry : matrix.entries()) {
    if (!entry.is_constant() || (!field.is_finite() && (entry.characteristic() != 0 || entry.extension()))) {
      throw DomainError(what + " has an entry that is neither rational nor cyclotomic");
    }
  }
  if (matrix.determinant().is_zero()) {
    throw DomainError(what + " is not invertible" + (field.is_finite() ? " over " + text(field) : ""));
  }
}

void require_generating_matrices(const std::vector<Matrix>& generators, const GroundField& field) {
  if (generators.empty()) throw DomainError("a matrix group needs at least one matrix");
  for (std::size_t i = 0; i < generators.size(); ++i) {
    require_invertible(generators[i], fmt::format("matrix {}", i + 1), field);
    if (generators[i].rows() != generators.front().rows()) {
      throw DomainError(fmt::format("matrix {} has {} rows, but the first has {}", i + 1, generators[i].rows(),
                                    generators.front().rows()));
    }
  }
}

/// The mean of the Galois conjugates. That of a root of unity of order d is mu(d)/phi(d).
Rational mean_of_conjugates(const Coefficient& value) {
  Rational mean;
  const std::uint32_t conductor = value.conductor();
  for (const detail::RootTerm& term : detail::root_terms(value)) {
    Rational share = term.coefficient.rational();
    for (const PrimePower& power : detail::factorize(conductor / std::gcd(conductor, term.exponent))) {
      share *= power.exponent == 1 ? Rational(-1, power.prime - 1) : Rational(0);
    }
    mean += share;
  }
  return mean;
}

// If every power has an integral trace with bounded conjugates, the eigenvalues are roots of unity (Kronecker 1857),
// and so some power has trace n. That power is the identity, or is unipotent. So one of these tests ends the loop.
GroupOrder order_by_traces(const Matrix& matrix) {
  const Integer n = matrix.rows();
  Matrix power = matrix;
  for (std::uint64_t k = 1;; ++k, power = power * matrix) {
    checkpoint();
    if (power.is_identity()) return {k};
    const Coefficient trace = power.trace();
    const auto infinite = [&](const char* reason) {
      return GroupOrder::infinite(
          fmt::format("{} has the trace {}, {}", k == 1 ? "it" : fmt::format("its power {}", k), text(trace), reason));
    };
    if (trace == n) return infinite("like the identity, which it is not");
    if (!trace.denominator().is_one()) return infinite("which is no algebraic integer");
    if (mean_of_conjugates(trace * trace.conjugate()) > Rational(n * n)) {
      return infinite("which is too large for a sum of that many roots of unity");
    }
  }
}

/// A matrix whose products are refused when their entries get too large.
struct BoundedMatrix {
  Matrix value;

  BoundedMatrix& operator*=(const BoundedMatrix& other) {
    value = value * other.value;
    std::size_t words = 0;
    for (const Coefficient& entry : value.entries()) words += detail::complexity(entry);
    if (64 * words > limits::number_bits) throw LimitError("the entries of the matrix grow too large");
    return *this;
  }
  friend BoundedMatrix pow(const BoundedMatrix& base, const Integer& exponent) {
    return detail::power_by_squaring(BoundedMatrix{Matrix::identity(base.value.rows())},
                                     {exponent.sign() < 0 ? base.value.inverse() : base.value}, exponent,
                                     [](BoundedMatrix a, const BoundedMatrix& b) { return a *= b; });
  }
};

/// Walks at random through a matrix group, looking for an element of infinite order.
class InfiniteOrderSearch {
 public:
  explicit InfiniteOrderSearch(const std::vector<Matrix>& generators)
      : generators_(generators), element_(Matrix::identity(generators.front().rows())) {}

  std::optional<std::string> take_steps(std::size_t count) {
    const std::vector<std::string> names = groups::default_generator_names(generators_.size());
    for (std::size_t step = 0; step < count; ++step) {
      const std::size_t g = steps_ < generators_.size() ? steps_ : random_() % generators_.size();
      const GroupExpression letter = GroupExpression::symbol(names[g]);
      if (steps_++ < generators_.size()) {
        if (auto proof = test(generators_[g], letter)) return proof;
      }
      element_ = element_ * generators_[g];
      word_ = word_ * letter;
      if (auto proof = test(element_, word_)) return proof;
      // In a group of affine maps few elements may be translations, while commutators often are.
      const std::size_t h = random_() % generators_.size();
      const Matrix bracket = (generators_[h] * element_).inverse() * element_ * generators_[h];
      if (auto proof = test(bracket, commutator(word_, GroupExpression::symbol(names[h])))) return proof;
    }
    return std::nullopt;
  }

 private:
  static std::optional<std::string> test(const Matrix& element, const GroupExpression& word) {
    const GroupOrder order = order_by_traces(element);
    if (order.finite) return std::nullopt;
    return fmt::format("the element {} has infinite order: {}", text(word), order.proof);
  }

  const std::vector<Matrix>& generators_;
  Matrix element_;
  GroupExpression word_;
  std::size_t steps_ = 0;
  std::minstd_rand random_;  // NOLINT(cert-msc32-c,cert-msc51-cpp): the proof must be reproducible
};

/// The orbits of the unit row vectors, which come first, or the reason that they are infinite.
struct VectorOrbits {
  GroundField field;  // it matters only if it is finite
  std::vector<Matrix> vectors;
  std::unordered_map<Matrix, Point> points;
  std::vector<Permutation> action;
  std::optional<std::string> proof_of_infinity;

  explicit VectorOrbits(const std::vector<Matrix>& generators, GroundField scalars = {}) : field(std::move(scalars)) {
    const std::size_t n = generators.front().rows();
    const auto point_of = [&](const Matrix& vector) {
      const auto [entry, is_new] = points.try_emplace(vector, static_cast<Point>(vectors.size()));
      if (is_new) vectors.push_back(vector);
      return entry->second;
    };
    const Matrix identity = Matrix::identity(n) * field.image(1);
    for (std::size_t i = 0; i < n; ++i) point_of(identity.block(i, 0, 1, n));

    InfiniteOrderSearch search(generators);
    // Small finite groups close before the first search. Later ones come each time the orbits have doubled.
    constexpr std::size_t vectors_per_row_before_search = 32;
    std::vector<std::vector<Point>> images(generators.size());
    for (std::size_t i = 0, next_test = vectors_per_row_before_search * n, steps = generators.size();
         i < vectors.size(); ++i) {
      checkpoint();
      if (i == next_test && !field.is_finite()) {
        if ((proof_of_infinity = search.take_steps(steps))) return;
        next_test *= 2;
        steps += 2;
      }
      if (vectors.size() * n > limits::matrix_orbit_entries) {
        if (field.is_finite()) {
          throw LimitError(
              fmt::format("the orbits of the unit vectors may have at most {} entries", limits::matrix_orbit_entries));
        }
        throw Undecided(
            fmt::format("the order is undecided: the unit vectors have more than {} images, and no element "
                        "of infinite order was found",
                        vectors.size() - 1));
      }
      for (std::size_t g = 0; g < generators.size(); ++g) images[g].push_back(point_of(vectors[i] * generators[g]));
    }
    for (std::vector<Point>& list : images) action.emplace_back(std::move(list));
  }

  Matrix matrix(const Permutation& g) const {
    const std::size_t n = vectors.front().columns();
    Matrix result(n, n);
    for (Point i = 0; i < n; ++i) result.set_block(i, 0, vectors[g[i]]);
    return result;
  }

  /// How an invertible matrix permutes the vectors, if it does.
  std::optional<Permutation> permutation(const Matrix& matrix) const {
    std::vector<Point> images;
    for (const Matrix& vector : vectors) {
      checkpoint();
      const auto found = points.find(vector * matrix);
      if (found == points.end()) return std::nullopt;
      images.push_back(found->second);
    }
    return Permutation(std::move(images));
  }
};

FiniteGroup group_on_orbits(const std::shared_ptr<const VectorOrbits>& orbits, const std::string& name) {
  const std::size_t n = orbits->vectors.front().columns();
  const PermutationGroup action(orbits->action, {.base = Permutation::identity(n).images(), .base_is_complete = true});
  const auto write = [orbits](const Permutation& g) { return formula(orbits->matrix(g), Style::source).str(); };
  const auto read = [orbits, action, n](const detail::Span& text) -> std::optional<Permutation> {
    const std::optional<Matrix> matrix = groups::read_matrix_element(text, n, orbits->field);
    if (!matrix) return std::nullopt;
    std::optional<Permutation> g = orbits->permutation(*matrix);
    if (!g || !action.contains(*g)) text.fail("this matrix is not in the group");
    return g;
  };
  return FiniteGroup(action, {.group = name, .element = groups::ReadableNames{write, read}});
}

}  // namespace

FiniteGroup matrix_group_over(const GroundField& field, std::vector<Matrix> generators) {
  if (!field.is_finite()) throw DomainError("the field must be finite; MatrixGroup takes cyclotomic matrices");
  for (Matrix& matrix : generators) {
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      for (std::size_t j = 0; j < matrix.columns(); ++j) matrix(i, j) = field.image(matrix(i, j));
    }
  }
  require_generating_matrices(generators, field);
  return group_on_orbits(std::make_shared<const VectorOrbits>(generators, field), "");
}

std::optional<Matrix> groups::read_matrix_element(const detail::Span& text, std::size_t dimension,
                                                  const GroundField& field) {
  const auto inside = [](const detail::Span& list) {
    const bool is_list = list.view().starts_with('[') && list.view().ends_with(']');
    return is_list ? list.sub(1, list.size() - 2).items(",;\n") : std::vector<detail::Span>();
  };
  // A product or a commutator of matrices also starts and ends with brackets, but has more than one for each row.
  const auto brackets = static_cast<std::size_t>(std::count(text.view().begin(), text.view().end(), '['));
  const std::vector<detail::Span> rows = inside(text);
  if (rows.empty() || brackets != rows.size() + 1 ||
      std::any_of(rows.begin(), rows.end(), [&](const auto& row) { return inside(row).empty(); })) {
    return std::nullopt;
  }
  try {
    const detail::Span first = inside(rows.front()).front();
    if (!first.view().starts_with('"')) read_entry_over(field, first);
  } catch (const InputError&) {
    return std::nullopt;
  }
  Matrix matrix = detail::read_matrix(text, [&](const detail::Span& entry) { return read_entry_over(field, entry); });
  if (matrix.rows() != dimension || !matrix.is_square()) {
    text.fail(fmt::format("the matrices of the group are {0} by {0}", dimension));
  }
  if (matrix.determinant().is_zero()) text.fail("this matrix is not invertible, so it is not in the group");
  return matrix;
}

Matrix groups::evaluate_in_matrices(const GroupExpression& word, std::size_t dimension,
                                    const std::function<Matrix(const std::string&)>& value_of) {
  const auto bounded = [&](const std::string& name) { return BoundedMatrix{value_of(name)}; };
  return word.evaluate(BoundedMatrix{Matrix::identity(dimension)}, bounded).value;
}

GroupOrder matrix_order(const Matrix& matrix) {
  require_invertible(matrix, "the matrix");
  return order_by_traces(matrix);
}

struct MatrixGroup::Data {
  std::vector<Matrix> generators;
  std::string name;
  detail::Lazy<std::shared_ptr<const VectorOrbits>> lazy_orbits;
  detail::Lazy<FiniteGroup> finite;

  const std::shared_ptr<const VectorOrbits>& orbits() const {
    return lazy_orbits.get([&] { return std::make_shared<const VectorOrbits>(generators); });
  }
};

MatrixGroup::MatrixGroup(std::vector<Matrix> generators, std::string name) : data_(std::make_shared<Data>()) {
  require_generating_matrices(generators, {});
  data_->generators = std::move(generators);
  data_->name = std::move(name);
}

const std::string& MatrixGroup::name() const { return data_->name; }
const std::vector<Matrix>& MatrixGroup::generators() const { return data_->generators; }
std::vector<std::string> MatrixGroup::generator_names() const {
  return groups::default_generator_names(generators().size());
}

bool MatrixGroup::is_abelian() const {
  for (auto a = generators().begin(); a != generators().end(); ++a) {
    checkpoint();
    if (std::any_of(generators().begin(), a, [&](const Matrix& b) { return *a * b != b * *a; })) return false;
  }
  return true;
}

Matrix MatrixGroup::evaluate(const GroupExpression& element) const {
  const FreeGroup names(generator_names());
  return groups::evaluate_in_matrices(element, dimension(),
                                      [&](const std::string& name) { return generators()[names.index_of(name)]; });
}

GroupOrder MatrixGroup::order() const {
  if (const auto& proof = data_->orbits()->proof_of_infinity) return GroupOrder::infinite(*proof);
  return {finite_group().order()};
}

FiniteGroup MatrixGroup::finite_group() const {
  return data_->finite.get([&] {
    const std::shared_ptr<const VectorOrbits> orbits = data_->orbits();
    if (orbits->proof_of_infinity) throw DomainError("the group is infinite: " + *orbits->proof_of_infinity);
    return group_on_orbits(orbits, name());
  });
}

Matrix MatrixGroup::matrix(const Permutation& element) const {
  if (!finite_group().action().contains(element)) throw DomainError("the permutation is not in the group");
  return data_->orbits()->matrix(element);
}

}  // namespace lozenge
