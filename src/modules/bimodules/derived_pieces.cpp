#include "modules/bimodules/derived_pieces.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

using DegreeBound = std::optional<Degree>;

DegreeBound negated_bound(DegreeBound bound) { return bound ? DegreeBound(-*bound) : bound; }
DegreeBound sum_of_bounds(DegreeBound a, DegreeBound b) { return a && b ? DegreeBound(*a + *b) : std::nullopt; }

class DualPieces final : public BimodulePieces {
 public:
  explicit DualPieces(SharedPieces of) : BimodulePieces(shape_of(of->shape())), of_(std::move(of)) {}

  Formula name(Degree degree, std::size_t position, Style style) const override {
    return notation::power(of_->name(-degree, position, style), notation::symbol("*", "*", style), style);
  }
  Validity validity() const override { return of_->validity(); }

 private:
  static Shape shape_of(const Shape& of) {
    return {of.algebra, of.field, of.is_graded, negated_bound(of.highest), negated_bound(of.lowest)};
  }

  std::vector<Ends> find_basis(Degree degree) const override {
    std::vector<Ends> all = of_->basis(-degree);
    for (Ends& ends : all) std::swap(ends.source, ends.target);
    return all;
  }

  Rows find_action(Side side, Letter letter, Degree degree) const override {
    const Rows& rows = of_->action(opposite(side), letter, -degree - degree_of(letter));
    Rows transposed(basis(degree).size());
    for (linalg::Column i = 0; i < rows.size(); ++i) {
      for (std::size_t k = 0; k < rows[i].size(); ++k) transposed[rows[i].columns[k]].push_back(i, rows[i].values[k]);
    }
    return transposed;
  }

  SharedPieces of_;
};

/// A piece has the tensors by the degree of the left factor, then by its position, then by that of the right factor.
class TensorPieces final : public BimodulePieces {
 public:
  TensorPieces(SharedPieces left, SharedPieces right)
      : BimodulePieces(shape_of(left->shape(), right->shape())), left_(std::move(left)), right_(std::move(right)) {}

  Formula name(Degree degree, std::size_t position, Style style) const override {
    const Starts starts = starts_in(degree);
    const auto later = std::ranges::find_if(starts, [&](const auto& part) { return part.second > position; });
    const auto [first, start] = *std::prev(later);
    const std::size_t width = right_->basis(degree - first).size();
    return notation::tensor({left_->name(first, (position - start) / width, style),
                             right_->name(degree - first, (position - start) % width, style)},
                            style);
  }
  Validity validity() const override { return merge(left_->validity(), right_->validity()); }

 private:
  /// For each degree of the left factor that occurs in a piece, the position of its first tensor.
  using Starts = std::map<Degree, std::size_t>;

  static Shape shape_of(const Shape& a, const Shape& b) {
    if ((!a.lowest && !b.highest) || (!a.highest && !b.lowest)) {
      throw DomainError("neither module is known to be finite-dimensional, so no piece of the bimodule need be");
    }
    return {a.algebra, joint_field(a.field, b.field), a.is_graded, sum_of_bounds(a.lowest, b.lowest),
            sum_of_bounds(a.highest, b.highest)};
  }

  Starts starts_in(Degree degree) const {
    using Limits = std::numeric_limits<Degree>;
    const Degree lowest =
        std::max(left_->shape().lowest.value_or(Limits::min()),
                 sum_of_bounds(degree, negated_bound(right_->shape().highest)).value_or(Limits::min()));
    const Degree highest =
        std::min(left_->shape().highest.value_or(Limits::max()),
                 sum_of_bounds(degree, negated_bound(right_->shape().lowest)).value_or(Limits::max()));
    Starts starts;
    std::size_t size = 0;
    for (Degree first = lowest; first <= highest; ++first) {
      checkpoint();
      const std::size_t count = left_->basis(first).size() * right_->basis(degree - first).size();
      if (count != 0) starts.emplace(first, std::exchange(size, size + count));
      if (size > limits::cohomology_words) {
        throw LimitError(fmt::format("a piece of the bimodule has a dimension above {}", limits::cohomology_words));
      }
    }
    return starts;
  }

  std::vector<Ends> find_basis(Degree degree) const override {
    std::vector<Ends> all;
    for (const auto& [first, start] : starts_in(degree)) {
      for (const Ends& a : left_->basis(first)) {
        for (const Ends& b : right_->basis(degree - first)) all.push_back({a.source, b.target});
      }
    }
    return all;
  }

