#include <cmath>

#include "protocols/base/co_try.h"
#include "ui/cia402/homing_drawing.h"
#include "ui/cia402/pages.h"
#include "ui/cia402/trial_page.h"
#include "ui/device_task.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

using namespace cia402::object;

Task<Result<>> keepHomingSettings(cia402::Objects drive, cia402::Trial trial) {
    std::vector<std::pair<cia402::Object, double>> settings;
    settings.emplace_back(kHomingMethod, trial.homingMethod);
    settings.emplace_back(kHomeOffset, trial.homeOffset);
    if (cia402::findHomingMethod(trial.homingMethod)->moves()) {
        settings.emplace_back(kSearchSpeed, trial.speed);
        settings.emplace_back(kCreepSpeed, trial.creepSpeed);
        settings.emplace_back(kHomingAcceleration, trial.ramp);
    }
    for (const auto& setting : settings) {
        const std::int64_t raw = std::llround(setting.second);
        CO_TRY_VALUE(present, drive.read(setting.first));
        if (present != raw) {
            CO_TRY(
                drive.device().write(drive.nameOf(setting.first), drive.find(setting.first)->fromRaw(raw)));
        }
    }
    co_return Result<>{};
}

class HomingPage : public TrialPage {
    Q_DECLARE_TR_FUNCTIONS(HomingPage)

public:
    HomingPage(cia402::DriveAxis& axis, Acquisition* scope)
        : TrialPage(
              axis, scope, cia402::Mode::Homing,
              {kStatusword, kHomingMethod, kSearchSpeed, kCreepSpeed, kHomingAcceleration, kHomeOffset}) {
        method_->setObjectName("homing_method");
        method_->setAccessibleName(tr("Method"));
        for (const cia402::HomingMethod& method : cia402::homingMethods()) {
            method_->addItem(QString("%1: %2").arg(method.number).arg(qt(method.title())), method.number);
        }
        method_->setCurrentIndex(method_->count() - 1);
        connect(method_, &QComboBox::activated, this, [this] {
            isMethodChosen_ = true;
            noteEdit();
        });
        explanation_->setObjectName("homing_explanation");
        progress_->setObjectName("homing_progress");
        auto* way = new Card(tr("Homing method"));
        way->add(method_);
        way->add(drawing_);
        way->add(explanation_);

        using Units = cia402::Units;
        using Range = NumberEntry::Range;
        search_ = makeEntry(EntrySpec{"homing_search", tr("Search speed"), &Units::speed, "60",
                                      Range::AboveZero, kSearchSpeed});
        creep_ = makeEntry(
            EntrySpec{"homing_creep", tr("Creep speed"), &Units::speed, "15", Range::AboveZero, kCreepSpeed});
        ramp_ = makeEntry(EntrySpec{"homing_ramp", tr("Acceleration"), &Units::ramp, "10", Range::AboveZero,
                                    kHomingAcceleration});
        travel_ = makeEntry(EntrySpec{"homing_travel", tr("Give up after"), &Units::position, "10"});
        offset_ = makeEntry(
            EntrySpec{"homing_offset", tr("Home offset"), &Units::position, "0", Range::Any, kHomeOffset});
        keep_ = makePushButton(
            {.name = "homing_keep",
             .text = tr("Keep as the drive's settings"),
             .tip = tr("A test puts the drive's own method and speeds back. This makes these its own.")},
            [this] { keep(); });
        auto* form = new Card(tr("Speeds and offset"));
        for (NumberEntry* entry : {search_, creep_, ramp_, travel_, offset_}) {
            form->add(entry->makeRow());
        }
        form->add(rowOf({nullptr, keep_}));
        auto* test = new Card(tr("Test"));
        test->add(makeButtonRow(tr("Home"), {}));
        test->add(progress_);
        test->add(makePlanText());
        layOutSideBySide(this, {{way, 1}, {form, 1}, {test, 1}, {makeActualValues(axis), 0}});
    }

private:
    const cia402::HomingMethod& method() const {
        return *cia402::findHomingMethod(method_->currentData().toInt());
    }

    Result<cia402::Trial> trial() override {
        EntryReader read;
        const auto ifMoving = [&](NumberEntry* entry) {
            entry->setState(Look::Plain);
            return method().moves() ? counts(read, entry) : 0;
        };
        const cia402::Trial entered{.mode = mode(),
                                    .speed = ifMoving(search_),
                                    .ramp = ifMoving(ramp_),
                                    .travelLimit = ifMoving(travel_),
                                    .homingMethod = method().number,
                                    .creepSpeed = ifMoving(creep_),
                                    .homeOffset = counts(read, offset_)};
        return read.give(entered);
    }

    void keep() {
        if (const Result<cia402::Trial> entered = trial()) {
            runAndReport(device(), keepHomingSettings(objects(), *entered),
                         tr("The homing settings are in the drive's RAM."));
        }
    }

    void finished(const Result<>& result) override { hasHomed_ = result.has_value(); }

    void showProgress() {
        const std::optional<std::int64_t> word = objects().fresh(kStatusword);
        hasHomed_ = hasHomed_ && word && !isRunning();
        if (isRunning() && word) {
            const bool isFound = cia402::homingProgressOf(*word) == cia402::HomingProgress::Attained;
            progress_->say(isFound ? tr("Home is found. Coming to rest…") : tr("Searching…"), Look::Note);
        } else if (word && modeOf(objects()) == mode() &&
                   cia402::homingProgressOf(*word) == cia402::HomingProgress::Failed) {
            progress_->say(tr("The drive shows a homing error."), Look::Error);
        } else {
            progress_->say(hasHomed_ ? tr("Home attained.") : QString(), Look::Good);
        }
    }

    void showAxis() override {
        const int own = method_->findData(static_cast<int>(objects().own(kHomingMethod).value_or(0)));
        if (!isMethodChosen_ && own >= 0) {
            method_->setCurrentIndex(own);
        }
        drawing_->showMethod(method());
        explanation_->setText(qt(method().explanation()));
        for (NumberEntry* entry : {search_, creep_, ramp_, travel_}) {
            entry->setEnabled(method().moves());
        }
        TrialPage::showAxis();
        showProgress();
        const auto plan = [this](const cia402::Trial& each) { return axis().plan(each); };
        setObstacle(keep_, firstReason({reasonOf(axis().checkCommand("disable")),
                                        axis().status().testing ? tr("A test is running.") : QString(),
                                        reasonOf(axis().isSurveyed() ? trial().and_then(plan) : plan({}))}));
    }

    DeliberateCombo* method_ = new DeliberateCombo;
    HomingDrawing* drawing_ = new HomingDrawing;
    QLabel* explanation_ = wrappedLabel();
    Remark* progress_ = new Remark;
    NumberEntry* search_;
    NumberEntry* creep_;
    NumberEntry* ramp_;
    NumberEntry* travel_;
    NumberEntry* offset_;
    QPushButton* keep_;
    bool isMethodChosen_ = false;
    bool hasHomed_ = false;
};

}  // namespace

QWidget* makeHomingPage(cia402::DriveAxis& axis, Acquisition* scope) {
    return new HomingPage(axis, scope);
}

}  // namespace servodesk::ui
