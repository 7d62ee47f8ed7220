#pragma once

#include <QCoreApplication>

#include "ui/tuning/tuning_page.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QTableWidget;

namespace servodesk::ui {

class FigureTable;
class LoopPlots;
class Remark;

/// Measures the frequency response, and shows the runs that are kept.
class ResponsePage : public TuningPage {
    Q_DECLARE_TR_FUNCTIONS(ResponsePage)

public:
    explicit ResponsePage(TuningHost& host);

private:
    QWidget* makeRunsCard();
    QWidget* makeFiguresCard();
    void refresh() override;
    void refreshHistory() override;
    void listRun(int row, const tuner::ResponseRun& run);
    void showRun();
    /// Null if there is none.
    std::shared_ptr<const tuner::ResponseRun> chosenRun() const;
    void askToForget();

    QLineEdit* label_;
    QCheckBox* addsToEarlier_;
    Remark* whyNone_;
    QTableWidget* runs_;
    Remark* aboutRun_;
    QPushButton* forget_ = nullptr;
    LoopPlots* plots_;
    QComboBox* loop_;
    FigureTable* machine_;
    FigureTable* margins_;
    /// As in the table: the newest first.
    std::vector<int> ids_;
};

}  // namespace servodesk::ui
