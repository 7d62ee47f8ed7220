#include "app/dictionaries/esi_elements.h"

#include "app/files/digits.h"
#include "protocols/base/text.h"

namespace servodesk {

Result<> checkIsEsi(const std::string& path, const XmlElement& root) {
    if (root.name != "EtherCATInfo") {
        return fail(errorInXml(
            path, root.line,
            Text::tr("This is no ESI file: its root is <%1>, not <EtherCATInfo>.").arg(root.name)));
    }
    if (root.first("Descriptions/Devices/Device") == nullptr) {
        return fail(errorInXml(path, root.line, Text::tr("The file describes no device.")));
    }
    return {};
}

bool isYes(const std::string& text) {
    return text == "1" || lowered(text) == "true";
}

std::optional<std::int64_t> parseEsiNumber(std::string_view text) {
    const std::string prefix = lowered(text.substr(0, 2));
    const bool isHex = prefix == "#x" || prefix == "0x";
    text.remove_prefix(isHex ? 2 : 0);
    text.remove_prefix(!isHex && text.starts_with('+') ? 1 : 0);
    return parseDigits<std::int64_t>(text, isHex ? 16 : 10);
}

std::string englishText(const XmlElement& parent, std::string_view name) {
    constexpr std::string_view kEnglish = "1033";
    const XmlElement* chosen = nullptr;
    for (const XmlElement& child : parent.children) {
        if (child.name == name && (chosen == nullptr || child.attribute("LcId") == kEnglish)) {
            chosen = &child;
        }
    }
    return chosen != nullptr ? chosen->text : std::string();
}

std::string nameOfDevice(const XmlElement& device) {
    const std::string name = englishText(device, "Name");
    return name.empty() ? englishText(device, "Type") : name;
}

}  // namespace servodesk
