#include "lozenge/homology/lie_algebra.hpp"

#include <algorithm>
#include <mutex>
#include <utility>

#include "homology/rings/ring_state.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace homology {

/// The structure constants of a Lie algebra. Subspaces are given by bases, and linear maps by the images of the basis.
class LieState {
 public:
  /// The associative algebra of the adjoint maps can have the square of the dimension, and is not built past this.
  static constexpr std::size_t largest_traced_dimension = 100;

  LieState(const GroundField& field, Alphabet basis)
      : names(std::move(basis)), spans(field), adjoint(size(), ExactRows(size())) {}

  std::size_t size() const { return names.size(); }

  ExactRow coordinates(const Polynomial& element) const {
    for (const auto& term : element.terms()) {
      if (term.word.size() != 1) throw DomainError(text(element) + " is not a linear combination of the basis");
    }
    return coordinates_of(element.in(names).modulo(spans.field().characteristic()));
  }

  ExactRows whole() const {
    ExactRows basis;
    for (std::size_t i = 0; i < size(); ++i) basis.push_back(spans.unit(i));
    return basis;
  }

  static ExactRow image(const ExactRows& map, const ExactRow& x) {
    return mapped(x, [&](Column i) -> const ExactRow& { return map[i]; });
  }
  ExactRow bracket(const ExactRow& x, const ExactRow& y) const {
    checkpoint();
    return mapped(x, [&](Column i) { return image(adjoint[i], y); });
  }

  ExactRows commutator(const ExactRows& a, const ExactRows& b) {
    ExactRows brackets;
    for (const ExactRow& x : a) {
      for (const ExactRow& y : b) {
        if (ExactRow z = bracket(x, y); !z.empty()) brackets.push_back(std::move(z));
      }
    }
    return spans.basis(brackets);
  }

  /// The derived series of a subalgebra, or its lower central series.
  std::vector<ExactRows> series(const ExactRows& start, bool is_derived) {
    std::vector<ExactRows> terms{start};
    while (true) {
      ExactRows next = commutator(is_derived ? terms.back() : start, terms.back());
      if (next.size() == terms.back().size()) return terms;
      terms.push_back(std::move(next));
    }
  }

  /// The elements of `space` on which a linear map vanishes.
  template <class Map>
  ExactRows kernel_in(const ExactRows& space, const Map& map) {
    ExactRows images;
    for (const ExactRow& x : space) images.push_back(map(x));
    ExactRows kernel = spans.kernel(std::move(images));
    for (ExactRow& combination : kernel) combination = image(space, combination);
    return kernel;
  }

  ExactRows center_of(const ExactRows& subalgebra) {
    return kernel_in(subalgebra, [&](const ExactRow& x) {
      ExactRows brackets;
      for (const ExactRow& y : subalgebra) brackets.push_back(bracket(x, y));
      return flattened(brackets);
    });
  }

  /// The linear form that takes x to the trace of `map` times ad x.
  ExactRow trace_form(const ExactRows& map) const {
    RowSum form;
    for (Column i = 0; i < size(); ++i) {
      checkpoint();
      for (Column j = 0; j < size(); ++j) {
        const ExactRow& middle = adjoint[i][j];
        for (std::size_t k = 0; k < middle.size(); ++k) {
          const ExactRow& back = map[middle.columns[k]];
          const auto place = std::ranges::lower_bound(back.columns, j);
          if (place != back.columns.end() && *place == j)
            form.add(i, middle.values[k] * back.values[place - back.columns.begin()]);
        }
      }
    }
    return form.take();
  }

  // A nonzero solvable ideal has a nonzero abelian one in its derived series, and the centre of an ideal is an ideal.
  bool shows_abelian_ideal(const ExactRows& ideal) {
    for (const bool is_derived : {true, false}) {
      for (const ExactRows& term : series(ideal, is_derived)) {
        if (!center_of(term).empty()) return true;
      }
    }
    return false;
  }

  ExactRows ideal_generated_by(const ExactRow& x) {
    linalg::Echelon<detail::ExactField> span(spans.field(), size());
    ExactRows ideal;
    if (span.insert(x)) ideal.push_back(x);
    for (std::size_t next = 0; next < ideal.size() && ideal.size() < size(); ++next) {
      checkpoint();
      for (const ExactRows& map : adjoint) {
        if (ExactRow y = image(map, ideal[next]); span.insert(y)) ideal.push_back(std::move(y));
      }
    }
    spans.note(span.divisors());
    return ideal;
  }

  /// The x for which e ad x has trace 0, for every product e of adjoint maps. They form an ideal, which holds every
  /// abelian ideal I, since for x in I the map e ad x takes L into I and I to 0.
  ExactRows traceless_ideal() {
    ExactRows ideal = whole();
    linalg::Echelon<detail::ExactField> products(spans.field(), size() * size());
    std::vector<ExactRows> found{whole()};
    for (std::size_t next = 0; next < found.size() && !ideal.empty(); ++next) {
      for (const ExactRows& factor : adjoint) {
        ExactRows product;
        for (const ExactRow& x : found[next]) product.push_back(image(factor, x));
        if (!products.insert(flattened(product))) continue;
        const ExactRow form = trace_form(product);
        ExactRows values(size());
        for (std::size_t k = 0; k < form.size(); ++k) values[form.columns[k]].push_back(0, form.values[k]);
        if (!form.empty()) ideal = kernel_in(ideal, [&](const ExactRow& x) { return image(values, x); });
        found.push_back(std::move(product));
      }
    }
    spans.note(products.divisors());
    return ideal;
  }

