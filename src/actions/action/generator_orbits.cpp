#include "actions/action/generator_orbits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <set>
#include <unordered_map>
#include <utility>

#include "lozenge/actions/group_action.hpp"
#include "lozenge/groups/matrix_group.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::actions {
namespace {

constexpr const char* infinite_group = "the automorphisms generate an infinite group";

/// The least set of normal words whose span contains the generators and is stable under the maps. On that span, the
/// group is a matrix group.
class StableWords {
 public:
  StableWords(const std::vector<Homomorphism>& maps, const std::vector<Polynomial>& generators)
      : algebra_(maps.front().source()), images_(maps.size()) {
    for (const Polynomial& generator : generators) include(generator);
    for (std::size_t i = 0; i < words_.size(); ++i) {
      for (std::size_t g = 0; g < maps.size(); ++g) {
        include(images_[g].emplace_back(maps[g](Monomial(algebra_.alphabet(), words_[i]))));
      }
    }
  }

  std::size_t size() const { return words_.size(); }

  Matrix matrix(std::size_t map) const {
    Matrix result(size(), size());
    for (std::size_t j = 0; j < size(); ++j) {
      for (const auto& term : images_[map][j].terms()) result(places_.at(term.word), j) = term.coefficient;
    }
    return result;
  }

  Polynomial apply(std::size_t map, const Polynomial& element) const {
    Polynomial::Terms terms;
    for (const auto& term : element.terms()) {
      for (const auto& image : images_[map][places_.at(term.word)].terms()) {
        terms.push_back({image.word, term.coefficient * image.coefficient});
      }
    }
    return {algebra_.alphabet(), std::move(terms)};
  }

 private:
  void include(const Polynomial& element) {
    // Without a grading, degrees may multiply at each step; that is cut short before the products get out of hand.
    constexpr std::size_t longest_without_grading = 32;
    for (const auto& term : element.terms()) {
      if (!places_.try_emplace(term.word, words_.size()).second) continue;
      words_.push_back(term.word);
      if (size() > limits::action_words) {
        throw LimitError(fmt::format("the images of the generators have more than {} words", limits::action_words));
      }
      if (!algebra_.is_graded() && term.word.size() > longest_without_grading) {
        throw LimitError(fmt::format("the images of the generators grow past {} letters, so the group may be infinite",
                                     longest_without_grading));
      }
    }
  }

  Algebra algebra_;
  std::vector<Word> words_;
  std::unordered_map<Word, std::size_t> places_;
  std::vector<std::vector<Polynomial>> images_;  // by map, and then by word
};

/// The matrices with values for their parameters. Gives nothing at a pole, or where a matrix becomes singular.
std::optional<std::vector<Matrix>> matrices_at(const Substitution& point, std::vector<Matrix> matrices) {
  for (Matrix& matrix : matrices) {
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      for (std::size_t j = 0; j < matrix.columns(); ++j) {
        if (matrix(i, j).denominator().substitute(point).is_zero()) return std::nullopt;
        matrix(i, j) = matrix(i, j).substitute(point);
      }
    }
    if (matrix.rank() < matrix.rows()) return std::nullopt;
  }
  return matrices;
}

/// Writes each entry as the matrix by which it multiplies the powers of the generator. The group stays the same.
Matrix without_extension(const Matrix& matrix, const FieldExtension& extension) {
  const std::size_t n = extension.degree();
  Matrix blocks(matrix.rows() * n, matrix.columns() * n);
  for (std::size_t i = 0; i < blocks.rows(); ++i) {
    const Coefficient power = pow(extension.generator(), static_cast<std::int64_t>(i % n));
    for (std::size_t j = 0; j < matrix.columns(); ++j) {
      const std::vector<Coefficient> coordinates = extension.coordinates(power * matrix(i / n, j));
      for (std::size_t k = 0; k < n; ++k) blocks(i, j * n + k) = coordinates[k];
    }
  }
  return blocks;
}

