#include "ui/tuning/camming/camming_page.h"

#include <cmath>

#include <QHeaderView>
#include <QStackedWidget>
#include <QTableWidget>

#include "app/camming/camming_axis.h"
#include "app/project/machine.h"
#include "protocols/base/text.h"
#include "ui/fields/table.h"
#include "ui/motion/buttons.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

using camming::CammingAxis;

QWidget* CammingPage::of(MachineAxis& axis, Machine& machine, QStackedWidget& pages) {
    if (CammingAxis::of(axis.device()) == nullptr) {
        return nullptr;
    }
    for (int index = 0; index < pages.count(); ++index) {
        if (auto* page = dynamic_cast<CammingPage*>(pages.widget(index));
            page && &page->device_ == axis.device()) {
            return page;
        }
    }
    return pages.widget(pages.addWidget(new CammingPage(*axis.device(), machine)));
}

CammingPage::CammingPage(Device& device, Machine& machine)
    : device_(device),
      helper_(*CammingAxis::of(&device)),
      travel_(new NumberEntry({"cammingTravel", tr("Travel either way"), "Um",
                               qt(formatNumber(tuner::CammingLimits{}.travelUm))})),
      volts_(new NumberEntry(
          {"cammingVolts", tr("Highest voltage"), "V", qt(formatNumber(tuner::CammingLimits{}.volts))})),
      motorRpm_(new NumberEntry({"cammingMotorRpm", tr("Motor speed at 10 V"), tr("rpm")})),
      turn_(new NumberEntry({"cammingTurn", tr("Travel in a motor turn"), "Um"})),
      plan_(new Remark),
      outcome_(new Remark),
      measure_(makePushButton({"measureCamming", tr("Measure"), "play",
                               tr("Moves the axis as described, and changes no setting.")},
                              [this] { measure(); })),
      end_(makePushButton(
          {"endCamming", tr("End"), "pause", tr("Ends the measurement, and disables the device.")},
          [this] { helper_.end(); })),
      calculate_(makePushButton(
          {"calculateMaxvel", tr("Calculate"), {}, tr("Nothing moves, and no setting changes.")},
          [this] { calculate(); })),
      apply_(makePushButton({"applyCamming", tr("Apply"), {}, tr("Writes what was found into the device.")},
                            [this] { apply(); })),
      settings_(makeTable("cammingSettings", {tr("Parameter"), tr("Now"), tr("Found"), tr("Unit")})) {
    setObjectName("cammingPage");
    plan_->setObjectName("cammingPlan");
    outcome_->setObjectName("cammingOutcome");
    setLook(measure_, Look::Primary);
    auto* left = new QWidget;
    QVBoxLayout* column = columnOf({makeMeasuringCard(), makeMotorCard()});
    column->setStretch(1, 1);
    left->setLayout(column);
    layOutSideBySide(this, {{left, 1}, {makeSettingsCard(), 1}});

    for (NumberEntry* entry : {travel_, volts_}) {
        connect(entry, &QLineEdit::textChanged, this, [this] { refresh(); });
    }
    const auto follow = [this] { refresh(); };
    subscriptions_ = {helper_.changed.connect(follow), device.changed.connect(follow),
                      machine.axisLeaving.connect([this](const MachineAxis& axis) {
                          if (axis.device() == &device_) {
                              delete this;
                          }
                      }),
                      CammingAxis::of(&device)->refreshed.connect([this] {
                          if (isVisible()) {
                              refresh();
                          }
                      })};
    refresh();
}

QWidget* CammingPage::makeMeasuringCard() {
    auto* card = new Card(tr("Measure the analogue axis"));
    card->add(travel_->makeRow());
    card->add(volts_->makeRow());
    card->add(rowOf({measure_, end_, nullptr}));
    // So that the card below stays put while the text changes.
    plan_->setMinimumHeight(4 * fontMetrics().lineSpacing());
    plan_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    card->add(plan_);
    return card;
}

QWidget* CammingPage::makeMotorCard() {
    auto* card = new Card(tr("Or take maxvel from the motor's data"));
    card->add(motorRpm_->makeRow());
    card->add(turn_->makeRow());
    card->add(rowOf({calculate_, nullptr}));
    return card;
}

QWidget* CammingPage::makeSettingsCard() {
    auto* card = new Card(tr("Settings"));
    settings_->setRowCount(static_cast<int>(tuner::kCammingSettings.size()));
    settings_->setFixedHeight(settings_->horizontalHeader()->sizeHint().height() +
                              settings_->verticalHeader()->length() + kGap);
    card->add(settings_);
    card->add(rowOf({apply_, nullptr}));
    card->add(outcome_);
    return card;
}

Result<tuner::CammingLimits> CammingPage::readLimits() const {
    EntryReader read;
    const tuner::CammingLimits limits{read(travel_), read(volts_)};
    return read.give(limits);
}

