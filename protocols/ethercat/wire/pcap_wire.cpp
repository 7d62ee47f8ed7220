#include "protocols/ethercat/wire/pcap_wire.h"

#include <algorithm>
#include <filesystem>

#include <net/if_arp.h>
#include <netpacket/packet.h>
#include <pcap/pcap.h>
#include <poll.h>
#include <sys/socket.h>

#include "protocols/base/text.h"
#include "protocols/ethercat/wire/frame.h"

namespace servodesk::ethercat {
namespace {

using LiveHandle = std::unique_ptr<pcap_t, decltype(&pcap_close)>;

/// The kernel's ring has slots of this size. With the default it would hold 32 frames.
constexpr std::size_t kSnapLength = 1536;

class LivePcapWire final : public PcapWire {
public:
    explicit LivePcapWire(LiveHandle handle) : handle_(std::move(handle)) {}

    bool send(std::span<const std::uint8_t> frame) override {
        return pcap_inject(handle_.get(), frame.data(), frame.size()) >= 0;
    }

    /// libpcap makes a system call for each frame, and its socket takes them all in one.
    [[gnu::hot]] std::size_t sendAll(FrameList frames) override {
        constexpr std::size_t kMostInOneCall = 16;
        if (frames.size() == 1 || frames.size() > kMostInOneCall) {
            return Wire::sendAll(frames);
        }
        std::array<iovec, kMostInOneCall> parts;
        std::array<mmsghdr, kMostInOneCall> messages;
        for (std::size_t at = 0; at < frames.size(); ++at) {
            parts[at] = {const_cast<std::uint8_t*>(frames[at].data()), frames[at].size()};
            messages[at] = {.msg_hdr = {.msg_iov = &parts[at], .msg_iovlen = 1}};
        }
        const int sent = sendmmsg(socket_, messages.data(), static_cast<unsigned>(frames.size()), 0);
        return static_cast<std::size_t>(std::max(sent, 0));
    }

    std::span<const std::uint8_t> receive() override {
        if (next_ == count_) {
            // libpcap makes a system call only if it finds its ring empty at the start. A batch that emptied
            // the ring has just told us as much.
            if (std::exchange(batchEmptiedRing_, false)) {
                return {};
            }
            next_ = count_ = 0;
            pcap_dispatch(handle_.get(), static_cast<int>(batch_.size()), &take,
                          reinterpret_cast<u_char*>(this));
            if (count_ == 0) {
                return {};
            }
            batchEmptiedRing_ = count_ < batch_.size();
        }
        const Received& frame = batch_[next_++];
        return {frame.bytes.data(), frame.size};
    }

    bool waitForFrame(Nanoseconds limit) override {
        batchEmptiedRing_ = false;
        if (next_ < count_) {
            return true;
        }
        constexpr std::int64_t kSecond = 1'000'000'000;
        const std::int64_t time = std::max<std::int64_t>(limit.count(), 0);
        const timespec timeout{time / kSecond, time % kSecond};
        pollfd wanted{socket_, POLLIN, 0};
        // An error counts too: receive() clears it, and until then every wait would end at once.
        return ppoll(&wanted, 1, &timeout, nullptr) > 0;
    }

private:
    struct Received {
        std::size_t size = 0;
        std::array<std::uint8_t, kSnapLength> bytes{};
    };

    // NOLINTNEXTLINE(readability-non-const-parameter): libpcap dictates the type.
    static void take(u_char* user, const pcap_pkthdr* header, const u_char* bytes) {
        auto& wire = *reinterpret_cast<LivePcapWire*>(user);
        Received& frame = wire.batch_[wire.count_++];
        frame.size = std::min<std::size_t>(header->caplen, kSnapLength);
        std::memcpy(frame.bytes.data(), bytes, frame.size);
    }

