#include "lozenge/representations/representation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "representations/modules/chain_program.hpp"
#include "representations/modules/representation_access.hpp"
#include "support/lazy.hpp"

namespace lozenge {

using linalg::SparseMatrix;
using representations::ChainProgram;
using representations::checked_degree;
using representations::RepresentationAccess;
using representations::require_same_group;

struct Representation::Data {
  using SharedProgram = std::shared_ptr<const detail::Lazy<ChainProgram>>;

  Data(FiniteGroup of, std::size_t size, std::vector<Matrix> images,
       SharedProgram shared = std::make_shared<detail::Lazy<ChainProgram>>())
      : group(std::move(of)), degree(size), matrices(std::move(images)), shared_program(std::move(shared)) {}

  const ChainProgram& program() const {
    return shared_program->get([&] { return ChainProgram(group.action()); });
  }
  const std::vector<linalg::SparseMatrix>& slots(bool check = false) const {
    return lazy_slots.get([&] { return program().run(matrices, degree, check); });
  }

  FiniteGroup group;
  std::size_t degree;
  std::vector<Matrix> matrices;
  SharedProgram shared_program;
  detail::Lazy<std::vector<linalg::SparseMatrix>> lazy_slots;
};

namespace {

void require_square_and_cyclotomic(const std::vector<Matrix>& matrices) {
  for (std::size_t i = 0; i < matrices.size(); ++i) {
    const Matrix& matrix = matrices[i];
    if (!matrix.is_square() || matrix.rows() != matrices.front().rows() || matrix.rows() == 0) {
      throw DomainError(fmt::format("the matrices must be square and of one size, but matrix {} is {} by {}", i + 1,
                                    matrix.rows(), matrix.columns()));
    }
    for (const Coefficient& entry : matrix.entries()) {
      if (entry.is_constant() && entry.characteristic() == 0) continue;
      throw DomainError(fmt::format("the entry {} of matrix {} is not a cyclotomic number", text(entry), i + 1));
    }
  }
}

template <class Change>
Representation with_each_matrix(const Representation& original, std::size_t degree, const Change& change) {
  std::vector<Matrix> matrices;
  for (std::size_t s = 0; s < original.matrices().size(); ++s) matrices.push_back(change(s));
  return RepresentationAccess::sibling(original, degree, std::move(matrices));
}

}  // namespace

void representations::require_same_group(const FiniteGroup& a, const FiniteGroup& b) {
  if (a.generators() != b.generators()) throw DomainError("the representations are of different groups");
}

std::size_t representations::checked_degree(const Integer& degree) {
  if (degree <= limits::representation_degree) return static_cast<std::size_t>(*degree.to_int64());
  throw LimitError(fmt::format("matrices of degree {} are needed, and the limit is {}", degree.str(),
                               limits::representation_degree));
}

Matrix representations::realification(const Matrix& matrix) {
  const Matrix conjugate = matrix.conjugate();
  const Matrix real = (matrix + conjugate) / 2;
  const Matrix imaginary = (matrix - conjugate) / (2 * zeta(4));
  return lozenge::direct_sum({real, real})
      .set_block(0, matrix.columns(), -imaginary)
      .set_block(matrix.rows(), 0, imaginary);
}

Representation RepresentationAccess::trivial(const FiniteGroup& group) {
  const std::vector<Matrix> ones(group.generators().size(), Matrix::identity(1));
  return Representation(std::make_shared<Representation::Data>(group, 1, ones));
}

Representation RepresentationAccess::sibling(const Representation& other, std::size_t degree,
                                             std::vector<Matrix> matrices) {
  return Representation(
      std::make_shared<Representation::Data>(other.group(), degree, std::move(matrices), other.data_->shared_program));
}

linalg::SparseMatrix RepresentationAccess::average(const Representation& a, const linalg::SparseMatrix& x,
                                                   const Representation& b) {
  require_same_group(a.group(), b.group());
  if (a.data_->shared_program != b.data_->shared_program) {
    return average(a, x, sibling(a, b.degree(), b.matrices()));
  }
  return a.data_->program().average(a.data_->slots(), x, b.data_->slots());
}

Representation::Representation(const FiniteGroup& group, const std::vector<Matrix>& matrices) {
  require_square_and_cyclotomic(matrices);
  const bool for_each_element = group.naming().tabulated && group.order() == matrices.size();
  std::vector<Matrix> of_generators;
  if (for_each_element) {
    for (const Permutation& g : group.generators()) of_generators.push_back(matrices[group.elements().index_of(g)]);
  } else if (matrices.size() == group.generators().size()) {
    of_generators = matrices;
  } else {
    throw DomainError(fmt::format("a representation needs a matrix for each {}: {} in all, not {}",
                                  group.naming().tabulated ? "element" : "generator", group.given_elements().size(),
                                  matrices.size()));
  }
  data_ = std::make_shared<Data>(group, matrices.empty() ? 1 : checked_degree(matrices.front().rows()),
                                 std::move(of_generators));
  data_->slots(true);
  for (std::size_t g = 0; for_each_element && g < matrices.size(); ++g) {
    if ((*this)(group.elements()[g]) == matrices[g]) continue;
    throw DomainError(
        fmt::format("the matrices are not a representation: that of {} is not the product of those of "
                    "its factors",
                    group.elements().name(g)));
  }
}

Representation Representation::regular(const FiniteGroup& group) {
  const std::size_t degree = checked_degree(group.order());
  return with_each_matrix(RepresentationAccess::trivial(group), degree, [&](std::size_t s) {
    const auto products = group.elements().row(group.elements().index_of(group.generators()[s]));
    Matrix matrix(degree, degree);
    for (std::size_t j = 0; j < degree; ++j) matrix(products[j], j) = 1;
    return matrix;
  });
}

Representation Representation::on_points(const FiniteGroup& group) {
  const std::size_t degree = checked_degree(std::max<std::size_t>(group.action().degree(), 1));
  return with_each_matrix(RepresentationAccess::trivial(group), degree, [&](std::size_t s) {
    Matrix matrix(degree, degree);
    for (Point point = 0; point < degree; ++point) matrix(point, group.generators()[s][point]) = 1;
    return matrix;
  });
}

const FiniteGroup& Representation::group() const { return data_->group; }

std::size_t Representation::degree() const { return data_->degree; }

const std::vector<Matrix>& Representation::matrices() const { return data_->matrices; }

Matrix Representation::operator()(const Permutation& element) const {
  const std::vector<Permutation>& generators = group().generators();
  const auto generator = std::find(generators.begin(), generators.end(), element);
  if (generator != generators.end()) return matrices()[generator - generators.begin()];
  if (!group().action().contains(element)) throw DomainError(text(element) + " is not an element of the group");
  return data_->program().evaluate(data_->slots(), element).dense();
}

ClassFunction Representation::character(const ConjugacyClasses& classes) const {
  if (classes.group().generators() != group().generators()) throw DomainError("the classes are of another group");
  ClassFunction traces;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    traces.push_back(data_->program().evaluate(data_->slots(), classes.representative(c)).trace());
  }
  return traces;
}

