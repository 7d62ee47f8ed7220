// ObjectLink's options, identity and dictionary. object_transfers.cpp has its reads and writes.
#include "app/objects/object_link.h"

#include <algorithm>

#include "app/cia402/cia402_axis.h"
#include "app/device/device.h"
#include "app/dictionaries/known_objects.h"
#include "app/dictionaries/object_parameters.h"
#include "app/ethercat/coe_address.h"
#include "app/files/numbers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/cia402_drive.h"

namespace servodesk {
namespace {

constexpr std::uint16_t kTgzVersion = 0x2006;
constexpr std::uint16_t kTgzLastBuildRegister = 0x200B;

}  // namespace

Result<> ObjectLink::checkCommonOptions(const DeviceAddress& address) {
    for (const auto& [key, value] : address.options) {
        std::error_code ignored;
        if ((key == "eds" || key == "esi" || key == "registers") &&
            !std::filesystem::exists(value, ignored)) {
            return fail(Cause::File, Text::tr("There is no file %1.").arg(value));
        }
    }
    const std::int64_t axis = parseInteger(address.option("axis", "1")).value_or(0);
    if (axis < 1 || std::cmp_greater(axis, ethercat::cia402::kMostAxes)) {
        return fail(Cause::Invalid, Text::tr("The axis is a number from 1 to %1, not \"%2\".")
                                        .arg(ethercat::cia402::kMostAxes, address.option("axis")));
    }
    return tgz::parseFirmware(address.option("firmware")).map([](tgz::Firmware) {});
}

Result<std::unique_ptr<Device>> ObjectLink::makeDevice(std::unique_ptr<ObjectLink> link, Journal& journal) {
    ObjectLink& own = *link;
    auto device = std::make_unique<Device>(own.address_, std::move(link), own.scheduler_, journal);
    own.device_ = device.get();
    return device;
}

ObjectLink::ObjectLink(Scheduler& scheduler, DeviceAddress address, bool isOnCan)
    : scheduler_(scheduler),
      address_(std::move(address)),
      connecting_(scheduler),
      catalogue_{.dictionary = Dictionary(isOnCan ? "canopen" : "ethercat")} {}

canopen::Transfer ObjectLink::transferFunction() {
    return [this](canopen::SdoRequest request) { return transfer(std::move(request)); };
}

Task<Result<std::optional<canopen::DeviceDescription>>> ObjectLink::askForDescription() {
    co_return std::nullopt;
}

Task<Result<Identity>> ObjectLink::connect() {
    const ethercat::Turns::Ticket ticket(connecting_);
    co_await ticket.turn;
    // Until this succeeds, another drive may be there.
    isIdentifying_ = true;
    CO_TRY_VALUE(hasObjects, reach(address_));
    DriveFacts facts = described_ ? described_->first : DriveFacts();
    if (hasObjects) {
        CO_TRY_VALUE(told, readDriveFacts(transferFunction()));
        facts = told;
    }
    if (described_ != std::pair(facts, canNode())) {
        const bool isReplaced = described_.has_value();
        CO_TRY(chooseCatalogue(address_, facts));
        // Device announces it only with another identity, and a new node id changes the defaults.
        if (isReplaced) {
            device_->dictionaryChanged.notify();
        }
    }
    absent_.clear();
    isIdentifying_ = false;
    CO_TRY_VALUE(found, finishConnecting(facts));
    Identity identity = found;
    identity.serial = facts.identity.serial != 0 ? std::to_string(facts.identity.serial) : std::string();
    identity.simulated = identity.simulated || catalogue_.isSimulated;
    if (tgzFirmware() && !hasObjects) {
        identity = device_->identity();
    } else if (tgzFirmware()) {
        std::vector<std::uint32_t> registers;
        for (std::uint16_t index = kTgzVersion; index <= kTgzLastBuildRegister; ++index) {
            CO_TRY_VALUE(word, canopen::readNumberIfThere(transferFunction(), {index, 0}));
            registers.push_back(word.value_or(0));
        }
        identity.model = catalogue_.model;
        identity.firmware = tgz::firmwareText(facts.typeRegisters, registers);
    }
    co_return identity;
}

Task<Result<>> ObjectLink::chooseCatalogue(DeviceAddress address, DriveFacts facts) {
    CatalogueOrder order{facts, canNode(), address.option("registers"), address.option(fileOption())};
    CO_TRY_VALUE(file, file_.load(scheduler_, order.filePath));
    order.file = file;
    const Task<Result<DriveCatalogue>> making = makeCatalogue(scheduler_, order);
    Result<DriveCatalogue> made = co_await making;
    CO_CHECK(made);
    const auto isKnown = [&made](const std::string& name) {
        return made->dictionary.find(name) || rawCoeParameter(name, 0);
    };
    if (made->source == DriveCatalogue::Source::Usual &&
        !(wantedNames_ && std::ranges::all_of(*wantedNames_, isKnown))) {
        CO_TRY_VALUE(own, askForDescription());
        if (own) {
            made = makeCatalogue(order, *own);
        }
    }
    catalogue_ = std::move(*made);
    described_ = std::pair(facts, canNode());
    if (!catalogue_.misfit.empty()) {
        device_->notice.notify(Severity::Warning, catalogue_.misfit);
    }
    co_return Result<>{};
}

Result<> ObjectLink::useAddressMap(const AddressMap& /*map*/) {
    return fail(Cause::Refused, isOnCan() ? Text::tr("A CANopen node needs no address map.")
                                          : Text::tr("An EtherCAT slave needs no address map."));
}

std::vector<std::string> ObjectLink::changeableOptions() const {
    if (tgzFirmware()) {
        return {"registers", "firmware"};
    }
    return {fileOption()};
}

Task<Result<>> ObjectLink::useOption(std::string key, std::string value) {
    if (key != "firmware" && key != "registers" && key != fileOption()) {
        CO_TRY(Link::useOption(key, value));
    }
    const ethercat::Turns::Ticket ticket(connecting_);
    co_await ticket.turn;
    DeviceAddress wanted = address_;
    wanted.options.erase(key);
    if (!value.empty()) {
        wanted.options[key] = value;
    }
    CO_CHECK(tgz::parseFirmware(wanted.option("firmware")));
    if (key == "esi" && device_->isReady()) {
        const Result<bool> reached = co_await reach(wanted);
        if (!reached) {
            device_->noteFailure(reached.error());
        }
        CO_CHECK(reached);
    }
    if (key != "firmware" && described_) {
        CO_TRY(chooseCatalogue(wanted, described_->first));
    }
    address_ = wanted;
    co_return Result<>{};
}

std::optional<tgz::Firmware> ObjectLink::tgzFirmware() const {
    if (catalogue_.source != DriveCatalogue::Source::Tgz) {
        return std::nullopt;
    }
    return tgz::parseFirmware(address_.option("firmware")).value_or(tgz::Firmware::Newer);
}

Result<Parameter> ObjectLink::rawParameter(const std::string& text) const {
    const std::uint32_t vendor = tgzFirmware() ? tgzVendor()
                                 : described_  ? described_->first.identity.vendor
                                               : 0;
    return rawCoeParameter(text, vendor).map([this](Parameter raw) {
        const ParameterRef known = dictionary().findAt(*raw.address, *raw.subIndex);
        if (raw.kind == ParameterKind::Setting) {
            raw.kind = kindOfStandardObject(static_cast<std::uint16_t>(*raw.address), *raw.subIndex);
        }
        if (known && (known->isWriteOnly || known->kind == ParameterKind::Surroundings)) {
            raw.kind = ParameterKind::Command;
        } else if (known && known->kind != ParameterKind::Live && raw.kind == ParameterKind::Setting) {
            raw.kind = known->kind;
        }
        raw.axis = known ? known->axis : 0;
        return raw;
    });
}

std::unique_ptr<Axis> ObjectLink::makeFurtherAxis(Device& device, std::size_t number) {
    return number <= axisCount() ? cia402::makeAxis(device, *this, number) : nullptr;
}

}  // namespace servodesk
