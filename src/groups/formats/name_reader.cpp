#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "groups/formats/group_names.hpp"
#include "groups/formats/group_reader.hpp"
#include "groups/words/generator_names.hpp"
#include "lozenge/groups/group_products.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/numbers/number_theory.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::groups {
namespace {

constexpr std::size_t deepest_name = 20;

bool is_bracketed(const std::string& name) { return name.starts_with('(') && name.ends_with(')'); }

/// How many semidirect and wreath marks stand outside brackets.
std::size_t action_marks(const std::string& name) {
  return name_pieces(name, ":").size() + name_pieces(name, left_semidirect_mark).size() +
         name_pieces(name, "wr").size() - 3;
}

/// Writes GAP's `DirectProduct`, `WreathProduct`, `AbelianGroup` and `ElementaryAbelianGroup` with x, wr and ^.
std::optional<std::string> call_as_product(const std::string& name) {
  const std::size_t open = name.find('(');
  if (open == std::string::npos || !name.ends_with(')')) return std::nullopt;
  const std::string function = name.substr(0, open);
  std::string inside = name.substr(open + 1, name.size() - open - 2);
  if (function == "ElementaryAbelianGroup" && is_numeral(inside)) {
    const std::size_t order = size_from(Integer(inside));
    if (order != Integer(inside)) throw LimitError("write a group this large as a power, such as C2^50");
    const std::vector<PrimePower> primes = order < 2 ? std::vector<PrimePower>() : detail::factorize(order);
    if (primes.size() != 1) throw DomainError("the order of an elementary abelian group is a power of a prime");
    return fmt::format("C{}^{}", primes[0].prime.str(), primes[0].exponent);
  }
  const bool is_list = inside.starts_with('[') && inside.ends_with(']');
  const bool is_abelian = function == "AbelianGroup" && is_list;
  const std::vector<std::string> arguments = name_pieces(is_list ? inside.substr(1, inside.size() - 2) : inside, ",");
  if (function == "WreathProduct" && arguments.size() == 2)
    return fmt::format("({})wr({})", arguments[0], arguments[1]);
  if (function != "DirectProduct" && !is_abelian) return std::nullopt;
  std::string product;
  for (const std::string& argument : arguments) {
    product += product.empty() ? "" : "x";
    product += !is_abelian ? "(" + argument + ")" : argument == "0" ? "Z" : "C" + argument;
  }
  return product;
}

FiniteGroup factor_group(const GroupDefinition& group, const std::string& name) {
  const auto* const table = std::get_if<FiniteAlgebra>(&group);
  if (table != nullptr && table->kind() != FiniteAlgebra::Kind::group) {
    throw DomainError(
        fmt::format("the factors of a product must be groups, and {} is a {}", name, text(table->kind())));
  }
  return finite_group(group);
}

/// The product with the number `choice`, or the only one if that is empty. `name` is how the user wrote it.
FiniteGroup chosen_product(const std::vector<SemidirectProduct>& products, const std::string& name,
                           const std::string& choice) {
  if (products.empty())
    throw DomainError(fmt::format("{} has only the trivial action; write x for the direct product", name));
  const std::size_t number = !choice.empty() ? size_from(Integer(choice)) : products.size() == 1 ? 1 : 0;
  if (number >= 1 && number <= products.size()) {
    const FiniteGroup& group = products[number - 1].group;
    return products.size() == 1 ? group : FiniteGroup(group.action(), {fmt::format("{}[{}]", group.name(), number)});
  }
  std::string list;
  for (std::size_t k = 0; k < products.size(); ++k) {
    list += fmt::format("{} {}[{}] for {}", k == 0 ? "" : ";", name, k + 1, products[k].action);
  }
  throw DomainError(fmt::format("the nontrivial actions give {} up to isomorphism, so write{}",
                                products.size() == 1 ? "one group" : fmt::format("{} groups", products.size()), list));
}

/// Reads direct, semidirect and wreath products of names. Each function gives nothing if some part is no name.
struct ProductReader {
  const detail::Span& place;
  std::size_t depth = 0;
  /// Whether a numeral is a cyclic group, as in the ATLAS, even if it is the symbol of a point group.
  bool numerals_are_cyclic = false;

