#include "ui/shell/connect_dialog.h"

#include <algorithm>

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>

#include "motion_core/memory/memories.h"
#include "protocols/base/text.h"
#include "protocols/transports/adapters.h"
#include "ui/connect/link_rows.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

void selectOption(QComboBox& list, const std::string& value) {
    if (const int row = list.findData(qt(value)); row >= 0) {
        list.setCurrentIndex(row);
    }
}

std::string chosenOption(const QComboBox& list) {
    return list.currentData().toString().toStdString();
}

}  // namespace

ConnectDialog::ConnectDialog(const std::string& address, std::string coreBus, Handler chosen,
                             std::function<void()> showBus, QWidget* parent, Workbench* workbench)
    : FormDialog(tr("Connect a drive"), tr("Connect"), parent),
      coreBus_(std::move(coreBus)),
      chosen_(std::move(chosen)),
      showBus_(std::move(showBus)),
      kind_(new QTabBar) {
    setObjectName("connectDialog");
    kind_->setObjectName("linkKind");
    kind_->setExpanding(false);
    for (const QString& label :
         {tr("TGA on &RS-232"), tr("TGA on C&AN"), tr("TGA &simulator"), tr("Motion &core"),
          tr("&EtherCAT bus"), tr("TG&Z"), tr("CANopen"), tr("EtherCAT slave"), tr("Modbus")}) {
        kind_->addTab(label);
    }
    kind_->setTabVisible(Ethercat, showBus_ != nullptr);
    kind_->setUsesScrollButtons(false);
    form().addRow(kind_);
    addSerialRows();
    addCanRows();
    addSimulatorRows();
    addCoreRows();
    const QList<QComboBox*> ownLists = findChildren<QComboBox*>();
    links_ = makeLinkRows(workbench);
    // In one row, as Qt 6.4's form misplaces its rows when some of many are hidden.
    auto* linkColumn = new QVBoxLayout;
    for (LinkRows* link : links_) {
        linkColumn->addWidget(link);
    }
    form().addRow(linkColumn);
    addCommonRows();
    offerPorts(*serialPort_, availableSerialPorts());
    if (const Result<DeviceAddress> parsed = DeviceAddress::parse(address)) {
        startFrom(*parsed);
    }

    connect(kind_, &QTabBar::currentChanged, this, [this] {
        listPorts();
        refresh();
    });
    connect(strict_, &QCheckBox::toggled, this, [this] { refresh(); });
    for (QComboBox* list : ownLists) {
        connect(list, &QComboBox::currentTextChanged, this, [this] { refresh(); });
    }
    for (QLineEdit* field : {node_, servo_, map_}) {
        connect(field, &QLineEdit::textChanged, this, [this] { refresh(); });
    }
    for (LinkRows* link : links_) {
        link->edited = [this] { refresh(); };
    }
    refresh();
    kind_->setFocus();
}

QComboBox* ConnectDialog::addList(const char* name, const QString& label) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setInsertPolicy(QComboBox::NoInsert);
    form().addRow(label, list);
    return list;
}

void ConnectDialog::addSerialRows() {
    serialPort_ = addList("serialPort", tr("&Port"));
    serialPort_->setEditable(true);
    serialPort_->setCompleter(nullptr);
    serialPort_->lineEdit()->setPlaceholderText(tr("such as /dev/ttyUSB0"));
    baud_ = addList("baud", tr("&Baud rate"));
    baud_->addItem(tr("Detect"), QString());
    for (const int rate : {57600, 38400, 19200, 9600}) {
        baud_->addItem(tr("%1 b/s").arg(rate), QString::number(rate));
    }
}

