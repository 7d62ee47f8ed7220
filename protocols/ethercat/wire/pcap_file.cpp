#include "protocols/ethercat/wire/pcap_file.h"

#include <array>
#include <memory>

#include <pcap/pcap.h>

#include "protocols/base/text.h"

namespace servodesk::ethercat {
namespace {

void appendPcapWords(std::string& file, std::initializer_list<std::uint32_t> words) {
    file.append(reinterpret_cast<const char*>(words.begin()), words.size() * sizeof(std::uint32_t));
}

}  // namespace

std::string toPcap(std::span<const CapturedFrame> frames) {
    constexpr std::uint32_t kNanosecondMagic = 0xA1B23C4D;
    constexpr std::uint32_t kVersion = PCAP_VERSION_MAJOR | PCAP_VERSION_MINOR << 16;
    constexpr std::int64_t kSecond = 1'000'000'000;
    std::string file;
    appendPcapWords(file, {kNanosecondMagic, kVersion, 0, 0, 0xFFFF, DLT_EN10MB});
    for (const CapturedFrame& frame : frames) {
        const auto size = static_cast<std::uint32_t>(frame.bytes.size());
        appendPcapWords(file, {static_cast<std::uint32_t>(frame.time.count() / kSecond),
                               static_cast<std::uint32_t>(frame.time.count() % kSecond), size, size});
        file.append(reinterpret_cast<const char*>(frame.bytes.data()), size);
    }
    return file;
}

Result<std::vector<CapturedFrame>> readPcap(const std::string& path) {
    const auto cannotRead = [&path](Cause cause, const char* reason) {
        return fail(cause, Text::tr("The capture %1 cannot be read: %2").arg(path, reason));
    };
    std::array<char, PCAP_ERRBUF_SIZE> problem{};
    const std::unique_ptr<pcap_t, decltype(&pcap_close)> file(
        pcap_open_offline_with_tstamp_precision(path.c_str(), PCAP_TSTAMP_PRECISION_NANO, problem.data()),
        &pcap_close);
    if (!file) {
        return cannotRead(Cause::File, problem.data());
    }
    if (pcap_datalink(file.get()) != DLT_EN10MB) {
        return fail(Cause::Invalid, Text::tr("The capture %1 is not of Ethernet frames.").arg(path));
    }
    std::vector<CapturedFrame> frames;
    pcap_pkthdr* header = nullptr;
    const u_char* bytes = nullptr;
    int status = 0;
    while ((status = pcap_next_ex(file.get(), &header, &bytes)) == 1) {
        // At this precision, tv_usec holds nanoseconds.
        frames.push_back({std::chrono::seconds(static_cast<std::uint32_t>(header->ts.tv_sec)) +
                              Nanoseconds(header->ts.tv_usec),
                          {bytes, bytes + header->caplen}});
    }
    if (status != PCAP_ERROR_BREAK) {
        return cannotRead(Cause::Invalid, pcap_geterr(file.get()));
    }
    return frames;
}

}  // namespace servodesk::ethercat
