#include "rewriting/frames/frame.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <map>
#include <tuple>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "rewriting/frames/frame_matrix.hpp"
#include "rewriting/frames/frame_pruning.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

template <class Scalars>
class FrameOver : public Frame {
 public:
  using Element = typename Scalars::Element;
  using Vector = FrameVector<Element>;

  FrameOver(LetterAction<Scalars> action, FrameShape& shape, const std::vector<PackedVector>& basis, bool is_graded)
      : action_(std::move(action)), shape_(shape), is_graded_(is_graded), levels_(2) {
    for (const std::size_t i : shape.basis_order()) levels_[1].images.push_back(action_.convert(basis[i]));
  }

  ConstantBlock constant_block(std::size_t n, Degree degree, const std::vector<std::uint32_t>& eligible) override {
    const std::vector<Vector>& images = images_up_to(n, degree);
    std::vector<std::optional<linalg::Column>> column_of(shape_.nodes(n - 1).size());
    for (linalg::Column column = 0; column < eligible.size(); ++column) column_of[eligible[column]] = column;
    std::vector<linalg::SparseRow<Element>> rows(images.size());
    for (std::size_t i = 0; i < images.size(); ++i) {
      if (shape_.nodes(n)[i].degree != degree) continue;
      for (std::size_t k = 0; k < images[i].size(); ++k) {
        const auto [generator, monomial] = images[i].places[k];
        if (monomial != 0 || !column_of[generator] || images[i].values[k] == Element()) continue;
        rows[i].push_back(*column_of[generator], images[i].values[k]);
      }
    }
    const auto form =
        linalg::echelon_form(action_.scalars(), std::move(rows), eligible.size(), linalg::Shape::triangular);
    divisors_.merge(form.divisors);
    ConstantBlock block{{form.sources.begin(), form.sources.end()}, {}};
    for (const linalg::Column column : linalg::pivots_of(form.rows)) block.columns.push_back(eligible[column]);
    return block;
  }

  std::vector<PackedVector> pruned_images(std::size_t n, std::vector<Fate>& fates,
                                          std::vector<Fate>& fates_below) override {
    std::map<Degree, std::vector<std::uint32_t>> by_degree;
    for (std::uint32_t i = 0; i < fates.size(); ++i) by_degree[shape_.nodes(n)[i].degree].push_back(i);
    const auto is_kept = [&](std::uint32_t i) { return fates[i] == Fate::kept; };
    while (!by_degree.empty() && std::ranges::none_of(by_degree.rbegin()->second, is_kept)) {
      by_degree.erase(by_degree.rbegin()->first);
    }

    FramePruning<Scalars> pruning(action_, fates_below, divisors_);
    std::vector<Vector> pruned(fates.size());
    for (auto& [degree, generators] : by_degree) {
      const std::vector<Vector>& images = images_up_to(n, degree);
      std::vector<const Vector*> cancelling;
      std::vector<const Vector*> kept;
      for (const std::uint32_t i : generators) {
        if (fates[i] != Fate::cancelled) (is_kept(i) ? kept : cancelling).push_back(&images[i]);
      }
      std::vector<Vector> reduced = pruning.reduce(cancelling, kept);
      std::erase_if(generators, std::not_fn(is_kept));
      for (std::size_t k = 0; k < reduced.size(); ++k) pruned[generators[k]] = std::move(reduced[k]);
    }
    if (!is_graded_) record(pruning.cancel_other_constants(pruned), fates, fates_below);
    return finish_images(std::move(pruned));
  }

  const detail::NonzeroConditions& divisors() const override { return divisors_; }

 private:
  struct Level {
    std::vector<Vector> images;
    std::map<Degree, std::vector<std::uint32_t>> waiting;  // the generators that have no image yet
  };

  /// The images of level n, of which at least those up to a degree are filled in.
  const std::vector<Vector>& images_up_to(std::size_t n, Degree degree) {
    while (levels_.size() <= n) add_level();
    for (std::size_t level = 2; level <= n; ++level) {
      for (auto& waiting = levels_[level].waiting; is_waiting(level, degree); waiting.erase(waiting.begin())) {
        find_images(level, waiting.begin()->second);
      }
    }
    return levels_[n].images;
  }

  bool is_waiting(std::size_t n, Degree degree) const {
    return !levels_[n].waiting.empty() && (!is_graded_ || levels_[n].waiting.begin()->first <= degree);
  }

