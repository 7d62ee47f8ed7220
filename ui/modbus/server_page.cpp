#include "ui/modbus/server_page.h"

#include <QGridLayout>

#include "app/device/workbench.h"
#include "app/modbus/server_service.h"
#include "app/motion/ini_document.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/line_log.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {

using ServerState = modbus::ServerService::State;

ModbusServerPage::ModbusServerPage(const MotionContext& context)
    : CoreView(context),
      enable_(new QCheckBox(tr("Serve TGM_Data over Modbus TCP"))),
      apply_(makePushButton({"modbusApply", tr("Apply"), {}, tr("Puts these into the project's TGM.INI.")},
                            [this] { apply(); })),
      refusal_(new Remark),
      formula_(wrappedLabel({}, Look::Muted)),
      lamp_(new Lamp),
      state_(wrappedLabel()),
      listen_(makePushButton({"modbusListen"},
                             [this] {
                                 machine().workbench().modbusServer().listen();
                                 refresh();
                             })),
      counts_(plainLabel({}, Look::Muted)),
      lastProblem_(new Remark),
      clients_(new LineLog("modbusClients", tr("No client is connected."))) {
    layOutSideBySide(this, {{makeSettingsCard(), 1}, {makeStateCard(), 1}});
}

QWidget* ModbusServerPage::makeSettingsCard() {
    enable_->setObjectName("modbusEnable");
    refusal_->setObjectName("modbusRefusal");
    setLook(apply_, Look::Primary);
    connect(enable_, &QCheckBox::clicked, this, [this] { refresh(); });
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(kGap + kGap / 2);
    grid->setVerticalSpacing(kGap / 2);
    const auto add = [&](const char* key, const QString& caption, const QString& usual, const QString& tip) {
        auto* entry = new QLineEdit;
        entry->setObjectName(QString("modbus") + key);
        entry->setAccessibleName(caption);
        entry->setPlaceholderText(usual);
        entry->setToolTip(tip);
        connect(entry, &QLineEdit::textEdited, this, [this] { refresh(); });
        connect(entry, &QLineEdit::returnPressed, apply_, &QPushButton::click);
        const auto place = static_cast<int>(entries_.size());
        grid->addWidget(plainLabel(caption), place % 3, place / 3 * 2);
        grid->addWidget(entry, place % 3, place / 3 * 2 + 1);
        entries_.emplace_back(key, entry);
    };
    add("Address", tr("Address"), "127.0.0.1",
        tr("127.0.0.1 serves this computer only, and 0.0.0.0 every network."));
    add("Port", tr("Port"), "502", tr("A port below 1024 needs rights. 0 lets the system choose."));
    add("UnitId", tr("Unit id"), "1", tr("The server answers as this unit only."));
    add("Offset", tr("Offset"), "0", tr("The byte of TGM_Data that register 0 is at."));
    add("Multiplier", tr("Multiplier"), "4",
        tr("Bytes from one register to the next. 32-bit values need 2."));
    add("Stride", tr("Stride"), tr("as Multiplier"), tr("Bytes from one register of a request to its next."));

    auto* card = new Card(tr("Modbus TCP server"));
    card->add(enable_);
    card->add(grid);
    card->add(rowOf({apply_, nullptr}));
    card->add(refusal_);
    card->add(formula_);
    return card;
}

QWidget* ModbusServerPage::makeStateCard() {
    state_->setObjectName("modbusState");
    state_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    counts_->setObjectName("modbusCounts");
    lastProblem_->setObjectName("modbusLastProblem");
    clients_->setAccessibleName(tr("Clients"));
    QHBoxLayout* head = rowOf({lamp_, state_});
    head->setStretchFactor(state_, 1);
    auto* card = new Card(tr("State"));
    card->add(head);
    card->add(rowOf({listen_, nullptr}));
    card->add(counts_);
    card->add(lastProblem_);
    card->add(clients_, 1);
    return card;
}

