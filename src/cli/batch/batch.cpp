#include "cli/batch/results.hpp"
#include "cli/batch/schedule.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/support/run.hpp"
#include "support/cores.hpp"
#include "support/note.hpp"

namespace lozenge::cli {
namespace {

JobRunner job_runner(const Arguments& arguments, bool under_mpi) {
  std::map<std::string, std::string> defaults{{"--format", "json"}, {"--threads", "1"}};
  if (under_mpi && arguments.has("--threads")) defaults["--threads"] = arguments.text("--threads");
  if (arguments.seconds("--job-time-limit")) defaults["--time-limit"] = arguments.text("--job-time-limit");
  if (arguments.has("--memory-limit")) defaults["--memory-limit"] = arguments.text("--memory-limit");
  return [defaults](const Job& job) { return run_job(job, defaults); };
}

void run_batch(const Arguments& arguments, Report& result) {
  const std::unique_ptr<Network> network = join_network();
  const JobRunner runner = job_runner(arguments, network != nullptr);
  if (network && network->rank() != 0) {
    try {
      serve(*network, runner);
    } catch (const Stopped&) {
      // The first rank reports it.
    }
    throw Exit{0};
  }

  Coordinator coordinator(network.get());
  if (network && thread_count() > detail::available_cores()) {
    detail::note("each job has " + std::to_string(thread_count()) + " threads, but the first rank has cores for only " +
                 std::to_string(detail::available_cores()) + "; try mpirun --bind-to none");
  }
  const std::vector<Job> jobs = read_jobs(detail::Span::from_file(arguments.text("JOBS")));
  ResultsFile results(arguments.text("--out"));
  std::vector<Job> missing;
  std::size_t failed = 0;
  for (const Job& job : jobs) {
    const std::optional<int> status = results.status(job);
    if (!status) missing.push_back(job);
    if (status.value_or(0) != 0) ++failed;
  }

  std::size_t done_now = 0;
  const auto summarise = [&] {
    result.set("jobs", jobs.size()).set("done_before", jobs.size() - missing.size());
    publish(result.set("done_now", done_now).set("failed", failed));
  };
  summarise();
  coordinator.run(missing, network ? 1 : thread_count(), runner, [&](const std::string& line) {
    if (results.append(line) != 0) ++failed;
    ++done_now;
    summarise();
  });
}

const Registration batch_command({
    .name = "batch",
    .topic = Command::Topic::scripts,
    .summary = "run a file of command lines on all cores, or under MPI; run again, do only what is missing",
    .example = "lozenge batch examples/grid.jobs --out grid.jsonl",
    .parameters = {positional("JOBS", "a file with one command line on each line"),
                   option("--out", "FILE", "the file to which a line of JSON is added for each job",
                          Parameter::Count::one),
                   option("--job-time-limit", "SECONDS", "the --time-limit of each job that has none of its own")},
    .run = run_batch,
});

}  // namespace
}  // namespace lozenge::cli
