#include "ui/scope/channel_list.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include "app/scope/acquisition.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/scope/plot/short_titles.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

std::string channelNameOf(const QTreeWidgetItem& item) {
    return item.data(ChannelList::Label, Qt::UserRole).toString().toStdString();
}

/// Any register of the motion core can be plotted, and these lead the list.
constexpr std::array<std::string_view, 13> kMostPlottedRegisters{
    "WritePosition", "Position",      "RefPosition",     "WriteSpeed",  "Speed",
    "PositionError", "WriteAcc",      "Current",         "ExtPosition", "Pg.APos",
    "Pg.ASpeed",     "GEAR.Position", "GEAR.CamPosition"};

void fillChannelItem(QTreeWidgetItem& item, const ChannelRow& row) {
    item.setData(ChannelList::Label, Qt::UserRole, qt(row.name));
    item.setText(ChannelList::Label, row.label);
    QFont font = item.treeWidget()->font();
    font.setItalic(row.isOnlyCaptured);
    item.setFont(ChannelList::Label, font);
    item.setCheckState(ChannelList::Label, row.isChecked ? Qt::Checked : Qt::Unchecked);
    item.setTextAlignment(ChannelList::Reading, Qt::AlignRight | Qt::AlignVCenter);
    item.setText(ChannelList::Unit, row.unit);
    // One that is checked stays enabled, or nobody could take it out.
    item.setDisabled(!row.isAvailable && !row.isChecked);
    for (const int column : {ChannelList::Label, ChannelList::Reading, ChannelList::Unit}) {
        item.setToolTip(column, plainToolTip((row.label + u'\n' + row.help).trimmed()));
    }
}

/// Qt would cut two labels that differ in their middles to the same text.
class ChannelLabelPainter : public QStyledItemDelegate {
public:
    ChannelLabelPainter(const std::vector<ChannelRow>& rows, QObject* parent)
        : QStyledItemDelegate(parent), rows_(rows) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        const QStyle& style = *cell.widget->style();
        const int margin = style.pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, cell.widget) + 1;
        const int room =
            style.subElementRect(QStyle::SE_ItemViewItemText, &cell, cell.widget).width() - 2 * margin;
        if (cell.fontMetrics.horizontalAdvance(cell.text) > room) {
            QStringList labels;
            std::ranges::transform(rows_, std::back_inserter(labels), &ChannelRow::label);
            cell.text = shortenedAmong(cell.text, labels, room, cell.fontMetrics);
        }
        style.drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);
    }

private:
    const std::vector<ChannelRow>& rows_;
};

}  // namespace

