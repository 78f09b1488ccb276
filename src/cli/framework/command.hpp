#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/text/report.hpp"
#include "text/characters/source.hpp"

namespace lozenge::cli {

/// A positional argument or an option of a command.
struct Parameter {
  enum class Count { one, optional, many };

  std::string name;   ///< "FILE", or "--degree"
  std::string value;  ///< what an option takes, such as "D"; empty for a flag or a positional argument
  std::string help;
  Count count = Count::optional;

  bool is_option() const { return name.starts_with("--"); }
};

Parameter positional(std::string name, std::string help, Parameter::Count count = Parameter::Count::one);
Parameter option(std::string name, std::string value, std::string help,
                 Parameter::Count count = Parameter::Count::optional);
Parameter flag(std::string name, std::string help);

/// What was typed, by the name of the parameter.
class Arguments {
 public:
  using Values = std::map<std::string, std::vector<std::string>, std::less<>>;
  explicit Arguments(Values values) : values_(std::move(values)) {}

  bool has(std::string_view name) const { return values_.contains(name); }
  /// Every value given, as typed.
  const std::vector<std::string>& all(std::string_view name) const;
  /// The value as typed. Throws `InputError` if there is none.
  const std::string& text(std::string_view name) const;
  /// The value, decoded for a parser.
  detail::Span span(std::string_view name) const;
  std::vector<detail::Span> spans(std::string_view name) const;
  /// The value, if given; one that is no integer within the bounds is refused.
  std::optional<std::int64_t> integer(std::string_view name, std::int64_t least, std::int64_t most) const;
  /// The value, if given, as a time that may have decimals. It is positive, or 0 where `zero_allowed`.
  std::optional<double> seconds(std::string_view name, bool zero_allowed = false) const;
  Format format() const;
  /// Throws `InputError` if `name` is given with one of `others`. The message ends with `advice`, if there is any.
  void refuse_together(const std::string& name, const std::vector<std::string>& others,
                       const std::string& advice = "") const;

 private:
  Values values_;
};

/// Thrown to end with this exit status and print nothing more.
struct Exit {
  int status;
};

struct Command {
  enum class Topic { algebras, groups, scripts };

  std::string name;
  Topic topic;
  std::string summary;
  std::string example;  ///< a whole command line
  std::vector<Parameter> parameters;

  /// Fills `result`, a record, which is then printed. If `Stopped` or `Undecided` is thrown, the entries set so far are
  /// printed with `"complete": false`, and the status is 3: so set each key to null before the long work that finds it.
  /// Work that reaches no checkpoint soon after a limit is abandoned, with the entries as of the last `publish`.
  std::function<void(const Arguments& arguments, Report& result)> run;

  /// Whether all that follows the first positional argument goes, unread, to the last one.
  bool passes_on_arguments = false;
};

/// Keeps a copy of the entries found so far, to print if the work has to be abandoned.
void publish(const Report& result);

/// Marks a result as resting on something unproved: sets `proved` to false, and adds to `assumes`.
void assume(Report& result, const std::string& assumption);

/// What `result` assumes so far, if anything.
std::optional<std::string> assumptions(const Report& result);

/// The same as a line of comment that starts with `mark`, for output that another program reads; or else nothing.
std::string assumptions_as_comment(const Report& result, const std::string& mark);

/// Adds a command to the program. Each file in `commands/` defines one of these for each of its commands.
struct Registration {
  explicit Registration(Command command);
};

/// All commands, by topic and then by name.
const std::vector<Command>& commands();

/// The options that every command takes.
const std::vector<Parameter>& common_options();

}  // namespace lozenge::cli
