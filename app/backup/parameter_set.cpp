#include "app/backup/parameter_set.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonObject>

#include "app/backup/json_texts.h"
#include "app/files/json_file.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr JsonFormat kSetFormat{ParameterSet::kFormat, 2};

std::string sha256Of(const std::string& text) {
    return QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

/// Version 1 covers the values alone.
std::string checksumOfValues(const Values& values) {
    std::string lines;
    for (const auto& [name, value] : values) {
        lines += name + "=" + toText(value) + "\n";
    }
    return sha256Of(lines);
}

Value numberFromJson(const QJsonValue& json) {
    const bool isInteger = json.toInteger(0) == json.toInteger(1);
    return isInteger ? Value(static_cast<std::int64_t>(json.toInteger())) : Value(json.toDouble());
}

void addLeaves(std::vector<std::string>& lines, const std::string& path, const QJsonValue& json) {
    if (json.isObject()) {
        const QJsonObject object = json.toObject();
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            addLeaves(lines, path + "/" + entry.key().toStdString(), entry.value());
        }
    } else if (json.isArray()) {
        std::size_t index = 0;
        for (const auto& element : json.toArray()) {
            addLeaves(lines, path + "/" + std::to_string(index++), element);
        }
    } else if (json.isString()) {
        lines.push_back(path + "=\"" + json.toString().toStdString() + "\"");
    } else if (json.isDouble()) {
        lines.push_back(path + "=" + toText(numberFromJson(json)));
    } else {
        lines.push_back(path + "=" + (json.isNull() ? "null" : json.toBool() ? "true" : "false"));
    }
}

/// Over all the content as text, so that it outlasts another indentation, order or encoding.
std::string checksumOfFile(QJsonObject object) {
    object.remove(u"checksum");
    std::vector<std::string> lines;
    addLeaves(lines, {}, object);
    std::ranges::sort(lines);
    return sha256Of(join(lines, "\n") + "\n");
}

/// What JSON has no spelling for goes as its bits or bytes.
QJsonValue valueToJson(const Value& value) {
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return static_cast<qint64>(*integer);
    }
    if (const auto* number = std::get_if<double>(&value)) {
        const bool isPlain = std::isfinite(*number) && !(*number == 0 && std::signbit(*number));
        return isPlain ? QJsonValue(*number)
                       : QJsonObject{{"bits", QString::number(std::bit_cast<quint64>(*number), 16)}};
    }
    const auto& text = std::get<std::string>(value);
    if (const QString decoded = asQString(text); decoded.toStdString() == text) {
        return decoded;
    }
    return QJsonObject{{"bytes", QString::fromLatin1(QByteArray::fromStdString(text).toHex())}};
}

std::optional<Value> valueFromJson(const QJsonValue& json) {
    if (json.isString()) {
        return json.toString().toStdString();
    }
    if (json.isDouble()) {
        return numberFromJson(json);
    }
    if (json[u"bytes"].isString()) {
        return QByteArray::fromHex(json[u"bytes"].toString().toLatin1()).toStdString();
    }
    bool isHex = false;
    const quint64 bits = json[u"bits"].toString().toULongLong(&isHex, 16);
    return isHex ? std::optional<Value>(std::bit_cast<double>(bits)) : std::nullopt;
}

QJsonArray samplesToJson(const std::vector<double>& samples) {
    QJsonArray array;
    for (const double sample : samples) {
        array.append(std::isfinite(sample) ? QJsonValue(sample) : QJsonValue());
    }
    return array;
}

std::vector<double> samplesFromJson(const QJsonValue& json) {
    std::vector<double> samples;
    for (const auto& sample : json.toArray()) {
        samples.push_back(sample.toDouble(std::nan("")));
    }
    return samples;
}

QJsonObject moveToJson(const ReferenceMove& move) {
    QJsonArray curves;
    for (const ReferenceMove::Curve& curve : move.curves) {
        curves.append(QJsonObject{{"name", asQString(curve.name)},
                                  {"unit", asQString(curve.unit)},
                                  {"values", samplesToJson(curve.values)}});
    }
    return {{"axis", static_cast<int>(move.axis)},
            {"turns", move.turns},
            {"speed_rpm", move.speedRpm},
            {"times_s", samplesToJson(move.timesS)},
            {"curves", curves}};
}

