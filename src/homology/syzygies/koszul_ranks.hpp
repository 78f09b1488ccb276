#pragma once

#include <memory>

#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

/// Finds Betti numbers with no resolution, from Hilbert functions over the Koszul dual. It is null unless the module is
/// graded, within `limits::module_dimension` and with no parameters, and the algebra is a quantum exterior algebra: its
/// letters have degree 1, commute up to scalars, and square to zero.
///
/// For a large module, the first few levels are left to a `frame`, if one is given. It must outlast the result.
std::unique_ptr<RankFinder> koszul_ranks(const Module& module, RankFinder* frame = nullptr);

}  // namespace lozenge::homology
