#pragma once

#include <memory>
#include <string>

#include "protocols/base/result.h"

namespace servodesk {

/// What QSerialPort leaves to the operating system. It holds the device beside QSerialPort, and
/// locks the device itself, so the lock is the same under all of its names.
class SerialDevice {
public:
    /// `name` is a path, a link, or a bare name such as "ttyUSB0". Errors say what to do.
    static Result<std::unique_ptr<SerialDevice>> claim(const std::string& name);

    SerialDevice(std::string path, int descriptor) : path_(std::move(path)), descriptor_(descriptor) {}
    ~SerialDevice();
    SerialDevice(const SerialDevice&) = delete;
    SerialDevice& operator=(const SerialDevice&) = delete;

    /// With links resolved.
    const std::string& path() const { return path_; }

    /// Once QSerialPort has opened it: asks a USB adapter for low latency. It may decline.
    void tune() const;
    /// Before QSerialPort closes it and so puts the old baud rate back: lets the last bytes leave.
    void drain() const;

private:
    std::string path_;
    int descriptor_;
};

Error portInUse(const std::string& name);
Error portNotOpened(const std::string& name, const std::string& reason);

}  // namespace servodesk
