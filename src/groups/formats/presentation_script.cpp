#include "groups/formats/presentation_script.hpp"

#include <map>
#include <optional>
#include <string_view>

#include "lozenge/support/limits.hpp"
#include "text/reading/names.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::groups {
namespace {

using detail::Span;

/// A semicolon ends a statement, and so does a line end unless the statement is plainly unfinished.
std::vector<Span> script_statements(const Span& text) {
  std::vector<Span> result;
  for (const Span& piece : text.items(";")) {
    bool is_open = false;
    bool in_angles = false;
    for (Span line : piece.items("\n")) {
      for (const std::string_view prompt : {"gap>", "sage:", ">"}) {
        if (!in_angles && line.view().starts_with(prompt)) line = line.sub(prompt.size()).trimmed();
      }
      if (line.empty()) continue;
      if (is_open || (line.view().starts_with('/') && !result.empty())) {
        result.back() = result.back().through(line);
      } else {
        result.push_back(line);
      }
      if (const std::size_t angle = line.view().find_last_of("<>"); angle != std::string_view::npos) {
        in_angles = line.view()[angle] == '<';
      }
      is_open = in_angles || line.view().ends_with('/') || line.view().ends_with('=');
    }
  }
  return result;
}

class PresentationScript {
 public:
  PresentationText run(const Span& text) {
    for (const Span& statement : script_statements(text)) read(statement);
    if (!free_group_) text.fail("expected a free group, such as F := FreeGroup(\"a\", \"b\")");
    if (!has_quotient_ && !lists_.empty())
      lists_.begin()->second.fail("the free group is never divided by these relators");
    settle_numbering(text);
    return std::move(result_);
  }

 private:
  /// Sage counts generators from 0, and GAP and Magma from 1. A script with `=` for `:=` may be meant for either.
  void settle_numbering(const Span& text) {
    const auto has = [&](const std::string& part) { return text.view().find(part) != std::string_view::npos; };
    if (has(":=")) return;
    result_.counts_from_zero = has_names_in_one_string_ || has(*free_group_ + ".<") || has("sage:") ||
                               has(".quotient") || has(*free_group_ + ".0");
    const std::size_t first = text.view().find(*free_group_ + ".1");
    if (result_.counts_from_zero || first == std::string_view::npos) return;
    text.sub(first, free_group_->size() + 2)
        .note("this is read as the first generator, as in GAP; in Sage it is the second");
  }

  /// The list in `/ list` or in Sage's `.quotient(list)`.
  static std::optional<Span> divisor(const Span& text) {
    constexpr std::string_view method = ".quotient";
    if (text.view().starts_with('/')) return text.sub(1).trimmed();
    return text.view().starts_with(method) ? detail::inside_brackets(text.sub(method.size()).trimmed()) : std::nullopt;
  }

  void read(const Span& statement) {
    const std::size_t equals = statement.view().find('=');
    const bool assigns = equals < statement.view().find_first_of("([|");
    Span target = statement.sub(0, assigns ? equals : 0);
    if (target.view().ends_with(':')) target = target.sub(0, target.size() - 1);
    target = target.trimmed();
    const Span value = statement.sub(assigns ? equals + 1 : 0).trimmed();
    const std::string_view head = value.view().substr(0, detail::name_length(value.view()));
    const Span rest = value.sub(head.size()).trimmed();

    if (head == "FreeGroup") return read_free_group(target, rest);
    if (!free_group_) statement.fail("expected a free group first, such as F := FreeGroup(\"a\", \"b\")");
    // These change nothing.
    if (!assigns && (head == "AssignGeneratorVariables" || head == "Size" || head == "Order")) return;
    if (has_quotient_) statement.fail("nothing is read after the quotient of the free group");
    if (const auto list = divisor(rest); list && head == *free_group_) return read_quotient(*list);
    if (const auto inside = detail::inside_angles(rest); inside && head == "quo") {
      const auto sides = inside->cut("|");
      if (!sides || sides->first.view() != *free_group_) rest.fail("expected quo<" + *free_group_ + " | relations>");
      result_.relations = listed(sides->second).value_or(sides->second);
      has_quotient_ = true;
    } else if (!assigns) {
      statement.fail("expected an assignment, or a quotient of the free group by a list of relators");
    } else if (const auto list = detail::inside_brackets(value); list && !value.view().starts_with('(')) {
      lists_.insert_or_assign(target.str(), *list);
    } else {
      // The words of a list are read last, so they would see the new meaning.
      if (!lists_.empty()) target.fail("name every word before the list of relators");
      result_.abbreviations.emplace_back(target, value);
    }
  }

