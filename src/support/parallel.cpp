#include "support/parallel.hpp"

#include <algorithm>
#include <exception>
#include <system_error>
#include <vector>

#include "support/run_state.hpp"

namespace lozenge::detail {
namespace {

class SharedLoop {
 public:
  SharedLoop(std::size_t count, const std::function<void(std::size_t, unsigned)>& body)
      : body_(body), count_(count), failed_index_(count) {}

  void work(unsigned worker) {
    const RunScope alone({.threads = 1});
    for (std::size_t index = next_++; index < count_; index = next_++) {
      try {
        checkpoint();
        body_(index, worker);
      } catch (...) {
        next_ = count_;
        const std::lock_guard lock(mutex_);
        if (index < failed_index_) std::tie(failed_index_, failure_) = std::pair(index, std::current_exception());
      }
    }
  }

  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  const std::function<void(std::size_t, unsigned)>& body_;
  std::size_t count_;
  std::atomic<std::size_t> next_ = 0;
  std::mutex mutex_;
  std::size_t failed_index_;
  std::exception_ptr failure_;
};

}  // namespace

void parallel_for(std::size_t count, const std::function<void(std::size_t, unsigned)>& body) {
  const auto workers = static_cast<unsigned>(std::min<std::size_t>(count, thread_count()));
  if (workers <= 1) {
    for (std::size_t index = 0; index < count; ++index) {
      checkpoint();
      body(index, 0);
    }
    return;
  }

  SharedLoop loop(count, body);
  std::vector<std::jthread> threads;
  threads.reserve(workers);
  try {
    for (unsigned worker = 1; worker < workers; ++worker) {
      threads.emplace_back([&loop, worker, scope = current_run()] {
        current_run() = scope;
        loop.work(worker);
      });
    }
  } catch (const std::system_error&) {
    // The system grants no more threads; those that started do all the work.
  }
  loop.work(0);
  threads.clear();
  loop.rethrow();
}

}  // namespace lozenge::detail
