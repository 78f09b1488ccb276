#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/modules/bimodule.hpp"

namespace lozenge::detail {

class BimodulePieces;
using SharedPieces = std::shared_ptr<const BimodulePieces>;

/// A bimodule, as a basis of each degree and the sparse matrices of the letters between those. Each is found when it is
/// first asked for, and then kept. Threads can share it.
///
/// A module is taken as a bimodule whose elements end at vertex 0 on the side that has no action.
class BimodulePieces {
 public:
  /// The basis element b is e_source b e_target.
  struct Ends {
    Vertex source = 0;
    Vertex target = 0;
  };
  /// The image of each basis element of one degree.
  using Rows = std::vector<linalg::ExactRow>;
  struct Shape {
    Algebra algebra;
    GroundField field;
    bool is_graded = false;
    /// Bounds on the degrees of the basis, where there are any.
    std::optional<Degree> lowest = 0;
    std::optional<Degree> highest = 0;
  };

  explicit BimodulePieces(Shape shape) : shape_(std::move(shape)) {}
  BimodulePieces(const BimodulePieces&) = delete;
  BimodulePieces& operator=(const BimodulePieces&) = delete;
  virtual ~BimodulePieces() = default;

  static const SharedPieces& of(const Bimodule& bimodule) { return bimodule.pieces_; }

  const Shape& shape() const { return shape_; }
  bool is_finite() const { return shape_.lowest && shape_.highest; }
  /// What acting by a word adds to the degree.
  Degree degree_of(WordView word) const { return shape_.is_graded ? shape_.algebra.degree(word) : 0; }
  Degree degree_of(Letter letter) const { return degree_of(WordView(&letter, 1)); }

  // These references last as long as this object.
  const std::vector<Ends>& basis(Degree degree) const;
  const Rows& action(Side side, Letter letter, Degree degree) const;

  /// `factor` must be in the algebra's alphabet. The terms of the result are sorted.
  Bimodule::Element act(Side side, const Polynomial& factor, const Bimodule::Element& element) const;
  Formula formula(const Bimodule::Element& element, Style style) const;

  virtual Formula name(Degree degree, std::size_t position, Style style) const = 0;
  virtual Validity validity() const = 0;
  /// If this is the algebra with its right action twisted, the images of the generators; none if it is not twisted.
  virtual std::optional<std::vector<Polynomial>> as_twisted_algebra() const { return std::nullopt; }

 protected:
  // These are asked only within the bounds, and never by two threads at once.
  virtual std::vector<Ends> find_basis(Degree degree) const = 0;
  /// It is asked only if the pieces at both ends are not zero.
  virtual Rows find_action(Side side, Letter letter, Degree degree) const = 0;

  mutable std::recursive_mutex mutex_;

 private:
  Shape shape_;
  mutable std::map<Degree, std::vector<Ends>> bases_;
  mutable std::map<std::tuple<Side, Letter, Degree>, Rows> actions_;
};

/// The sum of the terms, sorted by degree and position.
Bimodule::Element collected(Bimodule::Element terms);

/// `wanted`, repeated until the algebra has no generator or parameter with that name, or that name and a number.
std::string unused_name(const Algebra& algebra, char wanted);

/// The name of one of `count` things: `n`, or `n2` if there are several.
Formula numbered_name(const std::string& letter, std::size_t position, std::size_t count, Style style);

/// The smallest field that holds both.
GroundField joint_field(GroundField a, const GroundField& b);

}  // namespace lozenge::detail
