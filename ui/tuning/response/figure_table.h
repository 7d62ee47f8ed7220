#pragma once

#include <QTableWidget>

#include "ui/tuning/response/figures.h"

namespace servodesk::ui {

/// A row for each figure: caption, value and remark. One that is beyond its limit has a warning sign.
class FigureTable : public QTableWidget {
public:
    explicit FigureTable(const QString& objectName);

    void showFigures(const std::vector<TuningFigure>& figures);
};

/// Low rows that cannot be selected, with no frame: for a table that is only read.
void makeReadOut(QTableWidget* table);

}  // namespace servodesk::ui
