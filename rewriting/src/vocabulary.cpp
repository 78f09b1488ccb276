#include "vocabulary.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

Spelling::Spelling(WordOrder order, bool traced)
    : order_(std::move(order)),
      traced_(traced),
      letter_bits_(std::bit_width(std::max<std::size_t>(order_.letter_count(), 2) - 1)),
      capacity_(62 / letter_bits_) {
  if (order_.letter_count() != 0) least_weight_ = std::ranges::min(order_.weights());
}

bool Spelling::has_codes_up_to(Degree degree) const {
  return !traced_ && order_.eliminated() == 0 && degree / least_weight_ <= static_cast<Degree>(capacity_);
}

Code Spelling::pack(WordView word) const {
  Code code = 1;
  for (const Letter letter : word) code = code << letter_bits_ | letter;
  return code;
}

void Spelling::unpack(Code code, Word& word) const {
  const Code mask = (Code{1} << letter_bits_) - 1;
  for (unsigned shift = std::bit_width(code) - 1; shift != 0;) {
    shift -= letter_bits_;
    word.push_back(static_cast<Letter>(code >> shift & mask));
  }
}

Word Spelling::tag(std::size_t index) const {
  return {static_cast<Letter>(order_.letter_count()), static_cast<Letter>(index >> 16U), static_cast<Letter>(index)};
}

std::size_t Spelling::tag_index(WordView tag) { return std::size_t{tag[1]} << 16U | tag[2]; }

bool Spelling::greater(WordView a, WordView b) const {
  const bool a_tagged = is_tagged(a);
  const bool b_tagged = is_tagged(b);
  if (!a_tagged && !b_tagged) return order_.less(b, a);
  if (a_tagged != b_tagged) return b_tagged;
  return a.size() != b.size() ? a.size() > b.size() : a > b;
}

void Vocabulary::push_back(WordView word) {
  if (spelling_->has_code(word)) {
    codes_.push_back(spelling_->pack(word));
    return;
  }
  codes_.push_back(long_word | long_ends_.size());
  long_letters_ += word;
  long_ends_.push_back(long_letters_.size());
}

void Vocabulary::push_back(const Vocabulary& other, Column index) {
  if (other.codes_[index] < long_word) {
    push_back(other.codes_[index]);
  } else {
    push_back(other.long_letters(other.codes_[index]));
  }
}

WordView Vocabulary::long_letters(Code entry) const {
  const std::size_t index = entry - long_word;
  return WordView(long_letters_).substr(long_ends_[index - 1], long_ends_[index] - long_ends_[index - 1]);
}

void Vocabulary::append_to(Word& word, Column index) const {
  if (codes_[index] < long_word) {
    spelling_->unpack(codes_[index], word);
  } else {
    word += long_letters(codes_[index]);
  }
}

Word Vocabulary::word(Column index) const {
  Word word;
  append_to(word, index);
  return word;
}

namespace {

using IndexedCode = std::pair<Code, Column>;

/// Largest first: a radix sort, unless there are few.
void sort_codes(std::vector<IndexedCode>& items) {
  constexpr unsigned digit_bits = 10;
  constexpr std::size_t digits = std::size_t{1} << digit_bits;
  if (items.size() < digits / 4) {
    std::ranges::sort(items, std::greater<>());
    return;
  }
  Code varying = 0;
  for (const IndexedCode& item : items) varying |= item.first ^ items.front().first;
  std::vector<IndexedCode> sorted(items.size());
  for (unsigned shift = 0; shift < std::bit_width(varying); shift += digit_bits) {
    checkpoint();
    const auto digit = [shift](const IndexedCode& item) { return (~item.first >> shift) % digits; };
    std::array<Column, digits> starts{};
    for (const IndexedCode& item : items) ++starts[digit(item)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), Column{0});
    for (const IndexedCode& item : items) sorted[starts[digit(item)]++] = item;
    items.swap(sorted);
  }
}

}  // namespace

std::vector<Column> Vocabulary::sort() {
  std::vector<IndexedCode> items(size());
  for (Column index = 0; index < size(); ++index) items[index] = {codes_[index], index};
  if (spelling_->codes_are_ordered() && long_ends_.size() == 1) {
    sort_codes(items);
  } else {
    std::vector<Word> words(size());
    for (Column index = 0; index < size(); ++index) append_to(words[index], index);
    std::ranges::sort(items, [&](const IndexedCode& a, const IndexedCode& b) {
      checkpoint();
      return spelling_->greater(words[a.second], words[b.second]);
    });
  }
  const auto same = [&](Code a, Code b) {
    return a == b || (a >= long_word && b >= long_word && long_letters(a) == long_letters(b));
  };
  std::vector<Column> positions(size());
  codes_.clear();
  for (const auto& [code, index] : items) {
    if (codes_.empty() || !same(codes_.back(), code)) codes_.push_back(code);
    positions[index] = static_cast<Column>(codes_.size() - 1);
  }
  return positions;
}

}  // namespace lozenge::rewriting
