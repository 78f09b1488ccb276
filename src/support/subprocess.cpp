#include "support/subprocess.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <mutex>

#include "lozenge/support/run.hpp"
#include "support/descriptor.hpp"

namespace lozenge::detail {
namespace {

/// While we wait for a child, a stop is noticed this late at most.
constexpr int milliseconds_between_checkpoints = 20;

struct Channel {
  Descriptor ours;
  Descriptor theirs;
};

Channel channel_from_child() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_system_call("open a pipe");
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

// The channel is a socket, because writing to a pipe that the child has closed would raise SIGPIPE in our caller's
// process.
Channel channel_to_child() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) fail_system_call("open a pipe");
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

void feed_child(Descriptor& channel, std::string_view& input) {
  const ssize_t sent = send(channel.number(), input.data(), input.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
  if (sent > 0) input.remove_prefix(sent);
  if (input.empty() || (sent < 0 && errno != EAGAIN && errno != EINTR)) channel.close();
}

void drain_child(Descriptor& channel, std::string& text) {
  std::array<char, 1U << 16U> buffer;
  const ssize_t got = read(channel.number(), buffer.data(), buffer.size());
  if (got > 0) {
    text.append(buffer.data(), got);
  } else if (got == 0 || errno != EINTR) {
    channel.close();
  }
}

/// The arguments of execv, made ready beforehand: between fork and exec a threaded program may not allocate.
class Invocation {
 public:
  explicit Invocation(const std::vector<std::string>& command) {
    const auto found = command.empty() ? std::nullopt : find_program(command.front());
    if (!found) throw SystemError("cannot find the program '" + (command.empty() ? "" : command.front()) + "'");
    path_ = *found;
    for (const std::string& argument : command) arguments_.push_back(const_cast<char*>(argument.c_str()));
    arguments_.push_back(nullptr);
  }

  const std::string& path() const { return path_; }

  /// Returns only if it fails, with the reason.
  int execute() const {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    signal(SIGPIPE, SIG_DFL);
    execv(path_.c_str(), arguments_.data());
    return errno;
  }

 private:
  std::string path_;
  std::vector<char*> arguments_;
};

/// While SIGCHLD is ignored, the system discards the status of each child, and a child that inherits this cannot wait
/// for its own. So the statuses are kept for as long as one of these lives.
class KeptStatuses {
 public:
  KeptStatuses() {
    const std::lock_guard lock(mutex_);
    if (holders_++ > 0) return;
    sigaction(SIGCHLD, nullptr, &original_);
    if (!were_discarded()) return;
    struct sigaction keeping = original_;
    if (keeping.sa_handler == SIG_IGN) keeping.sa_handler = SIG_DFL;
    keeping.sa_flags &= ~SA_NOCLDWAIT;
    sigaction(SIGCHLD, &keeping, nullptr);
  }
  KeptStatuses(const KeptStatuses&) = delete;
  KeptStatuses& operator=(const KeptStatuses&) = delete;

  ~KeptStatuses() {
    const std::lock_guard lock(mutex_);
    if (--holders_ > 0 || !were_discarded()) return;
    sigaction(SIGCHLD, &original_, nullptr);
    // The caller's own children that ended meanwhile would stay as zombies.
    while (waitpid(-1, nullptr, WNOHANG) > 0) {
    }
  }

 private:
  static bool were_discarded() { return original_.sa_handler == SIG_IGN || (original_.sa_flags & SA_NOCLDWAIT) != 0; }

  static inline std::mutex mutex_;
  static inline int holders_ = 0;
  static inline struct sigaction original_ {};
};

/// A child in a process group of its own, so that what it starts in turn can be killed with it.
class ChildProcess {
 public:
  ChildProcess(const Invocation& invocation, const std::array<int, 3>& streams) {
    Channel failure = channel_from_child();
    const pid_t parent = getpid();
    id_ = fork();
    if (id_ < 0) fail_system_call("run " + invocation.path());
    if (id_ == 0) {
      setpgid(0, 0);
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      if (getppid() != parent) _exit(EXIT_FAILURE);
      for (int stream = 0; stream < 3; ++stream) dup2(streams[stream], stream);
      const int error = invocation.execute();
      _exit(write(failure.theirs.number(), &error, sizeof error) < 0 ? 126 : 127);
    }
    failure.theirs.close();
    int error = 0;
    if (TEMP_FAILURE_RETRY(read(failure.ours.number(), &error, sizeof error)) > 0) {
      waitpid(id_, nullptr, 0);
      fail_system_call("run " + invocation.path(), error);
    }
  }
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;

  ~ChildProcess() {
    if (id_ == 0) return;
    kill(-id_, SIGKILL);
    TEMP_FAILURE_RETRY(waitpid(id_, nullptr, 0));
  }

  int wait() {
    int status = 0;
    for (useconds_t pause = 50;; pause = std::min(2 * pause, 1000U * milliseconds_between_checkpoints)) {
      if (const pid_t ended = waitpid(id_, &status, WNOHANG); ended != 0) {
        id_ = 0;
        if (ended < 0) fail_system_call("wait for a program");
        return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
      }
      checkpoint();
      usleep(pause);
    }
  }

 private:
  KeptStatuses statuses_;
  pid_t id_;
};

bool is_executable_file(const std::string& path) {
  struct stat about {};
  return stat(path.c_str(), &about) == 0 && S_ISREG(about.st_mode) && access(path.c_str(), X_OK) == 0;
}

}  // namespace

std::optional<std::string> find_program(const std::string& name) {
  if (name.find('/') != std::string::npos) return is_executable_file(name) ? std::optional(name) : std::nullopt;
  const char* variable = std::getenv("PATH");
  const std::string folders = variable != nullptr ? variable : "/usr/bin:/bin";
  for (std::size_t start = 0, end = 0; start < folders.size(); start = end + 1) {
    end = std::min(folders.find(':', start), folders.size());
    std::string path = folders.substr(start, end - start) + "/" + name;
    if (end > start && is_executable_file(path)) return path;
  }
  return std::nullopt;
}

ProcessResult run_process(const std::vector<std::string>& command, std::string_view input) {
  Channel in = channel_to_child();
  Channel out = channel_from_child();
  Channel err = channel_from_child();
  ChildProcess child(Invocation(command), {in.theirs.number(), out.theirs.number(), err.theirs.number()});
  for (Channel* channel : {&in, &out, &err}) channel->theirs.close();

  ProcessResult result;
  while (in.ours.is_open() || out.ours.is_open() || err.ours.is_open()) {
    checkpoint();
    std::array<pollfd, 3> ready{
        {{in.ours.number(), POLLOUT, 0}, {out.ours.number(), POLLIN, 0}, {err.ours.number(), POLLIN, 0}}};
    if (poll(ready.data(), ready.size(), milliseconds_between_checkpoints) <= 0) continue;
    if (ready[0].revents != 0) feed_child(in.ours, input);
    if (ready[1].revents != 0) drain_child(out.ours, result.output);
    if (ready[2].revents != 0) drain_child(err.ours, result.errors);
  }
  result.status = child.wait();
  return result;
}

void become_process(const std::vector<std::string>& command) {
  const Invocation invocation(command);
  const int error = invocation.execute();
  fail_system_call("run " + invocation.path(), error);
}

}  // namespace lozenge::detail