  std::optional<GroupOrProduct> read(const std::string& name) const {
    if (depth > deepest_name) return std::nullopt;
    if (!numerals_are_cyclic || !is_numeral(name)) {
      if (std::optional<GroupDefinition> single = single_name(name, place)) return *std::move(single);
    }
    std::vector<std::string> names;
    if (!add_factor_names(name, names, depth) || names.empty()) return std::nullopt;
    const auto is_no_symbol = [](const std::string& factor) { return is_numeral(factor) && !point_group(factor); };
    if (numerals_are_cyclic || (names.size() > 1 && std::any_of(names.begin(), names.end(), is_no_symbol))) {
      for (std::string& factor : names) factor.insert(0, is_numeral(factor) ? "C" : "");
    }
    return direct(names, name);
  }

  /// Appends the factors of `C2^3x(S3xZ)^2`, each as often as it occurs. Returns false if the text is no product.
  bool add_factor_names(const std::string& name, std::vector<std::string>& factors, std::size_t level) const {
    if (level > deepest_name) return false;
    const std::vector<std::string> pieces = name_pieces(name, "x");
    if (action_marks(name) > 0) {
      factors.push_back(name);
      return true;
    }
    for (const std::string& piece : pieces) {
      std::vector<std::string> power = name_pieces(piece, "^");
      if (power.size() != 2 || !is_numeral(power[1])) power = {piece, "1"};
      const std::optional<std::string> inner =
          is_bracketed(power[0]) ? power[0].substr(1, power[0].size() - 2) : call_as_product(power[0]);
      std::vector<std::string> base;
      if (!inner) base.push_back(power[0]);
      if (inner && !add_factor_names(*inner, base, level + 1)) return false;
      const std::size_t copies = size_from(Integer(power[1]));
      const auto is_group = [&](const std::string& one) { return factor(one).has_value(); };
      if (copies == 0 && !std::all_of(base.begin(), base.end(), is_group)) return false;
      if (factors.size() + copies * base.size() > limits::product_factors) {
        throw LimitError(fmt::format("a product may have at most {} factors", limits::product_factors));
      }
      for (std::size_t copy = 0; copy < copies; ++copy) factors.insert(factors.end(), base.begin(), base.end());
    }
    return true;
  }

  std::optional<GroupOrProduct> direct(const std::vector<std::string>& names, const std::string& whole) const {
    Integer points = 0;
    bool large = false;
    for (const std::string& name : names) {
      const std::optional<Integer> order = cyclic_order(name);
      points += order.value_or(0);
      large = large || (order && (order->is_zero() || *order > largest_cycle)) || points > 2 * largest_cycle;
    }
    std::map<std::string, FiniteGroup> built;
    std::vector<LargeProduct::Factor> factors;
    for (const std::string& name : names) {
      if (const std::optional<Integer> order = large ? cyclic_order(name) : std::nullopt) {
        factors.emplace_back(*order);
        continue;
      }
      if (!built.contains(name)) {
        const std::optional<GroupDefinition> group = factor(name);
        if (!group) return std::nullopt;
        if (names.size() == 1 && (is_bracketed(whole) || action_marks(name) > 0)) return *group;
        built.emplace(name, factor_group(*group, name));
      }
      factors.emplace_back(built.at(name));
    }
    if (large) return LargeProduct(std::move(factors), whole, place);
    std::vector<FiniteGroup> groups;
    groups.reserve(factors.size());
    for (const LargeProduct::Factor& one : factors) groups.push_back(std::get<FiniteGroup>(one));
    return GroupDefinition(direct_product(groups));
  }

