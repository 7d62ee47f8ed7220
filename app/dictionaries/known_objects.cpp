#include "app/dictionaries/known_objects.h"

#include <map>
#include <span>

#include <QJsonArray>
#include <QJsonObject>

#include "app/device/description.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// One row of a table. It may stand for a run of objects and of entries.
struct KnownRow {
    Parameter parameter;
    std::uint8_t lastSubIndex = 0;
};

class KnownTable {
public:
    explicit KnownTable(const std::vector<std::string>& families) {
        for (const std::string& family : families) {
            const QJsonArray entries = readFamily(family).value(u"parameters").toArray();
            qsizetype at = 0;
            for (Parameter& parameter : readDescription(family)) {
                add(std::move(parameter), entries[at++].toObject());
            }
        }
    }

    std::span<const KnownRow> rowsOf(std::uint16_t index) const {
        const auto found = runs_.lower_bound(index);
        if (found == runs_.end() || *found->second.front().parameter.address > index) {
            return {};
        }
        return found->second;
    }

private:
    void add(Parameter parameter, const QJsonObject& entry) {
        const std::uint32_t last =
            std::max(*parameter.address, entry[u"lastAddress"].toString().toUInt(nullptr, 0));
        const auto lastSubIndex =
            static_cast<std::uint8_t>(entry[u"lastSubIndex"].toInt(*parameter.subIndex));
        runs_[last].push_back({std::move(parameter), lastSubIndex});
    }

    /// By their last index.
    std::map<std::uint32_t, std::vector<KnownRow>> runs_;
};

const KnownTable& standardTable() {
    static const KnownTable table({"cia301", "cia402"});
    return table;
}

/// The vendor's rows come first, as they overrule the standard's.
std::array<std::span<const KnownRow>, 2> knownRows(std::uint16_t index, std::uint32_t vendor) {
    if (vendor != tgzVendor()) {
        return {standardTable().rowsOf(index)};
    }
    static const KnownTable own({"tgz-objects"});
    return {own.rowsOf(index), standardTable().rowsOf(index)};
}

}  // namespace

std::size_t axisOfObject(std::uint16_t index) {
    constexpr std::uint16_t kEndOfProfile = 0xA000;
    const bool isInProfile = index >= kFirstProfileObject && index < kEndOfProfile;
    return isInProfile ? static_cast<std::size_t>(index - kFirstProfileObject) / kObjectsPerAxis + 1 : 0;
}

std::uint16_t onFirstAxis(std::uint16_t index) {
    return axisOfObject(index) > 1 ? static_cast<std::uint16_t>(kFirstProfileObject + index % kObjectsPerAxis)
                                   : index;
}

std::optional<Parameter> knownEntry(std::uint16_t index, std::uint8_t subIndex, std::uint32_t vendor) {
    for (const std::span<const KnownRow> rows : knownRows(index, vendor)) {
        for (const KnownRow& row : rows) {
            if (subIndex < *row.parameter.subIndex || subIndex > row.lastSubIndex) {
                continue;
            }
            Parameter parameter = row.parameter;
            for (std::string* text : {&parameter.name, &parameter.label}) {
                *text = replaced(replaced(*text, "{i}", std::to_string(index - *parameter.address + 1)),
                                 "{s}", std::to_string(subIndex));
            }
            return parameter;
        }
    }
    return std::nullopt;
}

const Parameter* knownObject(std::uint16_t index, std::uint32_t vendor) {
    for (const std::span<const KnownRow> rows : knownRows(index, vendor)) {
        if (!rows.empty()) {
            return &rows.front().parameter;
        }
    }
    return nullptr;
}

bool isKnownToHaveSubEntries(std::uint16_t index, std::uint32_t vendor) {
    return std::ranges::any_of(knownRows(index, vendor), [](std::span<const KnownRow> rows) {
        return !rows.empty() && rows.back().lastSubIndex > 0;
    });
}

std::uint32_t tgzVendor() {
    static const std::uint32_t vendor =
        readFamily("tgz-objects").value(u"vendor").toString().toUInt(nullptr, 0);
    return vendor;
}

}  // namespace servodesk
