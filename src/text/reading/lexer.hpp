#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "text/characters/source.hpp"
#include "text/reading/names.hpp"

namespace lozenge::detail {

/// The same operator is one kind of token, whether it was typed, pasted from a PDF or written in LaTeX.
struct Token {
  enum class Kind {
    number,
    name,
    function,     ///< `zeta`, `E` or `sqrt` before its bracket; `text` is "zeta" or "sqrt"
    root,         ///< `\zeta_{3}`; `text` has the order
    fraction,     ///< `\frac`
    superscript,  ///< `²` or `⁻¹`; `text` has the sign and digits
    plus,
    minus,
    times,
    divide,
    caret,
    comma,
    open,
    close,  ///< `text` has the sign of `]_+` or `]_-`
    end,
  };

  Kind kind;
  std::size_t offset;
  std::size_t size;
  std::string text{};
  std::size_t index = 0;  ///< the position of a name in `Names`
};

enum class Syntax {
  ring,
  group,           ///< with `Comm(a, b)` and `Id(G)`
  numbered_group,  ///< also with `F.1` for the first generator
  sage_group,      ///< also with `F.0` for the first generator
};

/// The tokens of an expression, ending with `Kind::end`. A run of names, such as `qxy`, is split here.
std::vector<Token> tokenize(const Span& text, const Names& names, Syntax syntax = Syntax::ring);

}  // namespace lozenge::detail
