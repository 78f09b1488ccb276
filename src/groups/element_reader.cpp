#include <map>

#include "groups/cycles_reader.hpp"
#include "groups/group_reader.hpp"
#include "groups/word_reader.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/evaluate.hpp"
#include "text/expression.hpp"

namespace lozenge {
namespace groups {
namespace {

using detail::Span;

/// Names such as "-1", "1+a" and "(1,2)" are no expressions, so each factor is looked up before it is parsed.
class ElementReader {
 public:
  explicit ElementReader(const FiniteGroup& group)
      : group_(group), takes_cycles_(!group.naming().tabulated && group.name_of(group.action().identity()) == "()") {
    std::vector<std::string> symbols;
    if (!takes_cycles_ && group.order() <= limits::table_order) {
      for (const std::string& name : group.elements().names()) {
        if (positions_.emplace(name, positions_.size()).second && detail::is_name(name)) symbols.push_back(name);
      }
    }
    for (std::size_t g = 0; g < group.generators().size(); ++g) {
      generators_.emplace(group.generator_names()[g], g);
      if (!positions_.contains(group.generator_names()[g])) symbols.push_back(group.generator_names()[g]);
    }
    spellings_ = detail::Names(symbols);
  }

  Permutation product(const Span& text) const {
    if (std::optional<Permutation> whole = named(text.trimmed())) return *std::move(whole);
    if (text.view().find("**") != std::string_view::npos) return word(text);
    Permutation result = group_.action().identity();
    for (const Span& factor : text.split("*")) result *= power(factor);
    return result;
  }

 private:
  std::optional<Permutation> named(const Span& text) const {
    if (const auto found = positions_.find(text.view()); found != positions_.end())
      return group_.elements()[found->second];
    if (!takes_cycles_ || !text.view().starts_with('(') ||
        text.view().find_first_not_of("0123456789(), ") != std::string_view::npos) {
      return std::nullopt;
    }
    Permutation g = read_permutation(text);
    if (!group_.action().contains(g)) text.fail("this permutation is not in the group");
    return g;
  }

  /// A name, a power of one that stands in brackets or is made of cycles, or else a word.
  Permutation power(const Span& text) const {
    if (std::optional<Permutation> g = named(text)) return *std::move(g);
    const std::size_t close = text.view().rfind(")^");
    if (!text.view().starts_with('(') || close == std::string_view::npos) return word(text);
    std::optional<Permutation> base = named(text.sub(1, close - 1));
    if (!base) base = named(text.sub(0, close + 1));
    if (!base) return word(text);
    const Span exponent = text.sub(close + 2);
    if (const std::optional<Permutation> by = exponent.view().starts_with('(') ? named(exponent) : std::nullopt) {
      return base->conjugated(*by);
    }
    return pow(*base, detail::evaluate_integer(detail::parse_expression(exponent, {})));
  }

  Permutation word(const Span& text) const {
    return read_word(text, spellings_).evaluate(group_.action().identity(), [&](const std::string& name) {
      const auto found = positions_.find(name);
      return found != positions_.end() ? group_.elements()[found->second] : group_.generators()[generators_.at(name)];
    });
  }

  const FiniteGroup& group_;
  bool takes_cycles_;
  std::map<std::string, std::size_t, std::less<>> positions_, generators_;
  detail::Names spellings_;
};

}  // namespace

Permutation read_element(const FiniteGroup& group, const Span& text) { return ElementReader(group).product(text); }

}  // namespace groups

Permutation parse_element(const FiniteGroup& group, std::string_view text) {
  return groups::read_element(group, detail::Span::from_text(text, "element"));
}

}  // namespace lozenge
