#include "ui/canopen/node_panel.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/motion/buttons.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {
namespace {

using canopen::NmtCommand;
using canopen::NmtState;

constexpr int kPeriodDigits = 11;

QString millisecondsOf(Nanoseconds time) {
    return qt(formatRounded(toSeconds(time) * 1000, 3));
}

/// A lamp and its words at the left, and an entry with its button at the right.
Card* makePeriodCard(const QString& title, Lamp* lamp, QLabel* words, NumberEntry* entry, QPushButton* button,
                     Remark* error) {
    auto* card = new Card(title);
    setEditorSize(entry, kPeriodDigits);
    QHBoxLayout* row = rowOf({lamp, words, entry, button});
    row->setStretchFactor(words, 1);
    card->add(row);
    card->add(error);
    return card;
}

}  // namespace

NodePanel::NodePanel(Device& device)
    : CanView(device),
      stateLamp_(new Lamp),
      state_(plainLabel()),
      stateNote_(plainLabel({}, Look::Muted)),
      pulseLamp_(new Lamp),
      pulse_(wrappedLabel()),
      heartbeatMs_(new NumberEntry(
          {"heartbeatPeriod", tr("Heartbeat period"), "ms", "100", NumberEntry::Range::NotNegative, true})),
      setHeartbeat_(makePushButton(
          {"setHeartbeat", tr("Set"), {}, tr("Writes the period to 0x1017. Zero ends the heartbeat.")},
          [this] { setHeartbeat(); })),
      heartbeatError_(new Remark),
      syncLamp_(new Lamp),
      sync_(wrappedLabel()),
      syncMs_(new NumberEntry({"syncPeriod", tr("SYNC period"), "ms", "10"})),
      switchSync_(makePushButton({"switchSync",
                                  tr("Start"),
                                  {},
                                  tr("Every node on the bus hears SYNC. It ends when control is given up.")},
                                 [this] { switchSync(); })),
      syncError_(new Remark) {
    state_->setObjectName("nmtState");
    stateNote_->setObjectName("nmtNote");
    pulse_->setObjectName("heartbeat");
    heartbeatError_->setObjectName("heartbeatError");
    heartbeatMs_->setAccessibleName(tr("Heartbeat period"));
    sync_->setObjectName("sync");
    syncError_->setObjectName("syncError");
    syncMs_->setAccessibleName(tr("SYNC period"));
    setLayout(columnOf(
        {makeStateCard(),
         makePeriodCard(tr("Heartbeat"), pulseLamp_, pulse_, heartbeatMs_, setHeartbeat_, heartbeatError_),
         makePeriodCard("SYNC", syncLamp_, sync_, syncMs_, switchSync_, syncError_), nullptr}));
}

QWidget* NodePanel::makeStateCard() {
    const auto button = [this](NmtCommand command, const ButtonSpec& spec) {
        return commands_[command] = makePushButton(spec, [this, command] { askFor(command); });
    };
    auto* card = new Card(tr("NMT state"));
    card->add(rowOf({stateLamp_, state_, nullptr}));
    card->add(stateNote_);
    // None is called "Stop": that is the red button's name, and this one stops no motion.
    card->add(rowOf(
        {button(NmtCommand::Start, {"nmtStart", tr("Operational"), {}, tr("The node sends and obeys PDOs.")}),
         button(NmtCommand::PreOperational,
                {"nmtPreOperational", tr("Pre-operational"), {}, tr("It answers SDOs, and has no PDOs.")}),
         button(NmtCommand::Stop, {"nmtStop", tr("Stopped…"), {}, tr("It hears nothing but NMT.")})}));
    card->add(
        rowOf({button(NmtCommand::ResetCommunication, {"nmtResetCommunication",
                                                       tr("Reset communication…"),
                                                       {},
                                                       tr("It loads its stored communication settings.")}),
               button(NmtCommand::ResetNode, {"nmtReset", tr("Reset node…"), {}, tr("It restarts.")})}));
    return card;
}

void NodePanel::refresh() {
    showState();
    showHeartbeat();
    showSync();
}

void NodePanel::showState() {
    const canopen::NodeWatch& node = link().node();
    const std::optional<NmtState> state = device().isReady() ? node.state() : std::nullopt;
    stateLamp_->setState(!state                           ? Lamp::State::Unknown
                         : state == NmtState::Operational ? Lamp::State::On
                         : state == NmtState::Stopped     ? Lamp::State::Warning
                                                          : Lamp::State::Off);
    state_->setText(tr("Node %1: %2").arg(node.node()).arg(state ? qt(nameOf(*state)) : tr("unknown")));
    // Always one line, so that no button moves under the pointer.
    stateNote_->setText(!device().isReady()       ? tr("There is no contact.")
                        : node.isStateConfirmed() ? tr("The node confirms it.")
                        : state                   ? tr("By the last command or boot-up, unconfirmed.")
                                                  : tr("A node tells its state by its heartbeat."));
    for (const auto& [command, button] : commands_) {
        setObstacle(button, obstacleTo(command));
    }
}

