#include "app/cams/files/qcl.h"

#include <algorithm>
#include <map>
#include <utility>

#include <QRegularExpression>

#include "app/files/csv_cursor.h"
#include "app/files/numbers.h"
#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

using camming::Column;

/// `device:name12 = value`
struct QclAssignment {
    int line = 0;
    std::string device;
    std::string name;   ///< in small letters
    std::string index;  ///< the digits after the name
    std::string value;
    bool isWhole = false;  ///< it is all of its line, and has its "="
};

struct QclProgram {
    std::vector<QclAssignment> assignments;
    std::map<std::string, std::string> constants;
    std::optional<int> bareCellLine;
};

QclProgram scanQcl(std::string_view text) {
    static const QRegularExpression kMember(R"(\b(\w+)\s*[:.]\s*([A-Za-z_]+)\s*(\d*)\s*(=?)(.*))");
    static const QRegularExpression kConstant(R"(^([A-Za-z_]\w*)\s+(\S+)$)");
    static const QRegularExpression kSection("^[A-Za-z]+$");
    static const QRegularExpression kOnlyReads(R"(^((IF|WAIT|WHILE|ELSEIF)\b|[^:.=]+=))",
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression kBareCell(R"(^code(G|M|Q[ms]a?)\d+\s*=)",
                                              QRegularExpression::CaseInsensitiveOption);
    QclProgram program;
    bool isInConstants = false;
    int number = 0;
    for (const std::string& whole : split(withPlainSpaces(withUnixLineEnds(text)), '\n')) {
        ++number;
        const QString line = QString::fromStdString(whole.substr(0, whole.find(';'))).trimmed();
        // A cell without its device would otherwise pass for a variable, and stay 0.
        if (kBareCell.match(line).hasMatch()) {
            program.bareCellLine = program.bareCellLine.value_or(number);
        }
        if (kOnlyReads.match(line).hasMatch()) {
            continue;
        }
        if (const QRegularExpressionMatch match = kMember.match(line); match.hasMatch()) {
            const auto part = [&match](int group) { return match.captured(group).trimmed().toStdString(); };
            program.assignments.push_back({number, part(1), lowered(part(2)), part(3), part(5),
                                           match.capturedStart() == 0 && !part(4).empty()});
        } else if (kSection.match(line).hasMatch()) {
            isInConstants = line.toLower() == "const";
        } else if (const QRegularExpressionMatch pair = kConstant.match(line);
                   isInConstants && pair.hasMatch()) {
            program.constants[pair.captured(1).toLower().toStdString()] = pair.captured(2).toStdString();
        }
    }
    return program;
}

std::optional<Column> columnOfQclName(const std::string& name) {
    const auto* column = std::ranges::find(camming::kColumns, name,
                                           [](Column each) { return lowered(camming::nameOf(each)); });
    return column != camming::kColumns.end() ? std::optional(*column) : std::nullopt;
}

Result<std::int32_t> qclValue(const QclAssignment& assignment, const QclProgram& program) {
    const auto constant = program.constants.find(lowered(assignment.value));
    std::string text = constant != program.constants.end() ? constant->second : assignment.value;
    if (text.starts_with("- ")) {
        text = "-" + std::string(trimmed(text.substr(1)));
    }
    const Result<std::int64_t> value = parseInteger(text);
    if (value && std::in_range<std::int32_t>(*value)) {
        return static_cast<std::int32_t>(*value);
    }
    if (value) {
        return fail(Cause::Invalid, Text::tr("%1 is out of range.").arg(*value));
    }
    if (text.find_first_not_of("+-0123456789., ") == std::string::npos) {
        return fail(value.error());
    }
    return fail(
        Cause::Invalid,
        Text::tr("\"%1\" has a value only while the program runs. Put a number in its place.").arg(text));
}

/// Gathers one device's assignments.
class QclDevice {
public:
    QclDevice(const std::string& name, const QclProgram& program) : program_(program) {
        cam_.design.name = cam_.design.deviceName = name;
    }

    Result<> take(const QclAssignment& assignment) {
        if (const std::optional<Column> column = columnOfQclName(assignment.name)) {
            return takeCell(assignment, *column);
        }
        if (assignment.name.starts_with("code") && assignment.name != "codemex") {
            return csvLineError(
                assignment.line,
                Text::tr("a sector has no cell \"%1\".").arg(assignment.name + assignment.index));
        }
        takeSetting(assignment);
        return {};
    }

    LoadedCam finish() {
        CamDesign& design = cam_.design;
        if (const Result<> settings = checkSettings(design); !settings) {
            cam_.remarks.push_back(
                Text::tr("The resolutions and decimals were left out: %1").arg(settings.error().message));
            design.master = design.slave = {};
            design.decimals = 0;
        }
        return cam_;
    }

private:
    Result<> takeCell(const QclAssignment& assignment, Column column) {
        const std::string cell = camming::nameOf(column) + assignment.index;
        if (!assignment.isWhole || assignment.index.empty()) {
            return csvLineError(assignment.line,
                                Text::tr("this is not of the form %1:codeG1 = 132.").arg(assignment.device));
        }
        const std::int64_t number = parseInteger(assignment.index).value_or(0);
        const auto refuse = [&](const std::string& reason) {
            return fail(Cause::Invalid,
                        Text::tr("Line %1, row %2: %3").arg(assignment.line, assignment.index, reason));
        };
        if (!camming::isRowNumber(number)) {
            return refuse(Text::tr("a table has only the rows 1 to %1.").arg(camming::kRowCount));
        }
        const Result<std::int32_t> value = qclValue(assignment, program_);
        if (!value) {
            return refuse(cell + ": " + value.error().message);
        }
        std::int32_t& stored = cam_.design.table.row(static_cast<int>(number))[column];
        const auto [first, isNew] = lines_.try_emplace({number, column}, assignment.line);
        if (!isNew && stored != *value) {
            return refuse(Text::tr("%1 is %2 here, but %3 in line %4. Keep one cam in the file.")
                              .arg(cell, *value, stored, first->second));
        }
        stored = *value;
        return {};
    }

    void takeSetting(const QclAssignment& assignment) {
        CamDesign& design = cam_.design;
        const std::map<std::string, std::int32_t*> settings{{"decpt", &design.decimals},
                                                            {"measure", &design.slave.measure},
                                                            {"pulse", &design.slave.pulse},
                                                            {"measurem", &design.master.measure},
                                                            {"pulsem", &design.master.pulse}};
        const auto setting = settings.find(assignment.name + assignment.index);
        if (setting == settings.end() || !assignment.isWhole) {
            return;
        }
        if (const Result<std::int32_t> value = qclValue(assignment, program_)) {
            *setting->second = *value;
        } else {
            cam_.remarks.push_back(Text::tr("Line %1: %2 was left out: %3")
                                       .arg(assignment.line, assignment.name, value.error().message));
        }
    }

    const QclProgram& program_;
    LoadedCam cam_;
    std::map<std::pair<std::int64_t, Column>, int> lines_;
};

/// As they are first spelled.
std::vector<std::string> devicesWithSectors(const QclProgram& program) {
    std::map<std::string, bool> seen;
    std::vector<std::string> devices;
    for (const QclAssignment& assignment : program.assignments) {
        if (columnOfQclName(assignment.name) && !assignment.index.empty() &&
            !std::exchange(seen[lowered(assignment.device)], true)) {
            devices.push_back(assignment.device);
        }
    }
    return devices;
}

}  // namespace

