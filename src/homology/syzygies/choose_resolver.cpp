#include "homology/syzygies/choose_resolver.hpp"

#include <utility>

#include "homology/syzygies/frame_resolver.hpp"
#include "homology/syzygies/koszul_ranks.hpp"
#include "homology/syzygies/linear_resolver.hpp"
#include "homology/syzygies/syzygy_resolver.hpp"

namespace lozenge::homology {
namespace {

// This was tuned on exterior algebras. There a frame has the ranks sooner. Linear algebra gives far sparser
// differentials, but its cost grows with the dimension of the algebra.
constexpr int largest_dimension_for_linear_algebra = 512;

ChosenResolver by_syzygies(const Module& module, const ModuleResolutionOptions& options) {
  std::unique_ptr<Resolver> by_frame = frame_resolver(module);
  if (!by_frame) return {ResolutionMethod::syzygies, syzygy_resolver(module, options)};
  std::unique_ptr<RankFinder> for_ranks = options.method ? nullptr : koszul_ranks(module, by_frame.get());
  return {ResolutionMethod::syzygies, std::move(by_frame), std::move(for_ranks)};
}

ChosenResolver by_linear_algebra(const Module& module) {
  return {ResolutionMethod::linear_algebra, linear_resolver(module)};
}

}  // namespace

ChosenResolver choose_resolver(const Module& module, const ModuleResolutionOptions& options) {
  if (options.method == ResolutionMethod::linear_algebra) return by_linear_algebra(module);
  if (options.method || !prefers_linear_algebra(module)) return by_syzygies(module, options);

  const Integer dimension = hilbert(module.algebra(), 0).dimension.value.value_or(0);
  const bool is_large = dimension > largest_dimension_for_linear_algebra;
  // With parameters, two methods could exclude different values.
  const bool may_use_both = module.field().parameters.empty();
  std::unique_ptr<Resolver> by_frame;
  if (module.is_graded() && (is_large || may_use_both)) by_frame = frame_resolver(module);
  if (!by_frame || !by_frame->is_minimal()) return by_linear_algebra(module);
  std::unique_ptr<RankFinder> for_ranks = koszul_ranks(module, is_large ? by_frame.get() : nullptr);
  if (is_large) return {ResolutionMethod::syzygies, std::move(by_frame), std::move(for_ranks)};
  return {ResolutionMethod::linear_algebra, nullptr, for_ranks ? std::move(for_ranks) : std::move(by_frame)};
}

}  // namespace lozenge::homology
