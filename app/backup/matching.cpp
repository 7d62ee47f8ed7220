#include "app/backup/matching.h"

#include <algorithm>
#include <charconv>
#include <set>

#include "app/tgz/tgz_dictionary.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

struct Place {
    std::uint32_t address = 0;
    std::optional<std::uint8_t> subIndex;
    std::string type;
    std::string text;  ///< without the type

    bool isOf(const Parameter& parameter) const {
        return parameter.address == address && parameter.subIndex.value_or(0) == subIndex.value_or(0);
    }
    /// CiA 301 and the profiles fix what is there.
    bool isStandard() const { return subIndex && (address < 0x2000 || address >= 0x6000); }
    bool hasSizeOf(const Parameter& parameter) const {
        const std::optional<IntegerType> ours = IntegerType::fromName(type);
        const std::optional<IntegerType> theirs = IntegerType::fromName(parameter.typeName());
        return ours && theirs ? ours->bits == theirs->bits : type == parameter.typeName();
    }
};

/// From "0x0196:i32" or "0x6064.0:i32".
std::optional<Place> placeIn(const ParameterSet& set, const std::string& name) {
    const auto listed = set.places.find(name);
    std::string text = listed == set.places.end() ? std::string() : listed->second;
    if (text.empty() && set.family == "ethercat") {
        const ParameterRef usual = Dictionary::builtIn(set.family).find(name);
        text = usual ? usual->addressText() : std::string();
    }
    const std::size_t colon = text.find(':');
    if (!text.starts_with("0x") || colon == std::string::npos) {
        return std::nullopt;
    }
    Place place{.type = text.substr(colon + 1), .text = text.substr(0, colon)};
    const char* end = text.data() + colon;
    const char* next = std::from_chars(text.data() + 2, end, place.address, 16).ptr;
    if (next != end && *next == '.') {
        next = std::from_chars(next + 1, end, place.subIndex.emplace(), 16).ptr;
    }
    return next == end ? std::optional(place) : std::nullopt;
}

ParameterRef parameterAt(const Dictionary& dictionary, const Place& place) {
    if (place.subIndex) {
        return dictionary.findAt(place.address, *place.subIndex);
    }
    const auto found = std::ranges::find_if(dictionary.parameters(),
                                            [&place](const ParameterRef& each) { return place.isOf(*each); });
    return found == dictionary.parameters().end() ? nullptr : *found;
}

template <class Map>
void carryOver(const Map& from, const std::string& oldName, Map& to, const std::string& newName) {
    if (const auto found = from.find(oldName); found != from.end()) {
        to[newName] = found->second;
    }
}

class Adapter {
public:
    Adapter(const Dictionary& dictionary, const ParameterSet& set, const std::string& firmware)
        : dictionary_(dictionary),
          set_(set),
          isSameFirmware_(firmware.empty() || set.firmware.empty() || firmware == set.firmware),
          adapted_(set) {
        adapted_.family = dictionary.family();
        adapted_.values.clear();
        adapted_.units.clear();
        adapted_.places.clear();
    }

    ParameterSet run() {
        std::vector<std::string> left;
        for (const auto& entry : set_.values) {
            if (!matchByName(entry.first)) {
                left.push_back(entry.first);
            }
        }
        for (const std::string& name : left) {
            matchByAddress(name);
        }
        return adapted_;
    }

private:
    bool matchByName(const std::string& name) {
        const ParameterRef named = dictionary_.find(name);
        if (!named || adapted_.values.contains(named->name)) {
            return false;
        }
        const std::optional<Place> place = placeIn(set_, name);
        if (!place || !named->address || place->isOf(*named)) {
            put(name, *named, {});
            return true;
        }
        // The vendor's names outlast a firmware's layout. Names made for another maker's objects do not.
        if ((dictionary_.family() != "tga" && dictionary_.family() != "tgz") || place->isStandard()) {
            return false;
        }
        put(name, *named,
            Text::tr("Matched by name: the file had it at %1, and here it is at %2.")
                .arg(place->text, named->placeText()));
        return true;
    }

