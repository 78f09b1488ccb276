#include "homology/resolutions/hochschild_complexes.hpp"

#include <functional>
#include <utility>

#include "homology/complexes/algebra_coefficients.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

/// The algebra, in the finest grading that the relations and the twist respect.
SharedCoefficients finely_graded(Quotient& quotient, const std::vector<Polynomial>& twist) {
  Grading grading(quotient.algebra().alphabet().size());
  for (Vertex vertex = 0; vertex < quotient.ends().vertex_count(); ++vertex)
    grading.identify({}, quotient.ends().trivial_path(vertex));
  for (const Polynomial& relation : quotient.relations()) {
    checkpoint();
    for (const auto& term : relation.terms()) grading.identify(relation.terms().front().word, term.word);
  }
  for (std::size_t i = 0; i < twist.size(); ++i) {
    for (const auto& term : twist[i].terms()) grading.identify(Word(1, static_cast<Letter>(i)), term.word);
  }
  return algebra_coefficients(quotient, std::move(grading));
}

const std::vector<Generator>& generators_at(FreeResolution& resolution, Level n) {
  static const std::vector<Generator> none;
  return n < 0 ? none : resolution.generators(static_cast<std::size_t>(n));
}

/// One copy of the coefficients for each generator, shifted by its degree. The sign is 1 for cochains, where the copy
/// holds the value on the generator, and -1 for chains, where it holds the coefficient of the generator.
std::vector<Summand> summands_for(const CoefficientSpace& space, const std::vector<Generator>& generators, int sign) {
  std::vector<Summand> summands;
  summands.reserve(generators.size());
  for (const Generator& generator : generators) {
    const Vertex source = space.ends().source(generator.word);
    const Vertex target = space.ends().target(generator.word);
    const auto [degree, multidegree] = space.of_path(generator.word);
    summands.push_back({sign * degree, space.grading().combine(space.grading().of({}), multidegree, sign),
                        sign > 0 ? source : target, sign > 0 ? target : source});
  }
  return summands;
}

/// The summands for coefficients in A_g, where a path ends at the image under g of the vertex that acts on its right.
std::vector<Summand> twisted(std::vector<Summand> summands, const Automorphism& twist) {
  for (Summand& summand : summands) summand.target = twist.image_of(summand.target);
  return summands;
}

/// Evaluates a cochain f on the boundaries of `targets`. A term u|g|v of a boundary gives u f(g) twist(v).
Complex::Map evaluation_map(std::size_t source_count, const std::vector<Generator>& targets, Automorphism& twist) {
  std::vector<std::vector<Sandwich>> sandwiches(source_count);
  for (std::uint32_t target = 0; target < targets.size(); ++target) {
    checkpoint();
    for (const ModuleTerm& term : targets[target].boundary) {
      for (const auto& right : twist(term.right)) {
        sandwiches[term.generator].push_back({target, term.left, right.word, term.coefficient * right.coefficient});
      }
    }
  }
  return map_from(std::move(sandwiches));
}

/// Appends the sandwiches that one term of a boundary contributes to a map.
using Sandwiches = std::function<void(const ModuleTerm&, std::vector<Sandwich>&)>;

struct SpacesAndMaps {
  std::vector<std::vector<Summand>> spaces;
  std::vector<Complex::Map> maps;
};

/// The spaces and maps of a complex that has the direction of P, from `top` down to `bottom`.
SpacesAndMaps tensor_with_resolution(FreeResolution& resolution, const CoefficientSpace& space, Level top, Level bottom,
                                     const Sandwiches& sandwiches_of) {
  SpacesAndMaps parts;
  for (Level n = top; n >= bottom; --n) {
    parts.spaces.push_back(summands_for(space, generators_at(resolution, n), -1));
    if (n == bottom) break;
    std::vector<std::vector<Sandwich>> sandwiches;
    for (const Generator& generator : generators_at(resolution, n)) {
      std::vector<Sandwich>& sum = sandwiches.emplace_back();
      for (const ModuleTerm& term : generator.boundary) sandwiches_of(term, sum);
    }
    parts.maps.push_back(map_from(std::move(sandwiches)));
  }
  return parts;
}

