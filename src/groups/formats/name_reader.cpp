#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "groups/formats/group_reader.hpp"
#include "groups/words/generator_names.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::groups {
namespace {

constexpr std::string_view name_digits = "0123456789";
/// A larger cyclic group is taken as a presentation, which answers without a permutation of that many points.
constexpr std::size_t largest_cycle = 100'000;

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
}

bool is_numeral(std::string_view text) { return !text.empty() && text.find_first_not_of(name_digits) == text.npos; }

/// The text with `_2` and `^2` for Unicode's subscripts and superscripts.
std::string with_ascii_scripts(std::string_view rest) {
  std::string name;
  for (char level = ' '; !rest.empty();) {
    const detail::Character next = detail::first_character(rest);
    const std::optional<char> raised = detail::superscript_value(next.code);
    const std::optional<char> script = raised ? raised : detail::subscript_value(next.code);
    const char previous = std::exchange(level, !script ? ' ' : raised ? '^' : '_');
    if (script && level != previous) name += level;
    name += script ? std::string(1, *script) : std::string(rest.substr(0, next.bytes));
    rest.remove_prefix(next.bytes);
  }
  return name;
}

/// A name as pasted from LaTeX or a PDF, in ASCII with no spaces: `\mathbb{Z}_2 \times S_3` becomes `Z2xS3`.
std::string plain_name(std::string_view written) {
  if (written == "m 1 1") return "m..";
  std::string name = with_ascii_scripts(written);
  for (const std::string_view markup : {"\\mathbb", "\\mathbf", "\\mathrm", "\\mathsf", "\\mathfrak", "\\operatorname",
                                        "\\text", "\\left", "\\right", "\\,", "\\;", "\\!", "\\ ", "$", " ", "\t"}) {
    replace_all(name, markup, "");
  }
  replace_all(name, "**", "^");
  for (const std::string_view times : {"\\times", "\\oplus", "\u00d7", "\u2295"}) replace_all(name, times, "x");
  for (const std::string_view star : {"\\ast", "\\star", "\u2217", "\u22c6", "\u204e"}) replace_all(name, star, "*");
  for (const std::string_view bar : {"\\overline", "\\bar", "\u2212", "\u2013"}) replace_all(name, bar, "-");
  for (const std::string_view integers : {"\u2124", "\\Z"}) replace_all(name, integers, "Z");
  for (std::size_t at = 0; (at = name.find('_', at)) != std::string::npos; ++at) {
    // A subscript on a digit is a screw axis, and 4_32 is not 432. The mark that replaces it is in no name.
    if (at > 0 && is_numeral(name.substr(at - 1, 1))) name[at] = '?';
    // The braces of C_{2^3} tell it from C_2^3.
    const std::size_t close = name.find_first_not_of("0123456789^x*{", at + 1);
    if (name.compare(at, 2, "_{") != 0 || close == std::string::npos || name[close] != '}') continue;
    if (name.find_first_of("^x*", at) > close) continue;
    name[at + 1] = '(';
    name[close] = ')';
  }
  for (const std::string_view markup : {"{", "}", "_"}) replace_all(name, markup, "");
  replace_all(name, "^x", "^");
  // Z/4Z, Z/(4) and Z/4 are Z4, and Z/2^3Z is Z8.
  for (std::size_t at = 0; (at = name.find("Z/", at)) != std::string::npos; ++at) {
    const std::size_t end = std::min(name.find_first_not_of("0123456789^", at + 2), name.size());
    if (end == at + 2 && name.compare(end, 1, "(") != 0) continue;
    const bool closed = name.compare(end, 1, "Z") == 0;
    if (closed && name.find('^', at) < end) {
      name[at + 1] = '(';
      name[end] = ')';
    } else {
      name.erase(end, closed ? 1 : 0).erase(at + 1, 1);
    }
  }
  for (char digit = '0'; digit <= '9'; ++digit) {
    const std::string plain(1, digit);
    for (const char* const overline : {"\u0304", "\u0305"}) replace_all(name, plain + overline, "-" + plain);
  }
  return name;
}

/// Fails on `C2 3`, which is how a PDF gives the cube of C2, and notes the two readings of `Z/2^3`.
void check_sizes(const detail::Span& text) {
  const std::string_view name = text.view();
  for (std::size_t at = 0; (at = name.find_first_of("ACDQSZ", at)) != name.npos;) {
    const std::size_t first = std::min(name.find_first_not_of(" _/", at + 1), name.size());
    const std::size_t end = std::min(name.find_first_not_of(name_digits, first), name.size());
    const std::size_t next = name.find_first_not_of(' ', end);
    if (end > first && next != name.npos) {
      const detail::Span place = text.sub(at, next + 1 - at);
      if (is_numeral(name.substr(next, 1))) place.fail("a space parts these digits; join them, or write ^ for a power");
      const std::size_t after = std::min(name.find_first_not_of("^{}0123456789 ", next), name.size());
      const bool has_modulus = name.substr(after).starts_with('Z') || name.substr(after).starts_with("\u2124");
      if (name[first - 1] == '/' && name[next] == '^' && !has_modulus) {
        place.note("the exponent counts direct factors; for one cyclic group put the order in brackets, as in Z/(2^3)");
      }
    }
    at = end;
  }
}

