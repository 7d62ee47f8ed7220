#pragma once

#include "app/ethercat/bus_service.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/ui/motion/core_fixture.h"
#include "ui/bus/chain_table.h"

namespace servodesk::test {

/// The window on the Bus workspace, with no axis open. It uses no adapter but the simulated bus.
class BusWindowTest : public CoreWindowTest {
protected:
    BusWindowTest() : CoreWindowTest("startBus") {}

    BusService& bus() { return service().bus(); }
    sim::EthercatChain& chain() { return bus().simulation()->chain(); }

    void scan();
    void becomeMaster();
    /// Answers the open question with yes, and waits until the bus runs.
    void confirmAndAwaitBus();
    /// Opens the axes of the running bus, which leads to the Motion workspace.
    void openAxes();
    /// Goes to the Bus workspace, and clicks that page's tab.
    void showBusPage(const QString& id);
    void selectSlave(int position);
    QString slaveCell(int position, int column = ui::ChainTable::State);
    /// As the table shows them.
    bool awaitStates(const QStringList& states);
    /// Of the Events page, a line each.
    std::string listedEvents();

private:
    void requireSimulatedBus();
};

}  // namespace servodesk::test
