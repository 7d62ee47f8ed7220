#include "app/ethercat/coe_link.h"

#include "app/ethercat/esi.h"
#include "app/ethercat/wires.h"
#include "app/files/numbers.h"
#include "app/objects/coe_channel.h"
#include "app/objects/polling_sampler.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/bus/master.h"
#include "protocols/ethercat/drives/cia402_drive.h"

namespace servodesk {
namespace {

struct ObjectRange {
    std::uint32_t first;
    std::uint32_t last;
};

/// What the master has set or read in starting, and reckons with in every cycle.
constexpr std::array<ObjectRange, 10> kMastersObjects{{
    {0x1011, 0x1011},  // factory settings
    {0x1400, 0x1C3F},  // PDOs, their assignment and synchronisation
    {0x6040, 0x6040},
    {0x6060, 0x6060},
    {0x607A, 0x607C},  // target, position range, home offset
    {0x607E, 0x607E},  // polarity
    {0x6089, 0x6097},  // units and factors
    {0x60A8, 0x60B8},  // SI units, offsets, touch probe
    {0x60C0, 0x60C2},  // interpolation
    {0x60FE, 0x60FF},
}};
/// C-SetCycleTime, and each axis's M-Inull, M-Ipeak and D-Mode.
constexpr std::array<ObjectRange, 5> kMastersTgzRegisters{
    {{0x2010, 0x2010}, {0x2106, 0x2107}, {0x2206, 0x2207}, {0x2303, 0x2303}, {0x2403, 0x2403}}};

bool isAmong(std::uint32_t index, std::span<const ObjectRange> ranges) {
    return std::ranges::any_of(
        ranges, [index](const ObjectRange& range) { return index >= range.first && index <= range.last; });
}

class CoeLink final : public ObjectLink {
public:
    CoeLink(EthercatLines& lines, BusService* bus, const DeviceAddress& address, std::size_t position)
        : ObjectLink(lines.scheduler(), address, false),
          channel_(lines, bus, address.port, position),
          released_(channel_.released.connect([this](const Error& error) { device().noteFailure(error); })) {}

    Sampler* sampler() override { return &sampler_; }
    bool isOnCan() const override { return false; }

    Result<> checkFreeToCommand() const override {
        if (channel_.master() == nullptr) {
            return {};
        }
        return fail(Cause::Refused,
                    Text::tr("The motion core commands this drive while ServoDesk is the master of "
                             "%1. Move it in the Motion workspace, or give up the bus first.")
                        .arg(address().port));
    }

    Task<Result<>> setOperational(bool /*isOperational*/) override { co_return checkFreeToCommand(); }

    std::optional<bool> isOperational() const override {
        return channel_.plan() != nullptr &&
               channel_.master()->status(channel_.position()).health.al.state == ethercat::AlState::Op;
    }

    Task<Result<>> sendSync(Dispatch /*dispatch*/) override {
        co_return fail(Cause::Refused, Text::tr("EtherCAT has no SYNC message."));
    }

    Subscription sendHeartbeats(Nanoseconds /*period*/) override { return nullptr; }
    int hostNode() const override { return 0; }

private:
    std::optional<int> canNode() const override { return std::nullopt; }

    Task<Result<bool>> reach(DeviceAddress wanted) override {
        const std::string path = wanted.option("esi");
        CO_TRY_VALUE(esi, esi_.load(scheduler(), path));
        const Task<canopen::SdoResult<bool>> reaching = channel_.reach(esi, path);
        const canopen::SdoResult<bool> reached = co_await reaching;
        co_return reached ? Result<bool>(*reached) : fail(reached.error().error);
    }

    Task<canopen::SdoResult<canopen::SdoAnswer>> transfer(canopen::SdoRequest request) override {
        return channel_.transfer(std::move(request));
    }

    Task<Result<std::optional<canopen::DeviceDescription>>> askForDescription() override {
        canopen::SdoResult<std::optional<canopen::DeviceDescription>> listed =
            co_await channel_.listObjects();
        if (!listed) {
            co_return fail(listed.error().error);
        }
        co_return std::move(*listed);
    }

    Task<Result<Identity>> finishConnecting(DriveFacts facts) override {
        const ethercat::SlaveDescription& slave = channel_.description();
        const std::string& name = slave.name.empty() ? facts.identity.name : slave.name;
        co_return Identity{name.empty() ? Text::tr("EtherCAT slave").arg() : name,
                           formatHex(slave.identity.revision, 8),
                           Text::tr("EtherCAT, slave %1").arg(channel_.position()), channel_.isSimulated()};
    }

    Result<> checkWrite(const Parameter& parameter, const Value& value) const override {
        if (channel_.plan() == nullptr) {
            return {};
        }
        if (fightsMaster(parameter, value)) {
            return fail(Cause::Refused,
                        Text::tr("%1 cannot be written now. %2")
                            .arg(parameter.fullLabel(), checkFreeToCommand().error().message));
        }
        return channel_.master()->checkChange(channel_.position(),
                                              static_cast<std::uint16_t>(*parameter.address));
    }

    bool fightsMaster(const Parameter& parameter, const Value& value) const {
        const std::uint32_t index = *parameter.address;
        const ParameterRef listed = dictionary().findAt(index, parameter.subIndex.value_or(0));
        const Parameter& known = parameter.isRaw && listed ? *listed : parameter;
        // Clearing the error history, storing and the simulator's world leave the motion alone.
        if (index == 0x1003 || index == 0x1010 || known.kind == ParameterKind::Surroundings) {
            return false;
        }
        const auto isOutput = [&](const ethercat::PdoEntry& entry) {
            return entry.index == index && entry.subIndex == parameter.subIndex;
        };
        return parameter.kind != ParameterKind::Setting || known.startsMotion(value) ||
               isAmong(ethercat::cia402::onFirstAxis(index), kMastersObjects) ||
               std::ranges::any_of(channel_.plan()->outputs, isOutput) ||
               (tgzFirmware() && isAmong(index, kMastersTgzRegisters));
    }

    WatchedFile<std::vector<ethercat::SlaveDescription>> esi_{loadEsi};
    CoeChannel channel_;
    Subscription released_;
    PollingSampler sampler_{*this};
};

}  // namespace

Result<std::unique_ptr<Device>> openEthercatSlave(const DeviceAddress& address, EthercatLines& lines,
                                                  Journal& journal, BusService* bus) {
    for (const auto& [key, value] : address.options) {
        if (key != "slave" && key != "esi" && key != "axis" && key != "registers" && key != "firmware") {
            return fail(Cause::Invalid,
                        Text::tr("EtherCAT has no option \"%1\". It has slave and esi, axis, and "
                                 "for a TGZ registers and firmware.")
                            .arg(key));
        }
    }
    if (const Result<> valid = ObjectLink::checkCommonOptions(address); !valid) {
        return fail(valid.error());
    }
    const std::string text = address.option("slave", "0");
    const std::int64_t position = parseInteger(text).value_or(-1);
    if (!std::in_range<std::uint16_t>(position)) {
        return fail(Cause::Invalid,
                    Text::tr("The slave is its position on the bus, from 0, not \"%1\".").arg(text));
    }
    return ObjectLink::makeDevice(
        std::make_unique<CoeLink>(lines, bus, address, static_cast<std::size_t>(position)), journal);
}

}  // namespace servodesk
