#include "rewriting/frames/frame_pruning.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "rewriting/frames/frame_matrix.hpp"

namespace lozenge::rewriting::one_sided {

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
auto FramePruning<Scalars>::remainders(const std::vector<Vector>& vectors) -> std::vector<Vector> {
  const auto reducer = [&](Place term) {
    const bool is_cancelled = term.generator < divisors_.size() && divisors_[term.generator].size() != 0;
    return is_cancelled ? std::optional(term) : std::nullopt;
  };
  return FrameMatrix<Scalars>(action_, divisors_, reducer, nonzero_).remainders(vectors);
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
  vectors = remainders(vectors);
  if (cancelling.empty()) return vectors;

  const auto first_cancelling = vectors.begin() + static_cast<std::ptrdiff_t>(kept.size());
  add_divisors({std::make_move_iterator(first_cancelling), std::make_move_iterator(vectors.end())});
  vectors.resize(kept.size());
  return remainders(vectors);
}

template class FramePruning<detail::PrimeField>;
template class FramePruning<detail::ExactField>;
template class FramePruning<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