    void matchByAddress(const std::string& name) {
        const std::optional<Place> place = placeIn(set_, name);
        const ParameterRef there = place ? parameterAt(dictionary_, *place) : nullptr;
        std::string remark;
        if (there && !adapted_.values.contains(there->name) && place->hasSizeOf(*there) &&
            (isSameFirmware_ || place->isStandard())) {
            put(name, *there,
                Text::tr("Matched by its address, %1: the file calls it \"%2\".").arg(place->text, name));
            return;
        }
        if (there) {
            remark =
                Text::tr("The file had it at %1, where this drive has \"%2\".").arg(place->text, there->name);
        } else if (place) {
            remark = Text::tr("The file had it at %1.").arg(place->text);
        }
        // Under its own name it would be taken for the parameter that it is not.
        const std::string apart = dictionary_.find(name) ? Text::tr("%1 (of the file)").arg(name) : name;
        putAs(name, apart, remark);
    }

    void put(const std::string& name, const Parameter& parameter, const std::string& remark) {
        putAs(name, parameter.name, remark);
        // The released names of EtherCAT held an object's plain integer, whatever they called its unit.
        if (set_.family == "ethercat" && set_.places.empty() && parameter.scale == 1.0) {
            adapted_.units.erase(parameter.name);
        }
    }

    void putAs(const std::string& name, const std::string& newName, const std::string& remark) {
        carryOver(set_.values, name, adapted_.values, newName);
        carryOver(set_.units, name, adapted_.units, newName);
        if (const ParameterRef parameter = dictionary_.find(newName); parameter && parameter->address) {
            adapted_.places[newName] = parameter->addressText();
        } else {
            carryOver(set_.places, name, adapted_.places, newName);
        }
        if (!remark.empty()) {
            adapted_.remarks.try_emplace(newName, remark);
        }
    }

    const Dictionary& dictionary_;
    const ParameterSet& set_;
    bool isSameFirmware_;
    ParameterSet adapted_;
};

}  // namespace

bool suitsFamily(const ParameterSet& set, const std::string& family) {
    return set.family == family || (set.family == "ethercat" && family == "tgz");
}

Dictionary dictionaryFor(const ParameterSet& set) {
    if (set.family == "tgz") {
        const tgz::Bus bus = set.device.starts_with("canopen:")    ? tgz::Bus::Can
                             : set.device.starts_with("ethercat:") ? tgz::Bus::Ethercat
                                                                   : tgz::Bus::Udp;
        return tgz::makeDictionary({.bus = bus}).value_or(tgz::DriveDictionary{}).dictionary;
    }
    if (set.family != "canopen" && set.family != "ethercat") {
        return Dictionary::builtIn(set.family);
    }
    // The drive's own description is not at hand, so only what the file itself names can be trusted.
    Dictionary dictionary(set.family);
    for (const ParameterRef& parameter : Dictionary::builtIn("ethercat").parameters()) {
        const std::optional<Place> place = placeIn(set, parameter->name);
        if (!place || place->isOf(*parameter)) {
            dictionary.put(*parameter);
        }
    }
    return dictionary;
}

ParameterSet adaptedTo(const Dictionary& dictionary, const ParameterSet& set, const std::string& firmware) {
    return Adapter(dictionary, set, firmware).run();
}

Parameter strangerFor(const ParameterSet& set, const std::string& name) {
    Parameter stranger{
        .name = name, .label = name, .group = Text::tr("Your own"), .kind = ParameterKind::Setting};
    stranger.unit = set.unitOf(name, {});
    const Value& value = set.values.at(name);
    const std::optional<Place> place = placeIn(set, name);
    const std::optional<IntegerType> type = place ? IntegerType::fromName(place->type) : std::nullopt;
    if (place && place->subIndex && type && std::holds_alternative<std::int64_t>(value)) {
        stranger.type = *type;
        stranger.scale = 1;
    } else if (std::holds_alternative<std::string>(value)) {
        stranger.encoding = Encoding::Text;
    }
    return stranger;
}

bool isBackedUp(const Parameter& parameter) {
    return parameter.kind == ParameterKind::Setting && !parameter.joinsRegisters &&
           (parameter.address || !parameter.isSimulatorOnly);
}

bool areAlike(const Parameter& parameter, const Value& left, const Value& right) {
    return left == right || parameter.storesAlike(left, right) || toText(left) == toText(right);
}

bool holds(const Values& values, const Parameter& parameter, const Value& value) {
    const auto held = values.find(parameter.name);
    return held != values.end() && areAlike(parameter, held->second, value);
}

}  // namespace servodesk
