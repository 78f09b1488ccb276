#include "homology/resolutions/free_resolution.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "homology/resolutions/hochschild_complexes.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

void ModuleSum::add(ModuleTerm term) {
  // The key is the left word, a separator, the index of the generator as two letters, and the right word.
  Word key = term.left;
  key += {word_separator, static_cast<Letter>(term.generator >> 16U), static_cast<Letter>(term.generator)};
  key += term.right;
  const auto [place, is_new] = places_.try_emplace(std::move(key), terms_.size());
  if (is_new) {
    terms_.push_back(std::move(term));
  } else {
    terms_[place->second].coefficient += term.coefficient;
  }
}

void ModuleSum::add(const Coefficient& scale, WordView left, const ModuleElement& element, WordView right) {
  for (const ModuleTerm& term : element) {
    checkpoint();
    const Terms& lefts = quotient_.product(left, term.left);
    if (lefts.empty()) continue;
    const Terms& rights = quotient_.product(term.right, right);
    for (const auto& u : lefts) {
      const Coefficient partial = scale * term.coefficient * u.coefficient;
      for (const auto& v : rights) add({u.word, term.generator, v.word, partial * v.coefficient});
    }
  }
}

ModuleElement ModuleSum::take() {
  places_.clear();
  std::erase_if(terms_, [](const ModuleTerm& term) { return term.coefficient.is_zero(); });
  return std::exchange(terms_, {});
}

const std::vector<Generator>& FreeResolution::generators(std::size_t n) {
  if (levels_.empty()) levels_.push_back(find_vertices());
  if (levels_.size() == 1) levels_.push_back(find_letters());
  while (levels_.size() <= n) {
    levels_.push_back(levels_.back().empty() ? std::vector<Generator>{} : find_generators(levels_.size()));
  }
  return levels_[n];
}

std::vector<Degree> FreeResolution::degrees(std::size_t n) {
  std::vector<Degree> all;
  for (const Generator& generator : generators(n)) all.push_back(quotient_.algebra().degree(generator.word));
  return all;
}

std::vector<Generator> FreeResolution::find_vertices() {
  const detail::PathEnds& ends = quotient_.ends();
  std::vector<Generator> level;
  for (Vertex vertex = 0; vertex < ends.vertex_count(); ++vertex) {
    vertex_generators_.push_back(static_cast<std::uint32_t>(level.size()));
    const Word path = ends.trivial_path(vertex);
    if (path.empty() || !quotient_.normal_form(path).empty()) level.push_back({path, {}});
  }
  return level;
}

std::vector<Generator> FreeResolution::find_letters() {
  const detail::PathEnds& ends = quotient_.ends();
  std::vector<Generator> level;
  for (std::size_t i = 0; i < quotient_.algebra().alphabet().size(); ++i) {
    const Word letter(1, static_cast<Letter>(i));
    const Terms& form = quotient_.normal_form(letter);
    if (ends.is_trivial(letter) || form.empty() || form.front().word != letter) continue;
    letter_generators_[letter.front()] = static_cast<std::uint32_t>(level.size());
    level.push_back({letter,
                     {{letter, vertex_generator(ends.target(letter)), {}, quotient_.one()},
                      {{}, vertex_generator(ends.source(letter)), letter, -quotient_.one()}}});
  }
  return level;
}

std::vector<Polynomial> FreeResolution::basis(std::size_t n) {
  std::vector<Polynomial> words;
  for (const Generator& generator : generators(n)) {
    words.push_back(quotient_.polynomial({{generator.word, quotient_.one()}}));
  }
  return words;
}

