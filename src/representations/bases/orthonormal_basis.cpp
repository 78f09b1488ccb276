#include "representations/bases/orthonormal_basis.hpp"

#include <unordered_set>

#include "lozenge/support/error.hpp"
#include "representations/bases/real_roots.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge::representations {
namespace {

/// `vectors`, and then some of their images, the nearest first.
std::vector<Matrix> with_images(std::vector<Matrix> vectors, const Representation& representation) {
  // More candidates make a cyclotomic length likelier, but each must be projected at every step.
  const std::size_t wanted = vectors.size() + 4 * representation.degree() + 60;
  std::unordered_set<Matrix> seen(vectors.begin(), vectors.end());
  for (std::size_t next = 0; next < vectors.size() && vectors.size() < wanted; ++next) {
    for (const Matrix& matrix : representation.matrices()) {
      Matrix image = matrix * vectors[next];
      if (!seen.contains(-image) && seen.insert(image).second) vectors.push_back(std::move(image));
    }
  }
  return vectors;
}

/// Gram and Schmidt's process, taking at each step a candidate whose remaining length is a cyclotomic number.
class OrthonormalSearch {
 public:
  OrthonormalSearch(const Representation& representation, Matrix form, std::vector<Matrix> candidates)
      : representation_(representation), form_(std::move(form)), candidates_(std::move(candidates)) {
    for (const Matrix& vector : candidates_) squares_.push_back((vector.conjugate_transpose() * form_ * vector)(0, 0));
  }

  std::optional<Representation> run() {
    const std::size_t degree = representation_.degree();
    Matrix basis(degree, degree);
    std::vector<Coefficient> squares;
    std::vector<Coefficient> lengths;
    while (lengths.size() < degree) {
      const auto choice = choose();
      if (!choice) return std::nullopt;
      basis.set_block(0, lengths.size(), candidates_[choice->first]);
      squares.push_back(squares_[choice->first]);
      lengths.push_back(choice->second);
      project_out(choice->first);
    }
    return normalized(representation_.in_basis(basis), squares, lengths);
  }

 private:
  /// The candidate whose length lies in the smallest field, and that length.
  std::optional<std::pair<std::size_t, Coefficient>> choose() const {
    // Square roots may be taken of 2, of 3, and of the primes of the group.
    const Integer allowed = 6 * representation_.group().order();
    std::optional<std::pair<std::size_t, Coefficient>> best;
    std::unordered_set<Coefficient> tried{0};
    for (const bool rational : {true, false}) {
      for (std::size_t i = 0; i < candidates_.size(); ++i) {
        if (squares_[i].is_rational() != rational || !tried.insert(squares_[i]).second) continue;
        const auto length = real_square_root(squares_[i], allowed);
        if (!length || *length * *length != squares_[i]) continue;
        if (!best || length->conductor() < best->second.conductor()) best.emplace(i, *length);
        if (!rational || length->is_rational()) return best;
      }
      if (best) break;
    }
    return best;
  }

  void project_out(std::size_t chosen) {
    const Matrix vector = candidates_[chosen];
    const Coefficient square = squares_[chosen];
    const Matrix functional = vector.conjugate_transpose() * form_ / square;
    for (std::size_t i = 0; i < candidates_.size(); ++i) {
      const Coefficient component = (functional * candidates_[i])(0, 0);
      if (component.is_zero()) continue;
      candidates_[i] -= component * vector;
      squares_[i] -= component * component.conjugate() * square;
    }
  }

  const Representation& representation_;
  Matrix form_;
  std::vector<Matrix> candidates_;
  std::vector<Coefficient> squares_;  // the squared length of each candidate
};

}  // namespace

// The roots come in last, so that the work and its verification stay in the smaller field.
Representation normalized(const Representation& representation, const std::vector<Coefficient>& squares,
                          const std::vector<Coefficient>& lengths) {
  bool verified = true;
  std::vector<Coefficient> inverses;
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    inverses.push_back(lengths[i].conjugate() / squares[i]);
    verified = verified && (lengths[i] * inverses[i]).is_one();
  }
  const Matrix form = Matrix::diagonal(squares);
  std::vector<Matrix> matrices = representation.matrices();
  for (Matrix& matrix : matrices) {
    verified = verified && matrix.conjugate_transpose() * form * matrix == form;
    matrix = Matrix::diagonal(lengths) * matrix * Matrix::diagonal(inverses);
  }
  if (!verified) throw Error("a unitary form fails its verification");
  return RepresentationAccess::sibling(representation, representation.degree(), std::move(matrices));
}

std::optional<Representation> in_orthonormal_basis(const Representation& representation, Matrix form,
                                                   std::vector<Matrix> vectors) {
  return OrthonormalSearch(representation, std::move(form), with_images(std::move(vectors), representation)).run();
}

}  // namespace lozenge::representations
