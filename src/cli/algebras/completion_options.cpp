#include "cli/algebras/completion_options.hpp"

#include <algorithm>
#include <chrono>

#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/watchdog.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/support/error.hpp"
#include "support/uninterruptible.hpp"

namespace lozenge::cli {

std::vector<Parameter> completion_parameters(std::vector<Parameter> others) {
  others.push_back(option("--save", "STATE", "write the basis to this file: now and then, at the end, and on a stop"));
  others.push_back(option("--load", "STATE", "go on from a basis that was saved for the same relations"));
  return algebra_parameters(std::move(others));
}

void complete_and_save(const Arguments& arguments, const Algebra& algebra, std::optional<Degree> degree,
                       const std::function<void()>& record) {
  using Clock = std::chrono::steady_clock;
  if (arguments.has("--load")) load_basis(algebra, arguments.text("--load"));
  if (arguments.has("--save")) check_basis_destination(arguments.text("--save"));
  Clock::time_point due = Clock::now();
  const auto save = [&] {
    if (!arguments.has("--save")) return;
    const Watchdog::Reprieve saving;
    const Clock::time_point start = Clock::now();
    save_basis(algebra, arguments.text("--save"));
    // Saving takes at most a tenth of the time.
    due = Clock::now() + std::max<Clock::duration>(std::chrono::seconds(1), 9 * (Clock::now() - start));
  };
  try {
    const auto save_if_due = [&] {
      if (Clock::now() >= due) save();
    };
    complete_up_to(algebra, degree, {.after_batch = save_if_due, .at_degree = record});
  } catch (const Stopped&) {
    const detail::Uninterruptible past_the_limits;
    record();
    save();
    throw;
  }
  record();
  save();
}

}  // namespace lozenge::cli
