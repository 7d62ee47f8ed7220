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
    if (isUtf16 || lowered(start).find("windows-1250") != std::string::npos || !needsCodePage(bytes)) {
        const std::optional<std::string> text = decodeText(bytes);
        return text ? std::optional(QString::fromStdString(*text)) : std::nullopt;
    }
    if (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.remove_prefix(3);
    }
    return QString::fromLatin1(bytes.data(), std::ssize(bytes));
}

/// Nearly all of a file is short pieces of ASCII, which need no QString on their way.
void appendAsUtf8(std::string& text, QStringView piece) {
    const char16_t* units = piece.utf16();
    const std::size_t start = text.size();
    const auto length = static_cast<std::size_t>(piece.size());
    text.resize(start + length);
    char* letters = text.data() + start;
    for (std::size_t at = 0; at < length; ++at) {
        if (units[at] >= 0x80) {
            text.replace(start, length, piece.toUtf8().toStdString());
            return;
        }
        letters[at] = static_cast<char>(units[at]);
    }
}

/// Puts elements together from the reader's tokens.
class XmlTreeBuilder {
public:
    explicit XmlTreeBuilder(const std::vector<std::string>& hollow) : hollow_(hollow) {}

    std::size_t depth() const { return open_.size() + hiddenDepth_; }
    std::size_t elementCount() const { return elementCount_; }

    void open(const QXmlStreamReader& reader, std::int64_t line) {
        if (isHidden()) {
            ++hiddenDepth_;
            return;
        }
        open_.push_back(pending_.size());
        XmlElement& element = pending_.emplace_back();
        element.line = line;
        appendAsUtf8(element.name, reader.name());
        const QXmlStreamAttributes attributes = reader.attributes();
        // An attribute takes as much memory as an element.
        elementCount_ += 1 + static_cast<std::size_t>(attributes.size());
        for (const QXmlStreamAttribute& attribute : attributes) {
            appendAsUtf8(element.attributes[attribute.name().toString().toStdString()],
                         attribute.value().trimmed());
        }
    }

    void addText(const QXmlStreamReader& reader) {
        const bool hasNoChild = !open_.empty() && open_.back() + 1 == pending_.size();
        if (hasNoChild && !(pending_.back().text.empty() && reader.isWhitespace()) && !isHidden()) {
            appendAsUtf8(pending_.back().text, reader.text());
        }
    }

    void close() {
        if (hiddenDepth_ > 0) {
            --hiddenDepth_;
            return;
        }
        XmlElement& element = pending_[open_.back()];
        if (const std::string_view text = trimmed(element.text); text.size() != element.text.size()) {
            element.text = std::string(text);
        }
        if (const auto first = pending_.begin() + static_cast<std::ptrdiff_t>(open_.back() + 1);
            first != pending_.end()) {
            element.children.assign(std::make_move_iterator(first), std::make_move_iterator(pending_.end()));
            pending_.erase(first, pending_.end());
        }
        open_.pop_back();
    }

    XmlElement takeRoot() { return std::move(pending_.front()); }

private:
    bool isHidden() const {
        return hiddenDepth_ > 0 || (!hollow_.empty() && !open_.empty() &&
                                    std::ranges::find(hollow_, pending_[open_.back()].name) != hollow_.end());
    }

    const std::vector<std::string>& hollow_;
    /// Each open element, followed by its finished children. They move into it once their number is known.
    std::vector<XmlElement> pending_;
    std::vector<std::size_t> open_;
    std::size_t hiddenDepth_ = 0;
    std::size_t elementCount_ = 0;
};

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

// Flattened, as the linker may otherwise take the strings' members from a folder that is not optimised.
[[gnu::flatten]] Result<XmlElement> parseXml(const std::string& path, std::string_view bytes,
                                             const std::vector<std::string>& hollow) {
    const std::optional<QString> text = decodeXml(bytes);
    if (!text || !QStringView(*text).trimmed().startsWith(u'<')) {
        return fail(errorInXml(path, 1, Text::tr("This is no XML file.")));
    }
    // Qt allows nothing before the declaration, not even an empty line.
    const qsizetype start = text->indexOf(u'<');
    const qsizetype linesBefore = text->left(start).count(u'\n');
    QXmlStreamReader reader(text->mid(start));
    const auto problem = [&](const std::string& cause) {
        return fail(errorInXml(path, linesBefore + reader.lineNumber(), cause));
    };

    XmlTreeBuilder tree(hollow);
    while (!reader.atEnd()) {
        const QXmlStreamReader::TokenType token = reader.readNext();
        if (token == QXmlStreamReader::Characters) {
            tree.addText(reader);
        } else if (token == QXmlStreamReader::EndElement) {
            tree.close();
        } else if (token == QXmlStreamReader::StartElement) {
            tree.open(reader, linesBefore + reader.lineNumber());
        } else if (token == QXmlStreamReader::DTD && !reader.entityDeclarations().isEmpty()) {
            return problem(Text::tr("Entities of the file's own are not supported."));
        }
        if (tree.depth() > kDeepestXml) {
            return problem(Text::tr("The elements are nested more than %1 deep.").arg(kDeepestXml));
        }
        if (tree.elementCount() > kMostXmlElements) {
            return problem(Text::tr("There are more than %1 elements.").arg(kMostXmlElements));
        }
    }
    if (reader.hasError() || tree.elementCount() == 0) {
        return problem(Text::tr("The XML is malformed: %1").arg(reader.errorString().toStdString()));
    }
    return tree.takeRoot();
}

}  // namespace servodesk
