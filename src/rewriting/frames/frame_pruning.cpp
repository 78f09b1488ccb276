#include "rewriting/frames/frame_pruning.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "rewriting/frames/frame_matrix.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// Cancelling a constant between unequal degrees raises the degrees of other entries, and unchecked that makes the
/// matrices unreadable. It may take this many products of terms. Tuned on modules over U(sl2) and U(sl3).
constexpr std::size_t most_products_for_a_constant = 20'000;

/// The constants that are cancelled at once cost at most this many times the cheapest.
constexpr std::size_t cost_ratio_in_a_round = 2;

/// An entry that is a constant, with the product of the numbers of other terms in its row and column (Markowitz 1957).
struct ConstantEntry {
  std::size_t products;
  std::uint32_t row;
  std::uint32_t column;
};

}  // namespace

template <class Scalars>
FramePruning<Scalars>::FramePruning(LetterAction<Scalars>& action, const std::vector<Fate>& fates_below,
                                    detail::NonzeroConditions& nonzero)
    : action_(action), fates_below_(fates_below), nonzero_(nonzero), divisors_(fates_below.size()) {}

template <class Scalars>
auto FramePruning<Scalars>::without_cancelling_terms(const Vector& image) const -> Vector {
  Vector rest;
  for (std::size_t k = 0; k < image.size(); ++k) {
    if (fates_below_[image.places[k].generator] != Fate::cancels) rest.push_back(image.places[k], image.values[k]);
  }
  return rest;
}

template <class Scalars>
auto FramePruning<Scalars>::remainders(std::vector<Vector> vectors) -> std::vector<Vector> {
  const auto reducer = [&](Place term) { return has_divisor(term) ? std::optional(term) : std::nullopt; };
  return FrameMatrix<Scalars>(action_, divisors_, reducer, nonzero_).remainders(std::move(vectors));
}

/// The vectors are reduced by the divisors of lower degrees, so their terms at cancelled generators are the invertible
/// block of constants. An echelon form with those columns first has its pivots there.
template <class Scalars>
void FramePruning<Scalars>::add_divisors(std::vector<Vector> vectors) {
  const auto key = [&](Place place) {
    const std::uint64_t is_kept = fates_below_[place.generator] == Fate::cancelled ? 0 : 1;
    return is_kept << 63U | std::uint64_t{place.generator} << 32U | place.monomial;
  };
  KeyTable table;
  std::vector<Place> places;
  for (const Vector& vector : vectors) {
    table.make_room(vector.size());
    for (const Place place : vector.places) {
      if (table.find_or_add(key(place)) == places.size()) places.push_back(place);
    }
  }
  std::ranges::sort(places, {}, key);
  std::vector<linalg::Column> columns(places.size());
  for (linalg::Column column = 0; column < places.size(); ++column) columns[*table.find(key(places[column]))] = column;

  std::vector<linalg::SparseRow<Element>> rows;
  for (Vector& each : vectors) {
    Vector vector = std::move(each);
    linalg::SparseRow<Element>& row = rows.emplace_back();
    for (const bool is_cancelled : {true, false}) {
      for (std::size_t k = 0; k < vector.size(); ++k) {
        if ((fates_below_[vector.places[k].generator] == Fate::cancelled) != is_cancelled) continue;
        row.push_back(columns[*table.find(key(vector.places[k]))], std::move(vector.values[k]));
      }
    }
  }
  auto form = linalg::echelon_form(action_.scalars(), std::move(rows), places.size(), linalg::Shape::triangular);
  nonzero_.merge(form.divisors);
  for (linalg::SparseRow<Element>& row : form.rows) {
    Vector& divisor = divisors_[places[row.columns.front()].generator];
    for (const linalg::Column column : row.columns) divisor.places.push_back(places[column]);
    divisor.values = std::move(row.values);
  }
}

