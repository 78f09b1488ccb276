#pragma once

#include <functional>
#include <optional>

#include "groups/presented/strategies.hpp"

/// What can be proved about words in a presented group that has no Cayley graph to look them up in.
namespace lozenge::groups {

using Reducer = std::function<SyllableWord(const SyllableWord&)>;

/// The reduced value of an expression. Powers are reduced as they are squared, so they need never be written out.
SyllableWord evaluate_reduced(const GroupExpression& element, const FreeGroup& generators, const Reducer& reduce);

/// Whether a finite quotient tells the reduced word from every smaller one, which makes it a normal form even though
/// the rules are not complete.
bool is_proved_least(const SyllableWord& word, Strategies& strategies);

/// The order of a reduced word, if the rules or the finite quotients prove it.
std::optional<GroupOrder> find_element_order(const SyllableWord& word, Strategies& strategies);

}  // namespace lozenge::groups
