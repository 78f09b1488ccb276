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
#include "linalg/sparse/growing_map.hpp"
#include "linalg/sparse/sparse_row.hpp"
#include "linalg/sparse/sparse_sum.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// A finite-dimensional module over a basis of paths.
template <class Element>
struct PathModule {
  struct BasisVector {
    Vertex vertex;
    Degree degree;
  };
  std::vector<BasisVector> basis;
  /// For each arrow that does not act as zero, the image of each basis vector.
  std::map<PathId, std::vector<linalg::SparseRow<Element>>> actions{};
};

/// The minimal projective resolution ... -> A|G_1 -> A|G_0 -> M of a left module, by linear algebra on one level and
/// one degree at a time (Bruner 1993; Green, Solberg and Zacharia 2001). A right module is a left module over the
/// paths of the opposite algebra.
///
/// The caller asks for the generators in an order in which, before level n in degree d, all lower levels are done up to
/// d, and level n below d.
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

  using Row = linalg::SparseRow<Element>;

  struct Generator {
    Word word;  ///< over normal words, the largest in its image, which has its ends and its multidegree
    Vertex vertex;
    Degree degree;
    Vector image;
  };

  /// The number of the level below 0. It is the module, with a generator and a single term for each basis vector.
  static constexpr std::size_t module_level = ~std::size_t{0};

  /// For the simple modules at the vertices. G_0 has the vertices, and G_1 the arrows that are normal words.
  explicit LeftResolution(NormalPaths<Field>& paths);
  /// No level is known yet. The paths must be graded or layered.
  LeftResolution(PathBasis<Field>& paths, PathModule<Element> module);

  PathBasis<Field>& paths() { return paths_; }
  /// Those found so far.
  const std::vector<Generator>& generators(std::size_t n);
  /// The dimension of A|G_n in one degree.
  std::size_t dimension(std::size_t n, Degree degree);
  /// That of the kernel of the map from A|G_n, by the Euler characteristic: so if the levels below are exact.
  std::int64_t kernel_dimension(std::size_t n, Degree degree);

  /// Adds to G_n what its image lacks of the kernel in one degree. A rank usually shows that nothing does.
  void search(std::size_t n, Degree degree);
  /// The same where something is likely to be lacking. It needs the algebra only in the degrees of the two matrices.
  void add_generators(std::size_t n, Degree degree);
  /// Frees the matrices of the levels below n. They are made again if they are needed.
  void forget_below(std::size_t n);

  /// The contracting homotopy: a linear map from one degree of A|G_(n-1) to A|G_n that gives a preimage of each
  /// boundary.
  Vector contract(std::size_t n, Degree degree, const Vector& element);

  /// The same for several boundaries, as rows.
  std::vector<Row> contract(std::size_t n, Degree degree, const std::vector<Row>& boundaries);
  /// The differential of a homogeneous element of level n.
  Row boundary(std::size_t n, const Vector& element);

  /// A row holds the coordinates of an element of level n in one degree.
  Row to_row(std::size_t n, Degree degree, const Vector& element);
  Vector to_terms(std::size_t n, Degree degree, Row row);
  /// An arrow times an element of level n in one degree, leaving out the terms that it does not meet.
  Row arrow_times(PathId arrow, std::size_t n, Degree degree, const Row& row);

  /// What has been divided by since the last call.
  detail::NonzeroConditions take_nonzero() { return std::exchange(nonzero_, {}); }
  /// Roughly the terms handled so far. It depends on neither the machine nor the threads.
  std::uint64_t work() const { return work_; }

 private:
  using Column = linalg::Column;
  static constexpr Column no_place = ~Column{0};

  struct Cell {
    PathId path;
    std::uint32_t generator;
  };
  /// The basis of one degree of A|G_n. The largest words come first, as for a Gröbner basis, which keeps the matrices
  /// nearly triangular. Over layered paths the last generator comes first.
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

    // Over layered paths:
    std::vector<Column> cycle_leads;                        // the columns in which cycles start
    std::vector<Column> lead_places;                        // for each column, its place among those
    std::optional<linalg::GrowingMap<Field>> differential;  // from the last column to the first, into those below
  };

  Level& level(std::size_t n);

  // These are in left_resolution_cells.hpp.
  std::vector<Cell> cells(std::size_t n, Degree degree);
  Word word_of(std::size_t n, Cell cell);
  const Basis& basis(std::size_t n, Degree degree);
  Column column(const Basis& basis, PathId path, std::uint32_t generator) const;
  void add_to_sum(const Element& factor, const Row& row);
  Row take_sum();
  Row arrow_times_in_module(PathId arrow, Degree degree, const Row& row);
  const Row& image(std::size_t n, Cell cell);

  std::vector<bool> pivots_of_span(std::vector<Row> rows, std::size_t width);
  std::vector<bool> pivots_of_image(std::size_t n, Degree degree);
  /// The reduced echelon form of the pairs (image, cell) for some cells of level n. The images take the first columns.
  std::vector<Row> graph_of_differential(std::size_t n, Degree degree, const std::vector<bool>& left_out);
  std::vector<Row> kernel(std::size_t n, Degree degree, const std::vector<bool>& left_out);
  std::vector<Row> kernel_modulo_radical(std::size_t n);
  void adopt(std::size_t n, Degree degree, std::vector<Row> cycles);
  const std::vector<Row>& sections(std::size_t n, Degree degree);

  // These serve layered paths, and are in left_resolution_layers.hpp.
  linalg::DiagonalBlocks<Field>& blocks_of(PathId arrow);
  Row arrow_times_by_blocks(PathId arrow, std::size_t n, const Row& row);
  void cover_cycles(std::size_t n);
  linalg::GrowingMap<Field> radical_of_module();
  Row cycle_starting_at(std::size_t n, Column lead);
  Row at_cycle_leads(std::size_t n, const Row& row);
  void set_cycle_leads(std::size_t n, const std::vector<bool>& is_lead);
  std::vector<Row> solve(std::size_t n, const std::vector<Row>& boundaries);

  PathBasis<Field>& paths_;
  std::map<PathId, std::vector<Row>> actions_;              // on the module
  std::map<PathId, linalg::DiagonalBlocks<Field>> blocks_;  // of an arrow, on the layered paths to each vertex
  std::deque<Level> levels_;
  linalg::SparseSum<Element> sum_;
  detail::NonzeroConditions nonzero_;
  std::uint64_t work_ = 0;
};

extern template class LeftResolution<detail::PrimeField>;
extern template class LeftResolution<detail::PackedField>;
extern template class LeftResolution<detail::ExactField>;

}  // namespace lozenge::homology