void ModbusServerPage::refresh() {
    if (shownIni_ != service().iniText()) {
        showKeys();
    }
    const bool isEdited =
        enable_->isChecked() != machine().workbench().modbusServer().configuration().isEnabled ||
        std::ranges::any_of(entries_, [](const auto& entry) { return entry.second->isModified(); });
    setObstacle(apply_, isEdited ? QString() : tr("This configuration is in force."));
    showState();
}

void ModbusServerPage::showKeys() {
    shownIni_ = service().iniText();
    const motion::IniDocument ini(*shownIni_);
    for (const auto& [key, entry] : entries_) {
        entry->setText(qt(ini.value("Modbus", key).value_or("")));
    }
    const motion::ModbusConfiguration keys = motion::checkTgmIni(*shownIni_).modbus;
    enable_->setChecked(keys.isEnabled);
    refusal_->say({}, Look::Error);
    const QString formula = tr("Register r is the 16 bits at byte %1 + %2 × r of TGM_Data.")
                                .arg(keys.offset)
                                .arg(keys.multiplier);
    formula_->setText(
        keys.stride == 2 ? formula : formula + u' ' + tr("A 32-bit value needs Multiplier 2 to be whole."));
}

void ModbusServerPage::showState() {
    const modbus::ServerService& server = machine().workbench().modbusServer();
    const ServerState state = server.state();
    const QString place = qt(server.configuration().address) + u':' + QString::number(server.port());
    const auto say = [this](Lamp::State lamp, const QString& text) {
        lamp_->setState(lamp);
        state_->setText(text);
    };
    switch (state) {
        case ServerState::Off: say(Lamp::State::Off, tr("The server is off.")); break;
        case ServerState::AwaitsCore: say(Lamp::State::Off, tr("It listens once the core runs.")); break;
        case ServerState::AwaitsConsent:
            say(Lamp::State::Warning,
                tr("TGM.INI asks to listen on %1. Whoever reaches that address can write TGM_Data without a "
                   "password, and so command the PLC.")
                    .arg(place));
            break;
        case ServerState::Listening:
            say(Lamp::State::On,
                tr("Listening on %1 as unit %2.").arg(place).arg(int{server.configuration().unitId}));
            break;
        case ServerState::Failed: say(Lamp::State::Fault, qt(server.problem()));
    }
    listen_->setText(state == ServerState::Failed ? tr("Try again") : tr("Listen on %1").arg(place));
    listen_->setVisible(state == ServerState::Failed || state == ServerState::AwaitsConsent);

    const modbus::ServerStatus status = server.status();
    counts_->setVisible(state == ServerState::Listening);
    counts_->setText(
        tr("Reads: %1, writes: %2, refused: %3").arg(status.reads).arg(status.writes).arg(status.refusals));
    lastProblem_->say(qt(status.lastProblem), Look::Warning);
    QStringList clients;
    for (const std::string& client : status.clients) {
        clients << qt(client);
    }
    clients_->showLines(clients);
}

std::string ModbusServerPage::editedIni() const {
    motion::IniDocument ini(service().iniText());
    ini.set("Modbus", "Enable", enable_->isChecked() ? "1" : "0");
    for (const auto& [key, entry] : entries_) {
        const std::string typed = entry->text().trimmed().toStdString();
        if (entry->isModified()) {
            typed.empty() ? ini.remove("Modbus", key) : ini.set("Modbus", key, typed);
        }
    }
    return ini.text();
}

void ModbusServerPage::apply() {
    const std::string text = editedIni();
    const motion::CheckedIni checked = motion::checkTgmIni(text);
    // In a form, a line number means nothing.
    const auto error = std::ranges::find_if(checked.findings, &motion::IniFinding::isError);
    QString refusal = error != checked.findings.end() ? qt(error->message)
                      : checked.modbus.isEnabled      ? qt(checked.modbus.problem)
                                                      : QString();
    if (refusal.isEmpty()) {
        refusal = reasonOf(service().configure(text));
    }
    if (refusal.isEmpty()) {
        showKeys();
    }
    refusal_->say(refusal, Look::Error);
    refresh();
}

}  // namespace servodesk::ui
