#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"
#include "linalg/sparse/sparse_sum.hpp"
#include "lozenge/actions/group_action.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::actions {

/// The images of the algebra's generators under each generator of the group.
std::vector<std::vector<Polynomial>> generator_images(const GroupAction& action);

/// The coinvariants: an algebra modulo the right ideal that some invariants generate, with the action of the group.
/// They are computed modulo one prime, at one value of the parameters, degree by degree from the relations alone. They
/// are far smaller than the algebra, and show in which degrees no new generator of the invariants is needed.
///
/// The order of the group is invertible. So an invariant in the ideal is a polynomial in the invariants that generate
/// it, by Hilbert's argument with the Reynolds operator. By Nakayama's lemma, neither the quotient over the ground
/// field nor its space of invariants has a larger dimension than here.
class Coinvariants {
 public:
  /// Gives nothing if the prime divides the order of the group, if a coefficient has a pole at the point, or if the
  /// action degenerates there.
  static std::optional<Coinvariants> of(const GroupAction& action);

  Degree degree() const { return static_cast<Degree>(pieces_.size()) - 1; }
  /// Adds the next degree.
  void extend();
  /// These two ask about the last degree only.
  bool is_zero() const { return pieces_.back().basis.empty(); }
  bool has_invariants();
  /// Adds invariants of the last degree to the ideal. Returns false if they do not give invariants at this point.
  bool divide_by(const std::vector<Polynomial>& invariants);

 private:
  using Row = linalg::SparseRow<std::uint64_t>;
  using Terms = rewriting::Combination<std::uint64_t>;

  /// The part of one degree. It is spanned by its symbols, which are the formal products of a basis vector of a lower
  /// degree with a letter.
  struct Piece {
    std::vector<linalg::Column> basis{};     // some of the symbols
    std::vector<Row> symbols{};              // the coordinates of each symbol in that basis
    std::vector<std::vector<Row>> action{};  // for each generator of the group, the image of each basis vector
  };

  Coinvariants(Algebra algebra, detail::Specialization point);

  std::optional<std::vector<Terms>> specialized(const std::vector<Polynomial>& elements) const;
  std::size_t dimension(Degree degree) const { return degree < 0 ? 0 : pieces_[degree].basis.size(); }
  linalg::Column symbol(linalg::Column vector, Letter letter) const;
  void add_to_sum(linalg::Column column, std::uint64_t a, std::uint64_t b) {
    point_.field().add_product(sum_.at(column), a, b);
  }
  Row take_sum();
  Row times(const Row& vector, Degree degree, const Terms& factor);
  Row apply(const std::vector<Row>& matrix, const Row& vector);
  Piece build_piece(Degree degree, std::vector<Row> rows);

  Algebra algebra_;
  detail::Specialization point_;
  linalg::SparseSum<std::uint64_t> sum_;  // empty between calls
  std::vector<Terms> relations_;
  std::vector<std::vector<Terms>> automorphisms_;
  std::vector<Piece> pieces_;
};

}  // namespace lozenge::actions
