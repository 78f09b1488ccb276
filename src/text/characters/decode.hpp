#pragma once

#include <string>
#include <string_view>

namespace lozenge::detail {

/// Text in any encoding that we accept, as the clean UTF-8 of a `Source`. Throws `InputError`, citing `name`, if the
/// bytes are no text.
std::string decode(std::string_view bytes, const std::string& name);

}  // namespace lozenge::detail
