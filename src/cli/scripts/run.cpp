#include <cstdlib>

#include "cli/framework/command.hpp"
#include "cli/scripts/script_cache.hpp"
#include "support/subprocess.hpp"

namespace lozenge::cli {
namespace {

void run_script(const Arguments& arguments, Report& /*result*/) {
  std::vector<std::string> command{compiled_script(arguments.text("SCRIPT"))};
  if (arguments.has("ARGS")) command.insert(command.end(), arguments.all("ARGS").begin(), arguments.all("ARGS").end());
  // programs/script_main.cpp reads these.
  for (const auto& [name, variable] : {std::pair{"--time-limit", "LOZENGE_TIME_LIMIT"},
                                       {"--memory-limit", "LOZENGE_MEMORY_LIMIT"},
                                       {"--threads", "LOZENGE_THREADS"}}) {
    if (arguments.has(name)) setenv(variable, arguments.text(name).c_str(), 1);
  }
  detail::become_process(command);
}

const Registration run_script_command({
    .name = "run",
    .topic = Command::Topic::scripts,
    .summary = "compile a C++ script against the library, keep the result for next time, and run it",
    .example = "lozenge run examples/thesis.cpp",
    .parameters = {positional("SCRIPT", "a C++ file with a main function; options for lozenge go before it"),
                   positional("ARGS", "arguments for the script", Parameter::Count::many)},
    .run = run_script,
    .passes_on_arguments = true,
});

}  // namespace
}  // namespace lozenge::cli
