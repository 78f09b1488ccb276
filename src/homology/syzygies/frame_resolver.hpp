#pragma once

#include <memory>

#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

/// Resolves a module by pruning Schreyer's resolution, all of which is proved. It is null unless the algebra is a
/// quotient of a G-algebra.
std::unique_ptr<Resolver> frame_resolver(const Module& module);

}  // namespace lozenge::homology
