#pragma once

#include <QCoreApplication>

#include "ui/tuning/tuning_pages.h"

class QLabel;
class QStackedWidget;
class QTabBar;

namespace servodesk {
class Machine;
}

namespace servodesk::ui {

class RunBar;

/// The pages of one tuner, and the bar below them. Delete it before the tuner.
class TunerView : public QWidget, public TuningHost {
    Q_DECLARE_TR_FUNCTIONS(TunerView)

public:
    TunerView(Machine& machine, tuner::Tuner& tuned);
    ~TunerView() override;

    tuner::Tuner& tuner() const override { return tuner_; }
    MachineAxis& axis() const override { return mover_; }
    MachineAxis& driveAxis() const override { return drive_; }
    void run(tuner::Procedure procedure, ProcedureEnded ended) override;
    void setGains(tuner::Gains gains) override;
    void report(const Result<std::string>& outcome) override;
    void refreshSoon() override;

    /// Takes back a banner that is no longer true.
    std::function<void(const QString& text)> withdrawNotice;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void start(const tuner::Procedure& procedure, const MotionPlan& agreed, ProcedureEnded ended);
    void showCurrentTab();
    void refresh();
    void refreshHeading();

    Machine& machine_;
    tuner::Tuner& tuner_;
    MachineAxis& mover_;
    MachineAxis& drive_;
    std::size_t moverAxis_;
    std::vector<TuningPageKind> kinds_ = pageKinds();
    /// By tab. Null until it is first shown.
    std::vector<TuningPage*> pages_;
    QTabBar* tabs_;
    QLabel* name_;
    QLabel* unstored_;
    QPushButton* store_;
    QStackedWidget* stack_;
    RunBar* bar_;
    /// The banner which says that a test goes on out of sight.
    QString goesOnNotice_;
    bool isRefreshDue_ = false;
    bool hasNewHistory_ = true;
    bool isClosing_ = false;
    std::vector<Subscription> subscriptions_;
    TaskScope tasks_;
};

}  // namespace servodesk::ui
