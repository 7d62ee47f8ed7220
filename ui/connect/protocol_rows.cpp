// The rows of each protocol.
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

#include "app/canopen/networks.h"
#include "app/device/workbench.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/wire/pcap_wire.h"
#include "protocols/transports/adapters.h"
#include "ui/connect/link_rows.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

class TgzRows final : public LinkRows {
    Q_DECLARE_TR_FUNCTIONS(TgzRows)

public:
    TgzRows() : LinkRows("tgz", tr("Simulated TGZ")) {
        addEntry("port", tr("IP address"), tr("192.168.1.200 from the factory"));
        addFile("registers", tr("Register list"), tr("optional: the drive's own list"),
                tr("Register lists (*.csv)"));
    }

    QString gap() const override {
        return address().port.empty() ? tr("Type the drive's IP address.") : QString();
    }
};

class CanopenRows final : public LinkRows {
    Q_DECLARE_TR_FUNCTIONS(CanopenRows)

public:
    explicit CanopenRows(Workbench* workbench)
        : LinkRows("canopen", tr("Simulated TGZ")),
          workbench_(workbench),
          adapter_(addList("adapter", tr("Adapter"))),
          port_(addList("port", tr("Port"))) {
        for (const std::string& adapter : canAdapters()) {
            adapter_->addItem(qt(adapter), qt(adapter));
        }
        connect(adapter_, &QComboBox::activated, this, [this] { listPorts(); });
        port_->lineEdit()->setPlaceholderText(tr("such as can0, or /dev/ttyACM0 for slcan"));
        QComboBox* bitrate = addList("bitrate", tr("Bit rate"));
        for (const int kilobits : {10, 20, 50, 100, 125, 250, 500, 800, 1000}) {
            bitrate->addItem(tr("%1 kb/s").arg(kilobits), QString::number(kilobits * 1000));
        }
        bitrate->setCurrentIndex(bitrate->findData("500000"));
        setRealOnly({"adapter", "bitrate"});
        node_ = addEntry("node", tr("Node (1 to 127)"), {}, scan_);
        node_->setText("1");
        addScan();
        addFile("eds", tr("EDS or DCF"), tr("optional: a TGZ needs none"),
                tr("Device descriptions (*.eds *.dcf)"));
    }

    QString gap() const override {
        return firstReason(
            {address().port.empty() ? tr("Choose a port, or type its name.") : QString(),
             address().option("node").empty() ? tr("Type the drive's node number.") : QString()});
    }

private:
    void listPorts() override {
        offerPorts(*port_, availableCanPorts(adapter_->currentText().toStdString()));
    }

    void addScan() {
        scan_->setObjectName("canopen_scan");
        scan_->setAutoDefault(false);
        scan_->setEnabled(workbench_ != nullptr);
        scan_->setToolTip(tr("Asks every node for its identity. It only reads."));
        found_->setObjectName("canopen_found");
        found_->setAccessibleName(tr("Nodes found"));
        found_->setPlaceholderText(tr("Scan lists the nodes here"));
        found_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        outcome_->setObjectName("canopen_outcome");
        addNote(found_);
        addNote(outcome_);
        connect(scan_, &QPushButton::clicked, this, [this] { scan(); });
        connect(found_, &QComboBox::activated, this,
                [this] { node_->setText(found_->currentData().toString()); });
    }

    void scan() {
        scans_.clear();
        found_->clear();
        DeviceAddress bus = address();
        if (bus.port.empty()) {
            outcome_->say(gap(), Look::Error);
            return;
        }
        std::erase_if(bus.options, [](const auto& option) {
            return option.first != "adapter" && option.first != "bitrate";
        });
        const auto progress = [this](double share) {
            outcome_->say(tr("Scanning… %1 %").arg(qRound(100 * share)), Look::Muted);
        };
        progress(0);
        scans_.run(canopen::scanNodes(*workbench_, bus, progress),
                   [this](const Result<std::vector<canopen::FoundNode>>& nodes) { list(nodes); });
    }

    void list(const Result<std::vector<canopen::FoundNode>>& nodes) {
        if (!nodes || nodes->empty()) {
            outcome_->say(nodes ? qt(canopen::noNodeFound()) : reasonOf(nodes), Look::Error);
            return;
        }
        for (const canopen::FoundNode& each : *nodes) {
            const QString ids =
                tr("vendor %1, product %2")
                    .arg(qt(formatHex(each.identity.vendor, 1)), qt(formatHex(each.identity.product, 1)));
            found_->addItem(tr("Node %1: %2")
                                .arg(each.node)
                                .arg(firstReason({qt(each.identity.name), qt(each.problem), ids})),
                            each.node);
        }
        // Among several, the choice is the user's.
        if (nodes->size() == 1) {
            node_->setText(QString::number(nodes->front().node));
        }
        found_->setCurrentIndex(found_->findData(node_->text().toInt()));
        outcome_->say(nodes->size() == 1 ? tr("1 node answers.")
                                         : tr("%1 nodes answer. Choose one.").arg(nodes->size()),
                      Look::Muted);
    }

    Workbench* workbench_;
    QComboBox* adapter_;
    QComboBox* port_;
    QLineEdit* node_ = nullptr;
    QPushButton* scan_ = new QPushButton(tr("Scan"));
    QComboBox* found_ = new QComboBox;
    Remark* outcome_ = new Remark;
    TaskScope scans_;
};

class EthercatRows final : public LinkRows {
    Q_DECLARE_TR_FUNCTIONS(EthercatRows)

public:
    EthercatRows() : LinkRows("ethercat", tr("Simulated bus")), port_(addList("port", tr("Adapter"))) {
        port_->lineEdit()->setPlaceholderText(tr("such as eth0"));
        addEntry("slave", tr("Position (from 0)"), {})->setText("0");
        addFile("esi", tr("ESI"), tr("optional: the maker's XML file"), tr("Slave descriptions (*.xml)"));
        addNote(plainLabel(tr("Connecting takes an idle slave to PRE-OP."), Look::Muted));
    }

    QString gap() const override {
        return firstReason(
            {address().port.empty() ? tr("Choose an adapter, or type its name.") : QString(),
             address().option("slave").empty() ? tr("Type the slave's position.") : QString()});
    }

private:
    void listPorts() override {
        std::vector<PortChoice> ports;
        for (const ethercat::Adapter& adapter : ethercat::listAdapters()) {
            ports.push_back({adapter.name, adapter.description});
        }
        offerPorts(*port_, ports);
    }

    QComboBox* port_;
};

class ModbusRows final : public LinkRows {
    Q_DECLARE_TR_FUNCTIONS(ModbusRows)

public:
    ModbusRows() : LinkRows("modbus", tr("Simulated controller")) {
        addEntry("port", tr("Host and port"), tr("such as 192.168.1.188 or 192.168.1.188:502"));
        addEntry("unit", tr("Unit id"), "1");
        addEntry("offset", tr("Offset"), tr("0, or as in the controller's TGM.INI"));
        addEntry("multiplier", tr("Multiplier"), tr("4, or as in its TGM.INI; 2 for other makers' servers"));
        setRealOnly({"unit", "offset", "multiplier"});
        addFile("variables", tr("Variable list"), tr("optional: you can name them after connecting"),
                tr("Variable lists (*.csv)"));
    }

    QString gap() const override {
        return address().port.empty() ? tr("Type the server's IP address or name.") : QString();
    }
};

}  // namespace

std::vector<LinkRows*> makeLinkRows(Workbench* workbench) {
    return {new TgzRows, new CanopenRows(workbench), new EthercatRows, new ModbusRows};
}

}  // namespace servodesk::ui
