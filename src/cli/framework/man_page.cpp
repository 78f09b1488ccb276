// Made from the table of commands, so that it cannot fall behind them.
#include <fmt/core.h>

#include "cli/framework/command.hpp"
#include "lozenge/support/version.hpp"

namespace lozenge::cli {
namespace {

std::string roff(std::string_view text) {
  std::string result = "\\&";
  for (const char c : text) {
    switch (c) {
      case '\\':
        result += "\\e";
        break;
      case '-':
        result += "\\-";
        break;
      case '\'':
        result += "\\(aq";
        break;
      case '^':
        result += "\\(ha";
        break;
      default:
        result += c;
    }
  }
  return result;
}

std::string roff_list(const std::vector<Parameter>& parameters) {
  std::string list;
  for (const Parameter& parameter : parameters) {
    list += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(parameter.name), roff(parameter.value),
                        roff(parameter.help));
  }
  return list;
}

std::string man_page() {
  std::string sections;
  for (const Command& command : commands()) {
    sections += fmt::format(".SS {}\n{}.\n{}.PP\nExample:\n.EX\n{}\n.EE\n", command.name, roff(command.summary),
                            roff_list(command.parameters), roff(command.example));
  }
  return fmt::format(R"(.TH LOZENGE 1 "" "lozenge {}"
.SH NAME
lozenge \- exact computer algebra for noncommutative algebras and finite groups
.SH SYNOPSIS
.B lozenge
.I COMMAND
.RI [ ARGUMENTS ]
.RI [ OPTIONS ]
.SH COMMANDS
{}.SH OPTIONS OF EVERY COMMAND
{}.SH EXIT STATUS
.TP
0
Done.
.TP
1
A file or another program could not be written or run.
.TP
2
Bad input. The message names the place and the cause.
.TP
3
Stopped by a limit or by Ctrl\-C. What was found so far is printed, marked as incomplete.
.SH SEE ALSO
The manual, in the folder share/doc/lozenge of the installation.
)",
                     version(), sections, roff_list(common_options()));
}

const Registration man_page_command({
    .name = "man-page",
    .topic = Command::Topic::scripts,
    .summary = "print the man page",
    .example = "lozenge man-page",
    .run = [](const Arguments&, Report& result) { result.set("text", "", Report::verbatim(man_page())); },
});

}  // namespace
}  // namespace lozenge::cli
