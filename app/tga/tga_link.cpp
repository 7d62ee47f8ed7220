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

TgaLink::TgaLink(std::shared_ptr<PortHandle> port, PortSettings settings, SimulatorSlot simulator,
                 Reseat reseat)
    : port_(std::move(port)),
      settings_(std::move(settings)),
      simulator_(std::move(simulator)),
      reseat_(std::move(reseat)),
      dictionary_(makeDictionary({}, false, settings_.isCan).value()),
      sampler_(std::make_unique<TgaSampler>(*this)) {}

TgaLink::~TgaLink() = default;

Task<Result<Identity>> TgaLink::connect() {
    ++connectsUnderWay_;
    const int rate = settings_.isCan ? settings_.bitrate : settings_.baud.value_or(0);
    const Task<Result<Answer>> identifying =
        send({.kind = Request::Kind::Identify, .value = static_cast<std::uint32_t>(rate)});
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

Result<Request> TgaLink::readRequest(const Parameter& parameter) const {
    return checkAddress(parameter, isOnSimulator()).map([&parameter] {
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
        CO_CHECK(checkEvidence(*parameter, parameter->choice(*key)->evidence, isOnSimulator()));
    }
    request->kind = Request::Kind::Write;
    request->value = static_cast<std::uint32_t>(*raw);
    request->dispatch = dispatch;
    CO_TRY(send(*request));
    co_return Result<>{};
}

Task<Result<>> TgaLink::moveTo(DeviceAddress address) {
    const Result<PortSettings> next = PortSettings::from(address);
    CO_CHECK(next);
    if (next->port != settings_.port || next->isCan != settings_.isCan ||
        next->adapter != settings_.adapter) {
        CO_TRY(Link::moveTo(address));
    }
    CO_CHECK(reseat_ ? reseat_(settings_, *next) : Result<>());
    settings_ = *next;
    co_return Result<>{};
}

Task<std::optional<bool>> TgaLink::answersAt(DeviceAddress address) {
    const Result<PortSettings> other = PortSettings::from(address);
    if (!other || !settings_.isCan || other->bitrate != settings_.bitrate) {
        co_return std::nullopt;
    }
    const Request identify{.kind = Request::Kind::Identify, .node = other->node};
    const Result<Answer> answer = co_await port_->send(identify);
    co_return answer || answer.error().cause == Cause::Timeout ? std::optional(answer.has_value())
                                                               : std::nullopt;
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
