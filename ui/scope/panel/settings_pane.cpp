#include "ui/scope/panel/settings_pane.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QTreeWidget>

#include "ui/qt_text.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/panel/setting_finder.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

QString shownValueOf(const CaptureSetting* setting, const CaptureSetting& beside) {
    if (setting == nullptr) {
        return QStringLiteral("–");
    }
    // Two values that differ must not look alike.
    const bool isAmbiguous = setting->shown == beside.shown && setting->value != beside.value;
    return qt(setting->shown.empty() || isAmbiguous ? setting->value : setting->shown);
}

}  // namespace

SettingsPane::SettingsPane()
    : search_(makeSearchField(tr("Search parameters"))),
      onlyDifferences_(new QCheckBox(tr("Only differences"))),
      table_(new QTreeWidget),
      summary_(wrappedLabel({}, Look::Muted)) {
    search_->setObjectName("scopeSettingSearch");
    onlyDifferences_->setObjectName("scopeOnlyDifferences");
    onlyDifferences_->setChecked(true);
    summary_->setObjectName("scopeSettingSummary");
    table_->setObjectName("scopeSettingTable");
    table_->setAccessibleName(tr("Parameters at the time of the capture"));
    table_->setRootIsDecorated(false);
    table_->setUniformRowHeights(true);
    table_->setAllColumnsShowFocus(true);

    auto* row = new QHBoxLayout;
    row->addWidget(search_, 1);
    row->addWidget(onlyDifferences_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(kGap / 2);
    column->addLayout(row);
    column->addWidget(table_, 1);
    column->addWidget(summary_);
    connect(search_, &QLineEdit::textChanged, this, [this] { fill(); });
    connect(onlyDifferences_, &QCheckBox::toggled, this, [this] { fill(); });
    fill();
}

void SettingsPane::showSettings(std::shared_ptr<const Capture> capture, std::vector<PlotOverlay> overlays) {
    decltype(filledFrom_) now;
    now.reserve(1 + overlays.size());
    if (capture) {
        now.emplace_back(QString(), capture->settings);
    }
    for (const PlotOverlay& overlay : overlays) {
        now.emplace_back(overlay.title, overlay.capture->settings);
    }
    capture_ = std::move(capture);
    overlays_ = std::move(overlays);
    if (std::exchange(filledFrom_, now) != now) {
        const int place = table_->verticalScrollBar()->value();
        fill();
        table_->doItemsLayout();
        table_->verticalScrollBar()->setValue(place);
    }
}

void SettingsPane::fill() {
    const Capture none;
    const Capture& capture = capture_ ? *capture_ : none;
    std::vector<SettingFinder> finders;
    table_->clear();
    table_->setColumnCount(2 + static_cast<int>(overlays_.size()));
    table_->setHeaderLabels({tr("Parameter"), tr("Shown")});
    for (const PlotOverlay& overlay : overlays_) {
        const int column = 2 + static_cast<int>(finders.size());
        table_->headerItem()->setText(column,
                                      fontMetrics().elidedText(overlay.title, Qt::ElideRight, 13 * kGap));
        table_->headerItem()->setToolTip(column, plainToolTip(overlay.title));
        finders.emplace_back(capture, *overlay.capture);
    }
    onlyDifferences_->setEnabled(!finders.empty());
    const bool hasSeveral = !hasSettingsOfOneDevice(capture);
    const QStringList words = search_->text().split(u' ', Qt::SkipEmptyParts);
    std::size_t differing = 0;
    std::size_t unknown = 0;
    QList<QTreeWidgetItem*> items;
    for (const CaptureSetting& setting : capture.settings) {
        const bool differs = std::ranges::any_of(
            finders, [&setting](const SettingFinder& each) { return each.differs(setting); });
        const bool isCompared = std::ranges::all_of(
            finders, [&setting](const SettingFinder& each) { return each.canCompare(setting); });
        differing += static_cast<std::size_t>(differs);
        unknown += static_cast<std::size_t>(!isCompared);
        const QString label = qt((hasSeveral ? setting.source + ": " : std::string()) +
                                 (setting.label.empty() ? setting.name : setting.label));
        if ((!differs && !finders.empty() && onlyDifferences_->isChecked()) ||
            !hasAllWords(label + u' ' + qt(setting.name), words)) {
            continue;
        }
        QStringList cells{label, shownValueOf(&setting, setting)};
        for (const SettingFinder& finder : finders) {
            cells << shownValueOf(finder.counterpartOf(setting), setting);
        }
        QFont font = table_->font();
        font.setBold(differs);
        items << new QTreeWidgetItem(cells);
        items.back()->setFont(1, font);
        items.back()->setToolTip(0, plainToolTip(label + u'\n' + qt(setting.name)));
    }
    table_->addTopLevelItems(items);
    table_->header()->resizeSections(QHeaderView::ResizeToContents);
    // The header's own hint lacks the style sheet's padding.
    for (int column = 0; column < table_->columnCount(); ++column) {
        table_->setColumnWidth(column, std::min(table_->columnWidth(column) + kGap, 28 * kGap));
    }
    summary_->setText(summary(differing, unknown));
}

QString SettingsPane::summary(std::size_t differing, std::size_t unknown) const {
    if (!capture_ || capture_->settings.empty()) {
        return capture_ ? tr("This capture holds no parameters.") : tr("No capture is shown.");
    }
    for (const PlotOverlay& overlay : overlays_) {
        const SettingFinder finder(*capture_, *overlay.capture);
        if (std::ranges::none_of(capture_->settings, [&finder](const CaptureSetting& setting) {
                return finder.counterpartOf(setting) != nullptr;
            })) {
            return tr("%1 holds none of these parameters, so it cannot be compared.").arg(overlay.title);
        }
    }
    if (overlays_.empty()) {
        return tr("%1 parameters at the time of the capture").arg(capture_->settings.size());
    }
    const QString text = tr("Differences: %1 of %2 parameters").arg(differing).arg(capture_->settings.size());
    return unknown == 0 ? text : tr("%1. Not compared, as a capture lacks them: %2").arg(text).arg(unknown);
}

}  // namespace servodesk::ui
