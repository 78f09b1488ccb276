#include "actions/graded_pieces.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::actions {
namespace {

using Entries = std::vector<std::pair<Column, Coefficient>>;

void append_multiple(const Coefficient& scale, const ExactRow& row, Entries& entries) {
  for (std::size_t i = 0; i < row.size(); ++i) entries.emplace_back(row.columns[i], scale * row.values[i]);
}

/// The number of terms in the images that are no multiples of their own generators.
std::size_t mixing(const std::vector<Polynomial>& images) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < images.size(); ++i) {
    for (const auto& term : images[i].terms()) count += term.word == Word(1, static_cast<Letter>(i)) ? 0 : 1;
  }
  return count;
}

}  // namespace

GradedPieces::Piece& GradedPieces::piece(Degree degree) {
  if (const auto found = pieces_.find(degree); found != pieces_.end()) return found->second;
  Piece made{.words = quotient_.words(degree), .columns = {}, .products = {}};
  made.columns.reserve(made.words.size());
  for (const Word& word : made.words) made.columns.emplace(word, made.columns.size());
  return pieces_[degree] = std::move(made);
}

Polynomial GradedPieces::polynomial(Degree degree, const ExactRow& row) {
  const std::vector<Word>& basis = words(degree);
  Polynomial::Terms terms;
  for (std::size_t i = row.size(); i-- > 0;) terms.push_back({basis[row.columns[i]], row.values[i]});
  return quotient_.polynomial(std::move(terms));
}

const ExactRow& GradedPieces::times(Degree degree, Column word, Letter letter) {
  Piece& from = piece(degree);
  const std::size_t letter_count = algebra().alphabet().size();
  from.products.resize(from.words.size() * letter_count);
  std::optional<ExactRow>& product = from.products[word * letter_count + letter];
  if (!product) {
    const Degree higher = degree + algebra().grading()[letter];
    const Piece& to = piece(higher);
    const auto table = quotient_.table(higher);
    Entries entries;
    for (const auto& entry : table->times(table->id(from.words[word]), letter)) {
      entries.emplace_back(to.columns.at(table->word(entry.word)), entry.coefficient);
    }
    product = linalg::collect_row(entries);
  }
  return *product;
}

ExactRow GradedPieces::times(Degree degree, const ExactRow& row, const Polynomial& factor) {
  const auto append_product = [&](const Coefficient& scale, Degree of, const ExactRow& left, Letter letter,
                                  Entries& entries) {
    checkpoint();
    for (std::size_t i = 0; i < left.size(); ++i) {
      append_multiple(scale * left.values[i], times(of, left.columns[i], letter), entries);
    }
  };
  Entries sum;
  ExactRow partial;
  for (const auto& term : factor.terms()) {
    const ExactRow* left = &row;
    Degree reached = degree;
    for (const Letter letter : WordView(term.word).substr(0, term.word.size() - 1)) {
      Entries entries;
      append_product(1, reached, *left, letter, entries);
      partial = linalg::collect_row(entries);
      left = &partial;
      reached += algebra().grading()[letter];
    }
    append_product(term.coefficient, reached, *left, term.word.back(), sum);
  }
  return linalg::collect_row(sum);
}

const linalg::ExactMatrix& GradedMap::matrix(Degree degree) {
  for (auto next = static_cast<Degree>(matrices_.size()); next <= degree; ++next) {
    linalg::ExactMatrix found{pieces_.algebra().characteristic(), pieces_.dimension(next)};
    for (const Word& word : pieces_.words(next)) {
      if (word.empty()) {
        found.rows.push_back({{0}, {pieces_.quotient().one()}});
        continue;
      }
      const Degree lower = next - pieces_.algebra().grading()[word.back()];
      const Column prefix = pieces_.column(lower, word.substr(0, word.size() - 1));
      found.rows.push_back(pieces_.times(lower, matrices_[lower].rows[prefix], images_[word.back()]));
    }
    matrices_.push_back(std::move(found));
  }
  return matrices_[degree];
}

