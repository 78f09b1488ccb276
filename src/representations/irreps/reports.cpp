#include <fmt/core.h>

#include <array>
#include <memory>
#include <unordered_map>

#include "lozenge/representations/decomposition.hpp"
#include "lozenge/representations/irreps.hpp"
#include "lozenge/support/run.hpp"
#include "representations/characters/modular_table.hpp"
#include "representations/irreps/table_report.hpp"
#include "scalars/numbers/primes.hpp"
#include "support/lazy.hpp"

namespace lozenge {
namespace {

Formula character_formula(std::size_t character, Style style) {
  return notation::name("chi" + std::to_string(character + 1), style);
}

std::vector<std::uint64_t> primes_of(const CharacterTable& table) {
  return detail::prime_divisors(representations::ModularTable::of(table).field().exponent());
}

Report class_symbol(const std::string& name) { return Report::symbol(name, "\\mathrm{" + name + "}"); }

/// A table has few distinct values, so each is put into print just once.
class ValueReports {
 public:
  std::vector<Report> of(const ClassFunction& row) {
    std::vector<Report> cells;
    cells.reserve(row.size());
    for (const Coefficient& value : row) {
      const auto [place, is_new] = known_.try_emplace(value);
      if (is_new) place->second = remembering(value);
      cells.push_back(place->second);
    }
    return cells;
  }

 private:
  static Report remembering(const Coefficient& value) {
    const auto formulas = std::make_shared<std::array<detail::Lazy<Formula>, 3>>();
    return Report::math([value, formulas](Style style) {
      return formulas->at(static_cast<std::size_t>(style)).get([&] { return formula(value, style); });
    });
  }

  std::unordered_map<Coefficient, Report> known_;
};

/// The table as people read it: the classes across the top, and the indicator before each row.
Report character_table_display(const CharacterTable& table, const std::vector<std::string>& names) {
  const ConjugacyClasses& classes = table.classes();
  std::vector<Report> header{"", "ind"};
  std::vector<std::vector<Report>> rows{{"size", ""}};
  for (std::size_t c = 0; c < table.size(); ++c) {
    header.push_back(class_symbol(names[c]));
    rows.back().emplace_back(classes.class_size(c));
  }
  for (const std::uint64_t prime : primes_of(table)) {
    rows.push_back({Report::symbol(fmt::format("g^{}", prime), fmt::format("g^{{{}}}", prime)), ""});
    for (const std::size_t c : classes.power_map(prime)) rows.back().push_back(header[c + 2]);
  }
  ValueReports values;
  for (std::size_t i = 0; i < table.size(); ++i) {
    checkpoint();
    const int indicator = table.indicator(i);
    const std::string sign = indicator == 0 ? "0" : indicator > 0 ? "+" : "-";
    rows.push_back({character_name(i), Report::symbol(sign, sign)});
    for (Report& cell : values.of(table[i])) rows.back().push_back(std::move(cell));
  }
  return Report::table(std::move(header), std::move(rows));
}

}  // namespace

std::vector<std::string> class_names(const ConjugacyClasses& classes) {
  std::vector<std::string> names;
  for (std::size_t c = 0, place = 0; c < classes.size(); ++c) {
    place = c > 0 && classes.element_order(c) == classes.element_order(c - 1) ? place + 1 : 1;
    std::string letters;
    for (std::size_t n = place; n != 0; n = (n - 1) / 26) letters.insert(0, 1, static_cast<char>('a' + (n - 1) % 26));
    names.push_back(std::to_string(classes.element_order(c)) + letters);
  }
  return names;
}

Report character_name(std::size_t character) {
  return Report::math([character](Style style) { return character_formula(character, style); });
}

Report character_sum(const std::vector<Integer>& multiplicities) {
  return Report::math([multiplicities](Style style) {
    std::vector<Formula> terms;
    for (std::size_t i = 0; i < multiplicities.size(); ++i) {
      if (multiplicities[i].is_zero()) continue;
      terms.push_back(notation::product({formula(multiplicities[i], style), character_formula(i, style)}, style));
    }
    return notation::sum(terms);
  });
}

Report representations::character_table_data(const CharacterTable& table) {
  const ConjugacyClasses& classes = table.classes();
  const std::vector<std::string> names = class_names(classes);
  std::vector<Integer> sizes;
  std::vector<std::uint64_t> orders;
  std::vector<int> indicators;
  std::vector<std::string> representatives;
  for (std::size_t i = 0; i < table.size(); ++i) {
    sizes.push_back(classes.class_size(i));
    orders.push_back(classes.element_order(i));
    indicators.push_back(table.indicator(i));
    representatives.push_back(table.group().name_of(classes.representative(i)));
  }
  Report power_maps = Report::record();
  for (const std::uint64_t prime : primes_of(table)) {
    std::vector<std::size_t> images = classes.power_map(prime);
    for (std::size_t& image : images) ++image;
    power_maps.set(std::to_string(prime), images);
  }
  const Report values = Report::stream([table](const Report::Emit& emit) {
    ValueReports known;
    for (std::size_t i = 0; i < table.size(); ++i) emit(Report::list(known.of(table[i])));
  });
  return Report::record()
      .set("order", table.group().order())
      .set_data("class_names", names)
      .set_data("class_sizes", sizes)
      .set_data("class_orders", orders)
      .set_data("class_representatives", representatives)
      .set_data("power_maps", power_maps)
      .set_data("degrees", table.degrees())
      .set_data("indicators", indicators)
      .set_data("table", values);
}

Report report(const CharacterTable& table) {
  return representations::character_table_data(table).show(
      "", Report::deferred([table] { return character_table_display(table, class_names(table.classes())); }));
}

Report report(const Representation& representation) {
  return Report::record().set("degree", representation.degree()).set("matrices", representation.matrices());
}

Report report(const Irrep& irrep) {
  Report result = Report::record();
  result.set("degree", irrep.degree).set("indicator", irrep.indicator).set("matrices", irrep.matrices);
  if (irrep.hermitian_form) result.set("unitary", false).set("hermitian_form", *irrep.hermitian_form);
  return result;
}

}  // namespace lozenge
