#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "groups/group_reader.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::groups {
namespace {

constexpr std::string_view name_digits = "0123456789";
/// A larger cyclic group is taken as a presentation, which answers without a permutation of that many points.
constexpr std::size_t largest_cycle = 100'000;

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
}

/// A name as pasted from LaTeX or a PDF, in ASCII with no spaces: `\mathbb{Z}_2 \times S_3` becomes `Z2xS3`.
std::string plain_name(std::string name) {
  for (const std::string_view markup :
       {"\\mathbb", "\\mathrm", "\\mathfrak", "\\operatorname", "\\,", "$", "{", "}", "_", " "}) {
    replace_all(name, markup, "");
  }
  for (const std::string_view times : {"\\times", "\\oplus", "\u00d7", "\u2295", "*"}) replace_all(name, times, "x");
  for (const std::string_view bar : {"\\overline", "\\bar", "\u2212", "\u2013"}) replace_all(name, bar, "-");
  replace_all(name, "\u2124", "Z");
  // Z/4Z and Z/4 are Z4.
  for (std::size_t at = 0; (at = name.find("Z/", at)) != std::string::npos; ++at) {
    const std::size_t end = std::min(name.find_first_not_of(name_digits, at + 2), name.size());
    if (end == at + 2) continue;
    if (end < name.size() && name[end] == 'Z') name.erase(end, 1);
    name.erase(at + 1, 1);
  }
  for (char digit = '0'; digit <= '9'; ++digit) {
    const std::string plain(1, digit);
    replace_all(name, std::string("\xe2\x82") + static_cast<char>(0x80 + digit - '0'), plain);  // subscripts
    for (const char* const overline : {"\u0304", "\u0305"}) replace_all(name, plain + overline, "-" + plain);
  }
  replace_all(name, "\u00b2", "^2");
  replace_all(name, "\u00b3", "^3");
  return name;
}

bool is_numeral(std::string_view text) { return !text.empty() && text.find_first_not_of(name_digits) == text.npos; }

/// Anything too large for a word is past every limit, so it may as well be rounded down to one that is too.
std::size_t size_from(std::string_view digits) {
  constexpr std::int64_t past_all_limits = std::int64_t{1} << 40;
  return static_cast<std::size_t>(std::min(Integer(digits).to_int64().value_or(past_all_limits), past_all_limits));
}

/// A family and its sizes, as in `S4`, `S(4)` or `PSL(2,7)`.
std::optional<GroupDefinition> family_member(std::string_view name) {
  const std::size_t letters = std::min(name.find_first_of("(0123456789"), name.size());
  const std::string family = detail::lowercase(name.substr(0, letters));
  std::string_view size = name.substr(letters);
  if (size.starts_with('(') && size.ends_with(')')) size = size.substr(1, size.size() - 2);

  if (const std::size_t comma = size.find(','); comma != size.npos) {
    const std::map<std::string, LinearFamily> linear{{"gl", LinearFamily::general},
                                                     {"sl", LinearFamily::special},
                                                     {"pgl", LinearFamily::projective_general},
                                                     {"psl", LinearFamily::projective_special}};
    if (!linear.contains(family) || !is_numeral(size.substr(0, comma)) || !is_numeral(size.substr(comma + 1)))
      return {};
    return linear_group(linear.at(family), size_from(size.substr(0, comma)), size_from(size.substr(comma + 1)));
  }
  if (!is_numeral(size)) return std::nullopt;
  const std::size_t n = size_from(size);
  if (family == "c" || family == "z") {
    if (n > largest_cycle) return PresentedGroup(GroupPresentation::parse(fmt::format("<a | a^{}>", size)));
    const FiniteGroup cyclic = cyclic_group(n);
    GroupNaming naming = cyclic.naming();
    naming.group[0] = family == "z" ? 'Z' : 'C';
    return FiniteGroup(cyclic.action(), std::move(naming));
  }
  if (family == "s" || family == "sym") return symmetric_group(n);
  if (family == "a" || family == "alt") return alternating_group(n);
  if (family == "d") return dihedral_group(n);
  if (family == "q") return dicyclic_group(n);
  if (family == "dic") return dicyclic_group(4 * n);
  if (family == "sd" || family == "qd") return semidihedral_group(n);
  if ((family == "v" || family == "k") && n == 4) return klein_four_group();
  if (family == "m") return mathieu_group(n);
  if (family == "mod") return multiplicative_residues(n);
  if (family == "gf") return finite_field(n);
  return std::nullopt;
}

std::optional<GroupDefinition> single_name(const std::string& name) {
  if (std::optional<MatrixGroup> group = point_group(name)) return *std::move(group);
  if (std::optional<GroupDefinition> group = family_member(name)) return group;
  for (const std::string& example : example_algebra_names()) {
    if (detail::lowercase(plain_name(example)) == detail::lowercase(name)) return example_algebra(example);
  }
  return std::nullopt;
}

/// The factors of `C2^3xS3`. A name may itself hold an x, as `Ex6` does, so each piece grows until it is a name.
std::optional<GroupDefinition> product_of_names(const std::string& name) {
  std::vector<FiniteGroup> factors;
  std::size_t begin = 0;
  for (std::size_t end = 0; end <= name.size(); ++end) {
    constexpr std::size_t longest_factor = 64;
    if (end - begin > longest_factor) return std::nullopt;
    if (end < name.size() && name[end] != 'x') continue;
    const std::string piece = name.substr(begin, end - begin);
    const std::size_t caret = piece.find('^');
    const std::string copies = caret == piece.npos ? "1" : piece.substr(caret + 1);
    const std::optional<GroupDefinition> factor = single_name(piece.substr(0, caret));
    if (!factor || !is_numeral(copies)) continue;
    const auto* const table = std::get_if<FiniteAlgebra>(&*factor);
    if (table != nullptr && table->kind() != FiniteAlgebra::Kind::group) {
      throw DomainError(
          fmt::format("the factors of a product must be groups, and {} is a {}", piece, text(table->kind())));
    }
    if (factors.size() + size_from(copies) > limits::product_factors) {
      throw LimitError(fmt::format("a product may have at most {} factors", limits::product_factors));
    }
    factors.insert(factors.end(), size_from(copies), finite_group(*factor));
    begin = end + 1;
  }
  if (begin <= name.size() || factors.empty()) return std::nullopt;
  return direct_product(factors);
}

}  // namespace

std::optional<GroupDefinition> read_name(const detail::Span& text) {
  constexpr std::size_t longest_name = 20'000;
  if (text.size() > longest_name) return std::nullopt;
  const std::string name = plain_name(text.trimmed().str());
  try {
    if (std::optional<GroupDefinition> group = single_name(name)) return group;
    return product_of_names(name);
  } catch (const DomainError& error) {
    text.fail(error.what());
  } catch (const LimitError& error) {
    text.fail(error.what());
  }
}

void refuse_name(const detail::Span& text) {
  std::vector<std::string> known = example_algebra_names();
  for (const std::string& name : point_group_names()) known.push_back(name);
  const std::string name = plain_name(text.trimmed().sub(0, 100).str());
  const std::string size = name.substr(std::min(name.find_first_of("(0123456789"), name.size()));
  for (const char* family : {"S", "A", "C", "D", "Q", "SD", "Dic", "Mod", "GF", "SL", "GL", "PSL", "PGL"}) {
    if (!size.empty() && family + size != name) known.push_back(family + size);
  }
  text.fail(fmt::format("{} is no file and no name of a group{}", detail::in_quotes(text.trimmed().view()),
                        detail::suggestion(name, known)));
}

}  // namespace lozenge::groups