  std::optional<GroupDefinition> factor(const std::string& name) const {
    const std::size_t marks = action_marks(name);
    if (marks == 0) return single_name(name, place);
    const std::vector<std::string> layers = name_pieces(name, "wr");
    const bool is_wreath = layers.size() == marks + 1;
    if (name_pieces(name, "x").size() > 1 || (marks > 1 && !is_wreath)) {
      throw DomainError("this product needs brackets, as in (C2 x C2):C3 or C2 x (C7:C3)");
    }
    return is_wreath ? wreath(layers) : semidirect(name);
  }

  std::optional<GroupDefinition> operand(const std::string& name) const {
    const std::optional<GroupOrProduct> group = ProductReader{place, depth + 1, true}.read(name);
    return group ? std::optional(group_definition(*group)) : std::nullopt;
  }

  /// The wreath product of permutation groups is associative.
  std::optional<GroupDefinition> wreath(const std::vector<std::string>& layers) const {
    if (layers.size() > deepest_name) return std::nullopt;
    std::vector<FiniteGroup> groups;
    for (const std::string& layer : layers) {
      const std::optional<GroupDefinition> group = operand(layer);
      if (!group) return std::nullopt;
      groups.push_back(factor_group(*group, layer));
      if (groups.size() == 1) continue;
      if (std::holds_alternative<MatrixGroup>(*group) || groups.back().action().orbits().size() != 1) {
        throw DomainError(fmt::format(
            "it is not clear on which points {} should act; name a transitive group, such as S3, C4 or V4", layer));
      }
      place.note(fmt::format("{} acts on {} points here", layer, groups.back().action().degree()));
      groups = {wreath_product(groups.front(), groups.back())};
    }
    return groups.front();
  }

  std::optional<GroupDefinition> semidirect(std::string name) const {
    std::string choice;
    if (const std::size_t open = name.rfind('['); open != std::string::npos && name.ends_with(']')) {
      choice = name.substr(open + 1, name.size() - open - 2);
      name.erase(open);
      if (!is_numeral(choice)) return std::nullopt;
    }
    std::vector<std::string> sides = name_pieces(name, ":");
    if (sides.size() == 1) {
      sides = name_pieces(name, left_semidirect_mark);
      std::reverse(sides.begin(), sides.end());
    }
    if (sides.size() != 2) return std::nullopt;
    const std::optional<GroupDefinition> normal = operand(sides[0]);
    const std::optional<GroupDefinition> top = normal ? operand(sides[1]) : std::nullopt;
    if (!normal || !top) return std::nullopt;
    return chosen_product(semidirect_products(factor_group(*normal, sides[0]), factor_group(*top, sides[1])), name,
                          choice);
  }
};

/// Gives nothing unless every factor is cyclic.
std::optional<GroupOrProduct> free_product_of_names(const std::string& name, const detail::Span& place) {
  std::vector<Integer> orders;
  for (std::string factor : name_pieces(name, "*")) {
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

}  // namespace

std::optional<GroupDefinition> single_name(const std::string& name, const detail::Span& place) {
  // The symbol m11 is also a Mathieu group, so the point group is written with spaces, or as m.. for its direction.
  if (name != "m11") {
    if (std::optional<MatrixGroup> group = point_group(name)) return *std::move(group);
  }
  if (std::optional<GroupDefinition> group = family_member(name, place)) return group;
  for (const std::string& example : example_algebra_names()) {
    if (detail::lowercase(plain_name(example)) == detail::lowercase(name)) return example_algebra(example);
  }
  return std::nullopt;
}

std::optional<GroupOrProduct> read_name(const detail::Span& text) {
  constexpr std::size_t longest_name = 20'000;
  if (text.size() > longest_name) return std::nullopt;
  const std::string name = plain_name(text.trimmed().view());
  if (name == "m11") text.note("this is read as the Mathieu group; the point group is 'm 1 1'");
  try {
    std::optional<GroupOrProduct> group =
        name.find('*') != std::string::npos ? free_product_of_names(name, text) : ProductReader{text}.read(name);
    if (group) check_sizes(text);
    return group;
  } catch (const DomainError& error) {
    text.fail(error.what());
  } catch (const LimitError& error) {
    text.fail(error.what());
  }
}

}  // namespace lozenge::groups
