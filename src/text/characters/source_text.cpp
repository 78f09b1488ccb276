#include "lozenge/text/source_text.hpp"

#include <utility>

#include "text/characters/source.hpp"

namespace lozenge {

SourceText::SourceText(std::string_view text, std::string name)
    : SourceText(detail::Span::from_text(text, std::move(name))) {}

SourceText::SourceText(const detail::Span& span) : span_(std::make_shared<const detail::Span>(span)) {}

SourceText SourceText::from_file(const std::string& path) { return detail::Span::from_file(path); }

}  // namespace lozenge