Result<ReferenceMove> moveFromJson(const QJsonValue& json) {
    ReferenceMove move{.axis = static_cast<std::size_t>(std::max(0, json[u"axis"].toInt())),
                       .turns = json[u"turns"].toDouble(),
                       .speedRpm = json[u"speed_rpm"].toDouble(),
                       .timesS = samplesFromJson(json[u"times_s"])};
    constexpr double longestS = 86400;
    bool isSound = move.axis >= 1 && move.turns != 0 && move.speedRpm > 0 &&
                   std::ranges::all_of(move.timesS, [](double time) { return std::abs(time) < longestS; }) &&
                   std::ranges::is_sorted(move.timesS);
    for (const QJsonValue curve : json[u"curves"].toArray()) {
        move.curves.push_back(
            {textOf(curve[u"name"]), textOf(curve[u"unit"]), samplesFromJson(curve[u"values"])});
        isSound = isSound && move.curves.back().values.size() == move.timesS.size();
    }
    return isSound ? Result<ReferenceMove>(move)
                   : fail(Cause::Invalid, Text::tr("It is damaged: the reference move makes no sense."));
}

Result<Values> valuesFromJson(const QJsonObject& object) {
    Values values;
    std::set<std::string> seen;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const std::string name = entry.key().toStdString();
        const std::optional<Value> value = valueFromJson(entry.value());
        if (!value) {
            return fail(Cause::Invalid,
                        Text::tr("The value of \"%1\" is neither a number nor a text.").arg(name));
        }
        if (!seen.insert(lowered(name)).second) {
            return fail(Cause::Invalid, Text::tr("\"%1\" is given twice.").arg(name));
        }
        values.emplace(name, *value);
    }
    return values;
}

template <class Map>
Map withLoweredNames(const Map& map) {
    Map result;
    for (const auto& [name, value] : map) {
        result.emplace(lowered(name), value);
    }
    return result;
}

/// Without this, damage to the very word "checksum", or to the name of an empty part, would go unseen.
Result<> checkKeys(const QJsonObject& object) {
    static const QJsonObject usual = toJson({.referenceMove = ReferenceMove{}});
    for (const QString& key : object.keys()) {
        if (!usual.contains(key)) {
            return fail(
                Cause::Invalid,
                Text::tr("It is damaged: \"%1\" is no part of a parameter file.").arg(key.toStdString()));
        }
    }
    return {};
}

}  // namespace

QJsonObject toJson(const ParameterSet& set) {
    QJsonObject values;
    for (const auto& [name, value] : set.values) {
        values[asQString(name)] = valueToJson(value);
    }
    QJsonObject object{{"format", kSetFormat.name},
                       {"version", kSetFormat.version},
                       {"family", asQString(set.family)},
                       {"title", asQString(set.title)},
                       {"machine", asQString(set.machine)},
                       {"axis", asQString(set.axis)},
                       {"device", asQString(set.device)},
                       {"model", asQString(set.model)},
                       {"firmware", asQString(set.firmware)},
                       {"serial", asQString(set.serial)},
                       {"created", asQString(set.created)},
                       {"simulated", set.simulated},
                       {"generic", set.generic},
                       {"partial", set.isPartial()},
                       {"faults", listToJson(set.faults)},
                       {"values", values},
                       {"units", textsToJson(set.units)},
                       {"places", textsToJson(set.places)},
                       {"missing", textsToJson(set.missing)}};
    if (set.referenceMove) {
        object["reference_move"] = moveToJson(*set.referenceMove);
    }
    object["checksum"] = asQString(checksumOfFile(object));
    return object;
}

