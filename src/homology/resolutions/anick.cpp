#include "homology/resolutions/anick.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "lozenge/support/run.hpp"
#include "support/parallel.hpp"

namespace lozenge::homology {
namespace {

/// A term u|g|v, as the word ugv with the lengths of u and v.
struct Cell {
  Word word;
  std::uint32_t left;
  std::uint32_t right;
  std::uint32_t generator;

  WordView left_word() const { return WordView(word).substr(0, left); }
  WordView right_word() const { return WordView(word).substr(word.size() - right); }
};

/// Puts the largest term first: the larger word ugv, and for equal words, the shorter v. In this order the leading term
/// of d(tg) is t|g|1. The word and the length of v determine the term, since a word ends in at most one chain of each
/// level.
struct CellOrder {
  const WordOrder* order;

  bool operator()(const Cell& a, const Cell& b) const {
    const auto comparison = order->compare(a.word, b.word);
    return std::is_neq(comparison) ? std::is_gt(comparison) : a.right < b.right;
  }
};

/// An element of one P_n with its terms kept in order, so that division can take off the leading term again and again.
class Dividend {
 public:
  Dividend(Quotient& quotient, const std::vector<Generator>& level)
      : quotient_(quotient), level_(level), cells_(CellOrder{&quotient.order()}) {}

  void add(const Coefficient& scale, WordView left, const ModuleElement& element, WordView right) {
    for (const ModuleTerm& term : element) {
      checkpoint();
      const Terms& lefts = quotient_.product(left, term.left);
      if (lefts.empty()) continue;
      for (const auto& v : quotient_.product(term.right, right)) {
        const Coefficient partial = scale * term.coefficient * v.coefficient;
        for (const auto& u : lefts) add_cell(u.word, term.generator, v.word, partial * u.coefficient);
      }
    }
  }

  bool empty() const { return cells_.empty(); }
  ModuleTerm leading_term() const { return as_term(*cells_.begin()); }
  ModuleElement terms() const {
    ModuleElement element;
    for (const auto& cell : cells_) element.push_back(as_term(cell));
    return element;
  }

 private:
  static ModuleTerm as_term(const std::pair<const Cell, Coefficient>& cell) {
    return {Word(cell.first.left_word()), cell.first.generator, Word(cell.first.right_word()), cell.second};
  }

  void add_cell(const Word& left, std::uint32_t generator, const Word& right, const Coefficient& coefficient) {
    const Word& middle = level_[generator].word;
    Cell cell{{}, static_cast<std::uint32_t>(left.size()), static_cast<std::uint32_t>(right.size()), generator};
    cell.word.reserve(left.size() + middle.size() + right.size());
    cell.word.append(left).append(middle).append(right);
    const auto place = cells_.try_emplace(std::move(cell)).first;
    if ((place->second += coefficient).is_zero()) cells_.erase(place);
  }

