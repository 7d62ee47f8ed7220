#include "ui/bus/slave_sight.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

void seeHealth(SlaveSight& sight, const ethercat::SlaveHealth& health) {
    const ethercat::AlStatus& al = health.al;
    const std::string state = ethercat::nameOf(al.state);
    sight.health = health;
    sight.state = qt(al.hasError ? Text::tr("%1, error").arg(state) : state);
    sight.lamp = al.hasError                           ? Lamp::State::Fault
                 : al.state == ethercat::AlState::Op   ? Lamp::State::On
                 : al.state == ethercat::AlState::Init ? Lamp::State::Off
                                                       : Lamp::State::Warning;
}

std::string useOfSlave(const ethercat::SlavePlan& plan) {
    std::vector<std::string> servos;
    for (const ethercat::AxisPlan& axis : plan.axes) {
        if (axis.servo) {
            servos.push_back(std::to_string(*axis.servo));
        }
    }
    if (!servos.empty()) {
        return (servos.size() == 1 ? Text::tr("Servo %1") : Text::tr("Servos %1")).arg(join(servos, ", "));
    }
    if (plan.dioUnit) {
        return Text::tr("DIO unit %1").arg(*plan.dioUnit);
    }
    return plan.axes.empty() ? Text::tr("Not used") : Text::tr("No servo");
}

void seeThroughMaster(SlaveSight& sight, const ethercat::Master& master) {
    const ethercat::SlavePlan& plan = master.plans().at(sight.position);
    const ethercat::SlaveStatus& status = master.status(sight.position);
    sight.use = qt(useOfSlave(plan));
    sight.problem = qt(status.problem);
    if (!status.isPresent) {
        sight.isMissing = true;
        sight.lamp = Lamp::State::Fault;
        sight.state = qt(Text::tr("No contact"));
        return;
    }
    seeHealth(sight, status.health);
    if (status.health.al.state != status.wanted && !status.health.al.hasError) {
        sight.lamp = status.problem.empty() ? Lamp::State::Warning : Lamp::State::Fault;
        sight.state += " → " + qt(ethercat::nameOf(status.wanted));
    }
    if (!plan.hasClock) {
        sight.clock = qt(Text::tr("none"));
    } else if (&plan == &*std::ranges::find(master.plans(), true, &ethercat::SlavePlan::hasClock)) {
        sight.clock = qt(Text::tr("reference"));
    } else if (status.clockDeviation) {
        sight.clock = shortTimeText(*status.clockDeviation);
    }
}

}  // namespace

std::vector<SlaveSight> sightsOf(const BusService& bus) {
    std::vector<SlaveSight> sights;
    for (const ethercat::FoundSlave& found : bus.found()) {
        SlaveSight sight{.position = found.position,
                         .parent = found.parent,
                         .name = nameOfSlave(found),
                         .state = qt(Text::tr("Not known")),
                         .use = "–",
                         .clock = "–"};
        if (const ethercat::Master* master = bus.master()) {
            seeThroughMaster(sight, *master);
        } else if (bus.state() == BusService::State::Starting) {
            sight.state = qt(Text::tr("Starting…"));
        } else if (found.health.al.state != ethercat::AlState::None) {
            seeHealth(sight, found.health);
        }
        sights.push_back(std::move(sight));
    }
    return sights;
}

QString nameOfSlave(const ethercat::FoundSlave& slave) {
    return qt(slave.description.name.empty() ? Text::tr("No name") : slave.description.name);
}

QString shortTimeText(Nanoseconds time) {
    const auto ns = static_cast<double>(time.count());
    return qt(std::abs(ns) < 1000 ? Text::tr("%1 ns").arg(time.count())
                                  : Text::tr("%1 µs").arg(formatRounded(ns / 1000, 2)));
}

QString counterText(std::uint8_t count) {
    return QString::number(count) + (count == std::numeric_limits<std::uint8_t>::max() ? "+" : "");
}

}  // namespace servodesk::ui
