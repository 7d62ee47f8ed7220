#include "ui/bus/master_bar.h"

#include <algorithm>

#include <QAbstractItemView>
#include <QProgressBar>

#include "protocols/ethercat/wire/pcap_wire.h"
#include "ui/bus/problem_panel.h"
#include "ui/bus/slave_sight.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

MasterBar::MasterBar(const MotionContext& context, CoreClaim claimCore)
    : BusView(context),
      claimCore_(std::move(claimCore)),
      adapter_(new DeliberateCombo),
      scan_(makePushButton(
          {"busScan", tr("Scan"), "search", tr("Lists the slaves, and changes no slave's state.")},
          [this] { noteOutcome(bus().scan(chosenPort())); })),
      become_(makePushButton(
          {"becomeMaster", tr("Become master…"), "play", tr("Takes every slave to OP. It enables no axis.")},
          [this] { askToBecomeMaster(); })),
      giveUp_(makePushButton({"giveUpBus", tr("Give up…"), "power-off", tr("Sends every slave to INIT.")},
                             [this] { askToGiveUp(); })),
      cancel_(makePushButton({"cancelBus", tr("Cancel")}, [this] { noteOutcome(bus().giveUp()); })),
      progress_(new QProgressBar),
      lamp_(new Lamp),
      status_(plainLabel()),
      problem_(new ProblemPanel),
      linkTimer_(service().scheduler()) {
    adapter_->setObjectName("busAdapter");
    adapter_->mayOpen = [this] {
        listAdapters(chosenPort());
        return true;
    };
    setEditorSize(adapter_, 32);
    progress_->setObjectName("busProgress");
    progress_->setAccessibleName(tr("Progress"));
    progress_->setRange(0, 0);
    progress_->setFixedSize(12 * kGap, kGap);
    status_->setObjectName("busStatus");
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QLabel* caption = plainLabel(tr("Adapter"));
    adapter_->setAccessibleName(caption->text());

    QHBoxLayout* row = rowOf({caption, adapter_, scan_, become_, giveUp_, cancel_});
    row->addSpacing(kGap);
    row->addWidget(progress_);
    row->addWidget(lamp_);
    row->addWidget(status_, 1);
    QVBoxLayout* column = columnOf({problem_});
    column->insertLayout(0, row);
    setLayout(column);
}

void MasterBar::showEvent(QShowEvent* event) {
    listAdapters(adapter_->count() == 0 ? BusService::kSimulatedPort : chosenPort());
    BusView::showEvent(event);
    followLinks();
}

void MasterBar::followLinks() {
    // A cable may be pulled or plugged in while its adapter is on show.
    linkTimer_.start(std::chrono::seconds(1), [this] {
        if (!isVisible()) {
            return;
        }
        if (chosenPort() != BusService::kSimulatedPort && !adapter_->view()->isVisible()) {
            listAdapters(chosenPort());
        }
        followLinks();
    });
}

std::string MasterBar::chosenPort() const {
    return adapter_->currentData().toString().toStdString();
}

void MasterBar::listAdapters(const std::string& wanted) {
    adapter_->clear();
    for (const ethercat::Adapter& adapter : ethercat::listAdapters()) {
        const QString words = adapter.hasLink ? tr("%1, link up")
                              : adapter.isUp  ? tr("%1, no link")
                                              : tr("%1, down");
        adapter_->addItem(Lamp::icon(adapter.hasLink ? Lamp::State::On : Lamp::State::Off),
                          words.arg(qt(adapter.name)), qt(adapter.name));
        adapter_->setItemData(adapter_->count() - 1, plainToolTip(qt(adapter.description)), Qt::ToolTipRole);
    }
    adapter_->addItem(icon("motor"), tr("Simulated bus"), QString(BusService::kSimulatedPort));
    // A project may come from another computer.
    if (adapter_->findData(qt(wanted)) < 0) {
        adapter_->addItem(Lamp::icon(Lamp::State::Fault), tr("%1, not found").arg(qt(wanted)), qt(wanted));
    }
    adapter_->setCurrentIndex(adapter_->findData(qt(wanted)));
}

