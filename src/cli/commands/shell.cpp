#include <algorithm>
#include <iostream>

#include "algebras/reading.hpp"
#include "cli/command.hpp"
#include "cli/load_algebra.hpp"
#include "cli/prompt.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::cli {
namespace {

constexpr const char* shell_help = R"(EXPR                  the normal form
NAME = EXPR           gives the normal form a name
EXPR == EXPR          whether the two are equal in the algebra
:text, :latex, :json  the format from now on
:algebra              the generators and relations
:quit                 or Ctrl-D. Ctrl-C stops a computation, and Tab completes a name.
)";

class Shell {
 public:
  Shell(Algebra algebra, Format format) : algebra_(std::move(algebra)), format_(format) {}

  /// At a terminal a fault is shown and the work goes on; in piped input it ends the run.
  void run() {
    if (prompt_.is_interactive()) std::cout << "Type an expression, or :help.\n";
    const std::string label = (detail::is_name(algebra_.name()) ? algebra_.name() : "") + "> ";
    for (std::size_t number = 1; !quit_; ++number) {
      const std::optional<std::string> line = prompt_.read(label, words());
      checkpoint();
      if (!line) return;
      const auto obey_line = [&] {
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
  static std::vector<std::string> directives() { return {":algebra", ":help", ":json", ":latex", ":quit", ":text"}; }

  std::vector<std::string> words() const {
    std::vector<std::string> all = detail::names_of(algebra_.presentation()).all();
    for (std::string& directive : directives()) all.push_back(std::move(directive));
    return all;
  }

  void show(const Report& value) const {
    write(std::cout, value, format_, prompt_.is_interactive());
    if (!std::cout.flush()) throw SystemError("cannot write the output");
  }

  /// Each condition is stated once, and apart from the answers, which a script may read line by line.
  Polynomial value_of(const detail::Span& expression) {
    Polynomial value = detail::read_normal_form(algebra_, expression);
    for (const Coefficient& condition : assumed_nonzero(algebra_, value)) {
      if (std::ranges::find(stated_nonzero_, condition) != stated_nonzero_.end()) continue;
      stated_nonzero_.push_back(condition);
      std::cerr << "assumed not zero from here on: " << condition << '\n';
    }
    return value;
  }

  void obey(const detail::Span& line) {
    if (line.empty()) return;
    if (line.view().starts_with(':')) return direct(line);
    if (const auto sides = line.cut("==")) return show(value_of(sides->first) == value_of(sides->second));
    if (const auto sides = line.cut("=")) return define(sides->first, value_of(sides->second));
    show(value_of(line));
  }

  void direct(const detail::Span& directive) {
    const std::string_view word = directive.view();
    if (word == ":text" || word == ":latex" || word == ":json") {
      format_ = word == ":text" ? Format::text : word == ":latex" ? Format::latex : Format::json;
    } else if (word == ":algebra") {
      show(algebra_);
    } else if (word == ":help") {
      std::cout << shell_help;
    } else if (word == ":quit") {
      quit_ = true;
    } else {
      directive.fail("there is no " + detail::in_quotes(word) + detail::suggestion(word, directives()));
    }
  }

  void define(const detail::Span& place, const Polynomial& value) {
    Presentation presentation = algebra_.presentation();
    const std::string name = detail::Names().declare(place);
    std::erase_if(presentation.definitions, [&](const auto& definition) { return definition.first == name; });
    if (detail::names_of(presentation).find(name)) {
      place.fail(detail::in_quotes(name) + " is a generator or a parameter; to compare, write ==");
    }
    presentation.definitions.emplace_back(name, value);
    algebra_ = Algebra(std::move(presentation));
    show(value);
  }

  Algebra algebra_;
  Format format_;
  Prompt prompt_;
  std::vector<Coefficient> stated_nonzero_;
  bool quit_ = false;
};

void run_shell(const Arguments& arguments, Report& result) {
  Algebra algebra = load_algebra(arguments, result);
  if (assumptions(result)) write(std::cout, result, arguments.format());
  Shell(std::move(algebra), arguments.format()).run();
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
