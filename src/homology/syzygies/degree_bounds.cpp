#include "homology/syzygies/degree_bounds.hpp"

#include <algorithm>
#include <utility>

#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/exactness.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::homology {

Degree top_degree_of(const FreeModule& free, const ModuleMatrix& elements) {
  Degree top = 0;
  for (const FreeModule::Generator& generator : free.generators) top = std::max(top, generator.degree);
  for (const ModuleVector& element : elements) top = std::max(top, free.degree(element).value_or(top));
  return top;
}

DegreeBounds::DegreeBounds(Module module, std::optional<Degree> check_degree)
    : module_(std::move(module)), quotient_(module_.algebra()), check_degree_(check_degree) {}

Degree DegreeBounds::search_degree() const {
  const Degree given = top_degree_of(module_.cover(), module_.presentation_matrix());
  return std::max(given, check_degree_.value_or(given + default_check_degree(quotient_) - 1));
}

bool DegreeBounds::finds_koszul_complex(std::size_t length) {
  if (length <= koszul_length_ || (koszul_length_ > 0 && !koszul_)) return koszul_.has_value();
  length = std::max(length, ResolutionOptions().length);
  std::optional<Resolution> found;
  if (is_quadratic(module_.algebra())) {
    const std::optional<Integer> dimension = module_.dimension().value;
    try {
      if (dimension && *dimension > 0 && *dimension <= limits::module_dimension) {
        found.emplace(module_.algebra(), ResolutionOptions{ResolutionKind::koszul, length, check_degree_});
      }
    } catch (const DomainError&) {
      found.reset();  // The Koszul complex is not exact.
    }
  }
  koszul_ = std::move(found);
  koszul_length_ = length;
  return koszul_.has_value();
}

std::optional<DegreeBound> DegreeBounds::by_koszul_complex(std::size_t n) {
  if (!finds_koszul_complex(n)) return std::nullopt;
  const auto [lowest, highest] = std::ranges::minmax(module_.basis(), {}, &Module::BasisElement::degree);
  const BettiNumbers numbers = koszul_->betti_numbers(n);
  DegreeBound bound;
  if (!numbers.by_degree[n].empty()) bound.top = highest.degree + std::ssize(numbers.by_degree[n]) - 1;
  if (numbers.cut) bound.checked_degree = lowest.degree + numbers.cut->checked_degree;
  nonzero_.add_all(numbers.nonzero);
  return bound;
}

std::optional<DegreeBound> DegreeBounds::by_anick_chains(std::size_t n) {
  if (!quotient_.try_to_finish(moderate_effort)) return std::nullopt;
  const Algebra& algebra = quotient_.algebra();
  const std::vector<Word> leads = quotient_.obstructions(std::nullopt);
  nonzero_.merge(quotient_.nonzero());
  if (const auto length = ChainGraph(algebra, leads).length(); length && n > *length) return DegreeBound{};
  Degree step = 0;
  for (const WordView lead : leads) {
    if (lead.empty()) continue;
    step = std::max(step, algebra.degree(lead.substr(module_.side() == Side::left ? 0 : 1, lead.size() - 1)));
  }
  try {
    const Degree first = top_degree_of(module_.cover(), module_.relations().groebner_basis());
    return DegreeBound{.top = first + static_cast<Degree>(n - 1) * step};
  } catch (const Undecided&) {
    return std::nullopt;
  }
}

}  // namespace lozenge::homology
