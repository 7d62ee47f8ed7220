#include "ui/tuning/tuning_workspace.h"

#include <QAction>

#include "app/tuning/tuners.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/tuning/camming/camming_page.h"
#include "ui/tuning/tuner_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/empty_page.h"
#include "ui/widgets/page_stack.h"

namespace servodesk::ui {

TuningWorkspace::TuningWorkspace(Machine& machine)
    : machine_(machine),
      tuners_(std::make_unique<tuner::Tuners>(machine)),
      openHalf_(new QAction(tr("Open it in Observe"), this)) {
    setObjectName("tuningWorkspace");
    setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
    connect(openHalf_, &QAction::triggered, this, [this] { openMissingHalf(); });
    const auto dropView = [this](const tuner::Tuner& leaving) {
        if (auto view = views_.extract(&leaving)) {
            delete view.mapped();
        }
        refreshSoon();
    };
    subscriptions_ = {machine.changed.connect([this] { refreshSoon(); }), tuners_->leaving.connect(dropView)};
}

TuningWorkspace::~TuningWorkspace() {
    // QWidget would delete them only after their tuners.
    subscriptions_.clear();
    for (const auto& [tuned, view] : views_) {
        delete view;
    }
}

tuner::Tuner* TuningWorkspace::shownTuner() const {
    const auto* view = dynamic_cast<const TunerView*>(currentWidget());
    return view != nullptr ? &view->tuner() : nullptr;
}

bool TuningWorkspace::isTesting(const Device& device) const {
    return std::ranges::any_of(views_, [&device](const auto& entry) {
        const tuner::Tuner& tuned = *entry.first;
        return tuned.running() && (&tuned.mover() == &device || &tuned.drive() == &device);
    });
}

void TuningWorkspace::endTestsOf(const Machine::Axes& axes) {
    for (const auto& [tuned, view] : views_) {
        if (std::ranges::count(axes, &tuned->mover(), &MachineAxis::device) > 0 ||
            std::ranges::count(axes, &tuned->drive(), &MachineAxis::device) > 0) {
            view->tuner().end();
        }
    }
}

void TuningWorkspace::showEvent(QShowEvent* /*event*/) {
    refreshSoon();
}

void TuningWorkspace::refreshSoon() {
    // From the event loop, since the machine may be in the middle of dropping or adding an axis.
    if (isVisible() && !std::exchange(isRefreshDue_, true)) {
        QMetaObject::invokeMethod(this, [this] { refresh(); }, Qt::QueuedConnection);
    }
}

void TuningWorkspace::refresh() {
    isRefreshDue_ = false;
    MachineAxis* axis = machine_.current();
    if (axis == nullptr || !isVisible()) {
        return;
    }
    if (QWidget* page = CammingPage::of(*axis, machine_, *this)) {
        showOnly(page);
        return;
    }
    const Result<tuner::Tuner*> found = tuners_->of(*axis);
    if (!found) {
        showExcuse(reasonOf(found), !tuners_->missingHalfOf(*axis).empty());
        return;
    }
    TunerView*& view = views_[*found];
    if (view == nullptr) {
        view = new TunerView(machine_, **found);
        view->withdrawNotice = withdrawNotice;
        addWidget(view);
    }
    showOnly(view);
    view->refreshSoon();
}

void TuningWorkspace::showExcuse(const QString& reason, bool lacksHalf) {
    if (std::exchange(excuseText_, reason) != reason) {
        QWidget* page = makeEmptyPage(lacksHalf ? tr("One more connection is needed") : tr("Nothing to tune"),
                                      reason, lacksHalf ? openHalf_ : nullptr, "tuningOpenHalf");
        addWidget(page);
        showOnly(page);
        delete std::exchange(excuse_, page);
    }
    showOnly(excuse_);
}

void TuningWorkspace::showOnly(QWidget* page) {
    if (page != currentWidget()) {
        turnToPage(*this, page, *this);
    }
}

void TuningWorkspace::openMissingHalf() {
    if (const Result<> opened = tuners_->addMissingHalfOf(*machine_.current()); !opened) {
        showError(this, tr("It cannot be opened"), reasonOf(opened));
    }
}

}  // namespace servodesk::ui
