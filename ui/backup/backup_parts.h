#pragma once

#include <functional>
#include <set>

#include <QStringList>

#include "app/backup/restore.h"

class QPushButton;
class QTableWidget;
class QWidget;

/// What the dialogs of backup, compare and restore share.
namespace servodesk::ui {

QString parameterFileFilter();
/// "NAME-2026-01-31.sdparams"
QString suggestedBackupName(const std::string& name);

/// A file that cannot be used is refused with its cause. `chosen` also gets the file's name.
void askForParameterFile(QWidget* parent, const QString& title,
                         std::function<void(const ParameterSet&, const QString& name)> chosen);

/// Why nothing can be restored to the device now, or empty.
QString obstacleToRestore(const Device& device);
bool isAnyAxisEnabled(const Device& device);

/// One side of a Difference.
QString shownOrUnknown(const std::optional<Value>& value, const std::string& text);
QString outcomeText(RestoreRow::Outcome outcome);
/// What the user should know of a planned row before agreeing to it.
QString noteOn(const RestoreRow& row, const Device& device);

/// Enter never presses it, unless it has the keyboard.
QPushButton* makeStepButton(const QString& name, const QString& text, std::function<void()> pressed);

/// Replaces the table's rows. Long texts in the last column wrap.
void fillRows(QTableWidget* table, const std::vector<QStringList>& rows);
/// Gives the row a tick box that stands for the setting `name`. Space ticks it from any of its cells.
void makeTickable(QTableWidget* table, int row, const std::string& name, bool isTicked);
std::set<std::string> tickedNames(const QTableWidget* table);

}  // namespace servodesk::ui
