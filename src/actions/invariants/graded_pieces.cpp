#include "actions/invariants/graded_pieces.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::actions {
namespace {

/// The product a b. Most factors here are 1, and a copy is cheaper than a multiplication.
Coefficient product_of(const Coefficient& a, const Coefficient& b) { return a.is_one() ? b : b.is_one() ? a : a * b; }

/// The number of terms in the images that are no multiples of their own generators.
std::size_t off_diagonal_terms(const std::vector<Polynomial>& images) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < images.size(); ++i) {
    for (const auto& term : images[i].terms()) count += term.word == Word(1, static_cast<Letter>(i)) ? 0 : 1;
  }
  return count;
}

}  // namespace

GradedPieces::Piece& GradedPieces::piece(Degree degree) {
  if (const auto found = pieces_.find(degree); found != pieces_.end()) return found->second;
  std::vector<Word> found = quotient_.words(degree);
  return pieces_[degree] = {std::move(found)};
}

GradedPieces::Piece& GradedPieces::numbered(Degree degree) {
  if (degree > numbered_) {
    // New rules bring a new table, with ids of its own.
    if (auto table = quotient_.table(degree); table != table_) {
      table_ = std::move(table);
      numbered_ = -1;
    }
    for (; numbered_ < degree; ++numbered_) number_words(piece(numbered_ + 1));
  }
  return piece(degree);
}

void GradedPieces::number_words(Piece& next) {
  next.ids.resize(next.words.size());
  next.prefixes.resize(next.words.size());
  std::vector<rewriting::WordId> path{0};  // the ids of the prefixes of the last word
  WordView last;
  for (Column i = 0; i < next.words.size(); ++i) {
    checkpoint();
    const Word& word = next.words[i];
    path.resize(std::ranges::mismatch(last, word).in1 - last.begin() + 1);
    while (path.size() <= word.size()) path.push_back(table_->times(path.back(), word[path.size() - 1]).front().word);
    last = word;
    next.ids[i] = path.back();
    columns_.resize(std::max<std::size_t>(columns_.size(), path.back() + 1));
    columns_[path.back()] = i;
    if (!word.empty()) next.prefixes[i] = columns_[path[word.size() - 1]];
  }
}

Polynomial GradedPieces::polynomial(Degree degree, const ExactRow& row) {
  const std::vector<Word>& basis = words(degree);
  Polynomial::Terms terms;
  for (std::size_t i = row.size(); i-- > 0;) terms.push_back({basis[row.columns[i]], row.values[i]});
  return quotient_.polynomial(std::move(terms));
}

void GradedPieces::append_product(const Coefficient& scale, Degree degree, const ExactRow& row, Letter letter,
                                  Entries& entries) {
  checkpoint();
  const std::vector<rewriting::WordId>& ids = piece(degree).ids;
  for (std::size_t i = 0; i < row.size(); ++i) {
    const Coefficient factor = product_of(scale, row.values[i]);
    for (const auto& entry : table_->times(ids[row.columns[i]], letter)) {
      entries.emplace_back(columns_[entry.word], product_of(factor, entry.coefficient));
    }
  }
}

ExactRow GradedPieces::times(Degree degree, const ExactRow& row, const Polynomial& factor) {
  if (factor.is_zero() || row.empty()) return {};
  numbered(degree + algebra().degree(factor.terms().front().word));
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
    linalg::ExactMatrix found{pieces_.algebra().field(), pieces_.dimension(next)};
    const std::vector<Word>& words = pieces_.words(next);
    const std::vector<Column>& prefixes = pieces_.prefixes(next);
    found.rows.reserve(words.size());
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (next == 0) {
        found.rows.push_back({{0}, {pieces_.quotient().one()}});
        continue;
      }
      const Letter letter = words[i].back();
      const Degree lower = next - pieces_.algebra().grading()[letter];
      found.rows.push_back(pieces_.times(lower, matrices_[lower].rows[prefixes[i]], images_[letter]));
    }
    matrices_.push_back(std::move(found));
  }
  return matrices_[degree];
}

