#include "app/ethercat/wires.h"

#include <filesystem>

#include <QDir>
#include <QLockFile>

#include "protocols/base/text.h"
#include "protocols/ethercat/wire/pcap_wire.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"

namespace servodesk {
namespace {

class LockedWire final : public ethercat::Wire {
public:
    LockedWire(std::unique_ptr<QLockFile> lock, std::unique_ptr<ethercat::Wire> wire)
        : lock_(std::move(lock)), wire_(std::move(wire)) {}

    bool send(std::span<const std::uint8_t> frame) override { return wire_->send(frame); }
    std::size_t sendAll(ethercat::FrameList frames) override { return wire_->sendAll(frames); }
    std::span<const std::uint8_t> receive() override { return wire_->receive(); }

private:
    std::unique_ptr<QLockFile> lock_;
    std::unique_ptr<ethercat::Wire> wire_;
};

/// Each network namespace has its own adapters, which may have the same names as another's.
std::string lockPathOfAdapter(const std::string& adapter) {
    std::error_code ignored;
    std::string space = std::filesystem::read_symlink("/proc/self/ns/net", ignored).string();
    std::erase_if(space, [](char letter) { return letter < '0' || letter > '9'; });
    return QDir::tempPath().toStdString() + "/servodesk-ethercat-" + adapter + "-" + space + ".lock";
}

}  // namespace

Result<std::unique_ptr<ethercat::Wire>> openEthercatWire(const std::string& port) {
    if (port == "sim") {
        return std::make_unique<sim::EthercatWire>(sim::EthercatChain::demoMachine());
    }
    Result<std::unique_ptr<ethercat::PcapWire>> wire = ethercat::PcapWire::open(port);
    if (!wire) {
        return fail(wire.error());
    }
    const std::string path = lockPathOfAdapter(port);
    auto lock = std::make_unique<QLockFile>(QString::fromStdString(path));
    // Only the death of its owner makes the lock stale, not its age.
    lock->setStaleLockTime(0);
    if (lock->tryLock()) {
        return std::make_unique<LockedWire>(std::move(lock), std::move(*wire));
    }
    if (lock->error() == QLockFile::LockFailedError) {
        return fail(Cause::Refused,
                    Text::tr("The adapter %1 is in use: ServoDesk is master on it already.").arg(port));
    }
    return fail(Cause::PortLost,
                Text::tr("The adapter %1 cannot be locked: %2 cannot be made.").arg(port, path));
}

Result<std::shared_ptr<ethercat::Line>> EthercatLines::open(const std::string& port) {
    if (std::shared_ptr<ethercat::Line> line = lines_[port].lock()) {
        return line;
    }
    return openEthercatWire(port).map([&](std::unique_ptr<ethercat::Wire> wire) {
        auto line = std::make_shared<ethercat::Line>(std::move(wire), scheduler_, port, &traffic_);
        lines_[port] = line;
        return line;
    });
}

}  // namespace servodesk
