#pragma once

#include <memory>
#include <variant>

#include "motion_core/cycle/port.h"
#include "protocols/modbus/frames.h"

namespace servodesk::modbus {

/// Where a request's registers and coils lie in TGM_Data.
struct Layout {
    std::uint32_t offset = 0;
    std::uint32_t multiplier = 4;
    std::uint32_t stride = 4;  ///< bytes from one register of a request to its next
};

/// Turns a request into one batch for the core, and that batch's answer into the reply. Qt SerialBus's server
/// checks the request and forms the reply.
class Responder {
public:
    explicit Responder(const Layout& layout);
    ~Responder();
    Responder(const Responder&) = delete;
    Responder& operator=(const Responder&) = delete;

    /// The batch that carries out `pdu`, which may be any bytes, or else the exception that refuses it.
    std::variant<core::Batch, Bytes> examine(std::span<const std::uint8_t> pdu);
    /// `values` are the answer to that batch.
    Bytes reply(std::span<const std::uint8_t> pdu, std::span<const double> values);

private:
    class DataMap;
    std::unique_ptr<DataMap> map_;
};

}  // namespace servodesk::modbus
