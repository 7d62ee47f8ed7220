#pragma once

#include "app/tuning/tuner.h"

namespace servodesk {
class Machine;
class MachineAxis;
}  // namespace servodesk

namespace servodesk::tuner {

/// The tuners of the open project, which keeps their histories. Each lives until its devices leave, so that
/// it can roll back after a lost link whatever is on show. Have one, and destroy it before the machine.
class Tuners {
public:
    explicit Tuners(Machine& machine);
    ~Tuners();
    Tuners(const Tuners&) = delete;
    Tuners& operator=(const Tuners&) = delete;

    /// For the chosen axis of this entry, or why it cannot be tuned now. A servo of the motion core and its
    /// EtherCAT drive give the same tuner, once both are in the project.
    Result<Tuner*> of(MachineAxis& axis);
    /// The address of that other half, if the project lacks it. Else empty.
    std::string missingHalfOf(MachineAxis& axis) const;
    /// Adds it to the project, in Observe, and leaves the current axis as it is.
    Result<> addMissingHalfOf(MachineAxis& axis);

    /// Drop everything that refers to it.
    Signal<Tuner&> leaving;

private:
    struct Entry;

    void drop(const MachineAxis& axis);

    Machine& machine_;
    std::vector<std::unique_ptr<Entry>> entries_;
    Subscription axisLeaving_;
};

}  // namespace servodesk::tuner
