#include "lozenge/algebras/presentation.hpp"

#include <algorithm>
#include <span>

#include "algebras/formats/algebra_text.hpp"
#include "algebras/formats/ms_file.hpp"
#include "algebras/formats/quiver_text.hpp"
#include "algebras/formats/reading.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/coefficients/parameter_names.hpp"

namespace lozenge {
namespace {

template <class Items>
std::string section_line(const std::string& section, const Items& items) {
  return section + ": " + text(Report::sentence({items})) + '\n';
}

std::vector<Report> as_names(const std::vector<std::string>& names) {
  std::vector<Report> result;
  result.reserve(names.size());
  for (const std::string& name : names) result.push_back(Report::name(name));
  return result;
}

/// The generators as a file declares them: without the idempotents of a quiver.
struct DeclaredGenerators {
  explicit DeclaredGenerators(const Presentation& presentation) {
    Presentation fitted{.generators = presentation.generators,
                        .grading = presentation.grading,
                        .quiver = presentation.quiver,
                        .multigrading = presentation.multigrading};
    detail::fit_to_quiver(fitted);
    detail::fit_multigrading(fitted);
    alphabet = fitted.generators;
    quiver = fitted.quiver;
    const std::ptrdiff_t skipped = quiver ? std::ssize(quiver->vertices()) : 0;
    weights.assign(alphabet.order().weights().begin() + skipped, alphabet.order().weights().end());
    grading = weights;
    if (std::ssize(fitted.grading) > skipped) grading.assign(fitted.grading.begin() + skipped, fitted.grading.end());
    for (auto i = skipped; i < std::ssize(fitted.multigrading); ++i)
      multigrading.push_back(report_multidegree(fitted.multigrading[i]));
  }

  Alphabet alphabet;
  std::optional<Quiver> quiver;
  std::vector<Degree> weights;
  std::vector<Degree> grading;
  std::vector<Report> multigrading;
};

}  // namespace

void detail::give_values(Presentation& presentation, const Substitution& values) {
  std::vector<std::string>& parameters = presentation.parameters;
  for (const std::string& name : parameters) declare_parameter(name);
  for (const auto& [name, value] : values) {
    if (std::find(parameters.begin(), parameters.end(), name) == parameters.end()) {
      throw DomainError(in_quotes(name) + " is not a parameter" + suggestion(name, parameters));
    }
    std::erase(parameters, name);
  }
  for (const auto& given : values) {
    for (const std::string& name : given.second.parameters()) {
      if (std::find(parameters.begin(), parameters.end(), name) == parameters.end()) parameters.push_back(name);
    }
  }
  for (const auto& [name, value] : values) {
    if (std::find(parameters.begin(), parameters.end(), name) == parameters.end()) {
      presentation.definitions.emplace_back(name, value);
    }
  }
}

std::string KnownRange::assumption() const {
  return "the ring has no generator or relation beyond degree " + std::to_string(degree) +
         (weight ? " or weight " + std::to_string(*weight) : "") + ", up to which its presentation is known";
}

Presentation Presentation::substitute(const Substitution& values) const {
  Presentation result = *this;
  detail::give_values(result, values);
  for (std::size_t i = 0; i < definitions.size(); ++i)
    result.definitions[i].second = definitions[i].second.substitute(values);
  for (Relation& each : result.relations) {
    each.left = each.left.substitute(values);
    each.right = each.right.substitute(values);
  }
  return result;
}

Presentation detail::read_by_extension(const std::string& path, const Span& text, const ReadOptions& options) {
  return lowercase(path).ends_with(".ms") ? read_ms(text, options) : read_alg(text, options);
}

Presentation read_presentation(const std::string& path, const ReadOptions& options) {
  return detail::read_by_extension(path, detail::algebra_text(path), options);
}

Presentation parse_presentation(std::string_view text, const ReadOptions& options) {
  return detail::read_alg(detail::Span::from_text(text, "presentation"), options);
}

std::string alg_file(const Presentation& presentation) {
  const DeclaredGenerators declared(presentation);
  const std::vector<std::string>& names = declared.alphabet.names();
  const WordOrder& order = declared.alphabet.order();
  for (const std::string& name : names) {
    if (!detail::is_name(detail::inverted_name(name).value_or(name)))
      throw DomainError(detail::in_quotes(name) + " cannot be a name in an .alg file");
  }

  std::string title = presentation.name;
  std::replace_if(
      title.begin(), title.end(), [](unsigned char c) { return c == '#' || c < ' '; }, ' ');
  std::string file = title.empty() ? "" : "name: " + title + '\n';
  if (const auto& known = presentation.known) {
    file += section_line("known up to degree", known->degree);
    if (known->weight) file += section_line("known up to weight", *known->weight);
  }
  if (const GroundField field = presentation.base_field(); !field.is_rational()) {
    file += "field: " + formula(field, Style::source).str() + '\n';
  }
  if (!presentation.parameters.empty()) file += section_line("parameters", presentation.parameters);
  file += declared.quiver ? detail::quiver_sections(*declared.quiver) : section_line("generators", names);
  if (!order.is_unweighted()) file += section_line("weights", declared.weights);
  if (declared.grading != declared.weights) file += section_line("grading", declared.grading);
  if (!declared.multigrading.empty()) file += section_line("multigrading", Report::list(declared.multigrading));
  if (!order.levels().empty()) {
    file += section_line("levels", order.levels());
  } else if (order.eliminated() > 0) {
    file += section_line("eliminate",
                         std::vector(names.end() - static_cast<std::ptrdiff_t>(order.eliminated()), names.end()));
  }
  if (!presentation.definitions.empty()) file += "define:\n";
  for (const auto& [name, value] : presentation.definitions) {
    file += "  " + name + " = " + formula(value, Style::source).str() + '\n';
  }
  file += "relations:\n";
  for (const Relation& each : std::span(presentation.relations).first(detail::stated_relation_count(presentation)))
    file += "  " + formula(each, Style::source).str() + '\n';
  return file;
}

Report report(const Presentation& presentation) {
  const DeclaredGenerators declared(presentation);
  Report result = Report::record();
  const auto set = [&](const std::string& key, const Report& value, bool worth_showing) {
    worth_showing ? result.set(key, value) : result.set_data(key, value);
  };
  set("name", presentation.name, !presentation.name.empty());
  if (const auto& known = presentation.known) {
    result.set("known_up_to_degree", known->degree);
    if (known->weight) result.set("known_up_to_weight", known->weight);
  }
  const GroundField field = presentation.base_field();
  result.set("field", Report::symbol(formula(field, Style::source).str(), formula(field, Style::latex).str()));
  set("parameters", as_names(presentation.parameters), !presentation.parameters.empty());
  if (declared.quiver) {
    result.merge(report(*declared.quiver));
  } else {
    result.set("generators", as_names(declared.alphabet.names()));
  }
  set("weights", declared.weights, !declared.alphabet.order().is_unweighted());
  if (const auto& levels = declared.alphabet.order().levels(); !levels.empty()) result.set("levels", levels);
  set("grading", declared.grading, declared.grading != declared.weights);
  if (!declared.multigrading.empty()) result.set("multigrading", declared.multigrading);
  return result.set("relations", presentation.relations);
}

}  // namespace lozenge
