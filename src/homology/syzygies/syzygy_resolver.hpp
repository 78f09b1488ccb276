#pragma once

#include <memory>

#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

/// Resolves any module by taking syzygies again and again, and cancelling the units among their entries.
std::unique_ptr<Resolver> syzygy_resolver(const Module& module, const ModuleResolutionOptions& options);

}  // namespace lozenge::homology
