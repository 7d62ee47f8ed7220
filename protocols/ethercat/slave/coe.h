#pragma once

#include <memory>

#include "protocols/base/signal.h"
#include "protocols/ethercat/slave/slave_description.h"
#include "protocols/ethercat/slave/slave_link.h"

namespace servodesk::ethercat {

/// From INIT to PRE-OP: sets the mailbox's sync managers, if it has one, and hands the EEPROM to the slave.
Task<Result<>> enterPreOp(SlaveLink slave, SlaveDescription description);

struct Emergency {
    std::uint16_t code = 0;
    std::uint8_t errorRegister = 0;
    std::array<std::uint8_t, 5> data{};
};

/// In words, by CiA 301 and 402.
std::string describe(const Emergency& emergency);
std::string describeAbort(std::uint32_t abortCode);

struct SdoError {
    Error error;                  ///< names the slave and the object; Cause::Rejected for an abort
    std::uint32_t abortCode = 0;  ///< 0 unless the slave aborted
};

template <class T = void>
using SdoResult = tl::expected<T, SdoError>;

struct SdoAddress {
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;
    bool isCompleteAccess = false;
};

/// The CoE client of one slave, from PRE-OP on. Calls may overlap: they take turns. A task may be dropped at
/// any point, but not outlive the client.
class Coe {
public:
    Coe(SlaveLink slave, const SlaveDescription& description);
    ~Coe();
    Coe(const Coe&) = delete;
    Coe& operator=(const Coe&) = delete;

    /// After the slave has been in INIT: old mail is drained before the next request.
    void restart();

    Task<SdoResult<Bytes>> upload(SdoAddress address);
    Task<SdoResult<>> download(SdoAddress address, Bytes data);

    /// Of an object of up to 8 bytes, without a sign.
    Task<Result<std::uint64_t>> readNumber(std::uint16_t index, std::uint8_t subIndex);
    Task<Result<>> writeNumber(std::uint16_t index, std::uint8_t subIndex, std::uint64_t value,
                               std::size_t bytes);

    /// The PDOs that are assigned to a sync manager now, with their entries. By complete access where that
    /// works, and else entry by entry.
    Task<Result<std::vector<Pdo>>> readAssignedPdos(std::size_t syncManager, bool isOutput);
    /// In PRE-OP. Maps each that is not fixed, assigns them all, and reads that back.
    Task<Result<>> assignPdos(std::size_t syncManager, std::vector<Pdo> pdos);

    /// Takes what mail waits, which is how an emergency comes while no request is under way.
    Task<Result<>> poll();
    Signal<const Emergency&> emergency;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace servodesk::ethercat
