#include <algorithm>
#include <iostream>
#include <map>

#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/command.hpp"
#include "cli/framework/supervisor.hpp"
#include "cli/scripts/prompt.hpp"
#include "lozenge/algebras/normal_form.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "text/reading/names.hpp"

namespace lozenge::cli {
namespace {

constexpr const char* shell_help = R"(EXPR                  the normal form
NAME = EXPR           gives the normal form a name
EXPR == EXPR          whether the two are equal in the algebra
:text, :latex, :json  the format from now on
:set NAME = VALUE     gives a parameter a value; :set q = q takes it away
:algebra              the generators and relations
:quit                 or Ctrl-D. Ctrl-C stops a computation, and Tab completes a name.
)";

/// The values of parameters as they were typed, by name.
using TypedValues = std::map<std::string, std::string>;

TypedValues with_typed_values(TypedValues values, const detail::Span& list) {
  const std::vector<detail::Span> items = list.items(",;");
  if (items.empty()) list.fail("a value is given as name=value, such as q=zeta(3)");
  for (const detail::Span& item : items) {
    const auto sides = item.cut("=");
    if (!sides) item.fail("a value is given as name=value, such as q=zeta(3)");
    if (sides->first.view() == sides->second.view() && values.erase(sides->first.str()) != 0) continue;
    values[sides->first.str()] = item.str();
  }
  return values;
}

/// The arguments that name the algebra, with these values in the place of --set.
Arguments with_set_option(const Arguments& arguments, const TypedValues& values) {
  Arguments::Values changed;
  for (const Parameter& parameter : algebra_parameters()) {
    if (parameter.name != "--set" && arguments.has(parameter.name))
      changed[parameter.name] = arguments.all(parameter.name);
  }
  for (const auto& value : values) changed["--set"].push_back(value.second);
  return Arguments(std::move(changed));
}

/// The directive that a word stands for in other systems, or nothing.
std::string directive_meant_by(std::string_view typed) {
  std::string word = detail::lowercase(typed);
  if (word.ends_with(';')) word.pop_back();
  if (word.ends_with("()")) word.resize(word.size() - 2);
  if (word == "help" || word == "?" || word == ":help" || word == ":h" || word == ":?") return ":help";
  if (word == "quit" || word == "exit" || word == ":quit" || word == ":exit" || word == ":q") return ":quit";
  return "";
}

class Shell {
 public:
  Shell(Algebra algebra, const Arguments& arguments)
      : arguments_(arguments), algebra_(std::move(algebra)), format_(arguments.format()) {
    for (const detail::Span& list : arguments.spans("--set")) {
      if (!list.items(",;").empty()) values_ = with_typed_values(values_, list);
    }
  }

  /// At a terminal a fault is shown and the work goes on; in piped input it ends the run.
  void run() {
    if (prompt_.is_interactive()) std::cout << "Type an expression, or :help.\n";
    const std::string label = (detail::is_name(algebra_.name()) ? algebra_.name() : "") + "> ";
    for (std::size_t number = 1; !quit_; ++number) {
      const std::optional<std::string> line = prompt_.read(label, words());
      checkpoint();
      if (!line) return;
      const auto obey_line = [&] {
        // A scope hears each note only once, so each line has its own.
        const RunScope scope({.notes = show_note});
        obey(detail::Span::from_text(*line, "input " + std::to_string(number)).without_comment());
      };
      if (!prompt_.is_interactive()) {
        obey_line();
        continue;
      }
      try {
        Prompt::run_interruptibly(obey_line);
      } catch (const Error& error) {
        checkpoint();
        std::cerr << error.what() << '\n';
      }
    }
  }

 private:
  static std::vector<std::string> directives() {
    return {":algebra", ":help", ":json", ":latex", ":quit", ":set", ":text"};
  }

  std::vector<std::string> words() const {
    std::vector<std::string> all = declared_names(algebra_);
    for (std::string& directive : directives()) all.push_back(std::move(directive));
    return all;
  }

