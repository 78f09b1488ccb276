// Co-representations from the representations D of the unitary subgroup (Wigner 1959, chapter 26). With one antiunitary
// operation a, the others are u a for unitary u, and a carries D to the representation D'(u) = D(a^-1 u a)^*.

#include "representations/crystals/herring.hpp"

#include <algorithm>
#include <unordered_set>

#include "lozenge/support/run.hpp"
#include "representations/bases/real_roots.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge {
namespace {

using representations::phase_of_turns;

/// A multiple of `matrix` that is unitary, given that one is.
Matrix unitary_multiple(const Matrix& matrix, const Integer& allowed_primes) {
  const Coefficient square = (matrix.block(0, 0, 1, matrix.columns()) * matrix.conjugate_transpose())(0, 0);
  std::unordered_set<Coefficient> tried{0};
  for (const Coefficient& entry : matrix.entries()) {
    if (!tried.insert(entry).second) continue;
    if (const auto root = representations::real_square_root(square / (entry * entry.conjugate()), allowed_primes)) {
      return matrix / (entry * *root);
    }
  }
  throw Undecided("no unitary matrix for an antiunitary operation was found over a cyclotomic field");
}

class WignerConstruction {
 public:
  WignerConstruction(const std::vector<Irrep>& irreps, const representations::MagneticProduct& product)
      : irreps_(irreps), size_(irreps.front().matrices.size()) {
    std::vector<std::pair<std::size_t, Rational>> after_a(size_);
    for (std::size_t u = 0; u < size_; ++u) {
      auto [place, turns] = product(size_, u);
      after_a[place - size_] = {u, std::move(turns)};
      const auto [square, square_turns] = product(size_ + u, size_ + u);
      squares_.push_back({square, phase_of_turns(square_turns)});
    }
    for (std::size_t u = 0; u < size_; ++u) {
      coset_.push_back(product(u, size_));
      const auto& [conjugate, turns] = after_a[coset_.back().first - size_];
      conjugates_.push_back({conjugate, phase_of_turns(coset_.back().second - turns)});
    }
    for (const Irrep& irrep : irreps) {
      checkpoint();
      auto& character = characters_.emplace_back();
      for (const Matrix& matrix : irrep.matrices) character.push_back(matrix.trace());
    }
  }

  /// Herring's test: the mean of the character over the squares of the antiunitary operations is 1, -1 or 0.
  HerringType type(std::size_t i) const {
    Coefficient sum;
    for (const auto& [square, phase] : squares_) sum.add_product(phase, characters_[i][square]);
    if (sum.is_zero()) return HerringType::c;
    require(sum == size_ || -sum == size_);
    return sum == size_ ? HerringType::a : HerringType::b;
  }

  /// The place of the irrep that is equivalent to D'.
  std::size_t partner(std::size_t i) const {
    std::vector<Coefficient> character;
    character.reserve(size_);
    for (const auto& [u, phase] : conjugates_) character.push_back(phase * characters_[i][u].conjugate());
    const auto found = std::ranges::find(characters_, character);
    require(found != characters_.end());
    return found - characters_.begin();
  }

  std::vector<Matrix> matrices(const std::vector<std::size_t>& constituents) const {
    std::vector<Matrix> result;
    result.reserve(2 * size_);
    for (std::size_t u = 0; u < size_; ++u) {
      std::vector<Matrix> blocks;
      blocks.reserve(constituents.size());
      for (const std::size_t i : constituents) blocks.push_back(irreps_[i].matrices[u]);
      result.push_back(lozenge::direct_sum(blocks));
    }
    const Matrix antiunitary = antiunitary_matrix(constituents);
    const auto& [square, square_phase] = squares_.front();
    require(antiunitary.is_unitary() && antiunitary * antiunitary.conjugate() == square_phase * result[square]);
    // With the square of a and the law for the unitary operations, these relations give the whole product law.
    result.resize(2 * size_);
    for (std::size_t u = 0; u < size_; ++u) {
      checkpoint();
      const Matrix product = result[u] * antiunitary;
      require(product == antiunitary * carried(result, u));
      result[coset_[u].first] = product * phase_of_turns(-coset_[u].second);
    }
    return result;
  }

