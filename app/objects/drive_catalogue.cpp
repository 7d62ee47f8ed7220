#include "app/objects/drive_catalogue.h"

#include <algorithm>

#include "app/dictionaries/known_objects.h"
#include "app/dictionaries/object_parameters.h"
#include "protocols/base/background.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/cia402_drive.h"

namespace servodesk {
namespace {

namespace profile = ethercat::cia402;

constexpr std::uint16_t kFirstTypeRegister = 0x2000;

DriveCatalogue catalogueOf(const CatalogueOrder& order, const canopen::DeviceDescription& device,
                           DriveCatalogue::Source source, Evidence evidence) {
    DriveCatalogue catalogue{source, Dictionary(order.node ? "canopen" : "ethercat"), device.name};
    addObjects(catalogue.dictionary, device, order.node.value_or(0), evidence);
    while (catalogue.axisCount < order.facts.statuswords &&
           catalogue.dictionary.findAt(profile::ofAxis(profile::kControlWord, catalogue.axisCount))) {
        ++catalogue.axisCount;
    }
    return catalogue;
}

DriveCatalogue usualCatalogue(const CatalogueOrder& order) {
    canopen::DeviceDescription usual = usualDriveObjects(order.node.has_value());
    usual.name.clear();
    std::vector<canopen::ObjectDescription> ofAxis;
    for (const canopen::ObjectDescription& object : usual.objects) {
        if (object.index >= kFirstProfileObject) {
            ofAxis.push_back(object);
        }
    }
    // Another profile has other things at those places.
    if (order.node && !order.facts.mayBeDrive()) {
        usual.objects.resize(usual.objects.size() - ofAxis.size());
    }
    for (std::size_t axis = 1; axis < order.facts.statuswords; ++axis) {
        for (canopen::ObjectDescription object : ofAxis) {
            object.index = profile::ofAxis(object.index, axis);
            usual.objects.push_back(std::move(object));
        }
    }
    return catalogueOf(order, usual, DriveCatalogue::Source::Usual, Evidence::Documented);
}

/// Of the same revision, or else of the same product, or else the only one.
const canopen::DeviceDescription* bestDevice(const DescriptionFile& file,
                                             const canopen::NodeIdentity& identity) {
    const canopen::DeviceDescription* best = file.devices.size() == 1 ? &file.devices.front() : nullptr;
    std::int64_t nearest = std::numeric_limits<std::int64_t>::max();
    for (const canopen::DeviceDescription& device : file.devices) {
        const std::int64_t distance = std::abs(std::int64_t{device.revision} - identity.revision);
        if (device.product == identity.product && !device.objects.empty() && distance < nearest) {
            nearest = distance;
            best = &device;
        }
    }
    return best;
}

std::string misfitOf(const std::string& path, const canopen::DeviceDescription& device,
                     const canopen::NodeIdentity& identity) {
    const auto differ = [](std::uint32_t one, std::uint32_t other) {
        return one != other && one != 0 && other != 0;
    };
    if (!differ(device.vendor, identity.vendor) && !differ(device.product, identity.product)) {
        return {};
    }
    return Text::tr(
               "%1 is for another product: it has vendor %2 and product %3, and the drive has %4 and %5. "
               "Its objects may mean something else here.")
        .arg(path, formatHex(device.vendor, 8), formatHex(device.product, 8), formatHex(identity.vendor, 8),
             formatHex(identity.product, 8));
}

DriveCatalogue fileCatalogue(const CatalogueOrder& order, const Dictionary& released) {
    const canopen::DeviceDescription* device = bestDevice(*order.file, order.facts.identity);
    if (device == nullptr || device->objects.empty()) {
        DriveCatalogue usual = usualCatalogue(order);
        usual.warnings.push_back(Text::tr("%1 lists no objects for this device.").arg(order.filePath));
        return usual;
    }
    canopen::DeviceDescription whole = *device;
    // An ESI often lists a part only, and the standard names hold for every slave.
    for (const canopen::ObjectDescription& usual :
         order.node ? std::vector<canopen::ObjectDescription>() : usualDriveObjects(false).objects) {
        const auto isNamed = [&usual](const ParameterRef& named) { return named->address == usual.index; };
        if (std::ranges::count(device->objects, usual.index, &canopen::ObjectDescription::index) == 0 &&
            std::ranges::any_of(released.parameters(), isNamed)) {
            whole.objects.push_back(usual);
        }
    }
    std::ranges::sort(whole.objects, {}, &canopen::ObjectDescription::index);
    DriveCatalogue catalogue = catalogueOf(order, whole, DriveCatalogue::Source::File, Evidence::UserFile);
    catalogue.warnings = order.file->warnings;
    catalogue.misfit = misfitOf(order.filePath, *device, order.facts.identity);
    if (!catalogue.misfit.empty()) {
        catalogue.model.clear();
        catalogue.warnings.insert(catalogue.warnings.begin(), catalogue.misfit);
    }
    return catalogue;
}

}  // namespace

Task<Result<DriveFacts>> readDriveFacts(canopen::Transfer transfer) {
    CO_TRY_VALUE(identity, canopen::readIdentity(transfer));
    DriveFacts facts{identity};
    for (std::uint16_t index = kFirstTypeRegister; facts.typeRegisters.size() < tgz::kTypeRegisterCount;
         ++index) {
        const Task<Result<std::optional<Bytes>>> reading = canopen::readIfThere(transfer, {index, 0});
        const Result<std::optional<Bytes>> data = co_await reading;
        // Another maker may keep anything there.
        if (!data && data.error().cause != Cause::Damaged) {
            co_return fail(data.error());
        }
        if (!data || !*data || (*data)->size() != 4) {
            facts.typeRegisters.clear();
            break;
        }
        facts.typeRegisters.push_back(static_cast<std::uint32_t>(canopen::numberOf(**data)));
    }
    while (facts.mayBeDrive() && facts.statuswords < profile::kMostAxes) {
        const canopen::ObjectAddress statusword{profile::ofAxis(profile::kStatusWord, facts.statuswords), 0};
        CO_TRY_VALUE(status, canopen::readNumberIfThere(transfer, statusword));
        if (!status) {
            break;
        }
        ++facts.statuswords;
    }
    co_return facts;
}

Task<Result<DriveCatalogue>> makeCatalogue(Scheduler& scheduler, CatalogueOrder order) {
    if (!order.facts.typeRegisters.empty()) {
        Result<tgz::DriveDictionary> made =
            tgz::makeDictionary({.bus = order.node ? tgz::Bus::Can : tgz::Bus::Ethercat,
                                 .node = order.node.value_or(1),
                                 .typeRegisters = order.facts.typeRegisters,
                                 .registerListPath = order.registerListPath});
        CO_CHECK(made);
        if (!made->model.empty()) {
            if (order.file && order.node) {
                made->warnings.push_back(
                    Text::tr(
                        "%1 is not used: a TGZ has the built-in dictionary, and a register list adds to it.")
                        .arg(order.filePath));
            }
            // The standard firmware has the registers alone, and so no axis that we could command.
            co_return DriveCatalogue{DriveCatalogue::Source::Tgz,
                                     std::move(made->dictionary),
                                     made->model,
                                     std::min(made->axisCount, order.facts.statuswords),
                                     made->isSimulated,
                                     made->warnings};
        }
    }
    if (!order.file) {
        co_return usualCatalogue(order);
    }
    const std::function<DriveCatalogue()> work = [&order, &released = Dictionary::builtIn("ethercat")] {
        return fileCatalogue(order, released);
    };
    DriveCatalogue fromFile = co_await inBackground(scheduler, work);
    co_return std::move(fromFile);
}

DriveCatalogue makeCatalogue(const CatalogueOrder& order, const canopen::DeviceDescription& fromDrive) {
    return catalogueOf(order, fromDrive, DriveCatalogue::Source::Drive, Evidence::FromDrive);
}

}  // namespace servodesk