void ConnectDialog::addCanRows() {
    adapter_ = addList("canAdapter", tr("A&dapter"));
    for (const std::string& adapter : canAdapters()) {
        adapter_->addItem(qt(adapter), qt(adapter));
    }
    canPort_ = addList("canPort", tr("P&ort"));
    canPort_->setEditable(true);
    canPort_->setCompleter(nullptr);
    canPort_->lineEdit()->setPlaceholderText(tr("such as can0, or /dev/ttyACM0 for slcan"));
    connect(adapter_, &QComboBox::currentIndexChanged, this, [this] {
        canPort_->clear();
        listPorts();
    });
    node_ = new QLineEdit("1");
    node_->setObjectName("canNode");
    form().addRow(tr("&Node (1 to 63)"), node_);
    bitrate_ = addList("canBitrate", tr("B&it rate"));
    for (const int kilobits : {125, 250, 500, 1000}) {
        bitrate_->addItem(tr("%1 kb/s").arg(kilobits), QString::number(kilobits * 1000));
    }
    selectOption(*bitrate_, "500000");
}

void ConnectDialog::addSimulatorRows() {
    simulatedLink_ = addList("simulatedLink", tr("&Link"));
    simulatedLink_->addItem(tr("RS-232"), "tga");
    simulatedLink_->addItem(tr("CAN"), "tga-can");
    strict_ = new QCheckBox(tr("S&trict: only what is published about a real drive"));
    strict_->setObjectName("strict");
    form().addRow(" ", strict_);
}

void ConnectDialog::addCoreRows() {
    coreDevice_ = addList("coreDevice", tr("&Device"));
    coreDevice_->addItem(tr("A servo"), QString());
    for (std::size_t number = 0; number + 1 < core::kCammingCount; ++number) {
        coreDevice_->addItem(tr("CAMMING4 device %1").arg(number), QString::number(number));
    }
    servo_ = new QLineEdit("0");
    servo_->setObjectName("coreServo");
    form().addRow(tr("Ser&vo (0 to 63)"), servo_);
}

void ConnectDialog::addCommonRows() {
    map_ = new QLineEdit;
    map_->setObjectName("mapFile");
    map_->setPlaceholderText(tr("optional: your own list of addresses"));
    auto* browse = new QPushButton(tr("Browse…"));
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        askOpenFile(this, tr("Choose an address map"), tr("Address maps (*.csv);;All files (*)"),
                    [this](const std::string& path) { map_->setText(qt(path)); });
    });
    mapRow_ = new QHBoxLayout;
    mapRow_->setSpacing(kGap);
    mapRow_->addWidget(map_);
    mapRow_->addWidget(browse);
    auto* mapLabel = new QLabel(tr("Address &map"));
    mapLabel->setBuddy(map_);
    form().addRow(mapLabel, mapRow_);

    result_ = new QLineEdit;
    result_->setObjectName("deviceString");
    result_->setReadOnly(true);
    result_->setToolTip(tr("servodesk and servoctl take this on the command line"));
    form().addRow(tr("Device"), result_);
    form().labelForField(result_)->setMinimumWidth(LinkRows::kCaptionWidth);
    hint_ = wrappedLabel({}, Look::Muted);
    form().addRow(hint_);
}

void ConnectDialog::listPorts() {
    // Looking for CAN adapters loads their drivers, so it waits until CAN is wanted.
    if (kind_->currentIndex() == Can && canPort_->currentText().isEmpty()) {
        offerPorts(*canPort_, availableCanPorts(chosenOption(*adapter_)));
    }
}

void ConnectDialog::startFrom(const DeviceAddress& address) {
    map_->setText(qt(address.option("map")));
    if (const auto link = std::ranges::find(links_, address.protocol, &LinkRows::protocol);
        link != links_.end()) {
        kind_->setCurrentIndex(FirstOfLinks + static_cast<int>(link - links_.begin()));
        (*link)->startFrom(address);
    } else if (address.protocol == "core") {
        kind_->setCurrentIndex(Core);
        servo_->setText(qt(address.option("servo", "0")));
    } else if (address.protocol == "camming") {
        kind_->setCurrentIndex(Core);
        selectOption(*coreDevice_, address.port);
    } else if (address.port == "sim") {
        kind_->setCurrentIndex(Simulator);
        selectOption(*simulatedLink_, address.protocol);
        strict_->setChecked(address.option("strict") == "1");
    } else if (address.protocol == "tga-can") {
        kind_->setCurrentIndex(Can);
        selectOption(*adapter_, address.option("adapter"));
        listPorts();
        canPort_->setCurrentText(qt(address.port));
        node_->setText(qt(address.option("node", "1")));
        selectOption(*bitrate_, address.option("bitrate"));
    } else {
        serialPort_->setCurrentText(qt(address.port));
        selectOption(*baud_, address.option("baud"));
    }
}