 private:
  /// A unitary operation, and the scalar by which its matrix is to be multiplied.
  struct Multiple {
    std::size_t operation;
    Coefficient phase;
  };

  static void require(bool holds) {
    if (!holds) throw Error("a co-representation fails its verification");
  }

  /// D'(u).
  Matrix carried(const std::vector<Matrix>& matrices, std::size_t u) const {
    return matrices[conjugates_[u].operation].conjugate() * conjugates_[u].phase;
  }

  /// A unitary N with E(u) N = N D'(u). It is a multiple of the sum of E(u) X D'(u)^-1, for some matrix unit X.
  Matrix intertwiner(const Irrep& d, const Irrep& e) const {
    for (std::size_t column = 0; column < d.degree; ++column) {
      Matrix sum(d.degree, d.degree);
      for (std::size_t u = 0; u < size_; ++u) {
        const auto& [conjugate, phase] = conjugates_[u];
        sum += e.matrices[u].block(0, column, d.degree, 1) * phase.conjugate() *
               d.matrices[conjugate].block(0, 0, d.degree, 1).transpose();
      }
      if (!sum.is_zero()) return unitary_multiple(sum, 6 * size_);
    }
    throw Error("equivalent representations have no intertwiner");
  }

  /// The matrix of a: N for type a, and otherwise [[0, D(a^2) N^T], [N, 0]], which for type b is [[0, -N], [N, 0]].
  Matrix antiunitary_matrix(const std::vector<std::size_t>& constituents) const {
    const Irrep& first = irreps_[constituents.front()];
    Matrix lower = intertwiner(first, irreps_[constituents.back()]);
    if (constituents.size() == 1) return lower;
    const auto& [square, phase] = squares_.front();
    Matrix result(2 * first.degree, 2 * first.degree);
    result.set_block(0, first.degree, phase * first.matrices[square] * lower.transpose());
    return result.set_block(first.degree, 0, lower);
  }

  const std::vector<Irrep>& irreps_;
  std::size_t size_;                                     // the number of unitary operations, and the place of a
  std::vector<Multiple> squares_;                        // of each antiunitary operation
  std::vector<Multiple> conjugates_;                     // a^-1 u a, for each u
  std::vector<std::pair<std::size_t, Rational>> coset_;  // u a, for each u
  std::vector<std::vector<Coefficient>> characters_;
};

}  // namespace

std::vector<Corepresentation> representations::corepresentations_from(const std::vector<Irrep>& irreps,
                                                                      const MagneticProduct& product,
                                                                      bool with_matrices) {
  const WignerConstruction construction(irreps, product);
  std::vector<Corepresentation> result;
  for (std::size_t i = 0; i < irreps.size(); ++i) {
    checkpoint();
    const HerringType type = construction.type(i);
    const std::size_t partner = type == HerringType::c ? construction.partner(i) : i;
    if (partner < i) continue;
    Corepresentation& found = result.emplace_back();
    found.type = type;
    found.constituents.push_back(i);
    if (type != HerringType::a) found.constituents.push_back(partner);
    found.degree = found.constituents.size() * irreps[i].degree;
    if (with_matrices) found.matrices = construction.matrices(found.constituents);
  }
  std::ranges::stable_sort(result, {}, &Corepresentation::degree);
  return result;
}

std::string text(HerringType type) { return {"abc"[static_cast<int>(type)]}; }

Report report(HerringType type) { return text(type); }

Report report(const Corepresentation& corepresentation) {
  std::vector<std::size_t> numbers = corepresentation.constituents;
  for (std::size_t& number : numbers) ++number;
  Report result = Report::record();
  result.set("degree", corepresentation.degree).set("type", corepresentation.type).set("constituents", numbers);
  if (!corepresentation.matrices.empty()) result.set("matrices", corepresentation.matrices);
  return result;
}

}  // namespace lozenge
