#pragma once

#include <QCoreApplication>

#include "ui/tuning/tuning_page.h"

namespace servodesk::ui {

class ChartView;
class GainsEditor;
class Remark;
class RunTable;
class StepForm;

/// Steps of the current, speed or position loop, with the gains beside them and the earlier runs below.
class StepsPage : public TuningPage {
    Q_DECLARE_TR_FUNCTIONS(StepsPage)

public:
    explicit StepsPage(TuningHost& host);

protected:
    void refresh() override;
    void refreshHistory() override;

private:
    QWidget* makeControls();
    QWidget* makePlots();
    QString obstacleToGains() const;
    void showCharts();
    void useGains(tuner::Gains gains);
    void useGainsOf(const tuner::StepRun& run);
    /// Of repeating steps, only the last with each set of gains is kept: else they would push out all others.
    void dropRepetition();
    /// The one that End has cut short.
    void dropUnfinishedStep(const Result<std::string>& outcome);

    StepForm* form_;
    GainsEditor* gains_;
    Remark* noGains_;
    QPushButton* asFound_;
    QPushButton* bind_;
    QPushButton* forget_;
    ChartView* response_;
    ChartView* current_;
    Remark* notes_;
    RunTable* runs_;
    std::optional<tuner::Loop> shownLoop_;
    bool wasRunning_ = false;
    /// Of the history, when the last test began.
    int lastIdAtRest_ = 0;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
