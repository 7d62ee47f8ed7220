#include "app/device/description.h"

#include <algorithm>
#include <map>

#include <QJsonArray>
#include <QJsonObject>

#include "app/files/json_file.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr JsonFormat kDescriptionFormat{"servodesk-device", 1};

std::string stringAt(const QJsonObject& object, const char* key) {
    return object[QLatin1String(key)].toString().toStdString();
}

std::string translatedAt(const QJsonObject& object, const char* key) {
    return Text::fromData(stringAt(object, key));
}

/// A JSON number, or a string such as "0x01EF".
std::optional<double> numberAt(const QJsonObject& object, const char* key) {
    const QJsonValue value = object[QLatin1String(key)];
    if (value.isString()) {
        return parseNumber(value.toString().toStdString()).value();
    }
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

Evidence evidenceAt(const QJsonObject& object) {
    static const std::map<std::string, Evidence> names{{"", Evidence::Unknown},
                                                       {"documented", Evidence::Documented},
                                                       {"third_party", Evidence::ThirdParty},
                                                       {"inferred", Evidence::Inferred},
                                                       {"own", Evidence::Own}};
    return names.at(stringAt(object, "evidence"));
}

/// What holds for every CANopen object in a description.
void adoptAsObject(Parameter& parameter) {
    parameter.evidence = Evidence::Documented;
    parameter.keepsCodes = parameter.isEnumeration();
    if (parameter.encoding == Encoding::Number) {
        parameter.scale = 1;
    }
}

std::string numbered(std::string text, int number) {
    if (const std::size_t at = text.find("{n}"); at != std::string::npos) {
        text.replace(at, 3, std::to_string(number));
    }
    return text;
}

std::vector<Choice> readChoices(const QJsonArray& entries, const std::string& parameterName) {
    std::vector<Choice> choices;
    for (const auto& item : entries) {
        const QJsonObject entry = item.toObject();
        if (entry.contains(u"onlyFor") && stringAt(entry, "onlyFor") != parameterName) {
            continue;
        }
        Choice& choice = choices.emplace_back();
        choice.key = stringAt(entry, "key");
        choice.label = translatedAt(entry, "label");
        choice.help = translatedAt(entry, "help");
        choice.remedy = translatedAt(entry, "remedy");
        if (const std::optional<double> code = numberAt(entry, "code")) {
            choice.code = static_cast<std::int64_t>(*code);
        }
        choice.evidence = evidenceAt(entry);
        choice.startsMotion = entry[u"startsMotion"].toBool();
    }
    return choices;
}

void readNumberFormat(const QJsonObject& entry, Parameter& parameter) {
    const std::string type = stringAt(entry, "type");
    parameter.holdsDoubles = type == "f64";
    parameter.scale = numberAt(entry, "scale");
    if (type == "text" || type == "bytes") {
        parameter.encoding = type == "text" ? Encoding::Text : Encoding::Octets;
    } else if (!parameter.holdsDoubles) {
        parameter.type = IntegerType::fromName(type).value();
    }
    parameter.notation = stringAt(entry, "notation") == "hex" ? Notation::Hex : Notation::Decimal;
    parameter.roundsDown = entry[u"roundDown"].toBool();
    parameter.unit = stringAt(entry, "unit");
    parameter.decimals = entry[u"decimals"].toInt();
    parameter.min = numberAt(entry, "min");
    parameter.max = numberAt(entry, "max");
    parameter.multipleOf = entry[u"multipleOf"].toInt(1);
    if (const QJsonObject other = entry[u"reciprocal"].toObject(); !other.isEmpty()) {
        parameter.reciprocal = ReciprocalUnit{translatedAt(other, "unit"), other[u"product"].toDouble()};
    }
    if (const QJsonObject band = entry[u"caution"].toObject(); !band.isEmpty()) {
        parameter.caution =
            Caution{band[u"from"].toDouble(), band[u"to"].toDouble(), translatedAt(band, "text")};
    }
}

Parameter readParameter(const QJsonObject& entry, const QJsonObject& choiceSets, int number) {
    Parameter parameter;
    parameter.name = numbered(stringAt(entry, "name"), number);
    parameter.label = translatedAt(entry, "label");
    parameter.group = numbered(translatedAt(entry, "group"), number);
    parameter.help = translatedAt(entry, "help");
    parameter.kind = kindNamed(stringAt(entry, "kind"));
    if (const std::optional<double> address = numberAt(entry, "address")) {
        parameter.address = static_cast<std::uint32_t>(*address + (number - 1) * entry[u"stride"].toDouble());
    }
    if (const std::optional<double> subIndex = numberAt(entry, "subIndex")) {
        parameter.subIndex = static_cast<std::uint8_t>(*subIndex);
    }
    parameter.evidence = evidenceAt(entry);
    readNumberFormat(entry, parameter);

    parameter.isBitSet = entry.contains(u"bits");
    parameter.choiceSet = stringAt(entry, parameter.isBitSet ? "bits" : "choices");
    if (!parameter.choiceSet.empty()) {
        parameter.choices =
            readChoices(choiceSets[QString::fromStdString(parameter.choiceSet)].toArray(), parameter.name);
        parameter.scale = 1;
    }

    parameter.isRepeated = entry.contains(u"repeat");
    parameter.isSignal = entry[u"signal"].toBool();
    parameter.isPosition = entry[u"position"].toBool();
    parameter.isLinkSetting = entry[u"linkSetting"].toBool();
    parameter.isTuning = entry[u"tuning"].toBool();
    parameter.needsPowerOff = entry[u"needsPowerOff"].toBool();
    parameter.switchStartsMotion = entry[u"startsMotion"].toBool();
    parameter.isSimulatorOnly = entry[u"simulatorOnly"].toBool();
    parameter.mayBeCommand = entry[u"mayBeCommand"].toBool();
    parameter.belonging = belongingNamed(stringAt(entry, "belonging"));
    if (parameter.subIndex) {
        adoptAsObject(parameter);
    }
    return parameter;
}

/// The entry's own keys, over those of the quantity that it names.
QJsonObject withQuantity(const QJsonObject& entry, const QJsonObject& quantities) {
    QJsonObject merged = quantities[entry[u"quantity"].toString()].toObject();
    for (auto field = entry.begin(); field != entry.end(); ++field) {
        merged[field.key()] = field.value();
    }
    return merged;
}

/// Those that a family takes from the descriptions of others, in its own order.
std::vector<Parameter> takenParameters(const QJsonObject& namesByFamily) {
    std::vector<Parameter> taken;
    for (auto family = namesByFamily.begin(); family != namesByFamily.end(); ++family) {
        const std::vector<Parameter> offered = readDescription(family.key().toStdString());
        for (const auto& name : family->toArray()) {
            std::ranges::copy_if(offered, std::back_inserter(taken),
                                 [wanted = name.toString().toStdString()](const Parameter& parameter) {
                                     return parameter.name == wanted;
                                 });
        }
    }
    return taken;
}

}  // namespace

