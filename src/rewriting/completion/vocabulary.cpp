#include "rewriting/completion/vocabulary.hpp"

#include <algorithm>
#include <deque>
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

WordView Vocabulary::view(Column index, Word& scratch) const {
  if (codes_[index] >= long_word) return long_letters(codes_[index]);
  scratch.clear();
  spelling_->unpack(codes_[index], scratch);
  return scratch;
}

namespace {

/// Sorts `indices`, which hold each index once, so that the largest code comes first: by radix, unless there are few.
void sort_by_code(const std::vector<Code>& codes, std::vector<Column>& indices) {
  constexpr unsigned most_digit_bits = 11;
  if (codes.size() < 200) {
    std::ranges::sort(indices, [&](Column a, Column b) { return codes[a] > codes[b]; });
    return;
  }
  Code varying = 1;
  for (const Code code : codes) varying |= code ^ codes.front();
  const auto bits = static_cast<unsigned>(std::bit_width(varying));
  const unsigned passes = (bits + most_digit_bits - 1) / most_digit_bits;
  const unsigned digit_bits = (bits + passes - 1) / passes;
  const Code mask = (Code{1} << digit_bits) - 1;
  std::vector<Column> sorted(codes.size());
  for (unsigned shift = 0; shift < bits; shift += digit_bits) {
    checkpoint();
    std::vector<Column> starts(mask + 1);
    for (const Code code : codes) ++starts[~code >> shift & mask];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), Column{0});
    for (const Column index : indices) sorted[starts[~codes[index] >> shift & mask]++] = index;
    indices.swap(sorted);
  }
}

}  // namespace

std::vector<Column> Vocabulary::descending_order() const {
  std::vector<Column> indices(size());
  std::iota(indices.begin(), indices.end(), 0);
  if (spelling_->codes_are_ordered() && long_ends_.size() == 1) {
    sort_by_code(codes_, indices);
    return indices;
  }
  std::deque<Word> unpacked;
  std::vector<WordView> words;
  for (Column index = 0; index < size(); ++index) {
    words.push_back(codes_[index] >= long_word ? long_letters(codes_[index]) : unpacked.emplace_back(word(index)));
  }
  unsigned comparisons = 0;
  std::ranges::sort(indices, [&](Column a, Column b) {
    if (++comparisons % 1024 == 0) checkpoint();
    return spelling_->greater(words[a], words[b]);
  });
  return indices;
}

std::vector<Column> Vocabulary::sort() {
  const auto same = [&](Code a, Code b) {
    return a == b || (a >= long_word && b >= long_word && long_letters(a) == long_letters(b));
  };
  std::vector<Column> positions(size());
  std::vector<Code> sorted;
  for (const Column index : descending_order()) {
    if (sorted.empty() || !same(sorted.back(), codes_[index])) sorted.push_back(codes_[index]);
    positions[index] = static_cast<Column>(sorted.size() - 1);
  }
  codes_ = std::move(sorted);
  return positions;
}

}  // namespace lozenge::rewriting
