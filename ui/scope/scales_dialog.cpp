#include "ui/scope/scales_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>

#include "app/files/numbers.h"
#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

constexpr int kMostRowsHeight = 480;

/// The range that the channel has on the screen, which is a good start for a fixed one.
ValueRange rangeShown(const Channel& channel, const PlotContent& content, const PlotLayout& layout) {
    for (const PlotLane& lane : layout.lanes) {
        if (const PlotScale* scale = lane.scaleOf(channel.name)) {
            return scale->range;
        }
    }
    const ChannelScale chosen = content.scaleOf(channel.name);
    return chosen.mode == ChannelScale::Mode::Fixed ? chosen.range : automaticRange(channel.trace.extent());
}

QIcon swatchOf(int color) {
    QPixmap swatch(24, 24);
    swatch.fill(traceColor(color));
    return swatch;
}

}  // namespace

ScalesDialog::ScalesDialog(const PlotContent& content, const PlotLayout& layout,
                           std::function<void(Scales)> chosen, QWidget* parent)
    : ScalesDialog(
          content, layout, false,
          [chosen = std::move(chosen)](const ViewSetup& setup) { chosen(setup.scales); }, parent) {}

ScalesDialog::ScalesDialog(const PlotContent& content, const PlotLayout& layout,
                           std::function<void(ViewSetup)> chosen, QWidget* parent)
    : ScalesDialog(content, layout, true, std::move(chosen), parent) {}

ScalesDialog::ScalesDialog(const PlotContent& content, const PlotLayout& layout, bool offersStyles,
                           std::function<void(ViewSetup)> chosen, QWidget* parent)
    : QDialog(parent),
      problem_(wrappedLabel({}, Look::Error)),
      setup_(offersStyles ? content.setup() : ViewSetup()),
      chosen_(std::move(chosen)) {
    setObjectName("scopeScalesDialog");
    setWindowTitle(offersStyles ? tr("Scales, lanes and colours") : tr("Channel scales"));
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setSpacing(kGap);
    grid->setContentsMargins(0, 0, kGap, 0);
    grid->setAlignment(Qt::AlignTop);
    QStringList headings{{}, tr("Scale"), tr("Bottom"), tr("Top"), {}};
    if (offersStyles) {
        headings << tr("Lane") << tr("Colour") << tr("Shown");
    }
    for (int index = 0; index < headings.size(); ++index) {
        grid->addWidget(plainLabel(headings[index], Look::Muted), 0, index);
    }
    PlotContent listed = content;
    if (offersStyles) {
        listed.styles.clear();
    }
    const std::vector<const Channel*> channels = listed.shownChannels();
    for (const Channel* channel : channels) {
        addRow(*grid, *channel, {content.scaleOf(channel->name).mode, rangeShown(*channel, content, layout)});
        if (offersStyles) {
            addStyle(*grid, *channel, content.styleOf(channel->name), static_cast<int>(channels.size()));
        }
    }
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidgetResizable(true);
    scroll->setWidget(table);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    problem_->setObjectName("scaleProblem");

    auto* column = new QVBoxLayout(this);
    column->addWidget(scroll, 1);
    column->addWidget(problem_);
    column->addWidget(buttons);
    table->ensurePolished();
    scroll->setMinimumSize(table->sizeHint().width() + scroll->verticalScrollBar()->sizeHint().width(),
                           std::min(table->sizeHint().height(), kMostRowsHeight));
}

