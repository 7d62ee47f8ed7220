#include "ui/shell/banner_area.h"

#include <algorithm>

#include <QBoxLayout>
#include <QPushButton>

#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

constexpr int kBannerAreaLimit = 124;
constexpr std::chrono::seconds kInformationLifetime{6};

std::pair<Look, QIcon> bannerStyle(Severity severity) {
    switch (severity) {
        case Severity::Information: break;
        case Severity::Warning: return {Look::Warning, icon("warning", &Colors::warning)};
        case Severity::Error: return {Look::Error, icon("error", &Colors::danger)};
    }
    return {Look::Note, icon("information", &Colors::accent)};
}

/// Later, because the click on its own button may be what removes it.
void discardRow(QWidget* row) {
    row->hide();
    row->deleteLater();
}

}  // namespace

BannerArea::BannerArea(Scheduler& scheduler, QWidget* parent)
    : QScrollArea(parent), rows_(new QVBoxLayout), fade_(scheduler) {
    setObjectName("banners");
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    rows_->setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
    rows_->setSpacing(kGap / 2);
    auto* content = new QWidget;
    content->setLayout(rows_);
    setWidget(content);
    fitHeight();
}

QWidget* BannerArea::makeRow(const Banner& banner) {
    const auto [look, symbol] = bannerStyle(banner.severity);
    auto* frame = new QFrame(widget());
    frame->setObjectName(banner.name);
    frame->setMinimumHeight(32);
    setLook(frame, look);
    QLabel* text = wrappedLabel(banner.text);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* row = new QHBoxLayout(frame);
    row->setContentsMargins(kGap, 3, 3, 3);
    row->setSpacing(kGap);
    row->addWidget(new IconLabel(symbol, 18));
    row->addWidget(text, 1);
    if (banner.action) {
        auto* button = new QPushButton(banner.actionLabel);
        button->setObjectName(QString(banner.name) + "Action");
        // So that a stray space bar never releases Stop.
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, banner.action);
        row->addWidget(button);
    }
    frame->show();
    return frame;
}

void BannerArea::setConditions(const std::vector<Banner>& banners) {
    // Rows that stay are kept, so that a click under way on one of them is not lost.
    std::vector<QWidget*> rows;
    for (const Banner& banner : banners) {
        const auto known = static_cast<std::size_t>(
            std::ranges::find(conditions_, banner.text, &Banner::text) - conditions_.begin());
        QWidget* row =
            known < conditionRows_.size() ? std::exchange(conditionRows_[known], nullptr) : nullptr;
        rows.push_back(row ? row : makeRow(banner));
        rows_->removeWidget(rows.back());
        rows_->insertWidget(static_cast<int>(rows.size()) - 1, rows.back());
    }
    for (QWidget* row : conditionRows_) {
        if (row != nullptr) {
            discardRow(row);
        }
    }
    conditions_ = banners;
    conditionRows_ = std::move(rows);
    fitHeight();
}

void BannerArea::post(Severity severity, const QString& text) {
    dismiss(text);
    if (severity == Severity::Information) {
        dismiss(std::exchange(fadingText_, text));
        fade_.start(kInformationLifetime, [this] { dismiss(fadingText_); });
    }
    QWidget* row = makeRow({"notice", severity, text, tr("Dismiss"), [this, text] { dismiss(text); }});
    addNotice(text, row);
}

void BannerArea::offer(const Banner& banner) {
    dismiss(std::exchange(offeredText_, banner.text));
    const auto withdraw = [this, text = banner.text] { dismiss(text); };
    Banner once = banner;
    once.action = [withdraw, action = banner.action] {
        withdraw();
        action();
    };
    QWidget* row = makeRow(once);
    auto* decline = new QPushButton(tr("Dismiss"));
    decline->setFocusPolicy(Qt::TabFocus);
    connect(decline, &QPushButton::clicked, this, withdraw);
    row->layout()->addWidget(decline);
    addNotice(banner.text, row);
}

void BannerArea::addNotice(const QString& text, QWidget* row) {
    constexpr int kAfterIconAndText = 2;
    auto* all = new QPushButton(tr("Dismiss all"));
    all->setObjectName("dismissAll");
    all->setFocusPolicy(Qt::TabFocus);
    connect(all, &QPushButton::clicked, this,
            [this] { dismissNotices([](const QString&) { return true; }); });
    qobject_cast<QBoxLayout*>(row->layout())->insertWidget(kAfterIconAndText, all);
    noticeRows_[text] = row;
    rows_->insertWidget(static_cast<int>(conditionRows_.size()), row);
    offerDismissingAll();
    fitHeight();
}

/// On the newest of many, as one lost link can leave half a dozen.
void BannerArea::offerDismissingAll() {
    for (const auto& [text, row] : noticeRows_) {
        const auto isAbove = [this, own = rows_->indexOf(row)](const auto& other) {
            return rows_->indexOf(other.second) < own;
        };
        row->findChild<QPushButton*>("dismissAll")
            ->setVisible(noticeRows_.size() > 2 && std::ranges::none_of(noticeRows_, isAbove));
    }
}

void BannerArea::dismissNotices(const std::function<bool(const QString&)>& isOutdated) {
    for (const auto& [text, row] : std::map(noticeRows_)) {
        if (isOutdated(text)) {
            dismiss(text);
        }
    }
}

void BannerArea::dismiss(const QString& text) {
    if (const auto found = noticeRows_.find(text); found != noticeRows_.end()) {
        discardRow(found->second);
        noticeRows_.erase(found);
        offerDismissingAll();
        fitHeight();
    }
}

void BannerArea::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    fitHeight();
}

void BannerArea::fitHeight() {
    const bool isEmpty = conditionRows_.empty() && noticeRows_.empty();
    const int needed = isEmpty ? 0 : rows_->totalHeightForWidth(width());
    setVerticalScrollBarPolicy(needed > kBannerAreaLimit ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(std::min(needed, kBannerAreaLimit));
}

}  // namespace servodesk::ui
