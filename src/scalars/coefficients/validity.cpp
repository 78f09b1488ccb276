#include "lozenge/scalars/validity.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "scalars/coefficients/nonzero.hpp"

namespace lozenge {
namespace {

Certainty weaker(Certainty a, Certainty b) {
  if (a == Certainty::exact || a == b) return b;
  return b == Certainty::exact ? a : Certainty::assumed;
}

}  // namespace

std::optional<std::string> Validity::assumption() const {
  std::optional<std::string> all;
  for (const std::string& each : assumptions) all = all ? *all + "; " + each : each;
  return all;
}

Validity& Validity::assume(const std::optional<std::string>& assumption, Certainty otherwise) {
  if (!assumption) return *this;
  if (std::ranges::count(assumptions, *assumption) == 0) assumptions.push_back(*assumption);
  certainty = weaker(certainty, otherwise);
  return *this;
}

Validity& Validity::merge(const Validity& other) {
  if (nonzero.empty()) {
    nonzero = other.nonzero;
  } else if (!other.nonzero.empty() && other.nonzero != nonzero) {
    detail::NonzeroConditions both;
    both.add_all(nonzero);
    both.add_all(other.nonzero);
    nonzero = both.polynomials();
  }
  for (const std::string& each : other.assumptions) assume(each, Certainty::exact);
  certainty = weaker(certainty, other.certainty);
  if (other.up_to_degree) up_to_degree = std::min(up_to_degree.value_or(*other.up_to_degree), *other.up_to_degree);
  error_chance = error_chance && other.error_chance ? std::optional(*error_chance + *other.error_chance) : std::nullopt;
  return *this;
}

Report Validity::qualified(std::size_t number) const {
  const std::string digits = std::to_string(number);
  switch (certainty) {
    case Certainty::lower_bound:
      return Report::shown_as(number, Report::symbol(">=" + digits, "{\\geq}" + digits));
    case Certainty::upper_bound:
      if (number == 0) break;
      return Report::shown_as(number, Report::symbol("<=" + digits, "{\\leq}" + digits));
    case Certainty::assumed:
      return Report::shown_as(number, Report::symbol(digits + "?", digits + "?"));
    case Certainty::exact:
      break;
  }
  return number;
}

Report Validity::provided(const Report& answer) const {
  return is_proved() ? answer : Report::shown_as(answer, Report::sentence({answer, ", if ", assumption()}));
}

Report report(const Validity& validity) {
  Report result = Report::record();
  if (!validity.is_proved()) result.set("proved", false).set("assumes", validity.assumption());
  if (validity.error_chance != Rational(0)) {
    result.set("error_chance", "chance of error", report_chance(validity.error_chance));
  }
  if (!validity.nonzero.empty()) result.set("nonzero", "assumed not zero", validity.nonzero);
  return result;
}

Report report_chance(const std::optional<Rational>& chance) {
  if (chance == Rational(0)) return Report::shown_as(*chance, "none");
  std::int64_t digits = 0;
  for (Rational scaled = chance.value_or(1) * 10; scaled <= 1; scaled *= 10) ++digits;
  if (digits == 0) return Report::shown_as({}, "no useful bound is known here");
  const Report bound = Report::symbol(fmt::format("10^-{}", digits), fmt::format("10^{{-{}}}", digits));
  return Report::shown_as(Rational(1, pow(Integer(10), digits)), Report::sentence({"at most ", bound}));
}

}  // namespace lozenge
