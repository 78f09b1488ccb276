#include "algebras/structure/radical.hpp"

namespace lozenge::structure {
namespace {

/// Whether a right ideal that the radical kills has only as many endomorphisms as `top`, the semisimple quotient, has
/// dimensions. It is known to have no fewer.
template <class Field>
bool has_fewest_endomorphisms(const RegularBimodule<Field>& algebra, const Vectors<Field>& socle,
                              const typename RegularBimodule<Field>::Factor& top) {
  Linear<Field>& linear = algebra.linear();
  const std::size_t width = top.algebra.dimension();
  const Vectors<Field> generators = algebra.generators(socle, {Side::right});
  Vectors<Field> multiples;
  for (const Vector<Field>& generator : generators) {
    const Vectors<Field> rows = linear.compose(top.section, algebra.multiplication(Side::left, generator));
    multiples.insert(multiples.end(), rows.begin(), rows.end());
  }
  // An endomorphism is an element of the socle for each generator, such that all their relations hold.
  Vectors<Field> maps;
  for (std::size_t i = 0; i < generators.size() * socle.size(); ++i) maps.push_back(linear.unit_vector(i));
  for (const Vector<Field>& relation : linear.kernel(multiples)) {
    if (maps.size() == width) break;
    Vectors<Field> factors(generators.size());
    for (std::size_t k = 0; k < relation.size(); ++k) {
      factors[relation.columns[k] / width].push_back(static_cast<Column>(relation.columns[k] % width),
                                                     relation.values[k]);
    }
    Vectors<Field> values;
    for (const Vector<Field>& factor : linear.compose(factors, top.section)) {
      const Vectors<Field> rows = linear.compose(socle, algebra.multiplication(Side::right, factor));
      values.insert(values.end(), rows.begin(), rows.end());
    }
    maps = linear.compose(linear.kernel(linear.compose(maps, values)), maps);
  }
  return maps.size() == width;
}

}  // namespace

// By Nakayama (1941), the two socles must be equal, and must pair off the simple left and right modules.
// docs/structure.md shows why dimensions tell whether they do.
template <class Field>
bool is_self_injective(const RegularBimodule<Field>& algebra, const Radical<Field>& radical) {
  if (radical.basis.empty()) return true;
  const Vectors<Field> socle = algebra.annihilator(Side::right, radical.generators);
  const Vectors<Field> other = algebra.annihilator(Side::left, radical.generators);
  Vectors<Field> both = socle;
  both.insert(both.end(), other.begin(), other.end());
  if (other.size() != socle.size() || algebra.linear().span(both, algebra.dimension()).size() != socle.size()) {
    return false;
  }
  const auto top = algebra.modulo(radical.basis);
  if (top.algebra.center().size() == top.algebra.dimension()) return socle.size() == top.algebra.dimension();
  return has_fewest_endomorphisms(algebra, socle, top);
}

template bool is_self_injective(const RegularBimodule<detail::PrimeField>&, const Radical<detail::PrimeField>&);
template bool is_self_injective(const RegularBimodule<detail::PackedField>&, const Radical<detail::PackedField>&);
template bool is_self_injective(const RegularBimodule<detail::ExactField>&, const Radical<detail::ExactField>&);

}  // namespace lozenge::structure
