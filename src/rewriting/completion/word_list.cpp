#include "rewriting/completion/word_list.hpp"

#include <algorithm>
#include <bit>
#include <deque>
#include <numeric>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

void WordList::push_back(WordView word) {
  if (encoding_->has_code(word)) {
    codes_.push_back(encoding_->pack(word));
    return;
  }
  codes_.push_back(long_word | long_ends_.size());
  long_letters_ += word;
  long_ends_.push_back(long_letters_.size());
}

void WordList::push_back(const WordList& other, Column index) {
  if (other.codes_[index] < long_word) {
    push_back(other.codes_[index]);
  } else {
    push_back(other.long_letters(other.codes_[index]));
  }
}

WordView WordList::long_letters(Code entry) const {
  const std::size_t index = entry - long_word;
  return WordView(long_letters_).substr(long_ends_[index - 1], long_ends_[index] - long_ends_[index - 1]);
}

void WordList::append_to(Word& word, Column index) const {
  if (codes_[index] < long_word) {
    encoding_->unpack(codes_[index], word);
  } else {
    word += long_letters(codes_[index]);
  }
}

Word WordList::word(Column index) const {
  Word word;
  append_to(word, index);
  return word;
}

WordView WordList::view(Column index, Word& scratch) const {
  if (codes_[index] >= long_word) return long_letters(codes_[index]);
  scratch.clear();
  encoding_->unpack(codes_[index], scratch);
  return scratch;
}

namespace {

/// Sorts `indices`, which hold each index once, so that the largest code comes first: by radix, unless there are few.
void sort_by_code(const std::vector<Code>& codes, std::vector<Column>& indices) {
  // Wider digits need fewer passes, but their table of counts takes more of the cache.
  constexpr unsigned most_digit_bits = 11;
  // For fewer codes, clearing that table costs more than sorting by comparisons.
  constexpr std::size_t fewest_codes_for_radix = 200;
  if (codes.size() < fewest_codes_for_radix) {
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

std::vector<Column> WordList::descending_order() const {
  std::vector<Column> indices(size());
  std::iota(indices.begin(), indices.end(), 0);
  if (encoding_->codes_are_ordered() && long_ends_.size() == 1) {
    sort_by_code(codes_, indices);
    return indices;
  }
  std::deque<Word> unpacked;
  std::vector<WordView> words;
  for (Column index = 0; index < size(); ++index) {
    words.push_back(codes_[index] >= long_word ? long_letters(codes_[index]) : unpacked.emplace_back(word(index)));
  }
  constexpr unsigned comparisons_per_checkpoint = 1024;
  unsigned comparisons = 0;
  std::ranges::sort(indices, [&](Column a, Column b) {
    if (++comparisons % comparisons_per_checkpoint == 0) checkpoint();
    return encoding_->greater(words[a], words[b]);
  });
  return indices;
}

std::vector<Column> WordList::sort() {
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
