#include "text/characters/unicode.hpp"

#include <algorithm>
#include <array>

namespace lozenge::detail {
namespace {

struct AccentFamily {
  char32_t mark;
  char accent;
  std::string_view bases;
  std::u32string_view letters;
};

constexpr std::array<AccentFamily, 12> accent_families{{
    {0x300, '`', "AEIOUaeiou", U"ÀÈÌÒÙàèìòù"},
    {0x301, '\'', "AEIOUYaeiouyCcLlNnRrSsZz", U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"},
    {0x302, '^', "AEIOUaeiouCcGgHhJjSsWwYy", U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
    {0x303, '~', "ANOanoIiUu", U"ÃÑÕãñõĨĩŨũ"},
    {0x304, '=', "AaEeIiOoUu", U"ĀāĒēĪīŌōŪū"},
    {0x306, 'u', "AaEeGgIiOoUu", U"ĂăĔĕĞğĬĭŎŏŬŭ"},
    {0x307, '.', "CcEeGgIZz", U"ĊċĖėĠġİŻż"},
    {0x308, '"', "AEIOUaeiouyY", U"ÄËÏÖÜäëïöüÿŸ"},
    {0x30a, 'r', "AaUu", U"ÅåŮů"},
    {0x30b, 'H', "OoUu", U"ŐőŰű"},
    {0x30c, 'v', "CcDdEeLlNnRrSsTtZz", U"ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
    {0x327, 'c', "CcGgKkLlNnRrSsTt", U"ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
}};

struct LetterCommand {
  char32_t letter;
  std::string_view command;
};

// clang-format off
constexpr std::array<LetterCommand, 47> letter_commands{{
    {U'α', "alpha"}, {U'β', "beta"}, {U'γ', "gamma"}, {U'δ', "delta"}, {U'ε', "epsilon"}, {U'ϵ', "epsilon"},
    {U'ε', "varepsilon"}, {U'ζ', "zeta"}, {U'η', "eta"}, {U'θ', "theta"}, {U'ϑ', "vartheta"}, {U'ι', "iota"},
    {U'κ', "kappa"}, {U'λ', "lambda"}, {U'μ', "mu"}, {U'µ', "mu"}, {U'ν', "nu"}, {U'ξ', "xi"}, {U'π', "pi"},
    {U'ϖ', "varpi"}, {U'ρ', "rho"}, {U'ϱ', "varrho"}, {U'σ', "sigma"}, {U'ς', "varsigma"}, {U'τ', "tau"},
    {U'υ', "upsilon"}, {U'φ', "phi"}, {U'ϕ', "phi"}, {U'φ', "varphi"}, {U'χ', "chi"}, {U'ψ', "psi"},
    {U'ω', "omega"}, {U'Γ', "Gamma"}, {U'Δ', "Delta"}, {U'Θ', "Theta"}, {U'Λ', "Lambda"}, {U'Ξ', "Xi"},
    {U'Π', "Pi"}, {U'Σ', "Sigma"}, {U'Υ', "Upsilon"}, {U'Φ', "Phi"}, {U'Ψ', "Psi"}, {U'Ω', "Omega"},
    {U'ħ', "hbar"}, {U'ℏ', "hbar"}, {U'ℓ', "ell"}, {U'∂', "partial"}
}};
// clang-format on

std::optional<char> script_value(std::u32string_view scripts, char32_t code) {
  if (code < 0x80) return std::nullopt;
  const std::size_t position = scripts.find(code);
  if (position == std::u32string_view::npos) return std::nullopt;
  return "0123456789+-"[position];
}

}  // namespace

Character first_character(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};

  constexpr Character malformed{0xfffd, 1, false};
  const std::size_t bytes = lead >= 0xf0 ? 4 : (lead >= 0xe0 ? 3 : 2);
  if (lead < 0xc2 || lead > 0xf4 || text.size() < bytes) return malformed;
  char32_t code = lead & (0x7fU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    const auto next = static_cast<unsigned char>(text[i]);
    if ((next & 0xc0U) != 0x80) return malformed;
    code = code << 6U | (next & 0x3fU);
  }
  const bool overlong = (bytes == 3 && code < 0x800) || (bytes == 4 && code < 0x10000);
  if (overlong || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) return malformed;
  return {code, bytes};
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) return text.push_back(static_cast<char>(code));
  const unsigned trailing = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  text.push_back(static_cast<char>((0xff80U >> trailing) | (code >> (6 * trailing))));
  for (unsigned i = trailing; i-- > 0;) text.push_back(static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3fU)));
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Character next = first_character(text);
    if (!is_combining_mark(next.code)) ++width;
    text.remove_prefix(next.bytes);
  }
  return width;
}

bool is_letter(char32_t code) {
  if (code < 0x80) return is_ascii_letter(code);
  const auto within = [code](char32_t first, char32_t last) { return first <= code && code <= last; };
  if (code == U'×' || code == U'÷') return false;
  return within(0xc0, 0x24f) || within(0x386, 0x52f) || within(0x1e00, 0x1eff) || within(0x3041, 0x9fff) ||
         command_for_letter(code);
}

std::string_view leading_letters(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size() && is_ascii_letter(static_cast<unsigned char>(text[length]))) ++length;
  return text.substr(0, length);
}

std::optional<char> superscript_value(char32_t code) { return script_value(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", code); }

std::optional<char> subscript_value(char32_t code) { return script_value(U"₀₁₂₃₄₅₆₇₈₉", code); }

std::optional<std::string_view> command_for_letter(char32_t code) {
  for (const LetterCommand& entry : letter_commands) {
    if (entry.letter == code) return entry.command;
  }
  return std::nullopt;
}

bool is_letter_command(std::string_view command) {
  return std::any_of(letter_commands.begin(), letter_commands.end(),
                     [command](const LetterCommand& entry) { return entry.command == command; });
}

std::optional<Accented> split_accent(char32_t code) {
  for (const AccentFamily& family : accent_families) {
    const std::size_t position = family.letters.find(code);
    if (position != std::u32string_view::npos) return Accented{family.bases[position], family.accent};
  }
  return std::nullopt;
}

std::optional<char32_t> compose_accent(char32_t base, char32_t mark) {
  if (!is_ascii_letter(base)) return std::nullopt;
  for (const AccentFamily& family : accent_families) {
    const std::size_t position = family.bases.find(static_cast<char>(base));
    if (family.mark == mark && position != std::string_view::npos) return family.letters[position];
  }
  return std::nullopt;
}

}  // namespace lozenge::detail
