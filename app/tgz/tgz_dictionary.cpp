#include "app/tgz/tgz_dictionary.h"

#include <algorithm>

#include <QtEndian>

#include "app/dictionaries/object_parameters.h"
#include "app/tgz/registers/user_registers.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

constexpr std::uint16_t kFirstObjectOfAxis2 = 0x6800;

std::string lettersIn(std::uint32_t word, bool isHighByteFirst) {
    std::string letters;
    for (std::uint32_t rest = isHighByteFirst ? qbswap(word) : word; rest != 0; rest >>= 8U) {
        if (const std::uint32_t letter = rest & 0xFFU; letter > ' ' && letter <= '~') {
            letters += static_cast<char>(letter);
        }
    }
    return letters;
}

/// The order is not published, but every model's name begins with TGZ.
bool hasHighByteFirst(const std::vector<std::uint32_t>& typeRegisters) {
    return !typeRegisters.empty() && lettersIn(typeRegisters[0], true).starts_with("TGZ");
}

std::vector<std::string> piecesOf(std::span<const std::uint32_t> words, bool isHighByteFirst) {
    std::vector<std::string> pieces;
    for (const std::uint32_t word : words) {
        if (std::string piece = lettersIn(word, isHighByteFirst); !piece.empty()) {
            pieces.push_back(std::move(piece));
        }
    }
    return pieces;
}

void takeByteOrder(Parameter& parameter, bool isHighByteFirst) {
    if (!isHighByteFirst ||
        (parameter.notation != Notation::Characters && parameter.notation != Notation::Dotted)) {
        return;
    }
    parameter.isHighByteFirst = true;
    if (parameter.defaultValue) {
        parameter.defaultValue =
            std::int64_t{qbswap(static_cast<std::uint32_t>(std::get<std::int64_t>(*parameter.defaultValue)))};
    }
}

/// Adds the view in turns whose high word `high` is, if there is one.
void addPositionView(Dictionary& dictionary, const Parameter& high, Bus bus) {
    const std::vector<PositionView>& views = knownRegisters().positions;
    const auto view = std::ranges::find(views, high.nameWithoutAxis(), &PositionView::high);
    const ParameterRef low =
        view == views.end() ? nullptr : dictionary.find(nameOnAxis(view->low, high.axis));
    if (!low || !low->address || high.address != *low->address + 1) {
        return;
    }
    // SDOs would write the two words one by one, and the axis would set off for half a target.
    if (bus != Bus::Udp && low->kind == ParameterKind::Setpoint) {
        return;
    }
    Parameter joined = *low;
    joined.name = nameOnAxis(view->name, high.axis);
    joined.label = view->name;
    joined.help = view->help;
    joined.joinsRegisters = true;
    joined.type = {64, true};
    joined.scale = kCountsPerTurn;
    joined.unit = "rev";
    joined.decimals = 5;
    joined.notation = Notation::Decimal;
    joined.min = joined.max = std::nullopt;
    joined.defaultValue.reset();
    joined.fitsTransmitPdo = joined.fitsReceivePdo = false;
    dictionary.put(std::move(joined));
}

void addRegisters(DriveDictionary& drive, std::vector<Register> registers, const DictionaryOptions& options) {
    std::erase_if(registers, [&](const Register& each) { return each.parameter.axis > drive.axisCount; });
    for (Register& each : registers) {
        takeByteOrder(each.parameter, hasHighByteFirst(options.typeRegisters));
        drive.dictionary.put(each.parameter);
        addPositionView(drive.dictionary, each.parameter, options.bus);
    }
    for (const Register& each : registers) {
        for (const std::string& alias : each.aliases) {
            drive.dictionary.addAlias(nameOnAxis(alias, each.parameter.axis), each.parameter.name);
        }
        if (each.parameter.address) {
            drive.dictionary.addAlias(each.parameter.placeText(), each.parameter.name);
        }
    }
    for (const Parameter& parameter : knownRegisters().surroundings) {
        if (drive.isSimulated && parameter.axis <= drive.axisCount &&
            !drive.dictionary.findAt(*parameter.address)) {
            drive.dictionary.put(parameter);
        }
    }
}

}  // namespace

Result<DriveDictionary> makeDictionary(const DictionaryOptions& options) {
    DriveDictionary drive;
    const std::vector<std::string> type =
        piecesOf(options.typeRegisters, hasHighByteFirst(options.typeRegisters));
    if (!type.empty() && type[0].starts_with("TGZ")) {
        drive.model = join(type, "-");
        drive.axisCount = type[0] == "TGZS" ? 1 : 2;
        drive.isSimulated = type.size() == kTypeRegisterCount && type.back() == "SIM";
    }

    std::vector<Register> registers = knownRegisters().registers;
    if (!options.registerListPath.empty()) {
        Result<RegisterList> list = readRegisterList(options.registerListPath);
        if (!list) {
            return fail(list.error());
        }
        addUserRegisters(registers, *list);
        for (const auto& [line, warning] : list->warnings) {
            drive.warnings.push_back(warning);
        }
    }
    addRegisters(drive, std::move(registers), options);
    if (options.bus != Bus::Udp) {
        canopen::DeviceDescription objects = tgzObjects(options.bus == Bus::Can);
        // A one-axis model has them, but ignores them.
        std::erase_if(objects.objects, [&](const canopen::ObjectDescription& object) {
            return drive.axisCount == 1 && object.index >= kFirstObjectOfAxis2;
        });
        addObjects(drive.dictionary, objects, options.node, Evidence::Documented);
    }
    return drive;
}

std::string firmwareText(const std::vector<std::uint32_t>& typeRegisters,
                         const std::vector<std::uint32_t>& firmwareRegisters) {
    if (firmwareRegisters.empty()) {
        return {};
    }
    const bool isHighByteFirst = hasHighByteFirst(typeRegisters);
    const std::uint32_t version = isHighByteFirst ? qbswap(firmwareRegisters[0]) : firmwareRegisters[0];
    std::vector<std::string> numbers;
    for (const unsigned shift : {0U, 8U, 16U, 24U}) {
        numbers.push_back(std::to_string(version >> shift & 0xFFU));
    }
    const std::string build = join(piecesOf(std::span(firmwareRegisters).subspan(1), isHighByteFirst), " ");
    return join(numbers, ".") + (build.empty() ? "" : ", " + build);
}

Result<Firmware> parseFirmware(const std::string& option) {
    const std::string word = lowered(trimmed(option));
    if (word.empty() || word == "newer" || word == "older") {
        return word == "older" ? Firmware::Older : Firmware::Newer;
    }
    return fail(Cause::Invalid, Text::tr("The firmware is \"newer\" or \"older\", not \"%1\".").arg(option));
}

}  // namespace servodesk::tgz
