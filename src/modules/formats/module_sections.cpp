#include "modules/formats/module_sections.hpp"

#include <algorithm>
#include <vector>

#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

const std::vector<std::string>& module_section_names() {
  static const std::vector<std::string> names{"side",      "parameters", "left ideal", "right ideal",
                                              "relations", "rank",       "vertices",   "degrees",
                                              "matrices",  "dimensions", "acting on",  "name"};
  return names;
}

/// The section that a heading names, in any of its spellings.
std::optional<std::string> module_section(const Span& heading) {
  static const std::map<std::string, std::string> synonyms{{"dimension vector", "dimensions"},
                                                           {"matrix", "matrices"},
                                                           {"vertex", "vertices"},
                                                           {"presentation", "relations"},
                                                           {"presentation matrix", "relations"},
                                                           {"acts on", "acting on"}};
  std::string written;
  for (const Span& word : heading.items(" \t-_")) written += (written.empty() ? "" : " ") + lowercase(word.view());
  for (const std::string& name : module_section_names()) {
    if (written == name || written + "s" == name) return name;
  }
  const auto synonym = synonyms.find(written);
  return synonym == synonyms.end() ? std::nullopt : std::optional(synonym->second);
}

[[noreturn]] void refuse_heading(const Span& heading) {
  const std::string written = lowercase(heading.view());
  if (written == "generators" || written == "field" || written == "arrows") {
    heading.fail(in_quotes(heading.view()) + " belongs in the file of the algebra, not in that of a module");
  }
  if (written == "ideal") heading.fail("say which it is: 'left ideal:' or 'right ideal:'");
  heading.fail(in_quotes(heading.view()) + " is not a section of a module file" +
               suggestion(written, module_section_names()));
}

}  // namespace

ModuleSections::ModuleSections(const Span& text, const Names& generators) : text_(uncommented(text)) {
  Section* current = nullptr;
  bool among_matrices = false;
  for (const Span& line : text_.lines()) {
    const Span content = line.trimmed();
    if (content.empty()) continue;
    const std::size_t colon = content.view().find(':');
    const Span heading = content.sub(0, colon).trimmed();
    const bool has_colon = colon != std::string_view::npos && !content.view().substr(colon).starts_with(":=");
    const bool is_matrix =
        among_matrices && (generators.find(heading.view()) || heading.view().find('=') != std::string_view::npos);
    if (has_colon && !is_matrix) {
      const std::optional<std::string> name = module_section(heading);
      if (!name) refuse_heading(heading);
      const auto [section, is_new] = sections_.try_emplace(*name, Section{heading, content.sub(colon + 1)});
      if (!is_new) heading.fail("the section '" + *name + ":' is given twice");
      // A title has one line, so that it cannot take in what follows.
      current = *name == "name" ? nullptr : &section->second;
      among_matrices = *name == "matrices";
    } else if (!generators.find(content.view()) && module_section(content)) {
      content.fail("a colon is missing after " + in_quotes(content.view()));
    } else if (current != nullptr) {
      current->body = current->body.through(line);
    } else {
      content.fail("this stands in no section, such as 'matrices:'; start a comment with #");
    }
  }
}

std::optional<Span> ModuleSections::body(const std::string& name) const {
  return has(name) ? std::optional(sections_.at(name).body.trimmed()) : std::nullopt;
}

Span ModuleSections::place(const std::string& name) const {
  return has(name) ? sections_.at(name).heading : text_.sub(0, 0);
}

void ModuleSections::refuse_together(const std::string& name, const std::string& other) const {
  if (has(name) && has(other)) place(other).fail("'" + other + ":' does not go with '" + name + ":'");
}

}  // namespace lozenge::detail
