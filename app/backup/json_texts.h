#pragma once

#include <map>
#include <string>
#include <vector>

#include <QJsonArray>
#include <QJsonObject>

/// Texts, and lists and maps of them, in the JSON of backups and their records.
namespace servodesk {

inline QString asQString(const std::string& text) {
    return QString::fromStdString(text);
}

inline std::string textOf(const QJsonValue& json) {
    return json.toString().toStdString();
}

template <class Texts>
QJsonArray listToJson(const Texts& texts) {
    QJsonArray array;
    for (const std::string& text : texts) {
        array.append(asQString(text));
    }
    return array;
}

template <class Texts = std::vector<std::string>>
Texts listFromJson(const QJsonValue& json) {
    Texts texts;
    for (const auto& text : json.toArray()) {
        texts.insert(texts.end(), textOf(text));
    }
    return texts;
}

inline QJsonObject textsToJson(const std::map<std::string, std::string>& texts) {
    QJsonObject object;
    for (const auto& [name, text] : texts) {
        object[asQString(name)] = asQString(text);
    }
    return object;
}

inline std::map<std::string, std::string> textsFromJson(const QJsonValue& json) {
    const QJsonObject object = json.toObject();
    std::map<std::string, std::string> texts;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        texts[entry.key().toStdString()] = textOf(entry.value());
    }
    return texts;
}

}  // namespace servodesk