Result<ParameterSet> parameterSetFromJson(const QJsonObject& object) {
    if (const Result<> ours = checkJsonFormat(object, kSetFormat); !ours) {
        return fail(ours.error());
    }
    if (!object[u"values"].isObject() || !object[u"family"].isString()) {
        return fail(Cause::Invalid, Text::tr("It is damaged: \"values\" or \"family\" is missing."));
    }
    const Result<Values> values = valuesFromJson(object[u"values"].toObject());
    if (!values) {
        return fail(values.error());
    }
    ParameterSet set{.family = textOf(object[u"family"]),
                     .title = textOf(object[u"title"]),
                     .device = textOf(object[u"device"]),
                     .firmware = textOf(object[u"firmware"]),
                     .created = textOf(object[u"created"]),
                     .simulated = object[u"simulated"].toBool(),
                     .generic = object[u"generic"].toBool(),
                     .values = *values,
                     .units = textsFromJson(object[u"units"]),
                     .missing = textsFromJson(object[u"missing"]),
                     .machine = textOf(object[u"machine"]),
                     .axis = textOf(object[u"axis"]),
                     .model = textOf(object[u"model"]),
                     .serial = textOf(object[u"serial"]),
                     .places = textsFromJson(object[u"places"]),
                     .faults = listFromJson(object[u"faults"]),
                     .checksum = textOf(object[u"checksum"])};
    bool isIntact = !object.contains(u"checksum");
    if (object[u"version"].toInt() == 1) {
        set.values = withLoweredNames(set.values);
        set.units = withLoweredNames(set.units);
        isIntact = isIntact || set.checksum == checksumOfValues(*values) ||
                   set.checksum == checksumOfValues(set.values);
    } else if (const Result<> known = checkKeys(object); !known) {
        return fail(known.error());
    } else {
        isIntact = isIntact || set.checksum == checksumOfFile(object);
    }
    if (!isIntact) {
        return fail(Cause::Invalid,
                    Text::tr("It is damaged: its content does not match the checksum. If you edited it on "
                             "purpose, delete the \"checksum\" line."));
    }
    if (object.contains(u"reference_move")) {
        const Result<ReferenceMove> move = moveFromJson(object[u"reference_move"]);
        if (!move) {
            return fail(move.error());
        }
        set.referenceMove = *move;
    }
    return set;
}

std::vector<std::pair<std::string, std::string>> factsOf(const ParameterSet& set) {
    const std::optional<ReferenceMove>& move = set.referenceMove;
    std::vector<std::pair<std::string, std::string>> facts{
        {Text::tr("Title"), set.title},
        {Text::tr("Machine"), set.machine},
        {Text::tr("Axis"), set.axis},
        {Text::tr("Date"), set.created},
        {Text::tr("Model"), set.model.empty() ? set.family : set.model},
        {Text::tr("Firmware"), set.firmware},
        {Text::tr("Serial number"), set.serial},
        {Text::tr("Read from"), set.simulated ? Text::tr("%1 (simulated)").arg(set.device) : set.device},
        {Text::tr("Settings"), set.isPartial() ? Text::tr("%1; partial, as %2 more could not be read")
                                                     .arg(set.values.size(), set.missing.size())
                                               : std::to_string(set.values.size())},
        {Text::tr("Faults at the time"), join(set.faults, "; ")},
        {Text::tr("Reference move"),
         move
             ? Text::tr("axis %1, %2 rev out and back at %3 rpm").arg(move->axis, move->turns, move->speedRpm)
             : std::string()},
        {Text::tr("Checksum"), set.checksum.empty()
                                   ? Text::tr("none, so damage would go unseen").arg()
                                   : Text::tr("%1, correct").arg(set.checksum.substr(0, 16))}};
    std::erase_if(facts, [](const auto& fact) { return fact.second.empty(); });
    return facts;
}

Result<ParameterSet> loadParameterSet(const std::string& path) {
    return readJsonFile(path, kSetFormat).and_then([&path](const QJsonObject& object) {
        return parameterSetFromJson(object).map_error(
            [&path](const Error& error) { return Error{error.cause, path + ": " + error.message}; });
    });
}

Result<> saveParameterSet(const std::string& path, const ParameterSet& set) {
    return writeJsonFile(path, kSetFormat, toJson(set));
}

}  // namespace servodesk
