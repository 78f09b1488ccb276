#pragma once

#include "lozenge/modules/module_map.hpp"
#include "modules/presented/action.hpp"

namespace lozenge::finite_module {

/// The inclusion of the submodule that these vectors span. It inherits what `linear` has divided by.
ModuleMap inclusion_of_span(const Module& module, Linear& linear, const Rows& spanning, const Validity& inherited = {});
/// The projection onto the quotient by it.
ModuleMap projection_modulo_span(const Module& module, Linear& linear, const Rows& spanning,
                                 const Validity& inherited = {});

}  // namespace lozenge::finite_module
