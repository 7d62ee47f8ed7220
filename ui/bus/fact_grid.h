#pragma once

#include <QGridLayout>

class QLabel;

namespace servodesk::ui {

/// Captions, each with a value at its right that can be selected.
class FactGrid : public QGridLayout {
public:
    FactGrid();

    /// Gives the value's label, which has the object name `name`.
    QLabel* addFact(const char* name, const QString& caption, const QString& tip = {});
};

}  // namespace servodesk::ui
