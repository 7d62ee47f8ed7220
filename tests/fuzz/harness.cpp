#include "tests/fuzz/harness.h"

#include <fstream>
#include <stdexcept>

#include <QByteArrayView>

#include "tests/support/paths.h"

namespace servodesk::fuzz {

void require(bool holds, const std::string& promise) {
    if (!holds) {
        throw std::logic_error("This does not hold: " + promise);
    }
}

bool isUtf8(std::string_view text) {
    return QByteArrayView(text.data(), std::ssize(text)).isValidUtf8();
}

std::string scratchPath(const std::string& name) {
    static const test::TemporaryFolder folder;
    return folder.path(name);
}

std::string scratchFile(const std::string& name, std::string_view bytes) {
    std::string path = scratchPath(name);
    std::ofstream file(path, std::ios::binary);
    require(file.write(bytes.data(), std::ssize(bytes)).flush().good(), "the scratch file can be written");
    return path;
}

std::vector<std::uint8_t> Input::bytes(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return {taken.begin(), taken.end()};
}

std::uint32_t Input::number(std::size_t count) {
    std::uint32_t value = 0;
    for (std::size_t at = 0; at < count && !atEnd(); ++at) {
        value |= std::uint32_t{static_cast<std::uint8_t>(rest_.front())} << (8 * at);
        rest_.remove_prefix(1);
    }
    return value;
}

}  // namespace servodesk::fuzz
