#include "app/objects/coe_channel.h"

#include "app/ethercat/bus_service.h"
#include "app/ethercat/wires.h"
#include "app/objects/sdo_information.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/eeprom.h"
#include "protocols/ethercat/slave/sii.h"

namespace servodesk {
namespace {

using canopen::SdoResult;

tl::unexpected<canopen::SdoError> withoutAbort(Error error) {
    return tl::unexpected(canopen::SdoError{std::move(error)});
}

template <class T>
Task<Done> deliverTo(Task<T> task, std::function<void(T)> deliver) {
    T result = co_await task;
    deliver(std::move(result));
    co_return Done{};
}

Error noSuchSlave(std::size_t position, const std::string& port, std::size_t count) {
    return {Cause::Rejected,
            Text::tr("There is no slave %1: the last on %2 is %3.").arg(position, port, count - 1)};
}

}  // namespace

CoeChannel::CoeChannel(EthercatLines& lines, BusService* bus, std::string port, std::size_t position)
    : lines_(lines), bus_(bus), port_(std::move(port)), position_(position) {
    if (bus != nullptr) {
        releasing_ = bus->releasing.connect([this](const std::string& taken) {
            if (taken == port_) {
                release();
            }
        });
    }
}

CoeChannel::~CoeChannel() = default;

ethercat::Master* CoeChannel::master() const {
    return bus_ != nullptr && bus_->port() == port_ ? bus_->master() : nullptr;
}

const ethercat::SlavePlan* CoeChannel::plan() const {
    return master() != nullptr && position_ < master()->plans().size() ? &master()->plans()[position_]
                                                                       : nullptr;
}

template <class T>
Task<SdoResult<T>> CoeChannel::inTurn(Dispatch dispatch, std::function<Task<SdoResult<T>>()> work) {
    const Pending<SdoResult<T>> ended;
    // Posted, so that whoever gets the result may do anything, even end the master.
    const std::function<void(SdoResult<T>)> deliver = [&scheduler = lines_.scheduler(),
                                                       resolve = ended.resolver()](SdoResult<T> result) {
        scheduler.post([resolve, result = std::move(result)] { resolve(result); });
    };
    queues_[static_cast<std::size_t>(dispatch.priority)].push_back(
        {dispatch, [work, deliver] { return deliverTo(work(), deliver); },
         [deliver](const Error& error) { deliver(withoutAbort(error)); }});
    if (!worker_ || worker_->isDone()) {
        worker_ = serve();
    }
    SdoResult<T> result = co_await ended;
    co_return result;
}

Task<Done> CoeChannel::serve() {
    for (auto queue = queues_.rbegin(); queue != queues_.rend();) {
        if (queue->empty()) {
            ++queue;
            continue;
        }
        job_ = std::move(queue->front());
        queue->pop_front();
        if (job_->dispatch.isCancelled()) {
            job_->fail({Cause::Cancelled, Text::tr("Cancelled.")});
        } else {
            const Task<Done> running = job_->run();
            co_await running;
        }
        job_.reset();
        queue = queues_.rbegin();
    }
    co_return Done{};
}

void CoeChannel::failQueued(const Error& error, Priority highest) {
    for (std::size_t priority = 0; priority <= static_cast<std::size_t>(highest); ++priority) {
        for (const Job& job : std::exchange(queues_[priority], {})) {
            job.fail(error);
        }
    }
}

void CoeChannel::release() {
    const Error error{Cause::PortLost,
                      Text::tr("The bus on %1 is being scanned, started or ended.").arg(port_)};
    worker_.reset();
    if (job_) {
        std::exchange(job_, std::nullopt)->fail(error);
    }
    failQueued(error, Priority::Stop);
    coe_.reset();
    line_.reset();
    isThroughMaster_ = false;
    released.notify(error);
}

Task<SdoResult<bool>> CoeChannel::reach(Descriptions esi, std::string esiPath) {
    return inTurn<bool>(
        {}, [this, esi = std::move(esi), esiPath = std::move(esiPath)] { return runReach(esi, esiPath); });
}

Task<SdoResult<bool>> CoeChannel::runReach(Descriptions esi, std::string esiPath) {
    Result<> found;
    if (bus_ != nullptr && bus_->port() == port_ && bus_->state() != BusService::State::Idle) {
        found = findThroughMaster();
    } else {
        found = co_await findOnIdleLine();
    }
    found = found.and_then([&] { return applyEsi(esi, esiPath); });
    const bool hasMailbox = description_.coe && description_.hasMailbox();
    if (found && !isThroughMaster_) {
        coe_.reset();
    }
    if (found && hasMailbox && !isThroughMaster_) {
        found = co_await openMailbox();
    }
    if (!found) {
        co_return withoutAbort(found.error());
    }
    co_return client().has_value();
}

Result<> CoeChannel::findThroughMaster() {
    if (master() == nullptr) {
        return fail(Cause::PortLost,
                    Text::tr("The bus on %1 is being scanned, started or ended.").arg(port_));
    }
    if (plan() == nullptr) {
        return fail(noSuchSlave(position_, port_, master()->plans().size()));
    }
    description_ = plan()->found.description;
    siiProblem_ = plan()->found.siiProblem;
    isSimulated_ = master()->line().wire().isSimulated();
    isThroughMaster_ = true;
    return {};
}

Task<Result<>> CoeChannel::findOnIdleLine() {
    const Result<std::shared_ptr<ethercat::Line>> line = lines_.open(port_);
    CO_CHECK(line);
    line_ = *line;
    isSimulated_ = line_->wire().isSimulated();
    CO_TRY(line_->checkNoOtherMaster());
    foreignFrames_ = line_->strayFrames().foreign;
    CO_TRY_VALUE(count, ethercat::countSlaves(*line_));
    if (position_ >= count) {
        co_return fail(count == 0 ? ethercat::noSlaveFound() : noSuchSlave(position_, port_, count));
    }
    CO_TRY_VALUE(image, ethercat::readSii({*line_, position_}));
    const ethercat::SiiContent sii = ethercat::parseSii(image);
    description_ = sii.description;
    siiProblem_ = sii.problem;
    co_return Result<>{};
}

Result<> CoeChannel::applyEsi(const Descriptions& esi, const std::string& esiPath) {
    if (!esi) {
        return {};
    }
    const ethercat::SlaveIdentity identity = description_.identity;
    const ethercat::SlaveDescription* listed = ethercat::findDescription(*esi, identity);
    // Unlike an EDS it says where the mailbox is, so another product's will not do.
    if (listed == nullptr) {
        return fail(
            Cause::Rejected,
            Text::tr("%1 does not describe slave %2, which has vendor %3 and product %4.")
                .arg(esiPath, position_, formatHex(identity.vendor, 8), formatHex(identity.product, 8)));
    }
    description_ = *listed;
    description_.identity = identity;
    return {};
}

Task<Result<>> CoeChannel::openMailbox() {
    const ethercat::SlaveLink slave{*line_, position_};
    CO_TRY_VALUE(status, ethercat::readAlStatus(slave));
    if (status.state == ethercat::AlState::Boot) {
        co_return fail(Cause::Refused,
                       Text::tr("Slave %1 is in BOOT, as for a firmware update.").arg(position_));
    }
    if (status.state == ethercat::AlState::Init) {
        CO_TRY(ethercat::enterPreOp(slave, description_));
    }
    // An earlier master may have given the mailbox another place or size.
    CO_TRY_VALUE(registers, slave.read(0x0800, 16));
    for (std::size_t number = 0; number < 2; ++number) {
        description_.syncManagers[number].start = ethercat::load<std::uint16_t>(registers, 8 * number);
        description_.syncManagers[number].length = ethercat::load<std::uint16_t>(registers, 8 * number + 2);
    }
    coe_ = std::make_unique<ethercat::Coe>(slave, description_);
    co_return Result<>{};
}

Result<ethercat::Coe*> CoeChannel::client() const {
    if (!isThroughMaster_ && !line_) {
        return fail(Cause::PortLost, Text::tr("Slave %1 is not connected.").arg(position_));
    }
    if (line_ && line_->strayFrames().foreign != foreignFrames_) {
        return fail(Cause::Refused, Text::tr("Another master has started on %1.").arg(port_));
    }
    if (ethercat::Coe* coe = isThroughMaster_ ? master()->coeOf(position_) : coe_.get()) {
        return coe;
    }
    const std::string cause =
        Text::tr(
            "Slave %1 has no CoE mailbox, so it has no objects. If it should have one, name "
            "its ESI file with esi=FILE.")
            .arg(position_);
    return fail(Cause::Refused, siiProblem_.empty() ? cause : cause + " " + siiProblem_);
}

Task<SdoResult<canopen::SdoAnswer>> CoeChannel::transfer(canopen::SdoRequest request) {
    const Dispatch dispatch = request.dispatch;
    return inTurn<canopen::SdoAnswer>(dispatch,
                                      [this, request = std::move(request)] { return runTransfer(request); });
}

Task<SdoResult<canopen::SdoAnswer>> CoeChannel::runTransfer(canopen::SdoRequest request) {
    const Result<ethercat::Coe*> coe = client();
    if (!coe) {
        co_return withoutAbort(coe.error());
    }
    const ethercat::SdoAddress object{request.address.index, request.address.subIndex};
    const Scheduler& clock = lines_.scheduler();
    // The mailbox has repeated lost frames. What is left is tried again for as long as that is quick.
    const Nanoseconds until = clock.now() + std::chrono::milliseconds(1500);
    for (int tries = 1;; ++tries) {
        const Nanoseconds askedAt = clock.now();
        SdoResult<Bytes> data;
        if (request.data) {
            const Task<SdoResult<>> writing = (*coe)->download(object, *request.data);
            const SdoResult<> written = co_await writing;
            data = written.map([] { return Bytes(); });
        } else {
            data = co_await (*coe)->upload(object);
        }
        if (data) {
            co_return canopen::SdoAnswer{*data, true, (askedAt + clock.now()) / 2, tries > 1};
        }
        const Error& error = data.error().error;
        if (!error.isLinkFailure()) {
            co_return tl::unexpected(data.error());
        }
        if (tries == 3 || clock.now() >= until || (request.data && !request.dispatch.repeatable) ||
            !queues_.back().empty()) {
            // Nothing that was queued before a cable was pulled may reach the drive after it is plugged in.
            failQueued(error, Priority::Normal);
            co_return tl::unexpected(data.error());
        }
    }
}

Task<SdoResult<std::optional<canopen::DeviceDescription>>> CoeChannel::listObjects() {
    return inTurn<std::optional<canopen::DeviceDescription>>({}, [this] { return runListing(); });
}

Task<SdoResult<std::optional<canopen::DeviceDescription>>> CoeChannel::runListing() {
    const Result<ethercat::Coe*> coe = client();
    if (!coe || !description_.coe || !description_.coe->sdoInformation) {
        co_return std::nullopt;
    }
    SdoResult<std::optional<canopen::DeviceDescription>> listed = co_await readSdoInformation(**coe);
    co_return listed;
}

}  // namespace servodesk
