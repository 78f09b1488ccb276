#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "homology/complexes/quotient.hpp"
#include "rewriting/completion/key_table.hpp"

namespace lozenge::homology {

/// A normal path, by its number in one `NormalPaths`.
using PathId = std::uint32_t;

/// The normal words of an algebra, numbered a degree at a time as they are needed, and their products over `Field`. The
/// numbers stay the same while the Gröbner basis grows. A vertex is a path with no letters.
///
/// If the algebra is not connected graded it must be finite-dimensional, and every path counts as of degree 0.
template <class Field>
class NormalPaths {
 public:
  using Element = typename Field::Element;
  struct Entry {
    PathId path;
    Element coefficient;
  };
  using Vector = std::vector<Entry>;

  struct Path {
    Word word;
    Degree degree;
    Vertex source;
    Vertex target;
    std::uint32_t position;  ///< among those of its degree and target
  };

  /// A number has at most this many bits.
  static constexpr unsigned id_bits = 22;

  NormalPaths(Quotient& quotient, Field field) : quotient_(quotient), field_(std::move(field)) {}

  Quotient& quotient() const { return quotient_; }
  const Field& field() const { return field_; }
  Degree degree_of(WordView word) const { return quotient_.is_connected() ? quotient_.algebra().degree(word) : 0; }

  // References last as long as this object.

  const Path& operator[](PathId path) const { return paths_[path]; }
  const std::vector<PathId>& ending_at(Vertex target, Degree degree);
  /// The number of a normal word. The empty one stands for `vertex`.
  PathId id(WordView word, Vertex vertex);
  /// The first arrow of a path that has one, and the rest of it.
  std::array<PathId, 2> split(PathId path);
  /// For two paths that meet.
  const Vector& product(PathId a, PathId b);

  /// The terms that products have handled so far.
  std::uint64_t work() const { return work_ + (table_ ? table_->work() : 0); }

 private:
  using Table = rewriting::ProductTable<Field>;

  void list(Degree degree);
  Vector find_product(PathId a, PathId b);
  Vector arrow_times(PathId arrow, PathId path);
  void prepare_table(Degree degree);

  Quotient& quotient_;
  Field field_;
  std::deque<Path> paths_;
  std::map<Degree, std::vector<std::vector<PathId>>> listed_;  // by degree and target
  std::unordered_map<Word, PathId> ids_;                       // with a vertex as its trivial path
  rewriting::KeyTable known_pairs_;
  std::deque<Vector> products_;  // by the number of the pair

  std::optional<Table> table_;
  Degree table_degree_ = -1;  // up to which its rules are known to be whole
  std::shared_ptr<const detail::KnownBasis> table_rules_;
  std::vector<std::optional<PathId>> from_table_;
  std::uint64_t work_ = 0;
};

extern template class NormalPaths<detail::PrimeField>;
extern template class NormalPaths<detail::ExactField>;

}  // namespace lozenge::homology
