#pragma once

#include <map>
#include <string>
#include <vector>

#include "protocols/base/result.h"

namespace servodesk {

struct XmlElement {
    std::string name;  ///< without a namespace
    std::string text;  ///< trimmed, like the attributes
    std::int64_t line = 0;
    std::map<std::string, std::string, std::less<>> attributes;
    std::vector<XmlElement> children;

    /// All that a path such as "Mailbox/CoE/InitCmd" leads to, in the file's order.
    std::vector<const XmlElement*> all(std::string_view path) const;
    /// Null if there is none.
    const XmlElement* first(std::string_view path) const;
    /// Empty if it is absent.
    std::string attribute(std::string_view key) const;
};

constexpr std::size_t kDeepestXml = 64;
constexpr std::size_t kMostXmlElements = 2'000'000;

/// The root element. The file is UTF-8 or UTF-16, or else Latin-1 unless it declares Windows-1250. Elements
/// named in `hollow` come without their content. Errors start with "FILE:LINE: ".
Result<XmlElement> readXmlFile(const std::string& path, std::size_t limitBytes,
                               const std::vector<std::string>& hollow = {});

/// The same for the bytes of that file.
Result<XmlElement> parseXml(const std::string& path, std::string_view bytes,
                            const std::vector<std::string>& hollow = {});

/// "FILE:LINE: cause"
Error errorInXml(const std::string& path, std::int64_t line, const std::string& cause);

}  // namespace servodesk
