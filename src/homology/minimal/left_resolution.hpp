#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "homology/minimal/normal_paths.hpp"
#include "linalg/sparse/sparse_row.hpp"
#include "linalg/sparse/sparse_sum.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// The minimal resolution ... -> A|G_1 -> A|G_0 of the simple left modules at the vertices, by linear algebra on one
/// level and one degree at a time (Bruner 1993; Green, Solberg and Zacharia 2001). The arrows must generate the
/// radical.
///
/// G_0 has the vertices, and G_1 the arrows that are normal words. The caller asks for the later generators in an order
/// in which, before level n in degree d, all lower levels are done up to d, and level n below d.
template <class Field>
class LeftResolution {
 public:
  using Element = typename Field::Element;

  /// `coefficient * path | generator`
  struct Term {
    PathId path;
    std::uint32_t generator;
    Element coefficient;
  };
  using Vector = std::vector<Term>;

  struct Generator {
    Word word;  ///< the largest word in its image, which has its ends and its multidegree
    Degree degree;
    Vector image;
  };

  LeftResolution(Quotient& quotient, Field field);

  NormalPaths<Field>& paths() { return paths_; }
  /// Those found so far.
  const std::vector<Generator>& generators(std::size_t n);
  /// The dimension of A|G_n in one degree.
  std::size_t dimension(std::size_t n, Degree degree);
  /// That of the kernel of the map from A|G_n, by the Euler characteristic: so if the levels below are exact.
  std::int64_t kernel_dimension(std::size_t n, Degree degree);

  /// Adds to G_n, for n > 1, what its image lacks of the kernel in one degree. A rank usually shows that nothing does.
  void search(std::size_t n, Degree degree);
  /// The same where something is likely to be lacking. It needs the algebra only in the degrees of the two matrices.
  void add_generators(std::size_t n, Degree degree);
  /// Frees the matrices of the levels below n. They are made again if they are needed.
  void forget_below(std::size_t n);

  /// The contracting homotopy: a linear map from one degree of A|G_(n-1) to A|G_n that gives a preimage of each
  /// boundary.
  Vector contract(std::size_t n, Degree degree, const Vector& element);

  /// What has been divided by since the last call.
  detail::NonzeroConditions take_nonzero() { return std::exchange(nonzero_, {}); }
  /// Roughly the terms handled so far. It depends on neither the machine nor the threads.
  std::uint64_t work() const { return work_ + paths_.work(); }

 private:
  using Column = linalg::Column;
  using Row = linalg::SparseRow<Element>;

  struct Cell {
    PathId path;
    std::uint32_t generator;
  };
  /// The basis of one degree of A|G_n. The largest words come first, as for a Gröbner basis, which keeps the matrices
  /// nearly triangular.
  struct Basis {
    std::vector<Cell> cells;
    std::vector<std::size_t> starts;  // in `columns`, for each generator
    std::vector<Column> columns;      // by generator, and then by the position of the path
  };
  struct Level {
    std::vector<Generator> generators;
    std::map<Degree, Basis> bases;
    std::unordered_map<std::uint64_t, Row> images;  // of cells, in the basis of the level below
    std::map<Degree, std::vector<Row>> sections;    // a preimage for each pivot column of the level below
  };

  Level& level(std::size_t n);
  std::vector<Cell> cells(std::size_t n, Degree degree);
  Word word_of(std::size_t n, Cell cell);
  const Basis& basis(std::size_t n, Degree degree);
  Column column(const Basis& basis, PathId path, std::uint32_t generator) const;
  Row take_sum();
  /// An arrow times an element of level n in one degree, leaving out the terms that it does not meet.
  Row arrow_times(PathId arrow, std::size_t n, Degree degree, const Row& row);
  const Row& image(std::size_t n, Cell cell);

  std::vector<bool> pivots_of_span(std::vector<Row> rows, std::size_t width);
  std::vector<bool> pivots_of_image(std::size_t n, Degree degree);
  /// The reduced echelon form of the pairs (image, cell) for some cells of level n. The images take the first columns.
  std::vector<Row> graph_of_differential(std::size_t n, Degree degree, const std::vector<bool>& left_out);
  std::vector<Row> kernel(std::size_t n, Degree degree, const std::vector<bool>& left_out);
  std::vector<Row> kernel_modulo_radical(std::size_t n);
  void adopt(std::size_t n, Degree degree, std::vector<Row> cycles);

  NormalPaths<Field> paths_;
  std::deque<Level> levels_;
  linalg::SparseSum<Element> sum_;
  detail::NonzeroConditions nonzero_;
  std::uint64_t work_ = 0;
};

extern template class LeftResolution<detail::PrimeField>;
extern template class LeftResolution<detail::ExactField>;

}  // namespace lozenge::homology