/// A numeral, or a power such as `2^10`.
std::optional<Integer> size_value(std::string_view text) {
  if (is_numeral(text)) return Integer(text);
  const std::size_t caret = text.find('^');
  constexpr std::size_t longest_exponent = 4;
  if (caret == text.npos || !is_numeral(text.substr(0, caret)) || !is_numeral(text.substr(caret + 1)) ||
      text.size() - caret - 1 > longest_exponent || caret > 20) {
    return std::nullopt;
  }
  return pow(Integer(text.substr(0, caret)), Integer(text.substr(caret + 1)).to_int64().value_or(0));
}

/// Anything too large for a word is past every limit, so it may as well be rounded down to one that is too.
std::size_t size_from(const Integer& value) {
  constexpr std::int64_t past_all_limits = std::int64_t{1} << 40;
  return static_cast<std::size_t>(std::min(value.to_int64().value_or(past_all_limits), past_all_limits));
}

/// A family and its sizes, as in `S4`, `S(4)`, `PSL(2,7)` or `PSL2(7)`.
struct FamilyName {
  std::string family;
  std::vector<Integer> sizes{};

  static std::optional<FamilyName> parse(std::string_view name) {
    const std::size_t letters = std::min(name.find_first_of("(0123456789"), name.size());
    FamilyName parsed{detail::lowercase(name.substr(0, letters))};
    std::string sizes(name.substr(letters));
    if (const std::size_t open = sizes.find('('); open != sizes.npos && sizes.ends_with(')')) {
      sizes.pop_back();
      sizes.replace(open, 1, open == 0 ? "" : ",");
    } else if (sizes.find('^') != sizes.npos) {
      return std::nullopt;
    }
    replace_all(sizes, ",F", ",");
    if (const std::size_t field = sizes.find(",GF("); field != sizes.npos && sizes.ends_with(')')) {
      sizes.pop_back();
      sizes.replace(field, std::string_view(",GF(").size(), ",");
    }
    for (std::size_t start = 0, end = 0; start <= sizes.size(); start = end + 1) {
      end = std::min(sizes.find(',', start), sizes.size());
      const std::optional<Integer> size = size_value(std::string_view(sizes).substr(start, end - start));
      if (!size) return std::nullopt;
      parsed.sizes.push_back(*size);
    }
    return parsed;
  }
};

/// The order of the cyclic group with this name, which is 0 for Z.
std::optional<Integer> cyclic_order(std::string_view name) {
  if (name == "Z") return Integer(0);
  const std::optional<FamilyName> parsed = FamilyName::parse(name);
  if (!parsed || parsed->sizes.size() != 1) return std::nullopt;
  if (parsed->family != "c" && parsed->family != "z" && parsed->family != "cyclicgroup") return std::nullopt;
  if (parsed->sizes[0].is_zero()) throw DomainError("the order of a cyclic group must be at least 1");
  return parsed->sizes[0];
}

std::optional<GroupDefinition> family_member(std::string_view name) {
  if (const std::optional<Integer> order = cyclic_order(name)) {
    if (order->is_zero() || *order > largest_cycle) return product_of_cyclic_groups({"a"}, {*order}, false);
    const FiniteGroup cyclic = cyclic_group(size_from(*order));
    GroupNaming naming = cyclic.naming();
    naming.group[0] = name[0] == 'z' || name[0] == 'Z' ? 'Z' : 'C';
    return FiniteGroup(cyclic.action(), std::move(naming));
  }
  const std::optional<FamilyName> parsed = FamilyName::parse(name);
  if (!parsed) return std::nullopt;
  const std::string& family = parsed->family;
  const std::size_t n = size_from(parsed->sizes[0]);
  if (parsed->sizes.size() > 1) {
    const std::map<std::string, LinearFamily> linear{{"gl", LinearFamily::general},
                                                     {"sl", LinearFamily::special},
                                                     {"pgl", LinearFamily::projective_general},
                                                     {"psl", LinearFamily::projective_special}};
    if (!linear.contains(family) || parsed->sizes.size() > 2) return std::nullopt;
    return linear_group(linear.at(family), n, size_from(parsed->sizes[1]));
  }
  if (family == "s" || family == "sym" || family == "symmetricgroup") return symmetric_group(n);
  if (family == "a" || family == "alt" || family == "alternatinggroup") return alternating_group(n);
  if (family == "d") return dihedral_group(n);
  if (family == "dihedralgroup") {
    throw DomainError("GAP and Magma mean different groups by this; write Dn for the dihedral group of order 2n");
  }
  if (family == "q" || family == "quaterniongroup") return dicyclic_group(n);
  if (family == "dic") return dicyclic_group(4 * n);
  if (family == "sd" || family == "qd") return semidihedral_group(n);
  if ((family == "v" || family == "k") && n == 4) return klein_four_group();
  if (family == "m" || family == "mathieugroup") return mathieu_group(n);
  if (family == "mod") return multiplicative_residues(n);
  if (family == "gf") return finite_field(n);
  return std::nullopt;
}

