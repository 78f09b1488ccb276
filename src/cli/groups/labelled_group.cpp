#include "cli/groups/labelled_group.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/representations/decomposition.hpp"
#include "lozenge/representations/mulliken.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

/// Inside a point group, C3, D4 and S4 are Schoenflies's symbols.
std::optional<PointGroup> named_point_subgroup(const std::string& name) {
  if (name.find_first_of("[*^,;") != std::string::npos) return std::nullopt;
  if (std::optional<PointGroup> found = find_point_group(name)) return found;
  const bool has_family = name.size() > 1 && std::string_view("CDS").find(name.front()) != std::string_view::npos;
  return has_family ? find_point_group("PointGroup(" + name + ")") : std::nullopt;
}

/// A comma stands only in a list, or in the braces of a label such as E_{1/2,g}.
bool lists_values(std::string_view expression) {
  int braces = 0;
  return std::ranges::any_of(expression, [&](char c) {
    braces += c == '{' ? 1 : c == '}' ? -1 : 0;
    return c == ',' && braces == 0;
  });
}

/// Which class of the group each class of the subgroup goes into.
Report fusion_table(const LabelledSubgroup& subgroup, const LabelledGroup& group) {
  std::vector<std::size_t> fusion = subgroup.embedding.fusion(subgroup.group.table.classes(), group.table.classes());
  const std::vector<Report> heads = group.class_heads();
  std::vector<Report> header = subgroup.group.class_heads();
  header.insert(header.begin(), "subgroup");
  std::vector<Report> row{"group"};
  for (std::size_t& c : fusion) row.push_back(heads[c++]);
  return Report::shown_as(fusion, Report::table(std::move(header), {std::move(row)}));
}

/// Where the axes are those of the standard tables, the matrices show which operation of a class is meant.
Report cartesian_images(const Embedding& embedding, const PointGroup& subgroup, const PointGroup& group) {
  std::vector<std::vector<Report>> rows;
  for (const Permutation& h : subgroup.group().generators()) {
    if (subgroup.cartesian(h) == group.cartesian(embedding(h))) continue;
    for (const Permutation& g : subgroup.group().generators()) {
      rows.push_back({subgroup.cartesian(g), group.cartesian(embedding(g))});
    }
    return Report::table({"on the subgroup's axes", "on the group's axes"}, std::move(rows));
  }
  return "the same as the group's";
}

LabelledSubgroup oriented_subgroup(const Arguments& arguments, const detail::Span& name, const PointGroup& subgroup,
                                   const PointGroup& group, Report& about) {
  const std::vector<Embedding> all = embeddings(subgroup, group);
  if (all.empty()) name.fail(subgroup.type().symbol().text + " is not a subgroup of " + group.type().symbol().text);
  const std::int64_t number = arguments.integer("--embedding", 1, static_cast<std::int64_t>(all.size())).value_or(1);
  const Embedding& embedding = all[number - 1];
  about.set("embedding", Report::shown_as(number, fmt::format("{} of {}", number, all.size())));
  about.set_data("embeddings", all.size()).show("axes", cartesian_images(embedding, subgroup, group));
  return {embedding, {subgroup.group(), subgroup}};
}

Embedding read_generators(const detail::Span& text, const FiniteGroup& group) {
  try {
    return parse_subgroup(group, text);
  } catch (const InputError& error) {
    throw InputError(error.what() +
                     std::string("\nA subgroup is given by generators, or inside a point group by its name."));
  }
}

/// A subgroup of a crystallographic group is one too, and so has labels.
LabelledSubgroup generated_subgroup(const detail::Span& text, const LabelledGroup& group, Report& about) {
  const Embedding embedding = read_generators(text, group.table.group());
  const std::vector<Permutation>& generators = embedding.image().generators();
  std::vector<Matrix> matrices;
  for (const Permutation& g : generators) {
    if (!group.point_group) break;
    Matrix matrix = group.point_group->matrices().matrix(g);
    if (std::ranges::all_of(matrix.entries(), &Coefficient::is_rational)) matrices.push_back(std::move(matrix));
  }
  if (matrices.size() < generators.size()) return {embedding, {embedding.subgroup(), std::nullopt}};
  const PointGroup subgroup{MatrixGroup(std::move(matrices))};
  about.set("axes", subgroup.axes());
  return {Embedding(subgroup.group(), group.table.group(), generators), {subgroup.group(), subgroup}};
}

}  // namespace

