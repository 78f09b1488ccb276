#pragma once

#include "lozenge/support/limits.hpp"