void MasterBar::refresh() {
    using enum BusService::State;
    const BusService::State state = bus().state();
    const std::string port = state == Idle ? service().busName() : bus().port();
    const bool isOther = std::exchange(followedPort_, port) != port;
    // Back from a scan, the adapter that was scanned stays chosen.
    if (isOther && port != motion::MotionService::kVirtualBus &&
        (state != Idle || chosenPort() != bus().port())) {
        listAdapters(port);
    }
    if (state != Idle) {
        refusal_.clear();
    }
    const bool isBusy = state == Scanning || state == Starting;
    const QString whyNotIdle = state == Idle ? QString()
                               : isBusy      ? tr("The bus is busy.")
                                             : tr("ServoDesk is master. Give up the bus first.");
    setObstacle(scan_, whyNotIdle);
    setObstacle(become_, whyNotIdle);
    setObstacle(giveUp_, firstReason({state == Running ? QString() : tr("ServoDesk is not master."),
                                      whyNotAllDisabled()}));
    adapter_->setEnabled(state == Idle);
    adapter_->setToolTip(whyNotIdle);
    cancel_->setVisible(isBusy);
    progress_->setVisible(isBusy);
    lamp_->setVisible(!isBusy);
    problem_->showProblem(firstReason({refusal_, qt(bus().problem())}));
    showStatus();
}

void MasterBar::showStatus() {
    const std::vector<SlaveSight> slaves = sightsOf(bus());
    const auto inOp = std::ranges::count(slaves, Lamp::State::On, &SlaveSight::lamp);
    const bool isScanned = !slaves.empty() && slaves.front().health;
    lamp_->setState(bus().master() == nullptr             ? Lamp::State::Off
                    : inOp == std::ssize(slaves)          ? Lamp::State::On
                    : bus().master()->breakText().empty() ? Lamp::State::Warning
                                                          : Lamp::State::Fault);
    switch (bus().state()) {
        case BusService::State::Scanning: status_->setText(tr("Scanning…")); break;
        case BusService::State::Starting:
            status_->setText(service().isRunning() ? tr("Locking the clocks, and going to OP…")
                                                   : tr("Setting the slaves up…"));
            break;
        case BusService::State::Running:
            status_->setText(tr("Master. Slaves in OP: %1 of %2.").arg(inOp).arg(slaves.size()));
            break;
        case BusService::State::Idle:
            status_->setText(
                isScanned
                    ? tr("Not master. Slaves found: %1, shown as they were at the scan.").arg(slaves.size())
                    : tr("Not master. Nothing is being sent."));
    }
}

void MasterBar::noteOutcome(const Result<>& outcome) {
    refusal_ = reasonOf(outcome);
    refresh();
}

void MasterBar::askToBecomeMaster() {
    const std::string port = chosenPort();
    QString text =
        tr("ServoDesk sends every slave to INIT, sets it up, and takes it to OP. Outputs that are on go off, "
           "and drives that have torque lose it. No axis is enabled.\n\nIt is refused while another "
           "master's frames are seen.");
    if (const Machine::Axes others = coreAxesOffBus(machine(), port); !others.empty()) {
        text +=
            "\n\n" + tr("The motion core is on one bus at a time, so these axes are disconnected first: %1.")
                         .arg(namesOf(others));
    }
    const QString title = port == BusService::kSimulatedPort ? tr("Become master of the simulated bus?")
                                                             : tr("Become master of %1?").arg(qt(port));
    askConfirmation(this, title, text, tr("Become master"), [this, port] {
        claimCore_(port, [this, port] { noteOutcome(bus().becomeMaster(port)); });
    });
}

void MasterBar::askToGiveUp() {
    askConfirmation(
        this, tr("Give up the bus?"),
        tr("Every slave goes to INIT, so its outputs go off. The motion core ends, which clears its "
           "registers and reference positions. Open axes stay in the project."),
        tr("Give up"), [this] {
            if (const Result<> ended = bus().giveUp(); !ended) {
                showError(this, tr("The bus was not given up"), reasonOf(ended));
            }
        });
}

}  // namespace servodesk::ui
