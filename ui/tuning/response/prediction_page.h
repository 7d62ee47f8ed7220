#pragma once

#include <QCoreApplication>

#include "motion_core/tuning/loop/predicted_step.h"
#include "ui/tuning/response/loop_charts.h"
#include "ui/tuning/tuning_page.h"

class QComboBox;

namespace servodesk::ui {

class ChartView;
class FigureTable;
class GainsEditor;
class LoopPlots;
class Remark;

/// What other gains would do to the measured machine. Nothing here reaches the drive but the trial.
class PredictionPage : public TuningPage {
    Q_DECLARE_TR_FUNCTIONS(PredictionPage)

public:
    explicit PredictionPage(TuningHost& host);

private:
    /// With the drive's own gains, so that a slider need not compute it again.
    struct Present {
        LoopTrace trace;
        tuning::PredictedStep step;
    };

    QWidget* makeGainsCard();
    QWidget* makeStepCard();
    void refresh() override;
    void refreshHistory() override;
    void setDraft(tuner::Gains draft);
    void startFrom(tuning::Stiffness stiffness);
    Result<tuner::Procedure> trial() const;
    tuning::StepRequest stepRequest() const;
    void predictPresent();
    void predictDraft();
    void showNothing(const QString& why);
    void showStep(const tuning::PredictedStep& step, bool isStable);

    GainsEditor* editor_;
    Remark* verdict_;
    Remark* basis_;
    QPushButton* reset_ = nullptr;
    std::vector<QPushButton*> proposalButtons_;
    LoopPlots* plots_;
    QComboBox* loop_;
    ChartView* step_;
    FigureTable* margins_;
    FigureTable* stepFigures_;

    tuner::Gains own_;    ///< the drive's, but never those on trial
    tuner::Gains draft_;  ///< what the user has moved
    std::optional<Present> present_;
    QString whyNothing_;
    bool isOutdated_ = true;
    bool isProposing_ = false;
};

}  // namespace servodesk::ui
