#include "app/tga/tga_link.h"

#include "app/tga/tga_axis.h"
#include "app/tga/tga_dictionary.h"
#include "app/tga/tga_sampler.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/tga/can_codec.h"
#include "protocols/tga/identity.h"
#include "protocols/tga/port.h"

namespace servodesk::tga {
namespace {

bool isMonitored(const Parameter& parameter) {
    return parameter.address == kMonitoredInputs || parameter.address == kMonitoredOutputs;
}

}  // namespace

TgaLink::TgaLink(std::shared_ptr<PortHandle> port, PortSettings settings, SimulatorSlot simulator)
    : port_(std::move(port)),
      settings_(std::move(settings)),
      simulator_(std::move(simulator)),
      dictionary_(makeDictionary({}, false, settings_.isCan).value()),
      sampler_(std::make_unique<TgaSampler>(*this)) {}

TgaLink::~TgaLink() = default;

Task<Result<Identity>> TgaLink::connect() {
    ++connectsUnderWay_;
    const Task<Result<Answer>> identifying = send({.kind = Request::Kind::Identify});
    const Result<Answer> answer = co_await identifying;
    --connectsUnderWay_;
    CO_CHECK(answer);

    const std::uint32_t firmware = readLittleEndian(answer->data);
    if (const bool isSimulator = firmware == kSimulatorFirmware; isSimulator != isSimulator_) {
        isSimulator_ = isSimulator;
        CO_CHECK(useAddressMap(userMap_));
    }
    baud_ = answer->baud;
    sampler_->forgetDrive();
    co_return Identity{
        .model = "TGA",
        .firmware = std::to_string(firmware),
        .link = settings_.isCan
                    ? Text::tr("CAN, node %1, %2 kb/s").arg(settings_.node, settings_.bitrate / 1000)
                    : Text::tr("RS-232, %1 b/s").arg(baud_),
        .simulated = isSimulator_ || firmware == kStrictSimulatorFirmware};
}

Result<> TgaLink::useAddressMap(const AddressMap& map) {
    Result<Dictionary> dictionary = makeDictionary(map, isSimulator_, settings_.isCan);
    if (!dictionary) {
        return fail(dictionary.error());
    }
    userMap_ = map;
    dictionary_ = std::move(*dictionary);
    return {};
}

Result<Parameter> TgaLink::rawParameter(const std::string& text) const {
    return makeRawParameter(text, dictionary_);
}

Result<> TgaLink::checkEvidence(const Parameter& parameter, Evidence evidence) const {
    // While we identify a drive, the port may already lead to another one than we last saw.
    if (evidence == Evidence::SimulatorOnly && (!isSimulator_ || connectsUnderWay_ > 0)) {
        return fail(Cause::Refused, Text::tr("%1 exists on the simulator only.").arg(parameter.fullLabel()));
    }
    return {};
}

Result<Request> TgaLink::readRequest(const Parameter& parameter) const {
    if (!parameter.address) {
        return fail(Cause::Refused, Text::tr("The address of %1 is unknown.").arg(parameter.fullLabel()));
    }
    return checkEvidence(parameter, parameter.evidence).map([&parameter] {
        return Request{.kind = isMonitored(parameter) ? Request::Kind::Monitor : Request::Kind::Read,
                       .address = static_cast<std::uint16_t>(*parameter.address),
                       .sizeBytes = static_cast<std::size_t>(parameter.type.bits / 8),
                       .subject = parameter.isRaw ? std::string() : parameter.name};
    });
}

Task<Result<Answer>> TgaLink::send(Request request) {
    request.node = settings_.node;
    return port_->send(std::move(request));
}

Value TgaLink::decode(const Parameter& parameter, std::span<const std::uint8_t> bytes) {
    if (isMonitored(parameter)) {
        const Monitoring monitoring = decodeMonitoring(bytes);
        return std::int64_t{parameter.address == kMonitoredInputs ? monitoring.inputs : monitoring.outputs};
    }
    const auto size = static_cast<std::size_t>(parameter.type.bits / 8);
    return parameter.fromRaw(parameter.type.fromPattern(readLittleEndian(bytes.first(size))));
}

Task<Result<Reading>> TgaLink::read(ParameterRef parameter, Dispatch dispatch) {
    Result<Request> request = readRequest(*parameter);
    CO_CHECK(request);
    request->dispatch = dispatch;
    CO_TRY_VALUE(answer, send(*request));
    co_return Reading{decode(*parameter, answer.data), answer.time, Quality::Good};
}

Task<Result<>> TgaLink::write(ParameterRef parameter, Value value, Dispatch dispatch) {
    Result<Request> request = readRequest(*parameter);
    CO_CHECK(request);
    const Result<std::int64_t> raw = parameter->toRaw(value);
    CO_CHECK(raw);
    if (const auto* key = std::get_if<std::string>(&value)) {
        CO_CHECK(checkEvidence(*parameter, parameter->choice(*key)->evidence));
    }
    request->kind = Request::Kind::Write;
    request->value = static_cast<std::uint32_t>(*raw);
    request->dispatch = dispatch;
    CO_TRY(send(*request));
    co_return Result<>{};
}

std::unique_ptr<Axis> TgaLink::makeAxis(Device& device) {
    return std::make_unique<TgaAxis>(device);
}

Sampler* TgaLink::sampler() {
    return sampler_.get();
}

Scheduler& TgaLink::scheduler() const {
    return port_->home();
}

}  // namespace servodesk::tga
