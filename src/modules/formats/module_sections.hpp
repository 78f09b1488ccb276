#pragma once

#include <map>
#include <optional>
#include <string>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"

namespace lozenge::detail {

/// The sections of a module file, without comments. Each starts with its name and a colon, and comes at most once.
class ModuleSections {
 public:
  /// Among the matrices, a line that starts with one of `generators` and a colon is no heading.
  ModuleSections(const Span& text, const Names& generators);

  bool has(const std::string& name) const { return sections_.contains(name); }
  /// What follows the colon, trimmed.
  std::optional<Span> body(const std::string& name) const;
  /// The heading of the section or, if there is none, the start of the file.
  Span place(const std::string& name) const;
  /// Fails if both sections are there.
  void refuse_together(const std::string& name, const std::string& other) const;

 private:
  struct Section {
    Span heading;
    Span body;
  };

  Span text_;
  std::map<std::string, Section> sections_;
};

}  // namespace lozenge::detail