std::vector<ChannelRow> channelRowsOf(const Acquisition& acquisition) {
    const Device& device = acquisition.device();
    std::vector<std::string> names;
    for (const ParameterRef& parameter : device.dictionary().parameters()) {
        if (parameter->isSignal && (!parameter->isSimulatorOnly || parameter->address)) {
            names.push_back(parameter->name);
        }
    }
    std::ranges::stable_sort(names, {}, [](const std::string& name) {
        return std::ranges::find(kMostPlottedRegisters, name) - kMostPlottedRegisters.begin();
    });
    for (const std::string& name : acquisition.channels()) {
        if (std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    }
    std::vector<ChannelRow> rows;
    for (const std::string& name : names) {
        const Parameter parameter = device.resolve(name)
                                        .map([](const ParameterRef& found) { return *found; })
                                        .value_or(Parameter{.label = name});
        const Result<> available = device.checkAvailable(name);
        rows.push_back({name, qt(parameter.fullLabel()), qt(parameter.unit),
                        qt(available ? parameter.help : available.error().message), available.has_value(),
                        std::ranges::count(acquisition.channels(), name) > 0});
    }
    return rows;
}

std::vector<ChannelRow> channelRowsOf(const Capture& capture) {
    std::vector<ChannelRow> rows;
    rows.reserve(capture.channels.size());
    for (const Channel& channel : capture.channels) {
        rows.push_back({.name = channel.name,
                        .label = fullTitleOf(channel),
                        .unit = qt(channel.unit),
                        .help = qt(channel.formula),
                        .isChecked = true,
                        .channel = channel.name});
    }
    return rows;
}

bool hasAllWords(const QString& text, const QStringList& words) {
    return std::ranges::all_of(
        words, [&text](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

ChannelList::ChannelList(QWidget* parent) : QTreeWidget(parent) {
    setObjectName("scopeChannels");
    setAccessibleName(tr("Channels"));
    setStyleSheet("QTreeView { padding: 2px; } QTreeView::item { padding: 1px 0; }");
    setColumnCount(3);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize({10, 3});
    setTextElideMode(Qt::ElideMiddle);
    setItemDelegateForColumn(Label, new ChannelLabelPainter(rows_, this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(Label, QHeaderView::Stretch);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) { noteCheck(*item); });
}

void ChannelList::setRows(std::vector<ChannelRow> rows) {
    if (rows == rows_) {
        return;
    }
    const bool keepsOrder =
        rows.size() == rows_.size() && std::ranges::all_of(rows, [this](const ChannelRow& now) {
            const ChannelRow* before = row(now.name);
            return before != nullptr && before->isChecked == now.isChecked &&
                   before->isAvailable == now.isAvailable;
        });
    rows_ = rows;
    if (keepsOrder) {
        for (int place = 0; ChannelRow & each : rows) {
            each = *row(channelNameOf(*topLevelItem(place++)));
        }
    } else {
        std::ranges::stable_sort(rows, std::greater(), [](const ChannelRow& each) {
            return std::pair(each.isChecked, each.isChecked || each.isAvailable);
        });
        setColumnWidth(Reading, fontMetrics().horizontalAdvance("-000000") + kGap);
        scrollToTop();
    }
    // Items are reused, since this may be called from within a click on one.
    const QSignalBlocker quiet(this);
    while (topLevelItemCount() > std::ssize(rows)) {
        delete topLevelItem(topLevelItemCount() - 1);
    }
    int index = 0;
    for (const ChannelRow& row : rows) {
        fillChannelItem(index < topLevelItemCount() ? *topLevelItem(index) : *new QTreeWidgetItem(this), row);
        ++index;
    }
    resizeColumnToContents(Unit);
    applyFilter();
    updateValues();
}

void ChannelList::setFilter(const QString& words) {
    words_ = words.split(u' ', Qt::SkipEmptyParts);
    applyFilter();
    scrollToTop();
}

void ChannelList::applyFilter() {
    for (int index = 0; index < topLevelItemCount(); ++index) {
        QTreeWidgetItem& item = *topLevelItem(index);
        item.setHidden(!hasAllWords(item.text(Label) + u' ' + qt(channelNameOf(item)), words_));
    }
}

const ChannelRow* ChannelList::row(const std::string& name) const {
    const auto found = std::ranges::find(rows_, name, &ChannelRow::name);
    return found != rows_.end() ? &*found : nullptr;
}

int ChannelList::neededWidth() const {
    int widest = 0;
    for (int index = 0; index < topLevelItemCount(); ++index) {
        if (topLevelItem(index)->checkState(Label) == Qt::Checked) {
            widest = std::max(widest, sizeHintForIndex(model()->index(index, Label)).width());
        }
    }
    return widest + columnWidth(Reading) + columnWidth(Unit) + verticalScrollBar()->sizeHint().width() +
           2 * kGap;
}

void ChannelList::removeCurrent() {
    if (currentItem() != nullptr) {
        currentItem()->setCheckState(Label, Qt::Unchecked);
    }
}

void ChannelList::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Delete ? removeCurrent() : QTreeWidget::keyPressEvent(event);
}

void ChannelList::contextMenuEvent(QContextMenuEvent* event) {
    QMenu& menu = makePopupMenu(this);
    menu.addAction(icon("delete"), tr("&Remove\tDel"), this, &ChannelList::removeCurrent)
        ->setEnabled(currentItem() != nullptr && currentItem()->checkState(Label) == Qt::Checked);
    menu.addActions(actions());
    menu.popup(event->globalPos());
}

std::vector<std::string> ChannelList::checkedNames() const {
    std::vector<std::string> names;
    for (const ChannelRow& row : rows_) {
        if (row.isChecked) {
            names.push_back(row.name);
        }
    }
    return names;
}

void ChannelList::noteCheck(const QTreeWidgetItem& item) {
    const std::string name = channelNameOf(item);
    const bool isChecked = item.checkState(Label) == Qt::Checked;
    const auto row = std::ranges::find(rows_, name, &ChannelRow::name);
    if (row != rows_.end() && std::exchange(row->isChecked, isChecked) != isChecked && toggled) {
        toggled(name, isChecked);
    }
}

void ChannelList::showValues(PlotContent content, std::optional<Nanoseconds> time) {
    content_ = std::move(content);
    time_ = time;
    updateValues();
}

void ChannelList::changeEvent(QEvent* event) {
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        updateValues();
    }
}

void ChannelList::updateValues() {
    const QSignalBlocker quiet(this);
    // The last value of a capture that has ended is no longer the drive's.
    const QColor valueColor = time_ || content_.isGrowing ? colors().text : colors().muted;
    int width = columnWidth(Reading);
    for (int index = 0; index < topLevelItemCount(); ++index) {
        QTreeWidgetItem& item = *topLevelItem(index);
        const ChannelRow* listed = row(channelNameOf(item));
        const std::optional<int> color =
            listed != nullptr ? content_.colorIndexOf(listed->channel) : std::nullopt;
        item.setData(Label, Qt::DecorationRole, color ? traceColor(*color) : QColor(Qt::transparent));
        item.setText(Reading, color ? valueText(listed->channel) : QString());
        item.setForeground(Reading, valueColor);
        item.setForeground(Unit, colors().muted);
        width = std::max(width, fontMetrics().horizontalAdvance(item.text(Reading)) + kGap);
    }
    if (width > columnWidth(Reading)) {
        setColumnWidth(Reading, width);  // a label may be cut, a number never
        if (widened) {
            widened();
        }
    }
}

QString ChannelList::valueText(const std::string& name) const {
    const Channel* channel = findChannel(content_.capture.get(), name);
    if (channel == nullptr || channel->trace.empty()) {
        return {};
    }
    const Trace& trace = channel->trace;
    const Nanoseconds time = time_ ? *time_ + content_.capture->origin : trace.time(trace.size() - 1);
    const auto index = time_ ? trace.nearest(time) : trace.size() - 1;
    if (!index) {
        return {};
    }
    const bool isInGap = time_ && trace.columns({time, time + Nanoseconds(1)}, 1).front().hasGap;
    return isInGap || !std::isfinite(trace.value(*index)) ? tr("lost") : formatSample(trace.value(*index));
}

}  // namespace servodesk::ui