tuner::CammingSettings CammingPage::proposed() const {
    tuner::CammingSettings settings = measured_.value_or(helper_.present());
    settings.maxvel = calculatedMaxvel_.value_or(settings.maxvel);
    return settings;
}

void CammingPage::measure() {
    const Result<tuner::CammingLimits> limits = readLimits();
    if (!limits) {
        return;
    }
    measured_.reset();
    calculatedMaxvel_.reset();
    outcome_->say({}, Look::Plain);
    tasks_.run(helper_.measure(*limits), [this](const Result<tuner::CammingFindings>& found) {
        if (found) {
            measured_ = found->settings;
            outcome_->say(tr("Measured at %1 V. The drive lags by %2 ms. With these settings the following "
                             "error was %3 Um at most, and %4 Um at constant speed.")
                              .arg(qt(formatNumber(found->volts)), qt(formatRounded(1000 * found->lagS, 1)),
                                   qt(formatRounded(found->peakErrorUm, 1)),
                                   qt(formatRounded(std::abs(found->steadyErrorUm), 1))),
                          Look::Plain);
        } else {
            outcome_->say(qt(found.error().message),
                          found.error().cause == Cause::Cancelled ? Look::Warning : Look::Error);
        }
        refresh();
    });
}

void CammingPage::calculate() {
    EntryReader read;
    const std::pair given{read(motorRpm_), read(turn_)};
    const Result<int> maxvel = read.give(given).and_then(
        [this](const auto& motor) { return helper_.maxvelFromMotor(motor.first, motor.second); });
    if (maxvel) {
        measured_.reset();
        calculatedMaxvel_ = *maxvel;
        outcome_->say(tr("maxvel is calculated, and has not been measured."), Look::Plain);
    } else {
        outcome_->say(qt(maxvel.error().message), Look::Error);
    }
    refresh();
}

void CammingPage::apply() {
    tasks_.run(helper_.apply(proposed()), [this](const Result<std::string>& words) {
        outcome_->say(words ? (tr("Applied.") + " " + qt(*words)).trimmed() : qt(words.error().message),
                      words ? Look::Good : Look::Error);
        refresh();
    });
}

void CammingPage::showSettings() {
    const camming::Parameters& parameters = CammingAxis::of(&device_)->state().parameters;
    const tuner::CammingSettings present = helper_.present();
    const tuner::CammingSettings found = proposed();
    const QString lengthUnit =
        parameters.decpt == 0 ? QString("Um") : tr("%1 Um").arg(std::pow(10, parameters.decpt));
    const auto show = [this](int row, int column, const QString& text) {
        const QTableWidgetItem* cell = settings_->item(row, column);
        if (cell == nullptr || cell->text() != text) {
            setCell(settings_, row, column, text);
        }
    };
    for (int row = 0; const auto& [name, member] : tuner::kCammingSettings) {
        const bool isMaxvel = member == &tuner::CammingSettings::maxvel;
        show(row, 0, name);
        show(row, 1, QString::number(present.*member));
        show(row, 2,
             measured_ || (calculatedMaxvel_ && isMaxvel) ? QString::number(found.*member) : QString());
        show(row++, 3,
             isMaxvel ? (parameters.unitvel != 0 ? tr("%1/s") : tr("%1/min")).arg(lengthUnit)
                      : qt(device_.dictionary().find(name)->unit));
    }
}

void CammingPage::refresh() {
    const camming::Block& state = CammingAxis::of(&device_)->state();
    // What was found counts in the scale and the samples of its time.
    const std::array scale{state.parameters.decpt,   state.parameters.measure, state.parameters.pulse,
                           state.parameters.unitvel, state.wiring.sampleMs,    state.wiring.slave};
    if (std::exchange(scale_, scale) != scale) {
        measured_.reset();
        calculatedMaxvel_.reset();
        outcome_->say({}, Look::Plain);
    }
    const Result<MotionPlan> plan =
        readLimits().and_then([this](const tuner::CammingLimits& limits) { return helper_.plan(limits); });
    const QString obstacle = plan ? QString() : qt(plan.error().message);
    if (helper_.isRunning()) {
        plan_->say(qt(helper_.stage()) + "…", Look::Note);
    } else {
        plan_->say(plan ? qt(plan->summary + " " + join(plan->warnings, " ")) : obstacle,
                   plan ? Look::Plain : Look::Warning);
    }
    setObstacle(measure_, obstacle);
    setObstacle(end_, helper_.isRunning() ? QString() : tr("No measurement is under way."));
    setObstacle(calculate_, helper_.isRunning() ? obstacle : QString());
    const Result<> applicable = helper_.checkApplicable();
    setObstacle(apply_, proposed() == helper_.present() ? tr("There is nothing new to write.")
                        : applicable                    ? QString()
                                                        : qt(applicable.error().message));
    showSettings();
}

}  // namespace servodesk::ui
