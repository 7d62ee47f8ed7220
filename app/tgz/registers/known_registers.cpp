#include "app/tgz/registers/known_registers.h"

#include <algorithm>
#include <map>

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

#include "app/device/description.h"
#include "app/files/json_file.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

const QJsonObject& notesFile() {
    static const QJsonObject file =
        readJsonFile(":/devices/tgz-notes.json", {"servodesk-tgz-notes", 1}).value();
    return file;
}

std::vector<QJsonObject> objectsIn(const QJsonValue& array) {
    std::vector<QJsonObject> objects;
    for (const auto& item : array.toArray()) {
        objects.push_back(item.toObject());
    }
    return objects;
}

std::string noted(const QJsonObject& note, QStringView key) {
    return note[key].toString().toStdString();
}

void takeType(Parameter& parameter, const std::string& type) {
    static const std::map<std::string, Notation> notations{
        {"bits", Notation::Hex}, {"char4", Notation::Characters}, {"byte4", Notation::Dotted}};
    if (!type.empty()) {
        parameter.type = {32, type == "i32" || type == "enum"};
        parameter.notation = notations.contains(type) ? notations.at(type) : Notation::Decimal;
    }
}

void takeChoices(Parameter& parameter, const QJsonObject& note) {
    parameter.isBitSet = note.contains(u"bits");
    parameter.keepsCodes = !parameter.isBitSet;
    parameter.choiceSet = replaced(noted(note, parameter.isBitSet ? u"bits" : u"choices"), "{n}",
                                   std::to_string(parameter.axis));
    takeType(parameter, parameter.isBitSet ? "bits" : "enum");
    for (const QJsonObject& entry :
         objectsIn(notesFile()[u"choices"][QString::fromStdString(parameter.choiceSet)])) {
        parameter.choices.push_back({.key = noted(entry, u"key"),
                                     .label = Text::fromData(noted(entry, u"label")),
                                     .help = Text::fromData(noted(entry, u"help")),
                                     .remedy = Text::fromData(noted(entry, u"remedy")),
                                     .code = entry[u"code"].toInt(),
                                     .evidence = Evidence::Documented,
                                     .startsMotion = entry[u"startsMotion"].toBool()});
    }
    if (note.contains(u"bitCount")) {
        parameter.choices.resize(static_cast<std::size_t>(note[u"bitCount"].toInt()));
    }
}

void takeNote(Parameter& parameter, const QJsonObject& note) {
    parameter.kind = note.contains(u"kind") ? kindNamed(noted(note, u"kind")) : ParameterKind::Setting;
    parameter.belonging = belongingNamed(noted(note, u"belonging"));
    parameter.label = note.contains(u"label") ? Text::fromData(noted(note, u"label")) : parameter.label;
    parameter.help = note.contains(u"help") ? Text::fromData(noted(note, u"help")) : parameter.help;
    parameter.isTuning = note[u"tuning"].toBool();
    parameter.needsPowerOff = note[u"needsPowerOff"].toBool();
    parameter.isLinkSetting = note[u"linkSetting"].toBool();
    parameter.mayBeCommand = note[u"mayBeCommand"].toBool();
    parameter.isWriteOnly = note[u"writeOnly"].toBool();
    takeType(parameter, noted(note, u"type"));
    if (note[u"unlimited"].toBool()) {
        parameter.min = parameter.max = std::nullopt;
    }
    if (note.contains(u"bits") || note.contains(u"choices")) {
        takeChoices(parameter, note);
    }
}

/// A note, and the "Section/Name" of the registers that it is for.
using MatchedNote = std::pair<QRegularExpression, QJsonObject>;

std::vector<MatchedNote> readNotes() {
    std::vector<MatchedNote> notes;
    for (const QJsonObject& note : objectsIn(notesFile()[u"notes"])) {
        QStringList patterns;
        for (const auto& wildcard : note[u"match"].toArray()) {
            patterns.append(QRegularExpression::escape(wildcard.toString())
                                .replace(QLatin1String("\\*"), QLatin1String(".*"))
                                .replace(QLatin1String("\\?"), QLatin1String(".")));
        }
        notes.emplace_back(QRegularExpression(QRegularExpression::anchoredPattern(patterns.join(u'|'))),
                           note);
    }
    return notes;
}

/// Later notes overrule earlier ones.
QJsonObject noteOn(const ListedRegister& row, const std::vector<MatchedNote>& notes) {
    const QString path = QString::fromStdString(row.section + "/" + row.name);
    QJsonObject merged;
    for (const auto& [pattern, note] : notes) {
        for (const QString& key : pattern.match(path).hasMatch() ? note.keys() : QStringList()) {
            merged[key] = note[key];
        }
    }
    return merged;
}

