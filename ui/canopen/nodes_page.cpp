#include "ui/canopen/nodes_page.h"

#include <QProgressBar>
#include <QTableWidget>

#include "protocols/base/text.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

NodesPage::NodesPage(Device& device, Opener open)
    : CanView(device),
      open_(std::move(open)),
      note_(new Remark(tr("A scan only reads, and changes no node."))),
      progress_(new QProgressBar),
      scan_(makePushButton({"scanNodes", tr("Scan"), "search", tr("Asks nodes 1 to 127 who they are.")},
                           [this] { switchScan(); })),
      openNode_(
          makePushButton({"openNode", tr("Open"), "connect", tr("Adds the node to the machine, in Observe.")},
                         [this] { openChosen(); })),
      table_(makeTable("foundNodes", {tr("Node"), tr("Name"), tr("Vendor"), tr("Product"),
                                      tr("Serial number"), tr("State")})) {
    note_->setObjectName("scanNote");
    progress_->setTextVisible(false);
    progress_->hide();
    table_->setAccessibleName(tr("Nodes on the bus"));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(table_, &QTableWidget::itemSelectionChanged, this, [this] { refresh(); });
    connect(table_, &QTableWidget::itemActivated, this, [this] { openChosen(); });
    QHBoxLayout* head = rowOf({note_, progress_, scan_, openNode_});
    head->setStretchFactor(note_, 1);
    QVBoxLayout* column = columnOf({table_});
    column->insertLayout(0, head);
    setLayout(column);
}

void NodesPage::refresh() {
    scan_->setText(isScanning_ ? tr("Cancel") : tr("Scan"));
    progress_->setVisible(isScanning_);
    setObstacle(openNode_, obstacleToOpening());
}

void NodesPage::switchScan() {
    scanning_.clear();
    isScanning_ = !isScanning_;
    if (isScanning_) {
        progress_->setValue(0);
        scanning_.run(
            canopen::scan(link().network(),
                          [this](double part) { progress_->setValue(static_cast<int>(100 * part)); }),
            [this](const Result<std::vector<canopen::FoundNode>>& found) { showFound(found); });
    }
    refresh();
}

void NodesPage::showFound(const Result<std::vector<canopen::FoundNode>>& found) {
    isScanning_ = false;
    table_->setRowCount(0);
    found_ = found.value_or(std::vector<canopen::FoundNode>());
    for (const canopen::FoundNode& node : found_) {
        const canopen::NodeIdentity& identity = node.identity;
        const auto known = [&node](const std::string& text) {
            return node.problem.empty() ? qt(text) : QString();
        };
        appendRow(table_,
                  {QString::number(node.node), qt(node.problem.empty() ? identity.name : node.problem),
                   known(formatHex(identity.vendor, 8)), known(formatHex(identity.product, 8)),
                   known(std::to_string(identity.serial)),
                   node.state ? qt(nameOf(*node.state)) : tr("no heartbeat")});
    }
    fitColumns(table_);
    if (found_.empty()) {
        note_->say(firstReason({reasonOf(found), qt(canopen::noNodeFound())}), Look::Error);
    } else {
        note_->say(tr("Nodes found: %1").arg(found_.size()), Look::Muted);
    }
    refresh();
}

QString NodesPage::obstacleToOpening() const {
    const int row = table_->selectedItems().isEmpty() ? -1 : table_->currentRow();
    if (row < 0 || row >= std::ssize(found_)) {
        return tr("Scan, and choose a node.");
    }
    const auto claim = link().bus().claims.find(found_[static_cast<std::size_t>(row)].node);
    return claim != link().bus().claims.end() && !claim->second.expired() ? tr("It is open already.")
                                                                          : QString();
}

void NodesPage::openChosen() {
    if (obstacleToOpening().isEmpty()) {
        const int node = found_[static_cast<std::size_t>(table_->currentRow())].node;
        // From the event loop, as the window may then drop this page.
        QMetaObject::invokeMethod(
            window(),
            [open = open_, top = window(),
             address = canopen::addressOfNode(device().address(), node).text()] { open(top, address); },
            Qt::QueuedConnection);
    }
}

}  // namespace servodesk::ui