    LiveHandle handle_;
    int socket_ = pcap_get_selectable_fd(handle_.get());
    std::size_t count_ = 0;
    std::size_t next_ = 0;
    bool batchEmptiedRing_ = false;
    std::array<Received, 32> batch_;
};

bool isWiredEthernet(const pcap_if_t& device) {
    for (const pcap_addr_t* address = device.addresses; address != nullptr; address = address->next) {
        if (address->addr != nullptr && address->addr->sa_family == AF_PACKET) {
            return reinterpret_cast<const sockaddr_ll*>(address->addr)->sll_hatype == ARPHRD_ETHER &&
                   (device.flags & PCAP_IF_WIRELESS) == 0;
        }
    }
    return false;
}

std::string quotedForShell(const std::string& word) {
    const bool isPlain = std::ranges::all_of(word, [](unsigned char letter) {
        return std::isalnum(letter) != 0 ||
               std::string_view("/._-+").find(static_cast<char>(letter)) != std::string_view::npos;
    });
    return isPlain ? word : "'" + replaced(word, "'", "'\\''") + "'";
}

Error missingRight(const std::string& adapter) {
    std::error_code ignored;
    const std::string program = std::filesystem::read_symlink("/proc/self/exe", ignored).string();
    return {
        Cause::PortLost,
        Text::tr("This program lacks the right to send raw frames on %1 (CAP_NET_RAW). Grant it with this "
                 "command, and start the program again:\n%2")
            .arg(adapter, "sudo setcap cap_net_raw+ep " + quotedForShell(program))};
}

Result<> checkAdapter(const std::string& name) {
    std::vector<std::string> others;
    for (const Adapter& adapter : listAdapters()) {
        if (adapter.name != name) {
            others.push_back(adapter.name);
        } else if (adapter.isUp) {
            return {};
        } else {
            return fail(Cause::PortLost,
                        Text::tr("The adapter %1 is down. Bring it up with this command:\n%2")
                            .arg(name, "sudo ip link set " + quotedForShell(name) + " up"));
        }
    }
    return fail(Cause::PortLost,
                others.empty() ? Text::tr("There is no wired Ethernet adapter %1, nor any other.").arg(name)
                               : Text::tr("There is no wired Ethernet adapter %1. This computer has: %2.")
                                     .arg(name, join(others, ", ")));
}

bool takeOnlyIncomingEthercat(pcap_t* handle) {
    bpf_program filter{};
    if (pcap_compile(handle, &filter, "ether proto 0x88a4", 1, PCAP_NETMASK_UNKNOWN) != 0) {
        return false;
    }
    const bool isSet = pcap_setfilter(handle, &filter) == 0;
    pcap_freecode(&filter);
    return isSet && pcap_setdirection(handle, PCAP_D_IN) == 0;
}

}  // namespace

std::vector<Adapter> listAdapters() {
    std::array<char, PCAP_ERRBUF_SIZE> problem{};
    pcap_if_t* devices = nullptr;
    std::vector<Adapter> adapters;
    if (pcap_findalldevs(&devices, problem.data()) != 0) {
        return adapters;
    }
    for (const pcap_if_t* device = devices; device != nullptr; device = device->next) {
        if (isWiredEthernet(*device)) {
            const bool isUp = (device->flags & PCAP_IF_UP) != 0;
            const auto connection = device->flags & PCAP_IF_CONNECTION_STATUS;
            adapters.push_back({device->name, device->description != nullptr ? device->description : "", isUp,
                                isUp && connection != PCAP_IF_CONNECTION_STATUS_DISCONNECTED});
        }
    }
    pcap_freealldevs(devices);
    std::ranges::sort(adapters, {}, &Adapter::name);
    return adapters;
}

Result<std::unique_ptr<PcapWire>> PcapWire::open(const std::string& adapter) {
    if (const Result<> usable = checkAdapter(adapter); !usable) {
        return fail(usable.error());
    }
    const auto cannotOpen = [&adapter](const char* reason) {
        return fail(Cause::PortLost, Text::tr("The adapter %1 cannot be opened: %2").arg(adapter, reason));
    };
    std::array<char, PCAP_ERRBUF_SIZE> problem{};
    LiveHandle handle(pcap_create(adapter.c_str(), problem.data()), &pcap_close);
    if (!handle) {
        return cannotOpen(problem.data());
    }
    // Without immediate mode the kernel holds frames back until a block of them is full.
    pcap_set_immediate_mode(handle.get(), 1);
    pcap_set_snaplen(handle.get(), kSnapLength);
    pcap_set_promisc(handle.get(), 1);
    // Bound to one EtherType, the socket is no tap that every outgoing frame has to pass.
    pcap_set_protocol_linux(handle.get(), kEtherType);
    const int status = pcap_activate(handle.get());
    if (status == PCAP_ERROR_PERM_DENIED || status == PCAP_ERROR_PROMISC_PERM_DENIED) {
        return fail(missingRight(adapter));
    }
    if (status < 0 || !takeOnlyIncomingEthercat(handle.get())) {
        return cannotOpen(pcap_geterr(handle.get()));
    }
    if (pcap_setnonblock(handle.get(), 1, problem.data()) != 0) {
        return cannotOpen(problem.data());
    }
    return std::make_unique<LivePcapWire>(std::move(handle));
}

}  // namespace servodesk::ethercat
