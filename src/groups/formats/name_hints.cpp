#include <fmt/core.h>

#include <algorithm>

#include "groups/formats/group_names.hpp"
#include "groups/formats/group_reader.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::groups {
namespace {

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
  if (name.find(":?") != std::string::npos) return "; leave out the subscript, and the actions will be listed";
  if (const std::optional<FamilyName> parsed = FamilyName::parse(name);
      parsed && parsed->sizes.size() == 1 && !parsed->sign) {
    const Integer& n = parsed->sizes[0];
    if (parsed->is({"b"}) || (parsed->is({"e"}) && n >= 6 && n <= 8) || (parsed->is({"g"}) && n == 2)) {
      return "; the Weyl group is W(" + name + ")";
    }
    if (parsed->is({"f"}))
      return fmt::format("; a field is GF({0}), and a Frobenius group AGL(1,{0}) or Frob({0})", n.str());
    if (parsed->is({"bd"}))
      return "; the binary dihedral group of order 4n is Dicn, or by its order Q4n, as in Dic3 and Q12";
    if (parsed->is({"gl", "sl", "pgl", "psl", "sp", "su", "so", "u", "o"}))
      return "; a classical group needs a finite field, as in SL(2,5)";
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
      if (is_slip_for(name, candidate) && single_name(plain_name(candidate), {})) {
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

void refuse_name(const detail::Span& text) {
  text.fail(fmt::format("{} is no file and no name of a group{}", detail::in_quotes(text.trimmed().view()),
                        hint_for_name(plain_name(text.trimmed().sub(0, 1000).view()))));
}

}  // namespace lozenge::groups