/// The order that a matrix group in characteristic 0 has if it is finite. It is found at one point of the parameters,
/// and `DomainError` is thrown if the group is infinite there. On a finite group, giving values to parameters is
/// injective, since an element of finite order has a constant trace, and only the identity has the trace of the
/// identity.
Integer order_if_finite(const std::vector<Matrix>& matrices, const GroundField& ground) {
  for (std::int64_t attempt = 2;; ++attempt) {
    checkpoint();
    Substitution point;
    std::string where;
    for (const std::string& name : ground.parameters) {
      point.emplace_back(name, point.empty() ? Coefficient(attempt) : point.back().second * attempt + 1);
      where += fmt::format("{} {} = {}", where.empty() ? ", even at" : ",", name, text(point.back().second));
    }
    std::optional<std::vector<Matrix>> special = point.empty() ? matrices : matrices_at(point, matrices);
    if (!special) continue;
    if (ground.extension) {
      for (Matrix& matrix : *special) matrix = without_extension(matrix, *ground.extension);
      where += fmt::format(", as its action on the coordinates of {} shows", text(*ground.extension));
    }
    const GroupOrder order = MatrixGroup(*special).order();
    if (order.finite) return *order.finite;
    throw DomainError(fmt::format("{}{}. With {}, {}", infinite_group, where,
                                  matrices.size() == 1 ? "a for its generator" : "a, b, ... for them in turn",
                                  order.proof));
  }
}

/// How many images the generators may have, and whether more would prove the group infinite.
struct OrbitBound {
  Integer points;
  bool is_proof = false;
};

OrbitBound bound_orbits(const StableWords& words, std::size_t map_count, const Algebra& algebra) {
  if (words.size() == 0) return {1};
  GroundField ground;
  std::vector<Matrix> matrices;
  for (std::size_t g = 0; g < map_count; ++g) {
    const Matrix& matrix = matrices.emplace_back(words.matrix(g));
    if (matrix.rank() < words.size()) throw DomainError(fmt::format("map {} of the action is not invertible", g + 1));
    if (!matrix.trace().is_constant()) {
      throw DomainError(fmt::format("{}: the trace of automorphism {} is {}, which is no sum of roots of unity",
                                    infinite_group, g + 1, text(matrix.trace())));
    }
    for (const Coefficient& entry : matrix.entries()) ground.include(entry);
  }
  if (algebra.characteristic() == 0) {
    return {order_if_finite(matrices, ground) * algebra.alphabet().size(), true};
  }
  // In characteristic p no order is known in advance, so the orbits are listed up to a limit. With parameters the group
  // may well be infinite and its entries grow, so the limit is low, at the price of refusing large finite groups.
  constexpr std::size_t most_points_with_parameters = 2000;
  // A point is a polynomial, whose terms take more memory than the entries that the limit on orbits counts.
  constexpr std::size_t entries_per_term = 8;
  return {ground.parameters.empty() ? limits::matrix_orbit_entries / entries_per_term / words.size()
                                    : most_points_with_parameters};
}

}  // namespace

GeneratorOrbits::GeneratorOrbits(const std::vector<Homomorphism>& automorphisms) {
  const Algebra& algebra = automorphisms.front().source();
  std::unordered_map<Polynomial, Point> places;
  const auto point_of = [&](const Polynomial& element) {
    const auto [entry, is_new] = places.try_emplace(element, static_cast<Point>(points_.size()));
    if (is_new) points_.push_back(element);
    return entry->second;
  };
  for (const Monomial& letter : algebra.generators()) generator_points_.push_back(point_of(algebra.reduce(letter)));

  const StableWords words(automorphisms, points_);
  const OrbitBound bound = bound_orbits(words, automorphisms.size(), algebra);
  std::vector<std::vector<Point>> images(automorphisms.size());
  for (std::size_t i = 0; i < points_.size(); ++i) {
    checkpoint();
    if (bound.points < points_.size()) {
      if (bound.is_proof) {
        throw DomainError(
            fmt::format("{}: it shrinks when the parameters get values, which no finite group does", infinite_group));
      }
      throw LimitError(fmt::format("the group is infinite or too large: the generators have more than {} images",
                                   bound.points.str()));
    }
    for (std::size_t g = 0; g < images.size(); ++g) images[g].push_back(point_of(words.apply(g, points_[i])));
  }
  for (std::vector<Point>& list : images) permutations_.push_back(Permutation(std::move(list)).inverse());
}

PermutationGroup GeneratorOrbits::group() const {
  const std::set<Point> base(generator_points_.begin(), generator_points_.end());
  return PermutationGroup(permutations_, {.base = {base.begin(), base.end()}, .base_is_complete = true});
}

std::vector<Polynomial> GeneratorOrbits::images(const Permutation& element) const {
  const Permutation caused = element.inverse();
  std::vector<Polynomial> found;
  for (const Point point : generator_points_) found.push_back(points_[caused[point]]);
  return found;
}

}  // namespace lozenge::actions