  Quotient& quotient_;
  const std::vector<Generator>& level_;
  std::map<Cell, Coefficient, CellOrder> cells_;
};

}  // namespace

AnickResolution::AnickResolution(Quotient& quotient, std::optional<Degree> bound)
    : FreeResolution(quotient), bound_(bound), graph_(quotient.algebra(), quotient.obstructions(bound)) {
  heads_.resize(2);
  extensions_.resize(1);
  for (const Generator& letter : generators(1)) heads_[1].push_back(letter.word);
}

std::vector<Generator> AnickResolution::find_generators(std::size_t n) {
  const std::vector<Generator>& shorter = generators(n - 1);
  std::vector<std::pair<Word, Link>> chains;
  for (std::uint32_t i = 0; i < shorter.size(); ++i) {
    checkpoint();
    for (const Word& head : graph_.extensions(heads_[n - 1][i])) {
      Word word = head + shorter[i].word;
      if (!bound_ || quotient().algebra().degree(word) <= *bound_) chains.emplace_back(std::move(word), Link{head, i});
    }
  }
  std::sort(chains.begin(), chains.end(),
            [&](const auto& a, const auto& b) { return quotient().order().less(a.first, b.first); });

  // d(tg) = t|g|1 - y, where y is the lift of d(t|g|1); it has only smaller terms, since t times g's head reduces.
  std::vector<ModuleElement> boundaries;
  boundaries.reserve(chains.size());
  for (const auto& [word, link] : chains) boundaries.push_back({{link.head, link.chain, {}, quotient().one()}});
  std::vector<ModuleElement> lifts = lift_boundaries(n - 1, boundaries);

  std::vector<Generator> level;
  std::vector<Word> heads;
  std::vector<std::vector<Link>> longer(shorter.size());
  for (std::uint32_t i = 0; i < chains.size(); ++i) {
    const auto& [word, link] = chains[i];
    for (ModuleTerm& term : lifts[i]) term.coefficient = -term.coefficient;
    lifts[i].insert(lifts[i].begin(), std::move(boundaries[i].front()));
    longer[link.chain].push_back({link.head, i});
    heads.push_back(link.head);
    level.push_back({word, std::move(lifts[i])});
  }
  heads_.push_back(std::move(heads));
  extensions_.push_back(std::move(longer));
  return level;
}

std::vector<ModuleElement> AnickResolution::lift_boundaries(std::size_t n, const std::vector<ModuleElement>& elements) {
  // Fewer elements do not repay starting threads, each of which must compute its own products.
  constexpr std::size_t many_elements = 16;
  std::vector<ModuleElement> lifts;
  lifts.reserve(elements.size());
  if (n == 1) {
    for (const ModuleElement& element : elements) lifts.push_back(lift(n, boundary(n, element)));
    return lifts;
  }
  const RunScope scope({.threads = elements.size() < many_elements ? 1 : thread_count()});
  while (thread_quotients_.size() + 1 < thread_count()) thread_quotients_.emplace_back(quotient().algebra());
  const std::vector<Generator>& level = generators(n);
  std::vector<Division> divisions(elements.size());
  detail::parallel_for(elements.size(), [&](std::size_t i, unsigned worker) {
    progress([&] { return fmt::format("Anick's resolution: chain {} of {} in degree {}", i, elements.size(), n + 1); });
    Quotient& products = worker == 0 ? quotient() : thread_quotients_[worker - 1];
    divisions[i] = divide(products, n, boundary_of(products, level, elements[i]));
  });
  for (Division& division : divisions) lifts.push_back(finish(n, std::move(division)));
  return lifts;
}

AnickResolution::Division AnickResolution::divide(Quotient& products, std::size_t n, const ModuleElement& cycle) {
  const std::vector<Generator>& level = generators(n);
  Dividend rest(products, generators(n - 1));
  rest.add(products.one(), {}, cycle, {});
  ModuleElement preimage;
  while (!rest.empty()) {
    ModuleTerm term = rest.leading_term();
    const std::vector<Link>& links = extensions_[n - 1][term.generator];
    const auto link =
        std::find_if(links.begin(), links.end(), [&](const Link& next) { return term.left.ends_with(next.head); });
    if (link == links.end()) break;
    term.left.resize(term.left.size() - link->head.size());
    term.generator = link->chain;
    rest.add(-term.coefficient, term.left, level[term.generator].boundary, term.right);
    preimage.push_back(std::move(term));
  }
  return {std::move(preimage), rest.terms()};
}

// There is a remainder only where the chain that is needed lies beyond the bound.
ModuleElement AnickResolution::finish(std::size_t n, Division division) {
  if (division.remainder.empty()) return std::move(division.quotient);
  ModuleSum sum(quotient());
  sum.add(quotient().one(), {}, division.quotient, {});
  sum.add(quotient().one(), {}, FreeResolution::lift(n, std::move(division.remainder)), {});
  return sum.take();
}

ModuleElement AnickResolution::lift(std::size_t n, ModuleElement cycle) {
  if (cycle.empty()) return {};
  return n > 1 ? finish(n, divide(quotient(), n, cycle)) : first_lift(cycle);
}

}  // namespace lozenge::homology
