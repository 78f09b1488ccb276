#include "homology/syzygies/syzygy_resolver.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "homology/syzygies/degree_bounds.hpp"
#include "homology/syzygies/groebner_resolver.hpp"
#include "homology/syzygies/pruning.hpp"
#include "lozenge/support/error.hpp"
#include "modules/free/zero_vector.hpp"

namespace lozenge::homology {
namespace {

void drop_zero_images(FreeMap& map) {
  std::vector<bool> is_kept;
  for (const ModuleVector& image : map.images) is_kept.push_back(!detail::is_zero_vector(image));
  keep_generators(map, is_kept);
}

class SyzygyResolver : public GroebnerResolver {
 public:
  SyzygyResolver(const Module& module, const ModuleResolutionOptions& options)
      : GroebnerResolver(module),
        bounds_(module, options.check_degree),
        has_check_degree_(options.check_degree.has_value()),
        levels_{identity_of(module.cover())} {}

  std::vector<FreeModule::Generator> generators(std::size_t n) override { return level(n).source.generators; }
  ModuleMatrix differential(std::size_t n) override { return level(n).images; }

  std::optional<BettiNumbers::Cut> cut(std::size_t length) override {
    level(length);
    if (!cut_ || cut_->from > length) return std::nullopt;
    return BettiNumbers::Cut{
        cut_->from, cut_->checked_degree,
        fmt::format("the resolution of the module has no generator of degree above {} in homological degrees up to {}",
                    cut_->checked_degree, length)};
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
    if (!is_connected()) return image.syzygies();
    std::optional<DegreeBound> bound = bounds_.by_koszul_complex(n);
    if (!bound && !cut_) {
      try {
        if (!has_met_endless_basis_) return image.syzygies();
      } catch (const Undecided&) {
        has_met_endless_basis_ = true;
      }
      bound = bounds_.by_anick_chains(n);
      if (bound && has_check_degree_ && bound->top > bounds_.search_degree()) bound.reset();
    }
    divisors().merge(bounds_.nonzero());
    if (bound) return syzygies_within(image, n, *bound);
    return syzygies_within(image, n, {.top = bounds_.search_degree(), .checked_degree = bounds_.search_degree()});
  }

  /// A given relation that is not needed shows only in a syzygy of its own degree.
  Submodule syzygies_within(const Submodule& image, std::size_t n, const DegreeBound& bound) {
    if (!cut_ && bound.checked_degree) cut_ = BettiNumbers::Cut{n, *bound.checked_degree, ""};
    if (cut_) cut_->checked_degree = std::min(cut_->checked_degree, bound.checked_degree.value_or(any_degree));
    std::optional<Degree> top = bound.top;
    if (top && cut_) top = std::min(*top, cut_->checked_degree);
    if (n == 2) top = std::max(top, std::optional(top_degree_of(image.source(), {})));
    return top ? image.syzygies(*top) : Submodule(image.source(), {});
  }

  static constexpr Degree any_degree = std::numeric_limits<Degree>::max();

  DegreeBounds bounds_;
  bool has_check_degree_;
  bool has_met_endless_basis_ = false;
  std::vector<FreeMap> levels_;
  std::optional<BettiNumbers::Cut> cut_;
};

}  // namespace

std::unique_ptr<Resolver> syzygy_resolver(const Module& module, const ModuleResolutionOptions& options) {
  return std::make_unique<SyzygyResolver>(module, options);
}

}  // namespace lozenge::homology
