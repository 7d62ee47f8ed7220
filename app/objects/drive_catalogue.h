#pragma once

#include "app/dictionaries/description_file.h"
#include "app/tgz/tgz_dictionary.h"
#include "protocols/canopen/identity.h"

/// Which dictionary a CANopen or CoE device gets.
namespace servodesk {

/// What the device has said of itself.
struct DriveFacts {
    canopen::NodeIdentity identity;
    /// 0x2000 to 0x2004, if all are there and have 32 bits.
    std::vector<std::uint32_t> typeRegisters;
    /// For how many axes a statusword answers.
    std::size_t statuswords = 0;

    /// Its profile is CiA 402, or it names none.
    bool mayBeDrive() const {
        const std::uint32_t profile = identity.deviceType & 0xFFFFU;
        return profile == 402 || profile == 0;
    }
    bool operator==(const DriveFacts&) const = default;
};

Task<Result<DriveFacts>> readDriveFacts(canopen::Transfer transfer);

struct DriveCatalogue {
    enum class Source { Usual, File, Drive, Tgz };

    Source source = Source::Usual;
    Dictionary dictionary;
    std::string model;  ///< a TGZ's, or the file's name for the device
    std::size_t axisCount = 0;
    bool isSimulated = false;
    std::vector<std::string> warnings;
    std::string misfit;  ///< the one of them that says that the file is for another device
};

struct CatalogueOrder {
    DriveFacts facts;
    /// Absent on EtherCAT.
    std::optional<int> node;
    std::string registerListPath;
    std::string filePath;
    std::shared_ptr<const DescriptionFile> file;
};

/// The TGZ's, else the file's, else that of the usual objects.
Task<Result<DriveCatalogue>> makeCatalogue(Scheduler& scheduler, CatalogueOrder order);
/// From SDO information.
DriveCatalogue makeCatalogue(const CatalogueOrder& order, const canopen::DeviceDescription& fromDrive);

}  // namespace servodesk
