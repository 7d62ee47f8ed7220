#include "protocols/canopen/identity.h"

#include "protocols/base/co_try.h"
#include "protocols/ethercat/slave/device_text.h"

namespace servodesk::canopen {
namespace {

Task<Result<std::string>> readIdentityText(Transfer transfer, std::uint16_t index) {
    const Task<Result<std::optional<Bytes>>> reading = readIfThere(transfer, {index, 0});
    const Result<std::optional<Bytes>> data = co_await reading;
    // A device whose segments are faulty is still good for its numbers.
    if (!data && data.error().cause != Cause::Damaged) {
        co_return fail(data.error());
    }
    co_return data && *data ? ethercat::deviceText(**data) : std::string();
}

}  // namespace

Task<Result<std::optional<Bytes>>> readIfThere(Transfer transfer, ObjectAddress address) {
    const Task<SdoResult<SdoAnswer>> reading = transfer({.address = address});
    const SdoResult<SdoAnswer> answer = co_await reading;
    if (!answer && answer.error().abortCode == 0) {
        co_return fail(answer.error().error);
    }
    co_return answer ? std::optional(answer->data) : std::nullopt;
}

Task<Result<std::optional<std::uint32_t>>> readNumberIfThere(Transfer transfer, ObjectAddress address) {
    CO_TRY_VALUE(data, readIfThere(transfer, address));
    std::optional<std::uint32_t> number;
    if (data && !data->empty() && data->size() <= 4) {
        number = static_cast<std::uint32_t>(numberOf(*data));
    }
    co_return number;
}

Task<Result<NodeIdentity>> readIdentity(Transfer transfer) {
    NodeIdentity identity;
    const std::array numbers{&identity.deviceType, &identity.vendor, &identity.product, &identity.revision,
                             &identity.serial};
    for (std::size_t at = 0; at < numbers.size(); ++at) {
        const ObjectAddress address{at == 0 ? std::uint16_t{0x1000} : std::uint16_t{0x1018},
                                    static_cast<std::uint8_t>(at)};
        CO_TRY_VALUE(number, readNumberIfThere(transfer, address));
        *numbers[at] = number.value_or(0);
    }
    CO_TRY_VALUE(name, readIdentityText(transfer, 0x1008));
    CO_TRY_VALUE(software, readIdentityText(transfer, 0x100A));
    identity.name = name;
    identity.software = software;
    co_return identity;
}

}  // namespace servodesk::canopen