std::optional<GroupDefinition> single_name(const std::string& name) {
  // The symbol m11 is also a Mathieu group, so the point group is written with spaces, or as m.. for its direction.
  if (name != "m11") {
    if (std::optional<MatrixGroup> group = point_group(name)) return *std::move(group);
  }
  if (std::optional<GroupDefinition> group = family_member(name)) return group;
  for (const std::string& example : example_algebra_names()) {
    if (detail::lowercase(plain_name(example)) == detail::lowercase(name)) return example_algebra(example);
  }
  return std::nullopt;
}

/// The pieces between the marks that stand outside brackets. The x of the name `Ex6` is no mark.
std::vector<std::string> name_pieces(const std::string& name, char mark) {
  std::vector<std::string> pieces(1);
  std::ptrdiff_t depth = 0;
  for (const char c : name) {
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    const std::string start = pieces.back().size() <= 2 ? detail::lowercase(pieces.back()) : "";
    if (c == mark && depth == 0 && !(mark == 'x' && start == "e")) {
      pieces.emplace_back();
    } else {
      pieces.back() += c;
    }
  }
  return pieces;
}

bool is_bracketed(const std::string& name) { return name.starts_with('(') && name.ends_with(')'); }

/// Appends the names of the factors of `C2^3x(S3xZ)^2`, each as often as it occurs. Returns false on a bad exponent.
bool add_factor_names(const std::string& name, std::vector<std::string>& factors, std::size_t depth = 0) {
  constexpr std::size_t deepest = 20;
  for (const std::string& piece : name_pieces(name, 'x')) {
    const std::vector<std::string> power = name_pieces(piece, '^');
    if (depth > deepest || power.size() > 2 || (power.size() == 2 && !is_numeral(power[1]))) return false;
    std::vector<std::string> base;
    if (!is_bracketed(power[0])) {
      base.push_back(power[0]);
    } else if (!add_factor_names(power[0].substr(1, power[0].size() - 2), base, depth + 1)) {
      return false;
    }
    const std::size_t copies = power.size() == 2 ? size_from(Integer(power[1])) : 1;
    if (copies == 0 && !std::all_of(base.begin(), base.end(), [](auto& one) { return single_name(one).has_value(); })) {
      return false;
    }
    if (factors.size() + copies * base.size() > limits::product_factors) {
      throw LimitError(fmt::format("a product may have at most {} factors", limits::product_factors));
    }
    for (std::size_t copy = 0; copy < copies; ++copy) factors.insert(factors.end(), base.begin(), base.end());
  }
  return true;
}

std::optional<GroupOrProduct> direct_product_of_names(const std::string& name, const detail::Span& place) {
  std::vector<std::string> names;
  if (!add_factor_names(name, names) || names.empty()) return std::nullopt;
  Integer points = 0;
  bool large = false;
  for (const std::string& factor : names) {
    const std::optional<Integer> order = cyclic_order(factor);
    points += order.value_or(0);
    large = large || (order && (order->is_zero() || *order > largest_cycle)) || points > 2 * largest_cycle;
  }
  std::map<std::string, FiniteGroup> built;
  std::vector<LargeProduct::Factor> factors;
  for (const std::string& factor : names) {
    if (const std::optional<Integer> order = large ? cyclic_order(factor) : std::nullopt) {
      factors.emplace_back(*order);
      continue;
    }
    if (!built.contains(factor)) {
      const std::optional<GroupDefinition> group = single_name(factor);
      if (!group) return std::nullopt;
      if (names.size() == 1 && is_bracketed(name)) return *group;
      const auto* const table = std::get_if<FiniteAlgebra>(&*group);
      if (table != nullptr && table->kind() != FiniteAlgebra::Kind::group) {
        throw DomainError(
            fmt::format("the factors of a product must be groups, and {} is a {}", factor, text(table->kind())));
      }
      built.emplace(factor, finite_group(*group));
    }
    factors.emplace_back(built.at(factor));
  }
  if (large) return LargeProduct(std::move(factors), name, place);
  std::vector<FiniteGroup> groups;
  groups.reserve(factors.size());
  for (const LargeProduct::Factor& factor : factors) groups.push_back(std::get<FiniteGroup>(factor));
  return GroupDefinition(direct_product(groups));
}

