#include "lozenge/algebras/homomorphism.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "algebras/formats/read_homomorphism.hpp"
#include "algebras/formats/reading.hpp"
#include "algebras/free/generator_images.hpp"
#include "algebras/free/over_field.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/check_relations.hpp"
#include "algebras/quotient/image_order.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace {

using detail::PartialImages;
using detail::Span;

std::string wrong_image_count(const Alphabet& generators, std::size_t images) {
  return fmt::format("each generator needs one image: the algebra has {}{}, and the list has {}", generators.size(),
                     generators.has_inverses() ? " with the inverses, which may all be left out" : "", images);
}

std::optional<std::pair<Span, Span>> name_and_image(const Span& item) {
  const auto sides = detail::sides_of_arrow(item);
  return sides ? sides : item.cut("=");
}

/// The image of an inverse follows from that of its partner. An endomorphism fixes each other generator that has none.
std::vector<Polynomial> all_images(const Algebra& source, const Algebra& target, PartialImages given) {
  detail::fill_in_inverse_images(source.alphabet(), target, given);
  std::vector<Polynomial> images;
  for (const Monomial& letter : source.generators()) {
    const std::optional<Polynomial>& image = given[images.size()];
    if (!image && source != target) throw DomainError(detail::in_quotes(text(letter)) + " gets no image");
    // In the target's own letters, they draw no note on their order.
    images.push_back(target.reduce(image.value_or(letter)));
  }
  return images;
}

PartialImages images_in_order(const Algebra& source, const Algebra& target, const std::vector<Span>& items,
                              const Span& whole, const Alphabet& order) {
  const std::optional<std::vector<Letter>> letters = detail::listed_letters(order, items.size());
  if (!letters) whole.fail(wrong_image_count(order, items.size()));
  PartialImages images(order.size());
  if (order.names() != source.alphabet().names()) {
    whole.note(
        fmt::format("these are read as the images of {}, as declared; the rules reorder the generators, so results "
                    "list images for {}",
                    text(Report::sentence({order.names()})), text(Report::sentence({source.alphabet().names()}))));
  }
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (items[i].empty()) items[i].fail("an image is missing here");
    if (name_and_image(items[i])) items[i].fail("name the generator of every image, or of none");
    images[source.alphabet().find(order.name((*letters)[i])).value()] = detail::read_normal_form(target, items[i]);
  }
  return images;
}

PartialImages images_by_name(const Algebra& source, const Algebra& target, const std::vector<Span>& items) {
  const std::vector<std::string>& names = source.alphabet().names();
  const detail::Names spellings(names);
  PartialImages given(names.size());
  for (const Span& item : items) {
    const auto sides = name_and_image(item);
    if (!sides) item.fail("name the generator of every image, or of none");
    const std::string name = sides->first.str();
    const std::optional<std::size_t> letter = spellings.find(name);
    if (!letter) sides->first.fail(detail::in_quotes(name) + " is not a generator" + detail::suggestion(name, names));
    if (given[*letter]) sides->first.fail(detail::in_quotes(name) + " gets two images");
    given[*letter] = detail::read_normal_form(target, sides->second);
  }
  return given;
}

}  // namespace

Homomorphism::Homomorphism(const Algebra& source, const Algebra& target, const NamedImages& images)
    : Homomorphism(source, target, all_images(source, target, images.on(source.alphabet()))) {}

Homomorphism::Homomorphism(const Algebra& algebra, const NamedImages& images)
    : Homomorphism(algebra, algebra, images) {}

Homomorphism::Homomorphism(Algebra source, Algebra target, const std::vector<Polynomial>& images)
    : source_(std::move(source)), target_(std::move(target)) {
  if (source_.characteristic() != target_.characteristic()) {
    throw DomainError("there is no homomorphism between algebras of different characteristic");
  }
  source_.presentation().base_field().merge(target_.presentation().base_field());  // two extensions do not mix
  if (source_.alphabet() == target_.alphabet()) detail::note_image_order(source_.alphabet(), images);
  images_ = all_images(source_, target_, detail::images_by_position(source_.alphabet(), images));
  detail::check_relations(source_, "satisfy", *this);
}

Homomorphism::Homomorphism(const Algebra& algebra, const std::vector<Polynomial>& images)
    : Homomorphism(algebra, algebra, images) {}

Homomorphism Homomorphism::identity(const Algebra& algebra) {
  const std::vector<Monomial> letters = algebra.generators();
  return {algebra, std::vector<Polynomial>(letters.begin(), letters.end())};
}

Homomorphism Homomorphism::parse(const Algebra& source, const Algebra& target, std::string_view images) {
  return detail::read_homomorphism(source, target, Span::from_text(images, "images"));
}

bool Homomorphism::is_graded() const {
  for (std::size_t i = 0; i < images_.size(); ++i) {
    const auto is_other = [&](const auto& term) { return target_.degree(term.word) != source_.grading()[i]; };
    if (std::ranges::any_of(images_[i].terms(), is_other)) return false;
  }
  return true;
}

Polynomial Homomorphism::operator()(const Polynomial& element) const {
  std::vector<Polynomial> summands;
  detail::evaluate_words(
      element.in(source_.alphabet()), target_.reduce(1),
      [&](const Polynomial& prefix, Letter x) { return target_.multiply(prefix, images_[x]); },
      [&](const Coefficient& scalar, const Polynomial& image) { summands.push_back(scalar * image); });
  return detail::over_field(target_.field(), sum(summands).in(target_.alphabet()));
}

Homomorphism operator*(const Homomorphism& f, const Homomorphism& g) {
  if (f.source() != g.target()) throw DomainError("in f * g, the source of f must be the target of g");
  std::vector<Polynomial> images;
  for (const Polynomial& image : g.images()) images.push_back(f(image));
  return {g.source(), f.target(), images};
}

PartialImages detail::images_by_position(const Alphabet& generators, const std::vector<Polynomial>& images) {
  const std::optional<std::vector<Letter>> letters = listed_letters(generators, images.size());
  if (!letters) throw DomainError(wrong_image_count(generators, images.size()));
  PartialImages given(generators.size());
  for (std::size_t i = 0; i < images.size(); ++i) given[(*letters)[i]] = images[i];
  return given;
}

PartialImages detail::read_images(const Algebra& source, const Algebra& target, const Span& text,
                                  const std::optional<Alphabet>& declared) {
  // With one generator, `[a, b]` is its image, a commutator. With more, one image would be too few.
  const std::optional<Span> inside = source.alphabet().size() > 1 ? inside_brackets(text.trimmed()) : std::nullopt;
  std::vector<Span> items = inside.value_or(text).split(",;");
  if (items.back().empty()) items.pop_back();
  const bool is_named = !items.empty() && name_and_image(items.front());
  return is_named ? images_by_name(source, target, items)
                  : images_in_order(source, target, items, text, declared.value_or(source.alphabet()));
}

Homomorphism detail::read_homomorphism(const Algebra& source, const Algebra& target, const Span& text,
                                       const std::optional<Alphabet>& declared) {
  const PartialImages images = read_images(source, target, text, declared);
  try {
    return {source, target, all_images(source, target, images)};
  } catch (const DomainError& error) {
    text.fail(error.what());
  }
}

Formula formula(const Homomorphism& map, Style style) {
  return detail::images_formula(map.source().alphabet(), map.images(), style);
}

Report report(const Homomorphism& map) { return map.images(); }

}  // namespace lozenge
