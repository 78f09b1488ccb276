#include <optional>
#include <utility>

#include "algebras/free/transposed.hpp"
#include "homology/ext/cocycle_lift.hpp"
#include "lozenge/homology/ext.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"

// The maps in the long exact sequences of Ext and Tor.
namespace lozenge {
namespace {

using homology::images_under;

/// Whether both are Ext or both are Tor, on resolutions that agree as far as the two need them.
bool share_a_complex(const ModuleHomology& a, const ModuleHomology& b) {
  if (a.functor() != b.functor() || a.resolution().module() != b.resolution().module()) return false;
  for (std::size_t n = 0; n <= a.degree() || n <= b.degree(); ++n) {
    if (a.resolution().differential(n) != b.resolution().differential(n)) return false;
  }
  return true;
}

/// Lifts chains or cochains through one map of a short exact sequence.
class LiftThroughMap {
 public:
  explicit LiftThroughMap(const ModuleMap& map) : source_(map.source()), image_(image_in_cover(map)) {}

  /// Takes a value for each generator of `term`, and keeps each at the vertex of its generator.
  ModuleMatrix operator()(const FreeModule& term, const ModuleMatrix& values) const {
    ModuleMatrix lifted;
    for (std::optional<ModuleVector>& preimage : image_.preimages(values)) {
      if (!preimage) throw DomainError("the sequence is not exact");
      preimage->resize(source_.cover().rank());
      lifted.push_back(source_.act(term.unit_vector(lifted.size())[lifted.size()], *preimage));
    }
    return lifted;
  }

 private:
  /// The images of the generators, followed by the relations of the target.
  static Submodule image_in_cover(const ModuleMap& map) {
    ModuleMatrix generators = map.images();
    const ModuleMatrix& relations = map.target().presentation_matrix();
    generators.insert(generators.end(), relations.begin(), relations.end());
    return {map.target().cover(), generators};
  }

  Module source_;
  Submodule image_;
};

/// A kernel that is larger than the image shows when a lift fails.
void require_short_exact(const Extension& sequence) {
  if (!compose(sequence.projection, sequence.inclusion).is_zero() || !is_injective(sequence.inclusion) ||
      !is_surjective(sequence.projection)) {
    throw DomainError("the sequence is not exact");
  }
}

ModuleMatrix transposed_differential(const ModuleResolution& resolution, std::size_t n) {
  return detail::transposed(resolution.differential(n), resolution.rank(n - 1));
}

/// The matrix of the Yoneda product on the left with a cocycle on the resolution of `to`.
Matrix product_with_cocycle(const ModuleMatrix& values, const Ext& from, const Ext& to) {
  homology::CocycleLift lift(to.resolution(), to.degree() - from.degree(), values, from.resolution());
  std::vector<ModuleMatrix> images;
  for (const ModuleMatrix& cocycle : from.basis()) {
    images.push_back(images_under(cocycle, from.with().cover(), lift.images(from.degree())));
  }
  return to.coordinate_matrix(images);
}

}  // namespace

Matrix pushforward(const ModuleMap& map, const ModuleHomology& from, const ModuleHomology& to) {
  if (map.source() != from.with() || map.target() != to.with()) {
    throw DomainError("the map does not go from the coefficients of the first space to those of the second");
  }
  if (from.degree() != to.degree() || !share_a_complex(from, to)) {
    throw DomainError("the two spaces are not of one kind and one degree on the same resolution");
  }
  std::vector<ModuleMatrix> images = from.basis();
  for (ModuleMatrix& values : images) {
    for (ModuleVector& value : values) value = map(value);
  }
  return to.coordinate_matrix(images);
}

Matrix pullback(const ModuleMap& map, const Ext& from, const Ext& to) {
  if (map.target() != from.resolution().module() || map.source() != to.resolution().module()) {
    throw DomainError("the map does not go from the module of the second space to that of the first");
  }
  if (from.degree() != to.degree() || from.with() != to.with()) {
    throw DomainError("the two spaces are not of one degree, with the same coefficients");
  }
  const ModuleMatrix values = images_under(map.images(), map.target().cover(), to.resolution().differential(0));
  return product_with_cocycle(values, from, to);
}

Matrix covariant_connecting_map(const Extension& sequence, const ModuleHomology& from, const ModuleHomology& to) {
  if (sequence.projection.target() != from.with() || sequence.inclusion.source() != to.with()) {
    throw DomainError("the coefficients of the two spaces are not the last and the first module of the sequence");
  }
  const bool is_ext = from.functor() == DerivedFunctor::ext;
  if ((is_ext ? to.degree() != from.degree() + 1 : from.degree() != to.degree() + 1) || !share_a_complex(from, to)) {
    throw DomainError("a connecting map goes from Ext^n to Ext^(n+1), or from Tor_n to Tor_(n-1), on one resolution");
  }
  require_short_exact(sequence);
  const ModuleResolution& resolution = from.resolution();
  const ModuleMatrix differential =
      is_ext ? resolution.differential(to.degree()) : transposed_differential(resolution, from.degree());
  const LiftThroughMap to_middle(sequence.projection);
  const LiftThroughMap to_first(sequence.inclusion);
  std::vector<ModuleMatrix> images;
  for (const ModuleMatrix& values : from.basis()) {
    const ModuleMatrix lifted = to_middle(resolution.term(from.degree()), values);
    images.push_back(
        to_first(resolution.term(to.degree()), images_under(lifted, sequence.middle().cover(), differential)));
  }
  return to.coordinate_matrix(images);
}

Matrix contravariant_connecting_map(const Extension& sequence, const Ext& from, const Ext& to) {
  const ModuleResolution& of_last = to.resolution();
  if (sequence.inclusion.source() != from.resolution().module() || sequence.projection.target() != of_last.module()) {
    throw DomainError("the two spaces do not resolve the first and the last module of the sequence");
  }
  if (to.degree() != from.degree() + 1 || from.with() != to.with()) {
    throw DomainError("a connecting map goes from Ext^n to Ext^(n+1), with the same coefficients");
  }
  require_short_exact(sequence);
  const ModuleMatrix lifted = LiftThroughMap(sequence.projection)(of_last.term(0), of_last.differential(0));
  const ModuleMatrix class_of_sequence = LiftThroughMap(sequence.inclusion)(
      of_last.term(1), images_under(lifted, sequence.middle().cover(), of_last.differential(1)));
  return product_with_cocycle(class_of_sequence, from, to);
}

}  // namespace lozenge