// A term u|x|v gives (ux - NF(ux)) v. The derivative of that is the term, less the `first_lift` of its differential.
std::vector<Polynomial> FreeResolution::ideal_generators() {
  std::vector<Polynomial> elements;
  for (const Generator& generator : generators(2)) {
    const Word vertex = quotient_.ends().trivial_path(quotient_.ends().source(generator.word));
    Terms terms;
    for (const ModuleTerm& term : generator.boundary) {
      const Word& letter = generators(1)[term.generator].word;
      terms.push_back({term.left + letter + term.right, term.coefficient});
      for (const auto& part : quotient_.product(term.left, letter)) {
        const Word word = part.word + term.right;
        terms.push_back({word.empty() ? vertex : word, -term.coefficient * part.coefficient});
      }
    }
    elements.push_back(quotient_.polynomial(std::move(terms)));
  }
  return elements;
}

ModuleElement boundary_of(Quotient& quotient, const std::vector<Generator>& level, const ModuleElement& element) {
  ModuleSum sum(quotient);
  for (const ModuleTerm& term : element) {
    sum.add(term.coefficient, term.left, level[term.generator].boundary, term.right);
  }
  return sum.take();
}

ModuleElement FreeResolution::derivative(const Terms& element) {
  generators(1);
  ModuleSum sum(quotient_);
  for (const auto& term : element) {
    const WordView word = term.word;
    if (quotient_.ends().is_trivial(word)) continue;
    for (std::size_t i = 0; i < word.size(); ++i) {
      const auto found = letter_generators_.find(word[i]);
      const ModuleElement letter = found != letter_generators_.end()
                                       ? ModuleElement{{{}, found->second, {}, quotient_.one()}}
                                       : derivative(quotient_.normal_form(Word(1, word[i])));
      sum.add(term.coefficient, word.substr(0, i), letter, word.substr(i + 1));
    }
  }
  return sum.take();
}

ModuleElement FreeResolution::first_lift(const ModuleElement& cycle) {
  ModuleSum sum(quotient_);
  for (const ModuleTerm& term : cycle) sum.add(term.coefficient, {}, derivative({{term.left, 1}}), term.right);
  return sum.take();
}

// The terms with the least degree on the right are, for each right word, a cycle in the one-sided complex A|G. Lifting
// those leaves only terms with more on the right.
ModuleElement FreeResolution::lift(std::size_t n, ModuleElement cycle) {
  const Algebra& algebra = quotient_.algebra();
  const detail::PathEnds& ends = quotient_.ends();
  Complex one_sided = one_sided_complex(*this, n, n - 1);
  ModuleSum preimage(quotient_);
  while (!cycle.empty()) {
    Degree least = algebra.degree(cycle.front().right);
    for (const ModuleTerm& term : cycle) least = std::min(least, algebra.degree(term.right));
    std::map<Word, Components> by_right;
    for (const ModuleTerm& term : cycle) {
      if (algebra.degree(term.right) != least) continue;
      Components& part = by_right.try_emplace(term.right, generators(n - 1).size()).first->second;
      const Vertex vertex = ends.source(generators(n - 1)[term.generator].word);
      part[term.generator].push_back({term.left.empty() ? ends.trivial_path(vertex) : term.left, term.coefficient});
    }

    std::vector<Components> targets;
    targets.reserve(by_right.size());
    for (auto& [right, part] : by_right) targets.push_back(std::move(part));
    const std::vector<std::optional<Solution>> solutions = one_sided.solve(0, targets, {}, &nonzero_);
    ModuleElement step;
    auto solution = solutions.begin();
    for (const auto& [right, part] : by_right) {
      if (!*solution) {
        throw DomainError("the resolution is not exact beyond the degree that was checked: raise the check degree");
      }
      for (std::uint32_t g = 0; g < (*solution)->preimage.size(); ++g) {
        for (const auto& term : (*solution)->preimage[g]) {
          step.push_back({quotient_.side(term.word), g, right, term.coefficient});
        }
      }
      ++solution;
    }

    ModuleSum rest(quotient_);
    for (ModuleTerm& term : cycle) rest.add(std::move(term));
    rest.add(-quotient_.one(), {}, boundary(n, step), {});
    cycle = rest.take();
    for (ModuleTerm& term : step) preimage.add(std::move(term));
  }
  return preimage.take();
}

}  // namespace lozenge::homology
