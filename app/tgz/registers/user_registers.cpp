#include "app/tgz/registers/user_registers.h"

#include <algorithm>
#include <map>
#include <set>

#include "app/files/csv.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

constexpr std::uint32_t kFirstCommandGroup = 17;
constexpr std::uint32_t kFirstMonitoringGroup = 19;

/// Axis 1 has the odd group of each pair.
std::size_t axisOfGroup(std::uint32_t group) {
    return group == 0 ? 0 : 2 - group % 2;
}

std::uint32_t firstOfPair(std::uint32_t group) {
    return axisOfGroup(group) == 2 ? group - 1 : group;
}

std::set<std::string> loweredNamesOf(const Register& known) {
    std::set<std::string> names{lowered(known.listedName), lowered(known.parameter.nameWithoutAxis())};
    for (const std::string& alias : known.aliases) {
        names.insert(lowered(alias));
    }
    return names;
}

class UserListMerger {
public:
    UserListMerger(std::vector<Register>& registers, RegisterList& list)
        : registers_(registers), list_(list) {
        for (std::size_t position = 0; position < registers.size(); ++position) {
            noteRegister(position);
        }
        for (const ListedRegister& row : list.registers) {
            if (row.index) {
                listed_.emplace(*row.index, row.name);
            }
        }
    }

    void merge(const ListedRegister& row) {
        const Result<> placed = place(row);
        if (!placed) {
            list_.warn(row.line, placed.error().message + " " + Text::tr("The row was left out.").arg());
        }
    }

private:
    /// Lets it be found without a search through all, of which a list may add thousands.
    void noteRegister(std::size_t position) {
        const Register& known = registers_[position];
        takenNames_.insert(lowered(known.parameter.name));
        for (const std::string& name : loweredNamesOf(known)) {
            positionsByName_[name].insert(position);
        }
        if (const std::optional<std::uint32_t> address = known.parameter.address) {
            positionsByAddress_[*address].insert(position);
            if (known.hasFirmAddress) {
                firmPositionByPair_.try_emplace(firstOfPair(groupOf(*address)), position);
            }
        }
    }

    Result<> place(const ListedRegister& row) {
        const std::string address = formatHex(*row.index, 4);
        // A spreadsheet's sum of the groups and numbers may well look like an address.
        if (const std::string word = lowered(row.name);
            word == "total" || word == "sum" || word == "celkem") {
            return fail(Cause::Invalid, Text::tr("\"%1\" cannot be a register's name.").arg(row.name));
        }
        if (const std::size_t owner = axisOfGroup(groupOf(*row.index));
            row.axis != 0 && owner != 0 && row.axis != owner && neighbour(row) != nullptr) {
            return fail(
                Cause::Invalid,
                Text::tr("%1 is in a group of axis %2, not of axis %3.").arg(address, owner, row.axis));
        }
        Register* holder = holderOf(*row.index);
        if (holder != nullptr && loweredNamesOf(*holder).contains(lowered(row.name))) {
            lines_.try_emplace(*row.index, row.line);
            return {};
        }
        if (holder != nullptr && isSettled(*holder)) {
            return fail(Cause::Invalid,
                        Text::tr("%1 is the address of %2 (%3), not of %4.")
                            .arg(address, holder->parameter.name, sourceOf(*holder), row.name));
        }
        Register* known = namesake(row);
        if (known != nullptr && isSettled(*known) && !isTwin(*known, row)) {
            return fail(Cause::Invalid,
                        Text::tr("%1 is at %2 (%3), not at %4.")
                            .arg(known->parameter.name, formatHex(*known->parameter.address, 4),
                                 sourceOf(*known), address));
        }
        const bool isNew = known == nullptr || isTwin(*known, row);
        Register placed = known == nullptr ? unknownRegister(row) : *known;
        if (known != nullptr && isNew) {
            placed.parameter.axis = 2;
            placed.parameter.name = nameOnAxis(placed.parameter.name, 2);
            placed.hasFirmAddress = false;
        }
        if (Result<> usable = isNew ? checkNewName(placed.parameter.name, row) : Result<>(); !usable) {
            return usable;
        }
        takeRow(placed.parameter, row);
        if (holder != nullptr) {
            holder->parameter.address.reset();
            holder->parameter.evidence = Evidence::Unknown;
        }
        lines_[*row.index] = row.line;
        Register& target = isNew ? registers_.emplace_back() : *known;
        target = std::move(placed);
        noteRegister(static_cast<std::size_t>(&target - registers_.data()));
        return {};
    }