void ScalesDialog::addRow(QGridLayout& grid, const Channel& channel, ChannelScale scale) {
    const auto field = [&channel](const QString& prefix, double value) {
        auto* edit = new QLineEdit(QString::number(value, 'g', 15));
        edit->setObjectName(prefix + qt(channel.name));
        edit->setAlignment(Qt::AlignRight);
        edit->setMinimumWidth(edit->fontMetrics().horizontalAdvance(QString(18, u'0')));
        edit->setAccessibleName(titleOf(channel));
        return edit;
    };
    const Row row{channel.name, fullTitleOf(channel), new QComboBox, field("scaleLow_", scale.range.low),
                  field("scaleHigh_", scale.range.high)};
    row.mode->setObjectName("scaleMode_" + qt(channel.name));
    row.mode->addItems({tr("Automatic, shared"), tr("Automatic, its own"), tr("Fixed")});
    row.mode->setToolTip(tr("Channels of one unit that share a scale can be compared directly."));
    row.mode->setCurrentIndex(channel.isDigital ? 0 : static_cast<int>(scale.mode));
    const auto enableFields = [row] {
        const bool isFixed = row.mode->currentIndex() == static_cast<int>(ChannelScale::Mode::Fixed);
        row.low->setEnabled(isFixed);
        row.high->setEnabled(isFixed);
    };
    enableFields();
    connect(row.mode, &QComboBox::currentIndexChanged, this, enableFields);

    const int line = grid.rowCount();
    int column = 0;
    for (QWidget* cell : std::initializer_list<QWidget*>{plainLabel(row.title), row.mode, row.low, row.high,
                                                         plainLabel(qt(channel.unit), Look::Muted)}) {
        grid.addWidget(cell, line, column++);
    }
    for (QWidget* control : std::initializer_list<QWidget*>{row.mode, row.low, row.high}) {
        control->setHidden(channel.isDigital);
    }
    rows_.push_back(row);
}

void ScalesDialog::addStyle(QGridLayout& grid, const Channel& channel, ChannelStyle style, int laneCount) {
    Row& row = rows_.back();
    row.lane = new QComboBox;
    row.lane->setObjectName("scaleLane_" + qt(channel.name));
    row.lane->setToolTip(tr("Channels with the same number share a lane."));
    row.lane->addItem(tr("Automatic"));
    for (int lane = 1; lane <= std::min(std::max(laneCount, style.lane), ChannelStyle::kMostLanes); ++lane) {
        row.lane->addItem(QString::number(lane));
    }
    row.lane->setCurrentIndex(style.lane);

    row.color = new QComboBox;
    row.color->setObjectName("scaleColor_" + qt(channel.name));
    row.color->addItem(tr("Automatic"));
    const QStringList colorNames{tr("Blue"), tr("Orange"), tr("Green"),  tr("Magenta"),
                                 tr("Cyan"), tr("Yellow"), tr("Violet"), tr("Red"),
                                 tr("Lime"), tr("Brown"),  tr("Grey")};
    for (int color = 0; color < colorNames.size(); ++color) {
        row.color->addItem(swatchOf(color), colorNames[color]);
    }
    row.color->setCurrentIndex(style.color ? *style.color % ChannelStyle::kColorCount + 1 : 0);

    row.isShown = new QCheckBox;
    row.isShown->setObjectName("scaleShown_" + qt(channel.name));
    row.isShown->setAccessibleName(tr("Show %1").arg(row.title));
    row.isShown->setChecked(!style.isHidden);

    const int line = grid.rowCount() - 1;
    grid.addWidget(row.lane, line, 5);
    grid.addWidget(row.color, line, 6);
    grid.addWidget(row.isShown, line, 7, Qt::AlignCenter);
    row.lane->setHidden(channel.isDigital);
}

Result<ChannelScale> ScalesDialog::read(const Row& row) {
    const auto mode = static_cast<ChannelScale::Mode>(row.mode->currentIndex());
    if (mode != ChannelScale::Mode::Fixed) {
        return ChannelScale{mode};
    }
    const auto low = parseNumber(row.low->text().toStdString());
    const auto high = parseNumber(row.high->text().toStdString());
    if (!low || !high) {
        return fail(low ? high.error() : low.error());
    }
    const ValueRange range{*low, *high};
    if (!range.isDrawable()) {
        const QString cause = range.span() <= 0 ? tr("The top must be above the bottom.")
                                                : tr("This range is too narrow or too wide to draw.");
        return fail(Cause::Invalid, cause.toStdString());
    }
    return ChannelScale{mode, range};
}

void ScalesDialog::accept() {
    ViewSetup setup = setup_;
    for (const Row& row : rows_) {
        const auto scale = read(row);
        if (!scale) {
            problem_->setText(tr("%1: %2").arg(row.title, qt(scale.error().message)));
            return;
        }
        setup.scales[row.name] = *scale;
        if (row.lane != nullptr) {
            const int color = row.color->currentIndex() - 1;
            setup.styles[row.name] = {!row.isShown->isChecked(),
                                      color < 0 ? std::nullopt : std::optional(color),
                                      std::max(row.lane->currentIndex(), 0)};
        }
    }
    chosen_(std::move(setup));
    QDialog::accept();
}

}  // namespace servodesk::ui
