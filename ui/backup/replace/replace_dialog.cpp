#include "ui/backup/replace/replace_dialog.h"

#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>

#include "app/backup/commissioning.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/progress_dialog.h"
#include "ui/backup/replace/pages.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

enum PageNumber {
    kFilePage,
    kOldDrivePage,
    kSparePage,
    kDiffPage,
    kRestorePage,
    kChecksPage,
    kMovePage,
    kReleasePage,
    kLastPage
};

}  // namespace

ReplaceDialog::ReplaceDialog(QWidget* parent, Machine& machine)
    : QDialog(parent),
      session_(new ReplaceSession(machine, this)),
      stack_(new QStackedWidget),
      problem_(new Remark),
      doing_(plainLabel()),
      bar_(new QProgressBar),
      obstacle_(wrappedLabel({}, Look::Muted)),
      cancel_(makeStepButton("cancel_work", tr("Cancel"), [this] { session_->cancel(); })),
      back_(makeStepButton("back", tr("&Back"), [this] { turnTo(stack_->currentIndex() - 1); })),
      next_(makeStepButton("next", tr("&Next"), [this] {
          const int following = stack_->currentIndex() + 1;
          turnTo(following == kDiffPage ? pageOfRecord().value_or(following) : following);
      })) {
    setObjectName("replace_dialog");
    setWindowTitle(tr("Replace a drive"));
    problem_->setObjectName("problem");
    obstacle_->setObjectName("obstacle");
    bar_->setTextVisible(false);
    session_->makeProgress = [this](const Cancellation& cancellation) {
        Progress progress = progressOn(bar_, doing_, cancellation);
        progress.begin(tr("Working").toStdString());
        return progress;
    };
    if (MachineAxis* current = machine.current();
        current != nullptr && current->device() != nullptr && !current->isOffline()) {
        session_->chooseSpare(current);
    }

    auto* card = new Card(tr("Replace a drive"));
    card->setFixedWidth(22 * kGap);
    for (const auto make :
         {makeBackupFilePage, makeOldDrivePage, makeSparePage, makeDifferencesPage, makeRestorePage,
          makeChecksPage, makeReferenceMovePage, makeReleasePage, makeServiceRecordPage}) {
        ReplacePage* page = pages_.emplace_back(make(*session_));
        stack_->addWidget(page);
        card->addSpace();
        card->add(steps_.emplace_back(plainLabel(QString("%1  %2").arg(pages_.size()).arg(page->title()))));
    }
    auto* body = new QHBoxLayout;
    body->setSpacing(2 * kGap);
    body->addWidget(card);
    QVBoxLayout* right = columnOf({stack_, problem_});
    right->setStretch(0, 1);
    body->addLayout(right, 1);
    QHBoxLayout* footer = rowOf({doing_, bar_, cancel_, obstacle_, back_, next_,
                                 makeStepButton("close", tr("Close"), [this] { reject(); })});
    footer->setStretchFactor(obstacle_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap);
    column->addLayout(body, 1);
    column->addLayout(footer);
    resize(140 * kGap, 82 * kGap);

    sessionChanged_ = session_->changed.connect([this] { refresh(); });
    turnTo(pageOfRecord().value_or(kFilePage));
}

std::optional<int> ReplaceDialog::pageOfRecord() const {
    const RecordRef record = session_->record();
    if (!record) {
        return std::nullopt;
    }
    if (record->blocksEnabling()) {
        return kRestorePage;
    }
    return !checkCommissioned(*record) ? kChecksPage : record->isReleasing ? kReleasePage : kMovePage;
}

void ReplaceDialog::turnTo(int page) {
    session_->problem.clear();
    stack_->setCurrentIndex(page);
    for (int index = 0; QLabel * step : steps_) {
        setLook(step, index++ == page ? Look::Note : Look::Muted);
    }
    pages_.at(static_cast<std::size_t>(page))->enter();
    refresh();
    if (!next_->isEnabled()) {
        stack_->currentWidget()->setFocus();
    }
}

void ReplaceDialog::refresh() {
    const int index = stack_->currentIndex();
    ReplacePage& page = *pages_.at(static_cast<std::size_t>(index));
    page.refresh();
    const bool isBusy = session_->isBusy();
    // Choosing an unfinished restore on the first page, or releasing on a link that needs the user's hand.
    if (const std::optional<int> due = pageOfRecord();
        !isBusy && due &&
        ((index == kFilePage && !session_->backup) || (index > kRestorePage && due == kRestorePage))) {
        const std::string problem = session_->problem;
        turnTo(*due);
        session_->problem = problem;
        problem_->say(qt(problem), Look::Error);
        return;
    }
    problem_->say(qt(session_->problem), Look::Error);
    // The button that began the work may be gone, and the keyboard must not fall to Close.
    if (isBusy == cancel_->isHidden()) {
        page.setFocus();
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{doing_, bar_, cancel_}) {
        widget->setVisible(isBusy);
    }
    const QString obstacle = page.obstacle();
    obstacle_->setText(isBusy ? QString() : obstacle);
    const bool isPastPreparing = index == kRestorePage && (session_->record() || !session_->present);
    back_->setEnabled(!isBusy && index > kFilePage && !isPastPreparing &&
                      (index < kLastPage || session_->record()));
    next_->setEnabled(!isBusy && index < kLastPage && obstacle.isEmpty());
}

void ReplaceDialog::done(int result) {
    sessionChanged_.reset();
    session_->cancel();
    QDialog::done(result);
}

void ReplaceDialog::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        session_->cancel();
    } else {
        QDialog::keyPressEvent(event);
    }
}

}  // namespace servodesk::ui
