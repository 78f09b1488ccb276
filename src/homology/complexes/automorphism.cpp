#include "homology/complexes/automorphism.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::homology {

std::optional<Homomorphism> twisting_map(const Algebra& algebra, const Twist::Images& images) {
  const std::vector<Polynomial>& listed = images;
  if (images.named() && !listed.empty()) throw DomainError("the images are given both by name and by position");
  if (!images.named() && listed.empty()) return std::nullopt;
  const bool is_checked = images.map() && images.map()->images() == listed;
  Homomorphism map = is_checked       ? *images.map()
                     : images.named() ? Homomorphism(algebra, *images.named())
                                      : Homomorphism(algebra, listed);
  if (map.source() != algebra || map.target() != algebra)
    throw DomainError("the automorphism is one of another algebra");
  if (algebra.is_graded() && !map.is_graded()) throw DomainError("the image of a generator is not of the same degree");
  const std::vector<Monomial> generators = algebra.generators();
  const auto is_fixed = [&](const Monomial& x, const Polynomial& image) { return image == algebra.reduce(x); };
  if (std::ranges::equal(generators, map.images(), is_fixed)) return std::nullopt;
  return map;
}

Automorphism::Automorphism(Quotient& quotient, const Twist::Images& images) : quotient_(quotient) {
  if (std::optional<Homomorphism> map = twisting_map(quotient.algebra(), images)) images_ = std::move(*map);
  const detail::PathEnds& ends = quotient.ends();
  if (is_identity() || !ends.has_quiver()) return;
  for (Vertex vertex = 0; vertex < ends.vertex_count(); ++vertex) {
    const Terms& image = images_[vertex].terms();
    const bool is_vertex = image.size() == 1 && ends.is_trivial(image.front().word);
    if (!is_vertex && !quotient.normal_form(ends.trivial_path(vertex)).empty()) {
      throw DomainError(fmt::format("the automorphism must permute the vertices, but it takes {} to {}",
                                    quotient.algebra().alphabet().names()[vertex], text(images_[vertex])));
    }
    vertices_.push_back(is_vertex ? ends.source(image.front().word) : vertex);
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

void Automorphism::require_filtered() const {
  const Algebra& algebra = quotient_.algebra();
  for (std::size_t i = 0; i < images_.size(); ++i) {
    if (algebra.degree(images_[i]) <= algebra.grading()[i]) continue;
    throw DomainError(
        fmt::format("the automorphism must respect the filtration, but it takes {} to {}, of higher degree",
                    algebra.alphabet().names()[i], text(images_[i])));
  }
}

// An automorphism that respects the filtration is a bijection of each part of it, since those have finite dimension.
std::vector<Word> Automorphism::words_for_preimage(Degree degree) {
  if (quotient_.algebra().is_graded()) return quotient_.words(degree);
  if (quotient_.is_finite_dimensional()) return quotient_.words(std::nullopt);
  require_filtered();
  std::vector<Word> words;
  quotient_.for_each_word(DegreeRange{0, degree}, [&](WordView word, Degree /*degree*/) { words.emplace_back(word); });
  return words;
}

Automorphism Automorphism::inverse() {
  const Algebra& algebra = quotient_.algebra();
  std::vector<Polynomial> preimages;
  for (std::size_t i = 0; i < images_.size(); ++i) {
    const std::vector<Word> words = words_for_preimage(algebra.grading()[i]);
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
