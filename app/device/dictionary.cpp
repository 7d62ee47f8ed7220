#include "app/device/dictionary.h"

#include "app/device/description.h"
#include "protocols/base/text.h"

namespace servodesk {

const Dictionary& Dictionary::builtIn(const std::string& family) {
    static std::map<std::string, Dictionary> loaded;
    const auto [entry, isNew] = loaded.try_emplace(family, family);
    if (isNew) {
        for (Parameter& parameter : readDescription(family)) {
            entry->second.put(std::move(parameter));
        }
    }
    return entry->second;
}

ParameterRef Dictionary::find(std::string_view name) const {
    constexpr std::string_view kFirstAxis = "axis1.";
    const std::string wanted = lowered(name);
    const std::string_view key =
        std::string_view(wanted).substr(wanted.starts_with(kFirstAxis) ? kFirstAxis.size() : 0);
    for (const auto* indices : {&indexByName_, &indexByAlias_}) {
        if (const auto found = indices->find(key); found != indices->end()) {
            return parameters_[found->second];
        }
    }
    return nullptr;
}

ParameterRef Dictionary::findAt(std::uint32_t index, std::uint8_t subIndex) const {
    const auto found = indexByObject_.find({index, subIndex});
    return found == indexByObject_.end() ? nullptr : parameters_[found->second];
}

void Dictionary::put(Parameter parameter) {
    const auto [entry, isNew] = indexByName_.try_emplace(lowered(parameter.name), parameters_.size());
    if (isNew) {
        parameters_.emplace_back();
    } else {
        std::erase_if(indexByObject_,
                      [at = entry->second](const auto& object) { return object.second == at; });
    }
    if (parameter.address && parameter.subIndex && !parameter.joinsRegisters) {
        indexByObject_[{*parameter.address, *parameter.subIndex}] = entry->second;
    }
    parameters_[entry->second] = std::make_shared<const Parameter>(std::move(parameter));
}

void Dictionary::addAlias(std::string_view alias, std::string_view name) {
    if (const auto found = indexByName_.find(lowered(name)); found != indexByName_.end()) {
        indexByAlias_[lowered(alias)] = found->second;
    }
}

}  // namespace servodesk
