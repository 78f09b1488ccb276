#include "homology/minimal/peirce.hpp"

#include <algorithm>
#include <utility>

#include "algebras/structure/idempotents.hpp"
#include "linalg/sparse/growing_map.hpp"

namespace lozenge::homology {

template <class Field>
PeirceDecomposition<Field>::PeirceDecomposition(const structure::RegularBimodule<Field>& algebra, Side side,
                                                const std::optional<Vectors>& radical, const GroundField& field)
    : algebra_(algebra), side_(side) {
  if (algebra.dimension() == 0) return;
  structure::Linear<Field>& linear = algebra.linear();
  const std::optional<Top> top = radical ? std::optional(algebra.modulo(*radical)) : std::nullopt;
  for (detail::Vertex vertex = 0; vertex < algebra.ends().vertex_count(); ++vertex) {
    for (Vector rest = algebra.idempotent(vertex); !rest.empty();) {
      if (!top) {
        add_type(vertex, rest);
      } else if (!add_summand_of_known_type(vertex, rest, *top)) {
        const Vector piece =
            structure::smallest_idempotent_under(top->algebra, linear.combine(rest, top->projection), field);
        tops_.push_back(linear.span(top->algebra.multiplication(opposite(side), piece), top->algebra.dimension()));
        add_type(vertex,
                 structure::lift_idempotent(algebra, times(times(rest, linear.combine(piece, top->section)), rest)));
      }
      rest = linear.minus(rest, times(summands_.back().u, summands_.back().v));
    }
  }
}

template <class Field>
void PeirceDecomposition<Field>::add_type(detail::Vertex vertex, const Vector& idempotent) {
  summands_.push_back({vertex, static_cast<detail::Vertex>(idempotents_.size()), idempotent, idempotent});
  idempotents_.push_back(idempotent);
}

// If e is primitive, any u in rest*A*e outside the radical has a left inverse v, and then uv lies under rest.
template <class Field>
bool PeirceDecomposition<Field>::add_summand_of_known_type(detail::Vertex vertex, const Vector& rest, const Top& top) {
  structure::Linear<Field>& linear = algebra_.linear();
  const Vectors before_rest = top.algebra.multiplication(side_, linear.combine(rest, top.projection));
  for (detail::Vertex type = 0; type < idempotents_.size(); ++type) {
    Vector shortest;
    for (Vector& candidate : linear.compose(tops_[type], before_rest)) {
      if (shortest.empty() || (!candidate.empty() && candidate.size() <= shortest.size()))
        shortest = std::move(candidate);
    }
    if (shortest.empty()) continue;
    const Vector& idempotent = idempotents_[type];
    Vector u = times(times(rest, linear.combine(shortest, top.section)), idempotent);
    linalg::GrowingMap<Field> times_u(algebra_.field(), algebra_.dimension());
    times_u.append(after(u));
    linear.nonzero().merge(times_u.divisors());
    if (const std::optional<Vector> inverse = times_u.preimage(idempotent)) {
      summands_.push_back({vertex, type, std::move(u), times(times(idempotent, *inverse), rest)});
      return true;
    }
  }
  return false;
}

template class PeirceDecomposition<detail::PrimeField>;
template class PeirceDecomposition<detail::PackedField>;
template class PeirceDecomposition<detail::ExactField>;

}  // namespace lozenge::homology
