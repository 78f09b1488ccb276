#pragma once

#include <cstddef>
#include <vector>

#include "homology/minimal/path_basis.hpp"
#include "homology/minimal/peirce.hpp"
#include "linalg/sparse/growing_map.hpp"

namespace lozenge::homology {

/// A basis of eAe, where e is the sum of one idempotent of each type. That algebra is Morita equivalent to A, and has a
/// vertex for each type. The paths of layer k are a basis of the k-th power of its radical modulo the next power.
///
/// Layer 0 has the vertices and, where a simple module has more endomorphisms than scalars, arrows outside the radical.
/// For the group algebra of a p-group the arrows are the g - 1, for minimal generators g.
template <class Field>
class LayeredPaths final : public PathBasis<Field> {
 public:
  using typename PathBasis<Field>::Vector;
  /// An element of A, on its normal words.
  using Value = structure::Vector<Field>;
  using Values = structure::Vectors<Field>;

  /// `radical` is a basis of the radical of A, or is empty if that is not known.
  LayeredPaths(const PeirceDecomposition<Field>& peirce, const Values& radical);

  std::size_t vertex_count() const override { return by_target_.size(); }
  const std::vector<PathId>& ending_at(Vertex target, Degree /*degree*/) override { return by_target_[target]; }
  const std::vector<PathId>& arrows() override { return arrow_paths_; }
  bool is_in_radical(PathId arrow) const override { return arrow >= top_size_; }
  std::array<PathId, 2> split(PathId path) override { return {arrow_paths_[paths_[path].word.front()], rests_[path]}; }
  const Vector& product(PathId arrow, PathId path) override { return products_[paths_[arrow].word.front()][path]; }

  /// Those of all the paths.
  const Values& values() const { return values_; }

 private:
  using PathBasis<Field>::paths_;
  using Span = linalg::GrowingMap<Field>;

  struct Arrow {
    Vertex source;
    Vertex target;
    Value value;
    Values matrix{};
  };

  std::vector<Arrow> parts_between_vertices(const PeirceDecomposition<Field>& peirce, Values elements) const;
  Values multiples(const std::vector<Arrow>& arrows, const Values& elements) const;
  std::vector<Arrow> choose_generators(const PeirceDecomposition<Field>& peirce, const std::vector<Arrow>& parts,
                                       const Values& radical);
  Span span_of(const Values& elements) const;
  bool enlarges(Span& span, const Value& value);

  void add_path(Word word, Vertex source, Vertex target, PathId rest, Value value);
  void add_arrow(Arrow arrow);
  void extend(std::size_t arrow, PathId path, Span& span);
  void add_top(const PeirceDecomposition<Field>& peirce, const Values& radical);
  void add_radical(std::vector<Arrow> generators, Values power);
  void find_products();

  structure::Linear<Field>& linear_;
  std::size_t dimension_;  // of A
  std::vector<Arrow> arrows_;
  std::vector<PathId> arrow_paths_;
  std::size_t top_size_ = 0;  // the number of paths in layer 0
  std::vector<std::vector<PathId>> by_target_;
  std::vector<PathId> rests_;
  Values values_;
  std::vector<std::vector<Vector>> products_;  // by arrow and path
};

extern template class LayeredPaths<detail::PrimeField>;
extern template class LayeredPaths<detail::PackedField>;
extern template class LayeredPaths<detail::ExactField>;

}  // namespace lozenge::homology
