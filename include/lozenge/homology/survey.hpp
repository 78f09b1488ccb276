#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/homology/cohomology.hpp"
#include "lozenge/scalars/validity.hpp"
#include "lozenge/text/document.hpp"

namespace lozenge {

struct SurveyOptions {
  /// The last degree of cohomology. By default the global dimension if that is at most 4, and otherwise 3.
  std::optional<std::size_t> up_to{};
  /// The rows of the cohomology table. By default all if the algebra is finite-dimensional, and otherwise those up
  /// to 2.
  std::optional<std::vector<Weight>> weights{};
  /// For the resolution, whose length is set by `up_to`.
  ResolutionOptions resolution{};
  /// The time for each computation. One that takes longer is left out, and the document says so.
  std::optional<double> seconds_each = 30;
  /// What the caller has taken on trust in choosing the algebra.
  std::vector<std::string> assumptions{};
};

struct Survey {
  Document document;
  std::vector<std::string> assumptions{};
  /// Polynomials in the parameters, off whose zeros the results specialise.
  std::vector<Coefficient> nonzero{};
  /// The computations that ran out of time or could not be decided.
  std::vector<std::string> omissions{};

  Validity validity() const;
};

/// An article on an algebra: its presentation, basis, Hilbert series, resolution, Hochschild cohomology with its
/// products, Yoneda algebra and deformations, as far as they apply. `on_section` gets a whole document after each
/// section, marked as unfinished.
Survey survey(const Algebra& algebra, const SurveyOptions& options = {},
              const std::function<void(const Survey&)>& on_section = {});

}  // namespace lozenge
