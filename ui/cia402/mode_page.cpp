#include "ui/cia402/pages.h"
#include "ui/cia402/trial_page.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/hold_button.h"

namespace servodesk::ui {
namespace {

class ModePage : public TrialPage {
    Q_DECLARE_TR_FUNCTIONS(ModePage)

public:
    ModePage(cia402::DriveAxis& axis, Acquisition* scope, cia402::Mode mode)
        : TrialPage(axis, scope, mode, {}), quantity_(quantityOf(mode)) {
        auto* form = new Card(qt(nameOf(mode)));
        addEntries(form);
        std::vector<QWidget*> holds;
        if (quantity_ != cia402::Quantity::Torque) {
            holds_ = {makeHoldButton(-1), makeHoldButton(1)};
            holds.assign(holds_.begin(), holds_.end());
        }
        auto* test = new Card(tr("Test"));
        test->add(wrappedLabel(explanation(), Look::Plain));
        test->addSpace();
        test->add(makeButtonRow(quantity_ == cia402::Quantity::Position ? tr("Move") : tr("Run"), holds));
        test->addSpace();
        test->add(makePlanText());
        layOutSideBySide(this, {{form, 2}, {test, 3}, {makeActualValues(axis), 0}});
    }

    ~ModePage() override {
        for (HoldButton* button : holds_) {
            button->release();
        }
    }

private:
    using Units = cia402::Units;
    using Range = NumberEntry::Range;

    void addEntries(Card* form) {
        const bool isMove = quantity_ == cia402::Quantity::Position;
        if (isMove) {
            origin_ = new DeliberateCombo;
            origin_->setObjectName("trial_origin");
            origin_->addItems({tr("By a distance"), tr("To a position")});
            connect(origin_, &QComboBox::activated, this, [this] { noteEdit(); });
            form->add(makeCaptioned(tr("Move"), origin_));
            amount_ = makeEntry(
                EntrySpec{"trial_amount", tr("Distance or position"), &Units::position, "1", Range::Any});
            speed_ = makeEntry(EntrySpec{"trial_speed", tr("Speed"), &Units::speed, "60"});
        } else if (quantity_ == cia402::Quantity::Speed) {
            amount_ = makeEntry(EntrySpec{"trial_amount", tr("Speed"), &Units::speed, "60", Range::NotZero});
        } else {
            amount_ = makeEntry(EntrySpec{"trial_amount",
                                          objects().isTgz() ? tr("Current") : tr("Torque, of the rated"),
                                          &Units::torque, objects().isTgz() ? "0.1" : "2", Range::NotZero});
            speed_ = makeEntry(EntrySpec{"trial_speed", tr("Cut short at"), &Units::travelSpeed, "300"});
        }
        if (quantity_ != cia402::Quantity::Torque) {
            ramp_ = makeEntry(EntrySpec{"trial_ramp", tr("Ramp"), &Units::ramp, "10"});
        }
        const char* duration = isMove ? "0" : (quantity_ == cia402::Quantity::Speed ? "1" : "0.2");
        duration_ =
            makeEntry(NumberEntry::Spec{"trial_duration", isMove ? tr("Rest after each") : tr("Duration"),
                                        "s", duration, Range::NotNegative});
        duration_->setToolTip(isMove ? QString() : tr("With 0 it lasts until End."));
        steps_ = makeEntry(
            NumberEntry::Spec{"trial_steps", tr("Steps, to and fro"), {}, "1", Range::AboveZero, true});
        if (!isMove) {
            travel_ = makeEntry(EntrySpec{"trial_travel", tr("Travel limit"), &Units::position, "10"});
        }
        for (NumberEntry* entry : {amount_, speed_, ramp_, duration_, steps_, travel_}) {
            if (entry != nullptr) {
                form->add(entry->makeRow());
            }
        }
    }

    QString explanation() const {
        const QString streamed = objects().link().isOnCan()
                                     ? tr("ServoDesk ramps it, and sends it with a SYNC every %1 ms.")
                                           .arg(cia402::kStreamPeriod.count())
                                     : QString();
        switch (mode()) {
            case cia402::Mode::Pp:
                return tr("The drive is given a target in 0x607A, and makes its own way there.");
            case cia402::Mode::Pv:
                return tr("The drive is given a speed in 0x60FF, and ramps to it by itself.");
            case cia402::Mode::Pt:
                return tr("The drive is given a torque in 0x6071. Only the load limits the speed.");
            case cia402::Mode::Ip:
                return tr("The drive interpolates between positions in 0x60C1. %1").arg(streamed);
            case cia402::Mode::Csp: return tr("The drive follows the position in 0x607A. %1").arg(streamed);
            case cia402::Mode::Csv: return tr("The drive follows the speed in 0x60FF. %1").arg(streamed);
            default: return tr("The drive follows the torque in 0x6071. %1").arg(streamed);
        }
    }