linalg::ExactMatrix GradedMap::shifted(Degree degree, const Coefficient& eigenvalue) {
  const linalg::ExactMatrix& own = matrix(degree);
  linalg::ExactMatrix result{own.characteristic, own.column_count};
  for (Column i = 0; i < own.rows.size(); ++i) {
    checkpoint();
    Entries entries{{i, -eigenvalue.modulo(own.characteristic)}};
    append_multiple(1, own.rows[i], entries);
    result.rows.push_back(linalg::collect_row(entries));
  }
  return result;
}

Coefficient GradedMap::trace(Degree degree) {
  const std::vector<ExactRow>& rows = matrix(degree).rows;
  Coefficient total;
  for (Column i = 0; i < rows.size(); ++i) {
    checkpoint();
    const auto place = std::ranges::lower_bound(rows[i].columns, i);
    if (place != rows[i].columns.end() && *place == i) total += rows[i].values[place - rows[i].columns.begin()];
  }
  return total;
}

FixedSpaces::FixedSpaces(const Algebra& algebra, std::vector<std::vector<Polynomial>> automorphisms)
    : pieces_(algebra) {
  // Those nearest to diagonal cut the space down most cheaply, so they go first.
  std::ranges::stable_sort(automorphisms, {}, mixing);
  for (std::vector<Polynomial>& images : automorphisms) {
    for (const Polynomial& image : images) {
      for (const auto& term : image.terms()) nonzero_.add_denominator(term.coefficient);
    }
    maps_.emplace_back(pieces_, std::move(images));
  }
}

// An echelon kernel, taken within an echelon basis, is an echelon basis again.
const std::vector<ExactRow>& FixedSpaces::basis(Degree degree) {
  if (const auto found = bases_.find(degree); found != bases_.end()) return found->second;
  linalg::ExactMatrix fixed{pieces_.algebra().characteristic(), pieces_.dimension(degree)};
  for (Column i = 0; i < fixed.column_count; ++i) fixed.rows.push_back({{i}, {pieces_.quotient().one()}});
  for (GradedMap& map : maps_) {
    if (fixed.rows.empty()) break;
    const linalg::ExactMatrix movement = map.shifted(degree, 1);
    linalg::ExactMatrix moved{fixed.characteristic, fixed.column_count};
    for (const ExactRow& row : fixed.rows) moved.rows.push_back(linalg::combine(row, movement));
    linalg::Dependencies kernel = linalg::dependencies(moved, linalg::Want::echelon_kernel);
    nonzero_.merge(kernel.nonzero);
    for (ExactRow& relation : kernel.relations) relation = linalg::combine(relation, fixed);
    fixed.rows = std::move(kernel.relations);
  }
  return bases_[degree] = std::move(fixed.rows);
}

// The coordinates of an invariant are its coefficients on the leading words of the basis.
std::vector<Polynomial> FixedSpaces::beyond(const std::vector<Polynomial>& invariants, Degree degree) {
  const std::vector<ExactRow>& whole = basis(degree);
  if (whole.empty()) return {};
  std::unordered_map<Column, Column> coordinates;
  for (const ExactRow& row : whole) coordinates.emplace(row.columns.back(), coordinates.size());

  linalg::ExactMatrix products{pieces_.algebra().characteristic(), whole.size()};
  for (const Polynomial& factor : invariants) {
    if (factor.is_zero()) continue;
    const Degree lower = degree - pieces_.algebra().degree(factor);
    for (const ExactRow& cofactor : basis(lower)) {
      const ExactRow product = pieces_.times(lower, cofactor, factor);
      ExactRow& row = products.rows.emplace_back();
      for (std::size_t i = 0; i < product.size(); ++i) {
        const auto found = coordinates.find(product.columns[i]);
        if (found != coordinates.end()) row.push_back(found->second, product.values[i]);
      }
    }
  }
  const linalg::Dependencies span = linalg::dependencies(products, linalg::Want::rank);
  nonzero_.merge(span.nonzero);
  std::vector<Polynomial> missing;
  for (Column i = 0; i < whole.size(); ++i) {
    if (!std::ranges::binary_search(span.pivots, i)) missing.push_back(pieces_.polynomial(degree, whole[i]));
  }
  return missing;
}

}  // namespace lozenge::actions
