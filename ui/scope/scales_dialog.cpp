#include "ui/scope/scales_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>

#include "app/files/numbers.h"
#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

ScalesDialog::ScalesDialog(const PlotContent& content, const PlotLayout& layout,
                           std::function<void(Scales)> chosen, QWidget* parent)
    : QDialog(parent), problem_(wrappedLabel({}, Look::Error)), chosen_(std::move(chosen)) {
    setObjectName("scopeScalesDialog");
    setWindowTitle(tr("Channel scales"));
    auto* grid = new QGridLayout;
    grid->setSpacing(kGap);
    grid->addWidget(plainLabel(tr("Bottom"), Look::Muted), 0, 2);
    grid->addWidget(plainLabel(tr("Top"), Look::Muted), 0, 3);
    for (const PlotLane& lane : layout.lanes) {
        for (const PlotScale& scale : lane.scales) {
            for (const PlotTrace& trace : scale.traces) {
                addRow(*grid, *trace.channel, {content.scaleOf(trace.channel->name).mode, scale.range});
            }
        }
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    problem_->setObjectName("scaleProblem");

    auto* column = new QVBoxLayout(this);
    column->addLayout(grid);
    column->addWidget(problem_, 1);
    column->addWidget(buttons);
}

void ScalesDialog::addRow(QGridLayout& grid, const Channel& channel, ChannelScale scale) {
    const auto field = [&channel](const QString& prefix, double value) {
        auto* edit = new QLineEdit(QString::number(value, 'g', 14));
        edit->setObjectName(prefix + qt(channel.name));
        edit->setAlignment(Qt::AlignRight);
        return edit;
    };
    const Row row{channel.name, titleOf(channel), new QComboBox, field("scaleLow_", scale.range.low),
                  field("scaleHigh_", scale.range.high)};
    row.mode->setObjectName("scaleMode_" + qt(channel.name));
    row.mode->addItems({tr("Automatic, shared"), tr("Automatic, its own"), tr("Fixed")});
    row.mode->setToolTip(tr("Channels of one unit that share a scale can be compared directly."));
    row.mode->setCurrentIndex(static_cast<int>(scale.mode));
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
    rows_.push_back(row);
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
    Scales scales;
    for (const Row& row : rows_) {
        const auto scale = read(row);
        if (!scale) {
            problem_->setText(tr("%1: %2").arg(row.title, qt(scale.error().message)));
            return;
        }
        scales[row.name] = *scale;
    }
    chosen_(std::move(scales));
    QDialog::accept();
}

}  // namespace servodesk::ui
