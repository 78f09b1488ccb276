#include "lozenge/text/document.hpp"

#include "lozenge/text/print.hpp"
#include "support/files.hpp"
#include "text/printing/report_node.hpp"

namespace lozenge {
namespace {

constexpr std::string_view preamble = R"(\documentclass[a4paper]{article}
\usepackage{amsmath,amssymb}
\usepackage[margin=25mm]{geometry}
\allowdisplaybreaks
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\emergencystretch}{3em}
)";

// The command \picturebox takes its argument unread if there is no TikZ.
constexpr std::string_view picture_preamble = R"(\newcommand{\picturebox}[1]{}
\IfFileExists{tikz.sty}{\usepackage{tikz}}{}
\ifdefined\tikzpicture
  \renewcommand{\picturebox}[1]{\sbox0{#1}%
    \ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
    \ifdim\ht0>.6\textheight\sbox0{\resizebox{!}{.6\textheight}{\usebox0}}\fi
    \centerline{\usebox0}}
\fi
)";

std::string running_text(std::vector<Report> pieces) {
  return *detail::inline_form(Report::sentence(std::move(pieces)), Style::latex);
}

}  // namespace

Document::Document(const Report& title) : title_(running_text({title})) {}

Document& Document::abstract(std::vector<Report> pieces) {
  abstract_ = "\n\\begin{abstract}\n\\noindent " + running_text(std::move(pieces)) + "\n\\end{abstract}\n";
  return *this;
}

Document& Document::section(const Report& heading) {
  body_ += "\n\\section{" + running_text({heading}) + "}\n";
  return *this;
}

Document& Document::subsection(const Report& heading) {
  body_ += "\n\\subsection{" + running_text({heading}) + "}\n";
  return *this;
}

Document& Document::paragraph(std::vector<Report> pieces) {
  body_ += "\n" + running_text(std::move(pieces)) + "\n";
  return *this;
}

Document& Document::add(const Report& content) {
  const std::string source = latex_display(content);
  // A display belongs to the paragraph before it.
  body_ += (source.starts_with("\\[") || source.starts_with("\\begin") ? "" : "\n") + source + "\n";
  return *this;
}

Document& Document::picture(const std::string& tikz) {
  has_picture_ = true;
  body_ += "\n\\picturebox{" + tikz + "\\unskip}\n";
  return *this;
}

std::string Document::str() const {
  return std::string(preamble).append(has_picture_ ? picture_preamble : "") + "\\title{" + title_ +
         "}\n\\author{}\n\\date{}\n\n\\begin{document}\n\\maketitle\n" + abstract_ + body_ + "\n\\end{document}\n";
}

void Document::save(const std::string& path) const {
  detail::write_atomically(path, [this](std::ostream& out) { out << str(); });
}

}  // namespace lozenge
