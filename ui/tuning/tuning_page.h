#pragma once

#include <functional>

#include <QPushButton>

#include "app/tuning/tuner.h"
#include "ui/motion/buttons.h"

namespace servodesk {
class MachineAxis;
}

namespace servodesk::ui {

/// Reads a procedure from a page's entries, or says which of them is wrong.
using ProcedureSource = std::function<Result<tuner::Procedure>()>;
using ProcedureEnded = std::function<void(const Result<std::string>&)>;

/// What the workspace lends to the pages of one axis. It outlives them, and its tuner outlives it.
class TuningHost {
public:
    virtual ~TuningHost() = default;

    virtual tuner::Tuner& tuner() const = 0;
    /// The project's entry for Tuner::mover().
    virtual MachineAxis& axis() const = 0;
    /// The same for Tuner::drive().
    virtual MachineAxis& driveAxis() const = 0;
    /// Shows the plan and asks, unless the bar shows that plan already and it needs no confirmation. The bar
    /// then has the progress, End, and the result or refusal. `ended` is not called once the pages are gone.
    virtual void run(tuner::Procedure procedure, ProcedureEnded ended = {}) = 0;
    /// Tuner::setGains(), with its outcome in the bar.
    virtual void setGains(tuner::Gains gains) = 0;
    /// Puts words, or an error, in the bar.
    virtual void report(const Result<std::string>& outcome) = 0;
    /// Soon has the page on show, its run buttons and the bar's plan brought up to date.
    virtual void refreshSoon() = 0;
};

/// One tab of the Tuning workspace, for one axis. It needs no subscription of its own.
class TuningPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TuningPage)

public:
    /// Called by the workspace while the page is on show.
    void follow(bool hasNewHistory);
    /// Of the first run button that is visible. The bar says beforehand how far and how long it will move.
    std::optional<Result<tuner::Procedure>> offered() const;

protected:
    explicit TuningPage(TuningHost& host);

    TuningHost& host() const { return host_; }
    tuner::Tuner& tuner() const { return host_.tuner(); }
    /// Empty if the drive has its own gains, and no test is about to change them.
    QString whyGainsUnsettled() const;

    /// It is greyed out, with the reason, while Tuner::plan() refuses. Call host().refreshSoon() when an
    /// entry that `source` reads has changed.
    QPushButton* makeRunButton(const ButtonSpec& spec, ProcedureSource source, ProcedureEnded ended = {});

    /// On showing, and after Tuner::changed: that can be many times a second, so keep it cheap.
    virtual void refresh() {}
    /// Before refresh(): on showing, and after Tuner::historyChanged.
    virtual void refreshHistory() {}

private:
    struct RunButton {
        QPushButton* button;
        ProcedureSource source;
    };

    TuningHost& host_;
    std::vector<RunButton> runButtons_;
};

}  // namespace servodesk::ui
