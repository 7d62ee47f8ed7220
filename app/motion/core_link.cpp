#include "app/motion/core_link.h"

#include "app/ethercat/bus_service.h"
#include "app/files/numbers.h"
#include "app/motion/core_axis.h"
#include "app/motion/core_sampler.h"
#include "app/motion/registers.h"
#include "app/version.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

tl::unexpected<Error> alreadyOpen(std::size_t servo) {
    return fail(Cause::Refused, Text::tr("Servo %1 of the motion core is open already.").arg(servo));
}

class CoreLink final : public Link {
public:
    CoreLink(MotionService& service, std::size_t servo)
        : service_(service), servo_(servo), sampler_(service) {
        for (const auto& registers : {registersOfServo(servo), systemRegisters()}) {
            for (const NamedRegister& named : registers) {
                dictionary_.put(parameterOf(named));
            }
        }
    }

    Task<Result<Identity>> connect() override {
        const std::string bus = axis_->busName();
        if (service_.axis(servo_) == nullptr) {
            CO_CHECK(service_.checkBus(bus));
            service_.attach(*axis_);
        }
        if (service_.axis(servo_) != axis_) {
            co_return alreadyOpen(servo_);
        }
        const bool isVirtual = bus == MotionService::kVirtualBus;
        if (!isVirtual) {
            CO_TRY(awaitBus(bus));
        }
        CO_TRY(axis_->readState());
        co_return Identity{
            Text::tr("Motion core"), programVersion(),
            isVirtual ? std::string(Text::tr("Virtual bus")) : Text::tr("EtherCAT, %1").arg(bus),
            !axis_->isOnDrive() || bus == BusService::kSimulatedPort};
    }

    const Dictionary& dictionary() const override { return dictionary_; }

    Result<> useAddressMap(const AddressMap& /*map*/) override {
        return fail(Cause::Refused, Text::tr("The motion core needs no address map."));
    }

    Result<Parameter> rawParameter(const std::string& text) const override {
        return findRegister(text).map([this](const NamedRegister& named) { return parameterOf(named); });
    }

    bool acceptsMoreParameters() const override { return true; }
    void addParameter(const Parameter& parameter) override { dictionary_.put(parameter); }

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch /*dispatch*/) override {
        core::Batch batch{.reads = {registerOf(*parameter)}};
        CO_TRY_VALUE(answer, service_.exchange(std::move(batch)));
        co_return readingOf(*parameter, answer.values.front(), answer.time);
    }

    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) override {
        CO_CHECK(parameter->check(value));
        if (dispatch.isCancelled()) {
            co_return fail(Cause::Cancelled, Text::tr("Cancelled."));
        }
        core::Batch batch{.writes = {{registerOf(*parameter), parameter->toPlotted(value)}}};
        CO_TRY(service_.exchange(std::move(batch)));
        co_return Result<>{};
    }

    std::unique_ptr<Axis> makeAxis(Device& device) override {
        auto axis = std::make_unique<CoreAxis>(device, service_, servo_);
        axis_ = axis.get();
        return axis;
    }

    Sampler* sampler() override { return &sampler_; }

private:
    /// Becoming master of a real bus is the user's own act. The simulated one starts with its first axis.
    Task<Result<>> awaitBus(std::string port) {
        BusService& bus = service_.bus();
        if (port == BusService::kSimulatedPort && bus.state() == BusService::State::Idle &&
            !std::exchange(hasStartedBus_, true)) {
            CO_CHECK(bus.becomeMaster(port));
        }
        while (bus.state() == BusService::State::Starting) {
            co_await sleepFor(service_.scheduler(), std::chrono::milliseconds(10));
        }
        if (bus.state() != BusService::State::Running) {
            Error error = notMasterOf(port);
            error.message += bus.port() == port && !bus.problem().empty() ? " " + bus.problem() : "";
            co_return fail(error);
        }
        hasStartedBus_ = true;
        co_return Result<>{};
    }

    Parameter parameterOf(const NamedRegister& named) const {
        const bool isOwn = named.where.servo() == servo_;
        return toParameter(named, isOwn ? named.name.substr(named.name.find('.') + 1) : named.name);
    }

    MotionService& service_;
    std::size_t servo_;
    Dictionary dictionary_{"core"};
    CoreSampler sampler_;
    CoreAxis* axis_ = nullptr;
    bool hasStartedBus_ = false;
};

Result<std::size_t> servoOf(const DeviceAddress& address) {
    for (const auto& [key, value] : address.options) {
        if (key != "servo") {
            return fail(Cause::Invalid,
                        Text::tr("The motion core has no option \"%1\". It has servo.").arg(key));
        }
    }
    const std::string text = address.option("servo", "0");
    const std::int64_t servo = parseInteger(text).value_or(-1);
    if (servo < 0 || servo >= std::int64_t{core::kServoCount}) {
        return fail(
            Cause::Invalid,
            Text::tr("The servo is a number from 0 to %1, not \"%2\".").arg(core::kServoCount - 1, text));
    }
    return static_cast<std::size_t>(servo);
}

}  // namespace

Result<std::unique_ptr<Device>> openCoreAxis(const DeviceAddress& address, MotionService& service,
                                             Journal& journal) {
    return servoOf(address).and_then([&](std::size_t servo) -> Result<std::unique_ptr<Device>> {
        if (service.axis(servo) != nullptr) {
            return alreadyOpen(servo);
        }
        if (const Result<> usable = service.checkBus(address.port); !usable) {
            return fail(usable.error());
        }
        return std::make_unique<Device>(*DeviceAddress::parse(CoreAxis::addressOf(servo, address.port)),
                                        std::make_unique<CoreLink>(service, servo), service.scheduler(),
                                        journal);
    });
}

}  // namespace servodesk::motion
