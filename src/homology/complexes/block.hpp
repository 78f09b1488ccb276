#pragma once

#include <cstddef>
#include <vector>

#include "homology/complexes/graded_basis.hpp"
#include "linalg/sparse/sparse_row.hpp"

namespace lozenge::homology {

/// A shifted copy of the coefficients. In weight w it has the elements of degree w + `shift`. In the block of
/// multidegree m it has the elements of multidegree m + `offset`.
struct Summand {
  Degree shift;
  Multidegree offset;
  /// It has only the elements with these ends. With no source, the multidegree must determine where they begin, as it
  /// does in the finest grading of the relations.
  std::optional<Vertex> source;
  Vertex target;

  bool admits(const Piece::Key& key) const { return key.target == target && key.source == source.value_or(key.source); }
};

/// An element of a sum of copies of the coefficients: its part in each, by the names of the basis elements.
using Components = std::vector<Terms>;

/// The part of a sum of shifted copies of the coefficients that has one multidegree, with a numbered basis.
class Block {
 public:
  /// An element of the basis: an element of a piece, in one summand.
  struct Cell {
    std::size_t summand;
    const Piece* piece;
    std::uint32_t position;
  };

  Block(const Pieces& pieces, const Grading& grading, const std::vector<Summand>& summands,
        const Multidegree& multidegree);

  std::size_t size() const { return starts_.back(); }
  linalg::Column index(std::size_t summand, std::uint32_t position) const { return starts_[summand] + position; }
  Cell cell(linalg::Column index) const;

 private:
  std::vector<const Piece*> pieces_;  // null where a summand has no elements
  std::vector<linalg::Column> starts_{0};
};

}  // namespace lozenge::homology
