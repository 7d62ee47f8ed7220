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
    const auto found = indexByName_.find(lowered(name));
    return found == indexByName_.end() ? nullptr : parameters_[found->second];
}

void Dictionary::put(Parameter parameter) {
    const auto [entry, isNew] = indexByName_.try_emplace(lowered(parameter.name), parameters_.size());
    if (isNew) {
        parameters_.emplace_back();
    }
    parameters_[entry->second] = std::make_shared<const Parameter>(std::move(parameter));
}

}  // namespace servodesk
