#include "homology/syzygies/syzygy_resolver.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/exactness.hpp"
#include "homology/syzygies/groebner_resolver.hpp"
#include "homology/syzygies/pruning.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::homology {
namespace {

Degree top_degree_of(const FreeModule& free, const ModuleMatrix& elements) {
  Degree top = 0;
  for (const FreeModule::Generator& generator : free.generators) top = std::max(top, generator.degree);
  for (const ModuleVector& element : elements) top = std::max(top, free.degree(element).value_or(top));
  return top;
}

void drop_zero_images(FreeMap& map) {
  std::vector<bool> is_kept;
  for (const ModuleVector& image : map.images) is_kept.push_back(!std::ranges::all_of(image, &Polynomial::is_zero));
  keep_generators(map, is_kept);
}

class SyzygyResolver : public GroebnerResolver {
 public:
  SyzygyResolver(const Module& module, const ModuleResolutionOptions& options)
      : GroebnerResolver(module),
        quotient_(module.algebra()),
        check_degree_(options.check_degree),
        levels_{identity_of(module.cover())} {}

  std::vector<FreeModule::Generator> generators(std::size_t n) override { return level(n).source.generators; }
  ModuleMatrix differential(std::size_t n) override { return level(n).images; }

  std::optional<BettiNumbers::Cut> cut(std::size_t length) override {
    level(length);
    if (!first_cut_ || *first_cut_ > length) return std::nullopt;
    return BettiNumbers::Cut{
        *first_cut_, checked_degree(),
        fmt::format("the resolution of the module has no generator of degree above {} in homological degrees up to {}",
                    checked_degree(), length)};
  }

 private:
  /// A level is final once the next has been cancelled against it. Graded syzygies need no such cancelling, since they
  /// come as minimal generators.
  const FreeMap& level(std::size_t n) {
    const std::size_t last = is_connected() && n >= 2 ? n : n + 1;
    while (levels_.size() <= last) add_level();
    return levels_[n];
  }

  void add_level() {
    const std::size_t n = levels_.size();
    FreeMap upper = n == 1 ? FreeMap{module().relations().source(), module().relations().generators()} : kernel(n);
    FreeMap lower = levels_.back();
    cancel_units(lower, upper, is_local(), divisors());
    drop_zero_images(upper);
    levels_.back() = std::move(lower);
    levels_.push_back(std::move(upper));
  }

  /// Generators of the kernel of the last differential, which make level n.
  FreeMap kernel(std::size_t n) {
    if (levels_.back().images.empty()) return {free_module({}), {}};
    const Submodule image(levels_[n - 2].source, levels_.back().images);
    const Submodule found = syzygies_of(image, n);
    divisors().add_all(image.validity().nonzero);
    return {found.source(), found.generators()};
  }

  Submodule syzygies_of(const Submodule& image, std::size_t n) {
    if (first_cut_ && *first_cut_ <= n) return image.syzygies(checked_degree());
    try {
      return image.syzygies();
    } catch (const Undecided&) {
      if (!is_connected()) throw;
    }
    if (is_past_global_dimension(n)) return {image.source(), {}};
    const std::optional<Degree> bound = anick_bound(n);
    if (bound && (!check_degree_ || *bound <= checked_degree())) return image.syzygies(*bound);
    first_cut_ = n;
    return image.syzygies(checked_degree());
  }

  /// It is never below the degree of a relation, so that F_1 is minimal.
  Degree checked_degree() const {
    const Degree given = top_degree_of(module().cover(), module().presentation_matrix());
    return std::max(given, check_degree_.value_or(given + default_check_degree(quotient_) - 1));
  }

  bool is_past_global_dimension(std::size_t n) {
    if (!quotient_.try_to_finish(moderate_effort)) return false;
    const auto length = ChainGraph(quotient_.algebra(), quotient_.obstructions(std::nullopt)).length();
    return length && n > *length;
  }

  /// The minimal resolution is a summand of that of Anick (1986). There a generator of F_n is a leading term of the
  /// relations followed by n - 1 proper parts of leading words of the algebra. So finite bases bound its degree.
  std::optional<Degree> anick_bound(std::size_t n) {
    if (!quotient_.try_to_finish(moderate_effort)) return std::nullopt;
    const Algebra& algebra = quotient_.algebra();
    Degree step = 0;
    for (const Word& lead : quotient_.obstructions(std::nullopt)) {
      if (lead.empty()) continue;
      const WordView part = WordView(lead).substr(module().side() == Side::left ? 0 : 1, lead.size() - 1);
      step = std::max(step, algebra.degree(part));
    }
    try {
      return top_degree_of(module().cover(), module().relations().groebner_basis()) + static_cast<Degree>(n - 1) * step;
    } catch (const Undecided&) {
      return std::nullopt;
    }
  }

  Quotient quotient_;
  std::optional<Degree> check_degree_;
  std::vector<FreeMap> levels_;
  std::optional<std::size_t> first_cut_;  // the first level that may lack generators
};

}  // namespace

std::unique_ptr<Resolver> syzygy_resolver(const Module& module, const ModuleResolutionOptions& options) {
  return std::make_unique<SyzygyResolver>(module, options);
}

}  // namespace lozenge::homology
