#include "cli/scripts/prompt.hpp"

#include <histedit.h>
#include <langinfo.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <thread>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "support/signals.hpp"

namespace lozenge::cli {
namespace {

std::atomic<int> presses_of_control_c = 0;

void take_over_signals() {
  detail::handle_unless_ignored(SIGINT, [](int /*signal*/) { ++presses_of_control_c; });
  detail::handle_unless_ignored(SIGTERM, SIG_DFL);  // libedit restores the terminal, and passes the signal on.
}

/// libedit drops each character that the locale lacks, so a locale with only ASCII gives way to UTF-8, if there is one.
bool choose_locale_beyond_ascii() {
  return std::ranges::any_of(std::array{"", "C.UTF-8", "en_US.UTF-8"}, [](const char* name) {
    if (std::setlocale(LC_CTYPE, name) == nullptr) return false;
    const std::string_view encoding = nl_langinfo(CODESET);
    return encoding != "ANSI_X3.4-1968" && encoding != "ASCII";
  });
}

}  // namespace

class Prompt::Editor {
 public:
  Editor() {
    take_over_signals();
    line_ = el_init("lozenge", stdin, stdout, stderr);
    history_ = history_init();
    if (line_ == nullptr || history_ == nullptr) throw SystemError("cannot set up the terminal");
    history(history_, &event_, H_SETSIZE, 1000);
    history(history_, &event_, H_SETUNIQUE, 1);
    if (const char* home = std::getenv("HOME")) history_file_ = std::string(home) + "/.lozenge_history";
    history(history_, &event_, H_LOAD, history_file_.c_str());
    el_set(line_, EL_CLIENTDATA, this);
    el_set(line_, EL_EDITOR, "emacs");
    el_set(line_, EL_SIGNAL, 1);
    el_set(line_, EL_HIST, history, history_);
    el_set(
        line_, EL_PROMPT, +[](EditLine* line) { return of(line).label_.c_str(); });
    el_set(
        line_, EL_ADDFN, "complete", "Complete a name",
        +[](EditLine* line, int /*key*/) { return of(line).complete(); });
    el_set(line_, EL_BIND, "^I", "complete", nullptr);
  }
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;
  ~Editor() {
    history_end(history_);
    el_end(line_);
  }

  std::optional<std::string> read(const std::string& label, const std::vector<std::string>& words) {
    label_ = label;
    words_ = words;
    int length = 0;
    const char* typed = el_gets(line_, &length);
    if (typed == nullptr) {
      const bool interrupted = length < 0 && errno == EINTR;
      std::cout << std::endl;
      return interrupted ? std::optional<std::string>("") : std::nullopt;
    }
    std::string text = typed;
    if (text.ends_with('\n')) text.pop_back();
    if (!text.empty()) {
      history(history_, &event_, H_ENTER, text.c_str());
      history(history_, &event_, H_SAVE, history_file_.c_str());
    }
    return text;
  }

 private:
  static Editor& of(EditLine* line) {
    void* editor = nullptr;
    el_get(line, EL_CLIENTDATA, &editor);
    return *static_cast<Editor*>(editor);
  }

  /// Inserts what all the candidates have in common, or else lists them.
  unsigned char complete() {
    const LineInfo* info = el_line(line_);
    const std::string_view before(info->buffer, info->cursor);
    const std::string start(before.substr(before.find_last_of(" +-*/^()[],=") + 1));
    std::vector<std::string> candidates = words_;
    std::erase_if(candidates, [&](const std::string& word) { return !word.starts_with(start); });
    if (candidates.empty()) return CC_ERROR;
    std::string common = candidates.front();
    for (const std::string& word : candidates) {
      common.erase(std::mismatch(common.begin(), common.end(), word.begin(), word.end()).first, common.end());
    }
    if (common.size() > start.size()) el_insertstr(line_, &common[start.size()]);
    if (common.size() > start.size() || candidates.size() == 1) return CC_REFRESH;
    std::cout << '\n';
    for (const std::string& word : candidates) std::cout << word << "  ";
    std::cout << std::endl;
    return CC_REDISPLAY;
  }

  EditLine* line_;
  History* history_;
  HistEvent event_{};
  std::string history_file_;
  std::string label_;
  std::vector<std::string> words_;
};

Prompt::Prompt() {
  if (isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0 && choose_locale_beyond_ascii()) {
    editor_ = std::make_unique<Editor>();
  }
}

Prompt::~Prompt() = default;

std::optional<std::string> Prompt::read(const std::string& label, const std::vector<std::string>& words) {
  if (editor_) return editor_->read(label, words);
  std::string line;
  return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
}

void Prompt::run_interruptibly(const std::function<void()>& work) {
  presses_of_control_c = 0;
  const std::stop_source interrupt;
  // A signal handler may not request the stop itself.
  const std::jthread watcher([&](const std::stop_token& finished) {
    for (; !finished.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(10))) {
      if (presses_of_control_c > 0) interrupt.request_stop();
      if (presses_of_control_c > 2) _exit(3);
    }
  });
  const RunScope scope({.stop = interrupt.get_token(), .progress = [](std::string_view /*status*/) {}});
  work();
}

}  // namespace lozenge::cli
