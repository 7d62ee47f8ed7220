#pragma once

#include "ui/scope/analysis/analysis_page.h"

class QTableView;

namespace servodesk::ui {

class MeasureModel;

/// The cursors' table.
class MeasurePage : public AnalysisPage {
    Q_DECLARE_TR_FUNCTIONS(MeasurePage)

public:
    MeasurePage();

protected:
    void recalculate(bool hasOnlyGrown) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    explicit MeasurePage(QTableView* table);

    void fitColumns(bool mayShrink);
    QString cursorText() const;
    void copy() const;

    QTableView* table_;
    MeasureModel* model_;
};

}  // namespace servodesk::ui
