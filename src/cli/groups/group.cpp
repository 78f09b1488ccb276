#include <algorithm>
#include <filesystem>
#include <limits>

#include "cli/groups/group_argument.hpp"
#include "lozenge/groups/conjugacy.hpp"
#include "lozenge/groups/describe_group.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/groups/table_files.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/files.hpp"

namespace lozenge::cli {
namespace {

Report conjugacy_classes_report(const FiniteGroup& group) {
  const ConjugacyClasses classes(group.action());
  std::vector<Report> records;
  std::vector<std::vector<Report>> rows;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    const std::vector<Report>& row = rows.emplace_back(std::vector<Report>{
        classes.element_order(c), classes.class_size(c), element_name(group.name_of(classes.representative(c)))});
    records.push_back(Report::record().set("order", row[0]).set("size", row[1]).set("representative", row[2]));
  }
  return Report::shown_as(Report::list(std::move(records)), Report::table({"order", "size", "representative"}, rows));
}

Report rewriting_rules_report(const PresentedGroup& group) {
  std::vector<Report> rules;
  for (const auto& rule : group.rewriting_rules()) {
    rules.push_back(Report::math([rule](Style style) {
      return notation::arrow(formula(rule.first, style), formula(rule.second, style), style);
    }));
  }
  return Report::list(std::move(rules));
}

constexpr std::string_view saved_algebra_mark = "# Written by 'lozenge group --save', which may replace this file.\n";

/// A file without the mark is replaced only if nothing in it is lost.
void refuse_to_replace_other_algebra(const std::string& path, const std::string& contents) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return;
  const std::string old = detail::read_bytes(path, false);
  if (old.empty() || old.starts_with(saved_algebra_mark) || old == contents) return;
  throw InputError(path + ": this is not a saved group algebra, so it is left alone; save under another name");
}

void save_group(const std::string& path, const GroupDefinition& group, bool with_negative_powers) {
  const std::string name = detail::lowercase(path);
  if (name.ends_with(".json") || name.ends_with(".csv")) return save_table(path, finite_algebra(group));
  if (!name.ends_with(".alg")) throw InputError("--save needs a name that ends in .json, .csv or .alg");
  const Algebra algebra = with_negative_powers
                              ? group_algebra_with_inverses(std::get<PresentedGroup>(group).presentation())
                              : group_algebra(group);
  const std::string contents = alg_file(algebra.presentation());
  refuse_to_replace_other_algebra(path, contents);
  detail::write_atomically(path, [&](std::ostream& out) { out << saved_algebra_mark << contents; });
}

/// A long relator is read, since some methods keep its powers. Those that spell it out do not know where it stood.
void refuse_long_relator(const GroupOrProduct& reading, const detail::Span& argument) {
  const auto* const definition = std::get_if<GroupDefinition>(&reading);
  const auto* const presented = definition != nullptr ? std::get_if<PresentedGroup>(definition) : nullptr;
  if (presented == nullptr) return;
  for (const SyllableWord& relator : presented->presentation().relators()) {
    if (relator.length() <= limits::word_length) continue;
    argument.fail("the relator " + detail::in_quotes(text(relator)) + " has to be spelt out, and has more than " +
                  std::to_string(limits::word_length) + " letters");
  }
}

void describe_as_asked(const GroupOrProduct& reading, const Arguments& arguments, Report& result) {
  GroupDescriptionOptions options{.summary = arguments.has("--summary"),
                                  .on_progress = [](const Report& so_far) { publish(so_far); }};
  const std::vector<std::string> need_elements{"--about", "--classes",    "--permutations", "--subgroups",
                                               "--rules", "--max-cosets", "--save"};
  if (std::none_of(need_elements.begin(), need_elements.end(), [&](const auto& name) { return arguments.has(name); })) {
    return describe_group(reading, result, options);
  }
  GroupDefinition group = group_definition(reading);
  auto* const presented = std::get_if<PresentedGroup>(&group);
  for (const std::string option : {"--subgroups", "--rules", "--max-cosets", "--inverses"}) {
    if (presented == nullptr && arguments.has(option))
      throw InputError(option + " needs a group given by a presentation");
  }
  if (const auto most = arguments.integer("--max-cosets", 1, std::numeric_limits<std::int32_t>::max())) {
    *presented = PresentedGroup(presented->presentation(), static_cast<std::size_t>(*most));
  }
  for (const std::string& path : arguments.all("--save")) save_group(path, group, arguments.has("--inverses"));

  options.subgroup_index = static_cast<std::size_t>(arguments.integer("--subgroups", 1, limits::low_index).value_or(0));
  describe_group(group, result, options);
  if (arguments.has("--rules")) result.set("rules", {}).set("rules", rewriting_rules_report(*presented));
  if (arguments.has("--permutations")) result.set("permutations", finite_group(group).generators());
  if (arguments.has("--classes")) result.set("classes", conjugacy_classes_report(finite_group(group)));
  if (arguments.has("--about")) result.merge(about(finite_algebra(group)));
}

void run_group(const Arguments& arguments, Report& result) {
  if (arguments.has("--inverses") && !arguments.has("--save"))
    throw InputError("--inverses shapes the saved group algebra, so it needs --save");
  result.set("kind", {}).set("order", {});
  publish(result);
  const GroupOrProduct reading = group_argument(arguments);
  try {
    describe_as_asked(reading, arguments, result);
  } catch (const LimitError&) {
    refuse_long_relator(reading, arguments.spans("GROUP").front());
    throw;
  }
}

const Registration group_command({
    .name = "group",
    .topic = Command::Topic::groups,
    .summary = "find the order and structure of a group, or the kind of a Cayley table",
    .example = "lozenge group '<a, b | a^2, b^3, (a*b)^5>'",
    .parameters = {group_parameter(), matrix_field_parameter(), flag("--summary", "stop at the order"),
                   flag("--about", "add each element with its inverse and order, and the Cayley table"),
                   flag("--classes", "add the conjugacy classes"),
                   flag("--permutations", "add a faithful action of the generators"),
                   option("--subgroups", "N", "add the subgroups of index at most N, up to conjugacy"),
                   flag("--rules", "add the complete rewriting system"),
                   option("--max-cosets", "N", "how many cosets an enumeration may hold"),
                   option("--save", "FILE", "write the Cayley table (.json, .csv) or the group algebra (.alg)",
                          Parameter::Count::many),
                   flag("--inverses",
                        "with --save: write a^-1 for a_inv, and seek an order with a finite Gröbner basis")},
    .run = run_group,
});

}  // namespace
}  // namespace lozenge::cli
