#include "protocols/canopen/codes.h"

#include "protocols/ethercat/slave/code_words.h"

namespace servodesk::canopen {

using ethercat::CodeWords;
using ethercat::withCode;
using ethercat::wordsFor;

std::string describeAbort(std::uint32_t abortCode) {
    const std::vector<CodeWords> table{
        {0x05030000, Text::tr("the toggle bit did not alternate")},
        {0x05040000, Text::tr("the transfer has timed out")},
        {0x05040001, Text::tr("the command is unknown")},
        {0x05040002, Text::tr("the block size is wrong")},
        {0x05040003, Text::tr("the sequence number is wrong")},
        {0x05040004, Text::tr("the checksum is wrong")},
        {0x05040005, Text::tr("the device is out of memory")},
        {0x06010000, Text::tr("the object does not allow this access")},
        {0x06010001, Text::tr("the object is write-only")},
        {0x06010002, Text::tr("the object is read-only")},
        {0x06010003, Text::tr("subindex 0 must be 0 before an entry is written")},
        {0x06010004, Text::tr("the object does not allow complete access")},
        {0x06010005, Text::tr("the object is longer than the mailbox")},
        {0x06010006, Text::tr("the object is mapped to a PDO, which writes it")},
        {0x06020000, Text::tr("there is no such object")},
        {0x06040041, Text::tr("the object cannot be mapped to a PDO")},
        {0x06040042, Text::tr("the mapped objects would not fit the PDO")},
        {0x06040043, Text::tr("the value conflicts with another parameter")},
        {0x06040047, Text::tr("the value conflicts with something inside the device")},
        {0x06060000, Text::tr("the device's hardware has failed")},
        {0x06070010, Text::tr("the object has another length")},
        {0x06070012, Text::tr("the data is too long for the object")},
        {0x06070013, Text::tr("the data is too short for the object")},
        {0x06090011, Text::tr("there is no such subindex")},
        {0x06090030, Text::tr("the value is out of range")},
        {0x06090031, Text::tr("the value is too high")},
        {0x06090032, Text::tr("the value is too low")},
        {0x06090033, Text::tr("the modules configured differ from those found")},
        {0x06090036, Text::tr("the maximum would be below the minimum")},
        {0x060A0023, Text::tr("something that it needs is not available")},
        {0x08000000, Text::tr("an error that the device does not name")},
        {0x08000020, Text::tr("the device cannot take or store the data")},
        {0x08000021, Text::tr("the device is under local control")},
        {0x08000022, Text::tr("the device's present state does not allow it")},
        {0x08000023, Text::tr("the device has no object dictionary")},
        {0x08000024, Text::tr("there is no data")},
    };
    return withCode(abortCode, 8, wordsFor(abortCode, table));
}

std::string describe(const Emergency& emergency) {
    if (emergency.isReset()) {
        return withCode(emergency.code, 4, Text::tr("the error is gone"));
    }
    const std::vector<CodeWords> table{
        {0x1000, Text::tr("general error")},
        {0x2000, Text::tr("current")},
        {0x2100, Text::tr("current on the supply side")},
        {0x2200, Text::tr("current inside the device")},
        {0x2300, Text::tr("current on the motor side")},
        {0x2310, Text::tr("continuous overcurrent")},
        {0x2320, Text::tr("short circuit or earth leakage")},
        {0x3000, Text::tr("voltage")},
        {0x3100, Text::tr("mains voltage")},
        {0x3110, Text::tr("mains overvoltage")},
        {0x3120, Text::tr("mains undervoltage")},
        {0x3130, Text::tr("a mains phase has failed")},
        {0x3200, Text::tr("DC link voltage")},
        {0x3210, Text::tr("DC link overvoltage")},
        {0x3220, Text::tr("DC link undervoltage")},
        {0x3300, Text::tr("output voltage")},
        {0x4000, Text::tr("temperature")},
        {0x4100, Text::tr("ambient temperature")},
        {0x4110, Text::tr("the surroundings are too hot")},
        {0x4200, Text::tr("device temperature")},
        {0x4210, Text::tr("the device is too hot")},
        {0x4300, Text::tr("drive temperature")},
        {0x4310, Text::tr("the drive or its motor is too hot")},
        {0x5000, Text::tr("device hardware")},
        {0x5100, Text::tr("internal supply")},
        {0x5110, Text::tr("internal low-voltage supply")},
        {0x5112, Text::tr("24 V supply")},
        {0x5400, Text::tr("power stage")},
        {0x5430, Text::tr("input stage")},
        {0x5500, Text::tr("data storage")},
        {0x6000, Text::tr("device software")},
        {0x6100, Text::tr("internal software")},
        {0x6200, Text::tr("user software")},
        {0x6300, Text::tr("parameter set")},
        {0x6310, Text::tr("parameters have been lost")},
        {0x6320, Text::tr("a parameter is wrong")},
        {0x7000, Text::tr("additional module")},
        {0x7110, Text::tr("brake chopper")},
        {0x7113, Text::tr("protection of the brake chopper")},
        {0x7120, Text::tr("motor")},
        {0x7121, Text::tr("the motor is blocked")},
        {0x7122, Text::tr("motor or commutation")},
        {0x7300, Text::tr("sensor")},
        {0x7303, Text::tr("resolver 1")},
        {0x7305, Text::tr("incremental encoder 1")},
        {0x7320, Text::tr("position sensor")},
        {0x7500, Text::tr("communication module")},
        {0x8000, Text::tr("monitoring")},
        {0x8100, Text::tr("communication")},
        {0x8110, Text::tr("CAN frames were lost by an overrun")},
        {0x8120, Text::tr("the CAN controller is error-passive")},
        {0x8130, Text::tr("a heartbeat or life guard is missing")},
        {0x8140, Text::tr("the CAN controller has recovered from bus-off")},
        {0x8150, Text::tr("another node sends with the same identifier")},
        {0x8200, Text::tr("protocol")},
        {0x8210, Text::tr("a PDO is too short")},
        {0x8220, Text::tr("a PDO is too long")},
        {0x8240, Text::tr("a SYNC has the wrong length")},
        {0x8250, Text::tr("a receive PDO is overdue")},
        {0x8300, Text::tr("torque control")},
        {0x8310, Text::tr("too much torque")},
        {0x8400, Text::tr("speed control")},
        {0x8500, Text::tr("position control")},
        {0x8600, Text::tr("positioning")},
        {0x8611, Text::tr("following error")},
        {0x8612, Text::tr("reference limit")},
        {0x8700, Text::tr("synchronisation")},
        {0x8A00, Text::tr("control")},
        {0x9000, Text::tr("external error")},
        {0xA000, Text::tr("a change of EtherCAT state has failed")},
        {0xF000, Text::tr("additional function")},
        {0xFF00, Text::tr("the maker's own error")},
    };
    // Each digit narrows the one before it down, so a code that is not listed has its group's words.
    std::string words;
    for (const unsigned mask : {0xFFFFU, 0xFFF0U, 0xFF00U, 0xF000U}) {
        words = words.empty() ? wordsFor(emergency.code & mask, table) : words;
    }
    return withCode(emergency.code, 4, words);
}

std::string describeErrorRegister(std::uint8_t errorRegister) {
    const std::vector<std::string> bits{Text::tr("general"),       Text::tr("current"),
                                        Text::tr("voltage"),       Text::tr("temperature"),
                                        Text::tr("communication"), Text::tr("device profile"),
                                        Text::tr("bit 6"),         Text::tr("the maker's own")};
    std::vector<std::string> set;
    for (std::size_t bit = 0; bit < bits.size(); ++bit) {
        if ((errorRegister >> bit & 1) != 0) {
            set.push_back(bits[bit]);
        }
    }
    return join(set, ", ");
}

}  // namespace servodesk::canopen
