#pragma once

#include <memory>

#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

struct ChosenResolver {
  ResolutionMethod method;
  /// For linear algebra beside `for_ranks`, it is null until it is needed, since it begins with much work.
  std::unique_ptr<Resolver> resolver;
  /// Another that has the same Betti numbers sooner, if there is one. Both are then minimal, with no conditions.
  std::unique_ptr<RankFinder> for_ranks{};
};

ChosenResolver choose_resolver(const Module& module, const ModuleResolutionOptions& options);

}  // namespace lozenge::homology
