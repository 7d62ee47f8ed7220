#pragma once

#include "ui/cia402/axis_page.h"
#include "ui/motion/number_entry.h"

class QBoxLayout;
class QPushButton;

namespace servodesk {
class Acquisition;
}

namespace servodesk::ui {

/// What the pages of the modes share: entries in the axis's units, choosing the mode, the plan in words,
/// why it cannot run, Run and End. Its controls are named trial_use, trial_run, trial_end, trial_plan and
/// trial_warnings.
class TrialPage : public AxisPage {
    Q_DECLARE_TR_FUNCTIONS(TrialPage)

protected:
    struct EntrySpec {
        const char* name;
        QString caption;
        cia402::Unit cia402::Units::* unit;
        /// In rev, rpm, rev/s², A or %. In the drive's own units no number is suggested.
        QString suggestion;
        NumberEntry::Range range = NumberEntry::Range::AboveZero;
        /// The drive's own value is shown instead, unless it is zero.
        std::optional<cia402::Object> source;
    };

    TrialPage(cia402::DriveAxis& axis, Acquisition* scope, cia402::Mode mode,
              std::vector<cia402::Object> watched);

    cia402::Mode mode() const { return mode_; }
    NumberEntry* makeEntry(EntrySpec spec);
    /// One whose unit is not the drive's.
    NumberEntry* makeEntry(NumberEntry::Spec spec);
    /// An entry's number in the drive's units.
    double counts(EntryReader& read, NumberEntry* entry) const;

    /// With `between` after Run.
    QBoxLayout* makeButtonRow(const QString& runText, const std::vector<QWidget*>& between);
    QBoxLayout* makePlanText();

    /// From the entries.
    virtual Result<cia402::Trial> trial() = 0;
    void showAxis() override;
    void noteEdit();
    /// Why nothing can move now, whatever the numbers.
    QString obstacle() const;
    bool isRunning() const { return isRunning_; }
    void start(const cia402::Trial& trial);
    virtual void finished(const Result<>& /*result*/) {}

private:
    void followUnits();
    void askAndStart();

    Acquisition* scope_;
    cia402::Mode mode_;
    /// Absent until the drive's factors are known.
    std::optional<cia402::Units> units_;
    std::map<NumberEntry*, EntrySpec> entries_;
    /// They still show what followUnits() put there.
    std::map<NumberEntry*, std::optional<std::int64_t>> untouched_;
    QPushButton* use_ = nullptr;
    QPushButton* run_ = nullptr;
    QPushButton* end_ = nullptr;
    Remark* plan_ = new Remark;
    Remark* warnings_ = new Remark;
    QString failure_;
    bool isRunning_ = false;
};

}  // namespace servodesk::ui