Result<std::vector<LoadedCam>> parseQcl(std::string_view text) {
    constexpr std::size_t kMostDevices = 64;
    const QclProgram program = scanQcl(text);
    const std::vector<std::string> names = devicesWithSectors(program);
    if (program.bareCellLine) {
        return csvLineError(*program.bareCellLine,
                            Text::tr("this is not of the form %1:codeG1 = 132.").arg("AxisX"));
    }
    if (names.empty()) {
        return fail(Cause::Invalid, Text::tr("It holds no cam: no line is like AxisX:codeG1 = 132."));
    }
    if (names.size() > kMostDevices) {
        return fail(Cause::Invalid, Text::tr("It has cams of more than %1 devices.").arg(kMostDevices));
    }
    std::vector<LoadedCam> cams;
    for (const std::string& name : names) {
        QclDevice device(name, program);
        for (const QclAssignment& assignment : program.assignments) {
            if (lowered(assignment.device) != lowered(name)) {
                continue;
            }
            if (const Result<> taken = device.take(assignment); !taken) {
                return fail(taken.error());
            }
        }
        cams.push_back(device.finish());
    }
    return cams;
}

std::string qclOf(const CamDesign& design) {
    std::string text;
    const auto comment = [&text](const std::string& lines) {
        for (const std::string& line : split(withUnixLineEnds(lines), '\n')) {
            text += trimmed(line).empty() ? "" : "; " + line + "\r\n";
        }
    };
    comment(design.name);
    comment(design.notes);
    comment(Text::tr("Made for decpt = %1, measure / pulse = %2 / %3, measurem / pulsem = %4 / %5.")
                .arg(design.decimals, design.slave.measure, design.slave.pulse, design.master.measure,
                     design.master.pulse));
    for (int number = 1; number <= std::max(design.table.usedRows(), 1); ++number) {
        text += "\r\n";
        for (const Column column : camming::kColumns) {
            text += design.deviceName + ":" + camming::nameOf(column) + std::to_string(number) + " = " +
                    std::to_string(design.table.row(number)[column]) + "\r\n";
        }
    }
    return text;
}

bool looksLikeQcl(std::string_view text) {
    const QclProgram program = scanQcl(text);
    return std::ranges::any_of(program.assignments, [](const QclAssignment& assignment) {
        return assignment.isWhole && !assignment.index.empty() && columnOfQclName(assignment.name);
    });
}

}  // namespace servodesk::cams
