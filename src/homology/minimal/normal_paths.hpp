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
#include "homology/minimal/path_basis.hpp"
#include "rewriting/completion/key_table.hpp"

namespace lozenge::homology {

/// The normal words of an algebra, numbered a degree at a time as they are needed, and their products over `Field`. The
/// numbers stay the same while the Gröbner basis grows. A vertex is a path with no letters.
///
/// If the algebra is not connected graded it must be finite-dimensional, and every path counts as of degree 0.
template <class Field>
class NormalPaths final : public PathBasis<Field> {
 public:
  using typename PathBasis<Field>::Element;
  using typename PathBasis<Field>::Entry;
  using typename PathBasis<Field>::Vector;
  using PathBasis<Field>::id_bits;

  NormalPaths(Quotient& quotient, Field field, Side side = Side::left)
      : PathBasis<Field>(std::move(field), side, quotient.is_connected() ? PathLayout::graded : PathLayout::flat),
        quotient_(quotient) {}

  Quotient& quotient() const { return quotient_; }
  Degree degree_of(WordView word) const { return quotient_.is_connected() ? quotient_.algebra().degree(word) : 0; }
  /// The number of a normal word. The empty one stands for `vertex`.
  PathId id(WordView word, Vertex vertex);

  std::size_t vertex_count() const override { return quotient_.ends().vertex_count(); }
  const std::vector<PathId>& ending_at(Vertex target, Degree degree) override;
  /// The arrows that are normal words.
  const std::vector<PathId>& arrows() override;
  std::array<PathId, 2> split(PathId path) override;
  /// For any two paths that meet.
  const Vector& product(PathId a, PathId b) override;
  const WordOrder* order() const override { return &quotient_.order(); }

  /// The terms that products have handled so far.
  std::uint64_t work() const { return work_ + (table_ ? table_->work() : 0); }

 private:
  using Table = rewriting::ProductTable<Field>;
  using PathBasis<Field>::field_;
  using PathBasis<Field>::paths_;

  void list(Degree degree);
  Vector find_product(PathId a, PathId b);
  Vector arrow_times(PathId arrow, PathId path);
  void prepare_table(Degree degree);

  Quotient& quotient_;
  std::optional<std::vector<PathId>> arrows_;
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
extern template class NormalPaths<detail::PackedField>;
extern template class NormalPaths<detail::ExactField>;

}  // namespace lozenge::homology