    void takeRow(Parameter& parameter, const ListedRegister& row) {
        parameter.address = row.index;
        parameter.evidence = Evidence::UserFile;
        ListedRegister usable = row;
        if (row.min && row.max && *row.min > *row.max) {
            list_.warn(row.line, Text::tr("the minimum is above the maximum, so both were left out."));
            usable.min = usable.max = std::nullopt;
        }
        takeFormat(parameter, usable);
        if (row.isWritable == false) {
            parameter.kind = ParameterKind::Live;
        }
    }

    Register* holderOf(std::uint32_t index) {
        for (const std::size_t position : positionsByAddress_[index]) {
            // It may have been moved since.
            if (registers_[position].parameter.address == index) {
                return &registers_[position];
            }
        }
        return nullptr;
    }

    bool isSettled(const Register& known) const {
        return known.hasFirmAddress || (known.parameter.address && lines_.contains(*known.parameter.address));
    }

    std::string sourceOf(const Register& known) const {
        return known.hasFirmAddress ? Text::tr("as the vendor publishes it").arg()
                                    : Text::tr("by line %1").arg(lines_.at(*known.parameter.address));
    }

    /// Some firmware has one for each axis where we know one for the whole drive.
    static bool isTwin(const Register& known, const ListedRegister& row) {
        return known.parameter.axis == 0 && axisOfGroup(groupOf(*row.index)) == 2 &&
               known.parameter.address == *row.index - kRegistersPerGroup;
    }

    /// A register whose address we know, in the same pair of groups.
    const Register* neighbour(const ListedRegister& row) const {
        const auto found = firmPositionByPair_.find(firstOfPair(groupOf(*row.index)));
        return found == firmPositionByPair_.end() ? nullptr : &registers_[found->second];
    }

    /// A bare name such as "Mode" occurs in several groups.
    bool fitsSection(const Register& known, const ListedRegister& row) const {
        if (row.name.find_first_of("-_") != std::string::npos) {
            return true;
        }
        if (const Register* beside = neighbour(row); beside != nullptr && beside->section == known.section) {
            return true;
        }
        const std::string section = lowered(row.section);
        return !known.hasFirmAddress &&
               (section.empty() || section.find(lowered(known.section)) != std::string::npos ||
                section == lowered(known.parameter.group));
    }

    Register* namesake(const ListedRegister& row) {
        const std::size_t axis =
            row.axis != 0 ? row.axis : std::max<std::size_t>(axisOfGroup(groupOf(*row.index)), 1);
        for (const std::size_t position : positionsByName_[lowered(row.name)]) {
            Register& each = registers_[position];
            if ((each.parameter.axis == 0 || each.parameter.axis == axis) && fitsSection(each, row)) {
                return &each;
            }
        }
        return nullptr;
    }

    std::size_t axisOfUnknown(const ListedRegister& row) const {
        const std::uint32_t group = groupOf(*row.index);
        const std::uint32_t twin =
            *row.index + (axisOfGroup(group) == 1 ? kRegistersPerGroup : -kRegistersPerGroup);
        const bool hasTwin = listed_.contains({twin, row.name});
        if (row.axis != 0) {
            return row.axis;
        }
        return hasTwin || neighbour(row) != nullptr ? axisOfGroup(group) : 0;
    }

