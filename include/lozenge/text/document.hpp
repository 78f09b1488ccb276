#pragma once

#include <string>
#include <vector>

#include "lozenge/text/report.hpp"

namespace lozenge {

/// A whole LaTeX document, which needs only the packages of a basic installation.
class Document {
 public:
  explicit Document(const Report& title);

  /// Sets the paragraph that stands under the title, whatever has been added so far.
  Document& abstract(std::vector<Report> pieces);
  Document& section(const Report& heading);
  Document& subsection(const Report& heading);
  /// Words and mathematics that run on: `paragraph({"The centre contains ", z, "."})`.
  Document& paragraph(std::vector<Report> pieces);
  /// A formula, a list of them, a table or a whole result, broken to fit the page.
  Document& add(const Report& content);
  /// A `tikzpicture`, centred and shrunk to fit the page. Where TikZ is not installed, LaTeX leaves it out.
  Document& picture(const std::string& tikz);

  /// From `\documentclass` to `\end{document}`.
  std::string str() const;
  /// Writes the document all at once: a failure leaves the file as it was.
  void save(const std::string& path) const;

 private:
  std::string title_;
  std::string abstract_;
  std::string body_;
  bool has_picture_ = false;
};

inline Report report(const Document& document) { return Report::raw_latex(document.str()); }

}  // namespace lozenge