  Rows find_action(Side side, Letter letter, Degree degree) const override {
    const bool is_left = side == Side::left;
    const Degree raised = degree + degree_of(letter);
    const Starts targets = starts_in(raised);
    Rows rows;
    for (const auto& [first, start] : starts_in(degree)) {
      const Rows& moved = is_left ? left_->action(side, letter, first) : right_->action(side, letter, degree - first);
      const Degree new_first = is_left ? first + degree_of(letter) : first;
      const std::size_t width = right_->basis(degree - first).size();
      const std::size_t new_width = right_->basis(raised - new_first).size();
      const std::size_t count = left_->basis(first).size() * width;
      for (std::size_t n = 0; n < count; ++n) {
        checkpoint();
        const std::size_t i = n / width;
        const std::size_t j = n % width;
        for (linalg::Column& column : rows.emplace_back(moved[is_left ? i : j]).columns) {
          column = targets.at(new_first) + (is_left ? column * new_width + j : i * new_width + column);
        }
      }
    }
    return rows;
  }

  SharedPieces left_;
  SharedPieces right_;
};

/// For each vertex that is not zero in the algebra, the one whose idempotent the map takes to its own.
std::vector<Vertex> vertex_preimages(const Homomorphism& map) {
  const Algebra& algebra = map.source();
  if (!algebra.quiver()) return {0};
  std::vector<Polynomial> vertices;
  for (const Monomial& idempotent : idempotents(*algebra.quiver())) vertices.push_back(algebra.reduce(idempotent));
  std::vector<Vertex> preimages;
  for (const Polynomial& vertex : vertices) {
    const auto found = std::ranges::find_if(vertices, [&](const Polynomial& other) { return map(other) == vertex; });
    if (found == vertices.end()) throw DomainError("the map that twists a bimodule must permute the vertices");
    preimages.push_back(static_cast<Vertex>(found - vertices.begin()));
  }
  return preimages;
}

class TwistedPieces final : public BimodulePieces {
 public:
  TwistedPieces(SharedPieces of, const Homomorphism& map, Side side)
      : BimodulePieces(shape_of(of->shape(), map)),
        of_(std::move(of)),
        images_(map.images()),
        preimages_(vertex_preimages(map)),
        side_(side) {}

  Formula name(Degree degree, std::size_t position, Style style) const override {
    return of_->name(degree, position, style);
  }
  Validity validity() const override {
    NonzeroConditions poles;
    for (const Polynomial& image : images_) {
      for (const auto& term : image.terms()) poles.add_denominator(term.coefficient);
    }
    return merge(of_->validity(), {.nonzero = poles.polynomials()});
  }
  std::optional<std::vector<Polynomial>> as_twisted_algebra() const override {
    const std::optional<std::vector<Polynomial>> earlier = of_->as_twisted_algebra();
    return side_ == Side::right && earlier && earlier->empty() ? std::optional(images_) : std::nullopt;
  }

 private:
  static Shape shape_of(Shape shape, const Homomorphism& map) {
    for (const Polynomial& image : map.images()) {
      for (const auto& term : image.terms()) shape.field.include(term.coefficient);
    }
    return shape;
  }

  std::vector<Ends> find_basis(Degree degree) const override {
    std::vector<Ends> all = of_->basis(degree);
    for (Ends& ends : all) {
      Vertex& vertex = side_ == Side::left ? ends.source : ends.target;
      vertex = preimages_[vertex];
    }
    return all;
  }

  Rows find_action(Side side, Letter letter, Degree degree) const override {
    if (side != side_) return of_->action(side, letter, degree);
    Rows rows(basis(degree).size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (Bimodule::Term& term : of_->act(side, images_[letter], {{degree, i}})) {
        rows[i].push_back(term.position, std::move(term.coefficient));
      }
    }
    return rows;
  }

  SharedPieces of_;
  std::vector<Polynomial> images_;
  std::vector<Vertex> preimages_;
  Side side_;
};

}  // namespace

SharedPieces dual_pieces(SharedPieces pieces) { return std::make_shared<DualPieces>(std::move(pieces)); }

SharedPieces tensor_pieces(SharedPieces left, SharedPieces right) {
  return std::make_shared<TensorPieces>(std::move(left), std::move(right));
}

SharedPieces twisted_pieces(SharedPieces pieces, const Homomorphism& map, Side side) {
  return std::make_shared<TwistedPieces>(std::move(pieces), map, side);
}

}  // namespace lozenge::detail
