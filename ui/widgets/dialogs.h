#pragma once

#include <functional>
#include <string>

#include <QString>

class QDialog;
class QWidget;

/// Dialogs that return at once and call back, so that no event loop is ever nested. They are Qt's own,
/// not the desktop's, because the Stop keys must work in them. Their texts are shown literally.
/// Nothing is called back after Cancel, or once `parent` is gone.
namespace servodesk::ui {

/// Blocks all behind it but Stop, and is deleted when it closes. While an axis is under control it also
/// carries a Stop button, since it may cover the toolbar's.
void showDialog(QDialog* dialog);

using PathHandler = std::function<void(const std::string& path)>;

void askOpenFile(QWidget* parent, const QString& title, const QString& filter, PathHandler chosen);
/// A name typed without an extension gets that of the chosen filter.
void askSaveFile(QWidget* parent, const QString& title, const QString& filter, const QString& suggestedName,
                 PathHandler chosen);

/// Cancel is the default button. The other has the object name "confirm".
void askConfirmation(QWidget* parent, const QString& title, const QString& text, const QString& actionLabel,
                     std::function<void()> confirmed);

void showError(QWidget* parent, const QString& title, const QString& text);
void showInformation(QWidget* parent, const QString& title, const QString& text);

}  // namespace servodesk::ui
