#pragma once

#include <functional>

class QString;

/// For the question that askConfirmation() has just opened. It closes before an answer is acted on.
namespace servodesk::ui {

void addAnswer(const char* name, const QString& label, std::function<void()> chosen);
/// `chosen` follows the button, but not Esc.
void renameCancel(const QString& label, std::function<void()> chosen);

}  // namespace servodesk::ui
