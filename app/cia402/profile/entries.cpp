#include "app/cia402/profile/entries.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {

Result<ParameterRef> entryAt(const Device& device, Object place, const std::string& type) {
    if (ParameterRef listed = device.dictionary().findAt(place.index, place.subIndex)) {
        return listed;
    }
    return device.resolve(place.text() + ":" + type);
}

Task<Result<std::int64_t>> readEntry(Device& device, Object place, std::string type) {
    const Result<ParameterRef> entry = entryAt(device, place, type);
    CO_CHECK(entry);
    CO_TRY_VALUE(reading, device.readParameter(*entry, {}));
    co_return rawOf(**entry, reading.value);
}

}  // namespace servodesk::cia402
