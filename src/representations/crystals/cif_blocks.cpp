// The only file that includes gemmi. Its grammar runs with actions of ours, since its own keep no places of values.

#include "representations/crystals/cif_blocks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <type_traits>

#ifdef __clang__
// gemmi 0.5 constructs a vector of items before an item is complete, which clang refuses in C++20. Declaring
// the special members keeps them from being instantiated there. They need no definitions, as none is ever called.
namespace gemmi::cif {
struct Item;
template <class T>
struct ItemAllocator : std::allocator<T> {};
}  // namespace gemmi::cif

template <>
class std::vector<gemmi::cif::Item> : public vector<gemmi::cif::Item, gemmi::cif::ItemAllocator<gemmi::cif::Item>> {
 public:
  vector();
  vector(const vector& other);
  vector& operator=(const vector& other);
  ~vector();
};
#endif

#include <gemmi/cif.hpp>
#include <gemmi/elem.hpp>

namespace lozenge::representations {
namespace {

namespace cif_rules = gemmi::cif::rules;

/// Collects the blocks from the pieces that the grammar matches.
class CifCollector {
 public:
  explicit CifCollector(detail::Span text) : text_(std::move(text)) {}

  std::vector<CifBlock> blocks;

  template <class Rule>
  void matched(std::size_t offset, std::size_t size) {
    using std::is_same_v;
    const detail::Span piece = text_.sub(offset, size);
    if constexpr (is_same_v<Rule, cif_rules::datablockheading>) {
      blocks.push_back({piece.sub(piece.view().find('_') + 1), {}});
    } else if constexpr (is_same_v<Rule, cif_rules::item_tag> || is_same_v<Rule, cif_rules::loop_tag>) {
      open_.push_back({piece, {}, std::nullopt});
    } else if constexpr (is_same_v<Rule, cif_rules::item_value> || is_same_v<Rule, cif_rules::loop_value>) {
      add_value(piece);
    } else {
      close_columns();
    }
  }

 private:
  void add_value(const detail::Span& value) {
    const char first = value.view().front();
    const bool is_text_field = first == ';' && value.view().ends_with("\n;");
    const bool quoted = first == '\'' || first == '"' || is_text_field;
    open_[count_++ % open_.size()].values.push_back(quoted ? value.sub(1, value.size() - 2).trimmed() : value);
  }

  void close_columns() {
    if (const std::size_t filled = count_ % open_.size(); filled != 0) {
      open_[filled - 1].values.back().fail(
          fmt::format("the loop of {} has {} columns, but its {} values do not fill whole rows",
                      detail::in_quotes(open_[0].tag.view()), open_.size(), count_));
    }
    for (const CifBlock::Column& column : open_) {
      std::string tag = detail::lowercase(column.tag.view());
      std::ranges::replace(tag, '.', '_');
      const auto [known, is_new] = blocks.back().columns.try_emplace(std::move(tag), column);
      if (!is_new &&
          !std::ranges::equal(known->second.values, column.values, {}, &detail::Span::view, &detail::Span::view)) {
        known->second.repeated_tag = column.tag;
      }
    }
    open_.clear();
    count_ = 0;
  }

  detail::Span text_;
  std::vector<CifBlock::Column> open_;  // of the present item or loop
  std::size_t count_ = 0;               // of the values in them
};

template <class Rule>
struct CollectCif {
  template <class Input>
  static void apply(const Input& in, CifCollector& collector) {
    collector.matched<Rule>(in.iterator().byte, in.size());
  }
};

template <class Rule, class... Rules>
constexpr bool is_among_rules = (std::is_same_v<Rule, Rules> || ...);

template <class Rule>
struct CifAction
    : std::conditional_t<
          is_among_rules<Rule, cif_rules::datablockheading, cif_rules::item_tag, cif_rules::loop_tag,
                         cif_rules::item_value, cif_rules::loop_value, cif_rules::dataitem, cif_rules::loop>,
          CollectCif<Rule>, tao::pegtl::nothing<Rule>> {};

}  // namespace

bool is_unknown_in_cif(const detail::Span& value) {
  return value.empty() || value.view() == "?" || value.view() == ".";
}

const CifBlock::Column* CifBlock::find(std::initializer_list<std::string_view> tags) const {
  for (const std::string_view tag : tags) {
    const auto found = columns.find(tag);
    if (found == columns.end()) continue;
    const Column& column = found->second;
    if (column.repeated_tag) column.repeated_tag->fail("the block already has this tag, with another value");
    if (!std::ranges::all_of(column.values, is_unknown_in_cif)) return &column;
  }
  return nullptr;
}

std::vector<CifBlock> cif_blocks(const detail::Span& text) {
  // The grammar allows only ASCII outside quotes, but real files have other letters in names and titles.
  std::string ascii = text.str() + "\n";
  std::ranges::replace_if(
      ascii, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; }, 'x');
  CifCollector collector(text);
  try {
    tao::pegtl::memory_input<> input(ascii, "");
    tao::pegtl::parse<cif_rules::file, CifAction, gemmi::cif::Errors>(input, collector);
  } catch (const tao::pegtl::parse_error& error) {
    const std::string_view cause = error.message();
    text.sub(error.positions().front().byte, 1)
        .fail(cause == "parse error"
                  ? "this does not fit the syntax of CIF; a value with spaces needs quotes, and a tag needs one value"
                  : fmt::format("this does not fit the syntax of CIF: {}", cause));
  }
  return std::move(collector.blocks);
}

std::string element_of_label(std::string_view label) {
  std::string letters = detail::lowercase(label);
  letters.erase(std::min(letters.size(), letters.find_first_not_of("abcdefghijklmnopqrstuvwxyz")));
  for (const std::size_t length : {2, 1}) {
    std::string start = letters.substr(0, length);
    if (gemmi::find_element(start.c_str()) != gemmi::El::X) return start;
  }
  return letters.empty() ? std::string(label) : letters;
}

}  // namespace lozenge::representations
