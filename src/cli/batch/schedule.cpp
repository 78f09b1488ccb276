#include "cli/batch/schedule.hpp"

#include <algorithm>
#include <chrono>
#include <future>
#include <optional>
#include <thread>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

// The coordinator sends a rank a job for each "ready" or result that it gets from it, and at the end one dismissal.
// A rank says farewell once, last of all, and listens until it is dismissed. So no message is left without a reader.
namespace lozenge::cli {
namespace {

// No job and no result is empty or starts with "#".
constexpr const char* ready_message = "#ready";
constexpr const char* farewell_message = "#farewell";
constexpr const char* dismissal_message = "";

// A blocking MPI call would spin on the core that the job needs.
void wait_a_moment() { std::this_thread::sleep_for(std::chrono::milliseconds(1)); }

/// A job on a thread of its own. Destroying it ends the job.
class RunningJob {
 public:
  RunningJob(const JobRunner& runner, const Job& job) {
    std::packaged_task<std::string(std::stop_token)> task([&runner, job](std::stop_token stop) {
      const RunScope scope({.stop = std::move(stop)});
      return runner(job);
    });
    line_ = task.get_future();
    thread_ = std::jthread(std::move(task));
  }

  bool is_done() const { return line_.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }
  std::string line() { return line_.get(); }

 private:
  std::future<std::string> line_;
  std::jthread thread_;
};

/// Returns on dismissal.
void do_jobs_sent(Network& network, const JobRunner& runner) {
  std::optional<RunningJob> running;
  network.send(0, ready_message);
  for (;; wait_a_moment()) {
    const bool done = running && running->is_done();
    checkpoint();
    if (const auto message = network.receive()) {
      if (message->text == dismissal_message) return;
      running.emplace(runner, read_job(detail::Span::from_text(message->text, "job")));
    } else if (done) {
      network.send(0, running->line());
      running.reset();
    }
  }
}

}  // namespace

Coordinator::Coordinator(Network* network)
    : network_(network), ranks_present_(network != nullptr ? network->size() - 1 : 0) {}

Coordinator::~Coordinator() {
  if (network_ == nullptr) return;
  for (int rank = 1; rank < network_->size(); ++rank) network_->send(rank, dismissal_message);
  while (ranks_present_ > 0) {
    const auto message = network_->receive();
    if (!message) wait_a_moment();
    if (message && message->text == farewell_message) --ranks_present_;
  }
}

void Coordinator::run(const std::vector<Job>& jobs, unsigned threads, const JobRunner& runner,
                      const std::function<void(const std::string&)>& record) {
  auto next = jobs.begin();
  std::size_t recorded = 0;
  // A job that ended because the whole run is being stopped must not count as done.
  const auto finish = [&](const std::string& line) {
    checkpoint();
    record(line);
    ++recorded;
  };
  std::vector<std::optional<RunningJob>> slots(std::min<std::size_t>(threads, jobs.size()));
  for (; recorded < jobs.size(); wait_a_moment()) {
    checkpoint();
    progress([&] { return std::to_string(recorded) + " of " + std::to_string(jobs.size()) + " jobs done"; });
    for (auto& slot : slots) {
      if (slot && slot->is_done()) {
        finish(slot->line());
        slot.reset();
      }
      if (!slot && next != jobs.end()) slot.emplace(runner, *next++);
    }
    while (const auto message = network_ != nullptr ? network_->receive() : std::nullopt) {
      if (message->text == farewell_message) {
        --ranks_present_;
        throw Stopped(StopReason::request);
      }
      // Only here is it known where in the file a faulty line stands.
      while (next != jobs.end() && !next->fault.empty()) finish(runner(*next++));
      if (next != jobs.end()) network_->send(message->sender, next++->text);
      if (message->text != ready_message) finish(message->text);
    }
  }
}

void serve(Network& network, const JobRunner& runner) {
  try {
    do_jobs_sent(network, runner);
    network.send(0, farewell_message);
  } catch (...) {
    network.send(0, farewell_message);
    for (std::optional<Network::Message> message; !message || message->text != dismissal_message; wait_a_moment()) {
      message = network.receive();
    }
    throw;
  }
}

}  // namespace lozenge::cli
