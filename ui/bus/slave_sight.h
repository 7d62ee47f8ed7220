#pragma once

#include "app/ethercat/bus_service.h"
#include "ui/shell/axis_state.h"

namespace servodesk::ui {

/// What is known of one slave now, be it from a scan or from the running master.
struct SlaveSight {
    std::size_t position = 0;
    std::optional<std::size_t> parent;
    QString name;
    bool isMissing = false;
    /// Absent if what was last read may no longer hold.
    std::optional<ethercat::SlaveHealth> health;
    Lamp::State lamp = Lamp::State::Unknown;
    QString state;
    QString use;  ///< its servos or its DIO unit
    QString clock;
    QString problem;

    bool operator==(const SlaveSight&) const = default;
};

/// By position.
std::vector<SlaveSight> sightsOf(const BusService& bus);

QString nameOfSlave(const ethercat::FoundSlave& slave);
/// "850 ns", "-1.25 µs"
QString shortTimeText(Nanoseconds time);
/// A port's counter, which stops at its top.
QString counterText(std::uint8_t count);

}  // namespace servodesk::ui
