#include "protocols/modbus/responder.h"

#include <QModbusServer>

namespace servodesk::modbus {

/// Qt's server asks for data while it handles a request, and the cycle cannot be waited for. So a request is
/// handled twice: first to learn what it touches, then with the values.
class Responder::DataMap final : public QModbusServer {
public:
    explicit DataMap(const Layout& layout) : layout_(layout) {}

    Bytes handle(std::span<const std::uint8_t> pdu, std::span<const double> values) {
        constexpr std::array kServed{1, 2, 3, 4, 6, 15, 16};
        if (pdu.empty() || std::ranges::count(kServed, pdu[0]) == 0) {
            return exceptionTo(pdu, kIllegalFunction);
        }
        batch_ = {};
        values_ = values;
        const QModbusResponse response = processRequest(
            QModbusRequest(static_cast<QModbusPdu::FunctionCode>(pdu[0]),
                           QByteArray(reinterpret_cast<const char*>(pdu.data() + 1), std::ssize(pdu) - 1)));
        if (response.isException()) {
            return exceptionTo(pdu, static_cast<std::uint8_t>(response.exceptionCode()));
        }
        const QByteArray reply = static_cast<char>(pdu[0]) + response.data();
        return {reply.begin(), reply.end()};
    }

    core::Batch takeBatch() { return std::move(batch_); }

private:
    struct Place {
        core::Register word;
        std::uint16_t bit = 0;  ///< of a coil, as a mask
    };

    static bool isOfBits(const QModbusDataUnit& unit) {
        return unit.registerType() == QModbusDataUnit::Coils ||
               unit.registerType() == QModbusDataUnit::DiscreteInputs;
    }

    std::uint64_t byteOf(const QModbusDataUnit& unit, qsizetype index) const {
        const std::uint64_t step = isOfBits(unit) ? layout_.multiplier : layout_.stride;
        return layout_.offset + layout_.multiplier * static_cast<std::uint64_t>(unit.startAddress()) +
               step * static_cast<std::uint64_t>(index);
    }

    bool isInside(const QModbusDataUnit& unit) const {
        return unit.startAddress() + unit.valueCount() <= kAddressCount &&
               byteOf(unit, unit.valueCount() - 1) + (isOfBits(unit) ? 1 : 2) <= sizeOf(core::Memory::Data);
    }

    Place placeOf(const QModbusDataUnit& unit, qsizetype index) const {
        const auto byte = static_cast<std::uint32_t>(byteOf(unit, index));
        if (!isOfBits(unit)) {
            return {{core::Memory::Data, byte, core::RegisterType::U16}};
        }
        // The core has no register of one byte, and an even word never reaches past the memory's end.
        return {{core::Memory::Data, byte & ~1U, core::RegisterType::U16},
                static_cast<std::uint16_t>(byte % 2 == 0 ? 0x0001 : 0x0100)};
    }

    bool readData(QModbusDataUnit* unit) const override {
        if (!isInside(*unit)) {
            return false;
        }
        for (qsizetype index = 0; index < unit->valueCount(); ++index) {
            const Place place = placeOf(*unit, index);
            if (index >= std::ssize(values_)) {
                batch_.reads.push_back(place.word);
                continue;
            }
            const auto word = static_cast<std::uint16_t>(values_[static_cast<std::size_t>(index)]);
            unit->setValue(index, place.bit == 0 ? word : static_cast<quint16>((word & place.bit) != 0));
        }
        return true;
    }

    bool writeData(const QModbusDataUnit& unit) override {
        if (!isInside(unit)) {
            return false;
        }
        // Qt reads a range only to see that it exists.
        batch_.reads.clear();
        for (qsizetype index = 0; index < unit.valueCount(); ++index) {
            using Kind = core::Write::Kind;
            const Place place = placeOf(unit, index);
            const quint16 value = unit.value(index);
            const Kind bitKind = value != 0 ? Kind::SetBits : Kind::ClearBits;
            batch_.writes.push_back({place.word, static_cast<double>(place.bit == 0 ? value : place.bit),
                                     place.bit == 0 ? Kind::Set : bitKind});
        }
        return true;
    }

    // It has no connection of its own.
    bool open() override { return false; }
    void close() override {}

    Layout layout_;
    std::span<const double> values_;
    mutable core::Batch batch_;
};

Responder::Responder(const Layout& layout) : map_(std::make_unique<DataMap>(layout)) {}

Responder::~Responder() = default;

std::variant<core::Batch, Bytes> Responder::examine(std::span<const std::uint8_t> pdu) {
    Bytes draft = map_->handle(pdu, {});
    if ((draft[0] & kExceptionFlag) != 0) {
        return draft;
    }
    return map_->takeBatch();
}

Bytes Responder::reply(std::span<const std::uint8_t> pdu, std::span<const double> values) {
    return map_->handle(pdu, values);
}

}  // namespace servodesk::modbus
