#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "homology/rings/ring_tables.hpp"
#include "homology/rings/word_basis.hpp"
#include "lozenge/homology/hochschild_classes.hpp"
#include "lozenge/homology/hochschild_ring.hpp"

namespace lozenge::homology {

/// What a `HochschildRing` has beyond its products: the cocycles, and the brackets. Only those of two generators are
/// computed on cochains, and Poisson's rule gives the rest. The lock of the ring guards it.
class GerstenhaberState {
 public:
  GerstenhaberState(Resolution resolution, std::vector<HochschildClasses> spaces)
      : resolution_(std::move(resolution)), spaces_(std::move(spaces)) {}

  static HochschildRing ring(const Resolution& resolution, std::size_t up_to, std::optional<Degree> highest_weight);
  /// The last degree in which tables have the brackets: that of the ring, unless the bar complex is too large before.
  static std::size_t tabulated_degree(const HochschildRing& ring);
  /// The bracket of the classes of a ring, for its tables.
  static ClassOperation class_bracket(const HochschildRing& ring);

  const Resolution& resolution() const { return resolution_; }
  const HochschildClasses& space(std::size_t degree) const { return spaces_[degree]; }
  /// The cocycle of a class, by its number in the ring.
  const Cochain& cocycle(std::size_t class_number) const;
  /// The bracket of two combinations of words, which must lie where the ring is known.
  ExactRow bracket(const CohomologyRing& ring, const ExactRow& a, const ExactRow& b);

 private:
  /// Finds the brackets of two generators that lie in the next degree.
  void extend_generator_brackets(const CohomologyRing& ring);
  ExactRow with_generator(WordBasis& basis, Column word, Letter generator);
  const ExactRow& of_words(WordBasis& basis, Column a, Column b);

  Resolution resolution_;
  std::vector<HochschildClasses> spaces_;
  std::unordered_map<std::uint64_t, ExactRow> of_generators_;
  Degree generator_brackets_up_to_ = -1;
  std::optional<std::size_t> tabulated_degree_;
  std::unordered_map<std::uint64_t, ExactRow> of_words_;
};

/// The grade of the bracket of two classes.
inline Grade bracket_grade(Grade a, Grade b) { return a + b - Grade{1, 0}; }

}  // namespace lozenge::homology