LinkRows* ConnectDialog::chosenLink() const {
    const int place = kind_->currentIndex() - FirstOfLinks;
    return place >= 0 ? links_.at(static_cast<std::size_t>(place)) : nullptr;
}

void ConnectDialog::refresh() {
    const std::initializer_list<std::pair<QWidget*, Kind>> rows{{serialPort_, Serial},
                                                                {baud_, Serial},
                                                                {adapter_, Can},
                                                                {canPort_, Can},
                                                                {node_, Can},
                                                                {bitrate_, Can},
                                                                {simulatedLink_, Simulator},
                                                                {strict_, Simulator},
                                                                {coreDevice_, Core}};
    for (const auto& [field, kind] : rows) {
        form().setRowVisible(field, kind == kind_->currentIndex());
    }
    form().setRowVisible(servo_, kind_->currentIndex() == Core && coreDevice_->currentIndex() == 0);
    for (LinkRows* link : links_) {
        link->setShown(link == chosenLink());
    }
    const bool isBus = kind_->currentIndex() == Ethercat;
    form().setRowVisible(mapRow_, kind_->currentIndex() < Core);
    form().setRowVisible(result_, !isBus);
    hint_->setText(isBus ? tr("Drives on EtherCAT are found and opened in the Bus workspace. Nothing is sent "
                              "until you scan there.")
                         : tr("The drive opens in Observe: nothing is written until you take control."));
    findChild<QPushButton*>("confirm")->setText(isBus ? tr("Open the Bus workspace") : tr("Connect"));
    result_->setText(qt(address().text()));
    result_->setCursorPosition(0);
}

DeviceAddress ConnectDialog::address() const {
    if (const LinkRows* link = chosenLink()) {
        return link->address();
    }
    const auto typed = [](const QString& text) { return text.trimmed().toStdString(); };
    if (kind_->currentIndex() == Core && coreDevice_->currentIndex() > 0) {
        return {"camming", chosenOption(*coreDevice_)};
    }
    if (kind_->currentIndex() == Core) {
        return {"core", coreBus_, {{"servo", typed(servo_->text())}}};
    }
    DeviceAddress address;
    if (kind_->currentIndex() == Serial) {
        address = {"tga", typed(serialPort_->currentText()), {{"baud", chosenOption(*baud_)}}};
    } else if (kind_->currentIndex() == Can) {
        address = {"tga-can",
                   typed(canPort_->currentText()),
                   {{"adapter", chosenOption(*adapter_)},
                    {"node", typed(node_->text())},
                    {"bitrate", chosenOption(*bitrate_)}}};
    } else {
        const std::string protocol = chosenOption(*simulatedLink_);
        address = {protocol,
                   "sim",
                   {{"strict", strict_->isChecked() ? "1" : ""}, {"node", protocol == "tga" ? "" : "1"}}};
    }
    address.options["map"] = typed(map_->text());
    std::erase_if(address.options, [](const auto& option) { return option.second.empty(); });
    return address;
}

Result<> ConnectDialog::apply() {
    if (kind_->currentIndex() == Ethercat) {
        showBus_();
        return {};
    }
    if (const LinkRows* link = chosenLink(); link != nullptr && !link->gap().isEmpty()) {
        return fail(Cause::Invalid, link->gap().toStdString());
    }
    const DeviceAddress chosen = address();
    if (chosen.port.empty()) {
        return fail(Cause::Invalid, Text::tr("Choose a port, or type its name."));
    }
    if (chosen.protocol == "tga-can" && chosen.option("node").empty()) {
        return fail(Cause::Invalid, Text::tr("Type the drive's node number."));
    }
    if (chosen.protocol == "core" && chosen.option("servo").empty()) {
        return fail(Cause::Invalid, Text::tr("Type the servo's number."));
    }
    return chosen_(chosen.text());
}

}  // namespace servodesk::ui
