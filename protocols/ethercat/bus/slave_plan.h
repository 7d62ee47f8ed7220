#pragma once

#include "protocols/ethercat/drives/drive.h"
#include "protocols/ethercat/slave/scan.h"

namespace servodesk::ethercat {

enum class SlaveRole { Passive, Tgz, Cia402Drive, IoUnit };

/// A sync manager that carries process data, and its place in the slave's outputs or inputs.
struct ProcessBuffer {
    std::size_t number = 0;
    SyncManager syncManager;  ///< with the mapped length
    std::size_t offset = 0;
};

struct AxisPlan {
    std::optional<std::size_t> servo;
    /// What a generic drive says in 0x608F, or less if its user units may make it so.
    std::optional<double> countsPerTurn;
    bool hasTouchProbe = false;
    /// A TGZ's M-Ipeak, M-Inull, 0x608F and 0x6094, as the cycle reckons with them.
    std::array<double, 4> tgzScales{};
};

/// All that the master has found out and decided about one slave.
struct SlavePlan {
    /// Its description is its ESI's, if there is one.
    FoundSlave found;
    bool hasEsi = false;
    SlaveRole role = SlaveRole::Passive;
    std::vector<AxisPlan> axes;
    std::optional<std::size_t> dioUnit;

    std::uint16_t tgzOutputPdo = 0;
    /// By sync manager, where the master chooses the PDOs.
    std::vector<std::pair<std::size_t, std::vector<Pdo>>> assignments;
    PdoEntries outputs;
    PdoEntries inputs;
    std::vector<ProcessBuffer> buffers;
    Bytes firstOutputs;  ///< as long as the outputs
    /// Its outputs and its inputs both begin here: some slave controllers need them overlapped.
    std::uint32_t logicalAddress = 0;

    bool hasClock = false;
    bool usesSync0 = false;
    Nanoseconds delay{0};  ///< from the reference clock

    std::uint16_t station() const { return static_cast<std::uint16_t>(0x1001 + found.position); }
    std::size_t clockBytes() const { return found.has64BitClock ? 8 : 4; }
    SlaveLink link(DatagramPort& port) const { return {port, found.position, station()}; }
    /// "slave 2 (EL2828)"
    std::string title() const;
};

}  // namespace servodesk::ethercat