QString NodePanel::obstacleTo(NmtCommand command) const {
    const bool needsPowerOff = canopen::CanLink::needsPowerOff(command);
    const bool isEnabled =
        std::ranges::any_of(device().axes(), [](const Axis* axis) { return axis->status().enabled; });
    return firstReason({reasonOf(device().checkControlled()),
                        needsPowerOff ? reasonOf(device().checkReady()) : QString(),
                        needsPowerOff && isEnabled ? tr("Disable the axes first.") : QString()});
}

void NodePanel::showHeartbeat() {
    using Pulse = canopen::NodeWatch::Pulse;
    const canopen::NodeWatch& node = link().node();
    const QString period = millisecondsOf(node.heartbeatPeriod());
    const QString absence =
        link().hasHeartbeat() == false ? tr("This node has none (no 0x1017).") : QString();
    pulseLamp_->setState(node.pulse() == Pulse::Beating ? Lamp::State::On
                         : node.pulse() == Pulse::Lost  ? Lamp::State::Fault
                                                        : Lamp::State::Off);
    pulse_->setText(node.pulse() == Pulse::Beating            ? tr("Every %1 ms").arg(period)
                    : node.pulse() == Pulse::Lost             ? tr("Lost")
                    : node.heartbeatPeriod() > Nanoseconds(0) ? tr("Awaited, every %1 ms").arg(period)
                    : !link().hasHeartbeat()                  ? tr("Unknown")
                                                              : firstReason({absence, tr("Off")}));
    setObstacle(setHeartbeat_, firstReason({absence, reasonOf(device().checkReady()),
                                            reasonOf(device().checkControlled())}));
    heartbeatMs_->setEnabled(absence.isEmpty());
}

void NodePanel::showSync() {
    const std::optional<Nanoseconds> period = link().syncPeriod();
    const canopen::Network& network = link().network();
    syncLamp_->setState(network.hearsForeignSync() || network.producesSync() ? Lamp::State::On
                                                                             : Lamp::State::Off);
    sync_->setText(network.hearsForeignSync() ? tr("From another node")
                   : period                   ? tr("Every %1 ms").arg(millisecondsOf(*period))
                   : network.producesSync()   ? tr("For the oscilloscope, or another device")
                                              : tr("Off"));
    switchSync_->setText(period ? tr("End") : tr("Start"));
    syncMs_->setEnabled(!period);
    setObstacle(
        switchSync_,
        period ? QString() : firstReason({reasonOf(device().checkReady()), reasonOf(link().checkMaySync())}));
}

void NodePanel::askFor(NmtCommand command) {
    const auto confirm = [this, command](const QString& text, const QString& action) {
        askConfirmation(this, action, text, action, [this, command] { send(command); });
    };
    if (command == NmtCommand::Stop) {
        confirm(tr("A stopped node answers no SDO and sends no PDO, so nothing of it can be read or written "
                   "until it is pre-operational again."),
                tr("Stop the node"));
    } else if (command == NmtCommand::ResetNode) {
        confirm(tr("The drive restarts with its stored settings, and what was not stored is lost. If those "
                   "make it enable itself, it will."),
                tr("Reset the node"));
    } else if (command == NmtCommand::ResetCommunication) {
        confirm(tr("Its PDOs, heartbeat and other communication settings go back to what is stored."),
                tr("Reset communication"));
    } else {
        send(command);
    }
}

void NodePanel::send(NmtCommand command) {
    runAndReport(device(), link().sendNmt(command));
}

void NodePanel::setHeartbeat() {
    const Result<std::optional<double>> typed = heartbeatMs_->read();
    heartbeatError_->say(reasonOf(typed), Look::Error);
    if (!typed) {
        return;
    }
    const ParameterRef listed = device().dictionary().findAt(0x1017);
    runTask(this, device(),
            device().write(listed ? listed->name : "0x1017.0:u16", static_cast<std::int64_t>(**typed)),
            [this](const Result<>& written) { heartbeatError_->say(reasonOf(written), Look::Error); });
}

void NodePanel::switchSync() {
    Result<> switched;
    if (link().syncPeriod()) {
        link().stopSync();
    } else {
        switched = syncMs_->read().and_then([this](const std::optional<double>& milliseconds) {
            return link().startSync(fromSeconds(std::min(*milliseconds, 1e6) / 1000));
        });
    }
    syncError_->say(reasonOf(switched), Look::Error);
    showSync();
}

}  // namespace servodesk::ui
