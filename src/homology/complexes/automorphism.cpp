#include "homology/complexes/automorphism.hpp"

#include <fmt/core.h>

#include <utility>

#include "algebras/quotient/image_order.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::homology {

Automorphism::Automorphism(Quotient& quotient, const Twist::Images& given) : quotient_(quotient) {
  const Algebra& algebra = quotient.algebra();
  const std::optional<NamedImages>& named = given.named();
  if (named && !given.empty()) throw DomainError("the images are given both by name and by position");
  const std::vector<Polynomial> images =
      named ? named->fixing_the_rest(algebra.alphabet()) : std::vector<Polynomial>(given);
  if (images.empty()) return;
  if (!named) detail::note_image_order(algebra.alphabet(), images);
  if (images.size() != algebra.alphabet().size()) {
    throw DomainError(fmt::format("an automorphism needs an image for each of the {} generators, and {} were given",
                                  algebra.alphabet().size(), images.size()));
  }
  bool moves_a_generator = false;
  for (std::size_t i = 0; i < images.size(); ++i) {
    const auto letter = static_cast<Letter>(i);
    const Terms& image = images_.emplace_back(quotient.reduce(images[i])).terms();
    moves_a_generator = moves_a_generator || image != quotient.normal_form(Word(1, letter));
    for (const auto& term : image) {
      if (algebra.is_graded() && algebra.degree(term.word) != algebra.grading()[i]) {
        throw DomainError(fmt::format("the image of {} is not of the same degree", algebra.alphabet().name(letter)));
      }
    }
  }
  if (!moves_a_generator) {
    images_.clear();
    return;
  }
  for (std::size_t i = 0; i < quotient.relations().size(); ++i) {
    if (!(*this)(quotient.relations()[i]).is_zero()) {
      throw DomainError(fmt::format("the images of the generators do not satisfy relation {}", i + 1));
    }
  }
}

const Terms& Automorphism::operator()(const Word& word) {
  if (is_identity() || word.empty()) return quotient_.normal_form(word);
  if (const auto found = values_.find(word); found != values_.end()) return found->second;
  if (word.size() == 1) return images_[word.front()].terms();
  Terms terms;
  const std::size_t half = word.size() / 2;
  quotient_.append_product(quotient_.one(), (*this)(word.substr(0, half)), (*this)(word.substr(half)), terms);
  return values_[word] = rewriting::collect(std::move(terms), quotient_.order());
}

Polynomial Automorphism::operator()(const Polynomial& element) {
  Terms terms;
  for (const auto& term : element.terms()) {
    for (const auto& image : (*this)(term.word)) terms.push_back({image.word, term.coefficient * image.coefficient});
  }
  return quotient_.polynomial(std::move(terms));
}

Automorphism Automorphism::inverse() {
  const Algebra& algebra = quotient_.algebra();
  std::vector<Polynomial> preimages;
  for (std::size_t i = 0; i < images_.size(); ++i) {
    const std::vector<Word> words =
        quotient_.words(algebra.is_graded() ? std::optional(algebra.grading()[i]) : std::nullopt);
    std::unordered_map<Word, linalg::Column> columns;
    for (const Word& word : words) columns.emplace(word, columns.size());
    const auto as_row = [&](const Terms& terms) {
      std::vector<std::pair<linalg::Column, Coefficient>> entries;
      for (const auto& term : terms) entries.emplace_back(columns.at(term.word), term.coefficient);
      return linalg::collect_row(entries);
    };

    linalg::ExactMatrix matrix{algebra.field(), words.size()};
    for (const Word& word : words) matrix.rows.push_back(as_row((*this)(word)));
    const Terms& generator = quotient_.normal_form(Word(1, static_cast<Letter>(i)));
    const std::optional<linalg::ExactRow> found = linalg::solve(std::move(matrix), {as_row(generator)}).front();
    if (!found) throw DomainError("the images of the generators give a map that is not invertible");
    Terms terms;
    for (std::size_t k = 0; k < found->size(); ++k) terms.push_back({words[found->columns[k]], found->values[k]});
    preimages.push_back(quotient_.polynomial(std::move(terms)));
  }
  return {quotient_, preimages};
}

}  // namespace lozenge::homology
