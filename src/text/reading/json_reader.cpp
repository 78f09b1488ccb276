#include "text/reading/json_reader.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

/// Lets the JSON library check the syntax, and keeps nothing.
class SyntaxCheck : public nlohmann::json_sax<nlohmann::json> {
 public:
  explicit SyntaxCheck(const Span& text) : text_(text) {}

  bool null() override { return true; }
  bool boolean(bool /*value*/) override { return true; }
  bool number_integer(number_integer_t /*value*/) override { return true; }
  bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
  bool number_float(number_float_t /*value*/, const string_t& /*written*/) override { return true; }
  bool string(string_t& /*value*/) override { return true; }
  bool binary(binary_t& /*value*/) override { return true; }
  bool key(string_t& /*value*/) override { return true; }
  bool start_object(std::size_t /*size*/) override { return enter(); }
  bool start_array(std::size_t /*size*/) override { return enter(); }
  bool end_object() override { return leave(); }
  bool end_array() override { return leave(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::detail::exception& error) override {
    std::string cause = error.what();
    const std::size_t detail = cause.find(" - ");
    cause = cause.substr(detail == std::string::npos ? cause.find("] ") + 2 : detail + 3);
    text_.sub(position - 1, 1).fail("this is not JSON: " + cause.substr(0, cause.find("; last read")));
  }

 private:
  bool enter() {
    checkpoint();
    if (++depth_ > limits::nesting) {
      text_.fail("brackets are nested too deeply: the limit is " + std::to_string(limits::nesting));
    }
    return true;
  }
  bool leave() {
    --depth_;
    return true;
  }

  const Span& text_;
  std::size_t depth_ = 0;
};

// The pieces of a well-formed array or object, between its commas and colons.
std::vector<Span> json_pieces(const Span& container) {
  const std::string_view text = container.view();
  std::vector<Span> pieces;
  std::size_t start = 1;
  std::size_t depth = 0;
  for (std::size_t i = 1; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') {
      for (++i; text[i] != '"';) i += text[i] == '\\' ? 2 : 1;
    } else if (i + 1 == text.size() || (depth == 0 && (c == ',' || c == ':'))) {
      if (Span piece = container.sub(start, i - start).trimmed(); !piece.empty()) pieces.push_back(std::move(piece));
      start = i + 1;
    } else if (c == '[' || c == '{') {
      ++depth;
    } else if (c == ']' || c == '}') {
      --depth;
    }
  }
  return pieces;
}

}  // namespace

JsonValue JsonValue::parse(const Span& text) {
  SyntaxCheck check(text);
  nlohmann::json::sax_parse(text.view(), &check);
  return JsonValue(text.trimmed());
}

JsonValue::Kind JsonValue::kind() const {
  switch (span_.view().front()) {
    case 'n':
      return Kind::null;
    case 't':
    case 'f':
      return Kind::boolean;
    case '"':
      return Kind::string;
    case '[':
      return Kind::array;
    case '{':
      return Kind::object;
    default:
      return Kind::number;
  }
}

std::vector<JsonValue> JsonValue::items(std::string_view what) const {
  if (kind() != Kind::array) span_.fail(std::string(what) + " must be a list in square brackets");
  checkpoint();
  std::vector<JsonValue> result;
  for (Span& piece : json_pieces(span_)) result.push_back(JsonValue(std::move(piece)));
  return result;
}

std::vector<std::pair<std::string, JsonValue>> JsonValue::members(std::string_view what) const {
  if (kind() != Kind::object) span_.fail(std::string(what) + " must be an object in braces");
  const std::vector<Span> pieces = json_pieces(span_);
  std::vector<std::pair<std::string, JsonValue>> result;
  std::set<std::string> keys;
  for (std::size_t i = 0; i < pieces.size(); i += 2) {
    std::string key = JsonValue(pieces[i]).str();
    if (!keys.insert(key).second) pieces[i].fail("the key " + in_quotes(key) + " is given twice");
    result.emplace_back(std::move(key), JsonValue(pieces[i + 1]));
  }
  return result;
}

std::string JsonValue::str() const { return contents().str(); }

Span JsonValue::contents() const {
  if (kind() != Kind::string) return span_;
  if (span_.view().find('\\') == std::string_view::npos) return span_.sub(1, span_.size() - 2);
  return Span::from_text(nlohmann::json::parse(span_.view()).get<std::string>(), "a string in " + span_.source_name());
}

}  // namespace lozenge::detail
