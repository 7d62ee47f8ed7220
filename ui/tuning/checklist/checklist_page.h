#pragma once

#include <QCoreApplication>

#include "ui/tuning/tuning_page.h"

class QLabel;
class QTableWidget;

namespace servodesk::ui {

class Card;
class LimitsForm;
class NumberEntry;
class Remark;
class WindingForm;

/// What to check before an axis moves for the first time, with the drive's settings and the proof for each.
class ChecklistPage : public TuningPage {
    Q_DECLARE_TR_FUNCTIONS(ChecklistPage)

public:
    explicit ChecklistPage(TuningHost& host);

protected:
    void refresh() override;

private:
    QWidget* makeCheckCard();
    const tuner::CheckItem& chosen() const;
    Result<tuner::Procedure> proof() const;
    void showList();
    void showChosen();
    void showFields(const std::vector<std::string>& names);
    void mark(tuner::CheckState state);

    std::vector<tuner::CheckItem> items_;
    QTableWidget* list_;
    QLabel* title_;
    Remark* instruction_;
    Remark* finding_;
    NumberEntry* turns_;
    QWidget* turnsRow_;
    QPushButton* prove_ = nullptr;
    std::vector<std::pair<tuner::CheckState, QPushButton*>> marks_;
    Card* settings_;
    QWidget* fields_ = nullptr;
    std::vector<std::string> fieldNames_;
    LimitsForm* limits_;
    WindingForm* winding_;
};

}  // namespace servodesk::ui
