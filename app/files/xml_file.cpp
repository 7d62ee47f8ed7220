#include "app/files/xml_file.h"

#include <algorithm>
#include <memory>

#include <expat.h>

#include "app/files/file_io.h"
#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Editors change a file's encoding and leave its declaration, so the bytes decide.
std::optional<std::string> decodeXml(std::string_view bytes) {
    const bool isCentralEuropean = lowered(bytes.substr(0, 100)).find("windows-1250") != std::string::npos;
    return decodeText(bytes, isCentralEuropean ? CodePage::Windows1250 : CodePage::Latin1);
}

std::string_view withoutNamespace(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Puts elements together from what Expat finds. Qt's own reader takes three times as long.
class XmlTreeBuilder {
public:
    XmlTreeBuilder(const std::vector<std::string>& hollow, std::int64_t linesBefore)
        : hollow_(hollow), linesBefore_(linesBefore) {}

    Result<XmlElement> build(const std::string& path, std::string_view text) {
        XML_Parser parser = parser_.get();
        XML_SetUserData(parser, this);
        XML_SetElementHandler(
            parser,
            [](void* self, const char* name, const char** attributes) { of(self).open(name, attributes); },
            [](void* self, const char*) { of(self).close(); });
        XML_SetCharacterDataHandler(parser, [](void* self, const char* letters, int length) {
            of(self).addText({letters, static_cast<std::size_t>(length)});
        });
        XML_SetEntityDeclHandler(parser, [](void* self, auto...) {
            of(self).refuse(Text::tr("Entities of the file's own are not supported."));
        });
        if (XML_Parse(parser, text.data(), static_cast<int>(text.size()), XML_TRUE) == XML_STATUS_OK) {
            return std::move(pending_.front());
        }
        if (refusal_.empty()) {
            refusal_ = Text::tr("The XML is malformed: %1.").arg(XML_ErrorString(XML_GetErrorCode(parser)));
        }
        return fail(errorInXml(path, line(), refusal_));
    }

private:
    static XmlTreeBuilder& of(void* self) { return *static_cast<XmlTreeBuilder*>(self); }

    std::int64_t line() const {
        return linesBefore_ + static_cast<std::int64_t>(XML_GetCurrentLineNumber(parser_.get()));
    }

    void refuse(std::string cause) {
        refusal_ = std::move(cause);
        XML_StopParser(parser_.get(), XML_FALSE);
    }

    // Flattened, as the linker may otherwise take the strings' members from a folder that is not optimised.
    [[gnu::flatten]] void open(std::string_view name, const char* const* attributes) {
        if (isHidden()) {
            ++hiddenDepth_;
        } else {
            open_.push_back(pending_.size());
            XmlElement& element = pending_.emplace_back();
            element.line = line();
            element.name = withoutNamespace(name);
            // An attribute takes as much memory as an element.
            for (++elementCount_; *attributes != nullptr; attributes += 2, ++elementCount_) {
                element.attributes.emplace(withoutNamespace(attributes[0]), trimmed(attributes[1]));
            }
        }
        if (open_.size() + hiddenDepth_ > kDeepestXml || elementCount_ > kMostXmlElements) {
            refuseSize();
        }
    }

    [[gnu::noinline]] void refuseSize() {
        refuse(elementCount_ > kMostXmlElements
                   ? Text::tr("There are more than %1 elements.").arg(kMostXmlElements)
                   : Text::tr("The elements are nested more than %1 deep.").arg(kDeepestXml));
    }

    [[gnu::flatten]] void addText(std::string_view piece) {
        const bool hasNoChild = !open_.empty() && open_.back() + 1 == pending_.size();
        if (hasNoChild && !(pending_.back().text.empty() && trimmed(piece).empty()) && !isHidden()) {
            pending_.back().text += piece;
        }
    }

    [[gnu::flatten]] void close() {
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

    bool isHidden() const {
        return hiddenDepth_ > 0 || (!hollow_.empty() && !open_.empty() &&
                                    std::ranges::find(hollow_, pending_[open_.back()].name) != hollow_.end());
    }

    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"),
                                                                         &XML_ParserFree};
    const std::vector<std::string>& hollow_;
    std::int64_t linesBefore_;
    std::string refusal_;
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

Result<XmlElement> parseXml(const std::string& path, std::string_view bytes,
                            const std::vector<std::string>& hollow) {
    const std::optional<std::string> text = decodeXml(bytes);
    // Nothing may stand before the declaration, not even an empty line.
    const std::size_t start = text ? text->find_first_not_of(" \t\n") : std::string::npos;
    if (start == std::string::npos || (*text)[start] != '<') {
        return fail(errorInXml(path, 1, Text::tr("This is no XML file.")));
    }
    const std::string_view whole = *text;
    return XmlTreeBuilder(hollow, std::ranges::count(whole.substr(0, start), '\n'))
        .build(path, whole.substr(start));
}

}  // namespace servodesk