  void read_free_group(const Span& target, const Span& call) {
    if (free_group_) call.fail("only one free group can be read");
    const std::size_t name_size = detail::name_length(target.view());
    free_group_ = target.sub(0, name_size).str();
    const std::size_t close = call.view().find(')');
    if (!call.view().starts_with('(') || close == std::string_view::npos)
      call.fail("expected the generators in brackets");
    Span arguments = call.sub(1, close - 1).trimmed();
    // Sage takes all the names in one string.
    const std::string_view text = arguments.view();
    if (text.size() > 1 && (text[0] == '"' || text[0] == '\'') && text.find(text[0], 1) + 1 == text.size()) {
      arguments = arguments.sub(1, text.size() - 2);
      has_names_in_one_string_ = text.find(',') != std::string_view::npos;
    }

    const std::vector<Span> items = detail::list_items(arguments, 2);
    const bool is_counted = !items.empty() && detail::name_length(items[0].view()) == 0;
    const auto most = static_cast<std::int64_t>(limits::generators);
    const auto rank = static_cast<std::size_t>(is_counted ? items[0].integer("the rank", 0, most) : 0);
    if (const std::size_t angle = target.view().find('<'); angle != std::string_view::npos) {
      result_.generators = detail::Names().declare_generators(target.sub(angle));
      if (is_counted && rank != result_.generators.size()) items[0].fail("this is not the number of names given");
    } else if (is_counted) {
      if (items.size() > 2) items[2].fail("expected only the rank and one name");
      const std::string stem = items.size() == 2 ? detail::Names().declare(items[1]) : "f";
      for (std::size_t i = 1; i <= rank; ++i) result_.generators.push_back(stem + std::to_string(i));
    } else {
      result_.generators = detail::Names().declare_generators(arguments);
    }

    const Span rest = call.sub(close + 1).trimmed();
    if (rest.empty()) return;
    const std::optional<Span> list = divisor(rest);
    if (!list) rest.fail("expected ';' after the free group");
    read_quotient(*list);
  }

  void read_quotient(const Span& list) {
    const std::optional<Span> relators = list.view().starts_with('(') ? detail::inside_brackets(list) : listed(list);
    if (!relators) list.fail("expected a list of relators in square brackets");
    // GAP reads a pair in the list as an equation, and Sage and GAP have no commutator in brackets.
    for (const Span& item : relators->items(",")) {
      if (item.view().starts_with('[') && detail::inside_brackets(item)) {
        item.fail("this is ambiguous: write Comm(u, v) for a commutator, or u/v for the equation u = v");
      }
    }
    result_.relations = *relators;
    has_quotient_ = true;
  }

  /// The items of a list, given in square brackets or braces, or by its name.
  std::optional<Span> listed(const Span& list) const {
    if (const auto found = lists_.find(list.str()); found != lists_.end()) return found->second;
    return list.view().starts_with('(') ? std::nullopt : detail::inside_brackets(list);
  }

  PresentationText result_;
  std::optional<std::string> free_group_;  // its name
  std::map<std::string, Span> lists_;
  bool has_quotient_ = false;
  bool has_names_in_one_string_ = false;
};

}  // namespace

PresentationText read_presentation_script(const Span& text) { return PresentationScript().run(text); }

}  // namespace lozenge::groups
