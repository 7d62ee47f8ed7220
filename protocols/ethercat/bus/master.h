#pragma once

#include <set>

#include "protocols/ethercat/bus/cyclic_bus.h"
#include "protocols/ethercat/bus/drive_set_up.h"

namespace servodesk::ethercat {

/// Something that the user should hear.
struct BusEvent {
    bool isFault = false;
    std::optional<std::size_t> position;
    std::string text;
};

struct SlaveStatus {
    bool isPresent = true;
    SlaveHealth health;  ///< the last that was read
    std::optional<Nanoseconds> clockDeviation;
    AlState wanted = AlState::Op;
    std::string problem;  ///< why it is not in the state that is wanted
};

struct BusCounts {
    std::uint64_t cycles = 0;
    std::uint64_t lostFrames = 0;
    std::uint64_t shortWorkingCounters = 0;
    StrayFrames stray;
    /// Of the cycle against the reference clock, if there is one.
    std::optional<Nanoseconds> phaseError;
};

/// An EtherCAT master. It lives on its scheduler's thread, where its procedures run; only fieldbus() belongs
/// to the cycle. master.cpp starts the bus, master_watch.cpp keeps it up, master_axes.cpp serves the axes.
class Master {
public:
    Master(std::unique_ptr<Wire> wire, Scheduler& scheduler, std::string name, TrafficLog* traffic = nullptr);
    /// No cycle may run any more. If it has become master, it sends all slaves to INIT.
    ~Master();
    Master(const Master&) = delete;
    Master& operator=(const Master&) = delete;

    Line& line() { return line_; }

    /// Becomes master, unless another is: takes every slave to PRE-OP, gives the drives their servos and lays
    /// the process data out. A slave that is among `esi` is taken as that describes it.
    Task<Result<>> prepare(core::Settings settings, std::vector<SlaveDescription> esi);

    // Once it is prepared.

    /// With the drives filled in. Build the core on these two, let it run, and call start().
    const core::Settings& settings() const { return settings_; }
    core::Fieldbus& fieldbus();
    /// Takes every slave to OP. From then on it brings back those that drop out, without enabling any axis.
    Task<Result<>> start();

    const std::vector<SlavePlan>& plans() const { return plans_; }
    const SlaveStatus& status(std::size_t position) const { return slaves_.at(position).status; }
    /// Null for a slave without CoE. Its requests take turns with the master's own.
    Coe* coeOf(std::size_t position) const { return slaves_.at(position).coe.get(); }
    BusCounts counts() const;
    /// How long the frames of a cycle hold the wire.
    Nanoseconds busyTime() const { return busyTime_; }
    /// The shortest that all its drives are documented for, as far as that is known.
    int leastCycleUs() const;
    /// Where the bus ends too soon, in words. Empty if it is whole.
    std::string breakText() const;
    /// Why the drive of this servo has a fault or refused torque. Empty if that is not known.
    const std::string& problemOf(std::size_t servo) const { return axisProblems_.at(servo); }

    /// The servos whose drives say that they have torque.
    core::ServoMask servosUnderTorque() const;

    /// Refuses a write that would change what the set-points of an axis mean while it has torque.
    Result<> checkChange(std::size_t position, std::uint16_t index) const;

    /// Leaving OP is refused while any axis has torque.
    Result<> setWantedState(std::size_t position, AlState state);
    Task<Result<>> clearCounters();

    Signal<const BusEvent&> event;
    /// If set, it is asked before each enabling, and may refuse.
    std::function<Result<>(const SlavePlan&)> checkFitToEnable;

private:
    struct Slave {
        std::unique_ptr<Coe> coe;
        Subscription emergencies;
        SlaveStatus status;
        /// Its controller and its application are as this master set them.
        bool isSetUp = false;
        bool isBusy = false;
        Nanoseconds nextTryAt{0};
    };

    struct Axis {
        std::size_t position = 0;
        std::size_t axis = 0;
        std::size_t servo = 0;
        /// What has been attended to.
        bool hadFault = false;
        bool hadRunAway = false;
        std::uint32_t probeOrder = 0;
        bool isBusy = false;
    };

    // master.cpp
    using Procedure = Task<Result<>> (Master::*)(std::size_t position);
    /// For all slaves at once. Gives the first error.
    Task<Result<>> forEachSlave(Procedure procedure);
    SlaveWork workOf(std::size_t position) {
        return {plans_[position], slaves_[position].coe.get(), settings_, notes_};
    }
    Task<Result<>> findSlaves(std::vector<SlaveDescription> esi);
    Task<Result<>> enterPreOp(std::size_t position);
    Task<Result<>> examineSlave(std::size_t position);
    Task<Result<>> configureSlave(std::size_t position);
    Task<Result<>> openSlave(std::size_t position);
    Task<Result<>> makeCyclicBus();
    Task<Result<>> awaitClocks();
    Task<Result<>> enterSafeOp(std::size_t position);
    Task<Result<>> enterOp(std::size_t position);
    const SlavePlan* referenceClock() const;
    Nanoseconds period() const { return std::chrono::microseconds(settings_.cycleUs); }
    void tellNotes();

    // master_watch.cpp
    Task<Done> watchSlaves();
    Task<Result<>> lookAt(std::size_t position);
    Task<Result<bool>> isBackWithoutAddress(std::size_t position);
    void noteHealth(std::size_t position, const SlaveHealth& health);
    Task<Done> recover(std::size_t position);
    Task<Result<>> reachWantedState(std::size_t position);
    Task<Result<>> setUpAgain(std::size_t position);

    // master_axes.cpp
    Task<Done> serveAxes();
    Task<Done> serveSdo(CyclicBus::SdoJob job);
    Task<std::uint32_t> writeForSdoBlock(std::size_t position, core::SdoRequest request);
    Task<Done> serveAxis(Axis& axis);
    Task<Result<>> runTouchProbe(Axis axis, std::uint32_t order);
    void noteAxisProblem(const Axis& axis, std::string problem);

    Scheduler& scheduler_;
    Line line_;
    core::Settings settings_;
    std::vector<SlavePlan> plans_;
    std::vector<Slave> slaves_;
    std::vector<Axis> axes_;
    std::unique_ptr<CyclicBus> cyclic_;
    Nanoseconds busyTime_{0};
    std::vector<std::string> notes_;
    std::set<std::string> notesTold_;
    std::array<std::string, core::kServoCount> axisProblems_;
    std::string breakTold_;
    BusCounts countsCleared_;
    bool isMaster_ = false;
    TaskScope tasks_;  // last, so that they end before what they use
};

}  // namespace servodesk::ethercat
