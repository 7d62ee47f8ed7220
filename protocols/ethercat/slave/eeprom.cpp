#include "protocols/ethercat/slave/eeprom.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/polling.h"
#include "protocols/ethercat/slave/registers.h"
#include "protocols/ethercat/slave/sii.h"

namespace servodesk::ethercat {
namespace {

/// From the control register.
constexpr std::size_t kEepromDataAt = 6;

constexpr std::uint16_t kEepromReadsEight = 0x0040;
constexpr std::uint16_t kEepromReadCommand = 0x0100;
/// Bits 11 and 12 tell of the slave's own load at power-up, and do not keep us from reading.
constexpr std::uint16_t kEepromCommandErrors = 0x6000;
constexpr std::uint16_t kEepromBusy = 0x8000;

constexpr std::chrono::milliseconds kEepromPatience{200};
constexpr int kEepromAttempts = 3;

/// The registers from the status on.
Task<Result<Bytes>> awaitIdleEeprom(SlaveLink slave) {
    Polling polling(slave.port().scheduler(), kEepromPatience);
    do {
        CO_TRY_VALUE(registers, slave.read(esc::kEepromControl, kEepromDataAt + 8));
        if ((load<std::uint16_t>(registers) & kEepromBusy) == 0) {
            co_return registers;
        }
        co_await polling.pause();
    } while (polling.goesOn());
    co_return fail(Cause::Rejected, Text::tr("The EEPROM of slave %1 stays busy.").arg(slave.position()));
}

/// Four or eight bytes.
Task<Result<Bytes>> readEepromAt(SlaveLink slave, std::size_t offset) {
    Bytes command(kEepromDataAt);
    store(command, 0, kEepromReadCommand);
    store(command, 2, static_cast<std::uint32_t>(offset / 2));
    for (int attempt = 0; attempt < kEepromAttempts; ++attempt) {
        // The command starts when its frame has passed, so the status must come in another.
        CO_TRY(slave.write(esc::kEepromControl, command));
        CO_TRY_VALUE(registers, awaitIdleEeprom(slave));
        const auto status = load<std::uint16_t>(registers);
        // Another address shows that someone else has given a command meanwhile.
        if ((status & kEepromCommandErrors) == 0 &&
            load<std::uint16_t>(registers, 2) == load<std::uint16_t>(command, 2)) {
            const auto data = registers.begin() + kEepromDataAt;
            co_return Bytes(data, data + ((status & kEepromReadsEight) != 0 ? 8 : 4));
        }
        CO_TRY(slave.write(esc::kEepromControl, Bytes(2)));
        co_await sleepFor(slave.port().scheduler(), std::chrono::milliseconds(1));
    }
    co_return fail(Cause::Rejected, Text::tr("The EEPROM of slave %1 cannot be read at word %2.")
                                        .arg(slave.position(), formatHex(offset / 2, 4)));
}

/// `image` holds the bytes from `start`, and grows to `size` or a little more.
Task<Result<>> extendImage(SlaveLink slave, Bytes& image, std::size_t start, std::size_t size) {
    while (image.size() < size) {
        CO_TRY_VALUE(piece, readEepromAt(slave, start + image.size()));
        image.insert(image.end(), piece.begin(), piece.end());
    }
    co_return Result<>{};
}

Task<Result<Bytes>> readSiiCategories(SlaveLink slave) {
    Bytes image;
    CO_TRY(extendImage(slave, image, 0, kSiiHeaderBytes));
    const std::size_t size = siiSize(image);
    for (std::size_t at = kSiiHeaderBytes; at + SiiCategory::kHeaderBytes <= size;) {
        CO_TRY(extendImage(slave, image, 0, at + SiiCategory::kHeaderBytes));
        const std::optional<SiiCategory> category = SiiCategory::from(std::span(image).subspan(at));
        if (!category || at + SiiCategory::kHeaderBytes + category->bytes > size) {
            co_return image;
        }
        at += SiiCategory::kHeaderBytes + category->bytes;
        if (category->isUsed()) {
            CO_TRY(extendImage(slave, image, 0, at));
        }
        image.resize(std::max(image.size(), at));
    }
    image.resize(size);
    co_return image;
}

Task<Result<Bytes>> readEepromRange(SlaveLink slave, std::size_t offset, std::size_t bytes) {
    Bytes image;
    CO_TRY(extendImage(slave, image, offset, bytes));
    image.resize(bytes);
    co_return image;
}

Task<Result<>> takeEeprom(SlaveLink slave) {
    CO_TRY(slave.write(esc::kEepromOwner, Bytes(1, 2)));
    CO_TRY(slave.write(esc::kEepromOwner, Bytes(1, 0)));
    CO_TRY(awaitIdleEeprom(slave));
    co_return Result<>{};
}

Task<Result<Bytes>> withEeprom(SlaveLink slave, std::function<Task<Result<Bytes>>()> read) {
    CO_TRY_VALUE(owner, slave.read(esc::kEepromOwner, 1));
    const Result<> taken = co_await takeEeprom(slave);
    Result<Bytes> result;
    if (taken) {
        result = co_await read();
    } else {
        result = fail(taken.error());
    }
    if ((owner[0] & 1U) != 0) {
        CO_TRY(slave.write(esc::kEepromOwner, Bytes(1, 1)));
    }
    co_return result;
}

}  // namespace

Task<Result<Bytes>> readEeprom(SlaveLink slave, std::size_t offset, std::size_t bytes) {
    return withEeprom(slave, [=] { return readEepromRange(slave, offset, bytes); });
}

Task<Result<Bytes>> readSii(SlaveLink slave) {
    return withEeprom(slave, [=] { return readSiiCategories(slave); });
}

}  // namespace servodesk::ethercat
