#pragma once

#include <deque>

#include "protocols/canopen/object_description.h"
#include "protocols/canopen/sdo_request.h"
#include "protocols/ethercat/slave/coe.h"

namespace servodesk {

class BusService;
class EthercatLines;
namespace ethercat {
class Line;
class Master;
struct SlavePlan;
}  // namespace ethercat

/// The mailbox of one slave, on an idle line or through our own master, with a queue by priority.
class CoeChannel {
public:
    using Descriptions = std::shared_ptr<const std::vector<ethercat::SlaveDescription>>;

    /// Without `bus` it knows idle lines only.
    CoeChannel(EthercatLines& lines, BusService* bus, std::string port, std::size_t position);
    ~CoeChannel();
    CoeChannel(const CoeChannel&) = delete;
    CoeChannel& operator=(const CoeChannel&) = delete;

    /// Finds the slave; on an idle line it takes it from INIT to PRE-OP. False if it has no CoE mailbox.
    /// `esi` may be null; else it must describe the slave.
    Task<canopen::SdoResult<bool>> reach(Descriptions esi, std::string esiPath);
    Task<canopen::SdoResult<canopen::SdoAnswer>> transfer(canopen::SdoRequest request);
    /// By SDO information. Absent if the slave has none.
    Task<canopen::SdoResult<std::optional<canopen::DeviceDescription>>> listObjects();

    std::size_t position() const { return position_; }
    const ethercat::SlaveDescription& description() const { return description_; }
    bool isSimulated() const { return isSimulated_; }
    /// Null unless our master runs this bus.
    ethercat::Master* master() const;
    const ethercat::SlavePlan* plan() const;

    /// The master is about to take the wire or to leave it; reach() finds the slave again.
    Signal<const Error&> released;

private:
    struct Job {
        Dispatch dispatch;
        std::function<Task<Done>()> run;
        std::function<void(const Error&)> fail;
    };

    template <class T>
    Task<canopen::SdoResult<T>> inTurn(Dispatch dispatch, std::function<Task<canopen::SdoResult<T>>()> work);
    Task<Done> serve();
    void failQueued(const Error& error, Priority highest);
    void release();
    Task<canopen::SdoResult<bool>> runReach(Descriptions esi, std::string esiPath);
    Task<Result<>> findOnIdleLine();
    Result<> findThroughMaster();
    Result<> applyEsi(const Descriptions& esi, const std::string& esiPath);
    Task<Result<>> openMailbox();
    Result<ethercat::Coe*> client() const;
    Task<canopen::SdoResult<canopen::SdoAnswer>> runTransfer(canopen::SdoRequest request);
    Task<canopen::SdoResult<std::optional<canopen::DeviceDescription>>> runListing();

    EthercatLines& lines_;
    BusService* bus_;
    std::string port_;
    std::size_t position_;

    ethercat::SlaveDescription description_;
    std::string siiProblem_;
    bool isSimulated_ = false;
    bool isThroughMaster_ = false;
    std::shared_ptr<ethercat::Line> line_;
    std::uint64_t foreignFrames_ = 0;
    std::unique_ptr<ethercat::Coe> coe_;

    Subscription releasing_;
    std::array<std::deque<Job>, 4> queues_;  // by Priority
    std::optional<Job> job_;
    std::optional<Task<Done>> worker_;  // last, so that it ends before what it uses
};

}  // namespace servodesk
