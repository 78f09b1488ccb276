#pragma once

#include <csignal>

namespace lozenge::detail {

/// Sets the handler of a signal, unless the signal is ignored. A shell starts its background jobs with SIGINT ignored,
/// so that a Ctrl-C meant for the foreground does not end them.
inline void handle_unless_ignored(int number, void (*handler)(int)) {
  struct sigaction action {};
  if (sigaction(number, nullptr, &action) == 0 && action.sa_handler == SIG_IGN) return;
  action = {};
  action.sa_flags = SA_RESTART;
  action.sa_handler = handler;
  sigaction(number, &action, nullptr);
}

}  // namespace lozenge::detail
