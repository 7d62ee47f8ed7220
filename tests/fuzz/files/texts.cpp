#include "app/backup/restore_record.h"
#include "app/browse/parameter_rows.h"
#include "app/canopen/networks.h"
#include "app/device/address_map.h"
#include "app/device/device_address.h"
#include "app/dictionaries/esi_elements.h"
#include "app/dictionaries/object_bytes.h"
#include "app/ethercat/coe_address.h"
#include "app/ethercat/servo_mapping.h"
#include "app/files/csv.h"
#include "app/files/numbers.h"
#include "app/files/text_decoding.h"
#include "app/motion/ini_document.h"
#include "app/motion/recipe.h"
#include "app/motion/tgm_ini.h"
#include "app/scope/csv/sample_cells.h"
#include "app/scope/session/scope_setup.h"
#include "app/scope/spectrum_csv.h"
#include "app/tga/port_settings.h"
#include "app/tga/tga_dictionary.h"
#include "protocols/base/text.h"
#include "protocols/transports/udp_link.h"
#include "tests/fuzz/files/feeds.h"
#include "tests/fuzz/harness.h"

namespace servodesk::fuzz {
namespace {

void tryNumbers(const std::string& text) {
    if (const Result<double> number = parseNumber(text)) {
        require(std::isfinite(*number), "a number is finite");
        require(parseNumber(formatNumber(*number)) == *number, "a number reads back");
    }
    if (const Result<std::int64_t> whole = parseInteger(text)) {
        require(parseNumber(text).value_or(static_cast<double>(*whole)) == static_cast<double>(*whole),
                "a whole number is that number");
        require(*whole < 0 || parseUnsigned(text) == static_cast<std::uint64_t>(*whole),
                "a sign changes no digit");
    }
    if (const Result<std::int64_t> counts = parseFixedPoint(text)) {
        require(parseFixedPoint(formatFixedPoint(*counts)) == *counts, "a position reads back");
    }
    if (const Result<std::vector<std::uint8_t>> bytes = parseBytes(text); bytes && !bytes->empty()) {
        require(parseBytes(formatBytes(*bytes)) == *bytes, "bytes read back");
    }
    std::ignore = parseEsiNumber(text);
    std::ignore = sample_csv::parseSample(text, sample_csv::markHintOf(text).mark);
    std::ignore = sample_csv::ClockReader().read(text);
}

/// One of each kind of value.
std::vector<Parameter> parametersToTypeInto() {
    const std::vector<Choice> choices{{.key = "off", .label = "Off", .code = 0},
                                      {.key = "on", .label = "On", .code = 5}};
    return {{.type = {16, true}, .scale = 327.68},
            {.type = {64, true}, .scale = 1},
            {.type = {64, false}, .scale = 1},
            {.type = {64, true}, .scale = kCountsPerTurn, .joinsRegisters = true},
            {.type = {8, false}, .scale = 1, .choices = choices},
            {.type = {16, false}, .scale = 1, .choices = choices, .isBitSet = true},
            {.type = {32, false}, .scale = 1, .notation = Notation::Hex},
            {.type = {32, false}, .scale = 1, .notation = Notation::Characters},
            {.type = {32, false}, .scale = 1, .notation = Notation::Dotted},
            {.holdsDoubles = true, .encoding = Encoding::Float32},
            {.encoding = Encoding::Text},
            {.encoding = Encoding::Octets}};
}

void tryParameters(const std::string& text) {
    static const std::vector<Parameter> parameters = parametersToTypeInto();
    for (const Parameter& parameter : parameters) {
        if (const Result<Value> value = parameter.parseEdited(text)) {
            const Result<Value> again = parameter.parseEdited(parameter.editText(*value));
            require(again && parameter.storesAlike(*again, *value),
                    "an editor's text reads back: " + parameter.editText(*value));
            std::ignore = toObjectBytes(parameter, *value);
        }
        if (const Result<Value> value = fromObjectBytes(parameter, Input(text).rest())) {
            std::ignore = parameter.displayWithUnit(*value);
        }
    }
}

void tryAddresses(const std::string& text) {
    std::ignore = DeviceAddress::looksLikeOne(text);
    if (const Result<DeviceAddress> address = DeviceAddress::parse(text)) {
        const Result<DeviceAddress> again = DeviceAddress::parse(address->text());
        require(again && again->port == address->port && again->options == address->options,
                "a device's address reads back");
        std::ignore = endpointOf(*address);
        std::ignore = tga::PortSettings::from(*address);
        std::ignore = canopen::BusSettings::from(*address);
    }
    if (const Result<UdpPeer> peer = UdpPeer::parse(text, 502)) {
        const Result<UdpPeer> again = UdpPeer::parse(peer->text(), 502);
        require(again && again->address == peer->address && again->port == peer->port, "a peer reads back");
    }
    std::ignore = tga::makeRawParameter(text, Dictionary::builtIn("tga"));
    std::ignore = rawCoeParameter(text, 0);
}

}  // namespace

void feedCsv(std::string_view bytes) {
    const std::optional<std::string> text = decodeText(bytes);
    if (!text) {
        return;
    }
    require(isUtf8(*text) && text->find('\r') == std::string::npos,
            "decoded text is UTF-8 with plain line ends");
    const Result<CsvTable> table = parseCsv(*text, {"name"});
    if (!table) {
        return;
    }
    CsvWriter writer(table->separator);
    writer.row(table->header);
    for (const CsvRow& row : table->rows) {
        require(row.cells.size() == table->header.size(), "a row is as long as the header");
        writer.row(row.cells);
    }
    const Result<CsvTable> again = parseCsv(writer.content(), {"name"});
    require(again && again->header == table->header &&
                std::ranges::equal(again->rows, table->rows, {}, &CsvRow::cells, &CsvRow::cells),
            "a table reads back:\n" + writer.content());
}

void feedTypedValue(std::string_view bytes) {
    const std::string text = decodeText(bytes).value_or("");
    tryNumbers(text);
    tryParameters(text);
    tryAddresses(text);
    static const ParameterRows rows(Dictionary::builtIn("tga"));
    std::ignore = rows.select({.words = text});
    if (const Result<TriggerRule> rule = parseRule(text)) {
        std::ignore = describeRule(rule->condition, rule->signal.name, "rpm");
    }
}

void feedIni(std::string_view bytes) {
    const std::string text = decodeText(bytes).value_or("");
    require(motion::IniDocument(text).text() == text, "an INI file stays as it was");
    if (const Result<core::Settings> settings = motion::parseTgmIni(text, "TGM.INI")) {
        require(motion::withSettings(text, *settings) == text, "the same settings change no line");
        require(motion::parseTgmIni(withoutMapping(text), "TGM.INI").has_value(),
                "an INI reads without its mapping");
    }
}

void feedSpectrumCsv(std::string_view bytes) {
    const std::optional<Result<SpectrumTable>> table = parseSpectrumCsv(decodeText(bytes).value_or(""));
    if (!table || !*table) {
        return;
    }
    require(!(*table)->columns.empty(), "a table has a spectrum");
    for (const SpectrumTable::Column& column : (*table)->columns) {
        require(!column.points.empty() && std::ranges::is_sorted(column.points, {}, &XyPoint::x),
                "a spectrum's frequencies rise");
    }
}

void feedRecipe(std::string_view bytes) {
    const std::string text = decodeText(bytes).value_or("");
    // That statement reads the file that it names.
    if (lowered(withPlainSpaces(text)).find("gcode") != std::string::npos) {
        return;
    }
    for (const motion::RecipeError& error : motion::compileRecipe(text).errors) {
        require(error.line >= 1 && error.line <= std::ranges::count(text, '\n') + 1 && !error.message.empty(),
                "an error has a line and a cause");
    }
}

}  // namespace servodesk::fuzz
