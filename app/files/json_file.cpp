#include "app/files/json_file.h"

#include <algorithm>
#include <utility>

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

#include "app/files/file_io.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::size_t kJsonLimitBytes = 64 * kMebibyte;

bool leavesBracketsOpen(std::string_view json) {
    int depth = 0;
    bool inString = false;
    for (std::size_t at = 0; at < json.size(); ++at) {
        const char letter = json[at];
        if (letter == '"') {
            inString = !inString;
        } else if (inString) {
            at += letter == '\\' ? 1 : 0;
        } else if (letter == '{' || letter == '[') {
            ++depth;
        } else if (letter == '}' || letter == ']') {
            --depth;
        }
    }
    return depth > 0;
}

std::string describeSyntaxError(const std::string& path, std::string_view json,
                                const QJsonParseError& error) {
    if (error.error == QJsonParseError::DeepNesting) {
        return Text::tr("%1 is nested more than 1024 levels deep.").arg(path);
    }
    if (trimmed(json).empty()) {
        return Text::tr("%1 is empty.").arg(path);
    }
    const std::size_t offset = std::min(static_cast<std::size_t>(error.offset), json.size());
    const bool isInLastLine = trimmed(json.substr(offset)).find('\n') == std::string_view::npos;
    if (isInLastLine && leavesBracketsOpen(json)) {
        return Text::tr("%1 is cut short: it ends before its content does.").arg(path);
    }
    const auto line = 1 + std::ranges::count(json.substr(0, offset), '\n');
    return Text::tr("%1, line %2: this is not valid JSON (%3).")
        .arg(path, line, error.errorString().toStdString());
}

/// An array at the top gives an empty object, which then has no format.
Result<QJsonObject> readJsonObject(const std::string& path) {
    const Result<std::string> json = readTextFile(path, kJsonLimitBytes);
    if (!json) {
        return fail(json.error());
    }
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(*json), &error);
    if (error.error != QJsonParseError::NoError) {
        return fail(Cause::Invalid, describeSyntaxError(path, *json, error));
    }
    return document.object();
}

std::string declaredFormat(const QJsonObject& object) {
    return object["format"].toString().toStdString();
}

}  // namespace

Result<QJsonObject> readJsonFile(const std::string& path, JsonFormat format) {
    Result<QJsonObject> object = readJsonObject(path);
    if (!object) {
        return object;
    }
    if (const Result<> checked = checkJsonFormat(*object, format); !checked) {
        return fail(Cause::Invalid, path + ": " + checked.error().message);
    }
    return object;
}

Result<> checkJsonFormat(const QJsonObject& object, JsonFormat format) {
    const std::string declared = declaredFormat(object);
    if (declared.empty()) {
        return fail(Cause::Invalid, Text::tr("It names no format; \"%1\" is needed here.").arg(format.name));
    }
    if (declared != format.name) {
        return fail(Cause::Invalid,
                    Text::tr("Its format is \"%1\", but \"%2\" is needed here.").arg(declared, format.name));
    }
    const qint64 version = object["version"].toInteger();
    if (version < 1) {
        return fail(Cause::Invalid, Text::tr("Its version is missing, or is not a whole number from 1 up."));
    }
    if (version > format.version) {
        return fail(Cause::Invalid,
                    Text::tr("It is version %1, from a newer ServoDesk; this one reads up to version %2.")
                        .arg(version, format.version));
    }
    return {};
}

Result<> writeJsonFile(const std::string& path, JsonFormat format, const QJsonObject& object) {
    QJsonObject whole = object;
    whole["format"] = format.name;
    whole["version"] = format.version;
    const QByteArray json = QJsonDocument(whole).toJson();
    if (std::cmp_greater(json.size(), kJsonLimitBytes)) {
        return fail(Cause::Refused,
                    Text::tr("Cannot write %1: at more than %2 MiB, it could not be opened again.")
                        .arg(path, kJsonLimitBytes / kMebibyte));
    }
    return writeFile(path, {json.constData(), static_cast<std::size_t>(json.size())});
}

std::string jsonFormatOf(const std::string& path) {
    // A pipe can be read only once.
    if (!QFileInfo(QString::fromStdString(path)).isFile()) {
        return {};
    }
    const std::string declared = readJsonObject(path).map(declaredFormat).value_or("");
    return declared.starts_with("servodesk-") ? declared : "";
}

}  // namespace servodesk
