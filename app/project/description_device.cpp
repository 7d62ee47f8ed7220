#include "app/project/description_device.h"

#include <algorithm>
#include <filesystem>

#include "app/device/workbench.h"
#include "app/dictionaries/object_parameters.h"
#include "app/files/numbers.h"
#include "protocols/base/background.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr const char* kDescriptionProtocol = "description";

struct DescribedObjects {
    ShownDescription shown;
    Dictionary dictionary;
    /// A DCF's own values, as the defaults of a second dictionary.
    Dictionary configured;
};

Dictionary dictionaryOf(const canopen::DeviceDescription& device, const std::string& family) {
    Dictionary dictionary(family);
    addObjects(dictionary, device, std::max(1, device.node), Evidence::UserFile);
    return dictionary;
}

Dictionary configuredValuesOf(canopen::DeviceDescription device, const std::string& family) {
    bool hasAny = false;
    for (canopen::ObjectDescription& object : device.objects) {
        for (canopen::EntryDescription& entry : object.entries) {
            hasAny = hasAny || !entry.configuredValue.empty();
            entry.defaultValue = entry.configuredValue;
        }
    }
    return hasAny ? dictionaryOf(device, family) : Dictionary();
}

/// Without a number, the first that has objects: an ESI often begins with boot loaders.
Result<std::size_t> placeOfDevice(const DescriptionFile& file, const std::string& number) {
    if (number.empty() && !file.devices.empty()) {
        const auto found =
            std::ranges::find_if(file.devices, [](const auto& each) { return !each.objects.empty(); });
        return found == file.devices.end() ? 0 : static_cast<std::size_t>(found - file.devices.begin());
    }
    const std::int64_t wanted = parseInteger(number).value_or(0);
    if (wanted < 1 || wanted > std::ssize(file.devices)) {
        return fail(Cause::Invalid,
                    Text::tr("The file has %1 devices, and no device %2.").arg(file.devices.size(), number));
    }
    return static_cast<std::size_t>(wanted - 1);
}

/// `file` is null unless it has been read before.
Result<DescribedObjects> describeObjects(const std::string& path, std::shared_ptr<const DescriptionFile> file,
                                         const std::string& number) {
    if (!file) {
        Result<DescriptionFile> read = loadDescriptionFile(path);
        if (!read) {
            return fail(read.error());
        }
        file = std::make_shared<const DescriptionFile>(std::move(*read));
    }
    return placeOfDevice(*file, number).map([&](std::size_t place) {
        const std::string family = lowered(path).ends_with(".xml") ? "ethercat" : "canopen";
        const canopen::DeviceDescription& device = file->devices[place];
        return DescribedObjects{
            {file, place}, dictionaryOf(device, family), configuredValuesOf(device, family)};
    });
}

class DescriptionLink final : public Link {
public:
    DescriptionLink(Scheduler& scheduler, const DeviceAddress& address)
        : scheduler_(scheduler), path_(address.option("path")), firstChoice_(address.option("device")) {}

    const ShownDescription& shown() const { return objects_.shown; }
    std::vector<ParameterRef> configuredParameters() const {
        std::vector<ParameterRef> found;
        for (const ParameterRef& each : objects_.configured.parameters()) {
            if (const ParameterRef own = each->defaultValue ? dictionary().find(each->name) : nullptr) {
                found.push_back(own);
            }
        }
        return found;
    }

    bool isOffline() const override { return true; }

    Task<Result<Identity>> connect() override {
        const Result<> chosen = co_await choose(firstChoice_);
        if (!chosen) {
            co_return fail(chosen.error());
        }
        co_return Identity{.model = std::filesystem::path(path_).filename().string(), .link = path_};
    }

    const Dictionary& dictionary() const override { return objects_.dictionary; }
    std::vector<std::string> changeableOptions() const override { return {"device"}; }
    Task<Result<>> useOption(std::string key, std::string value) override {
        return key == "device" ? choose(value) : Link::useOption(key, value);
    }
    std::vector<std::string> dictionaryWarnings() const override {
        return shown().file ? shown().file->warnings : std::vector<std::string>();
    }

    Result<> useAddressMap(const AddressMap& /*map*/) override { return fail(noDrive()); }
    Result<Parameter> rawParameter(const std::string& /*text*/) const override { return fail(noDrive()); }

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch /*dispatch*/) override {
        const ParameterRef configured = objects_.configured.find(parameter->name);
        if (!configured || !configured->defaultValue) {
            co_return fail(noDrive());
        }
        co_return Reading{.value = *configured->defaultValue, .quality = Quality::Good};
    }
    Task<Result<>> write(ParameterRef /*parameter*/, Value /*value*/, Dispatch /*dispatch*/) override {
        co_return fail(noDrive());
    }

    std::unique_ptr<Axis> makeAxis(Device& /*device*/) override { return nullptr; }
    Sampler* sampler() override { return nullptr; }

private:
    static Error noDrive() {
        return {Cause::Refused, Text::tr("This is a device's description, with no drive behind it.")};
    }

    Task<Result<>> choose(std::string number) {
        const std::uint64_t serial = ++latestChoice_;
        const std::function<Result<DescribedObjects>()> work = [path = path_, file = shown().file, number] {
            return describeObjects(path, file, number);
        };
        Result<DescribedObjects> described = co_await inBackground(scheduler_, work);
        if (!described) {
            co_return fail(described.error());
        }
        if (serial != latestChoice_) {
            co_return fail(Cause::Cancelled, Text::tr("Another device was chosen meanwhile."));
        }
        objects_ = std::move(*described);
        co_return Result<>{};
    }

    Scheduler& scheduler_;
    std::string path_;
    std::string firstChoice_;
    std::uint64_t latestChoice_ = 0;
    DescribedObjects objects_;
};

Task<Done> loadDescription(Device& device, const DescriptionLink& link) {
    const Result<> loaded = co_await device.connect();
    if (loaded) {
        const std::vector<ParameterRef> configured = link.configuredParameters();
        const Dispatch normal;
        co_await device.readParameters(configured, normal);
    }
    co_return Done{};
}

}  // namespace

std::string addressOfDescription(const std::string& path) {
    return DeviceAddress{kDescriptionProtocol, "file", {{"path", path}}}.text();
}

bool isDescriptionAddress(const std::string& address) {
    return address.starts_with(std::string(kDescriptionProtocol) + ":");
}

Result<std::unique_ptr<Device>> openDescription(const std::string& address, Workbench& workbench) {
    return DeviceAddress::parse(address).map([&workbench](const DeviceAddress& parsed) {
        auto link = std::make_unique<DescriptionLink>(workbench.scheduler(), parsed);
        const DescriptionLink& kept = *link;
        auto device =
            std::make_unique<Device>(parsed, std::move(link), workbench.scheduler(), workbench.journal());
        device->run(loadDescription(*device, kept), [](Done) {});
        return device;
    });
}

std::optional<ShownDescription> descriptionOf(const Device& device) {
    const auto* link = dynamic_cast<const DescriptionLink*>(&device.link());
    return link != nullptr && link->shown().file ? std::optional(link->shown()) : std::nullopt;
}

}  // namespace servodesk
