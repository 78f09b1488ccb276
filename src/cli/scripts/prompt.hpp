#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace lozenge::cli {

/// Lines from standard input. At a terminal they have editing, completion, and a history that is kept.
class Prompt {
 public:
  Prompt();
  ~Prompt();

  bool is_interactive() const { return editor_ != nullptr; }
  /// The next line, or nothing at the end of the input. Tab completes any of `words`; Ctrl-C gives an empty line.
  std::optional<std::string> read(const std::string& label, const std::vector<std::string>& words);
  /// At a terminal, Ctrl-C no longer ends the program. During `work` it throws `Stopped` from the next checkpoint; if
  /// none comes, a third press ends the program after all.
  static void run_interruptibly(const std::function<void()>& work);

 private:
  class Editor;
  std::unique_ptr<Editor> editor_;
};

}  // namespace lozenge::cli
