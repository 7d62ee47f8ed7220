#include "ui/manual/manual_viewer.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>
#include <QScrollBar>
#include <QToolButton>

#include "ui/manual/manual_pages.h"
#include "ui/manual/page_view.h"
#include "ui/shell/actions.h"
#include "ui/theme/theme.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::ui {

ManualViewer::ManualViewer(QWidget* parent)
    : QWidget(parent, Qt::Window),
      back_(makeAction(this, {"manualBack", tr("Back"), "arrow-left", QKeySequence::Back},
                       [this] { step(past_, future_); })),
      forward_(makeAction(this, {"manualForward", tr("Forward"), "arrow-right", QKeySequence::Forward},
                          [this] { step(future_, past_); })),
      search_(new QLineEdit),
      pages_(new QListWidget),
      view_(new ManualPageView) {
    setObjectName("manual");
    search_->setObjectName("manualSearch");
    search_->setPlaceholderText(tr("Search the manual"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setToolTip(tr("Lists the pages that hold this text. Enter goes to its next place."));
    search_->setClearButtonEnabled(true);
    pages_->setObjectName("manualPages");
    pages_->setAccessibleName(tr("Pages"));
    pages_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    pages_->setWordWrap(true);
    pages_->setSpacing(2);
    for (const QString& page : manual::pages()) {
        (new QListWidgetItem(manual::titleOf(page), pages_))->setData(Qt::UserRole, page);
    }
    layOut();
    addAction(makeAction(this, {"manualFind", tr("Search the manual"), {}, QKeySequence::Find}, [this] {
        search_->setFocus();
        search_->selectAll();
    }));
    addAction(makeAction(this, {"manualClose", tr("Close"), {}, {tr("Ctrl+W")}}, [this] { close(); }));

    connect(view_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { follow(link.toString()); });
    connect(pages_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole) != view_->page()) {
            goTo(item->data(Qt::UserRole).toString());
            view_->find(search_->text());
        }
    });
    connect(search_, &QLineEdit::textChanged, this, [this] { filterPages(); });
    connect(search_, &QLineEdit::returnPressed, this, [this] { findNext(); });
    resize(QSize(1100, 700).boundedTo(parent->size()));
}

void ManualViewer::layOut() {
    constexpr int kListWidth = 250;
    auto* bar = new QHBoxLayout;
    for (QAction* action : {back_, forward_}) {
        auto* button = new QToolButton;
        button->setObjectName(action->objectName());
        button->setDefaultAction(action);
        bar->addWidget(button);
    }
    search_->setFixedWidth(kListWidth);
    bar->addWidget(search_);
    bar->addStretch(1);
    bar->addWidget(new StopButton);

    auto* body = new QHBoxLayout;
    pages_->setFixedWidth(kListWidth);
    body->addWidget(pages_);
    body->addWidget(view_, 1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap, kGap, kGap, kGap);
    column->setSpacing(kGap);
    column->addLayout(bar);
    column->addLayout(body, 1);
}

void ManualViewer::open(const QString& place) {
    view_->setFocus();
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
    search_->clear();
    goTo(place);
}

ManualViewer::Visit ManualViewer::present() const {
    return {view_->page(), view_->verticalScrollBar()->value()};
}

void ManualViewer::goTo(const QString& place) {
    if (!view_->page().isEmpty()) {
        past_.push_back(present());
    }
    future_.clear();
    showPlace(place);
}

void ManualViewer::step(std::vector<Visit>& from, std::vector<Visit>& to) {
    const Visit visit = from.back();
    from.pop_back();
    to.push_back(present());
    showPlace(visit.place);
    view_->verticalScrollBar()->setValue(visit.scrolled);
}

void ManualViewer::showPlace(const QString& place) {
    view_->showPlace(place);
    setWindowTitle(tr("%1 – ServoDesk manual").arg(manual::titleOf(view_->page())));
    back_->setEnabled(!past_.empty());
    forward_->setEnabled(!future_.empty());
    pages_->setCurrentRow(static_cast<int>(manual::pages().indexOf(view_->page())));
}

void ManualViewer::follow(const QString& link) {
    if (manual::isOnTheWeb(link)) {
        QDesktopServices::openUrl(link);
    } else if (QUrl(link).isRelative()) {
        // Later, since the click is still being handled by the page that goes.
        QMetaObject::invokeMethod(
            this, [this, place = manual::resolve(view_->page(), link)] { goTo(place); },
            Qt::QueuedConnection);
    }
}

void ManualViewer::filterPages() {
    const QSignalBlocker staysOnItsPage(pages_);
    bool isFound = false;
    for (int row = 0; row < pages_->count(); ++row) {
        QListWidgetItem* item = pages_->item(row);
        const QString text = manual::textOf(item->data(Qt::UserRole).toString()).value_or(QString());
        item->setHidden(!text.simplified().contains(search_->text(), Qt::CaseInsensitive));
        isFound = isFound || !item->isHidden();
    }
    setLook(search_, isFound ? Look::Plain : Look::Error);
}

void ManualViewer::findNext() {
    if (search_->text().isEmpty() || view_->find(search_->text())) {
        return;
    }
    for (int ahead = 1; ahead <= pages_->count(); ++ahead) {
        const QListWidgetItem* item = pages_->item((pages_->currentRow() + ahead) % pages_->count());
        if (!item->isHidden()) {
            goTo(item->data(Qt::UserRole).toString());
            view_->find(search_->text());
            return;
        }
    }
}

}  // namespace servodesk::ui
