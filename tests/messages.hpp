#pragma once

#include <gmock/gmock.h>

#include <string>

#include "lozenge/support/error.hpp"

namespace lozenge {

/// Matches a function that throws `Failure` with `phrase` in its message.
template <class Failure = InputError>
auto fails_with(const std::string& phrase) {
  return testing::ThrowsMessage<Failure>(testing::HasSubstr(phrase));
}

}  // namespace lozenge
