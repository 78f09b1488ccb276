#include "homology/syzygies/choose_resolver.hpp"

#include <utility>

#include "homology/syzygies/frame_resolver.hpp"
#include "homology/syzygies/linear_resolver.hpp"
#include "homology/syzygies/syzygy_resolver.hpp"

namespace lozenge::homology {
namespace {

// These were tuned on exterior algebras. There linear algebra gives far sparser differentials, but its cost grows with
// the dimension of the algebra. In characteristic 0 a frame has the ranks sooner, since it proves them modulo a prime.
constexpr int largest_dimension_without_frame = 32;
constexpr int largest_dimension_for_linear_algebra = 512;

ChosenResolver by_syzygies(const Module& module, const ModuleResolutionOptions& options) {
  std::unique_ptr<Resolver> by_frame = frame_resolver(module);
  return {ResolutionMethod::syzygies, by_frame ? std::move(by_frame) : syzygy_resolver(module, options)};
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
  const bool has_cheap_ranks = module.field().characteristic == 0 && module.field().parameters.empty();
  std::unique_ptr<Resolver> by_frame;
  if (module.is_graded() && dimension > largest_dimension_without_frame && (is_large || has_cheap_ranks)) {
    by_frame = frame_resolver(module);
  }
  if (!by_frame || !by_frame->is_minimal()) return by_linear_algebra(module);
  if (is_large) return {ResolutionMethod::syzygies, std::move(by_frame)};
  return {ResolutionMethod::linear_algebra, linear_resolver(module), std::move(by_frame)};
}

}  // namespace lozenge::homology
