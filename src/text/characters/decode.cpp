#include "text/characters/decode.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::detail {
namespace {

/// Gathers characters, and evens out those that differ only by the program that saved them.
class CleanText {
 public:
  explicit CleanText(const std::string& name) : name_(name) {}

  void push(char32_t code) {
    if (code >= 0x7f || code < 0x20) {
      code = upright(code);
      if (is_invisible(code)) return;
    }
    const char32_t before = std::exchange(previous_, code);
    if (code > 0x20 && code < 0x7f) return text_.push_back(static_cast<char>(code));
    if (code == '\n' && before == '\r') return;
    if (is_line_end(code)) return text_.push_back('\n');
    if (is_space(code)) return text_.push_back(' ');
    if (code != '\t' && (code < 0x20 || (code >= 0x7f && code < 0xa0))) fail("it has a control character");
    if (const auto composed = is_combining_mark(code) ? compose_accent(before, code) : std::nullopt) {
      text_.pop_back();
      code = *composed;
    }
    append_utf8(text_, code);
  }

  [[noreturn]] void fail(const std::string& cause) const {
    const auto line = std::count(text_.begin(), text_.end(), '\n') + 1;
    throw InputError(name_ + ":" + std::to_string(line) + ": this is not plain text: " + cause);
  }

  std::string take() { return std::move(text_); }

 private:
  static bool is_line_end(char32_t code) {
    return (code >= '\n' && code <= '\r') || code == 0x85 || code == 0x2028 || code == 0x2029;
  }
  // Zero-width marks, the soft hyphen, the byte-order mark, and DOS's end-of-file mark.
  static bool is_invisible(char32_t code) {
    return (code >= 0x200b && code <= 0x200f) || (code >= 0x2060 && code <= 0x2064) || code == 0xad || code == 0xfeff ||
           code == 0x1a;
  }
  static bool is_space(char32_t code) {
    return code == ' ' || code == 0xa0 || (code >= 0x2000 && code <= 0x200a) || code == 0x202f || code == 0x205f ||
           code == 0x3000;
  }
  // A PDF yields variables as mathematical italics, and an East Asian keyboard yields full-width forms.
  static char32_t upright(char32_t code) {
    if (code >= U'𝐴' && code <= U'𝑍') return 'A' + (code - U'𝐴');
    if (code >= U'𝑎' && code <= U'𝑧') return 'a' + (code - U'𝑎');
    if (code >= U'𝛼' && code <= U'𝜔') return U'α' + (code - U'𝛼');
    if (code >= U'！' && code <= U'～') return '!' + (code - U'！');
    return code == U'ℎ' ? U'h' : code;
  }

  const std::string& name_;
  std::string text_;
  char32_t previous_ = 0;
};

struct WideEncoding {
  std::size_t unit_bytes;
  bool big_endian;
};

// Without a byte-order mark, the zero bytes of a first character below U+0100 give the encoding away.
std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xff\xfe")) return WideEncoding{2, false};
  if (bytes.starts_with("\xfe\xff")) return WideEncoding{2, true};
  if (bytes.size() < 2 || (bytes[0] == 0) == (bytes[1] == 0)) return std::nullopt;
  return WideEncoding{2, bytes[0] == 0};
}

void decode_wide(std::string_view bytes, WideEncoding encoding, CleanText& text) {
  const auto take_unit = [&] {
    if (bytes.size() < encoding.unit_bytes) text.fail("it ends in the middle of a character");
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unit_bytes; ++i) {
      unit = unit << 8U | static_cast<unsigned char>(bytes[encoding.big_endian ? i : encoding.unit_bytes - 1 - i]);
    }
    bytes.remove_prefix(encoding.unit_bytes);
    return unit;
  };
  while (!bytes.empty()) {
    char32_t code = take_unit();
    if (code >= 0xd800 && code < 0xdc00) {
      const char32_t low = take_unit();
      if (low >= 0xdc00 && low < 0xe000) code = 0x10000 + ((code - 0xd800) << 10U) + (low - 0xdc00);
    }
    if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) text.fail("it has a malformed character");
    text.push(code);
  }
}

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u32string_view block = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
  return byte >= 0x80 && byte < 0xa0 ? block[byte - 0x80U] : byte;
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    const Character next = first_character(bytes);
    if (!next.valid) return false;
    bytes.remove_prefix(next.bytes);
  }
  return true;
}

// The choice between UTF-8 and Windows-1252 is made for each line, since a line added in one editor to a file from
// another leaves both encodings in it.
void decode_narrow(std::string_view bytes, CleanText& text) {
  if (bytes.starts_with("\xef\xbb\xbf")) bytes.remove_prefix(3);
  while (!bytes.empty()) {
    std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
    bytes.remove_prefix(line.size());
    const bool utf8 = is_utf8(line);
    while (!line.empty()) {
      const Character next =
          utf8 ? first_character(line) : Character{from_windows_1252(static_cast<unsigned char>(line[0])), 1};
      text.push(next.code);
      line.remove_prefix(next.bytes);
    }
  }
}

}  // namespace

std::string decode(std::string_view bytes, const std::string& name) {
  CleanText text(name);
  if (const auto encoding = wide_encoding(bytes)) {
    decode_wide(bytes, *encoding, text);
  } else {
    decode_narrow(bytes, text);
  }
  return text.take();
}

}  // namespace lozenge::detail
