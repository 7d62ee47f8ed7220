#pragma once

#include <QCoreApplication>

#include "ui/setup/card.h"
#include "ui/tuning/tuning_page.h"

class QTableWidget;

namespace servodesk::ui {

class ChartView;
class Remark;

/// Every trial so far. Of the chosen one it shows prediction against result, and offers the gains again.
class TrialsCard : public Card {
    Q_DECLARE_TR_FUNCTIONS(TrialsCard)

public:
    explicit TrialsCard(TuningHost& host);

    void showHistory();
    /// Brings the buttons up to date. `obstacle` is against writing any gain.
    void offerGains(const QString& obstacle);

private:
    /// Null if there is none.
    const tuner::Trial* chosenTrial() const;
    void showTrial();
    void askToWrite(tuner::Gains tuner::Trial::* which);

    TuningHost& host_;
    QTableWidget* table_;
    ChartView* chart_;
    Remark* verdict_;
    QPushButton* undo_;
    QPushButton* redo_;
    /// As in the table: the newest first.
    std::vector<int> ids_;
};

/// "V-K 30000 → 85000 mA/1000 rpm" for each that differs.
QStringList gainChanges(const tuner::GainRegisters& registers, const tuner::Gains& from,
                        const tuner::Gains& to);

}  // namespace servodesk::ui
