#pragma once

#include "algebras/formats/reading.hpp"
#include "lozenge/algebras/groebner.hpp"
