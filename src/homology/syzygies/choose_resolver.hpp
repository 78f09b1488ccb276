#pragma once

#include <memory>

#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

struct ChosenResolver {
  ResolutionMethod method;
  std::unique_ptr<Resolver> resolver;
  /// Another that has the same Betti numbers sooner, if there is one. Both are then minimal, with no conditions.
  std::unique_ptr<Resolver> for_ranks{};
};

ChosenResolver choose_resolver(const Module& module, const ModuleResolutionOptions& options);

}  // namespace lozenge::homology