linalg::ExactMatrix GradedMap::shifted(Degree degree, const Coefficient& eigenvalue) {
  const linalg::ExactMatrix& own = matrix(degree);
  linalg::ExactMatrix result{own.field, own.column_count};
  for (Column i = 0; i < own.rows.size(); ++i) {
    checkpoint();
    std::vector<std::pair<Column, Coefficient>> entries{{i, -own.field.from(eigenvalue)}};
    for (std::size_t k = 0; k < own.rows[i].size(); ++k)
      entries.emplace_back(own.rows[i].columns[k], own.rows[i].values[k]);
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
  // The automorphisms nearest to diagonal cut the space down most cheaply, so they go first.
  std::ranges::stable_sort(automorphisms, {}, off_diagonal_terms);
  for (std::vector<Polynomial>& images : automorphisms) {
    for (const Polynomial& image : images) {
      for (const auto& term : image.terms()) nonzero_.add_denominator(term.coefficient);
    }
    maps_.emplace_back(pieces_, std::move(images));
  }
}

const std::vector<ExactRow>& FixedSpaces::basis(Degree degree) {
  if (const auto found = bases_.find(degree); found != bases_.end()) return found->second;
  std::optional<std::vector<ExactRow>> rows =
      pieces_.dimension(degree) == 0 ? std::vector<ExactRow>() : orbit_sums(degree);
  if (!rows) rows = common_kernel(degree);
  return bases_[degree] = std::move(*rows);
}

// If each map sends every word to a multiple of a word, each orbit of words gives one invariant, unless two ways of
// reaching a word give it different coefficients. For other maps, this gives nothing.
std::optional<std::vector<ExactRow>> FixedSpaces::orbit_sums(Degree degree) {
  std::vector<const std::vector<ExactRow>*> matrices;
  for (GradedMap& map : maps_) {
    matrices.push_back(&map.matrix(degree).rows);
    if (std::ranges::any_of(*matrices.back(), [](const ExactRow& row) { return row.size() != 1; })) return std::nullopt;
  }
  std::vector<Coefficient> values(pieces_.dimension(degree));
  std::vector<ExactRow> sums;
  for (auto leading = static_cast<Column>(values.size()); leading-- > 0;) {
    if (!values[leading].is_zero()) continue;
    values[leading] = pieces_.quotient().one();
    ExactRow sum{{leading}, {}};
    bool is_fixed = true;
    for (std::size_t i = 0; i < sum.size(); ++i) {
      checkpoint();
      for (const std::vector<ExactRow>* matrix : matrices) {
        const ExactRow& image = (*matrix)[sum.columns[i]];
        const Coefficient value = product_of(values[sum.columns[i]], image.values.front());
        Coefficient& known = values[image.columns.front()];
        if (known.is_zero()) {
          known = value;
          sum.columns.push_back(image.columns.front());
        }
        is_fixed = is_fixed && known == value;
      }
    }
    if (!is_fixed) continue;
    std::ranges::sort(sum.columns);
    for (const Column column : sum.columns) sum.values.push_back(values[column]);
    sums.push_back(std::move(sum));
  }
  std::ranges::reverse(sums);
  return sums;
}

// Intersects the kernels of g - 1, one map g at a time. Each kernel is in echelon form in the coordinates of the
// echelon basis before it, so the result is in echelon form in the words.
std::vector<ExactRow> FixedSpaces::common_kernel(Degree degree) {
  linalg::ExactMatrix fixed{pieces_.algebra().field(), pieces_.dimension(degree)};
  for (Column i = 0; i < fixed.column_count; ++i) fixed.rows.push_back({{i}, {pieces_.quotient().one()}});
  for (GradedMap& map : maps_) {
    if (fixed.rows.empty()) break;
    const linalg::ExactMatrix movement = map.shifted(degree, 1);
    linalg::ExactMatrix moved{fixed.field, fixed.column_count};
    for (const ExactRow& row : fixed.rows) moved.rows.push_back(linalg::combine(row, movement));
    linalg::Dependencies kernel = linalg::dependencies(moved, linalg::Want::echelon_kernel);
    nonzero_.merge(kernel.nonzero);
    for (ExactRow& relation : kernel.relations) relation = linalg::combine(relation, fixed);
    fixed.rows = std::move(kernel.relations);
  }
  return std::move(fixed.rows);
}

// The coordinates of an invariant are its coefficients on the leading words of the basis.
std::vector<Polynomial> FixedSpaces::indecomposables(const std::vector<Polynomial>& invariants, Degree degree) {
  const std::vector<ExactRow>& whole = basis(degree);
  if (whole.empty()) return {};
  std::unordered_map<Column, Column> coordinates;
  for (const ExactRow& row : whole) coordinates.emplace(row.columns.back(), coordinates.size());

  linalg::ExactMatrix products{pieces_.algebra().field(), whole.size()};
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
