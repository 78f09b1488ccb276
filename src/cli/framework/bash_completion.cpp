// Made from the table of commands, so that it cannot fall behind them.
#include <fmt/core.h>

#include "cli/framework/command.hpp"
#include "lozenge/algebras/shipped_algebras.hpp"

namespace lozenge::cli {
namespace {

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

const Registration bash_completion_command({
    .name = "bash-completion",
    .topic = Command::Topic::scripts,
    .summary = "print the script that completes commands, options and algebras in bash",
    .example = "lozenge bash-completion",
    .run = [](const Arguments&, Report& result) { result.set("script", "", Report::verbatim(bash_completion())); },
});

}  // namespace
}  // namespace lozenge::cli