ParameterKind kindNamed(const std::string& name) {
    static const std::map<std::string, ParameterKind> names{{"setting", ParameterKind::Setting},
                                                            {"live", ParameterKind::Live},
                                                            {"setpoint", ParameterKind::Setpoint},
                                                            {"command", ParameterKind::Command},
                                                            {"surroundings", ParameterKind::Surroundings}};
    return names.at(name);
}

Belonging belongingNamed(const std::string& name) {
    static const std::map<std::string, Belonging> names{
        {"", Belonging::Machine}, {"motor", Belonging::Motor}, {"calibration", Belonging::Calibration}};
    return names.at(name);
}

QJsonObject readFamily(const std::string& family) {
    return readJsonFile(":/devices/" + family + ".json", kDescriptionFormat).value_or(QJsonObject());
}

std::map<std::string, std::string> readAliases(const std::string& family) {
    const QJsonObject entries = readFamily(family).value(u"aliases").toObject();
    std::map<std::string, std::string> aliases;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        aliases[entry.key().toStdString()] = entry->toString().toStdString();
    }
    return aliases;
}

std::vector<Parameter> readDescription(const std::string& family) {
    const QJsonObject file = readFamily(family);
    const QJsonObject quantities = file.value(u"quantities").toObject();
    const QJsonObject choiceSets = file.value(u"choices").toObject();
    const QJsonArray entries = file.value(u"parameters").toArray();

    std::vector<Parameter> parameters = takenParameters(file.value(u"takes").toObject());
    for (qsizetype first = 0; first < entries.size();) {
        // Neighbours that repeat do so together: all of task 1, then all of task 2.
        const int copies = entries[first][u"repeat"].toInt(1);
        qsizetype end = first + 1;
        while (end < entries.size() && entries[end][u"repeat"].toInt(1) == copies) {
            ++end;
        }
        for (int number = 1; number <= copies; ++number) {
            for (qsizetype index = first; index < end; ++index) {
                parameters.push_back(
                    readParameter(withQuantity(entries[index].toObject(), quantities), choiceSets, number));
            }
        }
        first = end;
    }
    return parameters;
}

}  // namespace servodesk