    Register unknownRegister(const ListedRegister& row) const {
        const std::uint32_t pair = firstOfPair(groupOf(*row.index));
        const Register* beside = neighbour(row);
        Register made{.listedName = row.name, .section = beside != nullptr ? beside->section : row.section};
        Parameter& parameter = made.parameter;
        parameter.axis = axisOfUnknown(row);
        parameter.label = row.name;
        parameter.help = row.description;
        parameter.subIndex = 0;
        parameter.group = row.section.empty() ? Text::tr("Group %1").arg(pair) : row.section;
        parameter.group = beside != nullptr ? beside->parameter.group : parameter.group;
        parameter.name = nameOnAxis(replaced(row.name, " ", "_"), parameter.axis);
        if (isTaken(parameter.name)) {
            parameter.name = nameOnAxis(replaced(parameter.group + "-" + row.name, " ", "_"), parameter.axis);
        }

        if (row.kind) {
            parameter.kind = *row.kind;
        } else if (pair == kFirstCommandGroup) {
            parameter.kind = ParameterKind::Setpoint;
        } else if (pair == kFirstMonitoringGroup) {
            parameter.kind = row.isWritable == true ? ParameterKind::Setpoint : ParameterKind::Live;
        } else if (row.isWritable != false) {
            parameter.kind = ParameterKind::Setting;
            parameter.mayBeCommand = true;
        }
        parameter.isSignal =
            parameter.kind == ParameterKind::Live || parameter.kind == ParameterKind::Setpoint;
        return made;
    }

    bool isTaken(const std::string& name) const { return takenNames_.contains(lowered(name)); }

    Result<> checkNewName(const std::string& name, const ListedRegister& row) {
        // Twice as many as there are groups, in each of which a bare name may occur once.
        constexpr std::size_t kMostNamesakes = 64;
        if (positionsByName_[lowered(row.name)].size() >= kMostNamesakes) {
            return fail(Cause::Invalid, Text::tr("%1 is in the list twice.").arg(row.name));
        }
        if (lowered(name).starts_with("0x") || name.find_first_of("=,:\n") != std::string::npos) {
            return fail(Cause::Invalid, Text::tr("\"%1\" cannot be a register's name.").arg(name));
        }
        return isTaken(name) ? fail(Cause::Invalid, Text::tr("%1 is in the list twice.").arg(name))
                             : Result<>();
    }

    std::vector<Register>& registers_;
    RegisterList& list_;
    /// The line that gave each address.
    std::map<std::uint32_t, int> lines_;
    std::set<std::pair<std::uint32_t, std::string>> listed_;
    std::set<std::string> takenNames_;
    // Positions in `registers_`.
    std::map<std::string, std::set<std::size_t>> positionsByName_;
    std::map<std::uint32_t, std::set<std::size_t>> positionsByAddress_;
    std::map<std::uint32_t, std::size_t> firmPositionByPair_;
};

}  // namespace

void addUserRegisters(std::vector<Register>& registers, RegisterList& list) {
    UserListMerger merger(registers, list);
    for (const ListedRegister& row : list.registers) {
        if (row.index) {
            merger.merge(row);
        }
    }
    if (list.warnings.empty() &&
        std::ranges::none_of(list.registers, [](const auto& row) { return row.index.has_value(); })) {
        list.warnings.emplace(0, Text::tr("%1: no row has an address.").arg(list.path));
    }
}

std::string registerListTemplate() {
    CsvWriter csv;
    csv.row({"name", "axis", "group", "number", "section", "description"});
    for (const Register& known : knownRegisters().registers) {
        if (const Parameter& parameter = known.parameter; !parameter.address) {
            csv.row({parameter.nameWithoutAxis(), parameter.axis == 0 ? "" : std::to_string(parameter.axis),
                     "", "", known.section, parameter.help});
        }
    }
    return csv.content();
}

}  // namespace servodesk::tgz
