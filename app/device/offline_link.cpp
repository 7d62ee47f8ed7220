#include "app/device/offline_link.h"

#include <cctype>

#include "app/backup/compare.h"
#include "app/backup/matching.h"
#include "app/device/axis.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

class OfflineLink final : public Link {
public:
    explicit OfflineLink(const ParameterSet& settings)
        : dictionary_(dictionaryFor(settings)), settings_(adaptedTo(dictionary_, settings, {})) {
        // The addresses are those of the drive that was read, not of the built-in dictionary.
        for (auto& [name, place] : settings_.places) {
            if (const auto own = settings.places.find(name); own != settings.places.end()) {
                place = own->second;
            }
        }
        for (const ParameterRef& parameter : parametersOf(dictionary_, {&settings_})) {
            dictionary_.put(*parameter);
        }
    }

    bool isOffline() const override { return true; }

    Task<Result<Identity>> connect() override {
        std::string model = settings_.family;
        for (char& letter : model) {
            letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
        }
        co_return Identity{settings_.model.empty() ? model : settings_.model, settings_.firmware,
                           Text::tr("Offline"), settings_.simulated, settings_.serial};
    }

    const ParameterSet& file() const { return settings_; }

    const Dictionary& dictionary() const override { return dictionary_; }

    Result<> useAddressMap(const AddressMap& /*map*/) override { return fail(noAddresses()); }
    Result<Parameter> rawParameter(const std::string& /*text*/) const override { return fail(noAddresses()); }

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch /*dispatch*/) override {
        const auto found = settings_.values.find(parameter->name);
        if (found == settings_.values.end()) {
            co_return fail(Cause::Invalid, Text::tr("The file has no value for it."));
        }
        co_return Reading{.value = found->second, .quality = Quality::Good};
    }

    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch /*dispatch*/) override {
        const Result<> allowed = parameter->check(value);
        if (allowed) {
            settings_.values[parameter->name] = std::move(value);
        }
        co_return allowed;
    }

    std::unique_ptr<Axis> makeAxis(Device& /*device*/) override { return nullptr; }
    Sampler* sampler() override { return nullptr; }

private:
    static Error noAddresses() {
        return {Cause::Refused, Text::tr("A parameter file holds names, not addresses.")};
    }

    Dictionary dictionary_;
    ParameterSet settings_;
};

}  // namespace

Result<std::unique_ptr<Link>> makeOfflineLink(const ParameterSet& settings) {
    if (dictionaryFor(settings).parameters().empty()) {
        return fail(Cause::Invalid,
                    Text::tr("The file is for an unknown family of drives, \"%1\".").arg(settings.family));
    }
    return std::make_unique<OfflineLink>(settings);
}

const ParameterSet* fileBehind(const Link& link) {
    const auto* offline = dynamic_cast<const OfflineLink*>(&link);
    return offline == nullptr ? nullptr : &offline->file();
}

}  // namespace servodesk
