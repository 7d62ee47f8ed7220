#include "ui/scope/panel/captures_pane.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

#include "ui/qt_text.h"
#include "ui/scope/panel/setting_finder.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

CapturesPane::CapturesPane()
    : list_(new QTreeWidget), show_(new QPushButton(tr("Show"))), discard_(new QPushButton(tr("Remove"))) {
    list_->setObjectName("scopeCaptureList");
    list_->setAccessibleName(tr("Captures"));
    list_->setHeaderLabels({tr("Check to overlay"), {}});
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAllColumnsShowFocus(true);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(Title, QHeaderView::Stretch);
    list_->header()->setSectionResizeMode(Remark, QHeaderView::ResizeToContents);
    show_->setObjectName("scopeShowCapture");
    discard_->setObjectName("scopeDiscardCapture");
    discard_->setToolTip(tr("Takes it off this list. A file stays on the disk."));
    auto* file = new QPushButton(tr("Overlay a file…"));
    file->setObjectName("scopeOverlayFile");

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(show_);
    buttons->addWidget(discard_);
    buttons->addStretch();
    buttons->addWidget(file);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(kGap / 2);
    column->addWidget(list_);
    column->addLayout(buttons);

    connect(file, &QPushButton::clicked, this, [this] { overlayFileAsked(); });
    connect(show_, &QPushButton::clicked, this, [this] { actOnCurrent(showAsked); });
    connect(discard_, &QPushButton::clicked, this, [this] { actOnCurrent(discardAsked); });
    connect(list_, &QTreeWidget::itemActivated, this, [this] { actOnCurrent(showAsked); });
    connect(list_, &QTreeWidget::currentItemChanged, this, [this] { updateButtons(); });
    connect(list_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        const std::vector<CaptureEntry> listed = entries_;
        overlayAsked(listed.at(static_cast<std::size_t>(list_->indexOfTopLevelItem(item))),
                     item->checkState(Title) == Qt::Checked);
    });
    updateButtons();
}

std::optional<CaptureEntry> CapturesPane::currentEntry() const {
    const int row = list_->currentIndex().row();
    return row >= 0 && row < std::ssize(entries_) ? std::optional(entries_[static_cast<std::size_t>(row)])
                                                  : std::nullopt;
}

void CapturesPane::actOnCurrent(const std::function<void(const CaptureEntry&)>& action) const {
    if (const std::optional<CaptureEntry> entry = currentEntry()) {
        action(*entry);
    }
}

void CapturesPane::updateButtons() {
    const std::optional<CaptureEntry> entry = currentEntry();
    show_->setEnabled(entry.has_value());
    discard_->setEnabled(entry && entry->capture && entry->capture.get() != latest_);
}

QString CapturesPane::remarkOn(const CaptureEntry& entry, const Capture* shown, const Capture* latest) {
    QStringList remarks;
    if (entry.isFault) {
        remarks << tr("fault");
    } else if (entry.capture.get() == latest) {
        remarks << tr("latest");
    }
    if (entry.isUnsaved) {
        remarks << tr("not saved");
    }
    if (entry.isOverlay && shown != nullptr && entry.capture.get() != shown) {
        const SettingFinder finder(*shown, *entry.capture);
        const auto count = std::ranges::count_if(
            shown->settings, [&finder](const CaptureSetting& setting) { return finder.differs(setting); });
        if (std::ranges::none_of(shown->channels, [&entry](const Channel& channel) {
                return findCounterpart(*entry.capture, channel) != nullptr;
            })) {
            remarks << tr("no common channel");
        } else if (count > 0) {
            remarks << (count == 1 ? tr("1 difference") : tr("%1 differences").arg(count));
        }
    }
    return remarks.join(", ");
}

void CapturesPane::showEntries(std::vector<CaptureEntry> entries, const Capture* shown,
                               const Capture* latest) {
    const std::optional<CaptureEntry> current = currentEntry();
    entries_ = std::move(entries);
    latest_ = latest;
    // Items are reused, since this may be called from within a click on one.
    const QSignalBlocker quiet(list_);
    while (list_->topLevelItemCount() > std::ssize(entries_)) {
        delete list_->topLevelItem(list_->topLevelItemCount() - 1);
    }
    QTreeWidgetItem* stillCurrent = nullptr;
    for (int row = 0; const CaptureEntry& entry : entries_) {
        QTreeWidgetItem& item =
            row < list_->topLevelItemCount() ? *list_->topLevelItem(row) : *new QTreeWidgetItem(list_);
        ++row;
        QFont font = list_->font();
        font.setBold(entry.capture && entry.capture.get() == shown);
        item.setFont(Title, font);
        item.setText(Title, entry.title());
        item.setToolTip(Title, plainToolTip((entry.title() + u'\n' + qt(entry.path)).trimmed()));
        item.setCheckState(Title, entry.isOverlay ? Qt::Checked : Qt::Unchecked);
        item.setText(Remark, remarkOn(entry, shown, latest));
        if (current && (current->capture ? current->capture == entry.capture : current->path == entry.path)) {
            stillCurrent = &item;
        }
    }
    if (stillCurrent != list_->currentItem()) {
        list_->setCurrentItem(stillCurrent);
    }
    updateButtons();
}

}  // namespace servodesk::ui