bool speaks_of_point_group(const Arguments& arguments) {
  if (arguments.has("--spinor")) return true;
  const std::string text = arguments.has("REPRESENTATION") ? arguments.text("REPRESENTATION") : "";
  const auto holds = [&](const char* word) { return text.find(word) != std::string::npos; };
  // These depend on the generators, points or classes of the abstract group.
  if (arguments.has("--matrices") || arguments.has("--tensor") || arguments.has("--permutation")) return false;
  if (lists_values(text) || holds("chi") || holds("χ") || holds("permutation")) return false;
  for (const char* option : {"--restrict", "--induce"}) {
    if (arguments.has(option) && arguments.text(option).find_first_of("CD") == 0) return true;
  }
  for (std::size_t i = text.find('A'); i != std::string::npos; i = text.find('A', i + 1)) {
    if (text.compare(i, std::string_view("Alt").size(), "Alt") != 0) return true;
  }
  return holds("B") || holds("E") || holds("vector") || holds("axial") || holds("spin");
}

LabelledGroup::LabelledGroup(const FiniteGroup& group, std::optional<PointGroup> as_point_group)
    : table(group), point_group(std::move(as_point_group)) {
  if (!point_group) return;
  labels = mulliken_labels(*point_group, table);
  names = named_representations(*point_group, table);
}

Report LabelledGroup::label(std::size_t character) const {
  return point_group ? Report(labels[character]) : character_name(character);
}

Report LabelledGroup::sum(const std::vector<Integer>& multiplicities) const {
  return point_group ? label_sum(labels, multiplicities) : character_sum(multiplicities);
}

std::vector<Report> LabelledGroup::class_heads() const {
  if (point_group) {
    const std::vector<SymmetryLabel> symbols = class_symbols(*point_group, table.classes());
    return {symbols.begin(), symbols.end()};
  }
  const std::vector<std::string> plain = class_names(table.classes());
  return {plain.begin(), plain.end()};
}

// Values copied from a book often form a character in this order too, but another one.
void LabelledGroup::note_order_of_values(const detail::Span& expression) const {
  if (!point_group || !lists_values(expression.view())) return;
  std::string order;
  for (const SymmetryLabel& symbol : class_symbols(*point_group, table.classes())) {
    order += (order.empty() ? "" : ", ") + symbol.text;
  }
  expression.note("values are read in the order " + order + ", which need not be your book's");
}

LabelledSubgroup subgroup_argument(const Arguments& arguments, const std::string& option, const LabelledGroup& group,
                                   Report& result) {
  const detail::Span text = arguments.span(option).trimmed();
  const std::optional<PointGroup> named = group.point_group ? named_point_subgroup(text.str()) : std::nullopt;
  if (!named && arguments.has("--embedding")) throw InputError("--embedding is for a point group given by its name");
  Report placing = Report::record();
  LabelledSubgroup subgroup = named ? oriented_subgroup(arguments, text, *named, *group.point_group, placing)
                                    : generated_subgroup(text, group, placing);
  for (const auto& [name, value] : group.names) {
    if (name != "vector" && name != "axial" && name != "natural") continue;
    subgroup.group.names.emplace_back(name, restricted(value, subgroup.embedding, subgroup.group.table));
  }
  Report about = Report::record();
  if (subgroup.group.point_group) about.set("symbol", subgroup.group.point_group->type().symbol());
  about.set("order", subgroup.embedding.subgroup().order()).set("index", subgroup.embedding.index()).merge(placing);
  about.set_data("images", *report(subgroup.embedding).find("images"))
      .set("fusion", "classes", fusion_table(subgroup, group));
  if (!subgroup.group.point_group) about.set("characters", report(subgroup.group.table));
  result.set("subgroup", about);
  return subgroup;
}

void set_correlation(Report& result, const std::vector<Report>& labels,
                     const std::vector<std::vector<Integer>>& multiplicities, const std::vector<Report>& sums) {
  Report display = Report::record();
  for (std::size_t i = 0; i < labels.size(); ++i) display.show(labels[i], sums[i]);
  result.set_data("correlation_labels", labels).set_data("correlation_sums", sums);
  result.set("correlation", Report::shown_as(multiplicities, display));
}

}  // namespace lozenge::cli
