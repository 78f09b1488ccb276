#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/algebras/algebra.hpp"

// Elements of an algebra as sparse rows. All elements here are in normal form, in the algebra's alphabet.
namespace lozenge::detail {

/// Compares by degree, and then in the algebra's order.
bool is_lower_word(const Algebra& algebra, WordView a, WordView b);
/// The largest word of a nonzero element, by `is_lower_word`.
const Word& highest_word(const Algebra& algebra, const Polynomial& element);

/// The normal words of degree at most `degree`, lowest first. Throws `LimitError` past `limits::listed_words`.
std::vector<Polynomial> words_up_to(const Algebra& algebra, Degree degree);

/// Gives each of a set of words a column. The highest word is in column 0, so it is the pivot of an echelon form.
class WordColumns {
 public:
  /// The columns of all the words that occur in these elements.
  WordColumns(const Algebra& algebra, const std::vector<Polynomial>& elements);

  std::size_t size() const { return words_.size(); }
  /// Leaves out the words that have no column.
  linalg::ExactRow row(const Polynomial& element) const;
  std::vector<linalg::ExactRow> rows(const std::vector<Polynomial>& elements) const;
  Polynomial element(const linalg::ExactRow& row) const;

 private:
  Alphabet alphabet_;
  std::vector<Word> words_;
  std::unordered_map<Word, linalg::Column> columns_;
};

/// The sum of `weights[i] * elements[i]`.
Polynomial linear_combination(const linalg::ExactRow& weights, const std::vector<Polynomial>& elements);

/// A linear map into a sum of copies of an algebra. It gives each component of the image of a basis element, in normal
/// form, from the position of that element.
using Components = std::function<std::vector<Polynomial>(std::size_t)>;

/// A basis of the kernel of `map` on the span of independent elements.
std::vector<Polynomial> kernel_on(const GroundField& field, const std::vector<Polynomial>& basis, const Components& map,
                                  NonzeroConditions& nonzero);

/// An element of the span of `basis` that `map` takes to `target`, with as low a last basis element as possible.
std::optional<Polynomial> preimage_on(const GroundField& field, const std::vector<Polynomial>& basis,
                                      const Components& map, const std::vector<Polynomial>& target,
                                      NonzeroConditions& nonzero);

/// Adds what the normal forms of the algebra have divided by so far.
void note_completion(const Algebra& algebra, NonzeroConditions& nonzero);

}  // namespace lozenge::detail
