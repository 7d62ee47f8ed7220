#include "app/camming/camming_link.h"

#include "app/camming/camming_axis.h"
#include "app/camming/camming_registers.h"
#include "app/camming/camming_service.h"
#include "app/ethercat/bus_service.h"
#include "app/files/numbers.h"
#include "app/motion/core_sampler.h"
#include "app/motion/registers.h"
#include "app/version.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::camming {
namespace {

tl::unexpected<servodesk::Error> openAlready(std::size_t number) {
    return fail(Cause::Refused, Text::tr("CAMMING4 device %1 is open already.").arg(number));
}

class CammingLink final : public Link {
public:
    CammingLink(motion::MotionService& service, std::size_t number)
        : service_(service), number_(number), sampler_(service, {"posit", "Slave.Error"}) {
        for (Parameter parameter : registerMeanings()) {
            parameter.address = registerOf(number, parameter).offset;
            dictionary_.put(std::move(parameter));
        }
    }

    Task<Result<Identity>> connect() override {
        if (const CammingAxis* open = service_.cammings().axis(number_); open != nullptr && open != axis_) {
            co_return openAlready(number_);
        }
        while (service_.bus().state() == BusService::State::Starting) {
            co_await sleepFor(service_.scheduler(), std::chrono::milliseconds(10));
        }
        service_.cammings().attach(*axis_);
        CO_TRY(axis_->readState());
        const std::string bus = service_.busName();
        co_return Identity{"CAMMING4", programVersion(), Text::tr("Motion core"),
                           bus == motion::MotionService::kVirtualBus || bus == BusService::kSimulatedPort};
    }

    const Dictionary& dictionary() const override { return dictionary_; }

    Result<> useAddressMap(const AddressMap& /*map*/) override {
        return fail(Cause::Refused, Text::tr("The motion core needs no address map."));
    }

    Result<Parameter> rawParameter(const std::string& /*text*/) const override {
        return fail(Cause::Refused, Text::tr("A CAMMING4 device has names, not addresses."));
    }

    bool readsManyAtOnce() const override { return true; }

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) override {
        const Task<std::vector<Result<Reading>>> reading = readMany(std::vector(1, parameter), dispatch);
        const std::vector<Result<Reading>> results = co_await reading;
        co_return results.front();
    }

    Task<std::vector<Result<Reading>>> readMany(std::vector<ParameterRef> parameters,
                                                Dispatch /*dispatch*/) override {
        core::Batch batch;
        for (const ParameterRef& parameter : parameters) {
            batch.reads.push_back(motion::registerOf(*parameter));
        }
        const Task<Result<core::Batch>> reading = service_.exchange(std::move(batch));
        const Result<core::Batch> answer = co_await reading;
        std::vector<Result<Reading>> results;
        results.reserve(parameters.size());
        for (std::size_t index = 0; index < parameters.size(); ++index) {
            results.push_back(answer.map([&](const core::Batch& read) {
                return motion::readingOf(*parameters[index], read.values[index], read.time);
            }));
        }
        co_return results;
    }

    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) override {
        CO_CHECK(parameter->check(value));
        if (dispatch.isCancelled()) {
            co_return fail(Cause::Cancelled, Text::tr("Cancelled."));
        }
        const std::vector writes(1, core::Write{motion::registerOf(*parameter), parameter->toPlotted(value)});
        CO_TRY(axis_->send(writes));
        service_.cammings().keep(writes);
        if (const std::size_t offset = *parameter->address % core::kCammingBytes;
            offset >= offsetOf(Command::CntLock) && offset <= offsetOf(Command::CntDirM)) {
            keepCounterStates();
        }
        co_return Result<>{};
    }

    std::unique_ptr<Axis> makeAxis(Device& device) override {
        auto axis = std::make_unique<CammingAxis>(device, service_, number_);
        axis_ = axis.get();
        return axis;
    }

    Sampler* sampler() override { return &sampler_; }

private:
    /// Commands set these, and they are retentive.
    void keepCounterStates() {
        const States& states = axis_->state().states;
        service_.cammings().keep(Writes(number_)
                                     .set("st_cntlock", states.cntlock)
                                     .set("st_cntrev", states.cntrev)
                                     .set("st_cntlockm", states.cntlockm)
                                     .set("st_cntrevm", states.cntrevm)
                                     .all());
    }

    motion::MotionService& service_;
    std::size_t number_;
    Dictionary dictionary_{kFamily};
    motion::CoreSampler sampler_;
    CammingAxis* axis_ = nullptr;
};

}  // namespace

Result<std::unique_ptr<Device>> openCamming(const DeviceAddress& address, motion::MotionService& service,
                                            Journal& journal) {
    const std::int64_t given = parseInteger(address.port).value_or(-1);
    if (given < 0 || given >= std::int64_t{core::kCammingCount} || !address.options.empty()) {
        return fail(Cause::Invalid, Text::tr("The CAMMING4 devices are camming:0 to camming:%1, not \"%2\".")
                                        .arg(core::kCammingCount - 1, address.text()));
    }
    const auto number = static_cast<std::size_t>(given);
    if (service.cammings().axis(number) != nullptr) {
        return openAlready(number);
    }
    return std::make_unique<Device>(*DeviceAddress::parse(CammingAxis::addressOf(number)),
                                    std::make_unique<CammingLink>(service, number), service.scheduler(),
                                    journal);
}

}  // namespace servodesk::camming
