#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "lozenge/support/side.hpp"

namespace lozenge::homology {

using detail::Vertex;

/// A path, by its number in one `PathBasis`.
using PathId = std::uint32_t;

/// How a basis of paths shows the radical of its algebra.
enum class PathLayout {
  graded,   ///< the radical is the part of positive degree
  flat,     ///< all paths count as of degree 0, and the arrows generate the radical
  layered,  ///< all paths count as of degree 0, and they are listed by the powers of the radical that they lie in
};

/// A basis of an algebra over `Field` in which each path is a vertex, or an arrow times another path of the basis.
///
/// Paths act on the left. So for right modules this is a basis of the opposite algebra: sources and targets are
/// exchanged, and the first arrow of a path is the last letter of its word.
template <class Field>
class PathBasis {
 public:
  using Element = typename Field::Element;
  struct Entry {
    PathId path;
    Element coefficient;
  };
  using Vector = std::vector<Entry>;

  struct Path {
    Word word;  ///< empty for a vertex
    Degree degree;
    Vertex source;
    Vertex target;
    std::uint32_t position;  ///< among those of its degree and target
  };

  /// A number has at most this many bits.
  static constexpr unsigned id_bits = 22;

  PathBasis(Field field, Side side, PathLayout layout) : field_(std::move(field)), side_(side), layout_(layout) {}
  PathBasis(const PathBasis&) = delete;
  PathBasis& operator=(const PathBasis&) = delete;
  virtual ~PathBasis() = default;

  const Field& field() const { return field_; }
  Side side() const { return side_; }
  PathLayout layout() const { return layout_; }

  virtual std::size_t vertex_count() const = 0;

  // References last as long as this object.

  const Path& operator[](PathId path) const { return paths_[path]; }
  /// In degree 0 the vertex comes first.
  virtual const std::vector<PathId>& ending_at(Vertex target, Degree degree) = 0;
  virtual const std::vector<PathId>& arrows() = 0;
  virtual bool is_in_radical(PathId /*arrow*/) const { return true; }
  /// The first arrow of a path that has one, and the rest of it.
  virtual std::array<PathId, 2> split(PathId path) = 0;
  /// For an arrow and a path that meet.
  virtual const Vector& product(PathId arrow, PathId path) = 0;
  /// The order of the Gröbner basis, if the paths are its normal words.
  virtual const WordOrder* order() const { return nullptr; }

 protected:
  Field field_;
  std::deque<Path> paths_;

 private:
  Side side_;
  PathLayout layout_;
};

}  // namespace lozenge::homology