Register makeRegister(const ListedRegister& row, const QJsonObject& section, const QJsonObject& note) {
    Register made{
        .listedName = row.name, .section = row.section, .hasFirmAddress = row.evidence == "documented"};
    Parameter& parameter = made.parameter;
    const std::string name = note.contains(u"name") ? noted(note, u"name") : row.name;
    parameter.name = nameOnAxis(name, row.axis);
    parameter.label = row.name;
    parameter.axis = row.axis;
    parameter.group = Text::fromData(noted(section, u"group"));
    parameter.help = Text::fromData(row.description) + ".";
    parameter.address = row.index;
    parameter.subIndex = 0;
    takeFormat(parameter, row);
    takeNote(parameter, note);
    if (row.isWritable == false) {
        parameter.kind = ParameterKind::Live;
    }
    if (row.index) {
        parameter.evidence =
            row.evidence.starts_with("documented") ? Evidence::Documented : Evidence::Inferred;
    }
    if (row.index && !made.hasFirmAddress) {
        parameter.help += " " + Text::tr("Only the PROFINET firmware is known to have it here.").arg();
    }
    const bool isChanging =
        parameter.kind == ParameterKind::Live || parameter.kind == ParameterKind::Setpoint;
    parameter.isSignal = isChanging && row.section != "Common" && row.section != "Motor";

    const std::string prefix = noted(section, u"prefix");
    const std::string bare = row.name.substr(row.name.starts_with("C-") ? 2 : 0);
    for (const std::string& alias : {noted(note, u"alias"), prefix.empty() ? "" : prefix + bare, row.name}) {
        if (!alias.empty() && alias != name) {
            made.aliases.push_back(alias);
        }
    }
    return made;
}

Parameter makeSurrounding(const QJsonObject& note) {
    Parameter parameter{.group = Text::tr("Simulator"),
                        .address = static_cast<std::uint32_t>(*parseInteger(noted(note, u"index"))),
                        .subIndex = 0,
                        .evidence = Evidence::SimulatorOnly,
                        .scale = 1,
                        .isSimulatorOnly = true,
                        .axis = static_cast<std::size_t>(note[u"axis"].toInt())};
    parameter.name = nameOnAxis(noted(note, u"name"), parameter.axis);
    takeNote(parameter, note);
    return parameter;
}

KnownRegisters readKnownRegisters() {
    const RegisterList list = readRegisterList(":/devices/tgz-registers.csv").value();
    const std::vector<MatchedNote> notes = readNotes();
    KnownRegisters known;
    for (const QJsonObject& section : objectsIn(notesFile()[u"sections"])) {
        const std::string name = noted(section, u"name");
        for (const std::size_t axis : {1U, 2U}) {
            for (const ListedRegister& row : list.registers) {
                if (row.section == name && std::max<std::size_t>(row.axis, 1) == axis) {
                    known.registers.push_back(makeRegister(row, section, noteOn(row, notes)));
                }
            }
        }
    }
    for (const QJsonObject& view : objectsIn(notesFile()[u"positions"])) {
        known.positions.push_back({noted(view, u"name"), noted(view, u"low"), noted(view, u"high"),
                                   Text::fromData(noted(view, u"help"))});
    }
    std::ranges::transform(objectsIn(notesFile()[u"surroundings"]), std::back_inserter(known.surroundings),
                           makeSurrounding);
    return known;
}

}  // namespace

const KnownRegisters& knownRegisters() {
    static const KnownRegisters known = readKnownRegisters();
    return known;
}

void takeFormat(Parameter& parameter, const ListedRegister& row) {
    if (!parameter.scale) {
        parameter.scale = 1;
        parameter.type = {32, true};
    }
    if (parameter.choices.empty()) {
        takeType(parameter, row.type);
    }
    if (!row.unit.empty()) {
        const QString unit = QString::fromStdString(row.unit);
        parameter.unit = notesFile()[u"units"][unit].toString(unit).toStdString();
    }
    parameter.min = row.min ? std::optional(static_cast<double>(*row.min)) : parameter.min;
    parameter.max = row.max ? std::optional(static_cast<double>(*row.max)) : parameter.max;
    if (row.defaultValue) {
        parameter.defaultValue = parameter.type.fromPattern(static_cast<std::uint64_t>(*row.defaultValue));
    }
}

}  // namespace servodesk::tgz