/// Gives nothing unless every factor is cyclic.
std::optional<GroupOrProduct> free_product_of_names(const std::string& name, const detail::Span& place) {
  std::vector<Integer> orders;
  for (std::string factor : name_pieces(name, '*')) {
    if (is_bracketed(factor)) factor = factor.substr(1, factor.size() - 2);
    const std::optional<Integer> order = cyclic_order(factor);
    if (!order) return std::nullopt;
    orders.push_back(*order);
  }
  if (orders.size() > limits::product_factors) {
    throw LimitError(fmt::format("a product may have at most {} factors", limits::product_factors));
  }
  place.note("this is read as the free product; write x for the direct product");
  return GroupDefinition(product_of_cyclic_groups(default_generator_names(orders.size()), orders, false));
}

/// Whether the two differ only in the case of letters or by a swap of neighbours. A name that differs in any other way,
/// as PSU(3,3) does from PSL(3,3), is likely to be another group.
bool is_slip_for(std::string_view written, std::string_view known) {
  std::string name = detail::lowercase(written);
  const std::string wanted = detail::lowercase(known);
  if (name == wanted) return true;
  const auto differs = std::mismatch(name.begin(), name.end(), wanted.begin(), wanted.end()).first;
  if (name.size() < 3 || name.end() - differs < 2) return false;
  std::iter_swap(differs, differs + 1);
  return name == wanted;
}

std::string hint_for_name(const std::string& name) {
  if (name.find('*') != std::string::npos && name.find("^*") == std::string::npos) {
    return "; * is the free product, which is built for cyclic factors only: give a presentation, or write x for the "
           "direct product";
  }
  for (const std::string_view mark : {":", "\\rtimes", "\\ltimes", "wr", "\u22ca", "\u22c9", "\u2240"}) {
    if (name.find(mark) != std::string::npos && name.find(":=") == std::string::npos) {
      return "; a semidirect or wreath product depends on an action, so give a presentation or permutations";
    }
  }
  if (name.find("^-") != std::string::npos) return "; an exponent counts direct factors, so it cannot be negative";
  std::vector<std::string> known = example_algebra_names();
  for (const std::string& symbol : point_group_names()) known.push_back(symbol);
  for (const char* symbol : {"Oh", "Td", "Th", "C2v", "C3v", "C4v", "C6v", "C2h", "C3h", "C4h", "C6h", "D2d", "D3d",
                             "D2h", "D3h", "D4h", "D6h"}) {
    known.emplace_back(symbol);
  }
  const std::string size = name.substr(std::min(name.find_first_of("(0123456789"), name.size()));
  for (const char* family : {"Sym", "Alt", "Dic", "Mod", "PSL", "PGL"}) known.push_back(family + size);
  for (const std::string& candidate : known) {
    try {
      if (is_slip_for(name, candidate) && single_name(plain_name(candidate))) {
        return "; did you mean " + detail::in_quotes(candidate) + "?";
      }
    } catch (const DomainError&) {
      continue;
    } catch (const LimitError&) {
      continue;
    }
  }
  return "";
}

}  // namespace

std::optional<GroupOrProduct> read_name(const detail::Span& text) {
  constexpr std::size_t longest_name = 20'000;
  if (text.size() > longest_name) return std::nullopt;
  const std::string name = plain_name(text.trimmed().view());
  if (name == "m11") text.note("this is read as the Mathieu group; the point group is 'm 1 1'");
  try {
    std::optional<GroupOrProduct> group;
    if (name.find('*') != std::string::npos) {
      group = free_product_of_names(name, text);
    } else if (std::optional<GroupDefinition> single = single_name(name)) {
      group = *std::move(single);
    } else {
      group = direct_product_of_names(name, text);
    }
    if (group) check_sizes(text);
    return group;
  } catch (const DomainError& error) {
    text.fail(error.what());
  } catch (const LimitError& error) {
    text.fail(error.what());
  }
}

void refuse_name(const detail::Span& text) {
  text.fail(fmt::format("{} is no file and no name of a group{}", detail::in_quotes(text.trimmed().view()),
                        hint_for_name(plain_name(text.trimmed().sub(0, 1000).view()))));
}

}  // namespace lozenge::groups
