#include "ui/motion/axis_table.h"

#include <algorithm>

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTableWidget>

#include "app/motion/incident_text.h"
#include "app/motion/plc/plc_service.h"
#include "ui/fields/table.h"
#include "ui/motion/axis_scale.h"
#include "ui/motion/coupling_words.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

AxisTable::AxisTable(const MotionContext& context)
    : CoreView(context),
      table_(makeTable("coreAxes", {tr("Axis"), tr("State"), tr("Moved by"), tr("Position"), tr("Speed"),
                                    tr("Following error")})) {
    table_->setAccessibleName(tr("Axes of the motion core"));
    table_->setIconSize({14, 14});
    QHeaderView* header = table_->horizontalHeader();
    header->setStretchLastSection(false);
    const int digit = fontMetrics().horizontalAdvance(u'0');
    header->resizeSection(Name, 14 * digit);
    header->setSectionResizeMode(State, QHeaderView::Stretch);
    header->setSectionResizeMode(Source, QHeaderView::Stretch);
    for (const Column column : {Position, Speed, FollowingError}) {
        header->resizeSection(column, 15 * digit);
        table_->horizontalHeaderItem(column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    setLayout(rowOf({table_}));
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) {
        const Machine::Axes axes = coreAxesOf(machine());
        if (!isFollowing_ && row >= 0 && row < std::ssize(axes)) {
            machine().setCurrent(axes[static_cast<std::size_t>(row)]);
        }
    });
}

void AxisTable::refresh() {
    const QScopedValueRollback following(isFollowing_, true);
    const Machine::Axes axes = coreAxesOf(machine());
    table_->setRowCount(static_cast<int>(axes.size()));
    fitHeight();
    int row = 0;
    for (const MachineAxis* axis : axes) {
        showAxis(row, *axis);
        if (axis == machine().current() &&
            (table_->currentRow() != row || !table_->selectionModel()->isRowSelected(row))) {
            table_->setCurrentCell(row, Name,
                                   QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        }
        ++row;
    }
}

void AxisTable::fitHeight() {
    // Not by the room that is left, or a banner would move the buttons below from under the pointer.
    constexpr int kHeightOfAllElse = 630;
    const int rowHeight = table_->verticalHeader()->defaultSectionSize();
    const int mostRows = std::max(4, (window()->height() - kHeightOfAllElse) / rowHeight);
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() + kGap / 2 +
                           std::clamp(table_->rowCount(), 3, mostRows) * rowHeight);
}

void AxisTable::showAxis(int row, const MachineAxis& axis) {
    const motion::CoreAxis& core = *coreOf(&axis);
    // The two columns of words give way, so that no name or number is cut.
    const auto showWhole = [&](Column column, const QString& text) {
        const int needed = fontMetrics().horizontalAdvance(text) + 2 * kGap;
        table_->setColumnWidth(column, std::max(table_->columnWidth(column), needed));
        return setCell(table_, row, column, text);
    };
    showWhole(Name, qt(axis.name()));
    setCell(table_, row, Source, sourceOf(core));
    const StateInWords state = stateOf(axis);
    QTableWidgetItem* stateCell = setCell(table_, row, State, state.text);
    // A new icon would repaint the table even while nothing moves.
    if (const QVariant lamp = static_cast<int>(state.lamp); stateCell->data(Qt::UserRole) != lamp) {
        stateCell->setData(Qt::UserRole, lamp);
        stateCell->setIcon(Lamp::icon(state.lamp));
    }

    const AxisScale scale(axis);
    const auto showNumber = [&](Column column, double increments, AxisScale::Kind kind) {
        const QString text = core.status().known ? scale.readout(increments, kind) : "–";
        showWhole(column, text)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    };
    showNumber(Position, core.state().refPosition, AxisScale::Kind::Position);
    showNumber(Speed, core.state().speed, AxisScale::Kind::Speed);
    showNumber(FollowingError, core.state().positionError, AxisScale::Kind::Position);
}

StateInWords AxisTable::stateOf(const MachineAxis& axis) {
    const motion::ServoState& state = coreOf(&axis)->state();
    StateInWords words = powerState(axis);
    if (state.guardState == core::GuardBlock::RampingDown) {
        words = {Lamp::State::Warning, tr("Ramping down: %1").arg(qt(motion::labelOf(state.guardCause)))};
    } else if (state.guardState == core::GuardBlock::Tripped) {
        words = {Lamp::State::Fault, tr("Tripped: %1").arg(qt(motion::labelOf(state.guardCause)))};
    }
    if (!axis.isControlled()) {
        words.text = tr("%1, observed").arg(words.text);
    }
    return words;
}

QString AxisTable::sourceOf(const motion::CoreAxis& core) const {
    const motion::ServoState& state = core.state();
    QStringList sources;
    if (core.isInRecipe()) {
        sources << tr("Recipe");
    }
    if (service().plc().commands(core.servo())) {
        sources << tr("PLC");
    }
    if (state.mode == core::ServoBlock::ByCamming) {
        sources << tr("CAMMING4");
    }
    if (state.isOnPath()) {
        sources << tr("Interpolator");
    }
    if (state.isCoupled()) {
        sources << CouplingWords::source(machine(), state);
    }
    if (state.mode == core::ServoBlock::ByPg || state.mode == core::ServoBlock::ByPgAndGear ||
        state.mode == core::ServoBlock::ByPgAndPath) {
        sources << (sources.isEmpty() ? tr("Profile generator") : tr("profile"));
    }
    return sources.isEmpty() ? tr("Nothing") : sources.join(" + ");
}

}  // namespace servodesk::ui
