#include "lozenge/homology/chain_maps.hpp"

#include <utility>

#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

void require_differential(std::size_t n) {
  if (n == 0) throw DomainError("a differential starts in a positive degree");
}

void require_no_quiver(const Algebra& algebra) {
  if (!algebra.quiver()) return;
  throw DomainError(
      "these maps are between tensors over the field, and an algebra with a quiver is resolved by tensors over its "
      "vertices");
}

/// G_n as a space with named basis vectors: the letters for n = 1, r for the relations, and w beyond.
Subspace generator_space(const Resolution& resolution, std::size_t n) {
  std::vector<Polynomial> basis = resolution.basis(n);
  if (n != 1) return {n == 2 ? "r" : "w", std::move(basis)};
  std::vector<std::string> names;
  names.reserve(basis.size());
  for (const Polynomial& letter : basis) names.push_back(letter.alphabet().name(letter.terms().front().word.front()));
  return {std::move(names), std::move(basis)};
}

/// The factor G_n of P_n, for n > 0.
const Subspace& middle_of(const TensorAlgebra& module) { return std::get<Subspace>(module.factors()[1]); }

/// The index of the generator in a pure tensor 1 | g | 1, or 1 | 1.
std::size_t generator_of(const PureTensor& pure, const TensorAlgebra& module) {
  return module.factor_count() == 2 ? 0 : middle_of(module).index(pure[1]).value();
}

Tensor as_tensor(const homology::ModuleElement& element, const TensorAlgebra& module, const Alphabet& alphabet) {
  std::vector<PureTensor> terms;
  for (const homology::ModuleTerm& term : element) {
    std::vector<Monomial> factors{{alphabet, term.left}, {alphabet, term.right}};
    if (module.factor_count() == 3) factors.insert(factors.begin() + 1, middle_of(module)[term.generator]);
    terms.emplace_back(std::move(factors), term.coefficient);
  }
  return Tensor(std::move(terms));
}

}  // namespace

TensorAlgebra bar_module(const Algebra& algebra, std::size_t n) {
  require_no_quiver(algebra);
  return tensor_power(algebra, n + 2);
}

TensorAlgebra resolution_module(const Resolution& resolution, std::size_t n) {
  const Algebra& algebra = resolution.algebra();
  require_no_quiver(algebra);
  return n == 0 ? bar_module(algebra, 0) : TensorAlgebra{algebra, generator_space(resolution, n), algebra};
}

ChainMap bar_differential(const Algebra& algebra, std::size_t n) {
  require_differential(n);
  return bimodule_map(bar_module(algebra, n), bar_module(algebra, n - 1), [](const PureTensor& pure) {
    std::vector<PureTensor> terms;
    for (std::size_t i = 0; i + 1 < pure.factor_count(); ++i) {
      std::vector<Monomial> factors = pure.factors();
      factors[i + 1] = factors[i] * factors[i + 1];
      factors.erase(factors.begin() + static_cast<std::ptrdiff_t>(i));
      terms.emplace_back(std::move(factors), i % 2 == 0 ? 1 : -1);
    }
    return Tensor(std::move(terms));
  });
}

ChainMap differential(const Resolution& resolution, std::size_t n) {
  require_differential(n);
  const TensorAlgebra domain = resolution_module(resolution, n);
  const TensorAlgebra codomain = resolution_module(resolution, n - 1);
  return bimodule_map(domain, codomain, [=](const PureTensor& pure) {
    const homology::ResolutionState::Lock state(resolution);
    const homology::Generator& generator = state->through(n).generators(n)[generator_of(pure, domain)];
    return as_tensor(generator.boundary, codomain, resolution.algebra().alphabet());
  });
}

ChainMap to_bar(const Resolution& resolution, std::size_t n) {
  const TensorAlgebra domain = resolution_module(resolution, n);
  return bimodule_map(domain, bar_module(resolution.algebra(), n), [=](const PureTensor& pure) {
    const homology::ResolutionState::Lock state(resolution);
    const Alphabet& alphabet = resolution.algebra().alphabet();
    std::vector<PureTensor> terms;
    for (const homology::BarTerm& term : state->comparison().to_bar(n)[generator_of(pure, domain)]) {
      std::vector<Monomial> factors{1};
      for (const Word& word : term.inner) factors.emplace_back(alphabet, word);
      factors.emplace_back(alphabet, term.right);
      terms.emplace_back(std::move(factors), term.coefficient);
    }
    return Tensor(std::move(terms));
  });
}

ChainMap from_bar(const Resolution& resolution, std::size_t n) {
  const TensorAlgebra codomain = resolution_module(resolution, n);
  return bimodule_map(bar_module(resolution.algebra(), n), codomain, [=](const PureTensor& pure) {
    const homology::ResolutionState::Lock state(resolution);
    const Alphabet& alphabet = resolution.algebra().alphabet();
    homology::BarWord words;
    for (std::size_t i = 1; i <= n; ++i) words.push_back(pure.factors()[i].in(alphabet).word());
    return as_tensor(state->comparison().from_bar(words), codomain, alphabet);
  });
}

BimoduleMap<Algebra> as_map(const Cochain& f) {
  if (!f.twist().images.empty())
    throw DomainError("a cochain with values in a twisted bimodule is no map to the algebra");
  const TensorAlgebra domain = resolution_module(f.resolution(), f.degree());
  return bimodule_map(domain, f.algebra(),
                      [=](const PureTensor& pure) { return f.values()[generator_of(pure, domain)]; });
}

Cochain as_cochain(const Resolution& resolution, std::size_t n, const BimoduleMap<Algebra>& map) {
  if (map.domain() != resolution_module(resolution, n) || map.codomain() != resolution.algebra()) {
    throw DomainError("the map does not go from that term of the resolution to the algebra");
  }
  return {resolution, n, n == 0 ? std::vector{map(tensor(1, 1))} : map.values()};
}

}  // namespace lozenge
