#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lozenge::representations {

/// The names that spglib has for one setting of a space group.
struct SettingNames {
  int number;
  std::string short_symbol;  ///< `P2_1/c`, for every setting of a monoclinic group
  std::string full_symbol;   ///< `P 1 2_1/n 1`
  std::string schoenflies;   ///< `C2h^5`
  std::string choice;        ///< of axes, cell and origin: `b2`, `2cab`, `R`
};

/// The symbols of all settings, as crystallographers write them.
class SpaceGroupSymbols {
 public:
  /// The settings come in the order of their Hall numbers.
  explicit SpaceGroupSymbols(std::vector<SettingNames> settings);

  /// The lowest Hall number that fits. Throws `DomainError` if none does.
  int hall_number(std::string_view symbol) const;
  /// A symbol that reads back as this setting.
  std::string label(int hall_number) const;

 private:
  /// A symbol in lower case, without spaces and markup.
  struct Spelling {
    std::string letters;
    std::string marks;  ///< For each letter: `_` if it is a subscript, a space if it follows one, and otherwise `.`.
  };

  static Spelling spell(std::string_view symbol);
  static bool looks_like_screw_axis(const Spelling& typed, const Spelling& known, std::size_t i);
  bool keeps_screw_axes(const Spelling& typed, const Spelling& known) const;
  std::string respelling(const std::string& symbol) const;
  int find(const std::string& symbol, const std::string& choice) const;

  std::vector<SettingNames> settings_;
  std::vector<std::vector<Spelling>> spellings_;  // of each setting, with its tabulated short symbol first
};

}  // namespace lozenge::representations
