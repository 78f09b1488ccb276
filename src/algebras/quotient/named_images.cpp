#include "lozenge/algebras/named_images.hpp"

#include <algorithm>
#include <string>

#include "algebras/quotient/image_order.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "lozenge/support/error.hpp"
#include "support/note.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace {

const std::string& name_in_pair(const std::pair<Monomial, Polynomial>& pair) {
  return pair.first.alphabet().name(pair.first.word().front());
}

bool orders_disagree(const Alphabet& a, const Alphabet& b) {
  std::vector<Letter> places;
  for (const std::string& name : a.names()) {
    if (const auto letter = b.find(name)) places.push_back(*letter);
  }
  return !std::ranges::is_sorted(places);
}

}  // namespace

NamedImages::NamedImages(std::vector<std::pair<Monomial, Polynomial>> pairs) : pairs_(std::move(pairs)) {
  for (const auto& pair : pairs_) {
    if (pair.first.degree() != 1 || !pair.first.coefficient().is_one()) {
      throw DomainError(text(pair.first) + " is not a generator: in each pair, the generator comes before its image");
    }
  }
  std::ranges::sort(pairs_, {}, name_in_pair);
  if (const auto twice = std::ranges::adjacent_find(pairs_, {}, name_in_pair); twice != pairs_.end()) {
    throw DomainError(detail::in_quotes(name_in_pair(*twice)) + " gets two images");
  }
}

std::vector<std::optional<Polynomial>> NamedImages::on(const Alphabet& alphabet) const {
  std::vector<std::optional<Polynomial>> images(alphabet.size());
  for (const auto& pair : pairs_) {
    const std::string& name = name_in_pair(pair);
    const std::optional<Letter> letter = alphabet.find(name);
    if (!letter) {
      throw DomainError(detail::in_quotes(name) + " is not a generator of this algebra" +
                        detail::suggestion(name, alphabet.names()));
    }
    images[*letter] = pair.second;
  }
  return images;
}

std::vector<Polynomial> NamedImages::fixing_the_rest(const Alphabet& alphabet) const {
  std::vector<std::optional<Polynomial>> given = on(alphabet);
  detail::fill_in_inverses(alphabet, given, [](Letter /*letter*/, const Polynomial& image) { return pow(image, -1); });
  std::vector<Polynomial> images;
  images.reserve(given.size());
  for (const auto& image : given) {
    images.push_back(image.value_or(Monomial(alphabet, Word(1, static_cast<Letter>(images.size())))));
  }
  return images;
}

void detail::note_image_order(const Alphabet& generators, const std::vector<Polynomial>& images) {
  const auto is_in_another_order = [&](const Polynomial& image) {
    return image.alphabet() != generators && orders_disagree(image.alphabet(), generators);
  };
  if (std::ranges::none_of(images, is_in_another_order)) return;
  note("the images are taken for " + text(Report::sentence({generators.names()})) +
       ", which is the order of this algebra's generators; by_name({{generator, image}, ...}) needs no order");
}

}  // namespace lozenge
