#include "app/backup/write_order.h"

#include <algorithm>

#include "app/backup/matching.h"

namespace servodesk {
namespace {

constexpr std::int64_t kInvalidPdo = 0x8000'0000;
/// From a PDO's communication object to its mapping.
constexpr std::uint32_t kToMapping = 0x200;

enum class Turn { Calming, Objects, Plain, Moving, Mappings, Assignments, Link };

/// The index of the mapping or assignment that the parameter is part of, or 0.
std::uint32_t sequenceOf(const Parameter& parameter) {
    const std::uint32_t index = parameter.subIndex ? parameter.address.value_or(0) : 0;
    if (index >= 0x1400 && index < 0x1C00) {
        const bool isCommunication = index < 0x1600 || (index >= 0x1800 && index < 0x1A00);
        return isCommunication ? index + kToMapping : index;
    }
    return index >= 0x1C10 && index < 0x1C30 ? index : 0;
}

class WriteOrder {
public:
    WriteOrder(const Dictionary& dictionary, const Values& present, const Values& target)
        : dictionary_(dictionary), present_(present), target_(target) {}

    std::vector<PlannedWrite> run(const std::set<std::string>& forced) {
        std::map<std::uint32_t, std::vector<PlannedWrite>> sequences;
        for (const ParameterRef& parameter : dictionary_.parameters()) {
            const auto wanted = target_.find(parameter->name);
            if (wanted == target_.end() ||
                (holds(present_, *parameter, wanted->second) && !forced.contains(parameter->name))) {
                continue;
            }
            const PlannedWrite write{parameter, wanted->second, false, sequenceOf(*parameter)};
            (write.sequence == 0 ? writes_ : sequences[write.sequence]).push_back(write);
        }
        for (const auto& [index, changes] : sequences) {
            addSequence(index, changes);
        }
        std::ranges::stable_sort(writes_, {}, [this](const PlannedWrite& write) { return turnOf(write); });
        return writes_;
    }

private:
    Turn turnOf(const PlannedWrite& write) const {
        const Parameter& parameter = *write.parameter;
        if (write.sequence != 0) {
            return write.sequence < 0x1C00 ? Turn::Mappings : Turn::Assignments;
        }
        if (parameter.isLinkSetting) {
            return Turn::Link;
        }
        if (parameter.startsMotion(write.value)) {
            return Turn::Moving;
        }
        if (const auto held = present_.find(parameter.name);
            held != present_.end() && parameter.startsMotion(held->second)) {
            return Turn::Calming;
        }
        // Some objects of a TGZ are rounded views of its registers, so the registers have the last word.
        return dictionary_.family() == "tgz" && parameter.address >= 0x6000U ? Turn::Objects : Turn::Plain;
    }

    /// Null unless it is a setting that was read.
    ParameterRef readAt(std::uint32_t index, std::uint8_t subIndex) const {
        const ParameterRef parameter = dictionary_.findAt(index, subIndex);
        return parameter && present_.contains(parameter->name) ? parameter : nullptr;
    }

    std::int64_t rawOf(const ParameterRef& parameter, const Values& values) const {
        const auto found = values.find(parameter->name);
        return parameter->toRaw(found != values.end() ? found->second : present_.at(parameter->name))
            .value_or(0);
    }

    void addSequence(std::uint32_t index, const std::vector<PlannedWrite>& changes) {
        const ParameterRef identifier = index < 0x1C00 ? readAt(index - kToMapping, 1) : nullptr;
        const ParameterRef count = readAt(index, 0);
        const auto add = [this, index](const ParameterRef& parameter, std::int64_t raw, bool isPassing) {
            writes_.push_back({parameter, parameter->fromRaw(raw), isPassing, index});
        };
        if (identifier && (rawOf(identifier, present_) & kInvalidPdo) == 0) {
            add(identifier, rawOf(identifier, present_) | kInvalidPdo, true);
        }
        const bool remaps = count && std::ranges::any_of(changes, [index](const PlannedWrite& change) {
                                return change.parameter->address == index;
                            });
        if (remaps && rawOf(count, present_) != 0) {
            add(count, 0, true);
        }
        for (PlannedWrite change : changes) {
            change.isUnused = count && change.parameter->address == index &&
                              change.parameter->subIndex > rawOf(count, target_);
            if (change.parameter != identifier && change.parameter != count) {
                writes_.push_back(change);
            }
        }
        if (remaps) {
            add(count, rawOf(count, target_), false);
        }
        if (identifier) {
            add(identifier, rawOf(identifier, target_), false);
        }
    }

    const Dictionary& dictionary_;
    const Values& present_;
    const Values& target_;
    std::vector<PlannedWrite> writes_;
};

}  // namespace

std::vector<PlannedWrite> orderWrites(const Dictionary& dictionary, const Values& present,
                                      const Values& target, const std::set<std::string>& forced) {
    return WriteOrder(dictionary, present, target).run(forced);
}

}  // namespace servodesk
