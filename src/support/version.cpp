#include "lozenge/support/version.hpp"

namespace lozenge {

std::string_view version() { return LOZENGE_VERSION; }

}  // namespace lozenge