    HoldButton* makeHoldButton(int sign) {
        auto* button =
            new HoldButton(device().scheduler(), [this, sign] { beginHold(sign); }, [this] { endHold(); });
        describeButton(button, {.name = sign < 0 ? "jog_negative" : "jog_positive",
                                .text = sign < 0 ? tr("Hold −") : tr("Hold +"),
                                .icon = sign < 0 ? "arrow-left" : "arrow-right",
                                .tip = tr("Jogs at this speed while the mouse button or Space is held.")});
        button->setLayoutDirection(sign < 0 ? Qt::LeftToRight : Qt::RightToLeft);
        return button;
    }

    Result<cia402::Trial> trial() override {
        EntryReader read;
        const auto countsOf = [&](NumberEntry* entry) { return entry != nullptr ? counts(read, entry) : 0; };
        const bool isAbsolute = origin_ != nullptr && origin_->currentIndex() == 1;
        const cia402::Trial entered{
            .mode = mode(),
            .amount = countsOf(amount_),
            .origin = isAbsolute ? cia402::Trial::Origin::Zero : cia402::Trial::Origin::Shaft,
            .speed = countsOf(speed_),
            .ramp = countsOf(ramp_),
            .durationS = read(duration_),
            .steps = static_cast<int>(read(steps_)),
            .travelLimit = countsOf(travel_)};
        return read.give(entered);
    }

    Result<cia402::Trial> jog(int sign) {
        if (!axis().isSurveyed()) {
            return fail(axis().plan(cia402::Trial{}).error());
        }
        EntryReader read;
        const double speed = std::abs(counts(read, speed_ != nullptr ? speed_ : amount_));
        const cia402::Trial held{.mode = mode(),
                                 .amount = sign * speed,
                                 .isJog = true,
                                 .speed = speed,
                                 .ramp = counts(read, ramp_)};
        return read.give(held).and_then([this](const cia402::Trial& each) {
            return axis().plan(each).map([&each](const MotionPlan& /*plan*/) { return each; });
        });
    }

    void beginHold(int sign) {
        if (isRunning()) {
            waitingSign_ = sign;
            axis().endMotion();
        } else if (const Result<cia402::Trial> held = jog(sign)) {
            isJogging_ = true;
            start(*held);
        }
    }

    void endHold() {
        waitingSign_.reset();
        if (isJogging_) {
            axis().endMotion();
        }
    }

    void finished(const Result<>& result) override {
        isJogging_ = false;
        if (const std::optional<int> sign = std::exchange(waitingSign_, std::nullopt); sign && result) {
            beginHold(*sign);
            return;
        }
        for (HoldButton* button : holds_) {
            button->release();
        }
    }

    void showAxis() override {
        TrialPage::showAxis();
        // They stay enabled through their own braking, so that tapping works.
        const QString busy = axis().status().testing && !isJogging_ ? tr("A test is running.") : QString();
        for (HoldButton* button : holds_) {
            setObstacle(button, firstReason({obstacle(), busy, reasonOf(jog(1))}));
        }
    }

    cia402::Quantity quantity_;
    DeliberateCombo* origin_ = nullptr;
    NumberEntry* amount_ = nullptr;
    NumberEntry* speed_ = nullptr;
    NumberEntry* ramp_ = nullptr;
    NumberEntry* duration_ = nullptr;
    NumberEntry* steps_ = nullptr;
    NumberEntry* travel_ = nullptr;
    std::vector<HoldButton*> holds_;
    bool isJogging_ = false;
    /// Of a hold that began while the last one was still braking.
    std::optional<int> waitingSign_;
};

}  // namespace

QWidget* makeModePage(cia402::DriveAxis& axis, Acquisition* scope, cia402::Mode mode) {
    return new ModePage(axis, scope, mode);
}

}  // namespace servodesk::ui
