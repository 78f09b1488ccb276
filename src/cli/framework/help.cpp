#include "cli/framework/help.hpp"

#include <algorithm>
#include <array>

namespace lozenge::cli {
namespace {

constexpr std::size_t help_width = 100;

/// A term, and its description folded into a column that starts at `indent`.
std::string help_row(const std::string& term, std::string_view description, std::size_t indent) {
  std::string text = "  " + term;
  text.resize(std::max(text.size() + 2, indent), ' ');
  while (indent + description.size() > help_width) {
    const std::size_t space = description.rfind(' ', help_width - indent);
    if (space == std::string_view::npos) break;
    text.append(description.substr(0, space)).append("\n").append(indent, ' ');
    description.remove_prefix(space + 1);
  }
  return text.append(description) + '\n';
}

std::string parameter_rows(const std::vector<Parameter>& parameters) {
  constexpr std::size_t description_column = 27;
  std::string text;
  for (const Parameter& each : parameters) {
    text += help_row(each.value.empty() ? each.name : each.name + " " + each.value, each.help, description_column);
  }
  return text;
}

}  // namespace

std::string usage(const Command& command) {
  std::string text = "lozenge " + command.name;
  for (const Parameter& each : command.parameters) {
    if (each.count == Parameter::Count::one) {
      text += " " + each.name + (each.value.empty() ? "" : " " + each.value);
    } else if (!each.is_option()) {
      text += " [" + each.name + (each.count == Parameter::Count::many ? "...]" : "]");
    }
  }
  return text + " [options]";
}

std::string program_help() {
  constexpr std::array<std::string_view, 3> topics{"Algebras", "Groups", "Scripts and batches"};
  constexpr std::size_t summary_column = 19;
  std::string text =
      "lozenge: exact computer algebra for noncommutative algebras and finite groups\n\n"
      "usage: lozenge COMMAND [arguments] [options]\n";
  std::optional<Command::Topic> topic;
  for (const Command& command : commands()) {
    if (topic != command.topic) text.append("\n").append(topics.at(static_cast<std::size_t>(command.topic))) += ":\n";
    topic = command.topic;
    text += help_row(command.name, command.summary, summary_column);
    text += std::string(summary_column + 2, ' ') + "$ " + command.example + '\n';
  }
  return text + "\nOptions of every command:\n" + parameter_rows(common_options()) +
         "\nExit status: 0 done, 1 a system error, 2 bad input, 3 stopped or undecided.\n";
}

std::string command_help(const Command& command) {
  return "usage: " + usage(command) + "\n\n" + command.summary + "\n\n" + parameter_rows(command.parameters) + '\n' +
         parameter_rows(common_options()) + "\nexample: " + command.example + '\n';
}

}  // namespace lozenge::cli
