#include "ui/bus/chain_table.h"

#include <algorithm>

#include <QHeaderView>
#include <QTableWidget>

#include "ui/bus/chain_drawing.h"
#include "ui/fields/table.h"
#include "ui/setup/card.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr std::size_t kSlavePorts = 4;

int columnOfPort(std::size_t port) {
    return ChainTable::FirstPort + static_cast<int>(port);
}

}  // namespace

ChainTable::ChainTable()
    : table_(makeTable("busChain", {tr("Slave"), tr("State"), tr("Used as"), tr("Clock"), tr("Port 0 (in)"),
                                    tr("Port 1"), tr("Port 2"), tr("Port 3")})),
      drawing_(new ChainDrawing(this)) {
    table_->setAccessibleName(tr("Slaves on the bus"));
    table_->setIconSize({14, 14});
    table_->setItemDelegateForColumn(Slave, drawing_);
    table_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->setDefaultSectionSize(4 * kGap);
    QHeaderView* header = table_->horizontalHeader();
    const int digit = fontMetrics().horizontalAdvance(u'0');
    header->setStretchLastSection(false);
    header->setDefaultSectionSize(11 * digit);
    header->setSectionResizeMode(Slave, QHeaderView::Stretch);
    header->resizeSection(State, 19 * digit);
    header->resizeSection(Use, 15 * digit);
    table_->horizontalHeaderItem(Clock)->setToolTip(tr("How far its clock is from the reference clock"));
    setLayout(rowOf({table_}));
    connect(table_, &QTableWidget::currentCellChanged, this, [this] { selectionChanged.notify(); });
}

std::size_t ChainTable::selected() const {
    return static_cast<std::size_t>(std::max(table_->currentRow(), 1) - 1);
}

void ChainTable::showSlaves(const QString& computer, const std::vector<SlaveSight>& slaves) {
    const QSignalBlocker quiet(table_);
    table_->setRowCount(static_cast<int>(slaves.size()) + 1);
    for (int column = 0; column < table_->columnCount(); ++column) {
        setCell(table_, 0, column, column == Slave ? computer : QString())->setFlags(Qt::NoItemFlags);
    }
    if (slaves == slaves_) {
        return;
    }
    const std::vector<SlaveSight> before = std::exchange(slaves_, slaves);
    for (const SlaveSight& slave : slaves) {
        if (slave.position >= before.size() || slave != before[slave.position]) {
            showSlave(slave);
        }
    }
    // Most slaves have two ports.
    for (std::size_t port = 2; port < kSlavePorts; ++port) {
        table_->setColumnHidden(columnOfPort(port), std::ranges::none_of(slaves, [port](const auto& slave) {
                                    return slave.health && slave.health->ports[port] != ethercat::PortState{};
                                }));
    }
    drawing_->setSlaves(slaves);
    table_->viewport()->update();

    // The slaves behind a break are missed one by one, in any order.
    const auto missing = std::ranges::find(slaves, true, &SlaveSight::isMissing);
    if (missing != slaves.end() &&
        (missing->position >= before.size() || !before[missing->position].isMissing)) {
        table_->scrollToItem(table_->item(static_cast<int>(missing->position) + 1, Slave),
                             QAbstractItemView::PositionAtCenter);
    }
    if (table_->currentRow() < 1 && !slaves.empty()) {
        table_->setCurrentCell(1, Slave);
    }
}

void ChainTable::showSlave(const SlaveSight& slave) {
    const int row = static_cast<int>(slave.position) + 1;
    setCell(table_, row, Slave, slave.name);
    setCell(table_, row, State, slave.state)->setIcon(Lamp::icon(slave.lamp));
    setCell(table_, row, Use, slave.use);
    setCell(table_, row, Clock, slave.clock);
    for (std::size_t port = 0; port < kSlavePorts; ++port) {
        showPort(slave, port);
    }
}

void ChainTable::showPort(const SlaveSight& slave, std::size_t number) {
    const ethercat::PortState port = slave.health ? slave.health->ports[number] : ethercat::PortState{};
    // Those that were only passed on would hide which cable is at fault.
    const std::array own{port.badFrames, port.receiveErrors, port.linksLost};
    const int errors = own[0] + own[1] + own[2];
    const QString count =
        QString::number(errors) + (counterText(std::ranges::max(own)).endsWith(u'+') ? "+" : "");
    const QString text = !slave.health  ? QString("–")
                         : errors > 1   ? tr("%1 errors").arg(count)
                         : errors == 1  ? tr("1 error")
                         : port.hasLink ? tr("0 errors")
                                        : tr("no link");
    setCell(table_, static_cast<int>(slave.position) + 1, columnOfPort(number), text)
        ->setIcon(errors > 0 ? Lamp::icon(Lamp::State::Warning) : QIcon());
}

}  // namespace servodesk::ui
