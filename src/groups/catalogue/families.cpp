#include <fmt/core.h>

#include <array>
#include <bit>
#include <numeric>

#include "groups/formats/cycles_reader.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/groups/special_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/numbers/number_theory.hpp"

namespace lozenge {
namespace {

void require_size(std::size_t size, std::size_t most, const char* what) {
  if (size == 0) throw DomainError(fmt::format("{} must be at least 1", what));
  if (size > most) throw LimitError(fmt::format("{} may be at most {}", what, most));
}

template <class Map>
Permutation permutation_by(std::size_t degree, const Map& map) {
  std::vector<Point> images(degree);
  for (std::size_t point = 0; point < degree; ++point) images[point] = static_cast<Point>(map(point));
  return Permutation(std::move(images));
}

/// The cycle on the points from `first` up to but excluding `last`.
Permutation cycle_on(std::size_t first, std::size_t last) {
  return permutation_by(last, [&](std::size_t p) { return p < first ? p : p + 1 < last ? p + 1 : first; });
}

std::string power_name(const std::string& generator, std::size_t exponent) {
  return exponent == 0 ? "e" : exponent == 1 ? generator : fmt::format("{}^{}", generator, exponent);
}

/// Names the element a^i b^j, where a has order m and j is 0 or 1, given its position i + jm.
GroupNaming two_coset_naming(std::string group, std::vector<std::string> generators, std::size_t m,
                             const std::function<std::size_t(const Permutation&)>& position) {
  const auto element = [generators, m, position](const Permutation& g) {
    const std::size_t place = position(g);
    const std::string power = power_name(generators[0], place % m);
    return place < m ? power : place == m ? generators[1] : power + "*" + generators[1];
  };
  return {std::move(group), std::move(generators), element, position};
}

/// The group <a, b | a^m, b^2 = a^square, b*a = a^twist*b>, acting on itself.
FiniteGroup extension_of_cyclic(std::string name, std::vector<std::string> generators, std::size_t m,
                                std::size_t square, std::size_t twist, std::vector<std::string> elements = {}) {
  const auto times_a = [&](std::size_t p) { return p < m ? (p + 1) % m : m + (p + twist) % m; };
  const auto times_b = [&](std::size_t p) { return p < m ? p + m : (p + square) % m; };
  GroupNaming naming =
      two_coset_naming(std::move(name), std::move(generators), m, [](const Permutation& g) { return g[0]; });
  if (!elements.empty()) naming.element = [names = std::move(elements)](const Permutation& g) { return names[g[0]]; };
  return FiniteGroup(
      PermutationGroup::of_order({permutation_by(2 * m, times_a), permutation_by(2 * m, times_b)}, 2 * m),
      std::move(naming));
}

std::vector<Permutation> permutations(const std::string& cycles) {
  return groups::read_permutations(detail::Span::from_text(cycles, "generators"));
}

/// The stabiliser of the points from `degree` on.
std::vector<Permutation> fixing_last_points(const PermutationGroup& group, std::size_t degree) {
  ChainHints hints{.base = std::vector<Point>(group.degree() - degree)};
  std::iota(hints.base.begin(), hints.base.end(), static_cast<Point>(degree));
  std::vector<Permutation> generators =
      StabilizerChain(group.degree(), group.generators(), hints).generators(hints.base.size());
  for (Permutation& g : generators) g = g.with_degree(degree);
  return generators;
}

std::vector<Permutation> mathieu_generators(std::size_t degree) {
  const std::string m11 = "(1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6)";
  const std::string m23 =
      "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23),"
      "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)";
  if (degree == 11) return permutations(m11);
  if (degree == 12) return permutations(m11 + ", (1,12)(2,11)(3,6)(4,8)(5,9)(7,10)");
  if (degree == 23) return permutations(m23);
  if (degree == 24) {
    return permutations(m23 + ", (1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)");
  }
  if (degree == 9 || degree == 10) return fixing_last_points(PermutationGroup(permutations(m11)), degree);
  if (degree >= 20 && degree <= 22) return fixing_last_points(PermutationGroup(permutations(m23)), degree);
  throw DomainError(
      fmt::format("the Mathieu groups are M9 to M12 and M20 to M24; the residues modulo {0} under "
                  "multiplication are Mod{0}",
                  degree));
}

}  // namespace

FiniteGroup symmetric_group(std::size_t degree) {
  require_size(degree, limits::symmetric_degree, "the degree of a symmetric group");
  std::vector<Permutation> generators{cycle_on(0, degree)};
  if (degree > 2) generators.push_back(cycle_on(0, 2));
  return FiniteGroup(PermutationGroup::of_order(generators, detail::factorial(degree)), {fmt::format("S{}", degree)});
}

FiniteGroup alternating_group(std::size_t degree) {
  require_size(degree, limits::symmetric_degree, "the degree of an alternating group");
  std::vector<Permutation> generators{degree < 3 ? Permutation::identity(degree)
                                                 : cycle_on(0, degree - 1 + degree % 2)};
  if (degree > 3) generators.push_back(cycle_on(degree - 3, degree));
  const Integer order = degree < 2 ? 1 : detail::factorial(degree) / 2;
  return FiniteGroup(PermutationGroup::of_order(generators, order), {fmt::format("A{}", degree)});
}

FiniteGroup cyclic_group(std::size_t order) {
  require_size(order, limits::permutation_degree, "the order of a cyclic group");
  return FiniteGroup(PermutationGroup::of_order({cycle_on(0, order)}, order),
                     {fmt::format("C{}", order), {"a"}, [](const Permutation& g) { return power_name("a", g[0]); }});
}

FiniteGroup dihedral_group(std::size_t sides) {
  require_size(sides, limits::permutation_degree, "the number of sides for a dihedral group");
  const std::string name = fmt::format("D{}", sides);
  if (sides < 3) return extension_of_cyclic(name, {"r", "f"}, sides, 0, 1);
  const Permutation flip = permutation_by(sides, [&](std::size_t p) { return (sides - p) % sides; });
  const auto position = [sides](const Permutation& g) -> std::size_t {
    return g[1] == (g[0] + 1) % sides ? g[0] : sides + (sides - g[0]) % sides;
  };
  return FiniteGroup(PermutationGroup::of_order({cycle_on(0, sides), flip}, 2 * sides),
                     two_coset_naming(name, {"r", "f"}, sides, position));
}

FiniteGroup dicyclic_group(std::size_t order) {
  require_size(order, limits::permutation_degree, "the order of a dicyclic group");
  if (order % 4 != 0) throw DomainError("the order of a quaternion or dicyclic group must be divisible by 4");
  if (order == 8) return extension_of_cyclic("Q8", {"i", "j"}, 4, 2, 3, {"1", "i", "-1", "-i", "j", "k", "-j", "-k"});
  return extension_of_cyclic(fmt::format("Q{}", order), {"a", "b"}, order / 2, order / 4, order / 2 - 1);
}

FiniteGroup semidihedral_group(std::size_t order) {
  require_size(order, limits::permutation_degree, "the order of a semidihedral group");
  if (order < 16 || !std::has_single_bit(order)) {
    throw DomainError("the order of a semidihedral group must be a power of 2, and at least 16");
  }
  return extension_of_cyclic(fmt::format("SD{}", order), {"s", "t"}, order / 2, 0, order / 4 - 1);
}

FiniteGroup klein_four_group() { return extension_of_cyclic("V4", {"h", "v"}, 2, 0, 1, {"e", "h", "v", "r"}); }

FiniteGroup mathieu_group(std::size_t degree) {
  return FiniteGroup(PermutationGroup(mathieu_generators(degree)), {fmt::format("M{}", degree)});
}

// The quaternion (1 + i + j + k)/2 has order 6. The other generator is i, (1 + i)/sqrt(2), or (t + i/t + j)/2 for the
// golden ratio t.
MatrixGroup binary_polyhedral_group(Polyhedron solid) {
  const Coefficient i = zeta(4);
  const auto special_unitary = [](const Coefficient& z, const Coefficient& w) {
    return Matrix{{z, w}, {-w.conjugate(), z.conjugate()}};
  };
  const Matrix sixfold = special_unitary((1 + i) / 2, (1 + i) / 2);
  if (solid == Polyhedron::tetrahedron) return MatrixGroup({sixfold, special_unitary(i, 0)}, "2T");
  if (solid == Polyhedron::octahedron) return MatrixGroup({sixfold, special_unitary(zeta(8), 0)}, "2O");
  const Coefficient golden = zeta(10) + zeta(10).conjugate();
  return MatrixGroup({sixfold, special_unitary((golden + i / golden) / 2, Rational(1, 2))}, "2I");
}

FiniteGroup heisenberg_group(std::size_t prime) {
  require_size(prime, limits::heisenberg_prime, "the prime of a Heisenberg group");
  if (prime == 1 || detail::factorize(prime).front().prime != prime) {
    throw DomainError("a Heisenberg group is named by a prime p, and has the order p^3");
  }
  const auto shift = [prime](std::size_t p) { return (p + prime) % (prime * prime); };
  const auto shear = [prime](std::size_t p) { return p - p % prime + (p + p / prime) % prime; };
  return FiniteGroup(
      PermutationGroup::of_order({permutation_by(prime * prime, shift), permutation_by(prime * prime, shear)},
                                 prime * prime * prime),
      {fmt::format("Heis({})", prime)});
}

FiniteGroup frobenius_group(std::size_t order) {
  require_size(order, limits::frobenius_order, "the order of a Frobenius group");
  const std::size_t p = order == 1 ? 1 : detail::factorize(order).back().prime.residue(order + 1);
  const std::size_t k = order / p;
  if (k == 1 || (p - 1) % k != 0) {
    throw DomainError(
        "Fn is the Frobenius group of order n = p*k, where k > 1 divides p - 1 for a prime p, as in F20; "
        "the maps x -> a*x + b over GF(q) are AGL(1,q)");
  }
  for (std::size_t unit = 2;; ++unit) {
    std::size_t power = unit;
    std::size_t exponent = 1;
    for (; power != 1 && exponent < k; ++exponent) power = power * unit % p;
    if (power != 1 || exponent != k) continue;
    const Permutation scaling = permutation_by(p, [&](std::size_t x) { return x * unit % p; });
    return FiniteGroup(PermutationGroup::of_order({cycle_on(0, p), scaling}, order), {fmt::format("F{}", order)});
  }
}

}  // namespace lozenge
