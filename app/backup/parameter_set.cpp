#include "app/backup/parameter_set.h"

#include <QCryptographicHash>
#include <QJsonObject>

#include "app/files/json_file.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr JsonFormat kSetFormat{ParameterSet::kFormat, 1};

QString asQString(const std::string& text) {
    return QString::fromStdString(text);
}

/// Over the values as text, so that it outlasts another indentation, order or encoding.
QString checksumOf(const ParameterSet& set) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const auto& [name, value] : set.values) {
        hash.addData(QByteArray::fromStdString(name + "=" + toText(value) + "\n"));
    }
    return QString::fromLatin1(hash.result().toHex());
}

QJsonValue valueToJson(const Value& value) {
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return static_cast<qint64>(*integer);
    }
    if (const auto* number = std::get_if<double>(&value)) {
        return *number;
    }
    return asQString(std::get<std::string>(value));
}

std::optional<Value> valueFromJson(const QJsonValue& json) {
    if (json.isString()) {
        return json.toString().toStdString();
    }
    if (!json.isDouble()) {
        return std::nullopt;
    }
    const bool isInteger = json.toInteger(0) == json.toInteger(1);
    return isInteger ? Value(static_cast<std::int64_t>(json.toInteger())) : Value(json.toDouble());
}

QJsonObject textsToJson(const std::map<std::string, std::string>& texts) {
    QJsonObject object;
    for (const auto& [name, text] : texts) {
        object[asQString(name)] = asQString(text);
    }
    return object;
}

std::map<std::string, std::string> textsFromJson(const QJsonObject& object) {
    std::map<std::string, std::string> texts;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        texts[entry.key().toStdString()] = entry.value().toString().toStdString();
    }
    return texts;
}

}  // namespace

QJsonObject toJson(const ParameterSet& set) {
    QJsonObject values;
    for (const auto& [name, value] : set.values) {
        values[asQString(name)] = valueToJson(value);
    }
    return {{"format", kSetFormat.name},
            {"version", kSetFormat.version},
            {"family", asQString(set.family)},
            {"title", asQString(set.title)},
            {"device", asQString(set.device)},
            {"firmware", asQString(set.firmware)},
            {"created", asQString(set.created)},
            {"simulated", set.simulated},
            {"generic", set.generic},
            {"partial", set.isPartial()},
            {"values", values},
            {"units", textsToJson(set.units)},
            {"missing", textsToJson(set.missing)},
            {"checksum", checksumOf(set)}};
}

Result<ParameterSet> parameterSetFromJson(const QJsonObject& object) {
    if (const Result<> ours = checkJsonFormat(object, kSetFormat); !ours) {
        return fail(ours.error());
    }
    if (!object[u"values"].isObject() || !object[u"family"].isString()) {
        return fail(Cause::Invalid, Text::tr("It is damaged: \"values\" or \"family\" is missing."));
    }
    const auto text = [&object](QStringView key) { return object[key].toString().toStdString(); };
    ParameterSet set{.family = text(u"family"),
                     .title = text(u"title"),
                     .device = text(u"device"),
                     .firmware = text(u"firmware"),
                     .created = text(u"created"),
                     .simulated = object[u"simulated"].toBool(),
                     .generic = object[u"generic"].toBool(),
                     .units = textsFromJson(object[u"units"].toObject()),
                     .missing = textsFromJson(object[u"missing"].toObject())};
    const QJsonObject values = object[u"values"].toObject();
    for (auto entry = values.begin(); entry != values.end(); ++entry) {
        const std::string name = entry.key().toStdString();
        const std::optional<Value> value = valueFromJson(entry.value());
        if (!value) {
            return fail(Cause::Invalid,
                        Text::tr("The value of \"%1\" is neither a number nor a text.").arg(name));
        }
        if (!set.values.try_emplace(lowered(name), *value).second) {
            return fail(Cause::Invalid, Text::tr("\"%1\" is given twice.").arg(name));
        }
    }
    if (object.contains(u"checksum") && object[u"checksum"].toString() != checksumOf(set)) {
        return fail(Cause::Invalid,
                    Text::tr("It is damaged: the values do not match the checksum. If you edited them on "
                             "purpose, delete the \"checksum\" line."));
    }
    return set;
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
