// ObjectLink's reads and writes.
#include "app/device/device.h"
#include "app/device/journal.h"
#include "app/dictionaries/object_bytes.h"
#include "app/objects/object_link.h"
#include "app/wall_clock.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/cia402_drive.h"

namespace servodesk {
namespace {

constexpr canopen::ObjectAddress kStoreAll{0x1010, 1};
constexpr std::uint16_t kRestoreDefaults = 0x1011;
/// Its entries come and go with the errors.
constexpr std::uint16_t kErrorHistory = 0x1003;
/// Flash is slow, and the reply comes when it has been written.
constexpr std::chrono::seconds kStorePatience{10};

constexpr std::uint16_t kTgzDriveStatus = 0x3325;
constexpr std::uint64_t kTgzPowerOn = 0x01;
constexpr std::uint64_t kOperationEnabled = 0x04;

canopen::ObjectAddress objectOf(const Parameter& parameter) {
    return {static_cast<std::uint16_t>(*parameter.address), parameter.subIndex.value_or(0)};
}

}  // namespace

Result<> ObjectLink::checkPresent(const Parameter& parameter) const {
    const auto found =
        parameter.address && !parameter.isRaw ? absent_.find(objectOf(parameter)) : absent_.end();
    return found == absent_.end() ? Result<>() : fail(found->second);
}

void ObjectLink::noteRefusal(const canopen::ObjectAddress& address, const canopen::SdoError& refusal) {
    if (refusal.abortCode == canopen::kAbortNoObject ||
        (refusal.abortCode == canopen::kAbortNoSubIndex && address.index != kErrorHistory)) {
        absent_[address] = {Cause::Rejected,
                            Text::tr("%1 is absent on this drive (%2).")
                                .arg(nameOf(address), canopen::describeAbort(refusal.abortCode))};
    }
}

Task<Result<ObjectLink::Sample>> ObjectLink::sample(ParameterRef parameter, Dispatch dispatch) {
    CO_CHECK(checkAddress(*parameter, isOnSimulator()));
    if (dispatch.priority <= Priority::Polling) {
        CO_CHECK(checkPresent(*parameter));
    }
    const canopen::SdoRequest request{.address = objectOf(*parameter), .dispatch = dispatch};
    const Task<canopen::SdoResult<canopen::SdoAnswer>> reading =
        parameter->joinsRegisters ? joined_.read(transferFunction(), request) : transfer(request);
    canopen::SdoResult<canopen::SdoAnswer> answer = co_await reading;
    if (!answer) {
        noteRefusal(request.address, answer.error());
        co_return fail(answer.error().error);
    }
    absent_.erase(request.address);
    if (const std::optional<std::size_t> size = objectSize(*parameter); size && !answer->isSizeKnown) {
        answer->data.resize(std::min(*size, answer->data.size()));
    }
    const Result<Value> value = fromObjectBytes(*parameter, answer->data);
    CO_CHECK(value);
    co_return Sample{{*value, answer->time, Quality::Good}, answer->wasRetried};
}

Task<Result<Reading>> ObjectLink::read(ParameterRef parameter, Dispatch dispatch) {
    CO_TRY_VALUE(taken, sample(parameter, dispatch));
    co_return taken.reading;
}

Task<Result<>> ObjectLink::checkSizeOnDrive(ParameterRef parameter, Dispatch dispatch) {
    const canopen::SdoRequest request{.address = objectOf(*parameter), .dispatch = dispatch};
    const canopen::SdoResult<canopen::SdoAnswer> held = co_await transfer(request);
    if (!held) {
        co_return held.error().abortCode == 0 ? fail(held.error().error) : Result<>();
    }
    co_return held->isSizeKnown ? fromObjectBytes(*parameter, held->data).map([](const Value&) {})
                                : Result<>();
}

Task<Result<>> ObjectLink::write(ParameterRef parameter, Value value, Dispatch dispatch) {
    CO_CHECK(checkAddress(*parameter, isOnSimulator()));
    CO_CHECK(checkWrite(*parameter, value));
    const canopen::ObjectAddress object = objectOf(*parameter);
    const Result<Bytes> data = toObjectBytes(*parameter, value);
    CO_CHECK(data);
    // Some devices take a wrong size, and fill the rest with what lies around. A setting has been read.
    if (parameter->isRaw && parameter->kind != ParameterKind::Setting &&
        dispatch.priority != Priority::Stop) {
        CO_TRY(checkSizeOnDrive(parameter, dispatch));
    }
    if (!parameter->joinsRegisters) {
        CO_TRY(writeBytes(object, *data, dispatch));
        co_return Result<>{};
    }
    if (parameter->kind != ParameterKind::Setting) {
        co_return fail(
            Cause::Refused,
            Text::tr("%1 lies in two registers, and SDO writes one at a time: in between, the axis would "
                     "head for another place. Use the CiA 402 target instead.")
                .arg(parameter->fullLabel()));
    }
    const std::uint64_t both = canopen::numberOf(*data);
    CO_TRY(writeBytes(object, canopen::bytesOfNumber(both, 4), dispatch));
    CO_TRY(writeBytes({static_cast<std::uint16_t>(object.index + 1), 0},
                      canopen::bytesOfNumber(both >> 32U, 4), dispatch));
    co_return Result<>{};
}

Task<Result<>> ObjectLink::writeBytes(canopen::ObjectAddress address, Bytes data, Dispatch dispatch) {
    canopen::SdoRequest request{address, data, dispatch};
    request.dispatch.repeatable = dispatch.repeatable || dispatch.priority == Priority::Stop;
    if (address.index == kStoreAll.index || address.index == kRestoreDefaults) {
        request.patience = kStorePatience;
        request.dispatch.repeatable = false;
    }
    const canopen::SdoResult<canopen::SdoAnswer> answer = co_await transfer(request);
    if (!answer) {
        co_return fail(answer.error().error);
    }
    // A new count may bring entries into being.
    std::erase_if(absent_, [&address](const auto& entry) { return entry.first.index == address.index; });
    noteWritten(address, data);
    co_return Result<>{};
}

Result<> ObjectLink::checkStorageCommand(StorageCommand command) const {
    switch (command) {
        case StorageCommand::Store:
            if (absent_.contains(kStoreAll) ||
                (catalogue_.source != DriveCatalogue::Source::Usual &&
                 (isOnCan() || catalogue_.source != DriveCatalogue::Source::File) &&
                 !dictionary().findAt(kStoreAll.index, kStoreAll.subIndex))) {
                return fail(Cause::Refused,
                            Text::tr("This drive has no store command (0x1010.1). It may store by "
                                     "itself, or with an object of its maker's: see its manual."));
            }
            return {};
        case StorageCommand::Reload:
            return fail(Cause::Refused,
                        Text::tr("CANopen and CoE have no command that reloads the stored settings. "
                                 "Restart the drive instead."));
        case StorageCommand::Restart: break;
    }
    return isOnCan()
               ? Result<>()
               : fail(Cause::Refused, Text::tr("EtherCAT has no command that restarts a drive. Switch its "
                                               "supply off and on instead."));
}

Task<Result<>> ObjectLink::sendStorageCommand(StorageCommand command, Dispatch dispatch) {
    CO_CHECK(device_->checkControlled());
    CO_CHECK(checkStorageCommand(command));
    const Bytes signature{'s', 'a', 'v', 'e'};
    const Task<Result<>> storing = writeBytes(kStoreAll, signature, dispatch);
    const Result<> stored = co_await storing;
    record(Text::tr("Store parameters"), "save", stored);
    co_return stored;
}

void ObjectLink::record(const std::string& action, const std::string& detail, const Result<>& result) const {
    device_->journal().add({wallClockText(),
                            device_->address().text(),
                            action,
                            {},
                            detail,
                            result ? std::string() : result.error().message});
}

Task<Result<>> ObjectLink::requirePowerOff(std::string action) {
    namespace profile = ethercat::cia402;
    // A device of another profile has no power stage.
    if (described_ && !described_->first.mayBeDrive() && !tgzFirmware()) {
        co_return Result<>{};
    }
    // A TGZ's standard firmware has no statusword.
    const bool isTgz = tgzFirmware().has_value();
    for (std::size_t axis = 0; axis < (isTgz ? 2 : profile::kMostAxes); ++axis) {
        const auto index = isTgz ? static_cast<std::uint16_t>(kTgzDriveStatus + 0x100 * axis)
                                 : profile::ofAxis(profile::kStatusWord, axis);
        const canopen::SdoRequest request{.address = {index, 0}};
        const canopen::SdoResult<canopen::SdoAnswer> status = co_await transfer(request);
        if (!status && (axis == 0 || status.error().abortCode == 0)) {
            co_return fail(status.error().error.cause,
                           Text::tr("%1 needs the power stage off, and that cannot be seen. %2")
                               .arg(action, status.error().error.message));
        }
        if (!status) {
            break;
        }
        if ((canopen::numberOf(status->data) & (isTgz ? kTgzPowerOn : kOperationEnabled)) != 0) {
            co_return fail(Cause::Refused, Text::tr("%1 needs the power stage off.").arg(action));
        }
    }
    co_return Result<>{};
}

}  // namespace servodesk
