#include "cli/groups/irreps_report.hpp"

#include <fmt/core.h>

namespace lozenge::cli {

Report irrep_title(std::size_t place, const std::vector<SymmetryLabel>& names) {
  const Report number = Report::name(fmt::format("D{}", place + 1));
  return names.empty() ? number : Report::sentence({number, " = ", names[place]});
}

void set_irreps(Report& result, const std::vector<Irrep>& irreps, const std::vector<Report>& labels,
                const std::vector<SymmetryLabel>& names) {
  result.set_data("irreps", irreps);
  for (std::size_t i = 0; i < irreps.size(); ++i) {
    const Irrep& irrep = irreps[i];
    Report display = Report::record();
    for (std::size_t g = 0; g < labels.size(); ++g) display.show(labels[g], irrep.matrices[g]);
    if (irrep.hermitian_form) {
      display.show("no unitary form was found over a cyclotomic field; the invariant Hermitian form",
                   *irrep.hermitian_form);
    }
    const Report indicator = irrep.indicator ? Report::sentence({", indicator ", *irrep.indicator}) : "";
    result.show(Report::sentence({irrep_title(i, names), " (degree ", irrep.degree, indicator, ")"}), display);
  }
}

void set_unitarity(Report& result, const std::vector<Irrep>& irreps) {
  std::vector<std::size_t> numbers;
  std::vector<Report> names;
  for (std::size_t i = 0; i < irreps.size(); ++i) {
    if (!irreps[i].hermitian_form) continue;
    numbers.push_back(i + 1);
    names.push_back(Report::name(fmt::format("D{}", i + 1)));
  }
  result.set_data("unitary", numbers.empty());
  if (!numbers.empty())
    result.set("not_unitary", "not unitary, as no unitary matrices were found", Report::shown_as(numbers, names));
}

void set_given_elements(Report& result, const FiniteGroup& group) {
  result.set_data("elements", group.given_element_names());
  if (group.naming().tabulated) return;
  std::vector<std::string> meanings;
  Report display = Report::record();
  for (std::size_t s = 0; s < group.generators().size(); ++s) {
    meanings.push_back(group.name_of(group.generators()[s]));
    display.show(Report::name(group.generator_names()[s]), meanings.back());
  }
  if (meanings != group.generator_names()) result.set("generators", Report::shown_as(meanings, display));
}

std::vector<Report> given_element_labels(const FiniteGroup& group) {
  std::vector<Report> labels;
  for (const std::string& name : group.given_element_names()) labels.push_back(Report::name(name));
  return labels;
}

std::vector<std::size_t> degrees_of(const std::vector<Irrep>& irreps) {
  std::vector<std::size_t> degrees;
  degrees.reserve(irreps.size());
  for (const Irrep& irrep : irreps) degrees.push_back(irrep.degree);
  return degrees;
}

}  // namespace lozenge::cli
