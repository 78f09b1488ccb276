#pragma once

#include "algebras/free/grading.hpp"

namespace lozenge::homology {

using detail::Grading;
using detail::Multidegree;

}  // namespace lozenge::homology
