#include "app/tgz/udp/tgz_link.h"

#include "app/ethercat/coe_address.h"
#include "app/tgz/registers/register_list.h"
#include "app/tgz/udp/tgz_axis.h"
#include "app/tgz/udp/tgz_sampler.h"
#include "protocols/base/co_try.h"
#include "protocols/transports/udp_link.h"

namespace servodesk::tgz {
namespace {

/// C-Type1 to C-Type5, C-HWVer, C-FWVer and C-FWBuild1 to C-FWBuild5.
constexpr std::size_t kIdentityRegisters = 12;
constexpr std::ptrdiff_t kFirmwareVersionNumber = 6;

tl::unexpected<Error> refusal(const Parameter& parameter, Status status) {
    return fail(Cause::Rejected,
                Text::tr("The drive refused %1: %2.").arg(parameter.fullLabel(), describe(status)));
}

}  // namespace

TgzLink::TgzLink(std::unique_ptr<PortHandle> port, std::string place, DictionaryOptions options,
                 DriveDictionary drive, SimulatorSlot simulator)
    : simulator_(std::move(simulator)),
      port_(std::move(port)),
      place_(std::move(place)),
      options_(std::move(options)),
      drive_(std::move(drive)),
      sampler_(std::make_unique<TgzSampler>(*this)) {}

TgzLink::~TgzLink() = default;

Task<Result<Identity>> TgzLink::connect() {
    Request request{.isIdentification = true, .subject = Text::tr("model and firmware")};
    request.commands.push_back(Command::read(0, kIdentityRegisters));
    ++connectsUnderWay_;
    const Result<Answer> answer = co_await port_->send(request);
    --connectsUnderWay_;
    CO_CHECK(answer);
    const Outcome& outcome = answer->outcomes[0];
    if (outcome.status != Status::Done) {
        co_return fail(
            Cause::Rejected,
            Text::tr("The device at %1 does not tell its model: %2.").arg(place_, describe(outcome.status)));
    }

    DictionaryOptions options = options_;
    options.typeRegisters.assign(outcome.values.begin(), outcome.values.begin() + kTypeRegisterCount);
    if (options.typeRegisters != options_.typeRegisters) {
        CO_CHECK(useOptions(options));
    }
    absent_.clear();
    const std::vector<std::uint32_t> firmware(outcome.values.begin() + kFirmwareVersionNumber,
                                              outcome.values.end());
    co_return Identity{.model = drive_.model,
                       .firmware = firmwareText(options_.typeRegisters, firmware),
                       .link = Text::tr("UDP, %1").arg(place_),
                       .simulated = drive_.isSimulated || simulator_};
}

Task<Result<>> TgzLink::moveTo(DeviceAddress address) {
    if (simulator_ && address.port == "sim") {
        co_return Result<>{};
    }
    if (simulator_ || address.protocol != "tgz") {
        CO_TRY(Link::moveTo(address));
    }
    const Result<UdpPeer> peer = UdpPeer::parse(address.port, kServicePort);
    CO_CHECK(peer);
    place_ = peer->text();
    port_->post([to = *peer](Port& port) { port.moveTo(to.text(), makeUdpLink(to)); });
    co_return Result<>{};
}

Result<> TgzLink::useOptions(DictionaryOptions options) {
    Result<DriveDictionary> drive = makeDictionary(options);
    if (!drive) {
        return fail(drive.error());
    }
    if (drive->model.empty() && !options.typeRegisters.empty()) {
        return fail(Cause::Rejected, Text::tr("The device at %1 is no TGZ: its C-Type1 is %2.")
                                         .arg(place_, formatHex(options.typeRegisters[0], 8)));
    }
    drive_ = std::move(*drive);
    options_ = std::move(options);
    return {};
}

Result<> TgzLink::useAddressMap(const AddressMap& /*map*/) {
    return fail(Cause::Refused, Text::tr("A TGZ takes a register list, not an address map."));
}

Task<Result<>> TgzLink::useOption(std::string key, std::string value) {
    if (key == "firmware") {
        // It changes nothing that this link sends.
        CO_CHECK(parseFirmware(value));
    } else if (key == "registers") {
        DictionaryOptions options = options_;
        options.registerListPath = value;
        CO_CHECK(useOptions(options));
    } else {
        CO_TRY(Link::useOption(key, value));
    }
    co_return Result<>{};
}

Result<Parameter> TgzLink::rawParameter(const std::string& text) const {
    Result<Parameter> raw = rawCoeParameter(text, 0);
    if (!raw) {
        return raw;
    }
    const std::uint32_t index = *raw->address;
    raw->joinsRegisters = raw->type.bits == 64;
    if (index < kFirstRegisterIndex || index > kLastRegisterIndex || raw->subIndex != 0) {
        return fail(Cause::Invalid,
                    Text::tr("%1 is no register. UDP reaches 0x2000.0 to 0x3FFF.0 only; the other "
                             "objects need CAN or EtherCAT.")
                        .arg(text));
    }
    if (raw->type.bits < 32 || (raw->joinsRegisters && (index + 1) % kRegistersPerGroup == 0)) {
        return fail(Cause::Invalid,
                    Text::tr("%1: a register has 32 bits. Write i32 or u32, or i64 or u64 for two "
                             "neighbours in one group.")
                        .arg(text));
    }
    // Whether a live value can be written is left for the drive to say.
    for (std::uint32_t word = 0; word < (raw->joinsRegisters ? 2U : 1U); ++word) {
        const ParameterRef known = dictionary().findAt(index + word);
        raw->mayBeCommand = raw->mayBeCommand || !known || known->mayBeCommand;
        if (known && known->kind != ParameterKind::Live && known->kind != ParameterKind::Setting) {
            raw->kind = known->kind;
            raw->axis = known->axis;
            raw->isWriteOnly = known->isWriteOnly;
        }
    }
    return raw;
}

Result<> TgzLink::checkPresent(const Parameter& parameter) const {
    if (parameter.address && absent_.contains(*parameter.address) && !parameter.isRaw) {
        return refusal(parameter, Status::BadAddress);
    }
    return {};
}

Result<RegisterSpan> TgzLink::spanOf(const Parameter& parameter) const {
    return checkAddress(parameter, drive_.isSimulated && connectsUnderWay_ == 0)
        .and_then([&] { return checkPresent(parameter); })
        .map([&] {
            return RegisterSpan{static_cast<RegisterId>(*parameter.address - kFirstRegisterIndex),
                                parameter.joinsRegisters ? 2U : 1U};
        });
}

Result<Reading> TgzLink::readingOf(const Parameter& parameter, const ReadPlan::Answered& answered,
                                   Nanoseconds time) {
    if (answered.status == Status::BadAddress && !parameter.joinsRegisters) {
        absent_.insert(*parameter.address);
    }
    if (answered.status != Status::Done) {
        return refusal(parameter, answered.status);
    }
    const std::uint64_t high = parameter.joinsRegisters ? answered.values[1] : 0;
    return Reading{parameter.fromRaw(parameter.type.fromPattern(high << 32U | answered.values[0])), time,
                   Quality::Good};
}

Task<TgzLink::Readings> TgzLink::readAll(std::vector<ParameterRef> parameters, Dispatch dispatch) {
    Readings readings;
    std::vector<RegisterSpan> spans;
    std::vector<std::size_t> askers;
    for (const ParameterRef& parameter : parameters) {
        const Result<RegisterSpan> span = spanOf(*parameter);
        if (span) {
            spans.push_back(*span);
            askers.push_back(readings.results.size());
        }
        readings.results.push_back(span.map([](const RegisterSpan&) { return Reading{}; }));
    }
    ReadPlan plan(spans);
    Request request{plan.next(), dispatch, false, parameters.size() == 1 ? parameters[0]->name : ""};
    for (; !request.commands.empty(); request.commands = plan.next()) {
        const Result<Answer> answer = co_await port_->send(request);
        if (!answer) {
            for (Result<Reading>& result : readings.results) {
                if (result && result->quality == Quality::Unknown) {
                    result = fail(answer.error());
                }
            }
            break;
        }
        readings.wasRetried = readings.wasRetried || answer->wasRetried;
        for (const auto& [span, answered] : plan.take(answer->outcomes)) {
            readings.results[askers[span]] = readingOf(*parameters[askers[span]], answered, answer->time);
        }
    }
    co_return readings;
}

Task<std::vector<Result<Reading>>> TgzLink::readMany(std::vector<ParameterRef> parameters,
                                                     Dispatch dispatch) {
    const Readings readings = co_await readAll(parameters, dispatch);
    co_return readings.results;
}

Task<Result<Reading>> TgzLink::read(ParameterRef parameter, Dispatch dispatch) {
    const std::vector<ParameterRef> one(1, parameter);
    const Readings readings = co_await readAll(one, dispatch);
    co_return readings.results[0];
}

Task<Result<>> TgzLink::write(ParameterRef parameter, Value value, Dispatch dispatch) {
    dispatch.repeatable = dispatch.repeatable && !parameter->mayBeCommand && !parameter->isWriteOnly;
    return writeTogether({{std::move(parameter), std::move(value)}}, dispatch);
}

Task<Result<>> TgzLink::writeTogether(std::vector<Assignment> assignments, Dispatch dispatch) {
    Request request{.dispatch = dispatch};
    std::vector<std::string> names;
    for (const Assignment& assignment : assignments) {
        const Result<RegisterSpan> span = spanOf(*assignment.parameter);
        CO_CHECK(span);
        const Result<std::int64_t> raw = assignment.parameter->toRaw(assignment.value);
        CO_CHECK(raw);
        std::vector<std::uint32_t> words(span->count, static_cast<std::uint32_t>(*raw >> 32));
        words[0] = static_cast<std::uint32_t>(*raw);
        request.commands.push_back(Command::write(span->first, words));
        names.push_back(assignment.parameter->name);
    }
    request.subject = join(names, ", ");
    CO_TRY_VALUE(answer, port_->send(request));
    for (std::size_t at = 0; at < answer.outcomes.size(); ++at) {
        if (const Outcome& outcome = answer.outcomes[at]; outcome.status != Status::Done) {
            Error error = refusal(*assignments[at].parameter, outcome.status).value();
            error.message += outcome.done > 0 ? " " + Text::tr("It has taken the low word alone.").arg() : "";
            co_return fail(error);
        }
    }
    co_return Result<>{};
}

Result<> TgzLink::checkStorageCommand(StorageCommand command) const {
    switch (command) {
        case StorageCommand::Store:
            return fail(
                Cause::Refused,
                Text::tr("How a TGZ stores its settings over UDP is not published, so changes are lost when "
                         "it is switched off. Store them with TGZ_GUI, or connect over CAN or EtherCAT."));
        case StorageCommand::Reload:
            return fail(Cause::Refused,
                        Text::tr("How a TGZ loads its stored settings over UDP is not published. "
                                 "Switch its 24 V off and on, or use TGZ_GUI."));
        case StorageCommand::Restart: break;
    }
    return fail(Cause::Refused,
                Text::tr("How a TGZ is restarted over UDP is not published. Switch its 24 V off and "
                         "on, or use TGZ_GUI."));
}

Task<Result<>> TgzLink::sendStorageCommand(StorageCommand command, Dispatch /*dispatch*/) {
    co_return checkStorageCommand(command);
}

std::unique_ptr<Axis> TgzLink::makeFurtherAxis(Device& device, std::size_t number) {
    return std::make_unique<TgzAxis>(device, *this, number);
}

}  // namespace servodesk::tgz
