#include "ui/bus/slaves_page.h"

#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "ui/bus/chain_table.h"
#include "ui/bus/slave_details.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/empty_page.h"

namespace servodesk::ui {
namespace {

/// True if it was in the set.
bool toggleMember(std::set<std::size_t>& positions, std::size_t position) {
    if (positions.insert(position).second) {
        return false;
    }
    positions.erase(position);
    return true;
}

}  // namespace

SlavesPage::SlavesPage(const MotionContext& context, std::function<void(const std::string&)> showParameters)
    : BusView(context),
      showParameters_(std::move(showParameters)),
      invitation_(makeEmptyPage(tr("No slave is known yet"),
                                tr("Choose the adapter that the first slave is plugged into, and press Scan. "
                                   "A scan changes no slave's state.\nThe simulated bus needs no hardware."),
                                nullptr, "")),
      content_(new QWidget),
      chain_(new ChainTable),
      details_(new SlaveDetails),
      scope_(new DeliberateCombo) {
    details_->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 46);
    // The commands come first, so that a banner moves none from under the pointer.
    QVBoxLayout* column = columnOf({});
    column->addLayout(makeCommands());
    column->addLayout(rowOf({chain_, details_}), 1);
    content_->setLayout(column);
    setLayout(columnOf({invitation_, content_}));

    subscriptions_ = {chain_->selectionChanged.connect([this] { refresh(); }), bus().changed.connect([this] {
                          if (bus().simulation() == nullptr) {
                              unplugged_.clear();
                              unpowered_.clear();
                          }
                      })};
}

QLayout* SlavesPage::makeCommands() {
    using enum ethercat::AlState;
    scope_->setObjectName("stateScope");
    scope_->setAccessibleName(tr("Whose state to change"));
    scope_->addItems({tr("Take the selected slave to"), tr("Take all slaves to")});
    QHBoxLayout* row = rowOf({scope_});
    const auto add = [&](ethercat::AlState state, const char* name, const QString& tip) {
        states_.emplace_back(state, makePushButton({name, qt(ethercat::nameOf(state)), {}, tip},
                                                   [this, state] { requestState(state); }));
        row->addWidget(states_.back().second);
    };
    add(Init, "stateInit", tr("Neither parameters nor process data. The outputs go off."));
    add(PreOp, "statePreOp", tr("Parameters, but no process data. The outputs go off."));
    add(SafeOp, "stateSafeOp", tr("The inputs are read. The outputs go off."));
    add(Op, "stateOp", tr("The outputs act. No axis is enabled by this."));

    parameters_ = makePushButton(
        {"slaveParameters", tr("Parameters"), "table", tr("Opens the selected slave's objects, in Observe.")},
        [this] { openSelected(); });
    clear_ = makePushButton({"clearCounters", tr("Clear counters"), "reset",
                             tr("Those of all ports, and the counts of frames on the Timing page.")},
                            [this] { bus().run(bus().master()->clearCounters()); });
    cable_ = makePushButton(
        {"simCable", tr("Pull its cable"), {}, tr("Simulation: the cable into the selected slave.")},
        [this] { switchCable(); });
    power_ = makePushButton(
        {"simPower", tr("Cut its power"), {}, tr("Simulation: the supply of the selected slave.")},
        [this] { switchPower(); });
    cable_->setCheckable(true);
    power_->setCheckable(true);
    row->addSpacing(2 * kGap);
    row->addWidget(parameters_);
    row->addWidget(clear_);
    row->addStretch(1);
    row->addWidget(cable_);
    row->addWidget(power_);
    return row;
}

void SlavesPage::refresh() {
    const std::vector<SlaveSight> sights = sightsOf(bus());
    const ethercat::Master* master = bus().master();
    invitation_->setVisible(sights.empty());
    content_->setVisible(!sights.empty());
    chain_->showSlaves(tr("This computer, %1").arg(qt(bus().port())), sights);
    if (const std::size_t position = chain_->selected(); position < sights.size()) {
        details_->showSlave(sights[position], bus().found()[position],
                            master != nullptr && master->plans()[position].hasEsi);
    }
    refreshCommands();
}

void SlavesPage::refreshCommands() {
    for (const auto& [state, button] : states_) {
        setObstacle(button, firstReason({whyNotMaster(),
                                         state == ethercat::AlState::Op ? QString() : whyNotAllDisabled()}));
    }
    scope_->setEnabled(bus().master() != nullptr);
    setObstacle(clear_, whyNotMaster());
    const std::size_t position = chain_->selected();
    const bool hasObjects = position < bus().found().size() && bus().found()[position].description.coe;
    setObstacle(parameters_,
                showParameters_ && hasObjects ? QString() : tr("This slave has no CoE objects."));
    cable_->setVisible(bus().simulation() != nullptr);
    power_->setVisible(bus().simulation() != nullptr);
    cable_->setChecked(unplugged_.contains(chain_->selected()));
    power_->setChecked(unpowered_.contains(chain_->selected()));
    cable_->setText(cable_->isChecked() ? tr("Plug its cable in") : tr("Pull its cable"));
    power_->setText(power_->isChecked() ? tr("Restore its power") : tr("Cut its power"));
}

void SlavesPage::requestState(ethercat::AlState state) {
    const bool isForAll = scope_->currentIndex() == 1;
    const std::size_t first = isForAll ? 0 : chain_->selected();
    const std::size_t end = isForAll ? bus().found().size() : first + 1;
    for (std::size_t position = first; position < end; ++position) {
        if (const Result<> taken = bus().master()->setWantedState(position, state); !taken) {
            showError(this, tr("The state cannot be changed"), reasonOf(taken));
            return;
        }
    }
    const QString action = isForAll ? tr("State of all slaves") : tr("State of slave %1").arg(first);
    service().journal("ethercat:" + bus().port(), action.toStdString(), ethercat::nameOf(state));
    refresh();
}

void SlavesPage::openSelected() {
    showParameters_("ethercat:" + bus().port() + "?slave=" + std::to_string(chain_->selected()));
}

void SlavesPage::switchCable() {
    bus().simulation()->chain().setCable(chain_->selected(), toggleMember(unplugged_, chain_->selected()));
    refreshCommands();
}

void SlavesPage::switchPower() {
    bus().simulation()->chain().setPower(chain_->selected(), toggleMember(unpowered_, chain_->selected()));
    refreshCommands();
}

}  // namespace servodesk::ui
