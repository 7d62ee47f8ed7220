#pragma once

#include <map>
#include <memory>

#include <QCoreApplication>
#include <QStackedWidget>

#include "app/project/machine.h"

namespace servodesk::tuner {
class Tuner;
class Tuners;
}  // namespace servodesk::tuner

namespace servodesk::ui {

class TunerView;

/// Tunes the current axis. It keeps the project's tuners, which go on whatever is on show.
class TuningWorkspace : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(TuningWorkspace)

public:
    explicit TuningWorkspace(Machine& machine);
    ~TuningWorkspace() override;

    /// Of the axis on show. Null if that cannot be tuned.
    tuner::Tuner* shownTuner() const;
    /// A test is running that moves it, or tries its gains.
    bool isTesting(const Device& device) const;
    /// Ends the tests that need one of these.
    void endTestsOf(const Machine::Axes& axes);

    /// Takes back a banner that is no longer true.
    std::function<void(const QString& text)> withdrawNotice;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refreshSoon();
    void refresh();
    void showExcuse(const QString& reason, bool lacksHalf);
    void showOnly(QWidget* page);
    void openMissingHalf();

    Machine& machine_;
    std::unique_ptr<tuner::Tuners> tuners_;
    std::map<const tuner::Tuner*, TunerView*> views_;
    QAction* openHalf_;
    QWidget* excuse_ = nullptr;
    QString excuseText_;
    bool isRefreshDue_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