  Truth is_semisimple() {
    ExactRows killing;
    for (const ExactRows& map : adjoint) killing.push_back(trace_form(map));
    const ExactRows radical = spans.kernel(std::move(killing));
    // Cartan's criterion. This half of it holds in any characteristic.
    if (radical.empty()) return Truth::yes;
    if (spans.field().characteristic() == 0 || shows_abelian_ideal(whole()) || shows_abelian_ideal(radical))
      return Truth::no;
    if (size() > largest_traced_dimension) return Truth::unknown;
    const ExactRows ideal = traceless_ideal();
    if (ideal.empty()) return Truth::yes;
    // If the basis is homogeneous for a grading, an element of extreme weight often generates a small ideal.
    const auto generates_abelian_part = [&](const ExactRow& x) {
      const ExactRows part = ideal_generated_by(x);
      return part.size() < ideal.size() && shows_abelian_ideal(part);
    };
    return shows_abelian_ideal(ideal) || std::ranges::any_of(ideal, generates_abelian_part) ? Truth::no
                                                                                            : Truth::unknown;
  }

  std::mutex mutex;
  Alphabet names;
  Spans spans;
  std::vector<ExactRows> adjoint;  ///< the map ad x, for each x in the basis

 private:
  ExactRow flattened(const ExactRows& rows) const {
    ExactRow all;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (std::size_t k = 0; k < rows[i].size(); ++k)
        all.push_back(i * size() + rows[i].columns[k], rows[i].values[k]);
    }
    return all;
  }
};

}  // namespace homology

namespace {

std::vector<std::size_t> series_dimensions(homology::LieState& state, bool is_derived) {
  const std::scoped_lock lock(state.mutex);
  std::vector<std::size_t> dimensions;
  for (const homology::ExactRows& term : state.series(state.whole(), is_derived)) dimensions.push_back(term.size());
  return dimensions;
}

std::vector<Polynomial> named_vectors(const Alphabet& names, const homology::ExactRows& rows) {
  std::vector<Polynomial> elements;
  for (const linalg::ExactRow& row : rows) elements.push_back(homology::linear_combination(names, row));
  return elements;
}

}  // namespace

LieAlgebra::LieAlgebra(const GroundField& field, Alphabet names, const std::vector<std::vector<Polynomial>>& brackets)
    : state_(std::make_shared<homology::LieState>(field, std::move(names))) {
  for (std::size_t i = 0; i < std::max(dimension(), brackets.size()); ++i) {
    if (brackets.size() != dimension() || brackets[i].size() != i) {
      throw DomainError("the table must have a row for each basis element, with its brackets with those before it");
    }
    for (std::size_t j = 0; j < i; ++j) {
      state_->adjoint[i][j] = state_->coordinates(brackets[i][j]);
      state_->adjoint[j][i] = state_->coordinates(-brackets[i][j]);
    }
  }
}

std::size_t LieAlgebra::dimension() const { return state_->size(); }
std::vector<Polynomial> LieAlgebra::basis() const { return named_vectors(state_->names, state_->whole()); }

Polynomial LieAlgebra::bracket(const Polynomial& a, const Polynomial& b) const {
  return homology::linear_combination(state_->names, state_->bracket(state_->coordinates(a), state_->coordinates(b)));
}

std::vector<std::size_t> LieAlgebra::derived_series() const { return series_dimensions(*state_, true); }
std::vector<std::size_t> LieAlgebra::lower_central_series() const { return series_dimensions(*state_, false); }

std::vector<Polynomial> LieAlgebra::center() const {
  const std::scoped_lock lock(state_->mutex);
  return named_vectors(state_->names, state_->center_of(state_->whole()));
}

Matrix LieAlgebra::killing_form() const {
  Matrix form(dimension(), dimension());
  for (std::size_t i = 0; i < dimension(); ++i) {
    const linalg::ExactRow row = state_->trace_form(state_->adjoint[i]);
    for (std::size_t k = 0; k < row.size(); ++k) form(i, row.columns[k]) = row.values[k];
  }
  return form;
}

Truth LieAlgebra::is_semisimple() const {
  const std::scoped_lock lock(state_->mutex);
  return state_->is_semisimple();
}

Validity LieAlgebra::validity() const {
  const std::scoped_lock lock(state_->mutex);
  return {.nonzero = state_->spans.nonzero().polynomials()};
}

Report report(const LieAlgebra& algebra) {
  const std::vector<std::size_t> derived = algebra.derived_series();
  const std::vector<std::size_t> central = algebra.lower_central_series();
  Report result = Report::record().set("derived_series", derived).set("lower_central_series", central);
  result.set("solvable", derived.back() == 0).set("nilpotent", central.back() == 0);
  return result.set("semisimple", algebra.is_semisimple()).set("lie_center", "basis of its centre", algebra.center());
}

}  // namespace lozenge
