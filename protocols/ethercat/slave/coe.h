#pragma once

#include <memory>

#include "protocols/base/signal.h"
#include "protocols/canopen/codes.h"
#include "protocols/ethercat/slave/al_state.h"

namespace servodesk::ethercat {

using canopen::describe;
using canopen::describeAbort;
using canopen::Emergency;
using canopen::SdoError;
using canopen::SdoResult;

struct SdoAddress {
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;
    bool isCompleteAccess = false;
};

struct ObjectInformation {
    std::uint16_t dataType = 0;
    std::uint8_t highestSubIndex = 0;
    std::uint8_t objectCode = 0;  ///< 7 is a variable, 8 an array, 9 a record
    std::string name;
};

struct EntryInformation {
    std::uint16_t dataType = 0;
    std::uint16_t bits = 0;
    /// Bits 0 to 2: readable in PRE-OP, SAFE-OP and OP; 3 to 5: writable in those; 6, 7: fits an RxPDO, a
    /// TxPDO.
    std::uint16_t access = 0;
    std::string name;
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

    /// By SDO information, which a slave need not have: see CoeAbilities.
    Task<SdoResult<std::vector<std::uint16_t>>> listObjects();
    Task<SdoResult<ObjectInformation>> describeObject(std::uint16_t index);
    Task<SdoResult<EntryInformation>> describeEntry(std::uint16_t index, std::uint8_t subIndex);

    /// Takes what mail waits, which is how an emergency comes while no request is under way.
    Task<Result<>> poll();
    Signal<const Emergency&> emergency;

private:
    /// The entries of an array, without subindex 0.
    Task<Result<std::vector<std::uint32_t>>> readArray(std::uint16_t index, std::size_t entryBytes);
    Task<Result<>> writeArray(std::uint16_t index, std::vector<std::uint32_t> entries,
                              std::size_t entryBytes);
    Task<Result<>> checkArray(std::uint16_t index, std::vector<std::uint32_t> entries,
                              std::size_t entryBytes);

    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace servodesk::ethercat
