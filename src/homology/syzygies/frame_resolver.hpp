#pragma once

#include <memory>

#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

/// Resolves a module by pruning Schreyer's resolution, all of which is proved. It is null unless the algebra is a
/// G-algebra, or its quotient by relations with coprime leading monomials, such as an exterior algebra.
std::unique_ptr<Resolver> frame_resolver(const Module& module);

}  // namespace lozenge::homology
