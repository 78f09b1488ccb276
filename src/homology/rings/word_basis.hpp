#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "homology/rings/graded_products.hpp"
#include "homology/rings/spans.hpp"

// A graded ring is cut into grades, by degree and weight, and each grade comes after those of its factors. The first is
// a subring, the base. Every other grade is spanned by the products u*g*w, where u is a word of the base, g is a
// generator outside the base, and w is a word of an earlier grade. In a graded-commutative ring u is not needed.
// A filtered ring takes its generators and words from the associated graded ring, and keeps their true products.
namespace lozenge::homology {

struct Grade {
  Degree degree = 0;
  Degree weight = 0;

  friend Grade operator+(Grade a, Grade b) { return {a.degree + b.degree, a.weight + b.weight}; }
  friend Grade operator-(Grade a, Grade b) { return {a.degree - b.degree, a.weight - b.weight}; }
  // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
  friend std::strong_ordering operator<=>(const Grade& a, const Grade& b) = default;
};

/// The product u*g*w, by the numbers of the two words and of the generator.
struct Factorization {
  Column left = 0;
  Letter generator = 0;
  Column right = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
  friend std::strong_ordering operator<=>(const Factorization& a, const Factorization& b) = default;
};

struct BasisWord {
  Word letters;           ///< the numbers of generators; empty for an idempotent
  Factorization factors;  ///< unless it is an idempotent
  Grade grade;
  std::size_t source = 0;
  std::size_t target = 0;
  ExactRow value;  ///< in the classes
};

/// Minimal generators of a graded ring, and a basis of words in them with its multiplication. Classes and words are
/// each numbered through all degrees, and the word with the number of a vertex is its idempotent.
class WordBasis {
 public:
  WordBasis(GradedProducts& products, std::size_t up_to);

  const GradedProducts::Description& description() const { return description_; }
  std::size_t up_to() const { return highest_weights_.size() - 1; }
  std::optional<Degree> highest_weight(std::size_t degree) const { return highest_weights_.at(degree); }
  /// Whether the ring is known in this grade.
  bool contains(Grade grade) const;

  const std::vector<CohomologyClass>& classes() const { return classes_; }
  Grade grade_of(std::size_t class_number) const;
  /// The number of the class of each generator. Those of the base come first.
  const std::vector<Column>& generators() const { return generators_; }
  Grade grade_of_generator(Letter generator) const { return grade_of(generators_[generator]); }
  std::size_t base_generator_count() const { return base_generator_count_; }

  const std::vector<BasisWord>& words() const { return words_; }
  const std::map<Grade, std::vector<Column>>& words_by_grade() const { return words_by_grade_; }
  const std::vector<Column>& words_in(Grade grade) const;
  /// Whether a product or a bracket in this grade may be other than zero, as far as the ring is known.
  bool has_room(Grade grade) const;
  /// Whether the base has more than the idempotents.
  bool has_wide_base() const { return base_generator_count_ > 0; }
  /// The words u that may stand before something that starts at this vertex. The first is the idempotent.
  std::vector<Column> left_factors(std::size_t vertex) const;
  /// The products u*g*w that span a grade other than the base, smallest first.
  std::vector<Factorization> spanning_products(Grade grade) const;

  /// A class in the words.
  const ExactRow& in_words(Column class_number) const { return classes_in_words_[class_number]; }
  ExactRow in_classes(const ExactRow& combination_of_words) const;
  // These products are in the words, and must lie where the ring is known. References last as long as this object.
  const ExactRow& generator_times(Letter generator, Column word);
  const ExactRow& product(Column a, Column b);
  ExactRow product(const ExactRow& a, const ExactRow& b);
  ExactRow product(const Factorization& factors);

  Spans& spans() { return spans_; }
  const detail::NonzeroConditions& nonzero() const { return spans_.nonzero(); }

 private:
  void add_classes(GradedProducts& products, std::size_t degree);
  void fetch_products(GradedProducts& products, const std::vector<Column>& lefts, std::size_t degree);
  void find_base(GradedProducts& products, const std::vector<Column>& members);
  std::vector<BasisWord> base_words(const ExactRows& idempotents, const std::vector<Column>& generators);
  void find_grade(GradedProducts& products, Grade grade, const std::vector<Column>& members);
  void choose_generators(GradedProducts& products, const std::vector<Column>& candidates,
                         const std::map<Column, ExactRow>& modulo_products);
  /// Corrects the words of a class of a filtered ring, which are right up to terms of lower weight.
  void add_lower_words(Column class_number);
  /// Chooses a basis from the values of the products, followed by the classes.
  ChosenBasis eliminate(const std::vector<Factorization>& spanning, const std::vector<Column>& members);

  // These are in the classes.
  /// The terms of a value that lie in this grade. Only a filtered ring has others.
  ExactRow leading_part(const ExactRow& value, Grade grade) const;
  ExactRow class_times(Column left, const ExactRow& value) const;
  ExactRow word_times(Column word, ExactRow value) const;
  ExactRow value_of(const Factorization& factors) const;

  GradedProducts::Description description_;
  Spans spans_;
  std::vector<std::optional<Degree>> highest_weights_;
  bool splits_by_weight_ = true;
  std::vector<CohomologyClass> classes_;
  std::vector<Column> first_of_degree_{0};
  std::unordered_map<Column, ExactRows> left_products_;  // of a class with each class, as far as they were fetched
  std::vector<Column> generators_;
  std::size_t base_generator_count_ = 0;
  std::vector<BasisWord> words_;
  std::map<Grade, std::vector<Column>> words_by_grade_;
  ExactRows classes_in_words_;
  std::unordered_map<std::uint64_t, ExactRow> generator_products_;
  std::unordered_map<std::uint64_t, ExactRow> word_products_;
};

/// One key for a pair of numbers.
inline std::uint64_t pair_key(Column a, Column b) { return std::uint64_t{a} << 32U | b; }

/// `letter`, the degree and the number, which counts from 1: `h2_1`. The letter is doubled while the name could be that
/// of a parameter.
std::string class_name(std::string letter, std::size_t degree, std::size_t index, const GroundField& field);

}  // namespace lozenge::homology