  /// Without a grading the degrees share their reducers, so a level makes one matrix.
  void add_level() {
    const std::vector<FrameShape::Node>& nodes = shape_.nodes(levels_.size());
    Level& level = levels_.emplace_back();
    level.images.resize(nodes.size());
    for (std::uint32_t i = 0; i < nodes.size(); ++i) level.waiting[is_graded_ ? nodes[i].degree : 0].push_back(i);
  }

  void find_images(std::size_t n, const std::vector<std::uint32_t>& generators) {
    std::vector<Place> leads;
    leads.reserve(generators.size());
    for (const std::uint32_t i : generators) leads.push_back(shape_.nodes(n)[i].lead);
    std::vector<char> is_reducible;
    for (std::uint32_t i = 0; i < shape_.nodes(n - 2).size(); ++i) {
      is_reducible.push_back(shape_.has_children(n - 2, i) ? 1 : 0);
    }
    const auto reducer = [&](Place term) { return shape_.reducer(n - 1, term); };
    std::vector<Vector> found =
        FrameMatrix<Scalars>(action_, levels_[n - 1].images, reducer, divisors_).syzygies(leads, is_reducible);
    for (std::size_t k = 0; k < found.size(); ++k) levels_[n].images[generators[k]] = std::move(found[k]);
  }

  /// The position of the largest term of the first entry, by degree and then by its word.
  std::size_t first_printed_term(const std::vector<Place>& places) const {
    const auto key = [&monomials = action_.monomials()](Place term) {
      return std::tuple(term.generator, -monomials.degree(term.monomial), monomials.exponents(term.monomial));
    };
    const auto precedes = [&](Place a, Place b) { return key(a) < key(b); };
    return static_cast<std::size_t>(std::ranges::min_element(places, precedes) - places.begin());
  }

  /// Takes the marker off an image from `FramePruning`. Over Q, each generator is then scaled so that its image has
  /// coprime integers, and `scale` is what its column in the next differential has to be multiplied by.
  PackedVector finish_image(Vector image, Coefficient& scale) const {
    const Element factor = std::move(image.values.back());
    image.pop_back();
    if constexpr (is_fraction_free<Scalars>) {
      scale = 1;
      if (image.size() == 0) return {};
      for (std::size_t k = 0; k < image.size() && !column_scales_.empty(); ++k) {
        image.values[k] *= column_scales_[image.places[k].generator];
      }
      linalg::SparseRow<Integer> row{std::vector<linalg::Column>(image.size()), std::move(image.values)};
      const Integer first = row.values.front();
      linalg::normalize(action_.scalars(), row);
      if (row.values[first_printed_term(image.places)].sign() < 0) {
        for (Integer& value : row.values) value = -value;
      }
      scale = Rational(first / row.values.front(), factor);
      image.values = std::move(row.values);
    }
    return {std::move(image.places), std::move(image.values)};
  }

  std::vector<PackedVector> finish_images(std::vector<Vector> images) {
    std::vector<PackedVector> results(images.size());
    std::vector<Coefficient> scales(images.size());
    for (std::size_t i = 0; i < images.size(); ++i) {
      if (images[i].size() != 0) results[i] = finish_image(std::move(images[i]), scales[i]);
    }
    if constexpr (is_fraction_free<Scalars>) column_scales_ = linalg::from_coefficients(action_.scalars(), scales);
    return results;
  }

  LetterAction<Scalars> action_;
  FrameShape& shape_;
  bool is_graded_;
  std::deque<Level> levels_;
  std::vector<Integer> column_scales_;
  detail::NonzeroConditions divisors_;
};

}  // namespace

std::unique_ptr<Frame> Frame::make(ExponentMonomials& monomials, FrameShape& shape,
                                   const std::vector<PackedVector>& basis, bool is_graded,
                                   const std::optional<detail::Specialization>& reduction) {
  const auto over = [&]<class Scalars>(const Scalars& scalars) -> std::unique_ptr<Frame> {
    return std::make_unique<FrameOver<Scalars>>(LetterAction(monomials, scalars, reduction), shape, basis, is_graded);
  };
  return reduction ? over(reduction->field()) : std::visit(over, monomials.scalars());
}

}  // namespace lozenge::rewriting::one_sided