Complex twisted_cochains(FreeResolution& resolution, SharedCoefficients space, Automorphism& twist, Level first,
                         Level last) {
  std::vector<std::vector<Summand>> spaces;
  std::vector<Complex::Map> maps;
  for (Level n = first; n <= last; ++n) {
    if (n > first) maps.push_back(evaluation_map(spaces.back().size(), generators_at(resolution, n), twist));
    spaces.push_back(twisted(summands_for(*space, generators_at(resolution, n), 1), twist));
  }
  return {std::move(space), std::move(spaces), std::move(maps)};
}

Complex twisted_chains(FreeResolution& resolution, SharedCoefficients space, Automorphism& twist, Level top,
                       Level bottom) {
  SpacesAndMaps parts =
      tensor_with_resolution(resolution, *space, top, bottom, [&](const ModuleTerm& term, std::vector<Sandwich>& all) {
        for (const auto& right : twist(term.left)) {
          all.push_back({term.generator, term.right, right.word, term.coefficient * right.coefficient});
        }
      });
  for (std::vector<Summand>& summands : parts.spaces) summands = twisted(std::move(summands), twist);
  return {std::move(space), std::move(parts.spaces), std::move(parts.maps)};
}

}  // namespace

Complex cochain_complex(FreeResolution& resolution, Automorphism& twist, Level first, Level last) {
  return twisted_cochains(resolution, finely_graded(resolution.quotient(), twist.images()), twist, first, last);
}

Complex cochain_complex(FreeResolution& resolution, SharedCoefficients space, Level first, Level last) {
  Automorphism identity(resolution.quotient(), {});
  return twisted_cochains(resolution, std::move(space), identity, first, last);
}

Complex evaluation_complex(FreeResolution& resolution, Automorphism& twist, std::size_t n,
                           const std::vector<Generator>& generators) {
  const SharedCoefficients space = finely_graded(resolution.quotient(), twist.images());
  return {space,
          {twisted(summands_for(*space, resolution.generators(n), 1), twist),
           twisted(summands_for(*space, generators, 1), twist)},
          {evaluation_map(resolution.generators(n).size(), generators, twist)}};
}

Complex chain_complex(FreeResolution& resolution, Automorphism& twist, Level top, Level bottom) {
  return twisted_chains(resolution, finely_graded(resolution.quotient(), twist.images()), twist, top, bottom);
}

Complex chain_complex(FreeResolution& resolution, SharedCoefficients space, Level top, Level bottom) {
  Automorphism identity(resolution.quotient(), {});
  return twisted_chains(resolution, std::move(space), identity, top, bottom);
}

Complex one_sided_complex(FreeResolution& resolution, std::size_t top, std::size_t bottom) {
  SharedCoefficients algebra = finely_graded(resolution.quotient(), {});
  SpacesAndMaps parts =
      tensor_with_resolution(resolution, *algebra, static_cast<Level>(top), static_cast<Level>(bottom),
                             [](const ModuleTerm& term, std::vector<Sandwich>& all) {
                               if (term.right.empty()) all.push_back({term.generator, {}, term.left, term.coefficient});
                             });
  for (std::vector<Summand>& space : parts.spaces) {
    for (Summand& summand : space) summand.source.reset();
  }
  return {std::move(algebra), std::move(parts.spaces), std::move(parts.maps)};
}

HochschildDimensions cohomology_dimensions(const ComplexSizes& sizes) {
  HochschildDimensions result{.chains = sizes.spaces, .matrix_entries = sizes.entries};
  for (std::size_t n = 0; n < sizes.ranks.size(); ++n) {
    result.dimensions.push_back(sizes.homology(n));
    result.cycles.push_back(sizes.spaces[n] - sizes.ranks[n]);
    result.boundaries.push_back(n == 0 ? 0 : sizes.ranks[n - 1]);
  }
  return result;
}

HochschildDimensions homology_dimensions(const ComplexSizes& sizes) {
  const std::size_t top = sizes.ranks.size() - 1;
  HochschildDimensions result{.chains = {sizes.spaces.rbegin() + 1, sizes.spaces.rend()},
                              .matrix_entries = sizes.entries};
  for (std::size_t n = 0; n < top; ++n) {
    result.dimensions.push_back(sizes.homology(top - n));
    result.cycles.push_back(sizes.spaces[top - n] - sizes.ranks[top - n]);
    result.boundaries.push_back(sizes.ranks[top - n - 1]);
  }
  return result;
}

}  // namespace lozenge::homology
