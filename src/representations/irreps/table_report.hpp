#pragma once

#include "lozenge/representations/character_table.hpp"

namespace lozenge::representations {

/// The report of a character table, without the table that people see.
Report character_table_data(const CharacterTable& table);

}  // namespace lozenge::representations
