#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "homology/complexes/sandwich.hpp"
#include "linalg/kernels/dependencies.hpp"

namespace lozenge::homology {

/// A shifted copy of the algebra. In weight w it has the words of degree w + `shift`. In the block of multidegree m it
/// has the words of multidegree m + `offset`.
struct Summand {
  Degree shift;
  Multidegree offset;
  /// It has only the paths with these ends. With no source, they may begin anywhere.
  std::optional<Vertex> source;
  Vertex target;
};

/// An element of a sum of copies of the algebra: its part in each, in normal words.
using Components = std::vector<Terms>;

/// The part of a sum of shifted copies of the algebra that has one multidegree, with a numbered basis.
class Block {
 public:
  Block(const GradedWords& words, const Grading& grading, const std::vector<Summand>& summands,
        const Multidegree& multidegree);

  std::size_t size() const { return starts_.back(); }
  linalg::Column index(std::size_t summand, WordId word) const { return starts_[summand] + words_->position(word); }

  /// The images in `target` of the basis elements with these indices, under one sum of sandwiches for each summand.
  std::vector<linalg::ExactRow> images(std::span<const linalg::Column> indices, const std::vector<SandwichSum>& map,
                                       const Block& target, const Coefficient& one) const;
  /// Adds the element with these coordinates to `element`, without sorting its terms.
  void append(const linalg::ExactRow& coordinates, Components& element) const;

 private:
  /// An element of the basis: a normal word in one summand.
  struct Cell {
    std::size_t summand;
    WordId word;
  };
  Cell cell(linalg::Column index) const;

  const GradedWords* words_;
  std::vector<std::span<const WordId>> pieces_;
  std::vector<linalg::Column> starts_{0};
};

}  // namespace lozenge::homology
