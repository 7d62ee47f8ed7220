#pragma once

class QDialog;

namespace servodesk::ui {

/// Keeps the user's input from all other windows while `dialog` is open, but not from their Stop buttons.
/// Qt's own modality would block those, and lose the Stop keys after a click on a blocked window.
void shieldBehind(QDialog* dialog);

/// The newest shielded dialog that is open, or null.
QDialog* topDialog();

}  // namespace servodesk::ui