  void show(const Report& value) const {
    write(std::cout, value, format_, prompt_.is_interactive());
    if (!std::cout.flush()) throw SystemError("cannot write the output");
  }

  /// Each condition is stated once, and apart from the answers, which a script may read line by line.
  void state_conditions(const std::vector<Coefficient>& conditions) {
    for (const Coefficient& condition : conditions) {
      if (std::ranges::find(stated_nonzero_, condition) != stated_nonzero_.end()) continue;
      stated_nonzero_.push_back(condition);
      std::cerr << "assumed not zero from here on: " << condition << '\n';
    }
  }

  Polynomial value_of(const detail::Span& expression) {
    NormalForm form = normal_form(algebra_, expression);
    state_conditions(form.nonzero);
    return std::move(form.value);
  }

  void obey(const detail::Span& line) {
    if (line.empty()) return;
    if (line.view().starts_with(':')) return direct(line);
    if (const auto sides = line.cut("==")) return show(value_of(sides->first) == value_of(sides->second));
    if (const auto sides = line.cut("=")) return define(sides->first, sides->second);
    try {
      show(value_of(line));
    } catch (const InputError&) {
      // The algebra's own names come first: `exit` may be a product of four generators.
      if (directive_meant_by(line.view()).empty()) throw;
      direct(line);
    }
  }

  void direct(const detail::Span& directive) {
    const std::string_view word = directive.view();
    constexpr std::string_view set_word = ":set";
    if (word == ":text" || word == ":latex" || word == ":json") {
      format_ = word == ":text" ? Format::text : word == ":latex" ? Format::latex : Format::json;
    } else if (word == ":algebra") {
      show(algebra_);
    } else if (word.substr(0, word.find_first_of(" \t")) == set_word) {
      set_values(directive.sub(set_word.size()));
    } else if (directive_meant_by(word) == ":help") {
      std::cout << shell_help << std::flush;
    } else if (directive_meant_by(word) == ":quit") {
      quit_ = true;
    } else {
      directive.fail("there is no " + detail::in_quotes(word) + detail::suggestion(word, directives()));
    }
  }

  void define(const detail::Span& name, const detail::Span& expression) {
    const Polynomial value = value_of(expression);
    algebra_ = with_definition(algebra_, name, value);
    definitions_.emplace_back(name, expression);
    show(value);
  }

  /// A normal form holds only at the values for which it was found, so each name is worked out again from its text.
  /// After a fault, nothing has changed.
  void set_values(const detail::Span& list) {
    TypedValues values = with_typed_values(values_, list);
    Report assumed = Report::record();
    Algebra algebra = load_algebra(with_set_option(arguments_, values), assumed);
    std::vector<Coefficient> conditions;
    for (const auto& [name, expression] : definitions_) {
      const NormalForm form = normal_form(algebra, expression);
      conditions.insert(conditions.end(), form.nonzero.begin(), form.nonzero.end());
      algebra = with_definition(algebra, name, form.value);
    }
    algebra_ = std::move(algebra);
    values_ = std::move(values);
    if (assumptions(assumed)) show(assumed);
    state_conditions(conditions);
  }

  const Arguments& arguments_;
  TypedValues values_;
  std::vector<std::pair<detail::Span, detail::Span>> definitions_;
  Algebra algebra_;
  Format format_;
  Prompt prompt_;
  std::vector<Coefficient> stated_nonzero_;
  bool quit_ = false;
};

void run_shell(const Arguments& arguments, Report& result) {
  Algebra algebra = load_algebra(arguments, result);
  if (assumptions(result)) write(std::cout, result, arguments.format());
  Shell(std::move(algebra), arguments).run();
  throw Exit{0};
}

const Registration shell_command({
    .name = "shell",
    .topic = Command::Topic::scripts,
    .summary = "try expressions in an algebra at a prompt",
    .example = "lozenge shell sl2",
    .parameters = algebra_parameters(),
    .run = run_shell,
});

}  // namespace
}  // namespace lozenge::cli
