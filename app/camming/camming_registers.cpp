#include "app/camming/camming_registers.h"

#include <algorithm>
#include <map>

#include "app/device/description.h"

namespace servodesk::camming {
namespace {

struct Meanings {
    Meanings() {
        for (std::size_t index = 0; index < all.size(); ++index) {
            Parameter& meaning = all[index];
            meaning.memory = "Camming";
            meaning.isRegister = true;
            meaning.isSignal = meaning.kind == ParameterKind::Live ||
                               meaning.kind == ParameterKind::Setpoint || meaning.name.starts_with("st_");
            byOffset[*meaning.address] = index;
            byName[meaning.name] = index;
        }
    }

    std::vector<Parameter> all = readDescription(kFamily);
    std::map<std::size_t, std::size_t> byOffset;
    std::map<std::string, std::size_t> byName;
};

const Meanings& meanings() {
    static const Meanings kMeanings;
    return kMeanings;
}

const Parameter& meaningNamed(const std::string& name) {
    return meanings().all[meanings().byName.at(name)];
}

}  // namespace

const std::vector<Parameter>& registerMeanings() {
    return meanings().all;
}

const Parameter* meaningAt(core::Register where) {
    const auto found = meanings().byOffset.find(where.offset % core::kCammingBytes);
    return where.camming() && found != meanings().byOffset.end() ? &meanings().all[found->second] : nullptr;
}

core::Register registerOf(std::size_t device, const Parameter& meaning) {
    return registerAt(device, *meaning.address,
                      meaning.holdsDoubles ? core::RegisterType::F64 : core::RegisterType::I32);
}

std::string fullName(std::size_t device, const std::string& name) {
    return "Camming[" + std::to_string(device) + "]." + name;
}

double defaultAt(core::Register where) {
    static Block fresh;
    fresh.wiring = Wiring::ofDevice(*where.camming());
    const std::byte* place = reinterpret_cast<const std::byte*>(&fresh) + where.offset % core::kCammingBytes;
    return where.type == core::RegisterType::F64 ? core::loadAt<double>(place)
                                                 : core::loadAt<std::int32_t>(place);
}

std::string choiceLabel(const std::string& name, std::int32_t code) {
    const std::vector<Choice>& choices = meaningNamed(name).choices;
    const auto found = std::ranges::find(choices, std::optional<std::int64_t>(code), &Choice::code);
    return found == choices.end() ? std::to_string(code) : found->label;
}

Writes& Writes::set(const std::string& name, double value) {
    writes_.push_back({registerOf(device_, meaningNamed(name)), value});
    return *this;
}

Writes& Writes::give(std::initializer_list<Command> commands) {
    for (const Command command : commands) {
        writes_.push_back({registerAt(device_, offsetOf(command)), 1});
    }
    return *this;
}

Writes& Writes::setNextTable(const Table& table, int handoverRow, double handoverRatio) {
    setCells(offsetof(Block, next), table);
    writes_.push_back(
        {registerAt(device_, offsetof(Block, nextHandoverRow)), static_cast<double>(handoverRow)});
    writes_.push_back(
        {registerAt(device_, offsetof(Block, nextHandoverRatio), core::RegisterType::F64), handoverRatio});
    return give({Command::Swap});
}

Writes& Writes::setCells(std::size_t start, const Table& table) {
    for (int row = 1; row <= kRowCount; ++row) {
        for (const Column column : kColumns) {
            writes_.push_back({registerAt(device_, start + offsetOf(row, column)),
                               static_cast<double>(table.row(row)[column])});
        }
    }
    return *this;
}

std::vector<core::Register> wordsOf(std::size_t device, std::size_t bytes) {
    std::vector<core::Register> words;
    words.reserve(bytes / sizeof(std::int32_t));
    for (std::size_t offset = 0; offset < bytes; offset += sizeof(std::int32_t)) {
        words.push_back(registerAt(device, offset));
    }
    return words;
}

void takeWords(Block& block, std::span<const double> values) {
    auto* place = reinterpret_cast<std::byte*>(&block);
    for (const double word : values) {
        core::storeAt(place, static_cast<std::int32_t>(word));
        place += sizeof(std::int32_t);
    }
}

}  // namespace servodesk::camming
