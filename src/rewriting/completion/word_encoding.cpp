#include "rewriting/completion/word_encoding.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace lozenge::rewriting {

// The letters get 62 bits. One more marks the start of the word, and `WordList` uses the last as a flag.
WordEncoding::WordEncoding(WordOrder order, bool traced)
    : order_(std::move(order)),
      traced_(traced),
      letter_bits_(std::bit_width(std::max<std::size_t>(order_.letter_count(), 2) - 1)),
      capacity_(62 / letter_bits_) {
  if (order_.letter_count() != 0) least_weight_ = std::ranges::min(order_.weights());
}

bool WordEncoding::has_codes_up_to(Degree degree) const {
  return !traced_ && order_.eliminated() == 0 && degree / least_weight_ <= static_cast<Degree>(capacity_);
}

Code WordEncoding::pack(WordView word) const {
  Code code = 1;
  for (const Letter letter : word) code = code << letter_bits_ | letter;
  return code;
}

void WordEncoding::unpack(Code code, Word& word) const {
  const Code mask = (Code{1} << letter_bits_) - 1;
  for (unsigned shift = std::bit_width(code) - 1; shift != 0;) {
    shift -= letter_bits_;
    word.push_back(static_cast<Letter>(code >> shift & mask));
  }
}

Word WordEncoding::tag(std::size_t index) const {
  return {static_cast<Letter>(order_.letter_count()), static_cast<Letter>(index >> 16U), static_cast<Letter>(index)};
}

std::size_t WordEncoding::tag_index(WordView tag) { return std::size_t{tag[1]} << 16U | tag[2]; }

bool WordEncoding::greater(WordView a, WordView b) const {
  const bool a_tagged = is_tagged(a);
  const bool b_tagged = is_tagged(b);
  if (!a_tagged && !b_tagged) return order_.less(b, a);
  if (a_tagged != b_tagged) return b_tagged;
  return a.size() != b.size() ? a.size() > b.size() : a > b;
}

}  // namespace lozenge::rewriting
