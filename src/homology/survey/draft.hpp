#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/homology/survey.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// A survey while it is written, and what its sections share.
class Draft {
 public:
  Draft(Algebra algebra, SurveyOptions options);

  const Algebra& algebra() const { return algebra_; }
  const SurveyOptions& options() const { return options_; }
  Document& document() { return survey_.document; }
  /// Made when it is first needed, and again after a computation was cut off.
  const Resolution& resolution();

  /// Runs one computation within its time. If it has no result, gives a sentence that says why.
  std::optional<std::string> excuse_for(const std::string& subject, const std::function<void()>& work);
  /// The same, and writes that sentence. Says whether the work was done.
  bool attempt(const std::string& subject, const std::function<void()>& work);

  /// A letter of the document's own notation, with an index counted from 0. It is bold if the algebra has that letter.
  std::string letter(char plain) const;
  std::string letter(char plain, std::size_t index) const;

  /// Displays formulas, and says how many more there are if they are too many.
  void list(const std::vector<Report>& items);
  void assume(const std::optional<std::string>& assumption);
  void divided_by(const std::vector<Coefficient>& polynomials);

  /// With its last section, on what was assumed.
  Survey conclude(bool is_finished) const;

 private:
  Algebra algebra_;
  SurveyOptions options_;
  Survey survey_;
  std::optional<Resolution> resolution_;
  detail::NonzeroConditions nonzero_;
};

/// Fixed notation.
Report tex(const std::string& math);
/// A message that was written for a terminal, with its accents put back.
Report prose(std::string message);
/// `label = value`
Report equality(const std::string& label, const Report& value);
/// "1 relation", "6 relations"
std::string counted(std::size_t count, std::string_view noun);
/// The relations, each divided by its leading coefficient.
std::vector<Report> monic_relations(const Algebra& algebra);

void write_presentation(Draft& draft);
/// Says whether it found the Hilbert series.
bool write_basis(Draft& draft);
void write_associated_graded(Draft& draft);
void write_pbw_test(Draft& draft);
/// Says whether there is one.
bool write_resolution(Draft& draft, bool with_series);
/// Goes on with the section on the resolution.
void write_regularity(Draft& draft);
/// Gives the last degree of the table, if all of it was found.
std::optional<std::size_t> write_cohomology(Draft& draft);
void write_outer_derivations(Draft& draft);
void write_cohomology_ring(Draft& draft, std::size_t up_to);
/// Writes nothing unless the generators can all act on the field as 0, or all as 1.
void write_yoneda(Draft& draft, std::size_t up_to);
void write_deformations(Draft& draft);

}  // namespace lozenge::homology
