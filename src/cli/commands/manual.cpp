// The man page and the shell's completion, both made from the table of commands so that they cannot fall behind it.
#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/shipped_algebras.hpp"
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

std::string option_names(const std::vector<Parameter>& parameters) {
  std::string names;
  for (const Parameter& parameter : parameters) {
    if (parameter.is_option()) names += parameter.name + " ";
  }
  return names;
}

std::string bash_completion() {
  std::string names;
  std::string cases;
  std::string examples;
  for (const Command& command : commands()) {
    const bool takes_algebra =
        command.name == "examples" || option_names(command.parameters).find("--field ") != std::string::npos;
    names += command.name + " ";
    cases += fmt::format("    {}) options='{}'{} ;;\n", command.name, option_names(command.parameters),
                         takes_algebra ? " words=$algebras" : "");
  }
  for (const ShippedAlgebra& algebra : shipped_algebras()) examples += std::string(algebra.name) + " ";
  return fmt::format(R"sh(_lozenge() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} options='' words='' algebras='{}'
  case ${{COMP_WORDS[1]}} in
{}  esac
  if ((COMP_CWORD == 1)); then
    words='{}--help --version'
  elif [[ ${{COMP_WORDS[COMP_CWORD - 1]}} == --format ]]; then
    words='text latex json'
  elif [[ $current == -* ]]; then
    words="$options{}--help"
  elif ((COMP_CWORD > 2)); then
    words=''
  elif [[ $words ]]; then
    compopt -o filenames 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -f -W "$words" -- "$current")
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _lozenge lozenge
)sh",
                     examples, cases, names, option_names(common_options()));
}

const Registration manual_command({
    .name = "manual",
    .topic = Command::Topic::scripts,
    .summary = "print the man page",
    .example = "lozenge manual",
    .run = [](const Arguments&, Report& result) { result.set("text", "", Report::verbatim(man_page())); },
});

const Registration completion_command({
    .name = "completion",
    .topic = Command::Topic::scripts,
    .summary = "print the script that completes commands, options and algebras in bash",
    .example = "lozenge completion",
    .run = [](const Arguments&, Report& result) { result.set("text", "", Report::verbatim(bash_completion())); },
});

}  // namespace
}  // namespace lozenge::cli
