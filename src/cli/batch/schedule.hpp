#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/batch/job.hpp"
#include "cli/batch/network.hpp"

namespace lozenge::cli {

/// Does a job and gives its line of results.
using JobRunner = std::function<std::string(const Job&)>;

/// Hands out jobs, to threads here and to the other ranks, as these come free.
class Coordinator {
 public:
  /// `network` may be null.
  explicit Coordinator(Network* network);
  Coordinator(const Coordinator&) = delete;
  Coordinator& operator=(const Coordinator&) = delete;
  /// Dismisses the other ranks, whatever they are doing.
  ~Coordinator();

  /// `record` is called on this thread, once for each job.
  void run(const std::vector<Job>& jobs, unsigned threads, const JobRunner& runner,
           const std::function<void(const std::string&)>& record);

 private:
  Network* network_;
  int ranks_present_;
};

/// The part of every rank but the first: does the jobs that it is sent, until it is dismissed.
void serve(Network& network, const JobRunner& runner);

}  // namespace lozenge::cli
