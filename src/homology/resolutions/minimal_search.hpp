#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "homology/minimal/left_resolution.hpp"
#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/search_depth.hpp"

namespace lozenge::homology {

/// Decides in which degrees to look for the generators of a one-sided minimal resolution, and looks there.
template <class Field>
class MinimalSearch {
 public:
  MinimalSearch(Quotient& quotient, Field field) : paths_(quotient, std::move(field)), left_(paths_) {}

  NormalPaths<Field>& paths() { return paths_; }
  LeftResolution<Field>& left() { return left_; }

  /// For a finite Gröbner basis: finds all of G_n, which lies within the degrees of Anick's chains.
  void finish_level(std::size_t n);

  /// For an infinite one: finds the levels up to `depth.length` and one more, a degree at a time. It goes to
  /// `depth.check_degree` or, with none, as far as a budget of work allows. Gives the degree reached.
  Degree deepen(const SearchDepth& depth);

  /// Takes the next level from a search on a specialisation, and so looks only in these degrees.
  void follow(const std::vector<Degree>& degrees);

  /// How many levels are there, from G_0.
  std::size_t level_count() const { return level_count_; }
  std::vector<Degree> degrees(std::size_t n);

 private:
  Quotient& quotient() { return paths_.quotient(); }
  Degree top_degree(std::size_t n);
  std::uint64_t work();
  bool is_too_large(std::size_t last_level, Degree degree);
  std::optional<Degree> degree_of_missing_generator(std::size_t last_level, Degree reached, Degree farthest);

  NormalPaths<Field> paths_;
  LeftResolution<Field> left_;
  std::size_t level_count_ = 2;
  Degree searched_degree_ = -1;  // in the level after those, so that a search that was stopped can go on
  std::optional<ChainGraph> chains_;
  std::optional<Degree> top_of_algebra_;
};

extern template class MinimalSearch<detail::PrimeField>;
extern template class MinimalSearch<detail::PackedField>;
extern template class MinimalSearch<detail::ExactField>;

}  // namespace lozenge::homology