template <class Scalars>
auto FramePruning<Scalars>::reduce(const std::vector<const Vector*>& cancelling, const std::vector<const Vector*>& kept)
    -> std::vector<Vector> {
  std::vector<Vector> vectors;
  for (const Vector* image : kept) {
    const Place marker{static_cast<std::uint32_t>(divisors_.size()), 0};
    vectors.emplace_back(without_cancelling_terms(*image)).push_back(marker, action_.one());
  }
  for (const Vector* image : cancelling) vectors.push_back(without_cancelling_terms(*image));
  vectors = remainders(std::move(vectors));
  if (cancelling.empty()) return vectors;

  const auto first_cancelling = vectors.begin() + static_cast<std::ptrdiff_t>(kept.size());
  add_divisors({std::make_move_iterator(first_cancelling), std::make_move_iterator(vectors.end())});
  vectors.resize(kept.size());
  return remainders(std::move(vectors));
}

/// The cheapest constants, as far as they make a diagonal block.
template <class Scalars>
ConstantBlock FramePruning<Scalars>::cheap_constants(const std::vector<Vector>& images) const {
  std::vector<std::size_t> in_column(divisors_.size() + 1);
  std::vector<ConstantEntry> constants;
  for (std::uint32_t row = 0; row < images.size(); ++row) {
    const std::vector<Place>& places = images[row].places;
    for (std::size_t k = 0; k + 1 < places.size(); ++k) {
      const std::uint32_t column = places[k].generator;
      ++in_column[column];
      const bool is_alone = places[k + 1].generator != column && (k == 0 || places[k - 1].generator != column);
      if (is_alone && places[k].monomial == 0) constants.push_back({places.size() - 2, row, column});
    }
  }
  for (ConstantEntry& entry : constants) entry.products *= in_column[entry.column] - 1;
  std::erase_if(constants, [](ConstantEntry entry) { return entry.products > most_products_for_a_constant; });
  // Of equally cheap ones the later go first, which leaves the generators of low degrees.
  std::ranges::reverse(constants);
  std::ranges::stable_sort(constants, {}, &ConstantEntry::products);

  ConstantBlock block;
  std::vector<bool> is_chosen(in_column.size());
  std::vector<bool> is_met(in_column.size());
  for (const auto [products, row, column] : constants) {
    if (products > cost_ratio_in_a_round * (constants.front().products + 1)) break;
    const std::vector<Place>& places = images[row].places;
    if (is_met[column] || std::ranges::any_of(places, [&](Place term) { return is_chosen[term.generator]; })) continue;
    is_chosen[column] = true;
    for (const Place term : places) is_met[term.generator] = true;
    block.rows.push_back(row);
    block.columns.push_back(column);
  }
  return block;
}

template <class Scalars>
ConstantBlock FramePruning<Scalars>::cancel_other_constants(std::vector<Vector>& images) {
  ConstantBlock all;
  for (ConstantBlock block = cheap_constants(images); block.rank() > 0; block = cheap_constants(images)) {
    divisors_.assign(divisors_.size(), {});
    for (std::size_t k = 0; k < block.rank(); ++k) {
      Vector& divisor = divisors_[block.columns[k]] = std::exchange(images[block.rows[k]], {});
      divisor.pop_back();
      all.rows.push_back(block.rows[k]);
      all.columns.push_back(block.columns[k]);
    }
    std::vector<Vector*> changed;
    std::vector<Vector> vectors;
    for (Vector& image : images) {
      if (std::ranges::none_of(image.places, [&](Place term) { return has_divisor(term); })) continue;
      changed.push_back(&image);
      vectors.push_back(std::move(image));
    }
    vectors = remainders(std::move(vectors));
    for (std::size_t k = 0; k < changed.size(); ++k) *changed[k] = std::move(vectors[k]);
  }
  return all;
}

template class FramePruning<detail::PrimeField>;
template class FramePruning<detail::ExactField>;
template class FramePruning<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
