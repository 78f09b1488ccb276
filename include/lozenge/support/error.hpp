#pragma once

#include <stdexcept>

namespace lozenge {

/// The base of everything that the library throws.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Text or an argument is malformed. For text, the message names the file, line and column, and marks the place.
class InputError : public Error {
 public:
  using Error::Error;
};

/// No answer exists: a division by zero, or the character table of an infinite group.
class DomainError : public Error {
 public:
  using Error::Error;
};

/// The request is past one of the fixed sizes in `limits.hpp`.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// An answer may exist, but the methods at hand cannot find or prove it.
class Undecided : public Error {
 public:
  using Error::Error;
};

/// A file or another program could not be written, read or run.
class SystemError : public Error {
 public:
  using Error::Error;
};

enum class StopReason { time_limit, memory_limit, request };

/// The enclosing `RunScope` ran out of time or memory, or its stop token fired.
class Stopped : public Error {
 public:
  explicit Stopped(StopReason reason);
  StopReason reason() const { return reason_; }

 private:
  StopReason reason_;
};

}  // namespace lozenge
