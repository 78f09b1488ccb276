// The character table of a point group, as chemists and physicists print it.

#include <algorithm>

#include "groups/catalogue/lattice_axes.hpp"
#include "lozenge/support/run.hpp"
#include "representations/crystals/mulliken_label.hpp"
#include "representations/irreps/table_report.hpp"

namespace lozenge {
namespace {

/// A quadratic form, by its symmetric matrix.
struct QuadraticFunction {
  SymmetryLabel name;
  Matrix form;
};

/// An orthogonal basis of the quadratic forms, which the group splits as far as it can be split.
std::vector<QuadraticFunction> quadratic_functions(const PointGroupType& type) {
  std::vector<QuadraticFunction> functions;
  const auto add = [&](const char* name, const Matrix& form) { functions.push_back({{name, name}, form}); };
  if (type.is_polyhedral()) {
    add("x^2+y^2+z^2", Matrix::identity(3));
    add("2z^2-x^2-y^2", Matrix::diagonal({-1, -1, 2}));
  } else {
    add("x^2+y^2", Matrix::diagonal({1, 1, 0}));
    add("z^2", Matrix::diagonal({0, 0, 1}));
  }
  add("x^2-y^2", Matrix::diagonal({1, -1, 0}));
  add("xy", Matrix{{0, 1, 0}, {1, 0, 0}, {0, 0, 0}});
  add("xz", Matrix{{0, 0, 1}, {0, 0, 0}, {1, 0, 0}});
  add("yz", Matrix{{0, 0, 0}, {0, 0, 1}, {0, 1, 0}});
  return functions;
}

Report single_valued_table(const PointGroup& group, const CharacterTable& table, std::vector<Report> header) {
  const std::vector<SymmetryLabel> labels = mulliken_labels(group, table);
  const std::vector<std::vector<SymmetryLabel>> functions = basis_functions(group, table);
  header.emplace_back("functions");
  std::vector<std::vector<Report>> rows;
  for (std::size_t i = 0; i < table.size(); ++i) {
    std::vector<Report>& row = rows.emplace_back(1, labels[i]);
    row.insert(row.end(), table[i].begin(), table[i].end());
    std::vector<Report> listed;
    for (const SymmetryLabel& function : functions[i])
      listed.insert(listed.end(), {listed.empty() ? "" : ", ", function});
    row.push_back(Report::sentence(std::move(listed)));
  }
  return representations::character_table_data(table)
      .set_data("labels", labels)
      .set_data("functions", functions)
      .show("", Report::table(std::move(header), std::move(rows)));
}

/// A double-valued character may change its sign within a class of half turns, so each column is for one element.
Report double_valued_table(const PointGroup& group, const CharacterTable& table, std::vector<Report> header) {
  const ConjugacyClasses& classes = table.classes();
  const GroupElements& elements = group.group().elements();
  std::vector<Permutation> columns;
  columns.reserve(classes.size());
  for (std::size_t c = 0; c < classes.size(); ++c) columns.push_back(classes.representative(c));
  if (const std::optional<Permutation> secondary = group.secondary())
    columns[classes.class_of(*secondary)] = *secondary;

  const representations::MullikenRules rules(group);
  std::vector<SymmetryLabel> labels;
  std::vector<Integer> degrees;
  std::vector<ClassFunction> values;
  std::vector<std::vector<Report>> rows;
  for (const std::vector<Coefficient>& row : spinor_characters(group)) {
    const auto character = [&](const Permutation& g) { return row[elements.index_of(g)]; };
    labels.push_back(rules.label(character, Spin::half));
    degrees.push_back(row[elements.identity()].rational().numerator());
    ClassFunction& shown = values.emplace_back(columns.size());
    std::transform(columns.begin(), columns.end(), shown.begin(), character);
    std::vector<Report>& cells = rows.emplace_back(1, labels.back());
    cells.insert(cells.end(), shown.begin(), shown.end());
  }

  std::vector<std::string> representatives;
  std::vector<Integer> sizes;
  std::vector<std::uint64_t> orders;
  std::vector<Matrix> lifts;
  std::vector<std::vector<Report>> shown_lifts;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    representatives.push_back(group.group().name_of(columns[c]));
    sizes.push_back(classes.class_size(c));
    orders.push_back(classes.element_order(c));
    lifts.push_back(spin_matrix(group.cartesian(columns[c])));
    shown_lifts.push_back({header[c + 1], group.matrices().matrix(columns[c]), lifts.back()});
  }
  return Report::record()
      .set_data("class_names", class_names(classes))
      .set_data("class_sizes", sizes)
      .set_data("class_orders", orders)
      .set_data("class_representatives", representatives)
      .set_data("degrees", degrees)
      .set_data("labels", labels)
      .set_data("table", values)
      .show("", Report::table(std::move(header), std::move(rows)))
      .set_data("spin_matrices", lifts)
      .show("", Report::table({"column", "element", "in SU(2)"}, std::move(shown_lifts)));
}

}  // namespace

// A function f has a component in a row if the sum of conj(chi(g)) <f, gf> over the group is not zero.
std::vector<std::vector<SymmetryLabel>> basis_functions(const PointGroup& group, const CharacterTable& table) {
  const std::vector<QuadraticFunction> quadratic = quadratic_functions(group.type());
  std::vector<SymmetryLabel> names{{"x", "x"},      {"y", "y"},      {"z", "z"},
                                   {"Rx", "R_{x}"}, {"Ry", "R_{y}"}, {"Rz", "R_{z}"}};
  for (const QuadraticFunction& function : quadratic) names.push_back(function.name);
  std::vector<ClassFunction> overlaps(names.size(), ClassFunction(table.size()));
  const GroupElements& elements = group.group().elements();
  for (std::size_t g = 0; g < elements.size(); ++g) {
    checkpoint();
    const std::size_t c = table.classes().class_of(elements[g]);
    const Matrix& matrix = group.cartesian_matrices()[g];
    const Matrix rotation = groups::proper_part(matrix);
    for (std::size_t j = 0; j < 3; ++j) {
      overlaps[j][c] += matrix(j, j);
      overlaps[3 + j][c] += rotation(j, j);
    }
    for (std::size_t q = 0; q < quadratic.size(); ++q) {
      const Matrix& form = quadratic[q].form;
      overlaps[6 + q][c] += (form * matrix * form * matrix.transpose()).trace();
    }
  }
  std::vector<std::vector<SymmetryLabel>> functions(table.size());
  for (std::size_t i = 0; i < table.size(); ++i) {
    checkpoint();
    for (std::size_t f = 0; f < names.size(); ++f) {
      Coefficient sum;
      for (std::size_t c = 0; c < table.size(); ++c) sum.add_product(table[i][c], overlaps[f][c]);
      if (!sum.is_zero()) functions[i].push_back(names[f]);
    }
  }
  return functions;
}

Report labelled_character_table(const PointGroup& group, const CharacterTable& table, Spin spin) {
  const std::vector<SymmetryLabel> symbols = class_symbols(group, table.classes());
  std::vector<Report> header{""};
  header.insert(header.end(), symbols.begin(), symbols.end());
  return Report::record()
      .set("order", group.group().order())
      .set("point_group", group.type().symbol())
      .set("axes", group.axes())
      .set_data("class_symbols", symbols)
      .merge(spin == Spin::half ? double_valued_table(group, table, std::move(header))
                                : single_valued_table(group, table, std::move(header)));
}

}  // namespace lozenge
