#include "cli/framework/command_line.hpp"

#include <algorithm>

#include "cli/framework/help.hpp"
#include "lozenge/support/error.hpp"
#include "text/reading/names.hpp"

namespace lozenge::cli {
namespace {

using detail::in_quotes;

class ArgumentReader {
 public:
  ArgumentReader(const Command& command, const std::vector<std::string>& words) : command_(command), words_(words) {
    for (const Parameter& each : command.parameters) (each.is_option() ? options_ : positionals_).push_back(&each);
    for (const Parameter& each : common_options()) options_.push_back(&each);
  }

  Arguments run() {
    bool options_ended = false;
    while (next_ < words_.size()) {
      std::string word = words_[next_++];
      // Word processors make one dash of two hyphens.
      if (!options_ended && (word.starts_with("–") || word.starts_with("—")) && find_option("--" + word.substr(3))) {
        word.replace(0, 3, "--");
      }
      const bool asks_help = word == "-h" && words_.size() == 1;
      if (options_ended || !(word.starts_with("--") || asks_help)) {
        take_positional(word);
        options_ended = options_ended || command_.passes_on_arguments;
      } else if (word == "--") {
        options_ended = true;
      } else {
        take_option(asks_help ? "--help" : word);
      }
    }
    for (const Parameter& each : command_.parameters) {
      const bool missing = each.count == Parameter::Count::one && !values_.contains(each.name);
      if (missing && !values_.contains("--help")) refuse(each.name + " is missing: " + each.help);
    }
    return Arguments(std::move(values_));
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const { throw InputError(cause + "\nusage: " + usage(command_)); }

  const Parameter* find_option(const std::string& word) const {
    const std::string name = word.substr(0, word.find('='));
    const auto found =
        std::find_if(options_.begin(), options_.end(), [&](const auto* each) { return each->name == name; });
    return found == options_.end() ? nullptr : *found;
  }

  [[noreturn]] void refuse_option(const std::string& word) const {
    const std::string wanted = word.substr(std::min(word.find_first_not_of('-'), word.size()));
    std::vector<std::string> names;
    std::string all;
    for (const Parameter* each : options_) {
      names.push_back(each->name.substr(2));
      all += (all.empty() ? "; it has " : ", ") + each->name;
    }
    const auto longer = std::ranges::find_if(names, [&](const std::string& name) { return name.starts_with(wanted); });
    std::optional<std::string> meant =
        wanted.size() > 1 && longer != names.end() ? *longer : detail::nearest_name(wanted, names);
    if (wanted == "text" || wanted == "latex" || wanted == "json") meant = "format " + wanted;
    std::string hint = meant ? "; did you mean " + in_quotes("--" + *meant) + "?" : all;
    if (!meant && (wanted == "o" || wanted.starts_with("out"))) hint = "; to write the result to a file, add > FILE";
    refuse(command_.name + " has no option " + in_quotes(word) + hint);
  }

  void take_positional(const std::string& word) {
    if (filled_ == positionals_.size()) {
      if (word.size() > 1 && word[0] == '-' && detail::is_name(word.substr(1))) refuse_option(word);
      refuse(in_quotes(word) + " is one argument too many; put quotes around an argument that has spaces");
    }
    values_[positionals_[filled_]->name].push_back(word);
    if (positionals_[filled_]->count != Parameter::Count::many) ++filled_;
  }

  void take_option(const std::string& word) {
    const std::size_t equals = word.find('=');
    const Parameter* parameter = find_option(word);
    if (parameter == nullptr) refuse_option(word.substr(0, equals));

    std::vector<std::string>& values = values_[parameter->name];
    if (parameter->value.empty()) {
      if (equals != std::string::npos) refuse(parameter->name + " takes no value");
      return;
    }
    if (equals == std::string::npos && (next_ == words_.size() || find_option(words_[next_]) != nullptr)) {
      refuse(parameter->name + " needs a value, " + parameter->value);
    }
    std::string value = equals == std::string::npos ? words_[next_++] : word.substr(equals + 1);
    if (!values.empty() && parameter->count != Parameter::Count::many) {
      if (value != values.front()) refuse(parameter->name + " is given twice");
    } else {
      values.push_back(std::move(value));
    }
  }

  const Command& command_;
  const std::vector<std::string>& words_;
  std::vector<const Parameter*> options_;
  std::vector<const Parameter*> positionals_;
  std::size_t next_ = 0;
  std::size_t filled_ = 0;
  Arguments::Values values_;
};

}  // namespace

const Command& find_command(const std::string& name) {
  std::vector<std::string> known;
  for (const Command& command : commands()) {
    if (command.name == name) return command;
    known.push_back(command.name);
  }
  if (name.starts_with("--"))
    throw InputError("the command comes before its options: lozenge COMMAND [arguments] [options]");
  const std::string hint = detail::suggestion(name, known);
  throw InputError("there is no command " + in_quotes(name) + (hint.empty() ? "; lozenge --help lists them" : hint));
}

Arguments read_arguments(const Command& command, const std::vector<std::string>& words) {
  return ArgumentReader(command, words).run();
}

}  // namespace lozenge::cli
