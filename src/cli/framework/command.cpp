#include "cli/framework/command.hpp"

#include <algorithm>
#include <charconv>
#include <tuple>

#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::cli {
namespace {

std::vector<Command>& registered_commands() {
  static std::vector<Command> all;
  return all;
}

}  // namespace

Parameter positional(std::string name, std::string help, Parameter::Count count) {
  return {std::move(name), "", std::move(help), count};
}

Parameter option(std::string name, std::string value, std::string help, Parameter::Count count) {
  return {std::move(name), std::move(value), std::move(help), count};
}

Parameter flag(std::string name, std::string help) { return option(std::move(name), "", std::move(help)); }

const std::vector<std::string>& Arguments::all(std::string_view name) const {
  static const std::vector<std::string> none;
  const auto entry = values_.find(name);
  return entry == values_.end() ? none : entry->second;
}

const std::string& Arguments::text(std::string_view name) const {
  if (all(name).empty()) throw InputError(std::string(name) + " is missing");
  return all(name).front();
}

detail::Span Arguments::span(std::string_view name) const {
  return detail::Span::from_text(text(name), std::string(name));
}

std::vector<detail::Span> Arguments::spans(std::string_view name) const {
  std::vector<detail::Span> result;
  for (const std::string& value : all(name)) result.push_back(detail::Span::from_text(value, std::string(name)));
  return result;
}

std::optional<std::int64_t> Arguments::integer(std::string_view name, std::int64_t least, std::int64_t most) const {
  if (!has(name)) return std::nullopt;
  return span(name).integer(name, least, most);
}

std::optional<double> Arguments::seconds(std::string_view name, bool zero_allowed) const {
  if (!has(name)) return std::nullopt;
  const std::string& digits = text(name);
  double value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error != std::errc() || end != digits.data() + digits.size() || !(value > 0 || (zero_allowed && value == 0))) {
    span(name).fail("a time limit is a positive number of seconds, such as 90 or 0.5");
  }
  return value;
}

void Arguments::refuse_together(const std::string& name, const std::vector<std::string>& others,
                                const std::string& advice) const {
  const auto other = std::ranges::find_if(others, [this](const std::string& each) { return has(each); });
  if (!has(name) || other == others.end()) return;
  throw InputError(*other + " does not go with " + name + (advice.empty() ? "" : "; " + advice));
}

Format Arguments::format() const {
  const std::string name = has("--format") ? detail::lowercase(text("--format")) : "text";
  if (name == "text") return Format::text;
  if (name == "latex") return Format::latex;
  if (name == "json") return Format::json;
  span("--format").fail("the format is text, latex or json" + detail::suggestion(name, {"text", "latex", "json"}));
}

void assume(Report& result, const std::string& assumption) {
  const std::optional<std::string> earlier = assumptions(result);
  if (earlier && earlier->find(assumption) != std::string::npos) return;
  result.set("proved", false).set("assumes", earlier ? *earlier + "; " + assumption : assumption);
}

std::optional<std::string> assumptions(const Report& result) {
  const Report* entry = result.find("assumes");
  if (entry == nullptr || json(*entry) == "null") return std::nullopt;
  return lozenge::text(*entry);
}

std::string assumptions_as_comment(const Report& result, const std::string& mark) {
  const std::optional<std::string> assumed = assumptions(result);
  return assumed ? mark + " assumes: " + *assumed + "\n" : "";
}

Registration::Registration(Command command) {
  std::vector<Command>& all = registered_commands();
  const auto place = std::find_if(all.begin(), all.end(), [&](const Command& other) {
    return std::tie(command.topic, command.name) < std::tie(other.topic, other.name);
  });
  all.insert(place, std::move(command));
}

const std::vector<Command>& commands() { return registered_commands(); }

const std::vector<Parameter>& common_options() {
  static const std::vector<Parameter> options{
      option("--format", "FORMAT", "text (the default), latex or json"),
      option("--threads", "N", "how many threads to use (default: all available cores); it never changes a result"),
      option("--time-limit", "SECONDS", "stop after this long, print what was found, and exit with status 3"),
      option("--memory-limit", "MB", "the same, at this much memory"),
      flag("--help", "show the help for the command"),
  };
  return options;
}

}  // namespace lozenge::cli
