#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace lozenge {

/// What a computation may use. Whatever is left unset is taken from the enclosing `RunScope`.
struct RunOptions {
  std::optional<double> seconds{};                   ///< wall-clock time
  std::optional<std::size_t> megabytes{};            ///< resident memory of the whole process
  std::stop_token stop{};                            ///< stops the work from another thread
  std::optional<unsigned> threads{};                 ///< all cores by default; never changes a result
  std::function<void(std::string_view)> progress{};  ///< gets a line of status a few times a second, one at a time
  std::function<void(std::string_view)> notes{};     ///< is told how input with a second likely meaning was read
};

namespace detail {
struct RunState;
}

/// While it lives, library calls made by this thread obey its options, and throw `Stopped` at a limit. Scopes nest.
class RunScope {
 public:
  explicit RunScope(RunOptions options);
  RunScope(const RunScope&) = delete;
  RunScope& operator=(const RunScope&) = delete;
  ~RunScope();

  /// Whether this scope, or one around it, has reached a limit. Any thread may ask.
  bool stopped() const;

 private:
  std::unique_ptr<detail::RunState> state_;
};

/// Throws `Stopped` if the current scope has reached a limit. It costs a few nanoseconds.
void checkpoint();

/// Tells the current scope how the work is going. `describe` is called only when a line is due.
void progress(const std::function<std::string()>& describe);

/// The number of threads that the current scope allows.
unsigned thread_count();

}  // namespace lozenge
