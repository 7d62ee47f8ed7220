#include "app/files/xml_file.h"

#include <algorithm>

#include <QXmlStreamReader>

#include "app/files/file_io.h"
#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Editors change a file's encoding and leave its declaration, so the bytes decide.
std::optional<QString> decodeXml(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 100);
    const bool isUtf16 = start.find('\0') != std::string_view::npos;
    if (isUtf16 || lowered(start).find("windows-1250") != std::string::npos ||
        QByteArrayView(bytes.data(), std::ssize(bytes)).isValidUtf8()) {
        const std::optional<std::string> text = decodeText(bytes);
        return text ? std::optional(QString::fromStdString(*text)) : std::nullopt;
    }
    if (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.remove_prefix(3);
    }
    return QString::fromLatin1(bytes.data(), std::ssize(bytes));
}

XmlElement openedElement(const QXmlStreamReader& reader, std::int64_t line) {
    XmlElement element{.name = reader.name().toString().toStdString(), .line = line};
    for (const QXmlStreamAttribute& attribute : reader.attributes()) {
        element.attributes[attribute.name().toString().toStdString()] =
            attribute.value().trimmed().toString().toStdString();
    }
    return element;
}

}  // namespace

std::vector<const XmlElement*> XmlElement::all(std::string_view path) const {
    const std::size_t slash = path.find('/');
    std::vector<const XmlElement*> found;
    for (const XmlElement& child : children) {
        if (child.name == path.substr(0, slash)) {
            const std::vector<const XmlElement*> below =
                slash == std::string_view::npos ? std::vector{&child} : child.all(path.substr(slash + 1));
            found.insert(found.end(), below.begin(), below.end());
        }
    }
    return found;
}

const XmlElement* XmlElement::first(std::string_view path) const {
    const std::size_t slash = path.find('/');
    for (const XmlElement& child : children) {
        if (child.name != path.substr(0, slash)) {
            continue;
        }
        if (const XmlElement* found =
                slash == std::string_view::npos ? &child : child.first(path.substr(slash + 1))) {
            return found;
        }
    }
    return nullptr;
}

std::string XmlElement::attribute(std::string_view key) const {
    const auto found = attributes.find(key);
    return found == attributes.end() ? std::string() : found->second;
}

Error errorInXml(const std::string& path, std::int64_t line, const std::string& cause) {
    return {Cause::Invalid, path + ":" + std::to_string(line) + ": " + cause};
}

Result<XmlElement> readXmlFile(const std::string& path, std::size_t limitBytes,
                               const std::vector<std::string>& hollow) {
    return readFile(path, limitBytes).and_then([&](const std::string& bytes) {
        return parseXml(path, bytes, hollow);
    });
}

Result<XmlElement> parseXml(const std::string& path, std::string_view bytes,
                            const std::vector<std::string>& hollow) {
    const std::optional<QString> text = decodeXml(bytes);
    if (!text || !text->trimmed().startsWith(u'<')) {
        return fail(errorInXml(path, 1, Text::tr("This is no XML file.")));
    }
    // Qt allows nothing before the declaration, not even an empty line.
    const qsizetype start = text->indexOf(u'<');
    const qsizetype linesBefore = text->left(start).count(u'\n');
    QXmlStreamReader reader(text->mid(start));
    const auto problem = [&](const std::string& cause) {
        return fail(errorInXml(path, linesBefore + reader.lineNumber(), cause));
    };

    std::vector<XmlElement> open(1);
    std::size_t hiddenDepth = 0;
    std::size_t elements = 0;
    while (!reader.atEnd()) {
        reader.readNext();
        const bool isHidden = hiddenDepth > 0 || std::ranges::find(hollow, open.back().name) != hollow.end();
        if (reader.isDTD() && !reader.entityDeclarations().isEmpty()) {
            return problem(Text::tr("Entities of the file's own are not supported."));
        }
        if (reader.isStartElement() && open.size() + hiddenDepth > kDeepestXml) {
            return problem(Text::tr("The elements are nested more than %1 deep.").arg(kDeepestXml));
        }
        if (reader.isStartElement() && isHidden) {
            ++hiddenDepth;
        } else if (reader.isStartElement()) {
            if (++elements > kMostXmlElements) {
                return problem(Text::tr("There are more than %1 elements.").arg(kMostXmlElements));
            }
            open.push_back(openedElement(reader, linesBefore + reader.lineNumber()));
        } else if (reader.isEndElement() && hiddenDepth > 0) {
            --hiddenDepth;
        } else if (reader.isEndElement()) {
            XmlElement element = std::move(open.back());
            open.pop_back();
            element.text = std::string(trimmed(element.text));
            open.back().children.push_back(std::move(element));
        } else if (reader.isCharacters() && !isHidden && open.back().children.empty()) {
            open.back().text += reader.text().toString().toStdString();
        }
    }
    if (reader.hasError() || open.front().children.empty()) {
        return problem(Text::tr("The XML is malformed: %1").arg(reader.errorString().toStdString()));
    }
    return std::move(open.front().children.front());
}

}  // namespace servodesk
