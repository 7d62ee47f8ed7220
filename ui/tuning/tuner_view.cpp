#include "ui/tuning/tuner_view.h"

#include <QHideEvent>
#include <QStackedWidget>
#include <QTabBar>

#include "app/device/eeprom.h"
#include "app/project/machine.h"
#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/run_bar.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/page_stack.h"

namespace servodesk::ui {
namespace {

MachineAxis& entryOfDevice(const Machine& machine, const Device& device) {
    const Machine::Axes axes = machine.axes();
    return **std::ranges::find(axes, &device, &MachineAxis::device);
}

}  // namespace

TunerView::TunerView(Machine& machine, tuner::Tuner& tuned)
    : machine_(machine),
      tuner_(tuned),
      mover_(entryOfDevice(machine, tuned.mover())),
      drive_(entryOfDevice(machine, tuned.drive())),
      moverAxis_(tuned.mover().chosenAxis()),
      pages_(kinds_.size()),
      tabs_(new QTabBar),
      name_(plainLabel({}, Look::Heading)),
      unstored_(plainLabel(tr("Changes are in RAM only"), Look::Warning)),
      store_(makePushButton(
          {"tuningStore", tr("Save to EEPROM"), "eeprom-save",
           tr("Stores all settings of the drive, so that they outlast switching off.")},
          [this] {
              // It reads every setting first, which takes seconds.
              report(tr("Saving to EEPROM…").toStdString());
              runTask(this, tuner_.drive(), saveToEeprom(tuner_.drive()), [this](const Result<>& saved) {
                  report(saved.map([] { return tr("Saved to EEPROM.").toStdString(); }));
              });
          })),
      stack_(new QStackedWidget),
      bar_(new RunBar(*this)) {
    tabs_->setObjectName("tuningTabs");
    tabs_->setExpanding(false);
    for (const TuningPageKind& kind : kinds_) {
        tabs_->setTabData(tabs_->addTab(kind.title), kind.id);
    }
    connect(tabs_, &QTabBar::currentChanged, this, [this] { showCurrentTab(); });
    name_->setObjectName("tuningAxis");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    name_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    unstored_->setObjectName("tuningUnstored");

    QHBoxLayout* heading = rowOf({tabs_, name_, unstored_, store_});
    heading->setStretchFactor(name_, 1);
    QVBoxLayout* column = columnOf({stack_, bar_});
    column->insertLayout(0, heading);
    column->setStretchFactor(stack_, 1);
    setLayout(column);
    subscriptions_ = {tuned.changed.connect([this] { refreshSoon(); }), tuned.historyChanged.connect([this] {
                          hasNewHistory_ = true;
                          refreshSoon();
                      })};
    showCurrentTab();
}

TunerView::~TunerView() {
    isClosing_ = true;
    // An entry that loses the keyboard may still call its page, and the pages call this host.
    if (QWidget* focused = window()->focusWidget(); isAncestorOf(focused)) {
        focused->clearFocus();
    }
    while (auto* child = findChild<QWidget*>({}, Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void TunerView::run(tuner::Procedure procedure, ProcedureEnded ended) {
    const Result<MotionPlan> plan = tuner_.plan(procedure);
    if (!plan) {
        report(fail(plan.error()));
        return;
    }
    if (!plan->needsConfirmation && bar_->shows(*plan)) {
        start(procedure, *plan, std::move(ended));
        return;
    }
    QStringList words{qt(plan->summary)};
    std::ranges::transform(plan->warnings, std::back_inserter(words), qt);
    if (plan->needsConfirmation) {
        words << tr("Start only if a hardware stop is within reach.");
    }
    askConfirmation(this, tr("%1 will move").arg(qt(mover_.nameOfAxis(moverAxis_))), words.join("\n\n"),
                    plan->needsConfirmation ? tr("It is within reach: start") : tr("Start"),
                    [this, procedure = std::move(procedure), agreed = *plan, ended = std::move(ended)] {
                        start(procedure, agreed, ended);
                    });
}

void TunerView::start(const tuner::Procedure& procedure, const MotionPlan& agreed, ProcedureEnded ended) {
    // An answer can take a while.
    const Result<MotionPlan> plan = tuner_.plan(procedure);
    if (plan && (plan->summary != agreed.summary || !isVisible())) {
        report(fail(Cause::Cancelled, tr("The plan has changed, so nothing was started.").toStdString()));
        return;
    }
    bar_->showPlan(plan);
    bar_->showOutcome(std::string());
    tasks_.run(tuner_.run(procedure, agreed.needsConfirmation),
               [this, ended = std::move(ended)](const Result<std::string>& outcome) {
                   if (withdrawNotice && !goesOnNotice_.isEmpty()) {
                       withdrawNotice(std::exchange(goesOnNotice_, {}));
                   }
                   report(outcome);
                   if (ended) {
                       ended(outcome);
                   }
               });
}

void TunerView::setGains(tuner::Gains gains) {
    const tuner::Gains changes = tuner::differing(gains, tuner_.gains());
    const QString listed = qt(tuner_.registers().describe(changes));
    const QString words = changes.empty()    ? tr("The drive has these gains already.")
                          : tuner_.running() ? QString()
                                             : tr("Written to RAM: %1.").arg(listed);
    tasks_.run(tuner_.setGains(std::move(gains)), [this, words](const Result<>& written) {
        report(written.map([&words] { return words.toStdString(); }));
    });
}

void TunerView::report(const Result<std::string>& outcome) {
    bar_->showOutcome(outcome);
    refreshSoon();
    const std::string& words = outcome ? *outcome : outcome.error().message;
    if (!isVisible() && !isClosing_ && !words.empty()) {
        tuner_.mover().notice.notify(outcome ? Severity::Information : Severity::Warning, words);
    }
}

void TunerView::refreshSoon() {
    if (!std::exchange(isRefreshDue_, true)) {
        QMetaObject::invokeMethod(this, [this] { refresh(); }, Qt::QueuedConnection);
    }
}

void TunerView::showEvent(QShowEvent* /*event*/) {
    hasNewHistory_ = true;
    refresh();
}

void TunerView::hideEvent(QHideEvent* event) {
    // With another axis of the same link chosen, the test ends after this step, and says so.
    if (!tuner_.running() || isClosing_ || event->spontaneous() ||
        tuner_.mover().chosenAxis() != moverAxis_) {
        return;
    }
    // Information fades, and steps that never end by themselves must not be forgotten.
    const auto* step = std::get_if<tuner::StepTest>(&*tuner_.running());
    const bool isEndless = step != nullptr && step->repeats;
    const QString words =
        isEndless ? tr("A repeating step goes on until you press End on this axis's Tuning page, or Stop.")
                  : tr("Its test goes on. End it on this axis's Tuning page, or with Stop.");
    goesOnNotice_ = qt(mover_.name()) + ": " + words;
    tuner_.mover().notice.notify(isEndless ? Severity::Warning : Severity::Information, words.toStdString());
}

void TunerView::showCurrentTab() {
    const auto tab = static_cast<std::size_t>(tabs_->currentIndex());
    const QString name = kinds_[tab].id + "Page";
    if (pages_[tab] == nullptr) {
        pages_[tab] = kinds_[tab].make(*this);
        stack_->addWidget(makeScrollingPage(name, pages_[tab]));
    }
    turnToPage(*stack_, stack_->findChild<QWidget*>(name, Qt::FindDirectChildrenOnly), *tabs_);
    hasNewHistory_ = true;
    refresh();
}

void TunerView::refresh() {
    isRefreshDue_ = false;
    if (!isVisible()) {
        return;
    }
    TuningPage& page = *pages_[static_cast<std::size_t>(tabs_->currentIndex())];
    page.follow(std::exchange(hasNewHistory_, false));
    std::optional<Result<MotionPlan>> plan;
    if (const std::optional<Result<tuner::Procedure>> offered = page.offered()) {
        plan = offered->and_then([this](const tuner::Procedure& next) { return tuner_.plan(next); });
    }
    bar_->showPlan(plan);
    bar_->refresh(machine_.current() == &mover_);
    refreshHeading();
}

void TunerView::refreshHeading() {
    const QString mover = qt(mover_.nameOfAxis(moverAxis_));
    name_->setText(&mover_ == &drive_ ? mover : tr("%1 on %2").arg(mover, qt(drive_.name())));
    const Device& drive = tuner_.drive();
    unstored_->setVisible(!drive.unstoredSettings().empty());
    setObstacle(
        store_,
        firstReason(
            {reasonOf(drive.checkControlled()), reasonOf(checkDriveCommand(drive, "save_eeprom")),
             tuner_.running() || tuner_.hasTrialGains() ? tr("A test is still running.") : QString()}));
}

}  // namespace servodesk::ui
