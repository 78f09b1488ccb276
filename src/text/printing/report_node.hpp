#pragma once

#include <exception>
#include <variant>

#include "lozenge/text/report.hpp"

namespace lozenge::detail {

/// The content of a `Report`. Most kinds are named after the function of `Report` that makes them.
struct ReportNode {
  struct Number {
    std::string digits;
  };
  struct Words {
    std::string text;
  };
  struct Verbatim {
    std::string text;
    bool is_latex;
  };
  struct Math {
    std::function<Formula(Style)> print;
  };
  struct Sentence {
    std::vector<Report> pieces;
  };
  struct Integers {
    std::vector<std::int64_t> values;
  };
  struct List {
    std::vector<Report> items;
  };
  struct Stream {
    std::function<void(const Report::Emit&)> produce;
  };
  struct Deferred {
    std::function<Report()> make;
  };
  struct Table {
    std::vector<Report> header;
    std::vector<std::vector<Report>> rows;
  };
  struct ShownAs {
    Report data;
    Report display;
  };
  struct Entry {
    std::string key;              // empty if only people see it
    std::optional<Report> label;  // none if only JSON has it
    Report value;
  };
  struct Record {
    std::vector<Entry> entries;
  };

  static const ReportNode& of(const Report& report) { return *report.node_; }

  std::variant<Truth, Number, Words, Verbatim, Math, Sentence, Integers, List, Stream, Deferred, Table, ShownAs, Record>
      content;
};

template <class Kind>
const Kind* report_as(const Report& report) {
  return std::get_if<Kind>(&ReportNode::of(report).content);
}

/// What people see of a report.
const Report& displayed(const Report& report);

/// Calls `visit` on each item of a list, a stream or a list of integers. Returns false for anything else. If a stream
/// is stopped, its exception is put in `interruption`, so that the writer can close what it has opened.
bool for_each_item(const Report& report, std::exception_ptr& interruption, const Report::Emit& visit);

/// The value of an entry, made now if it was deferred. If that is stopped, the result is empty and the exception is put
/// in `interruption`.
std::optional<Report> entry_value(const ReportNode::Entry& entry, std::exception_ptr& interruption);

/// A value that fits in a sentence or a cell, as text or as text-mode LaTeX; nothing for a structure.
std::optional<std::string> inline_form(const Report& report, Style style);

/// Whether JSON has the report as an integer.
bool is_integer(const Report& report);

/// Whether a label is the empty one.
bool is_blank(const Report& label);

/// Each writer returns the exception that stopped a stream, if one did.
std::exception_ptr write_text(std::ostream& out, const Report& report, bool abbreviate);
std::exception_ptr write_latex(std::ostream& out, const Report& report);
std::exception_ptr write_json(std::ostream& out, const Report& report);

}  // namespace lozenge::detail