bool Representation::is_real() const {
  return std::all_of(matrices().begin(), matrices().end(), [](const Matrix& matrix) { return matrix.is_real(); });
}

bool Representation::is_unitary() const {
  return std::all_of(matrices().begin(), matrices().end(), [](const Matrix& matrix) { return matrix.is_unitary(); });
}

Matrix Representation::invariant_hermitian_form() const {
  const Representation contragredient = dual();
  const Matrix sum = RepresentationAccess::average(contragredient.conjugate(), linalg::SparseMatrix::identity(degree()),
                                                   contragredient)
                         .dense();
  return sum / sum(0, 0);
}

Representation Representation::dual() const {
  return with_each_matrix(*this, degree(),
                          [&](std::size_t s) { return (*this)(group().generators()[s].inverse()).transpose(); });
}

Representation Representation::galois(std::int64_t k) const {
  return with_each_matrix(*this, degree(), [&](std::size_t s) { return matrices()[s].galois(k); });
}

Representation Representation::in_basis(const Matrix& basis) const {
  const Matrix inverse = basis.inverse();
  return with_each_matrix(*this, degree(), [&](std::size_t s) { return inverse * matrices()[s] * basis; });
}

Representation Representation::realification() const {
  return with_each_matrix(*this, checked_degree(2 * degree()),
                          [&](std::size_t s) { return representations::realification(matrices()[s]); });
}

Representation tensor_product(const Representation& a, const Representation& b) {
  require_same_group(a.group(), b.group());
  return with_each_matrix(a, checked_degree(a.degree() * b.degree()),
                          [&](std::size_t s) { return kronecker(a.matrices()[s], b.matrices()[s]); });
}

Representation direct_sum(const Representation& a, const Representation& b) {
  require_same_group(a.group(), b.group());
  return with_each_matrix(a, checked_degree(a.degree() + b.degree()), [&](std::size_t s) {
    return direct_sum({a.matrices()[s], b.matrices()[s]});
  });
}

}  // namespace lozenge
